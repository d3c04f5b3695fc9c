"""Covers a survey with overlapping square tiles, each small enough to be solved exactly from the sites about it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...base.geometry.scatter import squares, tree_of
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .sites import central_members

# Each tile sees its nearest sites, and a few more from each of two sparser copies of the survey. Those reach
# across gaps and steady the long wavelengths.
NEAR = 120
_FAR, _RINGS = 20, 2
_THINNING = 3.5
_FEWEST_TO_THIN = 30
# The usual tile is this much smaller than it may be, so that few are cut for a slightly denser patch.
_USUAL_MARGIN = 0.78
# In spacings. Without it, tiles would be cut for ever about a place that very many lines share.
_LEAST_REACH = 1e-3
_CORNERS = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])


class TileOverlap(NamedTuple):
    """In sides from a tile's centre: how far its nearest sites must reach, or it is cut in four, and where its
    weight falls to nothing. If there are more than `most_tiles`, a random sample stands for them. A `hurried` tile
    fits its model more roughly.
    """

    cover: float
    support: float
    most_tiles: float = math.inf
    hurried: bool = False


# On withheld lines of Osborne, LIGHT errs 1 % more than FULL, in a third of the time.
# SLIGHT is for work that needs no blending.
FULL, LIGHT, SLIGHT = TileOverlap(1.0, 0.85), TileOverlap(0.6, 0.64, hurried=True), TileOverlap(0.65, 0.52)


class Tile(NamedTuple):
    """`sites` run from the farthest to the nearest, and the nearest lie within `radius` of the centre."""

    centre: Array
    radius: float
    sites: Array
    targets: Array
    weights: Array


def thinned_copies(xy: Array, most: float = math.inf) -> list[Array]:
    """Indices of all the places, and then of evenly spread subsets that are each about twice as far apart."""
    copies, side = [np.arange(len(xy))], 0.25
    while len(copies[-1]) > _FEWEST_TO_THIN and len(copies) <= most:
        last = copies[-1]
        groups = squares(xy[last], side)
        excess = _THINNING * (groups.max() + 1) / len(last)
        if excess < 1:
            copies.append(last[central_members(xy[last], groups)])
        side *= max(math.sqrt(excess), 1.15)
    return copies


class Tiling:
    """Tiles that are small where sites are dense, and grow in the gaps. They do not depend on the targets."""

    def __init__(self, xy: Array, overlap: TileOverlap, near: int = NEAR, rings: int = _RINGS) -> None:
        self._xy, self._overlap, self._near = xy, overlap, min(near, len(xy))
        self._copies = thinned_copies(xy, rings)
        self._trees = [tree_of(xy[copy]) for copy in self._copies]
        usual_reach = float(np.median(self._reach(xy[:: len(xy) // 500 + 1])))
        self._usual_side = _USUAL_MARGIN * usual_reach / overlap.cover

    def over(self, targets: Array, monitor: Monitor = SILENT) -> Iterator[Tile]:
        """The tiles that bear on these places, with the weight of each at each."""
        tree = tree_of(targets)
        found = list(self._squares(targets, tree))
        if len(found) > self._overlap.most_tiles:
            found = [
                found[n] for n in np.random.default_rng(0).permutation(len(found))[: int(self._overlap.most_tiles)]
            ]
        for done, (centre, side) in enumerate(found):
            monitor.advance(done / len(found))
            support = self._overlap.support * side
            inside = np.array(tree.query_ball_point(centre, support, p=np.inf), np.intp)
            taper = np.cos((targets[inside] - centre) * (np.pi / 2 / support))
            yield Tile(centre, *self._about(centre), inside, np.square(taper[:, 0] * taper[:, 1]))

    def _reach(self, centres: Array) -> Array:
        return np.maximum(self._trees[0].query(centres, [self._near])[0][:, 0], _LEAST_REACH)

    def _squares(self, targets: Array, tree: cKDTree) -> Iterator[tuple[Array, float]]:
        origin = (self._xy.min(axis=0) + self._xy.max(axis=0)) / 2
        farthest = max(float(np.abs([targets.min(axis=0) - origin, targets.max(axis=0) - origin]).max()), 1.0)
        side = self._usual_side * 2.0 ** max(math.ceil(math.log2(2 * farthest / self._usual_side)), 1)
        centres = origin + side / 2 * _CORNERS
        while len(centres):
            centres = centres[tree.query(centres, p=np.inf)[0] < self._overlap.support * side]
            small_enough = self._reach(centres) >= self._overlap.cover * side
            yield from ((centre, side) for centre in centres[small_enough])
            centres = (centres[~small_enough, None] + side / 4 * _CORNERS).reshape(-1, 2)
            side /= 2

    def _about(self, centre: Array) -> tuple[float, Array]:
        distances, chosen = self._trees[0].query(centre, range(1, self._near + 1))
        for copy, tree in zip(self._copies[1:], self._trees[1:]):
            candidates = copy[tree.query(centre, range(1, min(self._near // 3 + _FAR, len(copy)) + 1))[1]]
            chosen = np.append(chosen, candidates[(candidates[:, None] != chosen).all(axis=1)][:_FAR])
        order = np.argsort(-np.square(self._xy[chosen] - centre).sum(axis=1), kind="stable")
        return max(float(distances[-1]), _LEAST_REACH), chosen[order]
