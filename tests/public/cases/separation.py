"""Separation and depth slices, of grids and of profiles."""

import numpy as np
from support.parity import Case, grid_case

from fieldsift import core

PARTS = {"REGIONAL": lambda made: made[0], "RESIDUAL": lambda made: made[1]}


def lines(files):
    path, along = files.folder / "lines.csv", np.arange(0, 6000, 40.0)
    noise = np.random.default_rng(1).normal(0, 0.005, len(along))
    rows = [
        f"{name},{x},{value}"
        for name, place in (("A", 2000), ("B", 3500))
        for x, value in zip(along, 3 / (1 + (along / 4000) ** 2) + 1 / (1 + ((along - place) / 150) ** 2) + noise)
    ]
    path.write_text("\n".join(["line,distance,gravity", *rows]))
    return path


def column(part):
    return lambda made: np.concatenate([getattr(each, part) for each in made.values()])


CASES = [
    grid_case("separate", "separate", "gravity", grids=PARTS),
    grid_case(
        "separate",
        "separate",
        "reduced",
        {"ADAPTIVE": True},
        {"adaptive": True, "uncertainty": True},
        grids={**PARTS, "UNCERTAINTY": lambda made: made[2].uncertainty},
    ),
    grid_case(
        "depthslices",
        "depth_slices",
        "derivative",
        {"COUNT": 2},
        {"count": 2},
        grids={"SLICE_1": lambda made: made[0].grid, "SLICE_2": lambda made: made[1].grid},
        warns="already a derivative",
    ),
    Case(
        "profileseparate",
        lambda files: {"INPUT": lines(files), "ADAPTIVE": True, "SAME_SPLIT": True},
        lambda files, monitor: core.separate_profiles(
            core.read_profiles(lines(files), monitor=monitor),
            core.ProfileSettings(adaptive=True),
            same_split=True,
            monitor=monitor,
        ),
        tables={"OUTPUT": lambda made: {part: column(part)(made) for part in ("regional", "residual", "noise")}},
    ),
    Case(
        "profilespectrum",
        lambda files: {"INPUT": lines(files), "OUTPUT": files.folder / "spectra.csv"},
        lambda files, monitor: core.profile_spectra(core.read_profiles(lines(files), monitor=monitor), monitor=monitor),
        tables={"SUMMARY": lambda made: {"split_m": [each.split.wavelength for each in made.values()]}},
    ),
]
