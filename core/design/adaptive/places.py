"""Coarse maps over a grid, and how values pass between maps whose cells differ."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.lattice import Array
from ...fourier.edges import Extended


@dataclass(frozen=True, eq=False)
class CoarsePlaces:
    """The rows and the columns of the grid at which a map has its values. They may be fractional."""

    rows: Array
    columns: Array

    @classmethod
    def over(cls, shape: tuple[int, ...], steps: tuple[float, ...]) -> CoarsePlaces:
        """The middles of equal blocks that cover a grid, each at most `steps` cells high and wide."""
        counts = [math.ceil(cells / step) for cells, step in zip(shape, steps)]
        rows, columns = ((np.arange(n) + 0.5) * cells / n - 0.5 for n, cells in zip(counts, shape))
        return cls(rows, columns)

    @classmethod
    def around(cls, extended: Extended, shape: tuple[int, int]) -> CoarsePlaces:
        """Those of a coarse field that spans the extended array. Each is counted from the nearer side of the grid."""
        axes = []
        for count, period, part in zip(shape, extended.values.shape, extended.window):
            margin = (period - (part.stop - part.start) + 1) / 2
            axes.append((np.arange(count) * period / count - part.start + margin) % period - margin)
        return cls(*axes)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.columns)

    def sample(self, measured: Array) -> Array:
        """Whether each place is on a measured cell."""
        rows, columns = np.rint(self.rows).astype(np.intp), np.rint(self.columns).astype(np.intp)
        found = measured.take(rows, axis=0, mode="clip").take(columns, axis=1, mode="clip")
        found[(rows < 0) | (rows >= measured.shape[0])] = False
        found[:, (columns < 0) | (columns >= measured.shape[1])] = False
        return found


class Resampling:
    """Linear interpolation from evenly spaced places to any others, held level beyond the ends."""

    def __init__(self, source: CoarsePlaces, target: CoarsePlaces) -> None:
        self.shape = target.shape
        self._down = _interpolation(source.rows, target.rows)
        self._across = _interpolation(source.columns, target.columns)

    def spread(self, values: Array) -> Array:
        """Values at the source's places, as seen at the target's."""
        return self._down @ (self._across @ values.T).T

    def gather(self, values: Array) -> Array:
        """The reverse: each value at the target's places is shared among the source's, and these are summed."""
        return np.ascontiguousarray((self._across.T @ (self._down.T @ values).T).T)


def resampled(values: Array, source: CoarsePlaces, target: CoarsePlaces) -> Array:
    """A map at other places: interpolated where they are closer together, and averaged where they are not."""
    if math.prod(target.shape) >= math.prod(source.shape):
        return Resampling(source, target).spread(values)
    coarser = Resampling(target, source)
    return coarser.gather(values) / np.maximum(coarser.gather(np.ones_like(values)), 1e-9)


def _interpolation(source: Array, target: Array) -> sparse.csr_matrix:
    """The matrix of linear interpolation along one axis."""
    place = np.interp(target, source, np.arange(len(source)))
    before = place.astype(np.intp)
    weights = np.stack([1 - (place - before), place - before], axis=1).astype(np.float32)
    neighbours = np.stack([before, np.minimum(before + 1, len(source) - 1)], axis=1)
    entries = weights.ravel(), neighbours.ravel(), np.arange(0, 2 * len(target) + 1, 2)
    return sparse.csr_matrix(entries, shape=(len(target), len(source)))
