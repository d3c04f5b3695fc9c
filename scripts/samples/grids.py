"""Writes the made-up grids in samples/, the same every time: scripts/python -m fieldsift.scripts.samples.grids"""

from __future__ import annotations

import argparse
import datetime
from dataclasses import replace
from pathlib import Path

import numpy as np

from ... import core
from ...core.base.geometry.ground import spatial_reference
from ...core.base.lattice import Array, Georeference, Lattice
from ...core.bodies import Body, Gravity, Magnetic, model_grid, with_noise
from ...core.geomagnetism.field_direction import reference_field
from .gravity_survey import SEED, sample_survey

FLOWN = datetime.date(2015, 6, 1)
# In kg/m3: sediments against the basement.
BASIN_CONTRAST = -400
# Metres from the basin grid's centre.
WELLS = [(-6000, 2500), (-2500, -1000), (500, 1500), (3000, -2500), (6500, 500), (-9000, -6000), (1500, 6500)]


def blank_grid(rows: int, columns: int, cell: float, middle_east: float) -> core.Grid:
    transform = (middle_east - columns * cell / 2, cell, 0, 7_000_000 + rows * cell / 2, 0, -cell)
    place = Georeference(transform, spatial_reference("EPSG:32750").ExportToWkt(), -99999.0)
    return core.Grid(np.zeros((rows, columns), np.float32), Lattice.north_up(cell), place)


def magnetic_bodies() -> list[Body]:
    """A deep pluton, a block of volcanic rock, three dykes and five pipes. Magnetisations are in A/m."""
    bodies = [
        Body.sphere(-2500, 1500, 3200, 1700, 2.2),
        Body.prism(3600, -2600, 150, (5200, 2600, 1500), 0.35, strike=70),
        Body.prism(-600, 400, 150, (9000, 40, 2500), 2.5, strike=25),
        Body.prism(900, 1600, 150, (6000, 30, 2500), 2.0, strike=32),
        Body.prism(-2600, -2400, 150, (5500, 35, 2500), 1.6, strike=118),
    ]
    pipes = [(-4300, 3300, 260), (3800, 3000, 200), (2900, 900, 320), (-4400, -200, 220), (-600, -3900, 280)]
    return bodies + [Body.sphere(east, north, depth, 0.4 * depth, 7) for east, north, depth in pipes]


def magnetic_survey() -> core.Grid:
    """The total-field anomaly in Western Australia, on cells of 50 m."""
    blank = blank_grid(200, 240, 50.0, 540_000)
    main = reference_field(blank, FLOWN)
    field = model_grid(magnetic_bodies(), Magnetic(main.inclination, main.declination, main.intensity), blank)
    return replace(with_noise(field, 0.3, SEED), unit="nT")


def basin_floor(east: Array, north: Array) -> Array:
    """Depths in metres: a half-graben, faulted on its eastern side."""
    bowl = np.clip(1 - ((east - 2500) / 11_500) ** 2 - (north / 7500) ** 2, 0, None) ** 1.5
    return 1500 * bowl / (1 + np.exp((east - 5200 + 0.25 * north) / 250))


def basin_survey() -> core.Grid:
    """Residual gravity on cells of 250 m, summed over a prism under every second cell."""
    blank, side = blank_grid(80, 104, 250.0, 460_000), 500.0
    east, north = (np.broadcast_to(axis, blank.shape)[::2, ::2].ravel() for axis in blank.cell_centres())
    columns = zip(east.tolist(), north.tolist(), basin_floor(east, north).tolist())
    prisms = [Body.prism(x, y, 1, (side, side, depth), BASIN_CONTRAST) for x, y, depth in columns if depth > 1]
    return replace(with_noise(model_grid(prisms, Gravity(), blank), 0.03, SEED), unit="mGal")


def write_wells(basin: core.Grid, target: Path) -> None:
    east, north = np.transpose(WELLS).astype(float)
    rows = enumerate(zip(*basin.to_map(east, north), basin_floor(east, north)), 1)
    lines = [f"W{number},{x:.0f},{y:.0f},{depth:.0f}" for number, (x, y, depth) in rows]
    target.write_text("\n".join(["well,x,y,depth (m)", *lines, ""]), encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).resolve().parents[2] / "samples")
    folder, basin = parser.parse_args().folder, basin_survey()
    core.write_grid(sample_survey(), folder / "gravity.tif", description="A made-up Bouguer anomaly", unit="mGal")
    core.write_grid(magnetic_survey(), folder / "magnetic.tif", description="A made-up total-field anomaly")
    core.write_grid(basin, folder / "basin.tif", description="The residual gravity of a made-up basin")
    write_wells(basin, folder / "wells.csv")
