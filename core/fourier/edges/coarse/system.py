"""The equations of universal kriging on a sample of a level's cells.

    data = F b + a random field of covariance C

The columns of F are 1, east and north (m), so b is a plane: a level and two slopes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from scipy.linalg import lapack

from ....base.lattice import Array
from ..covariance import Covariance
from ..pyramid import Level

# The real root of p^3 = p + 1, whose powers spread points over a plane as the golden ratio does along a line.
_PLASTIC_NUMBER = 1.324717957244746
# A judgement: a block with this share of the usual cover stands for its whole area.
_WELL_COVERED = 0.75
# Timed: this many rows of a matrix, with their offsets, stay in the processor's cache.
_ROWS_AT_ONCE = 48


def spreading_rank(rows: Array, columns: Array) -> Array:
    """A rank from 0 to 1 such that the cells under any threshold are evenly spread: a low-discrepancy sequence."""
    return (rows * (1 / _PLASTIC_NUMBER) + columns * (1 / _PLASTIC_NUMBER**2)) % 1


def well_covered(level: Level) -> Array:
    return level.cover > _WELL_COVERED * np.median(level.cover[level.known].astype(float))


class CellSample:
    """The `count` cells of lowest rank. `columns` holds their values and then the three columns of F."""

    def __init__(self, values: Array, level: Level, cells: tuple[Array, ...], rank: Array, count: int) -> None:
        chosen = np.argsort(rank, kind="stable")[:count]
        rows, columns = self.cells = cells[0][chosen], cells[1][chosen]
        self.reach = int(np.ptp(rows)), int(np.ptp(columns))
        self.cover = level.cover[self.cells].astype(float)
        self.columns = np.array([values[self.cells], np.ones(len(chosen)), *level.centres(rows, columns)]).T
        # The difference between two cells' places is that of their offset from the middle of a centred table.
        self._places = rows * (2 * self.reach[1] + 1) + columns

    def __len__(self) -> int:
        return len(self.cover)

    def matrix(self, covariance: Covariance, *, with_errors: bool = True) -> Array:
        """C(x_i - x_j), with the error variance of partly measured blocks. Only its upper triangle is complete."""
        table = covariance.centred(self.reach)
        matrix = np.zeros((len(self), len(self)))
        for rows, offsets in self._upper_triangle():
            matrix[rows, rows.start :] = table.take(offsets, mode="clip")
        if with_errors:
            matrix.flat[:: len(self) + 1] += covariance.error_variance(self.cover)
        return matrix

    def scaled_matrix(self, covariances: Sequence[Covariance], amplitudes: Array) -> Array:
        """As `matrix`, for sum(a_b(x_i) a_b(x_j) C_b(x_i - x_j)), with a row of `amplitudes` for each covariance."""
        tables = [covariance.centred(self.reach) for covariance in covariances]
        matrix = np.zeros((len(self), len(self)))
        for rows, offsets in self._upper_triangle():
            total = np.zeros(offsets.shape)
            for table, amplitude in zip(tables, amplitudes):
                term = table.take(offsets, mode="clip")
                term *= amplitude[rows, None]
                term *= amplitude[rows.start :]
                total += term
            matrix[rows, rows.start :] = total
        errors = [each.error_variance(self.cover) * amplitude**2 for each, amplitude in zip(covariances, amplitudes)]
        matrix.flat[:: len(self) + 1] += np.sum(errors, axis=0)
        return matrix

    def _upper_triangle(self) -> Iterator[tuple[slice, Array]]:
        """Bands of rows, each with where its entries from the diagonal onward lie in a centred table."""
        middle = self.reach[0] * (2 * self.reach[1] + 1) + self.reach[1]
        for start in range(0, len(self), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            yield rows, (middle + self._places[rows, None]) - self._places[start:]


class KrigingSystem:
    """A sample's data and F, whitened: divided by the Cholesky factor L of C = L L'. `matrix` is C, and is used up."""

    def __init__(self, matrix: Array, sample: CellSample) -> None:
        self._factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True, clean=False)
        if failed:
            raise np.linalg.LinAlgError("The covariance is not positive definite.")
        white = lapack.dtrtrs(self._factor, sample.columns, lower=True)[0]
        self._data = white[:, 0]
        self._terms = white[:, 1:]

    @cached_property
    def plane(self) -> Array:
        """The plane b that minimises (data - F b)' C^-1 (data - F b): generalised least squares."""
        return np.linalg.lstsq(self._terms, self._data, rcond=1e-12)[0]

    def level_given(self, slopes: Array) -> float:
        """The level that minimises the same, with the slopes held."""
        constant = self._terms[:, 0]
        return float(constant @ (self._data - self._terms[:, 1:] @ slopes) / (constant @ constant))

    def misfit(self, plane: Array) -> float:
        """(data - F b)' C^-1 (data - F b) / n, which is near 1 if the covariance is right."""
        rest = self._data - self._terms @ plane
        return max(float(rest @ rest) / len(rest), 1e-300)

    def weights(self, plane: Array) -> Array:
        """C^-1 (data - F b)."""
        return lapack.dtrtrs(self._factor, self._data - self._terms @ plane, lower=True, trans=1)[0]

    def log_evidence(self) -> tuple[float, float]:
        """The restricted log likelihood of C at its best overall scale: about a constant, and about a plane.

            constant: -log det(C) / 2 - log(1' C^-1 1) / 2 - (n - 1) / 2 log(misfit about the constant)
            plane:    that + g - log(max(g, 1)),  with g = (n - 1) / 2 log(that misfit / misfit about the plane)

        The last term is the Occam factor of the two slopes: the more sharply the data fix them, the more they cost.
        """
        about_level = self.misfit(np.array([self.level_given(np.zeros(2)), 0, 0]))
        freedom = len(self._data) - 1
        log_volume = np.log(self._factor.diagonal()).sum() + np.log(self._terms[:, 0] @ self._terms[:, 0]) / 2
        flat = -log_volume - freedom / 2 * np.log(about_level)
        gain = freedom / 2 * (np.log(about_level) - np.log(self.misfit(self.plane)))
        return flat, flat + gain - np.log(max(gain, 1))
