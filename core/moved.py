"""Keeps the import paths of earlier releases working, without loading what they lead to until it is used."""

from __future__ import annotations

import importlib
import sys
from types import ModuleType
from typing import Any

# Each old module, and where its names now are.
MOVED = {
    "gradients": ["maps.gradients"],
    "igrf": ["geomagnetism.igrf"],
    "optimal": ["design.optimal", "jobs.optimal"],
    "tradeoff": ["design.tradeoff"],
    "io.ground": ["io.grids.ground"],
    "io.importing": ["io.grids.importing"],
    "io.raster_writer": ["io.grids.raster_writer"],
    "io.rasters": ["io.grids.rasters"],
    "io.table_cells": ["io.tables.cells"],
    "io.table_model": ["io.tables.model"],
    "io.xyz": ["io.grids.formats.xyz"],
}


class _MovedModule(ModuleType):
    def __getattr__(self, name: str) -> Any:
        # Python itself probes every loaded module for names such as __file__.
        if name == "__all__" or not name.startswith("__"):
            homes = MOVED[self.__name__.removeprefix(f"{__package__}.")]
            modules = [importlib.import_module(f".{home}", __package__) for home in homes]
            names = {key: value for module in reversed(modules) for key, value in vars(module).items()}
            names["__all__"] = [key for key in names if not key.startswith("_")]
            if name in names:
                return names[name]
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")


def keep_old_paths() -> None:
    for old in MOVED:
        path = f"{__package__}.{old}"
        parent, _, name = path.rpartition(".")
        sys.modules[path] = _MovedModule(path)
        setattr(importlib.import_module(parent), name, sys.modules[path])
