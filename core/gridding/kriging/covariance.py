"""The covariance of a field whose sources lie at a ladder of depths, and of the errors in its readings.

Sources at depth z, with power exp(-2 z k), give between two places r apart at heights h1 and h2

    C = variance (2 z)^2 Z / (Z^2 + r^2)^(3/2),   Z = 2 z + h1 + h2

which is harmonic in each place, so that to predict at another height is to continue the field.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ...base.lattice import Array
from .sites import Places, Sites

# Sources are pushed down under a place that would otherwise come nearer to them than this share of their depth.
_LEAST_CLEARANCE = 0.5
# A tie line's error drifts over about twice this many spacings.
_TIE_DRIFT = 1.0
# A line is a tie where its heading is more than 30 degrees from that of most of its neighbours.
_TIE_AGREEMENT = 0.5
# Among stations, anomalies are narrowed by this power of their ratio, and lengthened by the rest.
_NARROWING = 0.25


class Strike(NamedTuple):
    """Anomalies that are `ratio` times longer than wide, along an angle in radians from east towards north."""

    angle: float = 0.0
    ratio: float = 1.0

    def rounded(self, places: Places, line_angle: float | None) -> Places:
        """The places where such anomalies are round.

        Along lines the anomalies' width has been measured, so there distances stay as they are. Heights grow with
        distances across the strike, which keeps the continuation of a long anomaly exact.
        """
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        across = self.ratio**_NARROWING
        if line_angle is not None:
            turn = self.angle - line_angle
            across = 1 / math.hypot(math.cos(turn) / self.ratio, math.sin(turn))
        xy = places.xy @ (across * np.array([[cos / self.ratio, -sin], [sin / self.ratio, cos]]))
        return Places(xy, None if places.height is None else across * places.height)


@dataclass(frozen=True, eq=False)
class SourceLadder:
    """Depths below the readings in spacings, and the variance that the sources at each give to the readings.

    `line_errors` are the variances that go with `line_error_shapes`, and `noise` is that of a single reading.
    """

    depths: Array
    variances: Array
    line_errors: Array
    noise: float

    @property
    def logarithms(self) -> Array:
        return np.log(np.concatenate([self.variances, self.line_errors, [self.noise]]))

    def with_logarithms(self, logarithms: Array) -> SourceLadder:
        variances, steps = np.exp(logarithms), len(self.depths)
        return SourceLadder(self.depths, variances[:steps], variances[steps:-1], float(variances[-1]))

    def between(self, shallowest: float, deepest: float) -> SourceLadder:
        """The sources deeper than the first depth, down to and including the second."""
        kept = (self.depths > shallowest) & (self.depths <= deepest)
        return SourceLadder(self.depths[kept], self.variances[kept], self.line_errors, self.noise)

    def covariance(self, first: Places, second: Places) -> Array:
        """The field's. Heights count from the readings' mean."""
        return self.at_distances(squared_distances(first.xy, second.xy), first.height, second.height)

    def at_distances(self, squared: Array, first_height: Array | None, second_height: Array | None) -> Array:
        """The same from the squares of the distances, and in their precision."""
        total, term = np.zeros(squared.shape, squared.dtype), np.empty(squared.shape, squared.dtype)
        for depth, variance in zip(self.depths.tolist(), self.variances.tolist()):
            total += _one_depth(squared, depth, variance, first_height, second_height, term)
        return total

    def variance_at(self, places: Places) -> Array:
        if places.height is None:
            return np.full(len(places), self.variances.sum())
        depths = self.depths[:, None]
        return self.variances @ np.square(depths / _clearance(depths, places.height))

    def shapes(self, sites: Sites) -> Array:
        """The covariance among sites for a unit of each variance but the noise, in the order of `logarithms`."""
        squared, height = squared_distances(sites.xy, sites.xy), sites.places.height
        shapes = np.empty((len(self.depths) + len(self.line_errors), *squared.shape))
        for depth, shape in zip(self.depths.tolist(), shapes):
            _one_depth(squared, depth, 1.0, height, height, shape)
        for shape, error in zip(shapes[len(self.depths) :], line_error_shapes(sites, squared)):
            shape[:] = error
        return shapes


def squared_distances(first: Array, second: Array) -> Array:
    return cdist(first, second, "sqeuclidean")


def tie_sites(sites: Sites) -> Array:
    """Which sites are on turns, transits, or lines that run across most of the others."""
    heading = np.asarray(sites.heading)
    return (heading * np.exp(-1j * np.angle(heading.sum()))).real <= _TIE_AGREEMENT * np.abs(heading)


def line_error_shapes(sites: Sites, squared: Array) -> Iterator[Array]:
    """Two errors of readings on lines: one that drifts along each tie line, and a level error on every line.

    With the first, a tie counts only as far as it agrees with the lines that it crosses, and leaves no scar.
    """
    if sites.line is None or sites.heading is None:
        return
    ties = np.flatnonzero(tie_sites(sites))
    drift, among_ties = np.zeros_like(squared), np.ix_(ties, ties)
    same_tie = sites.line[ties, None] == sites.line[ties]
    drift[among_ties] = same_tie * np.exp(-np.sqrt(squared[among_ties]) / (2 * _TIE_DRIFT))
    yield drift
    yield sites.line[:, None] == sites.line


def _clearance(depth: float | Array, height: Array) -> Array:
    return np.maximum(depth + height, _LEAST_CLEARANCE * depth)


def _one_depth(
    squared: Array, depth: float, variance: float, first: Array | None, second: Array | None, out: Array
) -> Array:
    twice: float | Array = 2 * depth
    if first is not None and second is not None:
        twice = np.add.outer(*(_clearance(depth, height).astype(out.dtype) for height in (first, second)))
    np.add(squared, twice * twice, out=out)
    out *= np.sqrt(out)
    return np.divide(variance * 4 * depth * depth * twice, out, out=out)
