"""How much work the prediction spends on a grid."""

from __future__ import annotations

from typing import NamedTuple

from .pyramid import Level

# A judgement: the cells up to which a grid is quick in any case.
_SMALL_GRID = 400_000


class EdgeEffort(NamedTuple):
    # Cells in each solve of the coarsest level, whose time grows as their cube.
    coarse_points: int
    # The operations that each level's patches may take.
    most_work: float
    # On a level of this many cells, the patches reach one cell less far into the data.
    many_cells: int
    # Whether the finest level's patches take only every other cell, behind those that touch a gap.
    is_thinned: bool
    # A level's spectrum comes from windows of this side. Longer waves are left to coarser levels.
    window_side: int


# Real surveys and prisms gain under a hundredth from 900 points. The work takes about 100 ms.
_FULL = EdgeEffort(coarse_points=750, most_work=3e9, many_cells=200_000, is_thinned=False, window_side=96)
# This would add a few hundredths to a small grid's error. On large windows of Osborne and of random fields, whole and
# with gaps, it changes the error by a few hundredths either way. The work takes about 15 ms.
_THRIFTY = EdgeEffort(coarse_points=600, most_work=4e8, many_cells=0, is_thinned=True, window_side=64)


def effort_for(level: Level) -> EdgeEffort:
    return _FULL if level.full_shape[0] * level.full_shape[1] <= _SMALL_GRID else _THRIFTY
