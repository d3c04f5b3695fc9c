"""The covariance of a field whose sources lie in layers, and of the errors in its readings. Lengths are in spacings.

A layer at depth z has the power spectrum exp(-2 z k). Between two places r apart, at heights h1 and h2, that gives

    C = variance (2 z)^2 Z / (Z^2 + r^2)^(3/2),   Z = 2 z + h1 + h2

which is harmonic in each place, so that to predict at another height is to continue the field.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import DTypeLike

from ...base.lattice import Array
from .sites import Places, Sites

# A judgement: a layer is pushed down under a place that would otherwise come nearer to it than this share of its depth.
LEAST_CLEARANCE = 0.5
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
        kept = slice(*self.depths.searchsorted((shallowest, deepest), "right"))
        return SourceLayers(self.depths[kept], self.variances[kept], self.tie_drift, self.noise)

    def covariance(self, first: Places, second: Places, dtype: DTypeLike = float) -> Array:
        """The field's, summed over the layers. Heights count from the readings' mean."""
        return self.covariance_at(squared_distances(first.xy, second.xy, dtype), first, second)

    def covariance_at(self, squared: Array, first: Places, second: Places) -> Array:
        """The same from r^2, and in its precision."""
        if not len(self.depths):
            return np.zeros_like(squared)
        total, term = np.empty_like(squared), np.empty_like(squared)
        for number, (depth, variance) in enumerate(zip(self.depths.tolist(), self.variances.tolist())):
            apart = separation(depth, first, second, squared.dtype)
            layer_covariance(squared, apart, depth, variance, term if number else total)
            if number:
                total += term
        return total

    def variance_at(self, places: Places) -> Array:
        """C at r = 0, which is the sum of variance (z / (z + h))^2."""
        if places.height is None:
            return np.full(len(places), self.variances.sum())
        depths = self.depths[:, None]
        return self.variances @ np.square(depths / _clearance(depths, places.height))

    def components(self, sites: Sites) -> Array:
        """The covariance among the sites for a unit of each of the `parameters` but the noise."""
        return self.components_at(squared_distances(sites.xy, sites.xy), sites.places, tie_drift_correlation(sites))

    def components_at(self, squared: Array, places: Places, tie_correlation: Array) -> Array:
        """The same from r^2 and the `tie_drift_correlation`."""
        components = np.empty((len(self.depths) + 1, *squared.shape))
        for depth, component in zip(self.depths.tolist(), components):
            layer_covariance(squared, separation(depth, places, places), depth, 1.0, component)
        components[-1] = tie_correlation
        return components


def squared_distances(first: Array, second: Array, dtype: DTypeLike = float) -> Array:
    """|a - b|^2 = |a|^2 + |b|^2 - 2 a.b for every pair, as one product of matrices.

    It is rounded as |a|^2 and |b|^2 are, so single precision serves only near the origin.
    """
    left, right = np.empty((4, len(first)), dtype), np.empty((4, len(second)), dtype)
    left[:2], right[:2] = first.T, second.T
    left[2], left[3] = left[0] * left[0] + left[1] * left[1], 1
    right[2], right[3] = 1, right[0] * right[0] + right[1] * right[1]
    right[:2] *= -2
    return left.T @ right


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
    correlation, ties = np.zeros((len(sites), len(sites))), sites.is_tie.nonzero()[0]
    if sites.line is not None and len(ties):
        places, line = sites.xy[ties] @ np.array([1, 1j]), sites.line[ties]
        distances = np.abs(places[:, None] - places)
        correlation[ties[:, None], ties] = (line[:, None] == line) * np.exp(-distances / _TIE_DRIFT_LENGTH)
    return correlation


def _clearance(depth: float | Array, height: Array) -> Array:
    return np.maximum(depth + height, LEAST_CLEARANCE * depth)
