"""Predicts the gaps and the surroundings of a grid from its own spectrum, from coarse cells to fine."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import fft

from ..blas import one_blas_thread
from ..grid import Array, Grid
from ..monitor import Monitor
from ..trend import Plane
from .coarse import predict_coarse
from .extended import FRINGE, Extended, FarField
from .local import meet_data
from .pyramid import Level, dilated, doubled
from .specks import fill_specks

_COARSEST_CELLS = 20_000
_COARSEST_SIDE = 400
_LEAST_EXTENSION = 40
# Past this many cells, the next level keeps only a margin of `_MARGIN` of this one's cells on each side.
_MOST_FULLY_EXTENDED = 400_000
_MARGIN = 24
# The prediction is needed this far into the data, where the next level compares the two.
_OVERLAP = 3


@one_blas_thread()
def predict(grid: Grid, measured: Array, plane: Plane, dtype: np.dtype, monitor: Monitor) -> Extended:
    """Extend a grid to twice its size or more. `plane` is a rough fit to it."""
    values, known = fill_specks(grid.values, measured, grid.lattice, monitor.part(0, 0.1))
    levels = [Level(values, known, grid.lattice, grid.shape, trend=plane)]
    while levels[-1].values.size > _COARSEST_CELLS or max(levels[-1].values.shape) > _COARSEST_SIDE:
        levels.append(levels[-1].halved(dtype, monitor.paused()))
    coarsest = levels[-1]
    rows, columns = (fft.next_fast_len(n + max(n, _LEAST_EXTENSION), True) for n in coarsest.values.shape)
    field, trend = predict_coarse(coarsest, plane, (rows, columns), monitor.part(0.1, 0.4))
    corner = (rows - coarsest.values.shape[0]) // 2, (columns - coarsest.values.shape[1]) // 2
    field, far_fields = np.roll(field, corner, axis=(0, 1)).astype(dtype), []
    # The range of the prediction, not of all the data: a quiet rim should get only small corrections.
    predicted = np.ones(field.shape, bool)
    predicted[_window(corner, coarsest.values.shape)] = ~coarsest.known
    data_range = float(np.ptp(field[predicted]))
    while len(levels) > 1:
        level = replace(levels.pop(), trend=trend + plane.scaled(-1))
        meet_data(field, level, corner, data_range, monitor.part(0.4 + 0.3 / level.stride, 0.4 + 0.6 / level.stride))
        narrow_size = np.prod(np.add(level.values.shape, 2 * _MARGIN))
        if field.size > max(_MOST_FULLY_EXTENDED, 1.3 * narrow_size):
            far_field, corner = _split_off_far_field(field, level, corner)
            field = far_field.narrow.values
            far_fields.append(far_field)
        needed = np.ones(field.shape, bool)
        needed[_window(corner, level.values.shape)] = level.cover < 1
        field, corner = doubled(field, dilated(needed, _OVERLAP), monitor.paused()), (2 * corner[0], 2 * corner[1])
    meet_data(field, replace(levels[0], trend=trend), corner, data_range, monitor.part(0.7, 1))
    return Extended(grid, field, _window(corner, grid.shape), trend, tuple(far_fields))


def _window(corner: tuple[int, ...], shape: tuple[int, ...], fringe: int = 0) -> tuple[slice, slice]:
    return slice(corner[0] - fringe, corner[0] + shape[0] + fringe), slice(
        corner[1] - fringe, corner[1] + shape[1] + fringe
    )


def _split_off_far_field(wide: Array, level: Level, corner: tuple[int, int]) -> tuple[FarField, tuple[int, int]]:
    """Cut the extension down to a narrow margin whose outer halves fade into each other, and give the new corner."""
    narrow, margins = wide, []
    for axis, (cells, start) in enumerate(zip(level.values.shape, corner)):
        size = fft.next_fast_len(cells + 2 * _MARGIN, True)
        margins.append((size - cells) // 2)
        onward = (np.arange(size) - margins[-1]) % size
        way_round = (onward - cells + 0.5) / (size - cells)
        fade = np.expand_dims(np.sin(np.pi / 2 * np.clip(2 * way_round - 0.5, 0, 1)) ** 2, 1 - axis).astype(wide.dtype)
        after, before = (narrow.take(start + onward - lap, axis, mode="wrap") for lap in (0, size))
        narrow = (1 - fade) * after + fade * before
    new_corner = margins[0], margins[1]

    def coarse(values: Array, at: tuple[int, int]) -> Extended:
        window = _window(at, level.values.shape, FRINGE)
        return Extended(Grid(values[window], level.lattice), values, window, Plane())

    return FarField(coarse(wide, corner), coarse(narrow, new_corner), level.stride), new_corner
