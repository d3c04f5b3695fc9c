"""A grid made whole and periodic, ready for an FFT."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import DTypeLike
from scipy import sparse

from ...base.grid import Grid
from ...base.lattice import Array
from ..trend import Plane

# Coarse cells kept round a far field's window: a cubic spline reaches two nodes each way.
FRINGE = 2


@dataclass(frozen=True, eq=False)
class Extended:
    """A grid less its trend, with no gaps, inside an array that wraps round. `window` is where the grid lies."""

    grid: Grid
    values: Array
    window: tuple[slice, slice]
    trend: Plane
    far_fields: tuple[FarField, ...] = ()


@dataclass(frozen=True, eq=False)
class FarField:
    """A large grid gets only a narrow margin. What lies beyond is smooth, so it is filtered on coarse cells.

    `wide` is a coarse copy of the grid with the full extension, and `narrow` the same with the narrow margin.
    The difference between their results is what the narrow margin gets wrong.
    """

    wide: Extended
    narrow: Extended
    stride: int

    def interpolation(self, cells: int, dtype: DTypeLike = float) -> sparse.csr_matrix:
        """The matrix that takes values along one axis of the coarse window to the grid's own cells.

        Its rows are cubic B-splines.
        """
        place = (np.arange(cells) + 0.5) / self.stride - 0.5 + FRINGE
        node = np.floor(place).astype(int)
        t = place - node
        weights = np.stack([(1 - t) ** 3, 4 - 6 * t**2 + 3 * t**3, 1 + 3 * (t + t**2 - t**3), t**3], axis=1) / 6
        entries = (
            weights.astype(dtype).ravel(),
            (node[:, None] + np.arange(-1, 3)).ravel(),
            np.arange(0, 4 * cells + 1, 4),
        )
        return sparse.csr_matrix(entries, shape=(cells, -(-cells // self.stride) + 2 * FRINGE))
