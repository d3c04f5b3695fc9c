"""The wavelengths that are too long for a tapered spectrum to show, and the trend."""

from __future__ import annotations

import numpy as np
from scipy.special import logsumexp

from ...grid import Array
from ..covariance import Covariance
from ..direction import waves
from ..pyramid import Level
from .system import CellSample, KrigingSystem, scatter, well_covered

# Enough cells to weigh a few cycles across the survey. Twice as many did no better on windows of real surveys.
_POINTS = 200
FEWEST_POINTS = 12
# Trial deep sources: depths as shares of the grid's size, and variances as multiples of the fitted spectrum's.
_DEPTHS = (1 / 16, 1 / 8, 1 / 4, 1 / 2)
_VARIANCES = (1 / 16, 1 / 4, 1, 4, 16)
# A plane that fits by chance does harm, because it is continued for ever. These log odds were set on prisms.
_ODDS_AGAINST_TREND = 5.0
# The share of the best slope that is continued, against the log evidence for a plane. On windows of real surveys half
# of the slope nearly always beat all or none of it: geological trends die away. Only a plain ramp is kept whole.
_TREND_EVIDENCE = (0.0, 1.5, 11.0, 19.0)
_TREND_SHARE = (0.0, 0.3, 0.5, 1.0)


def with_long_waves(fitted: Covariance, values: Array, level: Level) -> tuple[Covariance, float]:
    """The covariance with deep sources added, and the share of the fitted slope to continue.

    Each trial source is weighted by the restricted likelihood of a sample of cells, with and without a plane.
    """
    cells = np.nonzero(well_covered(level))
    if len(cells[0]) < FEWEST_POINTS:
        return fitted, 0.0
    sample = CellSample(values, level, cells, scatter(*cells), _POINTS)
    base = sample.matrix(fitted)
    radial = waves(level.lattice, fitted.shape).radial
    size = max(reach * spacing for reach, spacing in zip(sample.reach, level.lattice.spacing))
    sources = [Covariance.from_power(np.exp(-2 * depth * size * radial), fitted.shape) for depth in _DEPTHS]
    scales = np.outer([fitted.variance / source.variance for source in sources], _VARIANCES)
    evidence = [KrigingSystem(base.copy(), sample).log_evidence()]
    for source, trials in zip(sources, scales):
        matrix = source.between(sample)
        evidence += [KrigingSystem(base + scale * matrix, sample).log_evidence() for scale in trials]
    flat, tilted = np.transpose(evidence)
    either = np.logaddexp(flat, tilted - _ODDS_AGAINST_TREND)
    chances = np.exp(either - logsumexp(either))[1:].reshape(scales.shape)
    power = fitted.power + sum(scale * source.power for scale, source in zip((chances * scales).sum(axis=1), sources))
    share = np.interp(logsumexp(tilted) - logsumexp(flat), _TREND_EVIDENCE, _TREND_SHARE)
    return Covariance.from_power(power, fitted.shape), float(share)


def best_evidence(system: KrigingSystem) -> float:
    flat, tilted = system.log_evidence()
    return max(flat, tilted - _ODDS_AGAINST_TREND)
