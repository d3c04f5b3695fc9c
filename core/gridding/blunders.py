"""Finds readings that disagree with neighbours which agree among themselves.

A real anomaly, however sharp, leaves the readings beside it hard to predict as well. A blunder does not: once it is
taken out, its neighbours are as well behaved as any.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from .kriging.collocation import tile_sites
from .kriging.covariance import SourceLadder
from .kriging.likelihood import inverse, summed
from .kriging.sites import Sites
from .kriging.tiles import SLIGHT, Tiling

# A blunder misses by this many standard deviations of the survey's model, and by this many times its neighbours' own
# misses. At these, under one site in a thousand of the Osborne and Bushveld surveys is left out.
_SURPRISING, _STANDS_OUT = 5.0, 7.0
_NEAR, _NEIGHBOURS, _MOST_TRIED = 90, 12, 12
# Where the second worst of those neighbours' misses falls, in standard deviations, if they are normal.
_SECOND_WORST = 1.5


def find_blunders(sites: Sites, ladder: SourceLadder, monitor: Monitor = SILENT) -> Array:
    """For each site that is a blunder, the value that its neighbours suggest; NaN for the others."""
    expected, ladder = np.full(len(sites), np.nan), ladder.between(0, 8)
    for tile in Tiling(sites.xy, SLIGHT, _NEAR, rings=0).over(sites.xy, monitor):
        own, _ = tile_sites(sites, tile)
        precision = inverse(summed(ladder.shapes(own), np.exp(ladder.logarithms), own))
        for place, miss in _standing_out(own, precision):
            if (site := tile.sites[place]) in tile.targets:
                expected[site] = sites.values[site] - miss
    return expected


def _standing_out(sites: Sites, precision: Array) -> Iterator[tuple[int, float]]:
    """Each blunder and its miss, worst first. Every test leaves out the blunders already found."""
    present, untried = np.ones(len(sites), bool), np.ones(len(sites), bool)
    for _ in range(min(_MOST_TRIED, len(sites) // 5)):
        surprises = _surprises(sites, precision)
        worst = int(np.argmax(surprises * untried))
        if surprises[worst] < max(_SURPRISING, _STANDS_OUT * np.median(surprises[present])):
            return
        untried[worst] = False
        column = precision[worst]
        without = precision - np.outer(column, column / column[worst])
        others = np.argsort(np.square(sites.xy - sites.xy[worst]).sum(axis=1))
        others = others[present[others] & (others != worst)]
        misses = _surprises(sites, without)[others]
        # The second worst, so that one other blunder close by does not hide this one.
        usual = max(np.sort(misses[:_NEIGHBOURS])[-2] / _SECOND_WORST, np.median(misses) / 0.6745)
        if surprises[worst] > _STANDS_OUT * usual:
            yield worst, float(column @ sites.values / column[worst])
            precision, present[worst] = without, False


def _surprises(sites: Sites, precision: Array) -> Array:
    """How far each site is from what the others predict, in standard deviations."""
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
