"""Planes and polynomial surfaces fitted to a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from ..base.errors import InputError, require_between
from ..base.grid import Grid
from ..base.lattice import Array, Lattice
from ..base.monitor import SILENT, Monitor
from ..runtime.threads import in_blocks

# A judgement: a higher surface follows the anomalies, and swings wildly at the edges.
HIGHEST_DEGREE = 8


@dataclass(frozen=True)
class Plane:
    """A level at the grid's centre, and slopes per metre towards east and north."""

    level: float = 0.0
    east: float = 0.0
    north: float = 0.0

    def scaled(self, gain: float) -> Plane:
        return Plane(gain * self.level, gain * self.east, gain * self.north)

    def __add__(self, other: Plane) -> Plane:
        return Plane(self.level + other.level, self.east + other.east, self.north + other.north)

    def at(self, east: Array, north: Array) -> Array:
        return self.level + self.east * east + self.north * north

    def add_to(self, block: Array, rows: slice, shape: tuple[int, ...], lattice: Lattice) -> None:
        """Add the plane, in place, to a block that holds these rows of a grid."""
        # The level goes apart from the slopes, so that single precision keeps small anomalies on a large base.
        per_row, per_column = (self.east * e + self.north * n for e, n in (lattice.row_step, lattice.column_step))
        if per_row or per_column:
            block += (per_column * (np.arange(shape[1]) - (shape[1] - 1) / 2)).astype(block.dtype)
            block += (per_row * (np.arange(rows.start, rows.stop) - (shape[0] - 1) / 2)).astype(block.dtype)[:, None]
        block += self.level


def fit_plane(values: Array, east: Array, north: Array) -> Plane:
    """The least-squares plane through the finite values. It is level in a direction that they do not span."""
    known = np.isfinite(values)
    points = np.array([np.broadcast_to(array, values.shape)[known] for array in (east, north, values)], dtype=float)
    middle = points.mean(axis=1)
    offsets = points.T - middle
    slopes = np.linalg.lstsq(offsets[:, :2], offsets[:, 2], rcond=1e-9)[0]
    return Plane(float(middle[2] - slopes @ middle[:2]), float(slopes[0]), float(slopes[1]))


def polynomial_trend(grid: Grid, degree: int, *, monitor: Monitor = SILENT) -> Grid:
    """The least-squares surface of this total degree in the map coordinates, on the measured cells."""
    require_between("The degree", degree, 0, HIGHEST_DEGREE)
    known = np.isfinite(grid.values)
    terms = np.array([(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]).T
    if np.count_nonzero(known) < terms.shape[1]:
        raise InputError(f"A surface of degree {degree} needs {terms.shape[1]} measured cells. Choose a lower degree.")
    down, across = (_basis(known.any(axis=axis), degree) for axis in (1, 0))
    across_pairs = (across[:, :, None] * across[:, None, :]).reshape(len(across), -1)

    def normal_equations(rows: slice) -> tuple[Array, Array]:
        moments = (known[rows] @ across_pairs).reshape(-1, degree + 1, degree + 1)
        matrix = np.einsum("ri,rk,rjl->ijkl", down[rows], down[rows], moments)
        return matrix, down[rows].T @ np.nan_to_num(grid.values[rows].astype(float)) @ across

    parts = in_blocks(normal_equations, *grid.shape, monitor)
    matrix, right = (np.sum([part[n] for part in parts], axis=0) for n in (0, 1))
    i, j = terms
    coefficients = np.zeros((degree + 1, degree + 1))
    coefficients[i, j] = np.linalg.lstsq(matrix[i, j][:, i, j], right[i, j], rcond=1e-13)[0]
    surface = (down @ coefficients @ across.T).astype(grid.values.dtype)
    surface[~known] = np.nan
    return grid.with_values(surface)


def _basis(used: Array, degree: int) -> Array:
    """Legendre polynomials over the measured stretch of an axis, which keeps the equations well conditioned."""
    first, last = np.flatnonzero(used)[[0, -1]]
    return legendre.legvander((2 * np.arange(len(used)) - first - last) / max(last - first, 1), degree)
