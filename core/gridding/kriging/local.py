"""Adapts the survey's layers to one tile: their variances, and where in the tile the anomalies are strong.

    C(p, q) = s(p) s(q) C_shallow(S p, S q) + C_deep(p, q)

where s is the strength at a place, and S is the stretch that makes the anomalies of a strike round.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ...base.lattice import Array
from .covariance import SourceLayers, squared_distances, tie_drift_correlation
from .likelihood import add_to_diagonal, cholesky, inverse_from, slope, total_covariance, whitened
from .sites import Places, Sites
from .tiles import Effort

# Unless they say otherwise, the constants here were chosen on withheld lines of the Osborne magnetic
# survey, on the Bushveld gravity stations and on synthetic dykes and draped surveys.

# Layers down to this many spacings are shallow. To vary their strength and strike is not quite harmonic, which matters
# little for a field that dies away within the tile.
_SHALLOW_DEPTH = 1.0
# Deviations of the logarithms of a tile's variances about the survey's: for all layers together, for each layer, for
# the ties' drift and for the noise. Layers within so many octaves tend to go together.
_COMMON_SPREAD = 2.0
_OWN_SPREAD = 1.5
_DRIFT_SPREAD = 2.0
_NOISE_SPREAD = 0.3
_LINKED_OCTAVES = 2.0
# Newton's method takes at most so many steps in the logarithms, of at most this size.
_MOST_STEPS = 5
_LARGEST_STEP = 2.0
# The exponent, the width as a share of the tile's radius, and the weight of the tile's mean, in `LocalModel.strength`.
_STRENGTH_POWER = 0.7
_STRENGTH_WIDTH = 0.6
_STRENGTH_PRIOR = 0.2
# A judgement: a mean energy under this shows that the fit of a quiet tile has stopped at too strong sources.
_LOW_ENERGY = 0.5
# Among stations, anomalies are narrowed by this power of their ratio, and lengthened by the rest.
_NARROWING = 0.25
# The shallow layers are worked in single precision. This share of white noise exceeds its rounding, of 6e-8 a term.
_SINGLE_JITTER = 2e-6


class Strike(NamedTuple):
    """Anomalies that are `ratio` times longer than wide, along an angle in radians from east towards north."""

    angle: float = 0.0
    ratio: float = 1.0

    def stretch(self, line_angle: float | None) -> tuple[list[list[float]], float]:
        """The matrix S, for places as rows, that gives (f along / ratio, f across); and f, which also scales heights.

        Along lines the anomalies' width has been measured, so f keeps distances in that direction as they are. Heights
        grow with distances across the strike, which keeps the continuation of a long anomaly exact.
        """
        factor = self.ratio**_NARROWING
        if line_angle is not None:
            turn = self.angle - line_angle
            factor = 1 / math.hypot(math.cos(turn) / self.ratio, math.sin(turn))
        cos, sin = factor * math.cos(self.angle), factor * math.sin(self.angle)
        return [[cos / self.ratio, -sin], [sin / self.ratio, cos]], factor


@dataclass(frozen=True, eq=False)
class LocalModel:
    """The covariance about a tile's centre, for sites that are centred on it and run from the farthest inward.

    `energy` is that of `_short_wave_energy`, at as many of the nearest sites as the model was fitted to. A quiet tile
    has none, and its strength is the same all over.
    """

    sites: Sites
    radius: float
    shallow: SourceLayers
    deep: SourceLayers
    deep_and_errors: Array
    energy: Array | None

    @classmethod
    def fitted(cls, sites: Sites, radius: float, survey: SourceLayers, effort: Effort) -> LocalModel:
        start = survey.between(0, max(effort.deepest, 2 * radius))
        if effort.drops_faint_layer and start.variances[0] < start.noise:
            start = start.between(start.depths[0], math.inf)
        squared, ties = squared_distances(sites.xy, sites.xy), tie_drift_correlation(sites)
        near = slice(-effort.fitted_sites, None)
        nearest = sites.take(near)
        components = start.components_at(squared[near, near].copy(), nearest.places, ties[near, near])
        layers, earlier, precision = _adapted(start, components, nearest, effort.settled)
        shallow, deep = layers.between(0, _SHALLOW_DEPTH), layers.between(_SHALLOW_DEPTH, math.inf)
        deep_and_errors = deep.covariance_at(squared, sites.places, sites.places)
        deep_and_errors += layers.tie_drift * ties
        add_to_diagonal(deep_and_errors, layers.noise / sites.count)
        energy = _short_wave_energy(earlier.between(0, _SHALLOW_DEPTH), components, nearest, precision)
        # At a wavelength of two spacings, a layer's spectrum has fallen by exp(-2 pi z).
        if shallow.variances @ np.exp(-2 * np.pi * shallow.depths) >= effort.quiet * layers.noise:
            return cls(sites, radius, shallow, deep, deep_and_errors, energy)
        strength = min(float(energy.mean()) / _LOW_ENERGY, 1.0) ** _STRENGTH_POWER
        evenly = replace(shallow, variances=strength**2 * shallow.variances)
        return cls(sites, radius, evenly, deep, deep_and_errors, None)

    @property
    def is_quiet(self) -> bool:
        return self.energy is None

    @cached_property
    def line_angle(self) -> float | None:
        return self.sites.line_angle

    @cached_property
    def site_strength(self) -> Array:
        return self.strength(self.sites.xy)

    def strength(self, xy: Array) -> Array:
        """s = ((sum(w energy) + prior mean(energy)) / (sum(w) + prior))^power,   w = (1 + r^2 / width^2)^-3"""
        if self.energy is None:
            return np.ones(len(xy), np.float32)
        width = _STRENGTH_WIDTH * self.radius
        base = squared_distances(xy / width, self.sites.xy[-len(self.energy) :] / width, np.float32)
        base += 1
        weights = base * base
        weights *= base
        np.divide(1, weights, out=weights)
        total = weights @ self.energy + _STRENGTH_PRIOR * float(self.energy.sum()) / len(self.energy)
        return (total / (weights @ np.ones_like(self.energy) + _STRENGTH_PRIOR)) ** _STRENGTH_POWER

    @cached_property
    def _offset_products(self) -> Array:
        """dx^2, dx dy and dy^2 between the sites, of which any stretch's r^2 is a sum."""
        axes: Array = self.sites.xy.T.astype(np.float32)
        east, north = axes[:, :, None] - axes[:, None]
        products = np.empty((3, *east.shape), np.float32)
        for product, factors in zip(products, ((east, east), (east, north), (north, north))):
            np.multiply(*factors, out=product)
        return products

    def among_sites(self, strikes: Sequence[Strike], nearest: slice = np.s_[:]) -> Array:
        """K for each strike: C among the sites, with their errors."""
        places, products = self.sites.places.take(nearest), self._offset_products[:, nearest, nearest]
        matrices, factors = zip(*(strike.stretch(self.line_angle) for strike in strikes))
        terms = np.array([(a * a + b * b, 2 * (a * c + b * d), c * c + d * d) for (a, b), (c, d) in matrices])
        squared = (terms.astype(np.float32) @ products.reshape(3, -1)).reshape(len(strikes), len(places), -1)
        if places.height is not None:
            places = Places(places.xy, np.outer(factors, places.height))
        shallow = self.shallow.covariance_at(squared, places, places)
        shallow.reshape(len(strikes), -1)[:, :: len(places) + 1] *= 1 + _SINGLE_JITTER
        if not self.is_quiet:
            shallow *= self.site_strength[nearest, None] * self.site_strength[nearest]
        covariances = shallow.astype(float)
        covariances += np.ascontiguousarray(self.deep_and_errors[nearest, nearest])
        return covariances

    def shallow_to_sites(self, places: Places, strike: Strike) -> Array:
        """C_shallow between places and the sites, without their strengths."""
        matrix, factor = strike.stretch(self.line_angle)
        first, second = (each.mapped(np.array(matrix), factor) for each in (places, self.sites.places))
        return self.shallow.covariance(first, second, np.float32)

    def variance_at(self, places: Places, strength: Array, strike: Strike) -> Array:
        """C(p, p)"""
        height = None if places.height is None else places.height * strike.stretch(self.line_angle)[1]
        shallow = self.shallow.variance_at(Places(places.xy, height))
        return self.deep.variance_at(places) + np.square(strength, dtype=float) * shallow


