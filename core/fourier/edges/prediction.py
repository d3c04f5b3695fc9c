"""Predicts the gaps and the surroundings of a grid from its own spectrum, from coarse cells to fine."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime.blas import one_blas_thread
from .. import fft
from ..trend import Plane
from .coarse import predict_coarse
from .extended import FRINGE, Extended, FarField
from .local import meet_data
from .pyramid import Level, dilated, doubled, surrounded
from .specks import fill_specks

# The most known cells of the coarsest level. On real surveys and on prisms, four times as many did no better.
_COARSEST_KNOWN = 5000
# A judgement: this bounds the cost of that level's transforms where a survey fills little of its grid.
_COARSEST_CELLS = 20_000
# A judgement: and this bounds it where the grid is a long strip.
_COARSEST_SIDE = 400
# A judgement: this many cells of the coarsest level give a narrow strip room to fade out.
_LEAST_EXTENSION = 40
# A judgement of speed: an extension of more cells than this is cut to a margin, and the rest filtered coarsely.
_MOST_FULLY_EXTENDED = 1_600_000
# That margin, in the grid's own cells: room for the widest patch, and half as much again.
_LEAST_MARGIN = 48
# And in the coarse cells. A judgement: what is cut off is then far enough from the grid to be smooth on it.
_LEAST_COARSE_MARGIN = 14
# Timed: an array is cheap to carry to the next level up to this size.
_CHEAP_CELLS = 50_000
# Timed: a far field's interpolation costs this share of the main transform.
_FAR_FIELD_OVERHEAD = 0.03
# The prediction is needed this many coarse cells into the data: the next level compares the two to a depth of 4 cells.
_OVERLAP = 3


@one_blas_thread()
def predict(grid: Grid, measured: Array, plane: Plane, dtype: np.dtype, monitor: Monitor) -> Extended:
    """Extend a grid to twice its size or more. `plane` is a rough fit to it."""
    values, known = fill_specks(grid.values, measured, grid.lattice, monitor.part(0, 0.1))
    levels = _pyramid(Level(values, known, grid.lattice, grid.shape, trend=plane), dtype, monitor.part(0.1, 0.3))
    del values, known
    coarsest = levels[-1]
    rows, columns = fft.fast_shape(*(n + max(n, _LEAST_EXTENSION) for n in coarsest.values.shape))
    field, trend = predict_coarse(coarsest, plane, (rows, columns), monitor.part(0.3, 0.4))
    corner = (rows - coarsest.values.shape[0]) // 2, (columns - coarsest.values.shape[1]) // 2
    field, far_fields = np.roll(field, corner, axis=(0, 1)).astype(dtype), []
    # The range of the prediction, not of all the data: a quiet rim should get only small corrections.
    predicted = np.ones(field.shape, bool)
    predicted[_window(corner, coarsest.values.shape)] = ~coarsest.known
    data_range = float(np.ptp(field[predicted]))
    while len(levels) > 1:
        level = replace(levels.pop(), trend=trend + plane.scaled(-1))
        share = monitor.part(0.4 + 0.3 / level.stride, 0.4 + 0.6 / level.stride)
        meet_data(field, level, corner, data_range, share.part(0, 0.6))
        if _far_field_pays(field.size, level):
            field, corner, far_field = _split_off_far_field(field, level, corner, grid.values.dtype)
            far_fields.append(far_field)
        needed = dilated(surrounded(level.cover, field.shape, corner), _OVERLAP)
        field, corner = doubled(field, needed, share.part(0.6, 1)), (2 * corner[0], 2 * corner[1])
        del level, needed
    meet_data(field, replace(levels[0], trend=trend), corner, data_range, monitor.part(0.7, 1))
    return Extended(grid, field, _window(corner, grid.shape), trend, tuple(far_fields))


def _pyramid(finest: Level, dtype: np.dtype, monitor: Monitor) -> list[Level]:
    """The levels from the grid's own cells to the first that can be kriged whole."""
    levels = [finest]
    while not _is_coarse(levels[-1]):
        work_left = 1 / levels[-1].stride ** 2
        levels.append(levels[-1].halved(dtype, monitor.part(1 - work_left, 1 - work_left / 4)))
    return levels


def _is_coarse(level: Level) -> bool:
    small = level.values.size <= _COARSEST_CELLS and max(level.values.shape) <= _COARSEST_SIDE
    return small and np.count_nonzero(level.known) <= _COARSEST_KNOWN


def _window(corner: tuple[int, ...], shape: tuple[int, ...], fringe: int = 0) -> tuple[slice, slice]:
    rows, columns = (slice(start - fringe, start + cells + fringe) for start, cells in zip(corner, shape))
    return rows, columns


def _narrow_shape(level: Level) -> tuple[int, int]:
    margin = max(_LEAST_COARSE_MARGIN, _LEAST_MARGIN // level.stride)
    return fft.fast_shape(*(cells + 2 * margin for cells in level.values.shape))


def _far_field_pays(wide: int, level: Level) -> bool:
    """Whether cutting an array of `wide` cells down saves more work on the finest level than the far field adds."""
    narrow = math.prod(_narrow_shape(level))
    finest = wide * level.stride**2
    saved = finest - narrow * level.stride**2
    is_large = wide > _CHEAP_CELLS and finest > _MOST_FULLY_EXTENDED
    return is_large and saved > wide + narrow + _FAR_FIELD_OVERHEAD * finest


def _split_off_far_field(
    wide: Array, level: Level, corner: tuple[int, int], precision: np.dtype
) -> tuple[Array, tuple[int, int], FarField]:
    """The extension cut down to a margin whose outer halves fade into each other; its corner; and what was cut off.

    That needs only the input's `precision`, since filters amplify rounding far less on coarse cells.
    """
    narrow, margins = wide, []
    for axis, (cells, size, start) in enumerate(zip(level.values.shape, _narrow_shape(level), corner)):
        margins.append((size - cells) // 2)
        # Going on from the grid's first cell, the margin starts as what lies after the grid and ends as what is before.
        from_first = (np.arange(size) - margins[-1]) % size
        through_margin = (from_first - cells + 0.5) / (size - cells)
        fade = np.sin(np.pi / 2 * np.clip(2 * through_margin - 0.5, 0, 1)) ** 2
        fade = np.expand_dims(fade, 1 - axis).astype(wide.dtype)
        after = narrow.take(start + from_first, axis, mode="wrap")
        before = narrow.take(start + from_first - size, axis, mode="wrap")
        narrow = (1 - fade) * after + fade * before
    new_corner = margins[0], margins[1]

    def coarse(values: Array, at: tuple[int, int]) -> Extended:
        window = _window(at, level.values.shape, FRINGE)
        values = values.astype(np.result_type(precision, np.float32), copy=False)
        return Extended(Grid(values[window], level.lattice), values, window, Plane())

    return narrow, new_corner, FarField(coarse(wide, corner), coarse(narrow, new_corner), level.stride)
