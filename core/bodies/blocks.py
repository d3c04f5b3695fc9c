"""A grid averaged over blocks of cells, and a quick linear stand-in for the filter on those blocks.

A fit takes its derivatives here. The FFT engine, whose edges depend on the data, is too costly to call for each.
"""

from __future__ import annotations

import math

import numpy as np

from ..base.body import Body, Field
from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array, Lattice, Wavenumbers
from ..fourier import fft
from ..fourier.filters.base import Filter
from ..fourier.trend import Plane
from .forward import anomaly

Window = tuple[slice, slice]
# A judgement: about 140 blocks a side, beyond which finer blocks cost time and tell little.
_ENOUGH_BLOCKS = 20_000
# With the most bodies, the derivatives on this many blocks take under a gigabyte.
_MOST_BLOCKS = 300_000
# A judgement: blocks across a narrow area, enough to show an anomaly and its background.
_FEWEST_ACROSS = 24
# With two blocks to the depth, a point source's spectrum at Nyquist is exp(-2 pi), 0.2 % of its peak.
_BLOCKS_IN_A_DEPTH = 2


class BlockedGrid:
    """The measured blocks of `block` by `block` cells in a window. Its arrays hold one value for each such block."""

    def __init__(self, grid: Grid, window: Window, block: int, applied: Filter | None, degree: int) -> None:
        self.block, self.lattice = block, grid.lattice.scaled(block, block)
        self._window, self._degree = window, degree
        self._applied = applied
        self._measured = ~np.isnan(grid.values[window])
        counts = self._sums(self._measured)
        self.known = counts > 0
        self._counts = counts[self.known]
        rows, columns = (np.arange(n)[span] - (n - 1) / 2 for n, span in zip(grid.shape, window))
        self.east, self.north = grid.lattice.offsets(self._means(rows[:, None]), self._means(columns))
        self._middle = self.east.mean(), self.north.mean()
        self._reach = max(np.ptp(self.east), np.ptp(self.north)) / 2
        terms = np.array(self._terms(self.east, self.north)).reshape(-1, len(self.east))
        vectors, sizes, mixing = np.linalg.svd(terms.T, full_matrices=False) if len(terms) else (terms.T, [], terms)
        kept = np.flatnonzero(np.greater(sizes, 1e-9 * max(sizes, default=0)))
        # Orthonormal rows that span the background, and the polynomial that each of them is.
        self.background = np.ascontiguousarray(vectors.T[kept])
        self._polynomials = mixing[kept] / np.take(sizes, kept)[:, None]
        down, across = (np.arange(n) * block + (block - 1) / 2 + at[0] for n, at in zip(counts.shape, (rows, columns)))
        self._centres = grid.lattice.offsets(down[:, None], across)
        self._filter = None if applied is None else _QuickFilter(applied, self.lattice, *self._centres)

    def average(self, values: Array) -> Array:
        """The block means of an array shaped like the whole grid."""
        return self._means(values[self._window])

    def spread(self, values: Array, shape: tuple[int, int] | None = None) -> Array:
        """The blocks as an image, with zero in the gaps and out to `shape`."""
        image = np.zeros(shape or self.known.shape)
        image[: self.known.shape[0], : self.known.shape[1]][self.known] = values
        return image

    def response(self, body: Body, field: Field) -> Array:
        """A body's filtered anomaly."""
        if self._filter is None:
            return anomaly(body, field, self.east, self.north, self.lattice.true_north)
        # A model is known in the gaps too, so they need no filling.
        return self._filter.apply(anomaly(body, field, *self._centres, self.lattice.true_north))[self.known]

    def power_gain(self, k: Wavenumbers) -> Array:
        """The share of each wave's power that the filter passes."""
        with np.errstate(over="ignore", invalid="ignore"):
            gain = 1.0 if self._applied is None else np.abs(self._applied.response(k)) ** 2
        return np.broadcast_to(np.nan_to_num(gain, posinf=0), k.radial.shape)

    def less_background(self, values: Array) -> Array:
        return values - (values @ self.background.T) @ self.background

    def background_at(self, values: Array, east: Array, north: Array) -> Array:
        """The polynomial that best fits these values, at other points."""
        coefficients = (self.background @ values) @ self._polynomials if len(self.background) else ()
        return sum((c * term for c, term in zip(coefficients, self._terms(east, north))), np.zeros(np.shape(east)))

    def _terms(self, east: Array, north: Array) -> list[Array]:
        u, v = ((axis - middle) / self._reach for axis, middle in zip((east, north), self._middle))
        return [u**i * v**j for i in range(self._degree + 1) for j in range(self._degree + 1 - i)]

    def _sums(self, values: Array) -> Array:
        for axis in (0, 1):
            values = np.add.reduceat(values, np.arange(0, values.shape[axis], self.block), axis, dtype=float)
        return values

    def _means(self, values: Array) -> Array:
        return self._sums(np.where(self._measured, values, 0))[self.known] / self._counts


