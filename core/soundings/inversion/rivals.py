"""Widens a model's ranges to allow for models with other numbers of layers."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.resistivity.arrays import Floats, Indices
from ...base.resistivity.earth import Earth
from .constraints import DEPTH, RESISTIVITY, THICKNESS, Constraint
from .equivalence import RISE, Ranges
from .space import wanted_limits

# 2 ln(20): a model whose score is worse by this much is one twentieth as probable.
PLAUSIBLE = 6.0
# A judgement: field errors run on from one reading to the next, which flatters extra layers. Fewer get twice the room.
_PLAUSIBLE_IF_SIMPLER = 2 * PLAUSIBLE


def allowed_rise(excess: float, *, is_simpler: bool, is_given: bool) -> float:
    """How far a rival's misfit may rise, if its score is `excess` above the chosen model's. At 0 it does not count.

    Where the user gave the number of layers, only a rival that the readings prefer counts.
    """
    if is_given and excess >= 0:
        return 0.0
    return float(np.clip((_PLAUSIBLE_IF_SIMPLER if is_simpler else PLAUSIBLE) - excess, 0, RISE))


def widened(ranges: Ranges, earth: Earth, rivals: Sequence[Earth], known: Sequence[Constraint]) -> Ranges:
    """The ranges, stretched to hold the value that each interface and layer has in each rival, within what is known."""
    if len(earth) == 1 or not rivals:
        return ranges
    resistivities, thicknesses, depths = zip(*(_counterparts(earth, rival) for rival in rivals))
    limits = wanted_limits(len(earth), known)

    def stretched(ends: Floats, values: Sequence[Floats], quantity: str) -> Floats:
        everything = np.vstack([ends, np.clip(values, *np.transpose(limits[quantity]))])
        return np.array([np.nanmin(everything, axis=0), np.nanmax(everything, axis=0)])

    return replace(
        ranges,
        resistivities=stretched(ranges.resistivities, resistivities, RESISTIVITY),
        thicknesses=stretched(ranges.thicknesses, thicknesses, THICKNESS),
        depths=stretched(ranges.depths, depths, DEPTH),
    )


def _counterparts(earth: Earth, rival: Earth) -> tuple[Floats, Floats, Floats]:
    """The rival's value for each of the earth's resistivities, thicknesses and depths; NaN where it has none."""
    mine, theirs = matching_interfaces(earth, rival)
    depths = np.full(len(earth) - 1, np.nan)
    depths[mine] = rival.depths[theirs]
    resistivities = np.full(len(earth), np.nan)
    edges = [(-1, -1), *zip(mine, theirs), (len(earth) - 1, len(rival) - 1)]
    for (top, their_top), (base, their_base) in zip(edges, edges[1:]):
        if base - top == their_base - their_top == 1:
            resistivities[base] = rival.resistivities[their_base]
    return resistivities, np.diff(depths, prepend=0), depths


def matching_interfaces(earth: Earth, rival: Earth) -> tuple[Indices, Indices]:
    """Pairs of interfaces, in order, that best match large steps of the same sign at similar depths.

    A pair scores step x step x exp(-ln(depth / depth)^2), for the steps in ln(resistivity). The sum is maximised.
    """
    steps = [np.diff(np.log(each.resistivities)) for each in (earth, rival)]
    nearness = np.exp(-(np.log(np.divide.outer(earth.depths, rival.depths)) ** 2))
    scores = np.where(nearness > 0.1, np.outer(*steps) * nearness, 0)
    totals = np.zeros((len(earth), len(rival)))
    for i, j in itertools.product(range(len(earth) - 1), range(len(rival) - 1)):
        totals[i + 1, j + 1] = max(totals[i, j + 1], totals[i + 1, j], totals[i, j] + scores[i, j])
    pairs, i, j = [], len(earth) - 1, len(rival) - 1
    while i and j:
        if totals[i, j] == totals[i - 1, j]:
            i -= 1
        elif totals[i, j] == totals[i, j - 1]:
            j -= 1
        else:
            i, j = i - 1, j - 1
            pairs.append((i, j))
    mine, theirs = np.array(pairs[::-1], dtype=int).reshape(-1, 2).T
    return mine, theirs
