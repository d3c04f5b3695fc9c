"""Reads a grid's values at places between its cells, and along a line."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError, require_positive
from ..base.geometry.sampling import sample_grid
from ..base.grid import Grid
from ..base.lattice import Array
from .stations import MOST_SAMPLES
from .track import travelled


def sample_path(
    grid: Grid, path: Array, spacing: float | None = None, *, along: Array | None = None, most: int = MOST_SAMPLES
) -> Array:
    """Rows of distance, value, x and y, from the first measured cell on a path to the last.

    `path` has a row of map x and y for each vertex, and `along` their distances in metres, if those are known better
    than from the grid's cells. Stations are by default about a cell apart.
    """
    cells = np.column_stack(grid.cell_places(*path.T))
    if along is None:
        along = travelled(np.column_stack(grid.lattice.offsets(*cells.T)))
    if along[-1] == 0:
        return np.empty((0, 4))
    spacing = along[-1] / travelled(cells)[-1] if spacing is None else spacing
    require_positive("The spacing", spacing)
    if along[-1] / spacing > most:
        raise InputError(
            f"The lines would have over {MOST_SAMPLES:,} stations. Choose fewer lines, or a larger spacing (SPACING)."
        )
    distance = np.arange(int(along[-1] / spacing + 1e-6) + 1) * spacing
    value = sample_grid(grid.values, *points_at(distance, along, cells).T)
    measured = np.flatnonzero(np.isfinite(value))
    kept = slice(measured[0], measured[-1] + 1) if measured.size else slice(0)
    return np.column_stack([distance, value, points_at(distance, along, path)])[kept]


def points_at(wanted: Array, along: Array, points: Array) -> Array:
    """Places at the `wanted` distances on a path whose `points` lie at the distances `along`."""
    return np.column_stack([np.interp(wanted, along, axis) for axis in points.T])
