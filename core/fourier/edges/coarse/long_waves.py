"""The wavelengths that are too long for a tapered spectrum to show, and the trend."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import logsumexp, softmax

from ....base.lattice import Array
from ...trend import Plane
from ..covariance import Covariance
from ..direction import half_plane
from ..pyramid import Level
from .system import CellSample, KrigingSystem, spreading_rank, well_covered

# Enough cells to weigh a few cycles across the survey. Twice as many did no better on windows of real surveys.
_POINTS = 200
# A judgement: four cells for each term of a plane, below which a likelihood tells nothing.
FEWEST_POINTS = 12
# The depths of trial sources, as shares of the survey's size. Chosen on windows of six surveys.
_DEPTHS = (1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2)
# Their trial variances, as multiples of the fitted spectrum's. Chosen on the same windows.
_VARIANCES = (0.1, 0.5, 2.5, 12.5)
# Real fields are not Gaussian, so their likelihood is too sure of itself. Halving its logarithm did better on surveys.
_TEMPERING = 0.5
# A plane that fits by chance does harm, because it is continued for ever. These log odds were set on prisms.
_ODDS_AGAINST_TREND = 5.0
# Values of `relative_slope`, and the share of the fitted slope that is continued at each. Geological trends die away:
# on 158 windows of six surveys, about a quarter was best where the slope rivalled the local gradients, and none where
# it did not. Only a plain ramp is kept whole.
_SHARE_BY_STEEPNESS = (0.25, 0.5, 1.1, 2.0), (0.0, 0.25, 0.25, 1.0)
# The same by the log evidence for a plane over a constant, from the same windows. The larger share is used.
_SHARE_BY_EVIDENCE = (4.0, 12.0, 20.0), (0.0, 0.45, 1.0)
# A judgement: gradients across this part of the survey are those of its anomalies, and not of its noise.
_GRADIENT_LAGS_ACROSS = 16


def with_long_waves(fitted: Covariance, values: Array, level: Level, steepness: float) -> tuple[Covariance, float]:
    """The covariance with deep sources added, and the share of the fitted slope to continue.

        power = fitted + sum(p_j v_j exp(-2 z_j k))

    Each trial j has a depth z (m) and a variance v. Its probability p is in proportion to its tempered evidence, with
    or without a plane, and the fit alone is one of the trials. `steepness` is what `relative_slope` gives.
    """
    cells = np.nonzero(well_covered(level))
    if len(cells[0]) < FEWEST_POINTS:
        return fitted, 0.0
    sample = CellSample(values, level, cells, spreading_rank(*cells), _POINTS)
    radial = half_plane(level.lattice, fitted.shape).radial
    size = max(reach * spacing for reach, spacing in zip(sample.reach, level.lattice.spacing))
    sources = [Covariance.from_power(np.exp(-2 * depth * size * radial), fitted.shape) for depth in _DEPTHS]
    scales = np.outer([fitted.variance / source.variance for source in sources], _VARIANCES)
    flat, tilted = _log_evidences(sample, fitted, sources, scales)
    probabilities = softmax(_TEMPERING * np.logaddexp(flat, tilted - _ODDS_AGAINST_TREND))
    mean_scales = np.sum(probabilities[1:].reshape(scales.shape) * scales, axis=1)
    power = fitted.power + sum(scale * source.power for scale, source in zip(mean_scales, sources))
    by_steepness = np.interp(steepness, *_SHARE_BY_STEEPNESS)
    by_evidence = np.interp(logsumexp(tilted) - logsumexp(flat), *_SHARE_BY_EVIDENCE)
    return Covariance.from_power(power, fitted.shape), float(max(by_steepness, by_evidence))


def _log_evidences(sample: CellSample, fitted: Covariance, sources: list[Covariance], scales: Array) -> Array:
    """Two rows, about a constant and about a plane: for the fit alone, and then with each source at each scale."""
    base = sample.matrix(fitted)
    matrix = base.copy()
    evidences = [KrigingSystem(matrix, sample).log_evidence()]
    for source, own_scales in zip(sources, scales):
        added = sample.matrix(source, with_errors=False)
        for scale in own_scales:
            np.multiply(added, scale, out=matrix)
            matrix += base
            evidences.append(KrigingSystem(matrix, sample).log_evidence())
    return np.transpose(evidences)


def relative_slope(plane: Plane, detrended: Array, level: Level) -> float:
    """A plane's slope over the rms gradient of the rest of the field."""
    mean_square = 0.0
    for values, spacing in zip((detrended, detrended.T), level.lattice.spacing):
        lag = max(len(values) // _GRADIENT_LAGS_ACROSS, 1)
        gradients = (values[lag:] - values[:-lag]) / (lag * spacing)
        mean_square += np.nansum(gradients**2) / max(np.count_nonzero(np.isfinite(gradients)), 1)
    return math.hypot(plane.east, plane.north) / (math.sqrt(mean_square) or math.inf)


def best_evidence(system: KrigingSystem) -> float:
    """The log evidence about a constant or about a plane, whichever is the likelier."""
    flat, tilted = system.log_evidence()
    return max(flat, tilted - _ODDS_AGAINST_TREND)
