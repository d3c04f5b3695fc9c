"""Keeps the import paths of earlier releases working, without loading what they lead to until it is used."""

from __future__ import annotations

import importlib
import sys
from types import ModuleType
from typing import Any

# Each old module, and where its names now are.
MOVED = {
    "bodies.body": ["base.body"],
    "bodies.table": ["io.bodies"],
    "edges": ["fourier.edges"],
    "edges.extended": ["fourier.edges.extended"],
    "edges.extension": ["fourier.edges.extension"],
    "engine": ["fourier.engine"],
    "errors": ["base.errors"],
    "filters": ["fourier.filters"],
    **{
        f"filters.{name}": [f"fourier.filters.{name}"]
        for name in (
            "base",
            "classical",
            "directional",
            "fir",
            "magnetic",
            "optimal",
            "passes",
            "radial",
            "storage",
            "transforms",
        )
    },
    "gradients": ["maps.gradients"],
    "grid": ["base.grid", "base.lattice"],
    "gridding.readings": ["base.readings"],
    "igrf": ["geomagnetism.igrf"],
    "io.grids.ground": ["base.geometry.ground"],
    "io.ground": ["base.geometry.ground"],
    "io.grids.importing": ["jobs.importing"],
    "io.importing": ["jobs.importing"],
    "io.raster_writer": ["io.grids.raster_writer"],
    "io.rasters": ["io.grids.rasters"],
    "io.table_cells": ["io.tables.cells"],
    "io.table_model": ["io.tables.model"],
    "io.xyz": ["io.grids.formats.xyz"],
    "memory": ["runtime.memory_limit", "runtime.memory"],
    "monitor": ["base.monitor"],
    "optimal": ["design.optimal", "jobs.optimal"],
    "profiles.survey": ["io.profiles.reading"],
    "soundings.arrays": ["base.resistivity.arrays"],
    "soundings.earth": ["base.resistivity.earth"],
    "soundings.sheets": ["io.soundings.reading"],
    "soundings.sheets.reading": ["io.soundings.reading"],
    "soundings.sounding": ["base.resistivity.sounding"],
    "spectra": ["fourier.spectra"],
    **{f"spectra.{name}": [f"fourier.spectra.{name}"] for name in ("bands", "measure", "model")},
    "tradeoff": ["design.tradeoff"],
    "trend": ["fourier.trend"],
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
