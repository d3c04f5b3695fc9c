"""Images every edge from the optimal derivatives at several heights, and keeps the best estimate of each stretch."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np

from ...base.errors import require_between
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...runtime.blas import one_blas_thread
from ..scales.estimates import Estimates
from ..scales.indices import LOWEST_INDEX
from ..scales.ladder import Ladder
from ..scales.ridges import TYPICAL_FALL, amplitude, ridge_nodes
from ..scales.rung import Rung
from ..scales.selection import UNSETTLED, Search, is_admissible, select
from .response import EdgeResponse
from .signals import AnalyticSignals, EdgePlaces
from .tilt import tilt_depths
from .wavenumbers import HIGHEST_EDGE_INDEX, Image, LocalWavenumbers

_HEIGHT_RATIO = 1.7
_SPACING = 0.6
# A laxer limit on the error lets short contacts pass for dykes.
_STRICTEST = 0.15
# The length of edge that is averaged, in distances to it. Twice as much did no better on straight edges.
_LENGTH = 3.0
# An edge counts only this near its node, in distances to it.
_OFF_CENTRE = 0.4
# Nor may it be nearer or farther, by this ratio, than the width of its ridge suggests.
_UNLIKE_RIDGE = 2.0
# Each signal that is used must be this many times its noise, for the errors to be linear.
_LEAST_SIGNAL = 8.0
# The ends and base of a block can make its contact pass for a dyke, but then the tilt turns too slowly. So the gap
# between the two depths, as a share of the distance, adds this many times itself to the index's deviation. A tilt
# that never turns far enough counts as the widest gap. Chosen on blocks.
_TILT_DOUBT, _WIDEST_GAP = 2.0, 0.4


@dataclass(frozen=True, eq=False)
class EdgeEstimates(Estimates):
    """`tilt_order` is that of the downward derivative whose tilt was read; 0 for the field itself."""

    tilt_depth: Array
    sd_tilt: Array
    tilt_order: Array


@one_blas_thread()
def find_edges(ladder: Ladder, search: Search, monitor: Monitor) -> tuple[EdgeEstimates, float]:
    """The optimal filter suits the survey as a whole. Deep and weak edges are clearer from higher up."""
    if search.index is not None:
        require_between("The structural index of an edge", search.index, LOWEST_INDEX, HIGHEST_EDGE_INDEX)
    parts: list[EdgeEstimates] = []
    for rung, share in ladder.climb(ladder.heights(ladder.cell / 2, _HEIGHT_RATIO), monitor.part(0, 0.9)):
        parts += _rung_estimates(ladder, rung, search, share)
    found, limit = select(
        EdgeEstimates.joined(parts), search, monitor.part(0.9, 1), spacing=_SPACING, strictest=_STRICTEST
    )
    # The tilt depth shares the doubt about the index.
    deviation = np.hypot(found.sd_tilt, found.sd_depth)
    tilt = np.where(deviation < limit * found.tilt_depth, [found.tilt_depth, deviation, found.tilt_order], np.nan)
    return replace(found, tilt_depth=tilt[0], sd_tilt=tilt[1], tilt_order=tilt[2]), limit


def _rung_estimates(ladder: Ladder, rung: Rung, search: Search, monitor: Monitor) -> Iterator[EdgeEstimates]:
    signals, noise, response = AnalyticSignals(rung), AnalyticSignals(rung.noise), EdgeResponse(ladder, rung)
    ridges = ridge_nodes(rung, amplitude(signals.gradients[1]), amplitude(noise.gradients[1]), ladder.breadth / 2)
    # The field's own wavenumber is the less noisy. That of its derivative is blind to a regional slope, and is the
    # only one that a thick contact in gravity has.
    orders = (1, 2) if search.index is None or search.index >= 0 else (2,)
    sizes = np.unique(ridges.size)
    for done, size in enumerate(sizes):
        monitor.advance(done / len(sizes))
        own, distance = ridges.size == size, 2 ** (size / 2) * rung.step
        edges = signals.edges_at(ridges.rows[own], ridges.columns[own], distance, _LENGTH * distance)
        if not len(edges.rows):
            continue
        (sampled, offsets), covariances = signals.along(edges), noise.covariances(_LENGTH * distance)
        deviations = np.sqrt(np.diag(covariances[1]))
        is_clear = np.abs(sampled).mean(axis=2) > _LEAST_SIGNAL * deviations[:, None]
        for order in orders:
            clear = is_clear[order - 1 : order + 2].all(axis=0)
            wavenumbers = LocalWavenumbers(sampled[:, clear], offsets[clear], covariances, order)
            image = wavenumbers.image(response, search.index)
            kept = _is_edge(image, rung, distance)
            kept &= is_admissible(image.depth, image.sd_depth, ladder.cell / rung.step)
            kept &= (image.sd_index < UNSETTLED) | (search.index is not None)
            if kept.any():
                image = Image(*(getattr(image, field.name)[kept] for field in fields(image)))
                places = edges.taken(clear).taken(kept)
                tilt = tilt_depths(signals, places, image, order, response, deviations)
                yield _in_metres(rung, places, image, tilt)


def _is_edge(image: Image, rung: Rung, guess: float) -> Array:
    distance = image.depth + rung.height / rung.step
    width = distance * rung.step * np.sqrt(TYPICAL_FALL / (image.index + 2))
    unlike = np.abs(np.log(width / guess)) > np.log(_UNLIKE_RIDGE)
    return (np.abs(image.offset) < _OFF_CENTRE * distance) & ~unlike


def _in_metres(rung: Rung, edges: EdgePlaces, image: Image, tilt: Array) -> EdgeEstimates:
    east, north = rung.places(edges.rows, edges.columns)
    gap = np.abs(tilt[0] - image.depth) / (image.depth + rung.height / rung.step)
    return EdgeEstimates(
        east=east + image.offset * rung.step * np.sin(edges.across),
        north=north + image.offset * rung.step * np.cos(edges.across),
        depth=image.depth * rung.step,
        sd_given=image.sd_depth * rung.step,
        sd_depth=image.sd_depth * rung.step,
        index=image.index,
        fitted_index=image.fitted_index,
        sd_index=np.hypot(image.sd_index, _TILT_DOUBT * np.fmin(gap, _WIDEST_GAP)),
        depth_per_index=image.depth_per_index * rung.step,
        strike=(np.degrees(edges.across) + 90) % 180,
        height=np.full(len(east), rung.height),
        tilt_depth=tilt[0] * rung.step,
        sd_tilt=tilt[1] * rung.step,
        tilt_order=tilt[2],
    )
