"""A before and after picture for each family of tools."""

from __future__ import annotations

import numpy as np

from ... import core
from .studio import SAMPLES, Panel, Points, Studio, save_from_report, save_maps

GRAVITY, MAGNETIC = SAMPLES / "gravity.tif", SAMPLES / "magnetic.tif"
FLOWN = "2015-06-01"


def _with_added(grid: core.Grid, added: np.ndarray) -> core.Grid:
    return grid.with_values((grid.values + added).astype(np.float32))


def _noisy_gravity(deviation: float) -> core.Grid:
    grid = core.read_grid(GRAVITY)
    return _with_added(grid, np.random.default_rng(1).normal(0, deviation, grid.shape))


def continuation(studio: Studio) -> None:
    raised, lowered = studio.grid("upward", MAGNETIC, HEIGHT=400), studio.grid("downward", MAGNETIC, DEPTH=100)
    save_maps("continuation", Panel("As flown", MAGNETIC), Panel("400 m higher", raised), Panel("100 m lower", lowered))


def denoising(studio: Studio) -> None:
    noisy = _noisy_gravity(0.8)
    save_maps(
        "denoising",
        Panel("With added noise", noisy),
        Panel("denoise", studio.grid("denoise", noisy)),
        Panel("denoise, adaptive", studio.grid("denoise", noisy, ADAPTIVE=True)),
    )


def derivatives(studio: Studio) -> None:
    save_maps(
        "derivatives",
        Panel("derivative, order 2", studio.grid("derivative", GRAVITY, ORDER=2)),
        Panel("ringderivative (Elkins)", studio.grid("ringderivative", GRAVITY)),
        Panel("optimalderivative", studio.grid("optimalderivative", GRAVITY)),
    )


def spectrum(studio: Studio) -> None:
    save_from_report("spectrum", studio.run("spectrum", "OUTPUT", "REPORT", INPUT=GRAVITY)["REPORT"])


def separation(studio: Studio) -> None:
    linear, adaptive = (
        studio.run("separate", "REGIONAL", "RESIDUAL", INPUT=GRAVITY, ADAPTIVE=flag) for flag in (False, True)
    )
    save_maps(
        "separation",
        Panel("Bouguer anomaly", GRAVITY),
        Panel("Residual, linear", linear["RESIDUAL"]),
        Panel("Residual, adaptive", adaptive["RESIDUAL"]),
    )


def wavelengths(studio: Studio) -> None:
    low, high = (studio.grid("chebyshev", GRAVITY, PASS=keep, WAVELENGTH=5000) for keep in (0, 1))
    save_maps("wavelengths", Panel("Bouguer anomaly", GRAVITY), Panel("Longer than 5 km", low), Panel("Shorter", high))


def fir_designs(studio: Studio) -> None:
    save_from_report("fir-designs", studio.run("firdesign", "OUTPUT", "REPORT")["REPORT"])


def strikes(studio: Studio) -> None:
    sharp = studio.grid("derivative", studio.grid("rtp", MAGNETIC, DATE=FLOWN))
    kept = studio.grid("elliptical", sharp, STRIKE=28)
    save_maps("strikes", Panel("First vertical derivative", sharp), Panel("Anomalies that strike at 28°", kept))


def spikes(studio: Studio) -> None:
    grid, generator = core.read_grid(MAGNETIC), np.random.default_rng(2)
    spiky = _with_added(grid, (generator.random(grid.shape) < 0.002) * generator.normal(0, 300, grid.shape))
    save_maps("spikes", Panel("With spikes", spiky), Panel("despike", studio.grid("despike", spiky)))


def stripes(studio: Studio) -> None:
    grid = core.read_grid(MAGNETIC)
    lines = np.arange(0, grid.shape[0] + 4, 4)
    errors = np.interp(np.arange(grid.shape[0]), lines, np.random.default_rng(3).normal(0, 3, len(lines)))
    striped = _with_added(grid, errors[:, None])
    mended = studio.grid("decorrugate", striped, LIMIT=9)
    save_maps("stripes", Panel("With level errors", striped), Panel("decorrugate", mended))


def gaps(studio: Studio) -> None:
    save_maps("gaps", Panel("As surveyed", GRAVITY), Panel("With its gaps predicted", studio.grid("fillgaps", GRAVITY)))


def rock_properties(studio: Studio) -> None:
    layer = studio.grid("apparentsusceptibility", MAGNETIC, DATE=FLOWN)
    save_maps("susceptibility", Panel("Total-field anomaly", MAGNETIC), Panel("Apparent susceptibility", layer))


def gridding(studio: Studio) -> None:
    made = studio.run("gridpoints", "OUTPUT", INPUT=SAMPLES / "stations.csv")
    readings = core.read_points(SAMPLES / "stations.csv")
    stations = Points(readings.x, readings.y, readings.values, readings.crs)
    save_maps(
        "gridding",
        Panel("Stations", made["OUTPUT"], stations, label="mGal", size=8),
        Panel("Their grid", made["OUTPUT"]),
    )


def edge_depths(studio: Studio) -> None:
    reduced = studio.grid("rtp", MAGNETIC, DATE=FLOWN)
    depths, worms = (
        studio.run(tool, output, INPUT=reduced)[output]
        for tool, output in [("sourcedepth", "SOLUTIONS"), ("worms", "OUTPUT")]
    )
    save_maps(
        "edge-depths",
        Panel("sourcedepth", reduced, depths),
        Panel("worms", reduced, worms, "height", "Height of continuation (m)", 2),
    )


def basement(studio: Studio) -> None:
    basin = SAMPLES / "basin.tif"
    found = studio.run("basement", "OUTPUT", "UNCERTAINTY", INPUT=basin, POINTS=SAMPLES / "wells.csv")
    save_maps(
        "basement",
        Panel("Residual gravity", basin),
        Panel("Depth to basement", found["OUTPUT"]),
        Panel("Its standard deviation", found["UNCERTAINTY"]),
    )


def bodies(studio: Studio) -> None:
    fit = studio.run(
        "fitbodies", "BODIES", "REPORT", INPUT=MAGNETIC, DATE=FLOWN, EXTENT="543000,544700,7002200,7003800"
    )
    save_from_report("bodies", fit["REPORT"])


def profiles(studio: Studio) -> None:
    save_from_report(
        "profiles",
        studio.run("profileseparate", "OUTPUT", "REPORT", INPUT=SAMPLES / "profile.csv", ADAPTIVE=True)["REPORT"],
    )


def sounding(studio: Studio) -> None:
    save_from_report(
        "sounding", studio.run("vesinvert", "MODEL", "REPORT", INPUT=SAMPLES / "sounding.csv")["REPORT"], [1]
    )


MAKERS = [
    continuation,
    denoising,
    derivatives,
    spectrum,
    separation,
    wavelengths,
    fir_designs,
    strikes,
    spikes,
    stripes,
    gaps,
    rock_properties,
    gridding,
    edge_depths,
    basement,
    bodies,
    profiles,
    sounding,
]
