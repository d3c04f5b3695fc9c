"""Where the windows lie, how they are tapered, and how much they have in common."""

from __future__ import annotations

import math

import numpy as np

from ...base.lattice import Array, Lattice

# Gaps are filled, but a fill lacks short waves. A judgement: a window must be this much measured,
LEAST_COVER = 0.9
# less a rim of this share of its side, which the taper mostly hides.
_RIM = 0.1
# The first row and the first column of each window.
Corners = tuple[Array, Array]


def taper(count: int, ramp: float) -> Array:
    """Tukey's, rising over the share `ramp` of each end."""
    place = (np.arange(count) + 0.5) / count
    return np.sin(np.pi / 2 * np.minimum(np.minimum(place, 1 - place) / ramp, 1)) ** 2


def tapered(values: Array, ramp: float) -> Array:
    """Less their plane, and tapered, over the last two axes."""
    down, across = (taper(count, ramp) for count in values.shape[-2:])
    rows, columns = (np.linspace(-1, 1, count) for count in values.shape[-2:])
    by_row, by_column = values @ across / across.sum(), down @ values / down.sum()
    level = (by_row @ down / down.sum())[..., None]
    along_rows = level + (by_row @ (down * rows) / (down @ rows**2))[..., None] * rows
    along_columns = (by_column @ (across * columns) / (across @ columns**2))[..., None] * columns
    return (values - along_rows[..., :, None] - along_columns[..., None, :]) * np.outer(down, across)


def window_shape(lattice: Lattice, side: float) -> tuple[int, int]:
    return round(side / lattice.spacing[0]), round(side / lattice.spacing[1])


def window_corners(lattice: Lattice, side: float, measured: Array, overlap: int, most: int) -> Corners:
    """The first row and column of each well covered window, `overlap` to a window's width and at `most` a side."""
    starts, tapers = [], []
    for axis, count in enumerate(window_shape(lattice, side)):
        first, last = np.flatnonzero(measured.any(axis=1 - axis))[[0, -1]]
        first = min(first, measured.shape[axis] - count)
        room = max(last + 1 - count - first, 0)
        number = min(math.ceil(overlap * room / count - 0.25) + 1, most)
        starts.append(first + np.round(np.linspace(0, room, number) if number > 1 else [room / 2]).astype(int))
        weights = np.zeros((number, measured.shape[axis]), np.float32)
        for row, start in zip(weights, starts[-1]):
            row[start : start + count] = taper(count, _RIM) ** 2 / np.sum(taper(count, _RIM) ** 2)
        tapers.append(weights)
    down, across = np.nonzero(tapers[0] @ measured @ tapers[1].T >= LEAST_COVER)
    return starts[0][down], starts[1][across]


def overlaps(shape: tuple[int, int], corners: Corners, widening: float = 1.0) -> Array:
    """For each pair of windows, the share of their area that they have in common."""
    down, across = (
        np.maximum(1 - np.abs(starts[:, None] - starts) / (widening * count), 0)
        for starts, count in zip(corners, shape)
    )
    return down * across


def windows_apart(shape: tuple[int, int], corners: Corners) -> float:
    """How many windows with no overlap would hold as much."""
    return len(corners[0]) ** 2 / float(np.sum(overlaps(shape, corners)))
