"""The least-squares shaping filter: the f of a given length that minimises sum((f * input - wanted)^2)."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg, signal

from ...base.errors import InputError, require_between
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import Floats

# Judgements: within these, the matrix takes 40 MB and its factorisation seconds.
LONGEST_FILTER = 1000
_LARGEST_MATRIX = 5_000_000
# Levinson's normal equations square the condition number, so at this one they keep four digits of sixteen.
LEVINSON_LIMIT = 1e6
# QR loses as many digits as the condition number has, so at this one it keeps three.
QR_LIMIT = 1e13
# Singular values below this share of the largest are rounding error in double precision.
_SVD_CUTOFF = 1e-15


class Solver(Enum):
    LEVINSON = "Levinson"
    QR = "QR"
    SVD = "SVD"


class Convolution:
    """Full convolution with one series, factorised once for any number of wanted outputs.

    `damping` adds that fraction to the zero lag of the autocorrelation. With no `solver`, the first sound one is used.
    """

    def __init__(self, series: Floats, length: int, solver: Solver | None = None, damping: float = 0.0) -> None:
        require_between("The filter's length", length, 1, LONGEST_FILTER)
        if (len(series) + length) * length > _LARGEST_MATRIX:
            raise InputError(
                f"{len(series):,} inputs are too many for {length} coefficients: the limit on their product is about "
                f"{_LARGEST_MATRIX:,}. Shorten the series or the filter."
            )
        if not series.any():
            raise InputError("The input series is zero throughout, so no filter can shape it.")
        self.matrix = linalg.convolution_matrix(series, length)
        self._damping = damping * float(series @ series)
        damped = np.vstack([self.matrix, np.sqrt(self._damping) * np.eye(length)]) if damping else self.matrix
        orthogonal, self._triangle = linalg.qr(damped, mode="economic")
        self._orthogonal = orthogonal[: len(self.matrix)]
        singular = linalg.svdvals(self._triangle)
        self.condition = float(singular[0] / max(singular[-1], 1e-30 * singular[0]))
        sound = Solver.LEVINSON if self.condition <= LEVINSON_LIMIT else Solver.QR
        self.solver = solver or (sound if self.condition <= QR_LIMIT else Solver.SVD)

    @cached_property
    def _singular(self) -> tuple[Floats, Floats, Floats]:
        try:
            left, values, right = linalg.svd(self._triangle)
        except linalg.LinAlgError:
            # The quick driver now and then fails to converge on a matrix this near to singular.
            left, values, right = linalg.svd(self._triangle, lapack_driver="gesvd")
        kept = values > _SVD_CUTOFF * values[0]
        return left[:, kept], values[kept], right[kept]

    def solve(self, wanted: Floats) -> Floats:
        """A column of coefficients for each column of wanted output."""
        try:
            if self.solver is Solver.LEVINSON:
                autocorrelation = self.matrix.T @ self.matrix[:, 0]
                autocorrelation[0] += self._damping
                return linalg.solve_toeplitz(autocorrelation, self.matrix.T @ wanted)
            projected = self._orthogonal.T @ wanted
            if self.solver is Solver.QR:
                return linalg.solve_triangular(self._triangle, projected)
        except linalg.LinAlgError as error:
            raise InputError(f"{self.solver.value} breaks down on this problem. Let the solver be chosen.") from error
        left, values, right = self._singular
        return right.T @ (left.T @ projected / values[:, None])


@dataclass(frozen=True)
class Shaping:
    """A designed filter and how well it does. `positions` are the lags or abscissae of `wanted` and `actual`."""

    coefficients: Floats
    positions: Floats
    wanted: Floats
    actual: Floats
    solver: Solver
    condition: float

    @property
    def lags(self) -> Floats:
        """Of the coefficients, for a filter between two series."""
        return int(self.positions[0]) + np.arange(len(self.coefficients))

    @property
    def errors(self) -> Floats:
        return self.actual - self.wanted

    @property
    def rms_error(self) -> float:
        return float(linalg.norm(self.errors) / np.sqrt(len(self.errors)))

    @property
    def largest_error(self) -> float:
        return float(np.abs(self.errors).max())

    @property
    def is_sound(self) -> bool:
        return self.condition <= {Solver.LEVINSON: LEVINSON_LIMIT, Solver.QR: QR_LIMIT}.get(self.solver, np.inf)


def design_shaping(
    series: ArrayLike,
    wanted: ArrayLike,
    length: int,
    *,
    lead: int | None = 0,
    damping: float = 0.0,
    solver: Solver | None = None,
    monitor: Monitor = SILENT,
) -> Shaping:
    """The filter that best turns one series into another. Both start together, and are zero beyond their ends.

    `lead` coefficients look ahead, so the first has the lag -lead. None finds the lead with the least error.
    """
    series, wanted = np.asarray(series, dtype=float), np.asarray(wanted, dtype=float)
    if not (series.size and wanted.size and (np.abs(np.r_[series, wanted]) < 1e100).all()):
        raise InputError("The input and the wanted output must each be a series of numbers smaller than 1e100.")
    if 0 < np.abs(series).max() < 1e-100:
        raise InputError("The input series is smaller than 1e-100 throughout. Scale it up.")
    convolution = Convolution(series, length, solver, damping)
    rows = len(convolution.matrix)
    if lead is not None:
        require_between("The number of coefficients that look ahead", lead, 0, rows - 1)
    leads = list(range(length)) if lead is None else [lead]
    monitor.advance(0.5)
    delayed = np.stack([np.pad(wanted[:rows], (shift, rows))[:rows] for shift in leads], axis=1)
    coefficients = convolution.solve(delayed)
    fitted = convolution.matrix @ coefficients
    # What falls beyond the filter's reach is error too, so rank by the energy explained.
    explained = (fitted * (2 * delayed - fitted)).sum(axis=0)
    best = int(np.argmax(explained >= explained.max() - 1e-12 * abs(explained.max())))
    count = max(rows, len(wanted) + leads[best])
    return Shaping(
        coefficients[:, best],
        np.arange(count, dtype=float) - leads[best],
        np.pad(wanted, (leads[best], count))[:count],
        np.pad(fitted[:, best], (0, count - rows)),
        convolution.solver,
        convolution.condition,
    )


def apply_shaping(series: Floats, coefficients: Floats, first_lag: int) -> Floats:
    """out[i] = sum(f[j] series[i - first_lag - j]), with zeros beyond the series' ends."""
    full = signal.convolve(series, coefficients, method="direct")
    index = np.arange(len(series)) - first_lag
    return np.where((index >= 0) & (index < len(full)), full[np.clip(index, 0, len(full) - 1)], 0.0)
