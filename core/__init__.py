"""The mathematics, on numpy arrays. Nothing here imports QGIS or Qt, and only `core.io` imports GDAL.

    from fieldsift.core import Grid, separate
    regional, residual, design = separate(Grid.from_array(values, 100))

The names below load on first use, so that QGIS starts without numpy and arrays need no GDAL.
"""

from __future__ import annotations

import importlib
from typing import Any

_HOMES = {
    "Criterion": "design.tradeoff",
    "Edges": "edges",
    "Grid": "grid",
    "InputError": "errors",
    "Monitor": "monitor",
    "Settings": "design.optimal",
    "apply_filter": "engine",
    "denoise": "jobs.optimal",
    "dump_filter": "filters.storage",
    "fill_gaps": "edges",
    "load_filter": "filters.storage",
    "read_grid": "io.grids.rasters",
    "separate": "jobs.optimal",
    "write_grid": "io.grids.raster_writer",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted(_HOMES)
