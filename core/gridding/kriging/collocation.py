"""Predicts the field at any places: by least-squares collocation in each tile, blended where tiles overlap."""

from __future__ import annotations

from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy.linalg import get_blas_funcs

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...runtime.threads import in_parallel
from .covariance import SourceLayers
from .far_field import far_field
from .likelihood import cholesky, solve_with_base_level, whitened
from .local import LocalModel
from .sites import Places, Sites
from .spline import Spline, blended
from .strikes import likely_strikes
from .tiles import Effort, Tile, Tiling

# A judgement: the matrices between so many targets and a tile's sites stay in the processor's cache.
_TARGETS_AT_ONCE = 1000
# Much of a tile's work holds the GIL, so a second thread saves only a part of the time, and more would queue.
_THREADS = 2
_TILES_AT_ONCE = 48
# Single precision rounds a covariance to 6e-8 of the deep layers' variance. Where that is at most this many times a
# site's noise variance, the rounding is under a hundredth of the noise variance.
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
    first taken out, and put back at the end.
    """
    values, restored = sites.values, np.zeros(len(targets))
    if continued:
        values, restored = far_field(sites, layers, targets, monitor.part(0, 0.25))
        monitor = monitor.part(0.25, 1)

    def in_tile(tile: Tile) -> Array:
        own, origin = tile.centred(sites)
        model = LocalModel.fitted(own, tile.radius, layers, effort)
        solution = _TileSolution(model, values[tile.sites], effort, is_residual=continued)
        places = targets.take(tile.targets).seen_from(origin)
        parts = [slice(start, start + _TARGETS_AT_ONCE) for start in range(0, len(places), _TARGETS_AT_ONCE)]
        mean, variance = np.concatenate([solution.at(places.take(part)) for part in parts], axis=1)
        return np.array([mean, variance, np.full(len(places), model.deep.noise)])

    sums, weights = np.zeros((3, len(targets))), np.zeros(len(targets))
    tiles = Tiling(sites.xy, effort).over(targets.xy, monitor)
    while batch := list(islice(tiles, _TILES_AT_ONCE)):
        for tile, found in zip(batch, in_parallel(in_tile, batch, most_threads=_THREADS)):
            sums[:, tile.targets] += tile.weights * found
            weights[tile.targets] += tile.weights
    mean, variance, noise = sums / np.where(weights > 0, weights, np.nan)
    return Prediction(mean + restored, variance, noise)


class _TileSolution:
    """Collocation under each likely strike. With c the covariances between a place and the sites, and b the base level:

        mean = b + c' K^-1 (v - b)
        variance = C(p, p) - c' K^-1 c + (1 - 1' K^-1 c)^2 / 1' K^-1 1

    The means are averaged by their strikes' probabilities. The variance is the likeliest strike's, times its variance
    factor, plus the scatter of the means. What the far field leaves has no base level, and gets no spline.
    """

    def __init__(self, model: LocalModel, values: Array, effort: Effort, *, is_residual: bool) -> None:
        self._model, self._likely = model, likely_strikes(model, effort)
        roots = [cholesky(matrix) for matrix in model.among_sites([each.strike for each in self._likely])]
        self._solutions = [solve_with_base_level(root, values, free=not is_residual) for root in roots]
        self._spline = None if is_residual else Spline.of(model, values)
        fits_single = model.deep.variances.sum() < _SINGLE_RANGE * model.deep.noise / model.sites.count.max()
        self._dtype = np.dtype(np.float32 if fits_single else float)
        self._root = roots[0].astype(self._dtype)
        self._white_ones = whitened(roots[0], np.ones(len(values))).astype(self._dtype)

    def at(self, places: Places) -> Array:
        """The mean and the variance, as two rows."""
        model, strength = self._model, self._model.strength(places.xy)
        deep = model.deep.covariance(places, model.sites.places, self._dtype)
        covariances = [deep + model.shallow_to_sites(places, strength, each.strike) for each in self._likely]
        pairs = zip(covariances, self._solutions)
        means = np.array(
            [(matrix @ weights.astype(self._dtype)).astype(float) + base for matrix, (weights, base) in pairs]
        )
        probabilities = np.array([each.probability for each in self._likely])
        mean = probabilities @ means
        variance = self._variance(places, strength, covariances[0]) + probabilities @ np.square(means - mean)
        if self._spline is not None:
            mean = blended(mean, variance, self._spline.at(places.xy))
        return np.array([mean, variance])

    def _variance(self, places: Places, strength: Array, covariance: Array) -> Array:
        best, ones = self._likely[0], self._white_ones
        white = get_blas_funcs("trsm", [self._root])(1.0, self._root, covariance.T, lower=True, overwrite_b=True)
        unexplained = self._model.variance_at(places, strength, best.strike) - np.einsum("ij,ij->j", white, white)
        return best.variance_factor * (np.maximum(unexplained, 0) + np.square(1 - ones @ white) / (ones @ ones))
