"""What a user should be told about a set of depths."""

from __future__ import annotations

import numpy as np

from ...base.monitor import Monitor
from .ladder import Ladder
from .selection import Search
from .solutions import PointDepths

_ROUGH = 0.25
# Sources nearer than this many cells are aliased, and the gridding sets their apparent depth.
_BARELY_RESOLVED = 1.5


def note_nothing_found(ladder: Ladder, what: str, otherwise: str, monitor: Monitor) -> None:
    reason = "the spectrum is flat, like that of pure noise. Check the grid and the band."
    monitor.warn(f"No {what} was found: {reason if ladder.bands.is_flat else otherwise}")


def note_depths(found: PointDepths, search: Search, ladder: Ladder, monitor: Monitor) -> None:
    typical = float(np.median(found.sd_depth / found.depth))
    if typical > _ROUGH:
        remedy = "" if search.index is not None else " If you know their shape, give its structural index (INDEX)."
        monitor.warn(
            f"These depths are rough, typically within {100 * typical:.0f} %: the anomalies overlap or are noisy, "
            f"or the bodies have no simple shape.{remedy}"
        )
    if search.index is not None:
        at_odds = np.count_nonzero(np.abs(found.index_fit - search.index) > np.maximum(2 * found.sd_index, 0.5))
        if at_odds > _ROUGH * len(found):
            monitor.warn(
                f"The data contradict the structural index of {search.index:g} at {at_odds} of the {len(found)} "
                "points, whose depths are then wrong by more than is stated. See the column index_fit."
            )
    if np.median(found.depth) < _BARELY_RESOLVED * ladder.cell:
        monitor.warn(
            f"Most depths are under {_BARELY_RESOLVED:g} cells ({_BARELY_RESOLVED * ladder.cell:.4g} m), so they may "
            "tell of the gridding more than of the ground."
        )
