"""Reads a grid's values at places between its cells, and along a line."""

from __future__ import annotations

import numpy as np

from ..errors import InputError, require_positive
from ..grid import Array, Grid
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


def sample_grid(values: Array, rows: Array, columns: Array) -> Array:
    """Values at fractional indices, NaN outside the measured cells.

    Cubic convolution is used where all sixteen cells are measured, since linear interpolation has kinks that would
    show in a spectrum as noise. Beside an edge or a gap the measured ones of the nearest four are weighted linearly.
    """
    inside = (np.abs(rows - (values.shape[0] - 1) / 2) <= values.shape[0] / 2) & (
        np.abs(columns - (values.shape[1] - 1) / 2) <= values.shape[1] / 2
    )
    (down, row_offset), (across, column_offset) = (_neighbours(np.where(inside, at, 0)) for at in (rows, columns))
    within = ((down >= 0) & (down < values.shape[0]))[:, :, None] & ((across >= 0) & (across < values.shape[1]))[
        :, None
    ]
    cells = values[np.clip(down, 0, values.shape[0] - 1)[:, :, None], np.clip(across, 0, values.shape[1] - 1)[:, None]]
    cells = np.where(within, cells.astype(float), np.nan)
    cubic = np.einsum("pr,prc,pc->p", _cubic(row_offset), cells, _cubic(column_offset))
    weights = np.maximum(1 - row_offset, 0)[:, :, None] * np.maximum(1 - column_offset, 0)[:, None] * np.isfinite(cells)
    total = weights.sum(axis=(1, 2))
    linear = np.nansum(weights * cells, axis=(1, 2)) / np.maximum(total, 1e-9)
    on_measured = (np.isfinite(cells) & (row_offset <= 0.5)[:, :, None] & (column_offset <= 0.5)[:, None]).any((1, 2))
    return np.where(inside & on_measured, np.where(np.isfinite(cubic), cubic, linear), np.nan)


def _neighbours(place: Array) -> tuple[Array, Array]:
    indices = np.floor(place).astype(np.intp)[:, None] + np.arange(-1, 3)
    return indices, np.abs(indices - place[:, None])


def _cubic(offset: Array) -> Array:
    """Keys's kernel."""
    return np.where(offset < 1, (1.5 * offset - 2.5) * offset**2 + 1, ((2.5 - 0.5 * offset) * offset - 4) * offset + 2)
