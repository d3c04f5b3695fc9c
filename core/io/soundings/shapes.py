"""What a column's numbers look like, whatever its heading says."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.resistivity.arrays import Floats
from ..tables.columns import counts_rows

# Fewer readings than this have no shape to judge.
ENOUGH_READINGS = 6
# A judgement: a curve may have one bad reading in ten.
_MOSTLY_POSITIVE = 0.9
# A judgement: numbers that are written to two or three figures differ by this share from rounding alone.
_ROUNDING = 0.02
# A judgement: the ratio of a length to its rounded conversion wanders by less than this share.
_IN_STEP = 0.1
# A judgement: one reading in five may be a slip.
_MOST_READINGS = 0.8
# Schlumberger's K grows within this of the second power once AB is over five times MN.
_SAME_POWER = 0.1


def _log_steps(values: Floats) -> Floats:
    return np.diff(np.log(values[np.isfinite(values) & (values > 0)]))


def is_curve(values: Floats) -> bool:
    """Positive, and drifting from reading to reading; unlike a coordinate, a GPS's jitter or a count."""
    known = values[np.isfinite(values)]
    logs = np.log(known[known > 0])
    if len(logs) < max(2, _MOSTLY_POSITIVE * len(known)) or counts_rows(known):
        return False
    # The steps of mere scatter have twice its variance.
    is_smooth = len(logs) < ENOUGH_READINGS or np.diff(logs).var() < logs.var()
    return bool(is_smooth and np.diff(logs).astype(bool).mean() > 0.5 and np.ptp(logs) > _ROUNDING)


def trend(values: Floats) -> float:
    """From 0 for numbers in no order to 1 for those that only rise or only fall."""
    steps = np.sign(_log_steps(values))
    return abs(float(steps[steps != 0].mean())) if np.count_nonzero(steps) >= ENOUGH_READINGS - 1 else np.nan


def is_flatter(curve: Floats, other: Floats) -> bool:
    """Whether `curve` changes far less than `other`, as a resistivity does beside its resistance."""
    steps = [np.abs(_log_steps(np.abs(values))) for values in (curve, other)]
    return min(map(len, steps)) >= ENOUGH_READINGS - 1 and bool(np.median(steps[0]) < np.median(steps[1]) / 2)


def is_resistance(values: Floats, factors: Floats) -> bool:
    """Whether K times these is more like a curve than they are: flatter, or with no jump where MN changes."""
    known = np.isfinite(values * factors) & (values * factors != 0)
    bends = [np.abs(np.diff(np.log(np.abs(each[known])), 2)).sum() for each in (values * factors, values)]
    mn_changes = (_log_steps(factors) < 0).any() and (_log_steps(factors) > 0).any()
    if known.sum() < ENOUGH_READINGS or not mn_changes:
        return is_flatter(values * factors, values)
    return bool(bends[0] < bends[1] * (1 if is_flatter(values * factors, values) else 0.5))


def start_slope(spacings: Floats, values: Floats) -> float:
    """How steeply the values rise or fall over the three shortest spacings, on logarithmic axes."""
    known = (spacings > 0) & (np.abs(values) > 0)
    distinct, firsts = np.unique(spacings[known], return_index=True)
    if len(distinct) < 3:
        return 0.0
    first, third = np.abs(values[known][firsts[[0, 2]]])
    return abs(float(np.log(third / first) / np.log(distinct[2] / distinct[0])))


def looks_like_half_mn(half_ab: Floats, values: Floats) -> bool:
    """MN/2 is short beside AB/2, and either keeps to a few values or keeps in step with it."""
    known = (half_ab > 0) & (values > 0)
    half_ab, values = half_ab[known], values[known]
    if not (known.any() and np.median(values) < np.median(half_ab) / 2):
        return False
    return bool(2 * len(np.unique(values)) <= len(values) + 1 or np.ptp(values / half_ab) < _ROUNDING)


def are_in_step(first: Floats, second: Floats) -> bool:
    """Whether one is a multiple of the other, as a length is of itself in another unit."""
    known = (first > 0) & (second > 0)
    return bool(known.any() and np.ptp(np.log(first[known]) - np.log(second[known])) < _IN_STEP)


def agree(columns: Sequence[Floats], within: float) -> bool:
    """Whether four readings in five are the same in all the columns, to within this fraction."""
    with np.errstate(all="ignore"):
        logs = np.log(np.abs(columns))
        spread = (np.fmax.reduce(logs) - np.fmin.reduce(logs))[np.isfinite(logs).sum(axis=0) > 1]
    # Columns that only overlap here and there are the segments of a curve, not repeats of it.
    return 2 * len(spread) > np.isfinite(logs).any(axis=0).sum() and bool((spread < within).mean() >= _MOST_READINGS)


def grows_as_a_factor(values: Floats, spacings: Floats) -> bool:
    """Whether values go as the spacing does, like Wenner's K, or as its square, like Schlumberger's with one MN."""
    powers = np.diff(np.log(values)) / np.diff(np.log(spacings))
    powers = powers[np.isfinite(powers)]
    return len(powers) >= ENOUGH_READINGS - 1 and any(np.median(np.abs(powers - n)) < _SAME_POWER for n in (1, 2))
