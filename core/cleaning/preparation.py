"""The one way in for every grid: check it, then make it whole and periodic."""

from __future__ import annotations

from ..edges import Edges, extend
from ..errors import InputError
from ..grid import Grid
from ..monitor import SILENT, Monitor
from .prepared import Prepared


def checked(grid: Grid, check: bool = True, monitor: Monitor = SILENT) -> Grid:
    """The grid for a job that needs no FFT."""
    if not isinstance(grid, Grid):
        raise InputError(
            f"A grid is needed, not {type(grid).__name__}. Use Grid.from_array(values, cell_size), import_grid(path) "
            "or an xarray DataArray."
        )
    return grid


def prepare(grid: Grid, edges: Edges = Edges.PREDICTED, *, check: bool = True, monitor: Monitor = SILENT) -> Prepared:
    return Prepared.of(extend(checked(grid, check, monitor), edges, monitor=monitor))
