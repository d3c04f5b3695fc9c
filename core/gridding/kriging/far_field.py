"""The long wavelengths of a survey, as a harmonic field that can be taken from the readings and put back elsewhere.

A tile alone cannot continue a field, since the field at a height depends on readings far away. So the whole survey
is first solved on a few large blocks, and what that leaves on blocks a quarter the size, until tiles can take over.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.geometry.scatter import squares
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .covariance import SourceLadder
from .likelihood import add_to_diagonal, cholesky, seen_from, solve_with_base_level
from .sites import Places, Sites
from .tiles import LIGHT, Tiling

# The whole survey is solved on as many blocks as keeps blocks times targets under the budget.
_BUDGET, _MOST_BLOCKS, _FEWEST_BLOCKS = 2e8, 1500, 300
# In spacings. Blocks this small need no finer ones.
_FINE_ENOUGH = 1.5
# Sources below the first depth are part of the far field. So are those below the second, which the tiles would not
# continue exactly, if they stand this far above the noise: otherwise fitting them twice would let noise through.
_DEEP, _FAIRLY_DEEP, _CLEAR_OF_NOISE = 1.5, 0.7, 100.0
_BLOCK_RATIO = 3.0
_NEAR = 150
# A block's mean is not the field at its middle. This share of the shallowest variance that it can show is the error.
_BLOCK_ERROR = 1e-5
_PAIRS_AT_ONCE = 1 << 16


def far_field(sites: Sites, ladder: SourceLadder, targets: Places, monitor: Monitor = SILENT) -> tuple[Array, Array]:
    """The sites' values less the far field, and the far field at the targets. Both must have heights."""
    both = (sites.places, targets)
    places = Places(np.vstack([p.xy for p in both]), np.concatenate([p.height for p in both if p.height is not None]))
    field, sides = np.zeros(len(places)), _block_sides(sites, len(places))
    for step, side in enumerate(sides):
        part = monitor.part(step / len(sides), (step + 1) / len(sides))
        blocks = sites.with_values(sites.values - field[: len(sites)]).averaged(squares(sites.xy, side))
        if step == 0:
            field += _solved(blocks, ladder, side, places, part, whole=True)
            continue
        sums = np.zeros((2, len(places)))
        for tile in Tiling(blocks.xy, LIGHT, _NEAR).over(places.xy, part):
            own, near = blocks.take(tile.sites), ladder.between(0, 8 * side)
            sums[0, tile.targets] += tile.weights
            sums[1, tile.targets] += tile.weights * _solved(own, near, side, places.take(tile.targets), part.paused())
        field += sums[1] / sums[0]
    return sites.values - field[: len(sites)], field[len(sites) :]


def _block_sides(sites: Sites, targets: int) -> list[float]:
    most, side = np.clip(_BUDGET / targets, _FEWEST_BLOCKS, _MOST_BLOCKS), 0.5
    while (excess := (squares(sites.xy, side).max() + 1) / most) > 1:
        side *= max(math.sqrt(excess), 1.05)
    steps = max(math.ceil(math.log(side / _FINE_ENOUGH, _BLOCK_RATIO)), 0)
    return np.geomspace(side, min(side, _FINE_ENOUGH), steps + 1).tolist()


def _solved(
    blocks: Sites, ladder: SourceLadder, side: float, targets: Places, monitor: Monitor, *, whole: bool = False
) -> Array:
    """The field of the deep sources, with the base level if the blocks are the whole survey."""
    height = np.mean(blocks.places.height, keepdims=True) if blocks.places.height is not None else None
    origin = Places(np.zeros((1, 2)), height)
    places, targets = seen_from(blocks.places, origin), seen_from(targets, origin)
    shown, averaged_out = ladder.between(side / 2, math.inf), ladder.between(0, side / 2)
    matrix = shown.covariance(places, places)
    # Sources too shallow to show are noise, of which a block holds more samples the shallower they are.
    error = averaged_out.variances @ np.minimum(np.square(4 * averaged_out.depths / side), 1)
    add_to_diagonal(matrix, ladder.noise / blocks.count + error + _BLOCK_ERROR * shown.variances[:1].sum())
    weights, base_level = solve_with_base_level(cholesky(matrix), blocks.values, free=whole)
    is_clear = ladder.between(_FAIRLY_DEEP, _DEEP).variances.sum() > _CLEAR_OF_NOISE * ladder.noise
    deep = shown.between(_FAIRLY_DEEP if is_clear else _DEEP, math.inf)
    field, step = np.empty(len(targets)), max(_PAIRS_AT_ONCE // len(blocks), 1)
    for start in range(0, len(targets), step):
        monitor.advance(start / len(targets))
        field[start : start + step] = deep.covariance(targets.take(slice(start, start + step)), places) @ weights
    return field + base_level
