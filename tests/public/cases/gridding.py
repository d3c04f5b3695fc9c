"""Gridding, and continuing a draped grid."""

import numpy as np
from support import fields
from support.parity import Case
from support.rasters import write_raster

from fieldsift import core
from fieldsift.core.base.geometry.ground import spatial_reference


def survey(files):
    """Six lines of a total field, one of them high, with a dropout."""
    line, step = np.mgrid[:6, :30].reshape(2, -1)
    east, north = 100.0 * line, 25.0 * step
    values = 51_000 + 40 / (1 + ((east - 250) ** 2 + (north - 300) ** 2) / 300**2) ** 1.5 + 5 * (line == 2)
    values += np.random.default_rng(0).normal(0, 0.1, len(values))
    values[40:43] = 0
    path = files.folder / "north block.csv"
    table = np.column_stack([line, 500_000 + east, 7_000_000 + north, values])
    np.savetxt(path, table, "%.10g", ",", header="line,x,y,tmi (nT)", comments="")
    return path


def heights(files):
    east, north = fields.centres((48, 56))
    return write_raster(files.folder / "heights.tif", 900 + 150 * np.sin(east / 900) * np.cos(north / 700), unit="ft")


def gridded(files, monitor):
    readings = core.read_points(survey(files), crs="EPSG:32750", monitor=monitor)
    return core.grid_points(
        readings, crs=spatial_reference("EPSG:32750").ExportToWkt(), level_lines=True, monitor=monitor
    )


def levelled(files, monitor):
    grid, surface = (core.read_grid(path, monitor=monitor) for path in (files.grid("magnetic"), heights(files)))
    return core.drape_to_level(grid, surface, monitor=monitor)


CASES = [
    Case(
        "gridpoints",
        lambda files: {"INPUT": survey(files), "CRS": "EPSG:32750", "LEVEL_LINES": True},
        gridded,
        {"OUTPUT": lambda made: made.grid, "UNCERTAINTY": lambda made: made.uncertainty},
        {"CORRECTIONS": lambda made: {"correction": made.levels.corrections}},
        warns="taken as dropouts",
    ),
    Case(
        "drapetolevel",
        lambda files: {"INPUT": files.grid("magnetic"), "HEIGHTS": heights(files)},
        levelled,
        {"OUTPUT": lambda made: made[0]},
    ),
]
