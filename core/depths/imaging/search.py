"""Images every edge from the optimal derivatives at several heights, and keeps the best estimate of each stretch."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np

from ...base.errors import require_between
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime.blas import one_blas_thread
from ..scales.continued import ContinuedField
from ..scales.estimates import Estimates
from ..scales.indices import IndexScatter
from ..scales.ridges import TYPICAL_FALL, amplitude, ridge_nodes
from ..scales.scale_space import ScaleSpace
from ..scales.search import LOWEST_INDEX, SHAPES, Search
from ..scales.selection import UNSETTLED, SelectionRules, is_admissible, select
from .response import EdgeResponse
from .signals import AnalyticSignals, EdgePlaces
from .tilt import tilt_depths
from .wavenumbers import Image, LocalWavenumbers

# A judgement: at this ratio each edge is seen from several heights, and more would only cost time.
_HEIGHT_RATIO = 1.7
# Points along an edge stand this far apart, in distances to it. A judgement: close enough to trace its bends.
_SPACING = 0.6
# The limit on the relative error is never set below this. A laxer one lets short contacts pass for dykes.
_STRICTEST = 0.15
# From the fits over the made basements of `scripts/benchmark depths cover`.
_INDEX_SCATTER = IndexScatter(below=0.6, above=0.4)
# Two deviations cover the error from a dyke's width only if this is over a half. The margin for that error's own
# scatter was chosen on wide dykes, and more would pad the deviations of thin ones.
_WIDTH_EFFECT = 0.7
# These fits of the index scatter so widely that chance alone would pad the deviations of thin dykes and contacts.
_WIDTH_CHANCE = 1.0
# The length of edge that is averaged, in distances to it. Twice as much did no better on straight edges.
_LENGTH = 3.0
# An edge counts only this near its node, in distances to it. A judgement: one farther off has a node of its own.
_OFF_CENTRE = 0.4
# Nor may it be nearer or farther, by this ratio, than the width of its ridge suggests. A judgement.
_UNLIKE_RIDGE = 2.0
# Each signal must be this many times its noise. A judgement: the errors of their ratios are then nearly linear.
_LEAST_SIGNAL = 8.0
# The ends and base of a block can make its contact pass for a dyke, but then the tilt turns too slowly. So the gap
# between the two depths, as a share of the distance, adds this many times itself to the index's deviation. Chosen on
# blocks.
_TILT_DOUBT = 2.0
# The gap that is counted where the tilt never turns far enough. Chosen on blocks.
_WIDEST_GAP = 0.4


@dataclass(frozen=True, eq=False)
class EdgeEstimates(Estimates):
    """`tilt_order` is that of the downward derivative whose tilt was read; 0 for the field itself."""

    tilt_depth: Array
    sd_tilt: Array
    tilt_order: Array


def require_edge_index(search: Search) -> None:
    """No edge has the index of a sphere."""
    if search.index is not None:
        require_between("The structural index of an edge", search.index, LOWEST_INDEX, _highest_index(search))


@one_blas_thread()
def find_edges(space: ScaleSpace, search: Search, monitor: Monitor) -> tuple[EdgeEstimates, float]:
    """The optimal filter suits the survey as a whole. Deep and weak edges are clearer from higher up."""
    parts: list[EdgeEstimates] = []
    for continued, share in space.continued_to(space.heights(space.cell / 2, _HEIGHT_RATIO), monitor.part(0, 0.9)):
        parts += _estimates_at_height(space, continued, search, share)
    rules = SelectionRules(_SPACING, _STRICTEST, _INDEX_SCATTER, _WIDTH_EFFECT, _WIDTH_CHANCE)
    found, limit = select(EdgeEstimates.joined(parts), search, rules, monitor.part(0.9, 1))
    # The tilt depth shares the doubt about the index.
    deviation = np.hypot(found.sd_tilt, found.sd_depth)
    tilt = np.where(deviation < limit * found.tilt_depth, [found.tilt_depth, deviation, found.tilt_order], np.nan)
    return replace(found, tilt_depth=tilt[0], sd_tilt=tilt[1], tilt_order=tilt[2]), limit


def _estimates_at_height(
    space: ScaleSpace, continued: ContinuedField, search: Search, monitor: Monitor
) -> Iterator[EdgeEstimates]:
    signals, noise, response = (
        AnalyticSignals(continued),
        AnalyticSignals(continued.noise),
        EdgeResponse(space, continued),
    )
    ridges = ridge_nodes(continued, amplitude(signals.gradients[1]), amplitude(noise.gradients[1]), space.breadth / 2)
    # The field's own wavenumber is the less noisy. That of its derivative is blind to a regional slope, and is the
    # only one that a thick contact in gravity has.
    orders = (1, 2) if search.index is None or search.index >= 0 else (2,)
    sizes = np.unique(ridges.size)
    for done, size in enumerate(sizes):
        monitor.advance(done / len(sizes))
        own, distance = ridges.size == size, 2 ** (size / 2) * continued.step
        edges = signals.edges_at(ridges.rows[own], ridges.columns[own], distance, _LENGTH * distance)
        if not len(edges.rows):
            continue
        (sampled, offsets), covariances = signals.along(edges), noise.covariances(_LENGTH * distance)
        deviations = np.sqrt(np.diag(covariances[1]))
        is_clear = np.abs(sampled).mean(axis=2) > _LEAST_SIGNAL * deviations[:, None]
        for order in orders:
            clear = is_clear[order - 1 : order + 2].all(axis=0)
            wavenumbers = LocalWavenumbers(sampled[:, clear], offsets[clear], covariances, order)
            image = wavenumbers.image(response, search.index, _highest_index(search))
            kept = _is_edge(image, continued, distance)
            kept &= is_admissible(image.depth, image.sd_depth, space.cell / continued.step)
            kept &= (image.sd_index < UNSETTLED) | (search.index is not None)
            if kept.any():
                image = Image(*(getattr(image, field.name)[kept] for field in fields(image)))
                places = edges.taken(clear).taken(kept)
                tilt = tilt_depths(signals, places, image, order, response, deviations)
                yield _in_metres(continued, places, image, tilt)


def _highest_index(search: Search) -> int:
    """That of a horizontal cylinder in magnetics."""
    return SHAPES["cylinder"] + search.is_gradient


def _is_edge(image: Image, continued: ContinuedField, guess: float) -> Array:
    """Whether each solution lies under its node, and would make a ridge about as wide as the `guess` (m)."""
    distance = image.depth + continued.height / continued.step
    width = distance * continued.step * np.sqrt(TYPICAL_FALL / (image.index + 2))
    unlike = np.abs(np.log(width / guess)) > np.log(_UNLIKE_RIDGE)
    return (np.abs(image.offset) < _OFF_CENTRE * distance) & ~unlike


def _in_metres(continued: ContinuedField, edges: EdgePlaces, image: Image, tilt: Array) -> EdgeEstimates:
    east, north = continued.places(edges.rows, edges.columns)
    gap = np.abs(tilt[0] - image.depth) / (image.depth + continued.height / continued.step)
    return EdgeEstimates(
        east=east + image.offset * continued.step * np.sin(edges.across),
        north=north + image.offset * continued.step * np.cos(edges.across),
        depth=image.depth * continued.step,
        sd_given=image.sd_depth * continued.step,
        sd_depth=image.sd_depth * continued.step,
        index=image.index,
        fitted_index=image.fitted_index,
        sd_index=np.hypot(image.sd_index, _TILT_DOUBT * np.fmin(gap, _WIDEST_GAP)),
        depth_per_index=image.depth_per_index * continued.step,
        strike=(np.degrees(edges.across) + 90) % 180,
        height=np.full(len(east), continued.height),
        tilt_depth=tilt[0] * continued.step,
        sd_tilt=tilt[1] * continued.step,
        tilt_order=tilt[2],
    )
