"""The equations of kriging on a sample of a level's cells."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.linalg import lapack

from ....base.lattice import Array
from ..covariance import Covariance, Points
from ..pyramid import Level


def scatter(rows: Array, columns: Array) -> Array:
    """A rank from 0 to 1 such that the cells under any threshold are evenly spread (the plastic-number sequence)."""
    return (rows * 0.7548776662466927 + columns * 0.5698402909980532) % 1


def well_covered(level: Level) -> Array:
    return level.cover > 0.75 * np.median(level.cover[level.known].astype(float))


class CellSample(Points):
    """The `count` cells of lowest rank. `columns` holds their values and the three terms of a plane."""

    def __init__(self, values: Array, level: Level, cells: tuple[Array, ...], rank: Array, count: int) -> None:
        chosen = np.argsort(rank, kind="stable")[:count]
        super().__init__(cells[0][chosen], cells[1][chosen])
        self.cover = level.cover[self.cells].astype(float)
        self.columns = np.array([values[self.cells], np.ones(len(chosen)), *level.centres(*self.cells)]).T

    def matrix(self, covariance: Covariance) -> Array:
        matrix = covariance.between(self)
        matrix.flat[:: len(self) + 1] += covariance.error_variance(self.cover)
        return matrix


class KrigingSystem:
    """A sample's `data` and plane `terms`, made uncorrelated by the Cholesky factor of `matrix`, which is used up."""

    def __init__(self, matrix: Array, sample: CellSample) -> None:
        self._factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True, clean=False)
        if failed:
            raise np.linalg.LinAlgError("The covariance is not positive definite.")
        white = lapack.dtrtrs(self._factor, sample.columns, lower=True)[0]
        self.data = white[:, 0]
        self.terms = white[:, 1:]

    @cached_property
    def plane(self) -> Array:
        """The level and two slopes that fit best."""
        return np.linalg.lstsq(self.terms, self.data, rcond=1e-12)[0]

    def level_given(self, slopes: Array) -> float:
        constant = self.terms[:, 0]
        return float(constant @ (self.data - self.terms[:, 1:] @ slopes) / (constant @ constant))

    def misfit(self, plane: Array) -> float:
        """The mean square about a plane, which is near 1 if the covariance is right."""
        rest = self.data - self.terms @ plane
        return max(float(rest @ rest) / len(rest), 1e-300)

    def weights(self, plane: Array) -> Array:
        return lapack.dtrtrs(self._factor, self.data - self.terms @ plane, lower=True, trans=1)[0]

    def log_evidence(self) -> tuple[float, float]:
        """The restricted log likelihood of a covariance of unknown scale: about a constant, and about a plane."""
        about_level = self.misfit(np.array([self.level_given(np.zeros(2)), 0, 0]))
        freedom = len(self.data) - 1
        volume = np.log(self._factor.diagonal()).sum() + np.log(np.linalg.norm(self.terms[:, 0]))
        flat = -volume - freedom / 2 * np.log(about_level)
        # The two slopes are paid for by how sharply the data pin them down.
        gain = freedom / 2 * (np.log(about_level) - np.log(self.misfit(self.plane)))
        return flat, flat + gain - np.log(max(gain, 1))
