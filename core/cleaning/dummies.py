"""The one list of the numbers that files use to mean no reading."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.lattice import Array
from ..base.monitor import Monitor
from ..runtime import scratch

# Geosoft and Surfer mark gaps with numbers beyond this, and converted files often lose the nodata tag.
HUGE = 1e30
DUMMIES = (
    *(-999, -999.25, -999.9, -999.99, -999.999, -9999, -9999.9, -9999.99, -9999.999, -99999, -99999.9, -99999.99),
    *(-999999, -999999.9, -9999999, -99999999, -32767, -32768, -2147483647, -2147483648, -1e12),
    *(9999, 9999.9, 9999.99, 99999, 99999.9, 99999.99, 999999, 999999.9, 9999999),
)


def blank_huge(values: Array) -> Array:
    """Put NaN, in place, where a value is too large to be a measurement."""
    with np.errstate(invalid="ignore"):
        values[~(np.abs(values) < HUGE)] = np.nan
    return values


def blank_dummies(values: Array, what: str, monitor: Monitor, also: Sequence[float] = ()) -> Array:
    """Put NaN, in place, for each of `DUMMIES` that lies farther from the real values than they do from each other.

    `what` names the file or column in the warning. `also` are further numbers that may be dummies there.
    """
    # Single precision rounds some of them.
    dummies = np.array([*DUMMIES, *(dummy for dummy in also if abs(dummy) < HUGE)], values.dtype)
    # Most grids cost only these two passes, which copy nothing.
    if not values.size or not np.isin(np.array(scratch.extremes(values), values.dtype), dummies).any():
        return values
    ends, found = [], []
    for rows in scratch.bands(values):
        suspect = np.isin(values[rows], dummies)
        ends.append([end.reduce(values[rows], None, where=~suspect, initial=np.nan) for end in (np.fmin, np.fmax)])
        found.append(np.unique(values[rows][suspect]))
    lowest, highest = scratch.extremes(np.array(ends))
    for dummy in np.unique(np.concatenate(found)):
        if max(lowest - dummy, dummy - highest) > highest - lowest:
            count = 0
            for rows in scratch.bands(values):
                marked = values[rows] == dummy
                values[rows][marked] = np.nan
                count += np.count_nonzero(marked)
            monitor.warn(
                f"The value {dummy:.7g} in {what} lies far from all others, so it is taken to mark gaps "
                f"({count:,} in all)."
            )
    return values
