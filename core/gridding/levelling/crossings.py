"""The mis-ties where lines cross, and what besides the lines' levels may explain them. Lengths are in line spacings."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...base.geometry.scatter import tree_of
from ...base.lattice import Array
from .profiles import PARALLEL, Differences, Profiles

# Judgements: two lines cross only within the first distance of the readings of both, and a crossing follows the one
# before it on its tie if it is within the second.
_REACH = 0.75
_FOLLOWING = 2.5
# A judgement: lines count as microlevelled if their mis-ties follow the stripes by this many standard errors.
_SIGNIFICANT = 3.0
# The rest were chosen on 10 km squares of Osborne, with offsets planted. A crossing's roughness is the variance of the
# values this far each way.
_ABOUT_CROSSING = 3.0
# The deviations of the Gaussians that smooth along the lines and across them, to find the stripes.
_ALONG_LINES = 3.0
_ACROSS_LINES = (1.0, 2.0, 4.0)
# Microlevelling limits its corrections. They are taken to level off at this many times the usual stripe, which is the
# median of its rms under a Gaussian of this deviation.
_STRIPE_LIMIT = 2.0
_STRIPE_SMOOTHING = 1.5
# What the stripes leave unexplained has this correlation from one crossing to the next, and is greater at a tie's ends.
_CORRELATION = 0.55
_ROUGHER_AT_ENDS = 4.0


class Crossings(NamedTuple):
    """In order along each tie, with the correlation of each mis-tie's error with that of the one before.

    Each column of `stripes` is a guess at what microlevelling took from the lines. There are none if it took nothing.
    """

    misties: Differences
    correlations: Array
    stripes: Array


def crossings_of(profiles: Profiles) -> Crossings:
    """A mis-tie is the tie's value less the line's.

    An error of place or a difference of height changes the field in step with its gradient, so the roughness is the
    variance of the values about the crossing.

    Microlevelling takes from the lines whatever is long along them and short across them, geology included, and leaves
    the ties alone. Such stripes then show as mis-ties, though the lines are level. The tie gives the field across the
    lines, and each line gives its own detail, so the stripes can be found without knowing any level:

        stripe = high-pass along the tie of (the tie's value - the line's detail)
    """
    lines, distance = _meetings(profiles)
    along, values = distance[:, 0], profiles.at(distance, profiles.sites.values)
    about = profiles.at(distance[..., None] + np.linspace(-1, 1, 13) * _ABOUT_CROSSING, profiles.sites.values)
    factors = np.tile([1.0, -1.0], (len(lines), 1))
    misties = Differences(lines, factors, values[:, 0] - values[:, 1], about.var(axis=2).mean(axis=1))
    if len(lines):
        long_waves = values[:, 0] - profiles.detail(distance[:, 1], _ALONG_LINES)
        stripes = np.column_stack([long_waves - _local_line(along, long_waves, each) for each in _ACROSS_LINES])
        if _follow_stripe(misties, along, stripes[:, 0]):
            return _microlevelled(misties, along, stripes)
    return Crossings(misties, np.zeros(len(lines)), np.empty((len(lines), 0)))


def _follow_stripe(misties: Differences, along: Array, stripe: Array) -> bool:
    """Whether the short waves of the mis-ties follow the stripe, by the correlation r of their ranks.

    Level errors cannot make them do so. But each is shared by all of its line's crossings, so the standard error of r
    comes from the sum over each line.
    """
    short_waves = misties.observed - _local_line(along, misties.observed, _ACROSS_LINES[0])
    first, second = (np.sign(each) * np.argsort(np.argsort(np.abs(each))) for each in (short_waves, stripe))
    of_lines = np.bincount(misties.lines[:, 1], first * second)
    return bool(of_lines.sum() > _SIGNIFICANT * np.linalg.norm(of_lines))


def _microlevelled(misties: Differences, along: Array, stripes: Array) -> Crossings:
    """The crossings of lines that were microlevelled."""
    square = np.square(stripes[:, 1])
    local_square = _gaussian_means(along, _STRIPE_SMOOTHING) @ square
    limit = _STRIPE_LIMIT**2 * np.median(local_square[local_square > 0])
    one_sidedness = _gaussian_means(along, _ACROSS_LINES[1]) @ along - along
    # With the corrections limited, the mis-ties grow more slowly than the field's relief.
    roughness = np.sqrt(misties.roughness * np.median(misties.roughness)) * (1 + _ROUGHER_AT_ENDS * one_sidedness**2)
    correlations = _CORRELATION * (np.diff(along, prepend=-np.inf) < _FOLLOWING)
    return Crossings(
        misties._replace(roughness=roughness), correlations, stripes / np.sqrt(1 + square / limit)[:, None]
    )


def _meetings(profiles: Profiles) -> tuple[Array, Array]:
    """For each crossing, the tie and the line, and the distance along each."""
    first, second = _closest_sites(profiles)
    lines = profiles.line[np.column_stack([first, second])]
    one, other = profiles.directions[lines].T
    apart = profiles.places[second] - profiles.places[first]
    # Where place[first] + a one = place[second] + b other.
    onward = np.column_stack([(apart / other).imag / (one / other).imag, -(apart / one).imag / (other / one).imag])
    distance = profiles.distance[np.column_stack([first, second])] + onward
    meet = np.flatnonzero(np.abs(onward).max(axis=1, initial=0) < _REACH)
    meet = meet[np.argsort(distance[meet, 0])]
    return lines[meet], distance[meet]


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
    crosses = np.abs(turn.imag) > math.sin(PARALLEL / 2)
    return first[crosses], second[crosses]


def _gaussian_means(along: Array, deviation: float) -> sparse.csr_matrix:
    """The matrix that averages under a Gaussian about each of these distances, which are in order."""
    first, last = (np.searchsorted(along, along + side * 4 * deviation) for side in (-1, 1))
    starts = np.append(0, np.cumsum(last - first))
    row = np.repeat(np.arange(len(along)), last - first)
    column = first[row] + np.arange(len(row)) - starts[row]
    weights = np.exp(-np.square((along[column] - along[row]) / deviation) / 2)
    return sparse.csr_matrix((weights / np.bincount(row, weights)[row], column, starts))


def _local_line(along: Array, values: Array, deviation: float) -> Array:
    """Smoothed by fitting a straight line under a Gaussian, which keeps a slope true at a tie's ends."""
    means = _gaussian_means(along, deviation).tocoo()
    onward, near = along[means.col] - along[means.row], values[means.col]
    centre, square, mean, product = (
        np.bincount(means.row, means.data * each) for each in (onward, onward**2, near, onward * near)
    )
    # The small constant gives a lone crossing no slope.
    return mean - centre * (product - centre * mean) / (square - centre**2 + 1e-6)
