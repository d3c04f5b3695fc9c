"""Keeps a grid's prediction for the next tool that meets the same values, from whatever file they come."""

from __future__ import annotations

import weakref
import zlib
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Callable, TypeVar

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime import cache
from ...runtime.memory import reuse_freed_memory, spilling
from ...runtime.threads import in_blocks
from ..trend import Plane
from .extended import Extended, FarField
from .pyramid import Level

T = TypeVar("T")

# By the identity of an extension's array, so that a copy with other values has no fingerprint.
_fingerprints: dict[int, Hashable] = {}


@dataclass(frozen=True, eq=False)
class PredictedCells:
    """An extension less the measured cells. It is small, and each caller gets an array of its own from it.

    `margins` are the four strips round the grid, and `gaps` the values in its gaps, row by row.
    """

    shape: tuple[int, ...]
    window: tuple[slice, slice]
    margins: list[Array]
    gaps: Array
    trend: Plane
    far_fields: tuple[FarField, ...]

    @classmethod
    def of(cls, extended: Extended, measured: Array) -> PredictedCells:
        values, window = extended.values, extended.window
        margins = [values[strip].copy() for strip in _strips(window)]
        gaps = np.empty(0, values.dtype) if measured.all() else values[window][~measured]
        return cls(values.shape, window, margins, gaps, extended.trend, extended.far_fields)

    def around(self, grid: Grid, measured: Array, monitor: Monitor) -> Extended:
        values = np.empty(self.shape, self.gaps.dtype)
        for strip, margin in zip(_strips(self.window), self.margins):
            values[strip] = margin
        level = Level(grid.values, measured, grid.lattice, grid.shape, trend=self.trend)
        level.copy_into(values[self.window], measured, monitor)
        if self.gaps.size:
            values[self.window][~measured] = self.gaps
        return Extended(grid, values, self.window, self.trend, self.far_fields)


def reusing(predict: Callable[[], Extended], grid: Grid, measured: Array, monitor: Monitor) -> Extended:
    """What `predict` gives for this grid, without calling it if the same values were seen lately."""
    if spilling():
        # Whatever was kept would hold on to memory or to scratch files after the run.
        return predict()
    reuse_freed_memory()
    fingerprint = _fingerprint(grid, monitor.paused())
    kept = cache.recall(fingerprint)
    if kept is None:
        extended = predict()
        gap_bytes = (measured.size - np.count_nonzero(measured)) * extended.values.itemsize
        if gap_bytes < cache.MOST_BYTES:
            cache.keep(fingerprint, PredictedCells.of(extended, measured))
    else:
        extended = kept.around(grid, measured, monitor)
    _fingerprints[id(extended.values)] = fingerprint
    weakref.finalize(extended.values, _fingerprints.pop, id(extended.values), None)
    return extended


def remembered(extended: Extended, name: Hashable, compute: Callable[[], T]) -> T:
    """What `compute` gives, kept under `name` with the grid's prediction. Its arrays become read-only.

    It must depend on nothing but `name` and the extension, as `extend` returned it.
    """
    if id(extended.values) not in _fingerprints:
        return compute()
    key = _fingerprints[id(extended.values)], name
    value = cache.recall(key)
    if value is None:
        value = compute()
        cache.keep(key, value)
    return value


def _fingerprint(grid: Grid, monitor: Monitor) -> Hashable:
    """A checksum for each block of rows. A change goes unnoticed once in four thousand million times."""
    sums = in_blocks(lambda rows: zlib.crc32(np.ascontiguousarray(grid.values[rows]).data), *grid.shape, monitor)
    return grid.shape, grid.values.dtype.str, grid.lattice, tuple(sums)


def _strips(window: tuple[slice, slice]) -> list[tuple[slice, slice]]:
    rows, columns = window
    return [np.s_[: rows.start, :], np.s_[rows.stop :, :], np.s_[rows, : columns.start], np.s_[rows, columns.stop :]]
