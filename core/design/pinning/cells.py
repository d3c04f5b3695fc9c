"""A survey averaged onto the coarse cells on which its regional is solved, and the way back to its own cells."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...base.geometry.polygons import contains
from ...base.lattice import Array, Lattice
from ...base.monitor import SILENT, Monitor
from ...fourier import fft
from ...fourier.edges import Extended
from ...runtime import scratch

# A polygon's rings, each an array of rows and columns counted in the survey's own cells.
Outline = Sequence[Array]

# Coarse cells kept beyond each edge. A judgement: about one split wavelength, over which the regional can bend round
# to the opposite edge.
_MARGIN = 14
# Rows averaged at a time, which bounds the temporary copies in double precision.
_ROWS_AT_ONCE = 256


@dataclass(frozen=True)
class CoarseAxis:
    """`count` coarse cells, each `step` fine cells long, that wrap round. The first starts where `window` does.

    `window` is the survey's place in an extended array of `total` fine cells.
    """

    window: slice
    total: int
    count: int
    step: float

    @classmethod
    def of(cls, window: slice, total: int, step: float) -> CoarseAxis:
        """With cells of about `step` fine ones, but no less than one, and a count that suits the FFT."""
        step = max(step, 1.0)
        count = fft.next_fast_len(math.ceil((window.stop - window.start) / step) + 2 * _MARGIN, real=True)
        period = min(round(count * step), total)
        if period == total:
            count = min(fft.next_fast_len(math.ceil(total / step), real=True), total)
        return cls(window, total, count, period / count)

    @property
    def surveyed(self) -> int:
        return int(self.window.stop - self.window.start)

    @property
    def centres(self) -> Array:
        """Of the coarse cells, counted in the survey's cells. The far half of the margin lies before the survey."""
        period = self.count * self.step
        places = (np.arange(self.count) + 0.5) * self.step - 0.5
        return np.where(places > (period + self.surveyed) / 2, places - period, places)

    @cached_property
    def block_means(self) -> sparse.csc_matrix:
        """The matrix that averages one period of fine cells. A fine cell is shared between at most two coarse ones."""
        fine = np.arange(round(self.count * self.step))
        first = np.minimum((fine / self.step).astype(int), self.count - 1)
        share = np.clip((first + 1) * self.step - fine, 0, 1)
        weights = np.concatenate([share, 1 - share]) / self.step
        places = np.concatenate([first, (first + 1) % self.count]), np.tile(fine, 2)
        return sparse.csc_matrix((weights, places), shape=(self.count, len(fine)))

    def averaging(self) -> sparse.csc_matrix:
        """The matrix from the extended array. In the margin, what follows the survey fades into what precedes it."""
        period = self.block_means.shape[1]
        fine = np.arange(period)
        progress = np.clip((fine - self.surveyed + 0.5) / max(period - self.surveyed, 1), 0, 1)
        fade = np.sin(np.pi * progress / 2) ** 2
        sources = np.concatenate([fine, fine - period]) + self.window.start
        entries = np.concatenate([1 - fade, fade]), (np.tile(fine, 2), sources % self.total)
        return sparse.csc_matrix(self.block_means @ sparse.csc_matrix(entries, shape=(period, self.total)))

    def spline(self, places: Array) -> sparse.csr_matrix:
        """The matrix that sums cubic B-splines on the coarse cells, at places counted in the survey's cells."""
        coarse = (places + 0.5) / self.step - 0.5
        node = np.floor(coarse).astype(int)
        t = coarse - node
        weights = np.stack([(1 - t) ** 3, 4 - 6 * t**2 + 3 * t**3, 1 + 3 * (t + t**2 - t**3), t**3], axis=1) / 6
        nodes = (node[:, None] + np.arange(-1, 3)) % self.count
        entries = weights.ravel(), (np.repeat(np.arange(len(places)), 4), nodes.ravel())
        return sparse.csr_matrix(entries, shape=(len(places), self.count))

    def smoothing(self, phase: Array) -> Array:
        """The gain of the block mean and the B-spline together, for waves of `phase` radians a coarse cell."""
        cycles = phase / (2 * np.pi)
        return np.sinc(cycles) / np.sinc(cycles / self.step) * (2 + np.cos(phase)) / 3


@dataclass(frozen=True, eq=False)
class CoarseCells:
    """`values` are the field less its trend, without gaps. `measured` is true where most of a cell was surveyed."""

    axes: tuple[CoarseAxis, CoarseAxis]
    lattice: Lattice
    values: Array
    measured: Array

    @classmethod
    def of(cls, extended: Extended, size: float, monitor: Monitor = SILENT) -> CoarseCells:
        """With cells about `size` metres wide."""
        grid = extended.grid
        down, across = (
            CoarseAxis.of(window, total, size / spacing)
            for window, total, spacing in zip(extended.window, extended.values.shape, grid.lattice.spacing)
        )
        values = _averaged(extended.values, down.averaging(), across.averaging(), monitor)
        known = scratch.by_bands(np.isfinite, grid.values)
        share = _averaged(
            known, down.block_means[:, : down.surveyed], across.block_means[:, : across.surveyed], monitor
        )
        return cls((down, across), grid.lattice.scaled(down.step, across.step), values, share > share.max() / 2)

    @property
    def shape(self) -> tuple[int, int]:
        return self.axes[0].count, self.axes[1].count

    @property
    def phases(self) -> tuple[Array, Array]:
        """Radians a row and a column, for the waves of `rfft2`."""
        return 2 * np.pi * fft.fftfreq(self.shape[0])[:, None], 2 * np.pi * fft.rfftfreq(self.shape[1])

    def spline_weights(self, values: Array) -> Array:
        """The weights of the B-splines whose sum, averaged over each coarse cell, gives these smooth values."""
        down, across = (axis.smoothing(phase) for axis, phase in zip(self.axes, self.phases))
        return np.asarray(fft.irfft2(fft.rfft2(values) / (down * across), self.shape))

    def spline_at(self, weights: Array, rows: Array, columns: Array) -> Array:
        """The sum of B-splines at each of these rows and columns of the survey, which need not be whole."""
        return np.asarray(self.axes[1].spline(columns) @ (self.axes[0].spline(rows) @ weights).T).T

    def inside(self, outlines: Sequence[Outline]) -> Array:
        """The cells whose centres lie in any of the polygons. One that holds no centre takes the cell nearest it."""
        rows, columns = self.axes[0].centres[:, None], self.axes[1].centres
        inside = np.zeros(self.shape, bool)
        for outline in outlines:
            own = contains(outline, rows, columns)
            if not own.any():
                row, column = outline[0].mean(axis=0)
                own[np.argmin(np.abs(rows - row)), np.argmin(np.abs(columns - column))] = True
            inside |= own
        return inside


def _averaged(values: Array, down: sparse.csc_matrix, across: sparse.csc_matrix, monitor: Monitor) -> Array:
    """down values across', from a few rows at a time, since `values` may lie in a scratch file."""
    narrow = np.zeros((len(values), across.shape[0]))
    for start in range(0, len(values), _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        if down[:, rows].count_nonzero():
            narrow[rows] = (across @ values[rows].T.astype(float)).T
        scratch.trim()
        monitor.check()
    return np.asarray(down @ narrow)
