"""The errors of gridpoints on withheld readings and on known fields, beside GMT's and harmonica's.

    scripts/benchmark gridding_accuracy [--lines LINES.csv] [--stations STATIONS.csv] [--soler FOLDER] [--count 12]

Draped surveys over random worlds need no data. The figures in docs/gridding.md also use the Osborne aeromagnetic survey
and the Bushveld gravity stations, as prepared by Fatiando a Terra, and the synthetic surveys of Soler and Uieda (2021),
as soler_airborne.csv, soler_ground.csv and soler_truth.csv with columns x, y, height and value.

The peers are tuned on the answer in every case: GMT's surface at two tensions, and harmonica's equivalent sources at
three depths and three dampings.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import interpolate, ndimage

from ..core.base.lattice import Array
from ..core.base.monitor import SILENT
from ..core.base.readings import Readings
from ..core.bodies import anomaly
from ..core.gridding.placing import place
from ..core.io.points.reading import read_points
from ..core.jobs.gridding import grid_points
from .withheld_lines import gmt_error, random_squares, sampled
from .worlds import MAGNETIC, World

# Depths and blocks go by the spacing. The readings' mean is taken out and put back.
_HARMONICA = """
import itertools, sys, warnings
import harmonica, numpy
warnings.simplefilter("ignore")
given, wanted, spacing = numpy.load(sys.argv[1]), numpy.load(sys.argv[2]), float(sys.argv[3])
errors, mean = [], given[3].mean()
for depth, damping in itertools.product((1, 2, 4), (0.01, 1, 100)):
    sources = harmonica.EquivalentSources(damping=damping, depth=depth * spacing, block_size=spacing / 2)
    found = sources.fit(tuple(given[:3]), given[3] - mean).predict(tuple(wanted[:3])) + mean
    errors.append(numpy.sqrt(numpy.mean(numpy.square(found - wanted[3]))))
