"""A grid without its spikes, and the spikes as points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError, require_between
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ..transects import Transects
from .search import THRESHOLD, WIDTH, remove_spikes

# In cells. A smaller grid has too few third differences round any cell to judge its noise by.
_SMALLEST_SIDE = 8
# In standard errors. At three, one cell in 370 of white noise already passes.
_LOWEST_THRESHOLD = 3.0
# A judgement: a patch of more cells across is a small survey, whose step the check for seams names.
_WIDEST = 7
# Spikes are rare. Beyond this share of the cells, the test is taking the survey's own roughness for them.
_MANY = 0.02


@dataclass(frozen=True, eq=False)
class Spikes:
    """One entry for each spike, the highest first, at its highest cell.

    Attributes
    ----------
    x, y : array
        The cell's centre, in the grid's map coordinates.
    value, predicted : array
        What the cell held, and what it holds now, in the field's unit.
    cells : array
        How many cells were replaced.
    score : array
        How far the spike stood out from its surroundings, in standard errors.
    """

    x: Array
    y: Array
    value: Array
    predicted: Array
    cells: Array
    score: Array

    def __len__(self) -> int:
        return len(self.x)

    @property
    def height(self) -> Array:
        """The value less its prediction."""
        return self.value - self.predicted


def despike_grid(
    grid: Grid, threshold: float = THRESHOLD, width: int = WIDTH, monitor: Monitor = SILENT
) -> tuple[Grid, Spikes]:
    require_between("The threshold", threshold, _LOWEST_THRESHOLD, 1e6)
    require_between("The width of a spike, in cells,", width, 1, _WIDEST)
    if width % 1:
        raise InputError(f"The width of a spike must be a whole number of cells, not {width:g}.")
    if min(grid.shape) < _SMALLEST_SIDE:
        raise InputError(f"The grid is too small to tell spikes in. It needs {_SMALLEST_SIDE} cells each way.")
    measured = np.count_nonzero(np.isfinite(grid.values))
    if not measured:
        raise InputError("The grid is empty: every cell is nodata.")
    quantum = Transects.of(grid.values).quantum
    mended, cells = remove_spikes(grid.values, quantum, threshold=threshold, width=int(width), monitor=monitor)
    peaks = cells.only(cells.peaks)
    where = peaks.rows, peaks.columns
    x, y = grid.map_coordinates(*where)
    sizes = np.bincount(cells.spike)[peaks.spike]
    spikes = Spikes(x, y, grid.values[where].astype(float), mended[where].astype(float), sizes, peaks.score)
    if len(cells.rows) > _MANY * measured:
        monitor.warn(
            f"{100 * len(cells.rows) / measured:.2g} % of the cells were replaced, which is more than isolated spikes "
            "would explain. Look at what was removed, and raise THRESHOLD if it shows geology."
        )
    return grid.with_values(mended), spikes
