"""Lambda for two point poles, and the design charts of Wang Zongqi and Wu Hong."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.spectra.model import SourceSpectrum
from .tradeoff import Criterion, TradeOff, Waves


@dataclass(frozen=True)
class PoleModel:
    """sqrt(S) = a exp(-h1 k) and sqrt(N) = b exp(-h2 k)."""

    a: float
    b: float
    h1: float
    h2: float

    def tradeoff(self, waves: Waves) -> TradeOff:
        return TradeOff(
            OptimalFilter(SourceSpectrum.pole(self.a, self.h1), SourceSpectrum.pole(self.b, self.h2)), waves
        )

    def solve(self, waves: Waves, noise_ratio: float) -> tuple[float, float, float]:
        """The root lambda of F = sum(N (L^2 - r)), and the noise ratio and the distortion that it gives."""
        tradeoff = self.tradeoff(waves)
        log_lambda = tradeoff.solve(Criterion.NOISE_RATIO, noise_ratio)
        if abs(log_lambda) > 700:
            raise InputError(f"Lambda is exp({log_lambda:.5g}), beyond the range of numbers. Check the depths' units.")
        return (math.exp(log_lambda), *tradeoff.ratios(log_lambda))

    def noise_ratio_curve(self, waves: Waves, points: int = 80) -> tuple[Array, Array]:
        """log lambda, and the noise ratio r that it gives, as r falls from 0.99 to 0.01."""
        tradeoff = self.tradeoff(waves)
        lowest, highest = (tradeoff.solve(Criterion.NOISE_RATIO, r) for r in (0.99, 0.01))
        log_lambdas = np.linspace(lowest, highest, points)
        return log_lambdas, np.exp([tradeoff.log_noise_ratio(value) for value in log_lambdas.tolist()])

    def log_amplitude_ratio(self, log_lambda: Array) -> Array:
        """The log of the a / b at which the Wiener filter acts as this model does with each lambda."""
        return math.log(self.a / self.b) - log_lambda / 2