print(min(errors))
"""


class Case(NamedTuple):
    """`wanted` holds the right values. With a `level`, they lie on that plane."""

    given: Readings
    wanted: Readings
    cell: float
    level: float | None = None


def draped(seed: int) -> Case:
    """Magnetic lines 500 m apart and 12 km long, flown 0 to 500 m up with 1 nT of noise, and wanted at 500 m."""
    world, generator = World(seed), np.random.default_rng(seed)
    bodies = world.bodies(deep=True) + world.bodies(deep=False)

    def field(east: Array, north: Array, up: float) -> Array:
        moved = (replace(body, depth=body.depth + up, strength=0.005 * body.strength) for body in bodies)
        return 50_000 + np.sum([anomaly(body, MAGNETIC, east, north) for body in moved], axis=0)

    north, east = np.mgrid[-6000:6001:500, -6000:6001:100].astype(float)
    hills = ndimage.gaussian_filter(generator.normal(size=east.shape), (3, 15))
    up = 440 * (hills - hills.min()) / np.ptp(hills) + generator.uniform(0, 60, (len(east), 1))
    north += ndimage.gaussian_filter1d(generator.normal(0, 150, east.shape), 8, axis=1)
    east, north, up = east.ravel(), north.ravel(), up.ravel()
    # The field is so smooth in height that a polynomial through eight of Chebyshev's heights is near exact.
    heights = 250 + 250 * np.cos(np.linspace(0, np.pi, 8))
    shares = interpolate.barycentric_interpolate(heights, np.eye(len(heights)), up).T
    values = sum(share * field(east, north, height) for share, height in zip(shares, heights))
    y, x = np.mgrid[-5500:5501:250, -5500:5501:250].reshape(2, -1).astype(float)
    given = Readings(east, north, values + generator.normal(size=len(up)), up)
    return Case(given, Readings(x, y, field(x, y, 500), np.full(len(x), 500.0)), 100, 500)


def squares_of_lines(path: Path, count: int, seed: int) -> Iterator[Case]:
    placed = place(read_points(path, height=True), "", needs_height=True, forgives_strays=False, monitor=SILENT)
    for _, given, withheld, cell in random_squares(placed, 6000, count, seed):
        yield Case(given.take(np.arange(0, len(given), 3)), withheld, cell)


def stations(path: Path, seed: int) -> Case:
    """Simple Bouguer anomalies from columns of latitude, longitude, height and gravity, with a fifth withheld."""
    latitude, longitude, height, gravity = np.loadtxt(path, delimiter=",", skiprows=1).T
    sine = np.sin(np.radians(latitude)) ** 2
    normal = 978032.67715 * (1 + 0.001931851353 * sine) / np.sqrt(1 - 0.0066943800229 * sine)
    east, north = (longitude - longitude.mean()) * np.cos(np.radians(latitude)), latitude - latitude.mean()
    readings = Readings(111_200 * east, 111_200 * north, gravity - normal + (0.3086 - 0.1119) * height, height)
    is_withheld = np.random.default_rng(seed).random(len(readings)) < 0.2
    return Case(readings.take(~is_withheld), readings.take(is_withheld), 2000)


def soler(folder: Path, survey: str) -> Case:
    tables = (np.loadtxt(folder / f"soler_{name}.csv", delimiter=",", skiprows=1).T for name in (survey, "truth"))
    given, truth = (Readings(x, y, value, height) for x, y, height, value in tables)
    return Case(given, truth, 1000, 2000)


def scores(case: Case, folder: Path) -> list[float]:
    """The rms errors of FieldSift, GMT and harmonica, and the share of FieldSift's within twice its uncertainty."""
    given, wanted, cell, level = case
    axes = np.append(given.x, wanted.x) / cell, np.append(given.y, wanted.y) / cell
    extent = cell * np.array([(np.floor(axis.min()) - 1, np.ceil(axis.max()) + 1) for axis in axes]).ravel()
    gridded = grid_points(given, cell=cell, level=level, extent=extent.tolist(), blanking=1e9, monitor=SILENT)
    misses = sampled(gridded.grid, wanted) - wanted.values
    files = [folder / "given.npy", folder / "wanted.npy"]
    for file, readings in zip(files, (given, wanted)):
        np.save(file, np.array([readings.x, readings.y, readings.height, readings.values]))
    command = [os.environ["PEERS_PYTHON"], "-c", _HARMONICA, *map(str, files), str(gridded.spacing)]
    return [
        np.sqrt(np.mean(misses**2)),
        gmt_error(given, wanted, extent, cell, folder) if level is None else np.nan,
        float(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout),
        np.mean(np.abs(misses) < 2 * sampled(gridded.uncertainty, wanted)),
    ]


def show(name: str, cases: list[Case]) -> None:
    """Geometric means over the cases, and the range of the ratio to each case's better peer."""
    with tempfile.TemporaryDirectory() as folder:
        table = np.array([scores(case, Path(folder)) for case in cases])
    ratios = table[:, 0] / np.nanmin(table[:, 1:3], axis=1)
    errors = ("" if np.isnan(mean) else f"{mean:.3g}" for mean in np.exp(np.log(table[:, :3]).mean(axis=0)))
    spread = f" ({ratios.min():.2f} to {ratios.max():.2f})" if len(cases) > 1 else ""
    ratio, covered = f"{np.exp(np.log(ratios).mean()):.2f}{spread}", f"{100 * table[:, 3].mean():.0f} %"
    print("|", " | ".join([name, *errors, ratio, covered]), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for name in ("--lines", "--stations", "--soler"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--count", type=int, default=12, help="of squares, and of draped worlds")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    print("| Survey | FieldSift | GMT | harmonica | Ratio to the better peer | Within twice the uncertainty |")
    show("Draped worlds", [draped(options.seed + number) for number in range(options.count)])
    if options.lines:
        show("Squares of lines", list(squares_of_lines(options.lines, options.count, options.seed)))
    if options.stations:
        show("Stations", [stations(options.stations, options.seed)])
    for survey in ("airborne", "ground") if options.soler else ():
        show(f"Soler and Uieda, {survey}", [soler(options.soler, survey)])


if __name__ == "__main__":
    main()
