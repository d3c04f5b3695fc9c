"""The one FFT routine: extend, transform, multiply by a response, transform back, crop and mask."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..runtime import scratch
from ..runtime.blas import one_blas_thread
from ..runtime.threads import in_blocks
from . import fft
from .edges import Edges, Extended, extend
from .edges.extended import FarField
from .filters.base import Filter
from .nyquist import SampledResponse
from .panels import Panels

# Timed: so few rows of a far field's interpolation touch so few coarse rows that a dense product is quickest.
_ROWS_AT_ONCE = 16
# Timed: below this many cells, single precision would save only a few milliseconds.
_MOST_CELLS_SMOOTHED_IN_DOUBLE = 500_000
# A judgement: the waves each way on which a response is looked at, to see whether it only smooths.
_PROBES = 33


def apply_filter(grid: Grid, applied: Filter, *, edges: Edges = Edges.PREDICTED, monitor: Monitor = SILENT) -> Grid:
    """Filter a grid. The result has the input's cells and gaps."""
    extended = extend(grid, edges, monitor=monitor.part(0, 0.5))
    return apply_filters(extended, [applied], monitor=monitor.part(0.5, 1))[0]


def apply_filters(extended: Extended, filters: Sequence[Filter], *, monitor: Monitor = SILENT) -> list[Grid]:
    """Apply each filter to a grid that is already extended, sharing the forward transform.

    result = inverse FFT(response FFT(extended values)) + the filtered trend + the far fields
    """
    values, (kept_rows, _) = extended.values, extended.window
    height, width = values.shape
    real = _precision(extended, filters)
    dtype = np.result_type(real, np.complex64)
    half = Panels.fitting((height, width // 2 + 1), dtype, len(filters))
    # Only the grid's own rows are transformed back, and the last filter reuses the forward transform's memory.
    kept = half.only(kept_rows)
    results = [*(Panels(kept.shape, dtype, kept.width) for _ in filters[1:]), kept]
    responses = [SampledResponse(applied, extended, real) for applied in filters]

    def along_rows(rows: slice) -> None:
        half.set_rows(rows, fft.rfft(values[rows].astype(real, copy=False), axis=1))

    def along_columns(columns: slice) -> None:
        transform = fft.fft(half.columns(columns).T, axis=1)
        for response, result in zip(responses, results):
            with np.errstate(over="ignore", invalid="ignore"):
                product = np.multiply(transform, response.on(columns), dtype=transform.dtype, casting="same_kind")
            result.columns(columns)[:] = fft.ifft(product, axis=1, overwrite_x=True)[:, kept_rows].T

    in_blocks(along_rows, height, width, monitor.part(0, 0.2))
    half.in_columns(along_columns, monitor.part(0.2, 0.8))
    share = 0.2 / len(filters)
    return [
        _to_grid(results.pop(0), extended, applied, monitor.part(0.8 + n * share, 0.8 + (n + 1) * share))
        for n, applied in enumerate(filters)
    ]


def _precision(extended: Extended, filters: Sequence[Filter]) -> np.dtype:
    """The extension's own; or single, where filters only smooth a large Float32 grid and so amplify no rounding."""
    grid = extended.grid
    if extended.values.dtype == np.float32 or grid.values.dtype != np.float32:
        return extended.values.dtype
    if grid.values.size > _MOST_CELLS_SMOOTHED_IN_DOUBLE and all(_only_smooths(each, grid) for each in filters):
        return np.dtype(np.float32)
    return extended.values.dtype


def _only_smooths(applied: Filter, grid: Grid) -> bool:
    """Whether a filter keeps the base level, and has a gain of no more than 1 at any wave."""
    # Cubes crowd the probes towards the long waves, where responses change fastest.
    phases = np.pi * np.linspace(-1, 1, _PROBES) ** 3
    with np.errstate(over="ignore", invalid="ignore"):
        gains = np.abs(applied.response(grid.lattice.wavenumbers(phases[:, None], phases)))
    return bool(applied.keeps_base_level() and np.all(gains <= 1))


@one_blas_thread()
def _to_grid(half: Panels, extended: Extended, applied: Filter, monitor: Monitor) -> Grid:
    """Transform back along the rows, add what the FFT did not carry, and restore the gaps."""
    grid, trend = extended.grid, applied.on_plane(extended.trend)
    far_fields = [_far_field(far, extended, applied) for far in extended.far_fields]
    values = scratch.empty(grid.shape, grid.values.dtype)

    def finish(rows: slice) -> None:
        block = fft.irfft(half.rows(rows), extended.values.shape[1], axis=1)[:, extended.window[1]]
        if far_fields:
            _add_far_fields(block, [_dense_part(down, rows, by_columns) for down, by_columns in far_fields])
        trend.add_to(block, rows, grid.shape, grid.lattice)
        with np.errstate(over="ignore"):
            values[rows] = block
        if not np.isfinite(values[rows]).all():
            raise InputError("The filter amplifies this grid beyond the range of numbers. Use a gentler filter.")
        if (gaps := np.isnan(grid.values[rows])).any():
            np.copyto(values[rows], np.nan, where=gaps)

    in_blocks(finish, *grid.shape, monitor)
    return grid.with_values(values)


def _dense_part(banded: sparse.csr_matrix, rows: slice, dense: Array) -> tuple[Array, Array]:
    """Two small dense matrices whose product is `banded[rows] @ dense`. Each row of `banded` has as many entries."""
    columns, entries = (part.reshape(banded.shape[0], -1)[rows] for part in (banded.indices, banded.data))
    first, last = columns.min(), columns.max()
    weights = np.zeros((len(columns), last + 1 - first), entries.dtype)
    np.put_along_axis(weights, columns - first, entries, axis=1)
    return weights, dense[first : last + 1]


def _add_far_fields(block: Array, factors: list[tuple[Array, Array]]) -> None:
    """Add the products of all these pairs of matrices to the block, in one pass over it."""
    weights, lines = np.hstack([down for down, _ in factors]), np.vstack([across for _, across in factors])
    for start in range(0, len(block), _ROWS_AT_ONCE):
        part = weights[start : start + _ROWS_AT_ONCE]
        used = np.flatnonzero(part.any(axis=0))
        block[start : start + _ROWS_AT_ONCE] += part[:, used] @ lines[used]


def _far_field(far: FarField, extended: Extended, applied: Filter) -> tuple[sparse.csr_matrix, Array]:
    """Two matrices whose product is the effect on the result of the prediction beyond a large grid's margin."""
    wide, narrow = (apply_filters(coarse, [applied])[0].values for coarse in (far.wide, far.narrow))
    down, across = (far.interpolation(n, wide.dtype) for n in extended.grid.shape)
    by_columns = scratch.empty((len(wide), across.shape[0]), across.dtype)
    for rows in scratch.bands(by_columns):
        by_columns[rows] = (across @ (wide[rows] - narrow[rows]).T).T
    return down, by_columns