def _adapted(
    start: SourceLayers, components: Array, sites: Sites, settled: float
) -> tuple[SourceLayers, SourceLayers, Array]:
    """The variances with the greatest log L - u' P u / 2, where u is the change of their logarithms from `start`.

    Also those of the step before, and their K^-1. The search ends once no step is larger than `settled`.
    """
    prior, parameters = _prior_precision(len(start.depths)), start.parameters
    change = np.zeros(len(parameters))
    root = cholesky(total_covariance(components, parameters, sites))
    # The steps are limited, so a tile that is far livelier than the survey starts from stronger sources.
    misses = whitened(root, sites.values)
    if (excess := float(misses @ misses) / len(misses)) > 2:
        change[:-1] = math.log(excess)
    for _ in range(_MOST_STEPS):
        earlier = parameters * np.exp(change)
        if change.any():
            root = cholesky(total_covariance(components, earlier, sites))
        precision = inverse_from(root)
        gradient, curvature = slope(components, earlier, sites, precision)
        move = np.linalg.solve(curvature + prior, gradient - prior @ change)
        change += np.minimum(np.maximum(move, -_LARGEST_STEP), _LARGEST_STEP)
        if np.abs(move).max() < settled:
            break
    return start.with_parameters(parameters * np.exp(change)), start.with_parameters(earlier), precision


@cache
def _prior_precision(layers: int) -> Array:
    """P, the inverse of: common^2 + own^2 exp(-octaves apart / linked) for layers, and spread^2 for each error."""
    covariance = np.diag(np.square([0.0] * layers + [_DRIFT_SPREAD, _NOISE_SPREAD]))
    octaves = np.abs(np.arange(layers)[:, None] - np.arange(layers))
    covariance[:layers, :layers] = _COMMON_SPREAD**2 + _OWN_SPREAD**2 * np.exp(-octaves / _LINKED_OCTAVES)
    return np.linalg.inv(covariance)


def _short_wave_energy(shallow: SourceLayers, components: Array, sites: Sites, precision: Array) -> Array:
    """At each site, the square of the shallow layers' estimated field over what is expected of it:

        (G K^-1 v)^2 / diag(G K^-1 G),   G = sum(a_j K_j / z_j^2)

    The layers are weighted as in a first derivative, so that the deepest do not drown the rest.
    """
    layers = components[: len(shallow.depths)].reshape(len(shallow.depths), -1)
    weighted = ((shallow.variances / shallow.depths**2) @ layers).reshape(precision.shape)
    estimator = weighted @ precision
    expected = np.einsum("ij,ij->i", estimator, weighted)
    return (np.square(estimator @ sites.values) / np.maximum(expected, 1e-12 * expected.max())).astype(np.float32)
