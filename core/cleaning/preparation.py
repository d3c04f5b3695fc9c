"""The one way in for every grid: check it, then make it whole and periodic."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Edges, extend
from ..fourier.edges.prepared import Prepared
from .damage.check import Inspection, inspect


def checked(grid: Grid, check: bool = True, monitor: Monitor = SILENT, *, spikes: bool = True) -> Grid:
    """The grid for a job that needs no FFT, with fill values as gaps. Other damage gets a warning."""
    return _inspected(grid, check, monitor.paused(), spikes).grid


def prepare(grid: Grid, edges: Edges = Edges.PREDICTED, *, check: bool = True, monitor: Monitor = SILENT) -> Prepared:
    """As `checked`, then extended, with an undamaged copy to design filters on."""
    found = _inspected(grid, check, monitor.part(0, 0.1), spikes=True)
    monitor.advance(0.1)
    extended, undamaged = extend(found.grid, edges, monitor=monitor.part(0.1, 1)), found.undamaged
    if undamaged is None:
        return Prepared.of(extended)
    return Prepared.of(extended, lambda: extend(undamaged(), edges, monitor=monitor.paused()))


def _inspected(grid: Grid, check: bool, monitor: Monitor, spikes: bool) -> Inspection:
    if not isinstance(grid, Grid):
        raise InputError(
            f"A grid is needed, not {type(grid).__name__}. Use Grid.from_array(values, cell_size), import_grid(path) "
            "or an xarray DataArray."
        )
    if grid.values.dtype.kind != "f" or np.ma.isMaskedArray(grid.values):
        grid = grid.with_values(Grid.from_array(grid.values, 1).values)
    return inspect(grid, monitor, spikes=spikes) if check else Inspection(grid)
