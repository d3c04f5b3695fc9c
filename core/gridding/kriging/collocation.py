"""Predicts the field at any places: by least-squares collocation in each tile, blended where tiles overlap."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy.linalg import blas

from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...runtime.threads import in_parallel
from .covariance import SourceLadder
from .far_field import far_field
from .hedge import Hedge
from .likelihood import centred, cholesky, seen_from, solve_with_base_level
from .local import LocalModel
from .sites import Places, Sites
from .tiles import NEAR, Tile, TileOverlap, Tiling

_TARGETS_AT_ONCE = 2000
# Much of a tile's work holds the GIL, so a second thread saves only a tenth of the time, and more would queue.
_THREADS, _TILES_AT_ONCE = 2, 24


class Prediction(NamedTuple):
    """The field, the variance of its error, and the variance of the noise in a reading made there."""

    values: Array
    variance: Array
    noise: Array


def predict(
    sites: Sites,
    ladder: SourceLadder,
    targets: Places,
    overlap: TileOverlap,
    *,
    continued: bool = False,
    monitor: Monitor = SILENT,
) -> Prediction:
    """Targets that no tile of a sample bears on are NaN.

    For targets that are `continued` to other heights than the sites', the long wavelengths of the whole survey are
    first taken out, and put back at the end.
    """
    residual, restored = None, np.zeros(len(targets))
    if continued:
        residual, restored = far_field(sites, ladder, targets, monitor.part(0, 0.25))
        monitor = monitor.part(0.25, 1)

    def weighted(tile: Tile) -> Array:
        model, origin = local_model(sites, ladder, tile, hurried=overlap.hurried)
        values = (sites.values if residual is None else residual)[tile.sites]
        places, found = seen_from(targets.take(tile.targets), origin), np.ones((4, len(tile.targets)))
        for part, mean, variance in _in_tile(
            model, values, places, has_base_level=residual is None, hurried=overlap.hurried
        ):
            found[1:3, part] = mean, variance
        found[3] = model.steady.noise
        return tile.weights * found

    sums, tiles = np.zeros((4, len(targets))), Tiling(sites.xy, overlap).over(targets.xy, monitor)
    while batch := list(islice(tiles, _TILES_AT_ONCE)):
        for tile, found in zip(batch, in_parallel(weighted, batch, most_threads=_THREADS)):
            sums[:, tile.targets] += found
    mean, variance, noise = sums[1:] / np.where(sums[0] > 0, sums[0], np.nan)
    return Prediction(mean + restored, variance, noise)


def tile_sites(sites: Sites, tile: Tile) -> tuple[Sites, Places]:
    """A tile's sites about its centre and their own mean height, so that the sources follow the ground."""
    own = sites.take(tile.sites)
    height = None if own.places.height is None else own.places.height[-NEAR:].mean(keepdims=True)
    origin = Places(tile.centre[None], height)
    return centred(own, origin), origin


def local_model(sites: Sites, ladder: SourceLadder, tile: Tile, *, hurried: bool = False) -> tuple[LocalModel, Places]:
    own, origin = tile_sites(sites, tile)
    return LocalModel.fitted(own, tile.radius, ladder, hurried=hurried), origin


def _in_tile(
    model: LocalModel, values: Array, places: Places, *, has_base_level: bool, hurried: bool
) -> Iterator[tuple[slice, Array, Array]]:
    """The mean and variance over the likely strikes, for a run of the places at a time."""
    strikes, probabilities, factors = zip(*model.likely_strikes(hurried=hurried))
    roots = [cholesky(model.matrix(strike)) for strike in strikes]
    solutions = [solve_with_base_level(root, values, free=has_base_level) for root in roots]
    ones = blas.dtrsv(roots[0], np.ones(len(values)), lower=True)
    hedge = Hedge.of(model, values) if has_base_level else None
    for start in range(0, len(places), _TARGETS_AT_ONCE):
        part = slice(start, start + _TARGETS_AT_ONCE)
        some = places.take(part)
        steady, strength = model.steady.covariance(some, model.sites.places), model.strength(some.xy)
        covariances = [steady + model.towards(some, strength, strike) for strike in strikes]
        means = np.array([matrix @ weights + base for matrix, (weights, base) in zip(covariances, solutions)])
        mean = np.dot(probabilities, means)
        # The variance is the likeliest strike's, plus the disagreement among them all.
        whitened = blas.dtrsm(1.0, roots[0], covariances[0].T, lower=True, overwrite_b=True)
        prior = model.variance_at(some, strength, strikes[0])
        unexplained = np.maximum(prior - np.einsum("ij,ij->j", whitened, whitened), 0)
        variance = factors[0] * (unexplained + np.square(1 - ones @ whitened) / (ones @ ones))
        variance += np.dot(probabilities, np.square(means - mean))
        yield part, (mean if hedge is None else hedge.applied(some, mean, variance)), variance
