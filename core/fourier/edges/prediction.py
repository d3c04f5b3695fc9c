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

# On real surveys and on prisms, a coarsest level with four times the data did no better, and took longer.
_COARSEST_KNOWN = 5000
_COARSEST_CELLS = 20_000
_COARSEST_SIDE = 400
# In cells of the coarsest level. It gives a narrow strip room to fade out.
_LEAST_EXTENSION = 40
# An extension of more cells than this is cut to a margin, and the rest is filtered on coarse cells.
_MOST_FULLY_EXTENDED = 1_600_000
# That margin, in the grid's own cells and in the coarse ones: room for a patch, and for the far field to be smooth.
_LEAST_MARGIN = 48
_LEAST_COARSE_MARGIN = 14
# Timed: an array is cheap to carry to the next level up to this size, and a far field's interpolation costs this share
# of the main transform.
_CHEAP_CELLS = 100_000
_FAR_FIELD_OVERHEAD = 0.03
# The prediction is needed this far into the data, where the next level compares the two.
_OVERLAP = 3


@one_blas_thread()
def predict(grid: Grid, measured: Array, plane: Plane, dtype: np.dtype, monitor: Monitor) -> Extended:
    """Extend a grid to twice its size or more. `plane` is a rough fit to it."""
    values, known = fill_specks(grid.values, measured, grid.lattice, monitor.part(0, 0.1))
    levels = [Level(values, known, grid.lattice, grid.shape, trend=plane)]
    del values, known
    while not _is_coarse(levels[-1]):
        left = 0.2 / levels[-1].stride ** 2
        levels.append(levels[-1].halved(dtype, monitor.part(0.3 - left, 0.3 - left / 4)))
    coarsest = levels[-1]
    rows, columns = (fft.next_fast_len(n + max(n, _LEAST_EXTENSION), True) for n in coarsest.values.shape)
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


def _is_coarse(level: Level) -> bool:
    small = level.values.size <= _COARSEST_CELLS and max(level.values.shape) <= _COARSEST_SIDE
    return small and np.count_nonzero(level.known) <= _COARSEST_KNOWN


def _window(corner: tuple[int, ...], shape: tuple[int, ...], fringe: int = 0) -> tuple[slice, slice]:
    return slice(corner[0] - fringe, corner[0] + shape[0] + fringe), slice(
        corner[1] - fringe, corner[1] + shape[1] + fringe
    )


def _narrow_shape(level: Level) -> list[int]:
    margin = max(_LEAST_COARSE_MARGIN, _LEAST_MARGIN // level.stride)
    return [fft.next_fast_len(cells + 2 * margin, True) for cells in level.values.shape]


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
        onward = (np.arange(size) - margins[-1]) % size
        way_round = (onward - cells + 0.5) / (size - cells)
        fade = np.expand_dims(np.sin(np.pi / 2 * np.clip(2 * way_round - 0.5, 0, 1)) ** 2, 1 - axis).astype(wide.dtype)
        after, before = (narrow.take(start + onward - lap, axis, mode="wrap") for lap in (0, size))
        narrow = (1 - fade) * after + fade * before
    new_corner = margins[0], margins[1]

    def coarse(values: Array, at: tuple[int, int]) -> Extended:
        window = _window(at, level.values.shape, FRINGE)
        values = values.astype(np.result_type(precision, np.float32), copy=False)
        return Extended(Grid(values[window], level.lattice), values, window, Plane())

    return narrow, new_corner, FarField(coarse(wide, corner), coarse(narrow, new_corner), level.stride)
