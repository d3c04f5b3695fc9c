"""Values of a grid between its cells."""

from __future__ import annotations

import numpy as np

from ..lattice import Array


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
