"""A grid at successively halved resolutions, and the way back up."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ...base.lattice import Array, Lattice
from ...base.monitor import SILENT, Monitor
from ...runtime import scratch
from ...runtime.threads import in_blocks
from ..trend import Plane

# Six-point Lagrange weights for the points a quarter of a cell before and after the middle of seven nodes.
_QUARTER_STEPS = np.array([[63, -495, 2310, 6930, -693, 77, 0], [0, 77, -693, 6930, 2310, -495, 63]]) / 8192
# The nodes on each side of the middle one.
_REACH = 3
# Timed: bands of this many coarse rows follow a margin closely, and are still few enough for Python.
_BAND_ROWS = 48
# A judgement: a shorter gap between two stretches of a band costs less to compute than to skip.
_SHORTEST_GAP = 64


@dataclass(frozen=True, eq=False)
class Level:
    """Means over square blocks of `stride` cells of a grid whose shape is `full_shape`.

    `cover` is the measured share of each block, boolean at stride 1. `trend` is still to be taken off the values.
    """

    values: Array
    cover: Array
    lattice: Lattice
    full_shape: tuple[int, int]
    stride: int = 1
    trend: Plane = field(default_factory=Plane)

    @cached_property
    def known(self) -> Array:
        return self.cover if self.cover.dtype == bool else scratch.by_bands(lambda cover: cover > 0, self.cover)

    @property
    def unit_lattice(self) -> Lattice:
        """The grid's own lattice. A covariance counted in cells is the same on it, and all levels share its waves."""
        return self.lattice.scaled(1 / self.stride, 1 / self.stride)

    def settled_cover(self) -> Array:
        """The cover, with blocks counted as whole unless they border a gap or the edge."""
        if self.cover.dtype == bool:
            return self.cover
        rimmed = surrounded(self.known, (len(self.known) + 2, self.known.shape[1] + 2), (1, 1))
        beside_gap = dilated(rimmed, 1)[1:-1, 1:-1]
        return scratch.by_bands(lambda beside, cover: np.where(beside, cover, np.float32(1)), beside_gap, self.cover)

    def centres(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """East and north metres of these cells from the grid's centre."""
        height, width = (n / self.stride for n in self.full_shape)
        return self.lattice.offsets(rows + 0.5 - height / 2, columns + 0.5 - width / 2)

    def departures(self, rows: Array, columns: Array) -> Array:
        """The values less the trend at these cells, in double precision."""
        by_row, by_column = self._tilt
        return self.values[rows, columns] - (self.trend.level + by_row[rows] + by_column[columns])

    def departures_in(self, window: tuple[slice, slice]) -> Array:
        """The same for a small window."""
        by_row, by_column = self._tilt
        departures = np.subtract(scratch.gathered(self.values[window]), by_column[window[1]])
        departures -= self.trend.level + by_row[window[0], None]
        return departures

    @cached_property
    def _tilt(self) -> tuple[Array, Array]:
        """The trend less its level, as a part for each row plus a part for each column."""
        parts = []
        for cells, full, step in zip(
            self.values.shape, self.full_shape, (self.lattice.row_step, self.lattice.column_step)
        ):
            # The last block may hang over the grid's edge, so the centre is the grid's and not the level's.
            from_centre = np.arange(cells) + 0.5 - full / self.stride / 2
            parts.append(from_centre * (self.trend.east * step[0] + self.trend.north * step[1]))
        return parts[0], parts[1]

    def detrended(self, rows: slice, dtype: np.dtype) -> Array:
        """Whole rows of the values less the trend."""
        # Subtracting the base level first is nearly exact, even in single precision.
        base = float(dtype.type(self.trend.level))
        block = np.subtract(self.values[rows], base, dtype=dtype)
        if self.trend != Plane(base):
            by_row, by_column = self._tilt
            block -= by_column.astype(dtype)
            block -= (by_row[rows, None] + (self.trend.level - base)).astype(dtype)
        return block

    def copy_into(self, target: Array, where: Array, monitor: Monitor) -> None:
        """Write the values less the trend into `target`."""

        def copy(rows: slice) -> None:
            # A plain copy is quicker than a masked one.
            mask = True if where[rows].all() else where[rows]
            np.copyto(target[rows], self.detrended(rows, target.dtype), where=mask)

        in_blocks(copy, len(target), target.shape[1], monitor)

    def halved(self, dtype: np.dtype, monitor: Monitor = SILENT) -> Level:
        """The next coarser level, less the trend, which would bias the means of partly measured blocks.

        mean = sum(cover value) / sum(cover),  over each two by two cells
        """
        shape = tuple((n + 1) // 2 for n in self.values.shape)
        means, cover = scratch.empty(shape, dtype), scratch.empty(shape, np.float32)

        def reduce(rows: slice) -> None:
            fine = slice(2 * rows.start, 2 * rows.stop)
            weights, values = self.cover[fine], self.detrended(fine, dtype)
            if weights.min() < 1:
                np.copyto(values, 0, where=weights == 0)
                values *= weights
            elif not (len(values) % 2 or values.shape[1] % 2):
                # Every block is whole.
                np.multiply(sum_of_fours(values), 0.25, out=means[rows])
                cover[rows] = 1
                return
            total = sum_of_fours(weights.view(np.uint8) if weights.dtype == bool else weights)
            with np.errstate(invalid="ignore"):
                np.divide(sum_of_fours(values), total, out=means[rows])
            np.multiply(total, np.float32(0.25), out=cover[rows])

        in_blocks(reduce, shape[0], 2 * self.values.shape[1], monitor)
        return Level(means, cover, self.lattice.scaled(2, 2), self.full_shape, 2 * self.stride)


def surrounded(cover: Array, shape: tuple[int, ...], corner: tuple[int, int]) -> Array:
    """A mask of this shape that is true but for the wholly covered cells, which are placed from `corner`."""
    mask = scratch.empty(shape, bool)
    for rows in scratch.bands(mask):
        mask[rows] = True
    inside = mask[corner[0] : corner[0] + len(cover), corner[1] : corner[1] + cover.shape[1]]
    for rows in scratch.bands(inside):
        if cover.dtype == bool:
            np.logical_not(cover[rows], out=inside[rows])
        else:
            np.less(cover[rows], 1, out=inside[rows])
    return mask


def dilated(mask: Array, reach: int) -> Array:
    """True within `reach` cells of a true cell. On large masks this is many times quicker than scipy.ndimage."""
    grown = scratch.empty(mask.shape, mask.dtype)

    def grow(rows: slice) -> None:
        top, bottom = rows.start - reach, rows.stop + reach
        band, within = np.zeros((bottom - top, mask.shape[1] + 2 * reach), mask.dtype), mask[max(top, 0) : bottom]
        band[max(-top, 0) :][: len(within), reach : reach + mask.shape[1]] = within
        for _ in range(2):
            # Each pass doubles the span, until it is a whole neighbourhood's.
            span = 1
            while step := min(span, 2 * reach + 1 - span):
                band, span = band[step:] | band[:-step], span + step
            band = band.T
        grown[rows] = band

    in_blocks(grow, len(mask), mask.shape[1] // 2)
    return grown


def sum_of_fours(block: Array) -> Array:
    """The sum of each two by two cells. An odd last row or column is paired with zeros."""
    if block.shape[0] % 2 or block.shape[1] % 2:
        block = np.pad(block, [(0, n % 2) for n in block.shape])
    pairs = block[::2] + block[1::2]
    return pairs[:, ::2] + pairs[:, 1::2]


def doubled(coarse: Array, needed: Array, monitor: Monitor = SILENT) -> Array:
    """A periodic array at twice the resolution. Only stretches with a `needed` coarse cell are computed."""
    height, width = coarse.shape
    fine = scratch.empty((2 * height, 2 * width), coarse.dtype)

    def interpolate(rows: slice) -> None:
        fine[2 * rows.start : 2 * rows.stop] = 0
        for top in range(rows.start, rows.stop, _BAND_ROWS):
            bottom = min(top + _BAND_ROWS, rows.stop)
            for left, right in _stretches(np.any(needed[top:bottom], axis=0)):
                nodes = _periodic_rows(coarse, top - _REACH, bottom + _REACH).T
                nodes = np.ascontiguousarray(_periodic_rows(nodes, left - _REACH, right + _REACH))
                turned = np.empty((2 * (right - left), nodes.shape[1]), coarse.dtype)
                _double_rows(nodes, turned)
                _double_rows(turned.T.copy(), fine[2 * top : 2 * bottom, 2 * left : 2 * right])

    in_blocks(interpolate, height, width, monitor)
    return fine


def _periodic_rows(array: Array, start: int, stop: int) -> Array:
    """Rows of an array that wraps round. They are a view if they do not pass its ends."""
    if start >= 0 and stop <= len(array):
        return array[start:stop]
    return array[np.arange(start, stop) % len(array)]


def _stretches(wanted: Array) -> list[tuple[int, int]]:
    """The start and the end of each run of true values, with short gaps bridged."""
    places = np.flatnonzero(wanted)
    if not places.size:
        return []
    breaks = np.flatnonzero(places[1:] - places[:-1] > _SHORTEST_GAP)
    starts, lasts = [places[0], *places[breaks + 1]], [*places[breaks], places[-1]]
    return [(int(start), int(last) + 1) for start, last in zip(starts, lasts)]


def _double_rows(source: Array, target: Array) -> None:
    """Interpolate two rows of `target` for each of `source` but its first and last three."""
    row_stride, column_stride = source.strides
    shape = len(source) - 2 * _REACH, 2 * _REACH + 1, source.shape[1]
    windows = as_strided(source, shape, (row_stride, row_stride, column_stride), writeable=False)
    np.matmul(_QUARTER_STEPS.astype(source.dtype), windows, out=target.reshape(len(windows), 2, -1))
