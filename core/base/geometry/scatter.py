"""Scattered places: grouping them in squares, and measuring the holes between them."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..lattice import Array
from ..quantiles import weighted_quantile

# A large survey is measured in this many patches of so many places. A judgement: a patch then spans several lines.
_PATCHES = 8
_PATCH_SIZE = 4000
# The outline of a survey is taken as about this many squares. A judgement: enough to leave out what lies between
# blocks.
_OUTLINE_SQUARES = 200
# Voids are lakes, bays and the ground beside a transit. They are this many times wider than the survey's large holes,
# which are the widest tenth or the widest forty, whichever are fewer. These are judgements.
_VOID_RATIO = 3.0
_LARGE_SHARE = 0.1
_LARGE_COUNT = 40
# A track is smooth once it turns by less than this many radians at a usual step. A sliver between three places on it
# then counts for about (0.15 / 2)^3 of a hole, which is nothing beside the holes between lines.
_SMOOTH_TURN = 0.15
# Places that stray from their smoothed track by more than this share of the survey's size are not in the order of a
# track. A judgement: stations that are merely sorted stray by a fifth.
_TRACK_SCATTER = 0.015
_FEWEST_ON_TRACK = 10
# Whole numbers up to this many times their count are ranked faster by a table of them all than by sorting.
_DENSE_KEYS = 8


class Holes(NamedTuple):
    """Usual diameters of the empty circles between places, and how many of them there are.

    `by_area` is that of the hole about a place picked at random on the ground. `by_length` is the commonest
    along the lines, and `by_number` counts every triangle of places once. A tenth of the ground is in holes over
    `wide`.
    """

    by_area: float
    by_length: float
    by_number: float
    wide: float
    number: float


def tree_of(xy: Array) -> cKDTree:
    return cKDTree(xy, balanced_tree=False, compact_nodes=False)


def square_keys(xy: Array, side: float) -> Array:
    """A whole number for each place, which those in the same square share."""
    # The odd offset keeps the readings of a regular survey off the squares' edges.
    column, row = (np.floor((axis - axis.min()) / side + 0.382).astype(np.int64) for axis in xy.T)
    return column * (row.max() + 1) + row


def run_starts(keys: Array) -> Array:
    """The index at which each run of equal keys starts."""
    return np.append(0, np.flatnonzero(keys[1:] != keys[:-1]) + 1)


def numbered(keys: Array) -> Array:
    """Each key's rank among the distinct keys. Readings come in runs, so only the first of each run is sorted."""
    if keys.dtype.kind == "i" and len(keys) and keys.min() >= 0 and keys.max() < _DENSE_KEYS * len(keys):
        is_used = np.zeros(keys.max() + 1, bool)
        is_used[keys] = True
        return np.cumsum(is_used)[keys] - 1
    starts = run_starts(keys)
    return np.repeat(np.unique(keys[starts], return_inverse=True)[1], np.diff(starts, append=len(keys)))


def squares(xy: Array, side: float, apart: Array | None = None) -> Array:
    """Number the occupied squares from 0, and give each place its square's. Places that differ in `apart`
    share none.
    """
    square = numbered(square_keys(xy, side))
    return square if apart is None else numbered(square * (apart.max() + 1) + apart)


def one_in_each_square(xy: Array, side: float) -> Array:
    """The index of the first place in each occupied square, in their order."""
    keys = square_keys(xy, side)
    starts = run_starts(keys)
    return np.sort(starts[np.unique(keys[starts], return_index=True)[1]])