class _QuickFilter:
    """Takes off the plane, continues values and slopes past the edges, fades them, filters and restores the plane."""

    def __init__(self, applied: Filter, lattice: Lattice, east: Array, north: Array) -> None:
        self._applied = applied
        self._plane_terms = np.array([np.ones(east.size), east.ravel(), north.ravel()])
        self._plane_fit = np.linalg.pinv(self._plane_terms.T, 1e-12)
        spare = [fft.next_fast_len(3 * n // 2 + 2, real=True) - n for n in east.shape]
        self._margins = [(n // 2, n - n // 2) for n in spare]
        self._inside = tuple(slice(before, before + n) for n, (before, _) in zip(east.shape, self._margins))
        ramps = [np.pad(np.ones(n), margin, "linear_ramp") for n, margin in zip(east.shape, self._margins)]
        self._fade = np.outer(*(np.sin(np.pi / 2 * ramp) ** 2 for ramp in ramps))
        with np.errstate(over="ignore", invalid="ignore"):
            self._response = applied.response(lattice.half_plane((len(ramps[0]), len(ramps[1]))))
            if not np.abs(self._response).max() < 1e30:
                raise InputError("The filter amplifies this grid beyond the range of numbers. Use a gentler filter.")

    def apply(self, values: Array) -> Array:
        coefficients = self._plane_fit @ values.ravel()
        level = values - (coefficients @ self._plane_terms).reshape(values.shape)
        padded = np.pad(level, self._margins, "reflect", reflect_type="odd") * self._fade
        result = fft.irfft2(fft.rfft2(padded) * self._response, padded.shape)[self._inside]
        plane = self._applied.on_plane(Plane(*coefficients))
        return result + ((plane.level, plane.east, plane.north) @ self._plane_terms).reshape(values.shape)


def block_size(shape: tuple[int, int], cell: float, depth: float, applied: Filter | None) -> int:
    """The largest useful blocks that still resolve the filtered anomaly of a body at this depth."""
    cells = shape[0] * shape[1]
    smallest = math.ceil(math.sqrt(cells / _MOST_BLOCKS))
    largest = min(math.ceil(math.sqrt(cells / _ENOUGH_BLOCKS)), min(shape) // _FEWEST_ACROSS)
    depth = min(depth, _BLOCKS_IN_A_DEPTH * max(largest, 1) * cell)
    largest = int(depth / cell / _BLOCKS_IN_A_DEPTH + 1e-9)
    if applied is not None:
        k = np.geomspace(np.pi / (cell * max(shape)), np.pi / cell, 400)
        with np.errstate(over="ignore", invalid="ignore"):
            gain = sum(np.abs(applied.response(Wavenumbers.along(k, azimuth))) ** 2 for azimuth in range(0, 180, 15))
            energy = np.cumsum(gain * np.exp(-2 * k * depth) * k**2)
            largest = min(largest, int(np.pi / cell / k[np.argmax(energy >= 0.95 * energy[-1])]))
    return max(smallest, largest)
