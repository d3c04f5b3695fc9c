"""Made-up surveys over fields that are known in closed form. Lengths are metres from the survey's centre."""

import numpy as np
from support import fields

SOURCES = fields.scattered(4, 30, (500, 900), 40, (3000, 3000)) + fields.scattered(5, 4, (2500, 3500), 60, (3000, 3000))
ORIGIN = (500_000, 7_000_000)


def field(east, north, up=0.0):
    return fields.gravity(SOURCES, east, north, up=up)


def hills(east, north):
    return 150 + 90 * np.sin(east / 700) + 60 * np.cos(north / 500 + east / 1500)


def stations(count=400, half=2000, seed=0):
    return np.random.default_rng(seed).uniform(-half, half, (2, count))


def lines(spacing=200, step=50, half=1500, ties=()):
    """East, north and line number, for lines that run east and wander a little, and ties that run north."""
    along, parts = np.arange(-half, half + 1, step, dtype=float), []
    for number, across in enumerate(np.arange(-half, half + 1, spacing)):
        parts.append([along, across + spacing / 25 * np.sin(along / 400 + number), np.full(len(along), 10 * number)])
    parts += [[np.full(len(along), east), along, np.full(len(along), 900 + number)] for number, east in enumerate(ties)]
    east, north, line = np.concatenate(parts, axis=1)
    return east, north, line.astype(int)


def zigzag(count, spacing, length, west=0.0):
    """The corners of a block of lines that run north and south in turn."""
    return [(west + spacing * number, end) for number in range(count) for end in (0, length)[:: (-1) ** number]]


def flown(corners, step, scatter=0.0):
    """Rows of east and north, a step apart along the track through these corners."""
    corners = np.array(corners, float)
    distance = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
    track = np.column_stack([np.interp(np.arange(0, distance[-1], step), distance, axis) for axis in corners.T])
    return track + noise(track, scatter, seed=2)


def dyke(east, north, azimuth, depth, offset=0.0):
    """The field of a horizontal line of mass, which peaks at 100."""
    across = east * np.cos(np.radians(azimuth)) - north * np.sin(np.radians(azimuth)) - offset
    return 100 * depth**2 / (across**2 + depth**2)


def noise(like, deviation, seed=1):
    return np.random.default_rng(seed).normal(0, deviation, np.shape(like))


def rms(values):
    return float(np.sqrt(np.nanmean(np.square(values))))


def inside(grid, half):
    """East, north and value of the cells within a square."""
    east, north = np.broadcast_arrays(*grid.coordinates())
    kept = np.maximum(np.abs(east), np.abs(north)) <= half
    return east[kept], north[kept], grid.values[kept]


def write_csv(path, header, *columns):
    np.savetxt(path, np.column_stack(columns), "%.10g", ",", header=header, comments="")
    return path
