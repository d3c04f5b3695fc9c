"""Whole-array operations, done a band of rows at a time when the arrays lie in scratch files."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..memory import spilling
from .files import empty, trim

# A band's temporary arrays take up to about 40 bytes a cell, so this keeps them to a sixth of the budget.
_BUDGET_EACH_CELL = 256
# Larger bands are no quicker, and would delay a cancel.
_MOST_CELLS = 1 << 21


def band_cells() -> int:
    budget = spilling()
    return _MOST_CELLS if budget is None else min(int(budget.limit / _BUDGET_EACH_CELL), _MOST_CELLS)


def _band_rows(array: np.ndarray) -> int:
    if spilling() is None:
        return max(len(array), 1)
    # A view of a few columns, or of every nth row, still brings in the pages between its cells.
    row_cells = max(array[:1].size, abs(array.strides[0]) // array.itemsize, 1)
    return max(band_cells() // row_cells, 1)


def bands(array: np.ndarray, multiple: int = 1) -> Iterator[slice]:
    """Slices that cover an array's rows, each starting on a `multiple`. A grid in memory gets just one."""
    step = -(-_band_rows(array) // multiple) * multiple
    for start in range(0, max(len(array), 1), step):
        yield slice(start, min(start + step, len(array)))
        trim()


def pieces(rows: np.ndarray, array: np.ndarray) -> Iterator[slice]:
    """Slices of a rising list of an array's rows, each of which lies within one band."""
    cuts = [] if spilling() is None else (np.flatnonzero(np.diff(rows // _band_rows(array))) + 1).tolist()
    for start, stop in zip([0, *cuts], [*cuts, len(rows)]):
        yield slice(start, stop)
        trim()


def by_bands(formula: Callable[..., np.ndarray], *arrays: np.ndarray, halo: int = 0) -> np.ndarray:
    """`formula(*arrays)`, where each row of the result depends only on the rows within `halo` of it."""
    if spilling() is None:
        return formula(*arrays)
    result = np.empty(0)
    for rows in bands(arrays[0], max(4 * halo, 1)):
        top = max(rows.start - halo, 0)
        band = formula(*(array[top : rows.stop + halo] for array in arrays))
        if not rows.start:
            result = empty((len(arrays[0]), *band.shape[1:]), band.dtype)
        result[rows] = band[rows.start - top : rows.stop - top]
    return result


def copied(array: np.ndarray) -> np.ndarray:
    """A copy in row order."""
    result, is_turned = empty(array.shape, array.dtype), abs(array.strides[1]) > abs(array.strides[0])
    for rows in bands(result):
        for columns in bands(array.T) if is_turned else [slice(None)]:
            result[rows, columns] = array[rows, columns]
    return result


def gathered(view: np.ndarray) -> np.ndarray:
    """A small window or sample of a large array, made safe to use whole. It is for reading only."""
    if spilling() is None:
        return view
    return np.concatenate([view[rows].copy() for rows in bands(view)])


def reduced(operation: np.ufunc, array: np.ndarray) -> np.generic:
    return operation.reduce([operation.reduce(array[rows], axis=None) for rows in bands(array)])


def extremes(array: np.ndarray) -> tuple[float, float]:
    """The lowest and the highest value that is not NaN."""
    ends = np.array([[end.reduce(array[rows], axis=None) for end in (np.fmin, np.fmax)] for rows in bands(array)])
    return float(np.fmin.reduce(ends[:, 0])), float(np.fmax.reduce(ends[:, 1]))


def count_true(mask: np.ndarray) -> int:
    return sum(int(np.count_nonzero(mask[rows])) for rows in bands(mask))


def used_lines(mask: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which rows have a true cell, and which columns."""
    used_rows, used_columns = np.empty(len(mask), bool), np.zeros(mask.shape[1], bool)
    for rows in bands(mask):
        used_rows[rows] = mask[rows].any(axis=1)
        used_columns |= mask[rows].any(axis=0)
    return used_rows, used_columns
