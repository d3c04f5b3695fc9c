"""Lambda for two point poles, and the design charts of Wang Zongqi and Wu Hong."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError, require_between
from ..base.lattice import Array, Lattice
from ..base.monitor import Monitor
from ..fourier.filters.optimal import OptimalFilter
from ..fourier.spectra.model import SourceSpectrum
from .tradeoff import Criterion, TradeOff, Waves

# Judgements: these two keep a run within minutes, and the third makes a smooth curve.
_LARGEST_SIDE = 10_000
_MOST_ROWS = 5000
# Enough points for a design chart's curve to look smooth.
_CHART_POINTS = 80
_HEADINGS = ("A", "B", "H1", "H2", "r", "lambda", "distortion")


class Summation(IntEnum):
    """The wavenumbers that the equation for lambda sums over."""

    WHOLE = 0
    QUADRANT = 1
    QUADRANT_WITHOUT_ZERO = 2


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


def summed_waves(shape: tuple[int, int], cell: float, summation: Summation) -> Waves:
    """The wavenumbers of a grid with these rows and columns of square cells (m)."""
    for side in shape:
        require_between("The number of rows or columns", side, 2, _LARGEST_SIDE)
    lattice = Lattice.north_up(cell)
    if summation == Summation.WHOLE:
        return Waves.of_grid(shape, lattice)
    return Waves.of_quadrant(shape, lattice, with_zero=summation == Summation.QUADRANT)


def lambda_table(
    model: PoleModel, noise_ratio: float, lists: Mapping[str, Sequence[float]], waves: Waves, monitor: Monitor
) -> dict[str, list[float]]:
    """Lambda and the distortion for each combination of the listed values, and the model's own for the rest."""
    own = {**asdict(model), "noise_ratio": noise_ratio}
    if unknown := [name for name in lists if name not in own]:
        raise InputError(f"'{unknown[0]}' cannot be tabulated. Choose from {', '.join(own)}.")
    values = [list(lists.get(name, ())) or [value] for name, value in own.items()]
    if (count := math.prod(map(len, values))) > _MOST_ROWS:
        raise InputError(f"The lists make {count} combinations, and the limit is {_MOST_ROWS}. Shorten them.")
    rows: list[tuple[float, ...]] = []
    for *poles, ratio in itertools.product(*values):
        lambda_, _, distortion = PoleModel(*poles).solve(waves, ratio)
        rows.append((*poles, ratio, lambda_, distortion))
        monitor.advance(len(rows) / count)
    return {heading: list(column) for heading, column in zip(_HEADINGS, zip(*rows))}


class ChartPoints(NamedTuple):
    """Lambdas, the noise ratio r of each, and the a / b at which the Wiener filter would keep that share."""

    log10_lambda: Array
    noise_ratio: Array
    log10_amplitude_ratio: Array


@dataclass(frozen=True, eq=False)
class LambdaSolution:
    """Lambda for two point poles, and the shares of the interference kept and of the signal lost.

    `table` has the columns A, B, H1, H2, r, lambda and distortion. `chart()` gives the design charts' curve.
    """

    lambda_: float
    noise_ratio: float
    distortion: float
    table: dict[str, list[float]]
    model: PoleModel
    waves: Waves = field(repr=False)

    def chart(self) -> tuple[ChartPoints, ChartPoints]:
        """The curve as r falls from 0.99 to 0.01, and the solution's own point on it."""
        tradeoff = self.model.tradeoff(self.waves)
        lowest, highest = (tradeoff.solve(Criterion.NOISE_RATIO, ratio) for ratio in (0.99, 0.01))

        def points(log_lambdas: Array) -> ChartPoints:
            ratios = np.exp([tradeoff.log_noise_ratio(value) for value in log_lambdas.tolist()])
            log10_lambda = log_lambdas / math.log(10)
            # L depends on lambda b^2 / a^2 alone.
            return ChartPoints(log10_lambda, ratios, math.log10(self.model.a / self.model.b) - log10_lambda / 2)

        return points(np.linspace(lowest, highest, _CHART_POINTS)), points(np.log([self.lambda_]))
