"""Writes samples/stations.csv, the same every time: scripts/python -m fieldsift.scripts.samples.stations X.csv

They are made-up Bouguer gravity stations over the middle of the sample grid. A few are repeated, and one is mistyped.
"""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.base.geometry.projection import to_degrees
from ...core.base.lattice import Array
from ...core.bodies import Gravity, anomaly
from .gravity_survey import BASE_LEVEL, NOISE, SEED, deep_bodies, shallow_bodies

SPACING, HALF_WIDTH, HALF_HEIGHT = 450.0, 10_000.0, 8000.0
LOWEST_GROUND = 400.0
REPEATS, MISTYPED, MISTAKE = 12, 700, 9.0


def terrain(east: Array, north: Array) -> Array:
    """Metres above the lowest ground."""
    return 60 * (1 + np.sin(east / 2300 + np.cos(north / 3100))) + 25 * (1 + np.cos(north / 1400 - east / 4000))


def true_field(east: Array, north: Array, up: Array) -> tuple[Array, Array]:
    """The regional and the residual in mGal, at metres from the sample grid's centre and above the lowest ground."""
    parts = np.zeros((2, len(east)))
    for part, bodies in zip(parts, (deep_bodies(), shallow_bodies(np.random.default_rng(SEED)))):
        for height in np.unique(up):
            there = up == height
            for body in bodies:
                part[there] += anomaly(replace(body, depth=body.depth + height), Gravity(), east[there], north[there])
    return BASE_LEVEL + parts[0], parts[1]


def stations() -> Array:
    random = np.random.default_rng(SEED)
    axes = (np.arange(-half, half, SPACING) for half in (HALF_WIDTH, HALF_HEIGHT))
    places = np.reshape(np.meshgrid(*axes), (2, -1)).T
    places = (places + random.normal(0, SPACING / 5, places.shape))[random.random(len(places)) < 0.9]
    number = np.append(np.arange(len(places)), random.choice(len(places), REPEATS, replace=False))
    east, north = places[number].T
    up = np.round(terrain(east, north))
    gravity = np.add(*true_field(east, north, up)) + random.normal(0, NOISE, len(up))
    gravity[MISTYPED] += MISTAKE
    degrees = to_degrees(np.column_stack([500_000 + east, 7_000_000 + north]), "EPSG:32750")
    return np.column_stack([number + 1, degrees, LOWEST_GROUND + up, gravity])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", type=Path, help="the table to write")
    header = "station,longitude,latitude,elevation_m,bouguer_mgal"
    np.savetxt(parser.parse_args().target, stations(), "%d,%.5f,%.5f,%d,%.2f", header=header, comments="")
