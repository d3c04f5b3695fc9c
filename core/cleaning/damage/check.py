"""Runs the checks in turn, mends what is unambiguous, and warns of all that it finds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.grid import Grid
from ...base.monitor import Monitor
from .coverage import find_bare_lines
from .fill import find_fill
from .finding import Damage
from .glance import Glance
from .outliers import find_outliers
from .resampling import find_resampling
from .seams import find_seams

_SMALLEST_SIDE = 8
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
        glance = _without_fill(Glance(grid), monitor)
        grid = glance.grid
        checks: list[Callable[[Glance], Damage | None]] = [lambda seen: find_bare_lines(seen) or find_resampling(seen)]
        if spikes:
            checks.append(lambda seen: find_outliers(seen, monitor))
        # Each check sees the grid without the damage found before it, which could hide its own kind or imitate it.
        for check in checks:
            if (damage := check(glance)) is not None:
                monitor.warn(damage.message)
                glance = Glance(damage.without())
        # Picking cells out of a resampled grid can itself leave small steps.
        if glance.grid.shape == grid.shape and (damage := find_seams(glance)) is not None:
            monitor.warn(damage.message)
            return Inspection(grid, damage.without)
    sound = glance.grid
    return Inspection(grid, None if sound is grid else lambda: sound)


def _without_fill(glance: Glance, monitor: Monitor) -> Glance:
    for _ in range(_MOST_FILL_VALUES):
        if (fill := find_fill(glance)) is None:
            break
        monitor.warn(fill.message)
        glance = Glance(fill.without())
    return glance
