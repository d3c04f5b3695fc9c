"""Adapts the survey's ladder of sources to one tile: its spectrum, where its anomalies are strong, and their strike."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.linalg import blas

from ...base.lattice import Array
from .covariance import SourceLadder, Strike, squared_distances
from .likelihood import add_to_diagonal, base_level_variance, cholesky, inverse_from, slope, summed
from .sites import Places, Sites

# The constants of this file were chosen on withheld lines in 21 squares of the Osborne magnetic survey, on the
# Bushveld gravity stations and on synthetic dykes and draped surveys.

# Sources down to this many spacings vary in strength and strike within a tile. That is not quite harmonic, which
# matters little for a field that dies away within the tile.
_VARYING_DEPTH = 1.0
_DEEPEST = 8.0
# Standard deviations of the logarithms of a tile's variances about the survey's: for all depths together, for each
# depth, for the lines' errors and for the noise. Depths within so many octaves tend to go together.
_COMMON_SPREAD, _OWN_SPREAD, _LINE_SPREAD, _NOISE_SPREAD = 2.0, 1.5, 2.0, 0.3
_LINKED_OCTAVES = 2.0
# The fit ends once a step changes no logarithm by more than this.
_SETTLED, _SETTLED_IN_HASTE = 1.0, 2.5
_MOST_STEPS, _LARGEST_STEP = 5, 2.0
# Strength is a power of the short waves' energy, blurred over this share of the tile's radius. The tile's mean
# counts as so many sites, which is what remains far from any.
_STRENGTH_POWER = 0.7
_STRENGTH_BLUR = 0.6
_STRENGTH_PRIOR = 0.2
_STRIKES = (Strike(), *(Strike(math.pi * n / 8, 2.5) for n in range(8)))
_STRIKE_SITES = 90
# Real fields are not Gaussian, so the likelihood is far surer than it has a right to be.
_TEMPERING = 0.3
# Lines can line up unrelated anomalies by chance, so each doubling of the ratio costs this much in log odds.
_PENALTY = 0.4
# The ratio is doubled, up to the longest, for as long as that gains this much in log odds.
_CLEAR_GAIN = 0.5
_LONGEST = 16.0
_MOST_STRIKES, _LEAST_ODDS = 3, 0.1
# The varying part is worked in single precision, whose rounding this share of white noise must exceed.
_SINGLE_JITTER = 2e-6


@dataclass(frozen=True, eq=False)
class LocalModel:
    """The covariance about a tile's centre, for sites that are centred on it and run from the farthest inward.

    The varying sources are multiplied at each place by their strength there, and stretched along a strike.
    """

    sites: Sites
    radius: float
    line_angle: float | None
    varying: SourceLadder
    steady: SourceLadder
    # Among the sites: all but the varying sources; the errors alone; and of those, a level error's part.
    steady_matrix: Array
    error_matrix: Array
    level_error_matrix: Array | float
    energy: Array
    site_strength: Array

    @classmethod
    def fitted(cls, sites: Sites, radius: float, survey: SourceLadder, *, hurried: bool = False) -> LocalModel:
        start = survey.between(0, max(_DEEPEST / 2 if hurried else _DEEPEST, 2 * radius))
        if hurried and start.variances[0] < start.noise:
            start = start.between(start.depths[0], math.inf)
        shapes = start.shapes(sites)
        ladder, earlier, precision = _adapted(start, shapes, sites, _SETTLED_IN_HASTE if hurried else _SETTLED)
        varying, steady = ladder.between(0, _VARYING_DEPTH), ladder.between(_VARYING_DEPTH, math.inf)
        count, sources = len(varying.depths), len(ladder.depths)
        errors = np.tensordot(ladder.line_errors, shapes[sources:], 1)
        add_to_diagonal(errors, ladder.noise / sites.count)
        steady_matrix = np.tensordot(steady.variances, shapes[count:sources], 1) + errors
        level_error = ladder.line_errors[1] * shapes[-1] if len(ladder.line_errors) > 1 else 0.0
        energy = _short_wave_energy(earlier.between(0, _VARYING_DEPTH), shapes[:count], sites, precision)
        line_angle = None if sites.heading is None else float(np.angle(sites.heading.sum())) / 2
        model = cls(sites, radius, line_angle, varying, steady, steady_matrix, errors, level_error, energy, energy)
        return replace(model, site_strength=model.strength(sites.xy))

    def strength(self, xy: Array) -> Array:
        blur = squared_distances(xy, self.sites.xy).astype(np.float32)
        blur *= (_STRENGTH_BLUR * self.radius) ** -2
        blur += 1
        blur = 1 / (blur * blur * blur)
        total = blur @ self.energy + _STRENGTH_PRIOR * self.energy.mean()
        return (total / (blur @ np.ones_like(self.energy) + _STRENGTH_PRIOR)) ** _STRENGTH_POWER

    def matrix(self, strike: Strike, nearest: slice = np.s_[:]) -> Array:
        """The covariance among the sites, errors included."""
        places, strength = self.sites.places.take(nearest), self.site_strength[nearest]
        varying = self._stretched(places, places, strike)
        add_to_diagonal(varying, _SINGLE_JITTER * varying.diagonal())
        varying *= strength[:, None] * strength
        return self.steady_matrix[nearest, nearest] + varying

    def towards(self, places: Places, strength: Array, strike: Strike) -> Array:
        """The varying sources' covariance between places and the sites."""
        varying = self._stretched(places, self.sites.places, strike)
        varying *= strength[:, None] * self.site_strength
        return varying

    def variance_at(self, places: Places, strength: Array, strike: Strike) -> Array:
        varying = self.varying.variance_at(strike.rounded(places, self.line_angle))
        return self.steady.variance_at(places) + np.square(strength, dtype=float) * varying

    def _stretched(self, first: Places, second: Places, strike: Strike) -> Array:
        rounded = strike.rounded(second, self.line_angle)
        first, second = rounded if first is second else strike.rounded(first, self.line_angle), rounded
        squared = squared_distances(first.xy, second.xy)
        return self.varying.at_distances(squared.astype(np.float32), first.height, second.height)

    def likely_strikes(self, *, hurried: bool = False) -> list[tuple[Strike, float, float]]:
        """The best strikes in order, each with its probability and the factor by which its variances prove too small.

        Each site is judged by how well those farther out predict it, and counts more the nearer it is to the centre.
        """
        nearest = slice(-_STRIKE_SITES, None)
        values, base = self.sites.values[nearest], base_level_variance(self.sites, self.steady.variances)
        window = np.exp(-2 * np.square(self.sites.xy[nearest]).sum(axis=1) / self.radius**2)
        # The first site only sets the base level.
        window[0] = 0
        scores: dict[Strike, float] = {}
        factors: dict[Strike, float] = {}

        def best_with(strikes: Sequence[Strike]) -> Strike:
            for strike in strikes:
                root = cholesky(self.matrix(strike, nearest) + base)
                surprises = blas.dtrsv(root, values, lower=True)
                factors[strike] = max(float(window @ np.square(surprises) / window.sum()), 1e-12)
                misfit = window @ np.log(root.diagonal()) + window.sum() * math.log(factors[strike]) / 2
                scores[strike] = -_TEMPERING * float(misfit) - _PENALTY * math.log2(strike.ratio)
            return max(scores, key=scores.__getitem__)

        best, turn = best_with(_STRIKES), math.pi / (len(_STRIKES) - 1)
        # A long dyke shows only when its strike is nearly right. That is sought for as long as it pays.
        while 1 < best.ratio < _LONGEST:
            before, turn = scores[best], turn / 2
            best = best_with([Strike(best.angle + side * turn, 2 * best.ratio) for side in (-1, 0, 1)])
            if scores[best] < before + _CLEAR_GAIN:
                break
        odds = {strike: math.exp(score - scores[best]) for strike, score in scores.items()}
        most = _MOST_STRIKES - hurried
        likely = [one for one in sorted(odds, key=odds.__getitem__)[::-1][:most] if odds[one] > _LEAST_ODDS]
        return [(one, odds[one] / sum(odds[other] for other in likely), factors[one]) for one in likely]


