"""Runs a tool and its call on the same files, and compares all that they give."""

from dataclasses import dataclass, field
from functools import cache
from typing import Callable

import numpy as np
from osgeo import gdal

from . import fields
from .rasters import read_raster, write_raster

FACTS = ("TOOL", "VERSION", "RESULT", "SURVEY", "NAME", "FIELD_KIND", "TREATMENTS", "COLOURS", "STEPS")


def itself(result):
    return result


@dataclass(frozen=True)
class Case:
    """One row of the table.

    `parameters(files)` gives the tool's inputs, and `call(files, monitor)` runs the job. `grids` gives, for each grid
    output, the grid in the job's result; `tables` gives, for each table output, some of its columns by name. `warns` is
    a part of a warning that both must give.
    """

    tool: str
    parameters: Callable
    call: Callable
    grids: dict = field(default_factory=dict)
    tables: dict = field(default_factory=dict)
    warns: str = ""
    name: str = ""


def grid_case(tool, call, source, parameters=None, options=None, *, grids=None, tables=None, warns="", name=""):
    """For a tool whose INPUT is one of the grids in `Files`. `call` is the name of its job."""
    from fieldsift import core

    def run_job(files, monitor):
        grid = core.read_grid(files.grid(source), monitor=monitor)
        return getattr(core, call)(grid, **(options or {}), monitor=monitor)

    return Case(
        tool,
        lambda files: {"INPUT": files.grid(source), **(parameters or {})},
        run_job,
        ({} if tables else {"OUTPUT": itself}) if grids is None else grids,
        tables or {},
        warns,
        name or source,
    )


class Files:
    """Small inputs that have a unit and a history, made on first use. A case may write its own in `folder`."""

    def __init__(self, folder):
        self.folder = folder
        self.grid = cache(self._grid)

    def _grid(self, name):
        """gravity (um/s2), milligals, magnetic (uT), reduced (to the pole), derivative or residual."""
        from fieldsift import core

        path = self.folder / f"{name}.tif"
        made = {
            "reduced": lambda read: core.reduction_to_pole(read("magnetic"), 55, 10),
            "derivative": lambda read: core.derivative(read("milligals")),
            "residual": lambda read: core.gaussian_filter(read("milligals"), 2000, keep="high"),
        }
        if name in made:
            core.write_grid(made[name](lambda source: core.read_grid(self.grid(source))), path)
            return path
        east, north = fields.centres((48, 56))
        sources = fields.scattered(1, 4, (1200, 1500), 8, (2500, 2000))
        sources += fields.scattered(2, 12, (250, 300), 2, (2500, 2000))
        is_magnetic = name == "magnetic"
        values = (
            fields.total_field(sources, east, north, (55, 10)) if is_magnetic else fields.gravity(sources, east, north)
        )
        values = values / np.ptp(values) + np.random.default_rng(3).normal(0, 0.001, east.shape)
        values[20:23, 10:14] = np.nan
        size, unit = {"gravity": (50, "um/s2"), "milligals": (5, "mGal"), "magnetic": (0.4, "uT")}[name]
        return write_raster(path, size * values, unit=unit)


def assert_same_grid(tool_file, call_file, chosen):
    expected = read_raster(tool_file)
    np.testing.assert_allclose(read_raster(call_file), expected, atol=1e-6 * np.nanmax(np.abs(expected)))
    tool, call = (_labels(path, chosen) for path in (tool_file, call_file))
    assert call == tool
    assert tool["TOOL"], "the result has no history"


def _labels(path, chosen):
    dataset = gdal.Open(str(path))
    band, metadata = dataset.GetRasterBand(1), dataset.GetMetadata()
    recorded = {name: metadata.get(f"FIELDSIFT_{name}") for name in (*FACTS, *chosen)}
    return {"unit": band.GetUnitType(), "name": band.GetDescription(), "place": dataset.GetGeoTransform(), **recorded}
