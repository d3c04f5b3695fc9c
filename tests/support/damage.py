"""A clean survey, and independent ways of damaging it."""

import numpy as np
from osgeo import gdal, gdal_array

from . import fields

SHAPE = (128, 144)
EAST, NORTH = fields.centres(SHAPE)
ROWS, COLUMNS = np.indices(SHAPE)
_REACH = (7000, 6000)
SOURCES = fields.scattered(1, 8, (2000, 3000), 8, _REACH) + fields.scattered(2, 60, (350, 450), 1, _REACH)
GEOLOGY = fields.gravity(SOURCES, EAST, NORTH)
NOISE = 0.02
SURVEY = GEOLOGY + np.random.default_rng(3).normal(0, NOISE, SHAPE)
OUTSIDE = np.hypot(EAST / 7200, NORTH / 6400) > 1


def resampled(values, factor, method):
    """As GDAL resamples to cells this many times finer."""
    height, width = (round(n * factor) for n in values.shape)
    source = gdal_array.OpenArray(values.astype(np.float32))
    return gdal.Translate("", source, format="MEM", width=width, height=height, resampleAlg=method).ReadAsArray()


def spiked(values, heights):
    """With a height added at each (row, column)."""
    values = values.copy()
    for cell, height in heights.items():
        values[cell] += height
    return values


def level_errors(azimuth, spacing, size, seed=0, east=EAST, north=NORTH):
    """A random error for each flight line, interpolated between the lines."""
    across = east * np.cos(np.radians(azimuth)) - north * np.sin(np.radians(azimuth))
    lines = np.arange(across.min() - spacing, across.max() + 2 * spacing, spacing)
    return np.interp(across, lines, np.random.default_rng(seed).normal(0, size, len(lines)))