def holes_between(xy: Array) -> Holes:
    """The holes where the places are dense, whatever their outline. They must not all lie on one straight line.

    Each Delaunay triangle of area A has an empty circle of diameter d, and makes up A / d^2 of a hole. Between lines
    s apart that gives one hole for each length s of line, however closely they are read, while the wedge between a
    block and its transit is about one hole in all. So voids are told from the spacing by being few.
    """
    side = math.sqrt(_covered_area(xy) / len(xy)) / 4
    thinned = xy[one_in_each_square(xy, side)] if len(xy) > _PATCH_SIZE else xy
    track = smoothed_track(thinned)
    widths, areas, shares = _triangles(thinned)
    track_widths, _, track_shares = (widths, areas, shares) if track is thinned else _triangles(track)
    count = float(track_shares.sum())
    large = weighted_quantile(track_widths, track_shares, 1 - min(_LARGE_SHARE, _LARGE_COUNT / max(count, 1)))
    usual = widths <= max(_VOID_RATIO * large, widths.min())
    widths, areas = widths[usual], areas[usual]
    by_area = weighted_quantile(widths, areas, 0.5)
    # The slivers within a line's own scatter would otherwise count as lines.
    between_lines = widths > by_area / 8
    by_length = _commonest(widths[between_lines], (areas / widths)[between_lines])
    return Holes(by_area, by_length, float(np.median(widths)), weighted_quantile(widths, areas, 0.9), count)


def smoothed_track(xy: Array) -> Array:
    """Means of as many places in a row as hide the scatter of their fixes; or `xy` itself, if it is not a track."""
    places, size = xy @ np.array([1, 1j]), 1
    while len(places) >= _FEWEST_ON_TRACK * size:
        groups = places[: len(places) // size * size].reshape(-1, size)
        means = groups.mean(axis=1)
        steps = np.diff(means)
        if np.median(np.abs(np.angle(steps[1:] * steps[:-1].conj()))) < _SMOOTH_TURN:
            if size == 1:
                return xy
            across = ((groups[:-1] - means[:-1, None]) * np.exp(-1j * np.angle(steps))[:, None]).imag
            is_track = np.median(np.abs(across)) < _TRACK_SCATTER * np.ptp(xy, axis=0).max()
            return np.column_stack([means.real, means.imag]) if is_track else xy
        size *= 2
    return xy


def _covered_area(xy: Array) -> float:
    sample, side = xy[:: len(xy) // 20_000 + 1], float(np.ptp(xy, axis=0).max()) / 8
    for _ in range(20):
        count = len(one_in_each_square(sample, side))
        if count >= min(_OUTLINE_SQUARES, len(sample) / 4):
            break
        side /= 2
    return min(count * side**2, float(np.ptp(xy, axis=0).prod()))


def _commonest(widths: Array, weights: Array) -> float:
    """The median of the widths within a factor of 1.5 of their mode. A line's scatter and a fan of transits
    have none.
    """
    order = np.argsort(widths)
    widths, total = widths[order], np.append(0, np.cumsum(weights[order]))
    mode = widths[
        np.argmax(total[np.searchsorted(widths, 1.15 * widths)] - total[np.searchsorted(widths, widths / 1.15)])
    ]
    near = (widths > mode / 1.5) & (widths < mode * 1.5)
    return weighted_quantile(widths[near], weights[order][near], 0.5)


def _triangles(xy: Array) -> Array:
    """Three rows: the width of each Delaunay triangle's hole, its area, and the share of a hole that it makes up."""
    patches = [xy]
    if len(xy) > _PATCHES * _PATCH_SIZE:
        centres = xy[np.random.default_rng(0).choice(len(xy), _PATCHES, replace=False)]
        patches = [xy[members] for members in tree_of(xy).query(centres, _PATCH_SIZE)[1]]
    return np.concatenate([_triangles_of_patch(patch - patch.mean(axis=0)) for patch in patches], axis=1)


def _triangles_of_patch(xy: Array) -> Array:
    corners = (xy @ np.array([1, 1j]))[Delaunay(xy, qhull_options="QJ").simplices]
    sides = corners - np.roll(corners, 1, axis=1)
    areas = np.abs((sides[:, 0] * sides[:, 1].conj()).imag) / 2
    longest = np.abs(sides).max(axis=1)
    real = areas > 1e-9 * longest**2
    if not real.any():
        return np.array([[longest.max()], [1e-300], [1e-300]])
    diameters = np.abs(sides[real]).prod(axis=1) / (2 * areas[real])
    # A sliver on the rim has a vast circle, of which nearly all lies outside.
    return np.array([np.minimum(diameters, 1.2 * longest[real]), areas[real], areas[real] / diameters**2])
