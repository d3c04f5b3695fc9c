"""Turns the soundings' positions, and any boreholes among them, into tied stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import spatial

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.resistivity.arrays import Floats
from ...base.resistivity.sounding import Sounding
from ..horizons import held_depth
from ..inversion.constraints import Constraint
from ..sections import local_metres
from .neighbours import Ties

# A judgement: a thousand over an area take many minutes, and the time grows as the square of their number.
MOST_TOGETHER = 1000
# A judgement, in metres: a borehole this near a sounding's centre is at it, as far as a handheld GPS can tell.
_SAME_PLACE = 5.0
# A judgement: a borehole further than this many station spacings from every sounding tells nothing of them.
_FURTHEST_BOREHOLE = 20.0


@dataclass(frozen=True)
class StationLayout:
    """The stations of `ties` are the soundings and then the boreholes between them. `held` has each one's depths."""

    ties: Ties
    held: list[list[Constraint]]


def station_layout(
    soundings: Sequence[Sounding],
    boreholes: Floats,
    layer: int | None,
    monitor: Monitor,
    *,
    in_degrees: bool,
    metres_a_unit: float,
) -> StationLayout:
    """`boreholes` are rows of x, y, the depth to the top of `layer`, and its standard deviation."""
    if len(soundings) > MOST_TOGETHER:
        raise InputError(
            f"Up to {MOST_TOGETHER:,} soundings can be fitted together, and there are {len(soundings):,}. Split them."
        )
    held: list[list[Constraint]] = [[] for _ in soundings]
    places = [sounding.station.point for sounding in soundings]
    if len(set(places)) == 1 and not len(boreholes):
        monitor.warn(
            "The soundings have no positions that tell them apart, so they are tied as if evenly spaced in the order "
            "of the sheet. For true distances, add columns x and y, or give points (LOCATIONS)."
        )
        return StationLayout(Ties.in_order([sounding.station.line for sounding in soundings]), held)
    if missing := [sounding.name for sounding, place in zip(soundings, places) if place is None]:
        raise InputError(
            f"Soundings are tied by their distances, but these have no position: {', '.join(missing[:20])}. Give "
            "each its x and y. A borehole at a sounding can instead be a known value, as in SE2: depthlast = 30."
        )
    everywhere = np.vstack([np.array(places, dtype=float), boreholes[:, :2]])
    everywhere = local_metres(everywhere, in_degrees=in_degrees, metres_a_unit=metres_a_unit)
    points = everywhere[: len(soundings)]
    tree, apart = spatial.cKDTree(points), []
    spacing = Ties.between(points).spacing if len(set(places)) > 1 else 0.0
    furthest = max(_FURTHEST_BOREHOLE * spacing, *(each.spread.equivalent_half_spreads.max() for each in soundings))
    too_far = 0
    for point, (depth, deviation) in zip(everywhere[len(soundings) :], boreholes[:, 2:]):
        distance, nearest = tree.query(point)
        if distance > furthest:
            too_far += 1
        elif distance <= min(_SAME_PLACE, spacing / 2) and not held[nearest]:
            held[nearest].append(held_depth(depth, deviation, layer))
        else:
            apart.append(point)
            held.append([held_depth(depth, deviation, layer)])
    if too_far and too_far == len(boreholes):
        raise InputError(f"No borehole (POINTS) is within {furthest:,.0f} m of a sounding. Check their CRS.")
    if too_far:
        monitor.warn(
            f"Boreholes over {furthest:,.0f} m from every sounding are left out: {too_far} of {len(boreholes)}."
        )
    if len(held) > 2 * MOST_TOGETHER:
        raise InputError(f"There are over {MOST_TOGETHER:,} boreholes (POINTS) among the soundings. Use fewer.")
    return StationLayout(Ties.between(np.vstack([points, *apart])), held)
