"""Finds readings that disagree with neighbours which agree among themselves.

A real anomaly, however sharp, leaves the readings beside it hard to predict as well. A blunder does not: once it is
taken out, its neighbours are as well behaved as any.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ..base.geometry.tracks import line_shapes
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from .kriging.covariance import SourceLayers
from .kriging.likelihood import cholesky, inverse_from, total_covariance
from .kriging.sites import Sites
from .kriging.tiles import MANY_SITES, SLIGHT, Tiling

# A blunder misses by this many standard deviations of the survey's model, and by this many times its neighbours' own
# misses. At these, under one site in a thousand of the Osborne and Bushveld surveys is left out.
_LEAST_MISS = 5.0
_STANDS_OUT = 7.0
# These are judgements of cost: the tiles, the neighbours that a site is judged against, and the sites tried in a tile.
_EFFORT = SLIGHT._replace(near_sites=90, far_sites=())
_NEIGHBOURS = 12
_MOST_TRIED = 12
# Where the second worst of those neighbours' misses falls, and the median of all, in deviations, if they are normal.
_SECOND_WORST = 1.5
_MEDIAN_MISS = 0.6745
# On many lines, a site is tried only if its neighbours along the line, this many each way, miss by so many times less.
# A judgement: it is well under what a blunder must show, since a cubic predicts less well than the model does.
_ALONG_LINE = 8
_SUSPECT = 4.5


def find_blunders(sites: Sites, layers: SourceLayers, monitor: Monitor = SILENT) -> Array:
    """For each site that is a blunder, the value that its neighbours suggest; NaN for the others."""
    expected, layers = np.full(len(sites), np.nan), layers.between(0, _EFFORT.deepest)
    tried = np.arange(len(sites))
    if len(sites) > MANY_SITES and sites.line is not None:
        tried = _suspects_on_lines(sites, layers.noise)
    if not len(tried):
        return expected
    for tile in Tiling(sites.xy, _EFFORT).over(sites.xy[tried], monitor):
        own, _ = tile.centred(sites)
        precision = inverse_from(cholesky(total_covariance(layers.components(own), layers.parameters, own)))
        for place, miss in _standing_out(own, precision):
            if (site := tile.sites[place]) in tried[tile.targets]:
                expected[site] = sites.values[site] - miss
    return expected


def _suspects_on_lines(sites: Sites, noise: float) -> Array:
    """The sites that stand out from a cubic through two neighbours each way along their line, with those neighbours."""
    line = np.asarray(sites.line)
    directions = np.exp(0.5j * np.angle(line_shapes(sites.xy, line)[1]))
    along = (sites.xy @ np.array([1, 1j]) / directions[line]).real
    order = np.lexsort((along, line))
    line, along, values = line[order], along[order], sites.values[order]
    shifts, misses = (-2, -1, 1, 2), values.copy()
    offsets = {shift: np.roll(along, shift) - along for shift in shifts}
    with np.errstate(divide="ignore", invalid="ignore"):
        for shift in shifts:
            lagrange = np.prod(
                [offsets[other] / (offsets[other] - offsets[shift]) for other in shifts if other != shift], 0
            )
            misses -= lagrange * np.roll(values, shift)
    is_end = (np.roll(line, 2) != np.roll(line, -2)) | ~np.isfinite(misses)
    misses = np.where(is_end, 0, np.abs(misses))
    # A blunder spoils the cubics of the two sites on each side, so the usual miss is that of those farther off.
    farther_off = np.abs(np.arange(-_ALONG_LINE, _ALONG_LINE + 1)) > 2
    usual = ndimage.rank_filter(np.where(is_end, np.median(misses), misses), -3, footprint=farther_off)
    is_large = misses > _LEAST_MISS / 2 * np.sqrt(noise / sites.count[order])
    # The end of a line has no cubic of its own, but spoils that of its neighbour.
    return order[ndimage.binary_dilation(is_large & (misses > _SUSPECT * usual), iterations=2)]


def _standing_out(sites: Sites, precision: Array) -> Iterator[tuple[int, float]]:
    """Each blunder and its miss, worst first. Every test leaves out the blunders already found."""
    present, untried = np.ones(len(sites), bool), np.ones(len(sites), bool)
    for _ in range(min(_MOST_TRIED, len(sites) // 5)):
        own_misses = _misses(sites, precision)
        worst = int(np.argmax(own_misses * untried))
        if own_misses[worst] < max(_LEAST_MISS, _STANDS_OUT * np.median(own_misses[present])):
            return
        untried[worst] = False
        column = precision[worst]
        without = precision - np.outer(column, column / column[worst])
        others = np.argsort(np.square(sites.xy - sites.xy[worst]).sum(axis=1))
        others = others[present[others] & (others != worst)]
        misses = _misses(sites, without)[others]
        # The second worst, so that one other blunder close by does not hide this one.
        usual = max(np.sort(misses[:_NEIGHBOURS])[-2] / _SECOND_WORST, np.median(misses) / _MEDIAN_MISS)
        if own_misses[worst] > _STANDS_OUT * usual:
            yield worst, float(column @ sites.values / column[worst])
            precision, present[worst] = without, False


def _misses(sites: Sites, precision: Array) -> Array:
    """|K^-1 v| / sqrt(diag(K^-1)): how far each site is from what the others predict, in standard deviations."""
    diagonal = precision.diagonal()
    return np.abs(precision @ sites.values) / np.sqrt(np.maximum(diagonal, 1e-12 * diagonal.max()))


def blame(values: Array, site_of: Array, sites: Sites, expected: Array) -> Array:
    """Which readings made their sites blunders: those at least half as far out as the worst in the site."""
    suspects = np.flatnonzero(np.isfinite(expected)[site_of])
    site = site_of[suspects]
    excess = (values[suspects] - expected[site]) * np.sign(sites.values - np.nan_to_num(expected))[site]
    worst = np.zeros(len(sites))
    np.maximum.at(worst, site, excess)
    return suspects[excess >= worst[site] / 2]
