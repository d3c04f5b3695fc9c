"""Fits the survey's own ladder of sources and its noise, by likelihood on clusters of readings of every size."""

from __future__ import annotations

import math

import numpy as np

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .covariance import SourceLadder
from .likelihood import centred, inverse, middle, slope, summed
from .sites import Sites
from .tiles import thinned_copies, tree_of

_CLUSTER_SIZE = 90
_MOST_CLUSTERS, _FEWEST_CLUSTERS = 32, 4
_FEWEST_SITES = 25
# In spacings. The ladder starts higher where some sites are much closer together than the rest.
_SHALLOWEST, _VERY_SHALLOWEST = 1 / 8, 1 / 128
# Standard deviations of the natural logarithm: of a variance about its first guess, and of a cluster's strength.
_VAGUE, _CLUSTER_SPREAD, _GIVEN = 6.0, 1.5, 1e-3
# The variance given to readings that are all alike once their blunders are gone.
_FLAT = 1e-12
_STEPS, _LARGEST_STEP, _DAMPING, _SETTLED = 20, 1.5, 0.3, 0.05


def fit_ladder(
    sites: Sites, *, noise: float | None = None, unlevelled: bool = False, monitor: Monitor = SILENT
) -> SourceLadder:
    """The ladder of a typical part of the survey. `noise` is a reading's variance, if it is known.

    Each cluster has a strength of its own, so that a few strong anomalies do not decide the shape for all.
    """
    clusters = _clusters(sites)
    start = _first_guess(sites, clusters, noise, unlevelled)
    shapes = [start.shapes(cluster) for cluster in clusters]
    shared, sources = len(start.logarithms), len(start.depths)
    spreads = np.append(np.full(shared, _VAGUE), np.full(len(clusters), _CLUSTER_SPREAD))
    spreads[shared - 1] = _VAGUE if noise is None else _GIVEN
    change = np.zeros(len(spreads))
    for step in range(_STEPS):
        monitor.advance(step / _STEPS)
        gradient, curvature = -change / spreads**2, np.diag(spreads**-2 + _DAMPING)
        for number, (cluster, own_shapes) in enumerate(zip(clusters, shapes)):
            mapping = np.eye(shared, len(change))
            mapping[:sources, shared + number] = 1
            variances = np.exp(start.logarithms + mapping @ change)
            own = slope(own_shapes, variances, cluster, inverse(summed(own_shapes, variances, cluster)))
            gradient += mapping.T @ own.gradient
            curvature += mapping.T @ own.curvature @ mapping
        move = np.clip(np.linalg.solve(curvature, gradient), -_LARGEST_STEP, _LARGEST_STEP)
        change += move
        if np.abs(move).max() < _SETTLED:
            break
    return start.with_logarithms(start.logarithms + change[:shared])


def _clusters(sites: Sites) -> list[Sites]:
    generator, clusters = np.random.default_rng(0), []
    for level, copy in enumerate(thinned_copies(sites.xy)):
        if level and len(copy) < _FEWEST_SITES:
            break
        size = min(len(copy), _CLUSTER_SIZE)
        count = min(max(_MOST_CLUSTERS >> level, _FEWEST_CLUSTERS), math.ceil(len(copy) / size))
        centres = sites.xy[generator.choice(copy, count, replace=False)]
        for members in tree_of(sites.xy[copy]).query(centres, size)[1]:
            cluster = sites.take(copy[members])
            clusters.append(centred(cluster, middle(cluster.places)))
    return clusters


def _first_guess(sites: Sites, clusters: list[Sites], noise: float | None, unlevelled: bool) -> SourceLadder:
    depths = _depths(sites.xy)
    variance = max(float(np.median([cluster.values.var() for cluster in clusters])), 1e-4 * sites.values.var())
    variance = variance or _FLAT
    line_errors = np.full(0 if sites.line is None else 1 + unlevelled, variance / 100)
    return SourceLadder(depths, variance * np.minimum(depths / 2, 2) ** 2 / 3, line_errors, noise or variance / 100)


def _depths(xy: Array) -> Array:
    """Doubling from the finest detail that the sites can show to the size of the survey."""
    nearest = tree_of(xy).query(xy[:: len(xy) // 2000 + 1], [2])[0]
    shallowest = np.clip(2 * np.quantile(nearest, 0.1), _VERY_SHALLOWEST, _SHALLOWEST)
    deepest = max(float(np.ptp(xy, axis=0).max()), 8.0)
    return 2.0 ** np.arange(round(math.log2(shallowest)), math.floor(math.log2(deepest)) + 1)
