"""Depths at points, worms, the depth map and the basement."""

import numpy as np
from support.parity import Case, grid_case
from support.rasters import write_raster

from fieldsift import core


def columns(*names):
    return lambda found: {name: getattr(found, name) for name in names}


def attributes(**names):
    return {output: lambda found, name=name: getattr(found, name) for output, name in names.items()}


def wells(files):
    grid, path = core.read_grid(files.grid("gravity")), files.folder / "wells.csv"
    x, y = grid.map_coordinates([8, 30, 40], [9, 25, 45])
    path.write_text(
        "x,y,depth_ft,sd_depth_ft\n" + "".join(f"{a},{b},{d},30\n" for a, b, d in zip(x, y, (900, 700, 800)))
    )
    return path


def dem(files):
    return write_raster(files.folder / "dem.tif", np.tile(1000.0 + 5 * np.arange(56), (48, 1)), unit="ft")


def dyke(files):
    across = 100.0 * np.arange(-40, 40)
    field = 300**2 / (across**2 + 300**2) + np.random.default_rng(0).normal(0, 0.002, (60, 80))
    return write_raster(files.folder / "dyke.tif", field, unit="uT")


def with_wells(call, source, **options):
    def run_job(files, monitor):
        grid = core.read_grid(files.grid(source), monitor=monitor)
        known = core.read_wells(wells(files), crs=grid.crs, monitor=monitor)
        return call(grid, known_depths=known, dem=core.read_grid(dem(files)), **options, monitor=monitor)

    return run_job


POINTS = {"SOLUTIONS": columns("x", "depth", "sd_depth", "index")}
CASES = [
    grid_case("euler", "euler_depths", "derivative", tables=POINTS, warns="already a derivative"),
    grid_case("euler", "euler_depths", "gravity", {"SHAPE": 4}, {"index": "sphere"}, tables=POINTS),
    Case(
        "sourcedepth",
        lambda files: {"INPUT": dyke(files), "SHAPE": 2, "CLEARANCE": 40},
        lambda files, monitor: core.edge_depths(core.read_grid(dyke(files)), "dyke", clearance=40, monitor=monitor),
        tables={"SOLUTIONS": columns("x", "depth", "tilt_depth", "below_ground")},
    ),
    grid_case("worms", "worms", "magnetic", tables={"OUTPUT": columns("height", "strength")}, warns="stand off"),
    grid_case("depthmap", "depth_map", "milligals", grids=attributes(OUTPUT="top", UNCERTAINTY="sd_top")),
    Case(
        "depthmap",
        lambda files: {"INPUT": files.grid("magnetic"), "POINTS": wells(files), "DEM": dem(files), "CLEARANCE": 40},
        with_wells(core.depth_map, "magnetic", clearance=40),
        attributes(OUTPUT="top", BELOW_GROUND="below_ground", ELEVATION="elevation"),
        {"VALIDATION": lambda found: found.validation.columns()},
        name="wells",
    ),
    grid_case(
        "basement",
        "basement_depth",
        "gravity",
        {"CONTRAST": -2000},
        {"contrast": -2000},
        grids=attributes(OUTPUT="depth", UNCERTAINTY="deviation", MISFIT="misfit"),
    ),
    Case(
        "basement",
        lambda files: {"INPUT": files.grid("gravity"), "POINTS": wells(files), "DEM": dem(files), "CONTRAST": -2000},
        with_wells(core.basement_depth, "gravity", contrast=-2000),
        attributes(OUTPUT="depth", ELEVATION="elevation"),
        name="wells",
    ),
]
