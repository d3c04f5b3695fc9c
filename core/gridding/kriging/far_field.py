"""The long wavelengths of a survey, as a harmonic field that can be taken from the readings and put back elsewhere.

A tile alone cannot continue a field, since the field at a height depends on readings far away. So the whole survey
is first fitted with equivalent sources on a few large blocks. What that leaves is solved on blocks a third the size,
and so on until tiles can take over.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.geometry.scatter import squares
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .covariance import SourceLayers
from .likelihood import add_to_diagonal, cholesky, solve_with_base_level
from .sites import Places, Sites
from .sources import fit_sources
from .tiles import LIGHT, Tiling

# These are judgements of cost. The whole survey is solved on as many blocks as keeps blocks times places under the
# budget. Each later stage has blocks this many times smaller, down to this many spacings, in tiles of so many blocks.
_BUDGET = 2e8
_MOST_BLOCKS = 1500
_FEWEST_BLOCKS = 300
_BLOCK_RATIO = 3.0
_FINE_ENOUGH = 1.5
_STAGE_EFFORT = LIGHT._replace(near_sites=150, far_sites=(20, 20))
# So many covariances stay in the processor's cache.
_PAIRS_AT_ONCE = 1 << 16
# Layers below the first depth are part of the far field. So are those below the second, which the tiles would not
# continue exactly, if they stand this far above the noise: otherwise fitting them twice would let noise through.
_DEEP = 1.5
_FAIRLY_DEEP = 0.7
_CLEAR_OF_NOISE = 100.0
# A block's mean is not the field at its middle. This share of the shallowest variance that it can show is the error.
_BLOCK_ERROR = 1e-5
# In sides of a block: the depth of the shallowest sources that the whole survey's blocks can show.
_TOP_DEPTH = 1.1


def far_field(sites: Sites, layers: SourceLayers, targets: Places, monitor: Monitor = SILENT) -> tuple[Array, Array]:
    """The sites' values less the far field, and the far field at the targets. Both must have heights."""
    both = (sites.places, targets)
    places = Places(np.vstack([p.xy for p in both]), np.concatenate([p.height for p in both if p.height is not None]))
    sides = _block_sides(sites, len(places))
    field = _of_whole_survey(sites, layers, sides[0], places, monitor.part(0, 1 / len(sides)))
    for stage, side in enumerate(sides[1:], 1):
        part = monitor.part(stage / len(sides), (stage + 1) / len(sides))
        blocks = sites.with_values(sites.values - field[: len(sites)]).averaged(squares(sites.xy, side))
        total, weights, near = np.zeros(len(places)), np.zeros(len(places)), layers.between(0, 8 * side)
        for tile in Tiling(blocks.xy, _STAGE_EFFORT).over(places.xy, part):
            found = _solved(blocks.take(tile.sites), near, side, places.take(tile.targets), part.paused())
            total[tile.targets] += tile.weights * found
            weights[tile.targets] += tile.weights
        field += total / weights
    return sites.values - field[: len(sites)], field[len(sites) :]


def _block_sides(sites: Sites, places: int) -> list[float]:
    most, side = np.clip(_BUDGET / places, _FEWEST_BLOCKS, _MOST_BLOCKS), 0.5
    while (excess := (squares(sites.xy, side).max() + 1) / most) > 1:
        side *= max(math.sqrt(excess), 1.05)
    stages = max(math.ceil(math.log(side / _FINE_ENOUGH, _BLOCK_RATIO)), 0)
    return np.geomspace(side, min(side, _FINE_ENOUGH), stages + 1).tolist()


def _of_whole_survey(sites: Sites, layers: SourceLayers, side: float, places: Places, monitor: Monitor) -> Array:
    """The field of equivalent sources. Their top sheet is too coarse to trust, and is left to the next stage."""
    parts = sites.averaged(squares(sites.xy, side / _BLOCK_RATIO))
    block_of = squares(parts.xy, side)
    errors = _block_error(layers, parts.averaged(block_of), side)
    sheets, strengths, base_level = fit_sources(parts, block_of, errors, layers, _TOP_DEPTH * side, monitor)
    fields = (sheet.field(own, places, monitor.paused()) for sheet, own in zip(sheets[1:], strengths[1:]))
    return sum(fields, np.full(len(places), base_level))


def _block_error(layers: SourceLayers, blocks: Sites, side: float) -> Array:
    """The variance of each block's mean about the field of the layers that it can show.

    The others are noise, of which a block holds (side / 4 z)^2 independent samples.
    """
    shown, hidden = layers.between(side / 2, math.inf), layers.between(0, side / 2)
    averaged_out = hidden.variances @ np.minimum(np.square(4 * hidden.depths / side), 1)
    return layers.noise / blocks.count + averaged_out + _BLOCK_ERROR * shown.variances[:1].sum()


def _solved(blocks: Sites, layers: SourceLayers, side: float, targets: Places, monitor: Monitor) -> Array:
    """c_deep' K^-1 v: the field of the deep layers."""
    origin = blocks.places.middle()
    places, targets = blocks.places.seen_from(origin), targets.seen_from(origin)
    shown = layers.between(side / 2, math.inf)
    matrix = shown.covariance(places, places)
    add_to_diagonal(matrix, _block_error(layers, blocks, side))
    weights, _ = solve_with_base_level(cholesky(matrix), blocks.values, free=False)
    is_clear = layers.between(_FAIRLY_DEEP, _DEEP).variances.sum() > _CLEAR_OF_NOISE * layers.noise
    deep = shown.between(_FAIRLY_DEEP if is_clear else _DEEP, math.inf)
    field, step = np.empty(len(targets)), max(_PAIRS_AT_ONCE // len(blocks), 1)
    for start in range(0, len(targets), step):
        monitor.advance(start / len(targets))
        field[start : start + step] = deep.covariance(targets.take(slice(start, start + step)), places) @ weights
    return field
