"""Finds dummies and dropouts that nothing declares, from the pattern of the values.

A field is continuous, so the readings beside a real anomaly, however strong, differ much among themselves. Those beside
a dummy or a dropout do not: the value jumps to it from quiet ground.
"""

from __future__ import annotations

import numpy as np

from ..base.geometry.scatter import tree_of
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..base.readings import LeftOut

# The weakest and the strongest main field at the Earth's surface are about 22,000 and 67,000 nT.
_MAIN_FIELD = (20_000.0, 70_000.0)
# The rest are judgements. A total field is suspect once it is off by this share of its level plus so many times
# the usual departure, and is impossible under the last share.
_SUSPECT_SHARE = 0.02
_SUSPECT_RATIO = 20.0
_IMPOSSIBLE_SHARE = 0.1
# A jump is measured against the range of this many neighbours, which is 2.5 standard deviations of white noise.
_NEIGHBOURS = 6
# The jump that marks a repeated value as a dummy, and the larger one that a value must show on its own.
_DUMMY_JUMP = 4.0
_DROPOUT_JUMP = 10.0
# A value is suspect if it occurs this many times as often as the values next to it, and this many times more; or if
# it is repeated at all, and this share of the usual range parts it from every other.
_EXCESS_RATIO = 3
_EXCESS_COUNT = 5
_ISOLATION = 0.5
_MOST_SUSPECTS = 6


def dummies_and_dropouts(xy: Array, values: Array, monitor: Monitor) -> Array:
    """Each reading's `LeftOut`, or 0. `xy` is on a map that is true to scale, in any unit."""
    reasons = np.zeros(len(values), np.uint8)
    distinct, counts = np.unique(values, return_counts=True)
    if len(distinct) <= _NEIGHBOURS:
        return reasons
    resolution = float(np.median(np.diff(distinct)))
    suspects = _repeated(distinct, counts)
    others = ~np.isin(values, suspects)
    for value in suspects.tolist():
        rows = values == value
        jumps, distances = _jumps(xy, values, rows, others, resolution)
        # In a patch of dummies, only those on its rim have neighbours to jump from.
        on_rim = distances <= np.quantile(distances, 0.25)
        if np.median(jumps[on_rim]) > _DUMMY_JUMP and np.ptp(xy[rows], axis=0).any():
            reasons[rows] = LeftOut.DUMMY
    level = float(np.median(values[reasons == 0]))
    if _MAIN_FIELD[0] < level < _MAIN_FIELD[1]:
        reasons[_dropouts(xy, values, level, reasons == 0, resolution)] = LeftOut.DROPOUT
    _warn(values, reasons, monitor)
    return reasons


def _repeated(distinct: Array, counts: Array) -> Array:
    """The values that occur too often, or too far from all others, to be chance."""
    beside = np.maximum(np.append(counts[1:], 0), np.append(0, counts[:-1]))
    gaps = np.diff(distinct, prepend=-np.inf, append=np.inf)
    low, high = np.quantile(distinct, [0.1, 0.9])
    is_isolated = (counts > 1) & (np.minimum(gaps[1:], gaps[:-1]) > _ISOLATION * (high - low))
    found = np.flatnonzero(is_isolated | (counts >= _EXCESS_RATIO * beside + _EXCESS_COUNT))
    found = found[np.argsort(-counts[found] / beside[found], kind="stable")]
    return distinct[found[: min(_MOST_SUSPECTS, len(distinct) - _NEIGHBOURS)]]


def _dropouts(xy: Array, values: Array, level: float, sound: Array, resolution: float) -> Array:
    """Which readings of a total field the magnetometer cannot have locked on to."""
    departures = np.abs(values - level)
    usual = float(np.quantile(departures[sound], 0.75))
    if usual > _IMPOSSIBLE_SHARE * level:
        return np.zeros(len(values), bool)
    limit = _SUSPECT_SHARE * level + _SUSPECT_RATIO * usual
    suspects = sound & (departures > limit)
    found = np.abs(values) < _IMPOSSIBLE_SHARE * level
    if suspects.any() and np.count_nonzero(others := sound & ~suspects & ~found) >= _NEIGHBOURS:
        # The flank of a real anomaly passes the limit by degrees, however high its peak is.
        clipped = np.clip(values, level - limit, level + limit)
        found[suspects] |= _jumps(xy, clipped, suspects, others, resolution)[0] > _DROPOUT_JUMP
    return found


def _jumps(xy: Array, values: Array, rows: Array, others: Array, resolution: float) -> tuple[Array, Array]:
    """For each row: |value - median of the nearest others| / their range, and the distance to the nearest."""
    distances, nearest = tree_of(xy[others]).query(xy[rows], _NEIGHBOURS)
    beside = values[others][nearest]
    ranges = np.maximum(np.ptp(beside, axis=1), resolution)
    return np.abs(values[rows] - np.median(beside, axis=1)) / ranges, distances[:, 0]


def _warn(values: Array, reasons: Array, monitor: Monitor) -> None:
    if len(dummies := values[reasons == LeftOut.DUMMY]):
        shown = ", ".join(f"{value:.10g}" for value in np.unique(dummies))
        monitor.warn(
            f"{len(dummies):,} of the {len(values):,} readings repeat a value ({shown}) that is far from their "
            "neighbours', so they are taken as dummies and left out. If they are real, keep them (KEEP_BLUNDERS)."
        )
    if count := np.count_nonzero(reasons == LeftOut.DROPOUT):
        monitor.warn(
            f"{count:,} of the {len(values):,} readings jump far from the total field about them, so they are taken as "
            "dropouts and left out. If they are real, keep them (KEEP_BLUNDERS)."
        )
