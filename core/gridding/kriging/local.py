"""Adapts the survey's layers to one tile: their variances, and where in the tile the anomalies are strong.

    C(p, q) = s(p) s(q) C_shallow(S p, S q) + C_deep(p, q)

where s is the strength at a place, and S is the stretch that makes the anomalies of a strike round.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ...base.lattice import Array
from .covariance import SourceLayers, squared_distances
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

    `energy` is that of `_short_wave_energy`, at as many of the nearest sites as the model was fitted to.
    """

    sites: Sites
    radius: float
    shallow: SourceLayers
    deep: SourceLayers
    energy: Array

    @classmethod
    def fitted(cls, sites: Sites, radius: float, survey: SourceLayers, effort: Effort) -> LocalModel:
        start = survey.between(0, max(effort.deepest, 2 * radius))
        if effort.drops_faint_layer and start.variances[0] < start.noise:
            start = start.between(start.depths[0], math.inf)
        nearest = sites.take(slice(-effort.fitted_sites, None))
        components = start.components(nearest)
        layers, earlier, precision = _adapted(start, components, nearest, effort.settled)
        energy = _short_wave_energy(earlier.between(0, _SHALLOW_DEPTH), components, nearest, precision)
        return cls(sites, radius, layers.between(0, _SHALLOW_DEPTH), layers.between(_SHALLOW_DEPTH, math.inf), energy)

    @cached_property
    def line_angle(self) -> float | None:
        return self.sites.line_angle

    @cached_property
    def errors(self) -> Array:
        """The covariance of the sites' errors."""
        return self.deep.error_covariance(self.sites)

    @cached_property
    def deep_and_errors(self) -> Array:
        return self.deep.covariance(self.sites.places, self.sites.places) + self.errors

    @cached_property
    def site_strength(self) -> Array:
        return self.strength(self.sites.xy)

    def strength(self, xy: Array) -> Array:
        """s = ((sum(w energy) + prior mean(energy)) / (sum(w) + prior))^power,   w = (1 + r^2 / width^2)^-3"""
        width = _STRENGTH_WIDTH * self.radius
        base = squared_distances(xy / width, self.sites.xy[-len(self.energy) :] / width).astype(np.float32)
        base += 1
        weights = 1 / (base * base * base)
        total = weights @ self.energy + _STRENGTH_PRIOR * self.energy.mean()
        return (total / (weights @ np.ones_like(self.energy) + _STRENGTH_PRIOR)) ** _STRENGTH_POWER

    def among_sites(self, strikes: Sequence[Strike], nearest: slice = np.s_[:]) -> Array:
        """K for each strike: C among the sites, with their errors."""
        places, strength = self._stretched(self.sites.places.take(nearest), strikes), self.site_strength[nearest]
        shallow = self.shallow.covariance(places, places, np.float32)
        add_to_diagonal(shallow, _SINGLE_JITTER * shallow.diagonal(axis1=1, axis2=2))
        shallow *= strength[:, None] * strength
        return self.deep_and_errors[nearest, nearest] + shallow

    def shallow_to_sites(self, places: Places, strength: Array, strike: Strike) -> Array:
        """The first term of C, between places of this strength and the sites."""
        first, second = self._stretched(places, [strike]), self._stretched(self.sites.places, [strike])
        shallow = self.shallow.covariance(first, second, np.float32)[0]
        shallow *= strength[:, None]
        shallow *= self.site_strength
        return shallow

    def variance_at(self, places: Places, strength: Array, strike: Strike) -> Array:
        """C(p, p)"""
        height = None if places.height is None else places.height * strike.stretch(self.line_angle)[1]
        shallow = self.shallow.variance_at(Places(places.xy, height))
        return self.deep.variance_at(places) + np.square(strength, dtype=float) * shallow

    def _stretched(self, places: Places, strikes: Sequence[Strike]) -> Places:
        """S p, with a leading axis for the strikes."""
        matrices, factors = zip(*(strike.stretch(self.line_angle) for strike in strikes))
        return Places(
            places.xy @ np.array(matrices), None if places.height is None else np.outer(factors, places.height)
        )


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
    if (excess := float(np.mean(np.square(whitened(root, sites.values))))) > 2:
        change[:-1] = math.log(excess)
    for _ in range(_MOST_STEPS):
        earlier = parameters * np.exp(change)
        if change.any():
            root = cholesky(total_covariance(components, earlier, sites))
        precision = inverse_from(root)
        gradient, curvature = slope(components, earlier, sites, precision)
        move = np.linalg.solve(curvature + prior, gradient - prior @ change)
        change += np.clip(move, -_LARGEST_STEP, _LARGEST_STEP)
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
    weighted = np.einsum("j,jmn->mn", shallow.variances / shallow.depths**2, components[: len(shallow.depths)])
    estimator = weighted @ precision
    expected = np.einsum("ij,ij->i", estimator, weighted)
    return (np.square(estimator @ sites.values) / np.maximum(expected, 1e-12 * expected.max())).astype(np.float32)
