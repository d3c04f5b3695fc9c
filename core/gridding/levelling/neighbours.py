"""How far each line stands above its two neighbours. Lengths are in line spacings."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...base.geometry.scatter import numbered, run_starts
from ...base.lattice import Array
from .profiles import Differences, Profiles

# Judgements: lines are compared at every step, if no farther apart than this, and no ground counts as quieter than this
# share of the survey's median roughness.
_STEP = 1 / 2
_FARTHEST_NEIGHBOUR = 4.5
_QUIETEST = 0.1
# Chosen on 10 km squares of Osborne, with offsets planted: the deviations of the Gaussians that smooth the lines'
# difference and its variance, the lag of their own curvature, and the share of that which counts as variance.
_SMOOTHING = 1.5
_VARIANCE_SMOOTHING = 1.0
_NEIGHBOUR_LAG = 2.0
_CURVATURE_SHARE = 0.1


class _Comparisons(NamedTuple):
    """Three lines side by side on one cut across them: their factors, d, and their mean square curvature."""

    lines: Array
    factors: Array
    difference: Array
    curvature: Array
    cut: Array


def neighbour_differences(profiles: Profiles) -> Differences:
    """For each three lines side by side, how far the middle one stands above the other two, mostly in quiet ground.

        d = v_middle - (1 - t) v_left - t v_right,   observed = sum(d / s^2) / sum(1 / s^2),   roughness = 1 / sum(1 /
        s^2)

    where t is the middle line's share of the way across, and s^2 is the local variance of d along the lines. An oblique
    anomaly gives d lobes of both signs, so d is smoothed first, which lets them cancel.
    """
    families, count = profiles.families, len(profiles.families)
    parts = [_compared(profiles, np.flatnonzero(families == number)) for number in range(families.max() + 1)]
    found = _Comparisons(*(np.concatenate(columns) for columns in zip(*parts)))
    if not len(found.lines):
        return Differences(found.lines, found.factors, found.difference, found.curvature)
    trio = numbered((found.lines[:, 0] * count + found.lines[:, 1]) * count + found.lines[:, 2])
    order = np.lexsort((found.cut, trio))
    trio, found = trio[order], _Comparisons(*(column[order] for column in found))

    def mean(column: Array, weights: Array) -> Array:
        return np.bincount(trio, weights * column) / np.bincount(trio, weights)

    difference = _smoothed(found.difference, trio, _SMOOTHING)
    least = _QUIETEST * np.median(found.curvature) + 1e-12 * profiles.sites.values.var()
    variance = _CURVATURE_SHARE * (_smoothed(found.curvature, trio, _VARIANCE_SMOOTHING) + least)
    weights = 1 / variance
    for _ in range(3):
        departure = difference - mean(difference, weights)[trio]
        weights = 1 / (variance + _smoothed(departure**2, trio, _VARIANCE_SMOOTHING))
    lines, factors = found.lines[run_starts(trio)], np.column_stack([mean(each, weights) for each in found.factors.T])
    roughness = 1 / np.bincount(trio, weights)
    return Differences(lines, factors, mean(difference, weights), roughness)


def _smoothed(column: Array, group: Array, deviation: float) -> Array:
    """By a Gaussian of this deviation within each group, whose rows are in order and a step apart."""
    places = np.arange(len(group)) + group * math.ceil(4 * deviation / _STEP + 1)
    spread_out = np.zeros((2, places[-1] + 1))
    spread_out[0, places], spread_out[1, places] = column, 1
    total, weight = ndimage.gaussian_filter1d(spread_out, deviation / _STEP, mode="constant")[:, places]
    return total / weight


def _compared(profiles: Profiles, family: Array) -> _Comparisons:
    direction = np.exp(0.5j * np.angle(np.sum(profiles.directions[family] ** 2)))
    members = np.flatnonzero(np.isin(profiles.line, family))
    turned = profiles.places / direction
    cut = np.round(turned.real[members] / _STEP).astype(int)
    chosen = np.unique(numbered(cut) * len(profiles.directions) + profiles.line[members], return_index=True)[1]
    site, cut = members[chosen], cut[chosen]
    line = profiles.line[site]
    slant = (profiles.directions[line] / direction).real
    distance = profiles.distance[site] + (cut * _STEP - turned.real[site]) / slant
    across, values = profiles.at(distance, turned.imag), profiles.at(distance, profiles.sites.values)
    order = np.lexsort((across, cut))
    trios = np.column_stack([order[:-2], order[1:-1], order[2:]])
    gaps = np.diff(across[trios], axis=1) + 1e-9
    kept = (cut[trios[:, 0]] == cut[trios[:, 2]]) & (gaps.max(axis=1) < _FARTHEST_NEIGHBOUR)
    trios, share = trios[kept], gaps[kept, 0] / gaps[kept].sum(axis=1)
    factors = np.column_stack([share - 1, np.ones(len(share)), -share])
    curvature = np.square(profiles.curvature(distance, _NEIGHBOUR_LAG))[trios].mean(axis=1)
    return _Comparisons(line[trios], factors, (factors * values[trios]).sum(axis=1), curvature, cut[trios[:, 1]])
