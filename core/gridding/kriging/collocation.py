"""Predicts the field at any places: by least-squares collocation in each tile, blended where tiles overlap."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import get_blas_funcs

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .covariance import SourceLayers
from .far_field import far_field
from .likelihood import cholesky, solve_with_base_level, whitened
from .local import LocalModel
from .sites import Places, Sites
from .strikes import likely_strikes, variance_factor
from .tiles import Effort, Tile, Tiling

# A judgement: the matrices between so many targets and a tile's sites stay in the processor's cache.
_TARGETS_AT_ONCE = 1000
# Lines are flown across the strike, and anomalies carry from line to line farther than the lines alone can show. So
# distances across them count as this share. Chosen on withheld lines in 24 squares of the Osborne survey.
_SQUEEZE = 0.65
# Single precision rounds a covariance to 6e-8 of the deep layers' variance. Where that is at most this many times the
# least variance of a site about its prediction from others, the rounding is under a hundredth of that.
_SINGLE_RANGE = 1e5


class Prediction(NamedTuple):
    """The field, the variance of its error, and the variance of the noise in a reading made there."""

    values: Array
    variance: Array
    noise: Array


def predict(
    sites: Sites,
    layers: SourceLayers,
    targets: Places,
    effort: Effort,
    *,
    continued: bool = False,
    monitor: Monitor = SILENT,
) -> Prediction:
    """The mean of the tiles' predictions, by their weights. Targets that no tile of a sample bears on are NaN.

    For targets that are `continued` to other heights than the sites', the long wavelengths of the whole survey are
    first taken out, and put back at the end. Otherwise the field need not be harmonic, and lines are drawn together.
    """
    values, restored = sites.values, np.zeros(len(targets))
    if continued:
        values, restored = far_field(sites, layers, targets, monitor.part(0, 0.25))
        monitor = monitor.part(0.25, 1)
    elif sites.heading is not None:
        squeeze = _squeeze_across(sites.heading)
        sites, targets = replace(sites, places=sites.places.mapped(squeeze)), targets.mapped(squeeze)

    def in_tile(tile: Tile) -> Array:
        own, origin = tile.centred(sites)
        places = targets.take(tile.targets).seen_from(origin)
        model = LocalModel.fitted(own, tile.radius, layers, effort)
        solution = _TileSolution(model, values[tile.sites], effort, is_residual=continued)
        parts = [slice(start, start + _TARGETS_AT_ONCE) for start in range(0, len(places), _TARGETS_AT_ONCE)]
        mean, variance = np.concatenate([solution.at(places.take(part)) for part in parts], axis=1)
        return np.array([mean, variance, np.full(len(places), model.deep.noise)])

    sums, weights = np.zeros((3, len(targets))), np.zeros(len(targets))
    for tile in Tiling(sites.xy, effort).over(targets.xy, monitor):
        sums[:, tile.targets] += tile.weights * in_tile(tile)
        weights[tile.targets] += tile.weights
    mean, variance, noise = sums / np.where(weights > 0, weights, np.nan)
    return Prediction(mean + restored, variance, noise)


def _squeeze_across(headings: Array) -> Array:
    """The matrix that brings lines closer together, as far as they run one way. Distances along them are kept."""
    usual = complex(headings.sum()) / len(headings)
    angle = cmath.phase(usual) / 2
    across = np.array([-math.sin(angle), math.cos(angle)])
    return np.eye(2) - (1 - _SQUEEZE ** abs(usual)) * across[:, None] * across


class _TileSolution:
    """Collocation under each likely strike. With c the covariances between a place and the sites, and b the base level:

        mean = b + c' K^-1 (v - b)
        variance = C(p, p) - c' K^-1 c + (1 - 1' K^-1 c)^2 / 1' K^-1 1

    The means are averaged by their strikes' probabilities. The variance is the likeliest strike's, times its variance
    factor, plus the scatter of the means. What the far field leaves has no base level.
    """

    def __init__(self, model: LocalModel, values: Array, effort: Effort, *, is_residual: bool) -> None:
        self._model, self._likely = model, likely_strikes(model, effort)
        roots = [cholesky(matrix) for matrix in model.among_sites([each.strike for each in self._likely])]
        self._solutions = [solve_with_base_level(root, values, free=not is_residual) for root in roots]
        self._variance_factor = variance_factor(model, roots[0], values - self._solutions[0][1])
        fits_single = model.deep.variances.sum() < _SINGLE_RANGE * roots[0].diagonal().min() ** 2
        self._dtype = np.dtype(np.float32 if fits_single else float)
        self._root = roots[0].astype(self._dtype, copy=False)
        self._white_ones = whitened(roots[0], np.ones(len(values))).astype(self._dtype)

    def at(self, places: Places) -> Array:
        """The mean and the variance, as two rows."""
        model, strength = self._model, self._model.strength(places.xy)
        deep = model.deep.covariance(places, model.sites.places, self._dtype)
        shallow = [model.shallow_to_sites(places, each.strike) for each in self._likely]
        means = np.empty((len(shallow), len(places)))
        for row, matrix, (weights, base_level) in zip(means, shallow, self._solutions):
            row[:] = deep @ weights.astype(self._dtype)
            row += strength * (matrix @ (model.site_strength * weights).astype(np.float32))
            row += base_level
        probabilities = np.array([each.probability for each in self._likely])
        mean = probabilities @ means
        if not model.is_quiet:
            shallow[0] *= strength[:, None]
            shallow[0] *= model.site_strength
        deep += shallow[0]
        variance = self._variance(places, strength, deep) + probabilities @ np.square(means - mean)
        return np.array([mean, variance])

    def _variance(self, places: Places, strength: Array, covariance: Array) -> Array:
        ones, prior = self._white_ones, self._model.variance_at(places, strength, self._likely[0].strike)
        white = get_blas_funcs("trsm", [self._root])(1.0, self._root, covariance.T, lower=True, overwrite_b=True)
        unexplained = np.maximum(prior - np.einsum("ij,ij->j", white, white), 0)
        return self._variance_factor * (unexplained + np.square(1 - ones @ white) / (ones @ ones))
