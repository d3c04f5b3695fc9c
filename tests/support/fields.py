"""Closed-form fields of point sources, written from the physics and sharing nothing with the plugin.

A source is (east, north, depth, strength), in metres from the grid's centre. z points down.
"""

import math

import numpy as np
from scipy import special


def centres(shape, cell=100.0, cell_height=None, turn=0.0):
    """East and north of each cell from the centre, for a grid turned `turn` degrees anticlockwise."""
    x = (np.arange(shape[1]) - (shape[1] - 1) / 2) * cell
    y = ((shape[0] - 1) / 2 - np.arange(shape[0]))[:, None] * (cell_height or cell)
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    return x * cos - y * sin, x * sin + y * cos


def transform_of(east, north, centre=(500_000, 7_000_000), unit=1.0):
    """The GDAL transform of a grid whose cell centres are at these offsets, in map units of `unit` metres."""
    rows = []
    for axis, origin in zip((east / unit, north / unit), centre):
        across, down = axis[0, 1] - axis[0, 0], axis[1, 0] - axis[0, 0]
        rows += [origin + axis[0, 0] - (across + down) / 2, across, down]
    return tuple(rows)


def gravity(sources, east, north, *, up=0.0, order=0.0):
    """The vertical attraction of point masses, or its downward derivative of any order from -1."""
    total = 0
    for x, y, depth, mass in sources:
        distance = np.sqrt((east - x) ** 2 + (north - y) ** 2 + (depth + up) ** 2)
        legendre = special.lpmv(0, order + 1, (depth + up) / distance)
        total = total + mass * special.gamma(order + 2) * legendre / distance ** (order + 2)
    return total


def gravity_slope(sources, east, north, azimuth):
    along_east, along_north = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    return sum(
        -3
        * mass
        * depth
        * ((east - x) * along_east + (north - y) * along_north)
        / ((east - x) ** 2 + (north - y) ** 2 + depth**2) ** 2.5
        for x, y, depth, mass in sources
    )


def _unit(inclination, declination):
    dip, turn = math.radians(inclination), math.radians(declination)
    return np.array([math.cos(dip) * math.sin(turn), math.cos(dip) * math.cos(turn), math.sin(dip)])


def total_field(sources, east, north, field, magnetisation=None):
    """The total-field anomaly in nT of dipoles, with strengths in A m2. Directions are (inclination, declination)."""
    f, m, total = _unit(*field), _unit(*(magnetisation or field)), 0
    for x, y, depth, moment in sources:
        offset = np.stack(np.broadcast_arrays(east - x, north - y, -depth), axis=-1)
        distance = np.linalg.norm(offset, axis=-1)
        total = total + 100 * moment * (3 * (offset @ f) * (offset @ m) / distance**2 - f @ m) / distance**3
    return total


def scattered(seed, count, depths, peak, reach=(12_000, 10_000)):
    """Point masses of random sign and place, each with an anomaly of up to `peak`."""
    random = np.random.default_rng(seed)
    places, deep = random.uniform(-1, 1, (count, 2)) * reach, random.uniform(*depths, count)
    return [(x, y, z, peak * z**2 * random.uniform(-1, 1)) for (x, y), z in zip(places, deep)]


def error(result, truth, *, level=True):
    """The rms error as a share of the truth's standard deviation, on the cells that have a result."""
    known = np.isfinite(result)
    miss = (result - truth)[known]
    return float(np.sqrt(np.mean((miss if level else miss - miss.mean()) ** 2)) / truth[known].std())
