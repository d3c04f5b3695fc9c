"""Colour-shaded relief: a grid lit by a low sun."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.errors import require_between
from ..base.grid import Grid
from ..base.lattice import Array, Lattice
from ..base.monitor import SILENT, Monitor
from ..runtime.threads import in_blocks
from .colours import ColourScale

# A slope of the grid's median steepness is drawn with about this gradient. Chosen by eye on four real surveys.
USUAL_GRADIENT = 0.45
_DARKEST, _HIGHLIGHT = 0.3, 0.9
_SAMPLED_LINES = 64


@dataclass(frozen=True)
class Sun:
    """Degrees clockwise from the map's north and above the horizon. A `strength` of 0 gives flat colours."""

    azimuth: float = 45.0
    elevation: float = 45.0
    strength: float = 1.0

    def __post_init__(self) -> None:
        require_between("The sun's azimuth", self.azimuth, -360, 360)
        require_between("The sun's elevation", self.elevation, 1, 90)
        require_between("The strength of the shading", self.strength, 0, 10)


def slopes(values: Array, lattice: Lattice) -> tuple[Array, Array]:
    """Towards east and north, by central differences; one-sided beside a gap or an edge, and else zero."""

    def per_cell(axis: int) -> Array:
        steps = np.moveaxis(np.diff(values, axis=axis, prepend=np.nan, append=np.nan), axis, 0)
        known = np.isfinite(steps)
        steps = np.where(known, steps, 0)
        return np.moveaxis((steps[1:] + steps[:-1]) / (1 + (known[1:] & known[:-1])), 0, axis)

    gradient = lattice.wavenumbers(per_cell(0), per_cell(1))
    return gradient.east, gradient.north


def usual_slope(strips: list[Array], lattice: Lattice) -> float:
    """The median steepness, per metre, of some strips of two rows or more."""
    if not strips:
        return 1.0
    parting = np.full((1, strips[0].shape[1]), np.nan)
    stacked = np.concatenate([rows for strip in strips for rows in (strip, parting)])
    sloping = np.hypot(*slopes(stacked, lattice))[np.isfinite(stacked)]
    return float(np.median(sloping[sloping > 0])) if sloping.any() else 1.0


def light(values: Array, lattice: Lattice, sun: Sun, usual: float) -> Array:
    """How much brighter than level ground each cell is: from -1, in shadow, upwards."""
    east, north = slopes(values, lattice)
    # A survey's slopes span decades. Squeezed, the quiet ones show and the steep ones do not all turn black.
    steepness = np.maximum(np.hypot(east, north), 1e-6 * usual)
    squeeze = sun.strength * USUAL_GRADIENT * np.arcsinh(steepness / usual) / steepness
    east, north = east * squeeze, north * squeeze
    azimuth, elevation = math.radians(sun.azimuth), math.radians(sun.elevation)
    towards_sun = east * math.sin(azimuth) + north * math.cos(azimuth)
    cosine = (math.sin(elevation) - towards_sun * math.cos(elevation)) / np.sqrt(1 + east * east + north * north)
    # Wrapped round past the horizon, so that slopes in shadow still show their shape.
    return (cosine - math.sin(elevation)) / (1 + math.sin(elevation))


def lit(colours: Array, brightness: Array, white: Array | float = 255.0) -> Array:
    """Colours along a last axis, darkened in shadow and whitened in the sun."""
    brightness = brightness[..., None].astype(np.float32)
    darker = np.maximum(1 + np.minimum(1.1 * brightness, 0), _DARKEST)
    whiter = np.clip(2 * _HIGHLIGHT * brightness, 0, 1)
    return (colours * (darker - whiter) + white * whiter + 0.5).astype(np.uint8)


def relief(grid: Grid, scale: ColourScale, sun: Sun, monitor: Monitor = SILENT) -> Array:
    """Rows of red, green, blue and opacity, from 0 to 255. Gaps are clear."""
    values, (rows, columns) = grid.values, grid.shape
    tops = range(0, max(rows - 2, 1), max(rows // _SAMPLED_LINES, 3))
    usual = usual_slope([values[top : top + 3] for top in tops], grid.lattice)
    image, ramp = np.empty((rows, columns, 4), np.uint8), scale.style.rgb(np.linspace(0, 1, 1024)).astype(np.float32)

    def paint(part: slice) -> None:
        first = max(part.start - 1, 0)
        brightness = light(values[first : part.stop + 1], grid.lattice, sun, usual)[part.start - first :]
        shades = (np.nan_to_num(scale.place_of(values[part])) * (len(ramp) - 1)).astype(np.intp)
        image[part, :, :3] = lit(ramp[shades], brightness[: len(shades)])
        image[part, :, 3] = 255 * np.isfinite(values[part])

    in_blocks(paint, rows, columns, monitor)
    return image


def thinned(grid: Grid, pixels: int) -> Grid:
    """Every nth cell, so that neither side has more than `pixels`."""
    rows, columns = (math.ceil(cells / pixels) for cells in grid.shape)
    return Grid(grid.values[rows // 2 :: rows, columns // 2 :: columns], grid.lattice.scaled(rows, columns))
