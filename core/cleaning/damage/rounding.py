"""Grids that were stored in so few digits that a smooth field has become terraces."""

from __future__ import annotations

import numpy as np

from ...base.grid import Grid
from ...base.monitor import Monitor
from ..transects import Transects, thinned

# Noise of half a quantum or more hides the terraces, and then leaves under half of the neighbours equal.
_LEVEL_SHARE = 0.5
# Terraces step by one quantum at a time, where a model made of blocks steps by any height.
_SINGLE_STEP_SHARE = 0.5
# Two or three values are a mask or a model.
_FEWEST_TERRACES = 4


def terrace_height(grid: Grid) -> float:
    """The step to which the values were rounded, in the grid's unit, if that shows as terraces; or else 0."""
    transects = Transects.of(grid.values)
    steps, quantum = np.abs(thinned(*transects.steps)), transects.quantum
    if not quantum or np.mean(steps == 0) < _LEVEL_SHARE or len(np.unique(transects.sample)) < _FEWEST_TERRACES:
        return 0.0
    is_single = steps[steps > 0] < 1.5 * quantum
    return quantum if np.mean(is_single) > _SINGLE_STEP_SHARE else 0.0


def note_rounding(grid: Grid, monitor: Monitor) -> None:
    """For a job that sharpens the field, and so would draw the edge of each terrace."""
    if height := terrace_height(grid):
        step = f"{height:.3g} {grid.unit}".strip()
        monitor.warn(
            f"The grid's values are rounded to steps of {step}, so most of it is level terraces. Derivatives will draw "
            "their edges as if they were contacts. Use a copy with more digits, or run the tool denoise first."
        )
