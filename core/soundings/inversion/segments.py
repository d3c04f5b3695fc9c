"""The segments of a Schlumberger curve, each read with one MN, and the jumps between them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...base.resistivity.arrays import ArrayKind, Floats, Indices, Spread

# A judgement: jumps beyond this factor are more than uneven ground around MN usually causes.
LARGE_JUMP = 1.25


class Joining(IntEnum):
    AS_MEASURED = 0
    HOLD_LAST = 1
    HOLD_FIRST = 2


@dataclass(frozen=True)
class Overlap:
    """Pairs of readings at the same AB/2 in one segment and the next."""

    earlier: Indices
    later: Indices

    def jump(self, values: Floats) -> float:
        """The factor from the earlier segment to the later; 1 if they share no spacing."""
        return float(np.exp(np.log(values[self.later] / values[self.earlier]).mean())) if len(self.later) else 1.0


def find_segments(spread: Spread) -> Indices:
    """Each reading's segment, from 0 for the shortest MN. With no MN, a repeated or shorter AB/2 starts a segment."""
    none = np.zeros(len(spread), dtype=int)
    if spread.kind is ArrayKind.SCHLUMBERGER:
        segments = np.unique(np.round(np.log(spread.ratios * spread.spacings + 1e-12), 6), return_inverse=True)[1]
    elif spread.kind is ArrayKind.IDEAL:
        steps = np.diff(spread.spacings)
        is_descending = (steps < 0).sum() > (steps > 0).sum()
        segments = np.r_[0, np.cumsum(steps >= 0 if is_descending else steps <= 0)]
        segments = segments[-1] - segments if is_descending else segments
    else:
        return none
    # An MN that changes at nearly every reading makes no segments.
    return segments if 2 * (segments.max() + 1) <= len(spread) else none


def find_overlaps(spread: Spread, segments: Indices) -> list[Overlap]:
    same = np.isclose(spread.spacings[:, None], spread.spacings, rtol=1e-3, atol=0)
    return [
        Overlap(*np.nonzero(same & (segments[:, None] == n) & (segments == n + 1))) for n in range(int(segments.max()))
    ]


def joining_factors(spread: Spread, values: Floats, joining: Joining) -> Floats:
    """What to multiply each reading by, so that each segment of `values` meets the next."""
    segments = find_segments(spread)
    levels = np.cumprod([1.0, *(overlap.jump(values) for overlap in find_overlaps(spread, segments))])
    return (levels[-1 if joining is Joining.HOLD_LAST else 0] / levels)[segments]
