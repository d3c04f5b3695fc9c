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
from .sites import Places, Sites

# These are judgements. Each sparser copy of a survey has this many times fewer sites, so about twice the spacing.
_THINNING = 3.5
_FEWEST_TO_THIN = 30
# The usual tile is this much smaller than it may be, so that few are cut for a slightly denser patch.
_USUAL_MARGIN = 0.78
# In spacings. Without it, tiles would be cut for ever about a place that very many lines share.
_LEAST_REACH = 1e-3
# Sites are sought for this many tiles in one call, which saves Python's overhead.
_TILES_AT_ONCE = 64
_CORNERS = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])


class Effort(NamedTuple):
    """How much work goes into the tiles."""

    # In sides from a tile's centre: how far its near sites must reach, or it is cut in four; and where its weight
    # falls to nothing.
    cover: float
    support: float
    # A tile sees its nearest sites, and a few more from each sparser copy of the survey. Those reach across gaps and
    # steady the long wavelengths.
    near_sites: int = 120
    far_sites: tuple[int, ...] = (20, 20)
    # So many of the nearest sites fit the variances, and so many choose the strikes.
    fitted_sites: int = 160
    strike_sites: int = 90
    most_strikes: int = 3
    # Lines can line up unrelated anomalies by chance, so each doubling of a strike's ratio costs this much in log odds.
    strike_penalty: float = 0.4
    # The fit ends once a step changes no logarithm by more than this.
    settled: float = 1.0
    # Layers below this many spacings are left to the base level, and a top layer under the noise may be left out.
    deepest: float = 8.0
    drops_faint_layer: bool = False
    # A tile is quiet, and gets no strike, if the waves too short for the spacing have under this many times the noise.
    quiet: float = 0.0
    # If there are more tiles than this, a random sample stands for them.
    most_tiles: float = math.inf


# A judgement: beyond this many sites, the full effort is not worth the wait.
MANY_SITES = 30_000
# Both were chosen on withheld lines of Osborne, where LIGHT errs 1 to 2 % more than FULL, in a quarter of the time.
FULL = Effort(cover=1.0, support=0.85)
LIGHT = Effort(
    cover=0.6,
    support=0.64,
    far_sites=(12, 12),
    fitted_sites=100,
    strike_sites=72,
    most_strikes=2,
    strike_penalty=0.6,
    settled=2.5,
    deepest=4.0,
    drops_faint_layer=True,
    quiet=10.0,
)
# For work that needs no blending.
SLIGHT = Effort(cover=0.65, support=0.52)


def effort_for(sites: Sites) -> Effort:
    return LIGHT if len(sites) > MANY_SITES else FULL


class Tile(NamedTuple):
    """`sites` run from the farthest to the nearest, and the near ones lie within `radius` of the centre."""

    centre: Array
    radius: float
    sites: Array
    targets: Array
    weights: Array

    def centred(self, sites: Sites) -> tuple[Sites, Places]:
        """Its sites as seen from an origin at its centre and their own height, so that the layers follow the ground."""
        own, height = sites.take(self.sites), None
        if own.places.height is not None:
            height = own.places.height[-FULL.near_sites :].mean(keepdims=True)
        origin = Places(self.centre[None], height)
        return own.centred(origin), origin


def thinned_copies(xy: Array, most: float = math.inf) -> list[Array]:
    """Indices of all the places, and then of evenly spread subsets that are each about twice as far apart."""
    copies, places, side = [np.arange(len(xy))], np.asfortranarray(xy), 0.25
    while len(copies[-1]) > _FEWEST_TO_THIN and len(copies) <= most:
        last = copies[-1]
        groups = squares(places, side)
        excess = _THINNING * (groups.max() + 1) / len(last)
        if excess < 1:
            copies.append(last[_central_members(places, groups)])
            places = np.asfortranarray(xy[copies[-1]])
        side *= max(math.sqrt(excess), 1.15)
    return copies


def _central_members(xy: Array, groups: Array) -> Array:
    """For each group, the index of the place nearest to its middle."""
    count = np.bincount(groups)
    distance = sum(np.square(axis - (np.bincount(groups, axis) / count)[groups]) for axis in xy.T)
    return np.argsort(groups + distance / (2 * distance.max() or 1))[np.cumsum(count) - count]


