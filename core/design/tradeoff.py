"""The trade between interference kept and signal distorted, and the lambda that gives a wanted ratio.

Sums are taken in logarithms: exp(2 k depth) overflows, and a ratio can be tiny.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import partial

import numpy as np
from scipy.optimize import brentq

from ..base.errors import InputError, require_positive
from ..base.lattice import Array, Lattice
from ..base.monitor import SILENT, Monitor
from ..fourier import fft
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.spectra.measure import half_plane_weights
from ..runtime.threads import in_blocks

# Narrow enough that merging the waves of a large grid moves a ratio by well under 1e-6 of itself.
_BINS = 1 << 17
# Each block of rows gives two megabytes of sums, so they are added up after this many waves.
_WAVES_AT_ONCE = 1 << 21


class Criterion(IntEnum):
    WIENER = 0
    NOISE_RATIO = 1
    DISTORTION = 2
    GIVEN_LAMBDA = 3


@dataclass(frozen=True, eq=False)
class Waves:
    """Radial wavenumbers, and how many of a transform's waves have each."""

    wavenumber: Array
    count: Array

    @classmethod
    def of_grid(cls, shape: tuple[int, int], lattice: Lattice, monitor: Monitor = SILENT) -> Waves:
        """Every wave of the grid's transform but the zero one, which would let the base level decide."""
        per_row, per_column = 2 * np.pi * fft.fftfreq(shape[0]), 2 * np.pi * fft.rfftfreq(shape[1])
        row_count = np.ones(shape[0])
        if abs(np.dot(lattice.row_step, lattice.column_step)) < 1e-12 * lattice.cell_area:
            per_row, row_count = 2 * np.pi * fft.rfftfreq(shape[0]), half_plane_weights(shape[0])
        highest = lattice.wavenumbers(np.array([np.pi, -np.pi]), np.array([np.pi, np.pi])).radial.max()

        def sums(first: int, part: slice) -> Array:
            rows = slice(first + part.start, first + part.stop)
            radial = lattice.wavenumbers(per_row[rows, None], per_column).radial.ravel()
            count = np.outer(row_count[rows], half_plane_weights(shape[1])).ravel()
            bins = np.ceil(np.sqrt(radial / highest) * (_BINS - 2)).astype(np.intp)
            return np.array([np.bincount(bins, weights, _BINS) for weights in (count, count * radial)])

        totals, step = np.zeros((2, _BINS)), max(_WAVES_AT_ONCE // len(per_column), 32)
        for first in range(0, len(per_row), step):
            totals = sum(in_blocks(partial(sums, first), min(step, len(per_row) - first), len(per_column) // 2), totals)
            monitor.advance(min((first + step) / len(per_row), 1))
        count, total = totals[:, 1:]
        return cls(total[count > 0] / count[count > 0], count[count > 0])

    @classmethod
    def of_quadrant(cls, shape: tuple[int, int], lattice: Lattice, *, with_zero: bool) -> Waves:
        """One quadrant with equal weights, as in the method's published example."""
        per_row, per_column = (2 * np.pi * fft.rfftfreq(n) for n in shape)
        radial = lattice.wavenumbers(per_row[:, None], per_column).radial.ravel()[0 if with_zero else 1 :]
        distinct, count = np.unique(radial, return_counts=True)
        return cls(distinct, count.astype(float))


def log_sum(terms: Array) -> float:
    largest = terms.max()
    return float(largest + np.log(np.exp(np.maximum(terms - largest, -200)).sum()))


class TradeOff:
    """The ratios that a filter's spectra and operator give at any lambda."""

    def __init__(self, design: OptimalFilter, waves: Waves) -> None:
        self.design, k = design, waves.wavenumber
        self._log_signal, self._log_interference = design.signal.log_power(k), design.interference.log_power(k)
        weight = np.log(waves.count) + 2 * design.log_operator(k)
        signal, interference = weight + self._log_signal, weight + self._log_interference
        self._signal_share, self._interference_share = signal - log_sum(signal), interference - log_sum(interference)
        self.log_interference_to_signal = log_sum(interference) - log_sum(signal)

    def _log_odds(self, log_lambda: float) -> Array:
        return replace(self.design, log_lambda=log_lambda).log_odds(self._log_signal, self._log_interference)

    def log_noise_ratio(self, log_lambda: float) -> float:
        """log(sum(P^2 L^2 N) / sum(P^2 N))."""
        return log_sum(self._interference_share - 2 * np.logaddexp(0, self._log_odds(log_lambda)))

    def log_distortion(self, log_lambda: float) -> float:
        """log(sum(P^2 (1 - L)^2 S) / sum(P^2 S))."""
        return log_sum(self._signal_share - 2 * np.logaddexp(0, -self._log_odds(log_lambda)))

    def ratios(self, log_lambda: float) -> tuple[float, float]:
        """The noise ratio and the distortion."""
        return math.exp(self.log_noise_ratio(log_lambda)), math.exp(self.log_distortion(log_lambda))

    def solve(self, criterion: Criterion, value: float | None = None) -> float:
        """log lambda for a criterion. `value` is the wanted ratio (by default half of Wiener's), or lambda (1)."""
        if criterion == Criterion.WIENER:
            return 0.0
        if value is None:
            is_ratio = criterion != Criterion.GIVEN_LAMBDA
            return self.solve(criterion, max(self.ratios(0.0)[criterion - 1] / 2, 1e-300)) if is_ratio else 0.0
        if criterion == Criterion.GIVEN_LAMBDA:
            require_positive("Lambda", value)
            return math.log(value)
        if not 0 < value < 1:
            raise InputError(f"The ratio must be greater than 0 and less than 1, not {value:g}.")

        def rising(log_lambda: float) -> float:
            if criterion == Criterion.NOISE_RATIO:
                return math.log(value) - self.log_noise_ratio(log_lambda)
            return self.log_distortion(log_lambda) - math.log(value)

        direction = 1.0 if rising(0.0) < 0 else -1.0
        near, far = 0.0, 4 * direction
        while direction * rising(far) < 0:
            near, far = far, 2 * far
            if abs(far) > 1e12:
                raise InputError(f"No lambda gives a ratio as close to 1 as {value!r}. Choose a smaller one.")
        return brentq(rising, near, far, xtol=1e-12, maxiter=500)

    def curve(self, around: float, points: int = 60) -> tuple[Array, Array, Array]:
        """log lambda, the noise ratio and the distortion, from almost no filtering to almost all."""
        ends = [self.solve(criterion, 0.95) for criterion in (Criterion.NOISE_RATIO, Criterion.DISTORTION)]
        # Points crowd round the one of interest, since the ends may be hundreds of decades away.
        steps = np.linspace(
            np.arcsinh(min(*ends, around - 4) - around), np.arcsinh(max(*ends, around + 4) - around), points
        )
        log_lambdas = around + np.sinh(steps)
        noise_ratios, distortions = np.array([self.ratios(float(value)) for value in log_lambdas]).T
        return log_lambdas, noise_ratios, distortions
