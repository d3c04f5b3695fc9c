"""The wavelengths that are too long for a tapered spectrum to show, and the trend."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import logsumexp

from ....base.lattice import Array
from ...trend import Plane
from ..covariance import Covariance
from ..direction import waves
from ..pyramid import Level
from .system import CellSample, KrigingSystem, scatter, well_covered

# Enough cells to weigh a few cycles across the survey. Twice as many did no better on windows of real surveys.
_POINTS = 200
FEWEST_POINTS = 12
# Trial deep sources: depths as shares of the grid's size, and variances as multiples of the fitted spectrum's.
_DEPTHS = (1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2)
_VARIANCES = (0.1, 0.5, 2.5, 12.5)
# Real fields are not Gaussian, so their likelihood is too sure of itself. Halving its logarithm did better on surveys.
_TRUST = 0.5
# A plane that fits by chance does harm, because it is continued for ever. These log odds were set on prisms.
_ODDS_AGAINST_TREND = 5.0
# The share of the best slope that is continued. Geological trends die away: on 158 windows of six surveys, about a
# quarter was best where the slope rivalled the local gradients, and none where it did not. Only a plain ramp is kept
# whole. The first table goes by `steepness`, and the second by the log evidence for a plane.
_SHARE_BY_STEEPNESS = (0.25, 0.5, 1.1, 2.0), (0.0, 0.25, 0.25, 1.0)
_SHARE_BY_EVIDENCE = (4.0, 12.0, 20.0), (0.0, 0.45, 1.0)


def with_long_waves(fitted: Covariance, values: Array, level: Level, steepness: float) -> tuple[Covariance, float]:
    """The covariance with deep sources added, and the share of the fitted slope to continue.

    Each trial source is weighted by the restricted likelihood of a sample of cells, with and without a plane.
    `steepness` is what `relative_slope` gives.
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
    either = _TRUST * np.logaddexp(flat, tilted - _ODDS_AGAINST_TREND)
    chances = np.exp(either - logsumexp(either))[1:].reshape(scales.shape)
    power = fitted.power + sum(scale * source.power for scale, source in zip((chances * scales).sum(axis=1), sources))
    share = max(
        np.interp(steepness, *_SHARE_BY_STEEPNESS), np.interp(logsumexp(tilted) - logsumexp(flat), *_SHARE_BY_EVIDENCE)
    )
    return Covariance.from_power(power, fitted.shape), float(share)


def relative_slope(plane: Plane, detrended: Array, level: Level) -> float:
    """A plane's slope over the rms gradient of the rest, taken across a sixteenth of the survey."""
    squares = 0.0
    for values, spacing in zip((detrended, detrended.T), level.lattice.spacing):
        lag = max(len(values) // 16, 1)
        rises = values[lag:] - values[:-lag]
        squares += np.nansum(rises**2) / max(np.count_nonzero(np.isfinite(rises)), 1) / (lag * spacing) ** 2
    return math.hypot(plane.east, plane.north) / (math.sqrt(squares) or math.inf)


def best_evidence(system: KrigingSystem) -> float:
    flat, tilted = system.log_evidence()
    return max(flat, tilted - _ODDS_AGAINST_TREND)
