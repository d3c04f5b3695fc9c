"""Fits the survey's own layers and its noise, by likelihood on clusters of readings of every size."""

from __future__ import annotations

import math

import numpy as np

from ...base.geometry.scatter import tree_of
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .covariance import SourceLayers
from .likelihood import cholesky, inverse_from, slope, total_covariance
from .sites import Sites
from .tiles import thinned_copies

# These are judgements of cost against scatter. Each sparser copy of the survey gives half as many clusters as the
# last, and one with too few sites gives none.
_CLUSTER_SIZE = 90
_MOST_CLUSTERS = 32
_FEWEST_CLUSTERS = 4
_FEWEST_SITES = 25
# The top layer's depth in spacings: that at which sites an eighth of a spacing apart still see its anomalies, and the
# least for a survey in which some sites are much closer together.
_SHALLOWEST = 1 / 8
_VERY_SHALLOWEST = 1 / 128
# Judgements of the deviation of a natural logarithm: of a variance about its first guess, of a cluster's strength, and
# of a noise that was given.
_VAGUE_SPREAD = 6.0
_CLUSTER_SPREAD = 1.5
_GIVEN_SPREAD = 1e-3
# The variance given to readings that are all alike once their blunders are gone.
_FLAT = 1e-12
# Judgements for Newton's method in the logarithms: how many steps, their limit and damping, and the one that ends it.
_MOST_STEPS = 20
_LARGEST_STEP = 1.5
_DAMPING = 0.3
_SETTLED = 0.05


def fit_layers(sites: Sites, *, noise: float | None = None, monitor: Monitor = SILENT) -> SourceLayers:
    """The layers of a typical part of the survey. `noise` is a reading's variance, if it is known.

    In cluster c the layers have the variances a_j s_c, so that a few strong anomalies do not decide the shape for all.
    With u the changes of all the log a_j and log s_c from their first guess, this finds the greatest

        sum over clusters of log L - sum(u^2 / spread^2) / 2
    """
    clusters = _clusters(sites)
    start = _first_guess(sites, clusters, noise)
    components = [start.components(cluster) for cluster in clusters]
    shared, layers = len(start.parameters), len(start.depths)
    spreads = np.append(np.full(shared, _VAGUE_SPREAD), np.full(len(clusters), _CLUSTER_SPREAD))
    spreads[shared - 1] = _VAGUE_SPREAD if noise is None else _GIVEN_SPREAD
    change = np.zeros(len(spreads))
    for step in range(_MOST_STEPS):
        monitor.advance(step / _MOST_STEPS)
        gradient, curvature = -change / spreads**2, np.diag(spreads**-2 + _DAMPING)
        for number, (cluster, own) in enumerate(zip(clusters, components)):
            to_cluster = np.eye(shared, len(change))
            to_cluster[:layers, shared + number] = 1
            variances = start.parameters * np.exp(to_cluster @ change)
            found = slope(own, variances, cluster, inverse_from(cholesky(total_covariance(own, variances, cluster))))
            gradient += to_cluster.T @ found.gradient
            curvature += to_cluster.T @ found.curvature @ to_cluster
        move = np.clip(np.linalg.solve(curvature, gradient), -_LARGEST_STEP, _LARGEST_STEP)
        change += move
        if np.abs(move).max() < _SETTLED:
            break
    return start.with_parameters(start.parameters * np.exp(change[:shared]))


def _clusters(sites: Sites) -> list[Sites]:
    generator, clusters = np.random.default_rng(0), []
    for level, copy in enumerate(thinned_copies(sites.xy)):
        if level and len(copy) < _FEWEST_SITES:
            break
        size = min(len(copy), _CLUSTER_SIZE)
        count = min(max(_MOST_CLUSTERS // 2**level, _FEWEST_CLUSTERS), math.ceil(len(copy) / size))
        centres = sites.xy[generator.choice(copy, count, replace=False)]
        for members in tree_of(sites.xy[copy]).query(centres, size)[1]:
            cluster = sites.take(copy[members])
            clusters.append(cluster.centred(cluster.places.middle()))
    return clusters


def _first_guess(sites: Sites, clusters: list[Sites], noise: float | None) -> SourceLayers:
    """Variances that grow as depth^2 down to four spacings and about explain a cluster, with errors of a hundredth."""
    depths = _depths(sites.xy)
    variance = max(float(np.median([cluster.values.var() for cluster in clusters])), 1e-4 * sites.values.var())
    variance = variance or _FLAT
    return SourceLayers(depths, variance * np.minimum(depths / 2, 2) ** 2 / 3, variance / 100, noise or variance / 100)


def _depths(xy: Array) -> Array:
    """Doubling from the finest detail that the sites can show to the size of the survey."""
    nearest = tree_of(xy).query(xy[:: len(xy) // 2000 + 1], [2])[0]
    shallowest = np.clip(2 * np.quantile(nearest, 0.1), _VERY_SHALLOWEST, _SHALLOWEST)
    deepest = max(float(np.ptp(xy, axis=0).max()), 8.0)
    return 2.0 ** np.arange(round(math.log2(shallowest)), math.floor(math.log2(deepest)) + 1)
