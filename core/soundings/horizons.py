"""The top of one chosen layer: its depth under each sounding, and the boreholes that met it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.resistivity.arrays import Floats
from .inversion.constraints import DEPTH, LAST, Constraint
from .inversion.equivalence import RISE
from .inversion.invert import Inversion

# A judgement, in metres: a layer that crops out in a borehole is held this deep, as depths are fitted by logarithms.
_OUTCROP = 0.1
# A judgement: no depth is known better than this share of it. A point with no error would outweigh all others.
_LEAST_DEVIATION = 0.005


@dataclass(frozen=True)
class Horizon:
    """For each sounding, in metres: the `depth`, the ends of its 95 % range, and the standard deviation of a normal
    variable with a range as wide. All are NaN where a sounding lacks the layer.
    """

    depth: Floats
    least: Floats
    greatest: Floats
    deviation: Floats


def horizon_of(results: Sequence[Inversion], layer: int | None) -> Horizon:
    """The top of a layer counted from 1, or with None of each sounding's last."""
    rows = np.full((len(results), 3), np.nan)
    for row, result in zip(rows, results):
        interface = (layer or len(result.earth)) - 2
        if 0 <= interface < len(result.earth) - 1:
            row[:] = result.earth.depths[interface], *result.ranges.depths[:, interface]
    depth, least, greatest = rows.T
    deviation = np.maximum((greatest - least) / (2 * math.sqrt(RISE)), _LEAST_DEVIATION * depth)
    return Horizon(depth, least, greatest, deviation)


def borehole_rows(boreholes: Floats, monitor: Monitor) -> Floats:
    """Rows of x, y, depth and its standard deviation, which is 0 where none is given."""
    rows = np.atleast_2d(np.asarray(boreholes, dtype=float))
    if rows.ndim != 2 or rows.shape[1] not in (3, 4):
        raise InputError("Boreholes must be rows of x, y and depth, and perhaps the depth's error.")
    is_whole = np.isfinite(rows[:, :3]).all(axis=1)
    if not is_whole.any():
        raise InputError("No borehole (POINTS) has both a position and a depth.")
    if not is_whole.all():
        monitor.warn(f"Boreholes with no position or no depth are left out: {(~is_whole).sum()} of {len(rows)}.")
    if (rows[is_whole, 2] < 0).any():
        raise InputError("A borehole (POINTS) has a negative depth. Give depths in metres below the ground.")
    return np.nan_to_num(np.pad(rows[is_whole], ((0, 0), (0, 4 - rows.shape[1]))))


def held_depth(depth: float, deviation: float, layer: int | None) -> Constraint:
    """The top of the layer, held within one standard deviation of a borehole's depth."""
    lowest, highest = max(depth - deviation, _OUTCROP), max(depth + deviation, _OUTCROP)
    return Constraint(DEPTH, LAST if layer is None else layer - 1, lowest, highest)
