"""The one list of the numbers that files use to mean no reading."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.lattice import Array
from ..base.monitor import Monitor
from ..runtime import scratch

# Geosoft and Surfer mark gaps with numbers beyond this, and converted files often lose the nodata tag.
HUGE = 1e30
# The null of LAS well logs, the lowest integers of 16 and 32 bits, and the round fills of databases and netCDF.
_CONVENTIONS = (-999.25, -32767, -32768, -2147483647, -2147483648, -1e10, -1e12, -1e20, 1e10, 1e20)
# Any run of nines that double precision can hold, with the point anywhere or with an exponent, as in 9.999e+09.
_NINES = {float(f"{'9' * count}e{-decimals}") for count in range(2, 16) for decimals in range(count)}
_NINES |= {float(f"9.{'9' * decimals}e{exponent}") for decimals in range(2, 8) for exponent in range(9, 30)}
# A judgement: 99, 9.99 and 99.9 are readings too often to be taken for dummies on the usual evidence.
_LEAST_PLAIN_DUMMY = 999
DUMMIES = (*_CONVENTIONS, *(sign * nines for nines in _NINES if nines >= _LEAST_PLAIN_DUMMY for sign in (-1, 1)))
_DOUBTFUL_DUMMIES = tuple(sign * nines for nines in _NINES if nines < _LEAST_PLAIN_DUMMY for sign in (-1, 1))
# A judgement: such a number, or 999, must lie this many times as far from the rest if it occurs only once.
_FARTHER_IF_DOUBTFUL = 5
# A judgement: fewer readings than this have no range to judge such a number by.
_FEWEST_OTHERS = 8


def blank_huge(values: Array) -> Array:
    """Put NaN, in place, where a value is too large to be a measurement."""
    with np.errstate(invalid="ignore"):
        values[~(np.abs(values) < HUGE)] = np.nan
    return values


def blank_dummies(values: Array, what: str, monitor: Monitor, also: Sequence[float] = ()) -> Array:
    """Put NaN, in place, for each of `DUMMIES` that lies farther from the real values than they do from each other.

    `what` names the file or column in the warning. `also` are further numbers that may be dummies there.
    """
    if not values.size:
        return values
    # Single precision rounds some of them.
    dummies = np.array([*DUMMIES, *_DOUBTFUL_DUMMIES, *(each for each in also if abs(each) < HUGE)], values.dtype)
    # Most grids cost only these two passes, which copy nothing.
    extremes = np.array(scratch.extremes(values), values.dtype)
    if not np.isin(extremes, dummies).any():
        return values
    dummies = dummies[(extremes[0] <= dummies) & (dummies <= extremes[1])]
    ends, found = [], []
    for rows in scratch.bands(values):
        suspect = np.isin(values[rows], dummies)
        # A sensor's dropouts to 0 must not hide a dummy.
        is_real = ~suspect & (values[rows] != 0)
        ends.append([end.reduce(values[rows], None, where=is_real, initial=np.nan) for end in (np.fmin, np.fmax)])
        found.append(np.unique(values[rows][suspect]))
    lowest, highest = np.nan_to_num(scratch.extremes(np.array(ends)), nan=0.0 if 0 in extremes else np.nan)
    for dummy in np.unique(np.concatenate(found)):
        if (distance := max(lowest - dummy, dummy - highest)) > highest - lowest:
            count = sum(np.count_nonzero(values[rows] == dummy) for rows in scratch.bands(values))
            is_doubtful = -_LEAST_PLAIN_DUMMY < dummy < _LEAST_PLAIN_DUMMY + 1 and dummy not in also
            if is_doubtful and not _is_shown_to_be_a_dummy(distance, highest - lowest, count, values.size):
                continue
            for rows in scratch.bands(values):
                values[rows][values[rows] == dummy] = np.nan
            written = str(dummy).removesuffix(".0")
            monitor.warn(
                f"The value {written} in {what} lies far from all others, so it is taken to mark gaps "
                f"({count:,} in all)."
            )
    return values


def _is_shown_to_be_a_dummy(distance: float, spread: float, count: int, size: int) -> bool:
    """For a short run of nines. A block model or a few readings may hold it by right, so the others must vary."""
    return size - count >= _FEWEST_OTHERS and spread > 0 and (count > 1 or distance > _FARTHER_IF_DOUBTFUL * spread)
