"""Tells whether coordinates that have no CRS are longitudes and latitudes."""

from __future__ import annotations

import numpy as np

from ..lattice import Array

# A grid's cells under 1 are hardly ever metres, but stations on a tape are often 0.1 to 0.5 m apart.
_LARGEST_CELL = 1.0
_LARGEST_STATION_STEP = 0.05


def could_be_degrees(x: Array, y: Array) -> bool:
    """Whether every longitude is within 360 degrees and every latitude within 90. NaN is passed over."""
    return not ((np.abs(x) > 360).any() or (np.abs(y) > 90).any())


def looks_like_degrees(x: Array, y: Array, cell: float | None = None) -> bool:
    """For scattered points or, with the size of a `cell`, for the centres of a grid's corner cells."""
    points = np.column_stack([x, y])
    points = points[np.isfinite(points).all(axis=1)]
    if not len(points) or not could_be_degrees(x, y):
        return False
    # Small local surveys are numbered from zero; surveys in degrees hardly ever start there.
    from_zero = np.abs(points).max(axis=1).min()
    if cell is not None:
        return bool(cell < _LARGEST_CELL and from_zero > cell)
    steps = np.abs(np.diff(np.sort(points, axis=0), axis=0)).max(axis=1)
    return bool(steps.any() and np.median(steps[steps > 0]) < _LARGEST_STATION_STEP and from_zero > 1)


def unwrap_longitudes(longitudes: Array) -> Array:
    """Longitudes that run on past 180 (or past 0, if they go to 360) where a survey crosses that meridian."""
    distinct = np.unique(longitudes[np.isfinite(longitudes)])
    gaps = np.diff(distinct)
    if not len(gaps) or gaps.max() <= 180:
        return longitudes
    is_east = longitudes <= distinct[gaps.argmax()]
    return longitudes + 360.0 * is_east - (360.0 if distinct[0] >= 0 else 0.0)
