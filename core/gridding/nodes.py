"""Lays out the cells of the grid, and finds those near enough to a reading to be given a value."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array, Georeference, Lattice
from ..base.monitor import Monitor
from ..runtime.memory import require_memory
from .kriging.tiles import tree_of

_BYTES_PER_CELL = 160
_MOST_CELLS = 200_000_000
_CELLS_AT_ONCE = 1 << 18


def empty_grid(xy: Array, cell: float, extent: Sequence[float] | None, metres_per_unit: float, crs: str) -> Grid:
    """Gaps all over. `xy` and `cell` are in metres, and `extent` is west, east, south and north in map units.

    With no extent the cells' centres are at whole multiples of the cell, so that neighbouring surveys fit together.
    """
    step = cell / metres_per_unit
    if extent is None:
        (west, south), (east, north) = np.floor(xy.min(axis=0) / cell + 1e-6), np.ceil(xy.max(axis=0) / cell - 1e-6)
        extent = [step * edge for edge in (west - 0.5, east + 0.5, south - 0.5, north + 0.5)]
    elif not (len(extent) == 4 and np.isfinite(extent).all() and extent[0] < extent[1] and extent[2] < extent[3]):
        raise InputError("The extent (EXTENT) must be west, east, south and north, and must have an area.")
    west, east, south, north = map(float, extent)
    rows, columns = (max(math.ceil(length / step - 1e-6), 1) for length in (north - south, east - west))
    if rows * columns > _MOST_CELLS:
        raise InputError(
            f"Cells of {cell:g} m would make a vast grid of {columns:,} by {rows:,}. Give a larger cell (CELL), in "
            "metres, or a smaller extent (EXTENT)."
        )
    require_memory((rows, columns), _BYTES_PER_CELL)
    place = Georeference((west, step, 0.0, north, 0.0, -step), crs)
    return Grid(np.full((rows, columns), np.nan), Lattice.north_up(cell), place)


def cells_near(grid: Grid, xy: Array, reach: float, monitor: Monitor) -> tuple[Array, Array]:
    """The flat indices and the centres of the cells within reach of these places, all in map units."""
    tree, indices, centres = tree_of(xy), [], []
    for start in range(0, grid.values.size, _CELLS_AT_ONCE):
        monitor.check()
        index = np.arange(start, min(start + _CELLS_AT_ONCE, grid.values.size))
        places = np.column_stack(grid.map_coordinates(*np.divmod(index, grid.shape[1])))
        near = np.isfinite(tree.query(places, distance_upper_bound=reach)[0])
        indices.append(index[near])
        centres.append(places[near])
    if not sum(map(len, indices)):
        raise InputError(
            "No cell is within the blanking distance (BLANKING) of a reading. Check that the extent (EXTENT) covers "
            "the survey, or give a larger distance."
        )
    return np.concatenate(indices), np.concatenate(centres)