class Tiling:
    """Tiles that are small where sites are dense, and grow in the gaps. They do not depend on the targets."""

    def __init__(self, xy: Array, effort: Effort) -> None:
        self._xy, self._effort, self._near = xy, effort, min(effort.near_sites, len(xy))
        self._copies = thinned_copies(xy, len(effort.far_sites))
        self._trees = [tree_of(xy[copy]) for copy in self._copies]
        usual_reach = float(np.median(self._reach(xy[:: len(xy) // 500 + 1])))
        self._usual_side = _USUAL_MARGIN * usual_reach / effort.cover

    def over(self, targets: Array, monitor: Monitor = SILENT) -> Iterator[Tile]:
        """The tiles that bear on these places. A tile's weight is cos^2(pi x / (2 support)) cos^2(pi y / (2
        support)).
        """
        tree = tree_of(targets)
        centres, sides = self._squares(targets, tree)
        if len(sides) > self._effort.most_tiles:
            sample = np.random.default_rng(0).permutation(len(sides))[: int(self._effort.most_tiles)]
            centres, sides = centres[sample], sides[sample]
        for start in range(0, len(sides), _TILES_AT_ONCE):
            some = slice(start, start + _TILES_AT_ONCE)
            about = zip(centres[some], self._effort.support * sides[some], *self._sites_about(centres[some]))
            for done, (centre, support, radius, sites) in enumerate(about, start):
                monitor.advance(done / len(sides))
                inside = np.array(tree.query_ball_point(centre, support, p=np.inf, return_sorted=False), np.intp)
                taper = np.cos((targets.take(inside, axis=0) - centre) * (np.pi / 2 / support))
                yield Tile(centre, float(radius), sites, inside, np.square(taper[:, 0] * taper[:, 1]))

    def _reach(self, centres: Array) -> Array:
        return np.maximum(self._trees[0].query(centres, [self._near])[0][:, 0], _LEAST_REACH)

    def _squares(self, targets: Array, tree: cKDTree) -> tuple[Array, Array]:
        """The centres and sides of a quadtree's leaves, where they have targets."""
        origin = (self._trees[0].mins + self._trees[0].maxes) / 2
        farthest = max(float(np.abs(np.array([tree.mins, tree.maxes]) - origin).max()), 1.0)
        side = self._usual_side * 2.0 ** max(math.ceil(math.log2(2 * farthest / self._usual_side)), 1)
        centres, leaves, sides = origin + side / 2 * _CORNERS, [], []
        while len(centres):
            centres = centres[tree.query(centres, p=np.inf)[0] < self._effort.support * side]
            small_enough = self._reach(centres) >= self._effort.cover * side
            leaves.append(centres[small_enough])
            sides += [side] * len(leaves[-1])
            centres = (centres[~small_enough, None] + side / 4 * _CORNERS).reshape(-1, 2)
            side /= 2
        return np.concatenate(leaves), np.array(sides)

    def _sites_about(self, centres: Array) -> tuple[Array, list[Array]]:
        """For each centre, the reach of its near sites, and all its sites from the farthest to the nearest."""
        distances, chosen = self._trees[0].query(centres, range(1, self._near + 1))
        is_kept = np.ones(chosen.shape, bool)
        for count, copy, tree in zip(self._effort.far_sites, self._copies[1:], self._trees[1:]):
            more = copy[tree.query(centres, range(1, min(self._near // 3 + count, len(copy)) + 1))[1]]
            is_new = (more[:, :, None] != np.where(is_kept, chosen, -1)[:, None]).all(axis=2)
            chosen, is_kept = np.hstack([chosen, more]), np.hstack([is_kept, is_new & (is_new.cumsum(axis=1) <= count)])
        east, north = (axis[chosen] - middle[:, None] for axis, middle in zip(self._xy.T, centres.T))
        orders = np.argsort(-(east * east + north * north), axis=1)
        sites = [own[order[kept[order]]] for own, kept, order in zip(chosen, is_kept, orders)]
        return np.maximum(distances[:, -1], _LEAST_REACH), sites
