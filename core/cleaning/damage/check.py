"""Runs the checks in turn, mends what is unambiguous, and warns of all that it finds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.grid import Grid
from ...base.monitor import Monitor
from .coverage import find_bare_lines
from .fill import find_fill
from .outliers import find_outliers
from .resampling import find_resampling
from .screening import Damage, Screening
from .seams import find_seams

# In cells. A smaller grid has too little ground round any cell to judge it by.
_SMALLEST_SIDE = 8
# A judgement: a mosaic may bring one from each of its makers, but seldom more than three.
_MOST_FILL_VALUES = 3


@dataclass(frozen=True, eq=False)
class Inspection:
    """The grid with its fill values as gaps and, if it has other damage, a way to make a copy without that."""

    grid: Grid
    undamaged: Callable[[], Grid] | None = None


def inspect(grid: Grid, monitor: Monitor, *, spikes: bool = True) -> Inspection:
    if min(grid.shape) < _SMALLEST_SIDE or grid.values.dtype.kind != "f":
        return Inspection(grid)
    # Comparisons with gaps are meant to be false, and a fill value may be large enough to overflow.
    with np.errstate(invalid="ignore", over="ignore"):
        screening = _without_fill(Screening(grid), monitor)
        grid = screening.grid
        checks: list[Callable[[Screening], Damage | None]] = [
            lambda seen: find_bare_lines(seen) or find_resampling(seen)
        ]
        if spikes:
            checks.append(lambda seen: find_outliers(seen, monitor))
        # Each check sees the grid without the damage found before it, which could hide its own kind or imitate it.
        for check in checks:
            if (damage := check(screening)) is not None:
                monitor.warn(damage.message)
                screening = Screening(damage.without())
        # Picking cells out of a resampled grid can itself leave small steps.
        if screening.grid.shape == grid.shape and (damage := find_seams(screening)) is not None:
            monitor.warn(damage.message)
            return Inspection(grid, damage.without)
    sound = screening.grid
    return Inspection(grid, None if sound is grid else lambda: sound)


def _without_fill(screening: Screening, monitor: Monitor) -> Screening:
    for _ in range(_MOST_FILL_VALUES):
        if (fill := find_fill(screening)) is None:
            break
        monitor.warn(fill.message)
        screening = Screening(fill.without())
    return screening
