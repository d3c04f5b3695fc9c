"""What a survey shows of its lines' levels: the mis-ties at crossings, and each line's difference from its neighbours.

Lengths are in line spacings.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...base.geometry.scatter import numbered, run_starts, squares, tree_of
from ...base.lattice import Array
from ..kriging.sites import Sites

# These are judgements. Readings are averaged over the first length, and neighbours are compared at every second.
_AVERAGED = 1 / 8
_STEP = 1 / 2
# Lines within this angle are neighbours if no farther apart than this, and otherwise may cross.
_PARALLEL = math.radians(20)
_FARTHEST_NEIGHBOUR = 4.5
# Two lines cross only within this distance of the readings of both.
_REACH = 0.75
# No ground counts as quieter than this share of the survey's median roughness.
_QUIETEST = 0.1
# The rest were chosen on eight 10 km squares of Osborne, with offsets planted. A crossing's roughness is measured
# this far each way.
_ABOUT_CROSSING = 3.0
# Along two neighbours: the deviation of the Gaussians that smooth their difference and its variance, the lag of their
# own curvature, and the share of that which counts as variance.
_SMOOTHING = 1.5
_VARIANCE_SMOOTHING = 1.0
_NEIGHBOUR_LAG = 2.0
_CURVATURE_SHARE = 0.1


class Differences(NamedTuple):
    """Sums of the lines' levels that were observed: sum(factors * level[lines]) = observed, along the last axis.

    `roughness` is in step with the variance that the field itself gives to each, in the values' unit squared.
    """

    lines: Array
    factors: Array
    observed: Array
    roughness: Array


@dataclass(frozen=True, eq=False)
class Profiles:
    """The lines as profiles, laid end to end along one axis of distance, so that one search serves them all.

    For each line, `directions` holds exp(i angle), and `families` the number of its set of parallel lines. The set
    with the most lines is 0, and lines that are left out have -1.
    """

    sites: Sites
    distance: Array
    directions: Array
    families: Array

    @classmethod
    def of(cls, readings: Sites, headings: Array) -> Profiles:
        """Lines whose heading is 0 are left out."""
        readings = readings.take(headings[readings.line] != 0)
        sites = readings.averaged(squares(readings.xy, _AVERAGED, readings.line))
        directions = np.exp(0.5j * np.angle(headings))
        shifts = (4 * np.abs(sites.xy).max() + 100) * np.arange(len(headings))
        distance = (sites.xy @ np.array([1, 1j]) / directions[sites.line]).real + shifts[sites.line]
        order = np.argsort(distance)
        return cls(sites.take(order), distance[order], directions, _families(directions, headings != 0))

    @property
    def line(self) -> Array:
        return np.asarray(self.sites.line)

    @property
    def places(self) -> Array:
        return self.sites.xy @ np.array([1, 1j])

    def at(self, distance: Array, column: Array) -> Array:
        """A column of the sites, interpolated along the lines. Past a line's end it stays as it is there."""
        after = np.clip(np.searchsorted(self.distance, distance), 1, len(self.distance) - 1)
        behind, ahead = distance - self.distance[after - 1], self.distance[after] - distance
        share = np.clip(behind / np.maximum(behind + ahead, 1e-12), 0, 1)
        share = np.where(self.line[after] == self.line[after - 1], share, np.round(share))
        return column[after - 1] + share * (column[after] - column[after - 1])

    def curvature(self, distance: Array, lag: float) -> Array:
        """v(u) - (v(u - lag) + v(u + lag)) / 2, which no level error changes."""
        behind, here, ahead = (self.at(distance + shift, self.sites.values) for shift in (-lag, 0, lag))
        return here - (behind + ahead) / 2


def misties(profiles: Profiles) -> Differences:
    """At each crossing, the tie's value less the line's.

    An error of place or a difference of height changes the field in step with its gradient, so the roughness is the
    variance of the values about the crossing.
    """
    first, second = _closest_sites(profiles)
    lines = profiles.line[np.column_stack([first, second])]
    one, other = profiles.directions[lines].T
    apart = profiles.places[second] - profiles.places[first]
    # Where place[first] + a one = place[second] + b other.
    onward = np.column_stack([(apart / other).imag / (one / other).imag, -(apart / one).imag / (other / one).imag])
    meet = np.abs(onward).max(axis=1, initial=0) < _REACH
    lines, distance = lines[meet], (profiles.distance[np.column_stack([first, second])] + onward)[meet]
    values = profiles.at(distance, profiles.sites.values)
    about = profiles.at(distance[..., None] + np.linspace(-1, 1, 13) * _ABOUT_CROSSING, profiles.sites.values)
    factors = np.tile([1.0, -1.0], (len(lines), 1))
    return Differences(lines, factors, values[:, 0] - values[:, 1], about.var(axis=2).mean(axis=1))


def _closest_sites(profiles: Profiles) -> tuple[Array, Array]:
    """For each two lines that come near and are not parallel, the site of each that is closest to the other."""
    family, found = profiles.families[profiles.line], [np.empty((3, 0))]
    for number in range(family.max()):
        own, later = np.flatnonzero(family == number), np.flatnonzero(family > number)
        gap, nearest = tree_of(profiles.sites.xy[own]).query(profiles.sites.xy[later], distance_upper_bound=2 * _REACH)
        near = np.isfinite(gap)
        found.append(np.array([gap[near], later[near], own[nearest[near]]]))
    table = np.concatenate(found, axis=1)
    first, second = table[1:, np.argsort(table[0])].astype(int)
    pair = profiles.line[first] * len(profiles.directions) + profiles.line[second]
    closest = np.unique(pair, return_index=True)[1]
    first, second = first[closest], second[closest]
    turn = profiles.directions[profiles.line[first]] / profiles.directions[profiles.line[second]]
    crosses = np.abs(turn.imag) > math.sin(_PARALLEL / 2)
    return first[crosses], second[crosses]


def _families(every_direction: Array, is_used: Array) -> Array:
    family, waiting = np.full(len(is_used), -1), np.flatnonzero(is_used)
    while len(waiting):
        directions = every_direction[waiting]
        is_parallel = np.abs((directions[:: len(waiting) // 200 + 1, None] / directions).imag) < math.sin(_PARALLEL)
        members = is_parallel[is_parallel.sum(axis=1).argmax()]
        family[waiting[members]], waiting = family.max() + 1, waiting[~members]
    return family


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
