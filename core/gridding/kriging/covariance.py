"""The covariance of a field whose sources lie in layers, and of the errors in its readings. Lengths are in spacings.

A layer at depth z has the power spectrum exp(-2 z k). Between two places r apart, at heights h1 and h2, that gives

    C = variance (2 z)^2 Z / (Z^2 + r^2)^(3/2),   Z = 2 z + h1 + h2

which is harmonic in each place, so that to predict at another height is to continue the field.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import DTypeLike

from ...base.lattice import Array
from .sites import Places, Sites

# A judgement: a layer is pushed down under a place that would otherwise come nearer to it than this share of its depth.
_LEAST_CLEARANCE = 0.5
# A judgement: a tie's error is correlated over this length, so that it can differ from one crossing to the next.
_TIE_DRIFT_LENGTH = 2.0


@dataclass(frozen=True, eq=False)
class SourceLayers:
    """Depths below the readings, from the shallowest, and the variance that each layer gives to the readings.

    `tie_drift` is the variance of `tie_drift_correlation`, and `noise` is that of a single reading.
    """

    depths: Array
    variances: Array
    tie_drift: float
    noise: float

    @property
    def parameters(self) -> Array:
        """Every variance: the layers', the ties' drift and then the noise."""
        return np.append(self.variances, [self.tie_drift, self.noise])

    def with_parameters(self, parameters: Array) -> SourceLayers:
        return SourceLayers(self.depths, parameters[:-2], float(parameters[-2]), float(parameters[-1]))

    def between(self, shallowest: float, deepest: float) -> SourceLayers:
        """The layers deeper than the first depth, down to and including the second."""
        kept = (self.depths > shallowest) & (self.depths <= deepest)
        return replace(self, depths=self.depths[kept], variances=self.variances[kept])

    def covariance(self, first: Places, second: Places, dtype: DTypeLike = float) -> Array:
        """The field's, summed over the layers. Heights count from the readings' mean."""
        squared = squared_distances(first.xy, second.xy).astype(dtype, copy=False)
        total, term = np.zeros_like(squared), np.empty_like(squared)
        for depth, variance in zip(self.depths.tolist(), self.variances.tolist()):
            total += layer_covariance(squared, separation(depth, first, second, dtype), depth, variance, term)
        return total

    def variance_at(self, places: Places) -> Array:
        """C at r = 0, which is the sum of variance (z / (z + h))^2."""
        if places.height is None:
            return np.full(len(places), self.variances.sum())
        depths = self.depths[:, None]
        return self.variances @ np.square(depths / _clearance(depths, places.height))

    def error_covariance(self, sites: Sites) -> Array:
        """tie_drift tie_drift_correlation + diag(noise / count)"""
        matrix = self.tie_drift * tie_drift_correlation(sites)
        matrix.flat[:: len(sites) + 1] += self.noise / sites.count
        return matrix

    def components(self, sites: Sites) -> Array:
        """The covariance among the sites for a unit of each of the `parameters` but the noise."""
        squared = squared_distances(sites.xy, sites.xy)
        components = np.empty((len(self.depths) + 1, *squared.shape))
        for depth, component in zip(self.depths.tolist(), components):
            layer_covariance(squared, separation(depth, sites.places, sites.places), depth, 1.0, component)
        components[-1] = tie_drift_correlation(sites)
        return components


def squared_distances(first: Array, second: Array) -> Array:
    """|a - b|^2 = |a|^2 + |b|^2 - 2 a.b for every pair, as one product of matrices. Leading axes are kept."""
    left, right = np.ones((*first.shape[:-1], 4)), np.ones((*second.shape[:-1], 4))
    left[..., :2], left[..., 2] = first, first[..., 0] ** 2 + first[..., 1] ** 2
    right[..., :2], right[..., 3] = -2 * second, second[..., 0] ** 2 + second[..., 1] ** 2
    return left @ right.swapaxes(-1, -2)


def separation(depth: float, first: Places, second: Places, dtype: DTypeLike = float) -> Array | float:
    """Z = 2 z + h1 + h2 for every pair of places."""
    if first.height is None or second.height is None:
        return 2 * depth
    above_first, above_second = (_clearance(depth, height).astype(dtype) for height in (first.height, second.height))
    return above_first[..., :, None] + above_second[..., None, :]


def layer_covariance(squared: Array, separation: Array | float, depth: float, variance: float, out: Array) -> Array:
    """C of one layer from r^2 and Z, written into `out`. The gridder spends much of its time here."""
    np.add(squared, separation * separation, out=out)
    out *= np.sqrt(out)
    return np.divide(variance * (2 * depth) ** 2 * separation, out, out=out)


def tie_drift_correlation(sites: Sites) -> Array:
    """exp(-r / length) between two sites on one tie, and otherwise 0.

    With this error, a tie counts only as far as it agrees with the lines that it crosses, and leaves no scar.
    """
    correlation, ties = np.zeros((len(sites), len(sites))), np.flatnonzero(sites.is_tie)
    if sites.line is not None and len(ties):
        places, line = sites.xy[ties] @ np.array([1, 1j]), sites.line[ties]
        distances = np.abs(places[:, None] - places)
        correlation[np.ix_(ties, ties)] = (line[:, None] == line) * np.exp(-distances / _TIE_DRIFT_LENGTH)
    return correlation


def _clearance(depth: float | Array, height: Array) -> Array:
    return np.maximum(depth + height, _LEAST_CLEARANCE * depth)