def _adapted(
    start: SourceLadder, shapes: Array, sites: Sites, settled: float
) -> tuple[SourceLadder, SourceLadder, Array]:
    """The most probable variances; then those of the step before, with the inverse of their covariance."""
    prior, expected = _prior_precision(len(start.depths), len(start.line_errors)), start.logarithms
    logarithms = expected.copy()
    root = cholesky(summed(shapes, np.exp(logarithms), sites))
    # The steps are limited, so a tile that is far livelier than the survey starts from stronger sources.
    if (excess := float(np.mean(np.square(blas.dtrsv(root, sites.values, lower=True))))) > 2:
        logarithms[:-1] += math.log(excess)
    for step in range(_MOST_STEPS):
        if step or excess > 2:
            root = cholesky(summed(shapes, np.exp(logarithms), sites))
        precision = inverse_from(root)
        gradient, curvature = slope(shapes, np.exp(logarithms), sites, precision)
        move = np.linalg.solve(curvature + prior, gradient - prior @ (logarithms - expected))
        before = logarithms
        logarithms = logarithms + np.clip(move, -_LARGEST_STEP, _LARGEST_STEP)
        if np.abs(move).max() < settled:
            break
    return start.with_logarithms(logarithms), start.with_logarithms(before), precision


@cache
def _prior_precision(sources: int, line_errors: int) -> Array:
    spreads = np.diag(np.square([0.0] * sources + [_LINE_SPREAD] * line_errors + [_NOISE_SPREAD]))
    octaves = np.abs(np.arange(sources)[:, None] - np.arange(sources))
    spreads[:sources, :sources] = _COMMON_SPREAD**2 + _OWN_SPREAD**2 * np.exp(-octaves / _LINKED_OCTAVES)
    return np.linalg.inv(spreads)


def _short_wave_energy(varying: SourceLadder, shapes: Array, sites: Sites, precision: Array) -> Array:
    """At each site, the square of the varying sources' estimated field over what is expected of it."""
    # Weighted as in a first derivative, so that the deepest do not drown the rest.
    covariance = np.tensordot(varying.variances / varying.depths**2, shapes, 1)
    estimator = covariance @ precision
    expected = np.einsum("ij,ij->i", estimator, covariance)
    return (np.square(estimator @ sites.values) / np.maximum(expected, 1e-12 * expected.max())).astype(np.float32)
