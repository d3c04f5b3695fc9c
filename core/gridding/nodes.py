"""Lays out the cells of the grid, and finds those near enough to a reading to be given a value."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.errors import InputError
from ..base.geometry.scatter import tree_of
from ..base.grid import Grid
from ..base.lattice import Array, Georeference, Lattice
from ..base.monitor import Monitor
from ..runtime.memory import require_memory

# The peak use of memory for a cell that gets a value, and for a gap.
_BYTES_PER_VALUE = 160
_BYTES_PER_GAP = 40
# These are judgements. Cells finer than this share of the spacing add only time, so past so many they are a mistake.
_MOST_CELLS = 200_000_000
_FINEST_SHARE = 1 / 50
_MOST_FINE_CELLS = 5_000_000
# Cells are first judged in square blocks of this many a side, since most lie well within reach or well beyond it.
_BLOCK = 4


def empty_grid(
    xy: Array, cell: float, spacing: float, extent: Sequence[float] | None, metres_per_unit: float, crs: str
) -> Grid:
    """Gaps all over. `xy`, `cell` and `spacing` are metres, and `extent` is west, east, south and north in map units.

    With no extent the cells' centres are at whole multiples of the cell, so that neighbouring surveys fit together.
    """
    step = cell / metres_per_unit
    if extent is None:
        (west, south), (east, north) = np.floor(xy.min(axis=0) / cell + 1e-6), np.ceil(xy.max(axis=0) / cell - 1e-6)
        extent = [step * edge for edge in (west - 0.5, east + 0.5, south - 0.5, north + 0.5)]
    elif not (len(extent) == 4 and np.isfinite(extent).all() and extent[0] < extent[1] and extent[2] < extent[3]):
        raise InputError("The extent (EXTENT) must be west, east, south and north, and must have an area.")
    west, east, south, north = map(float, extent)
    rows, columns = (max(math.ceil(min(length / step, 1e12) - 1e-6), 1) for length in (north - south, east - west))
    if rows * columns > (_MOST_FINE_CELLS if cell < _FINEST_SHARE * spacing else _MOST_CELLS):
        raise InputError(
            f"Cells of {cell:g} m would make a vast grid of {columns:,} by {rows:,}, from readings about "
            f"{spacing:.3g} m apart. Give a larger cell (CELL), in metres, or a smaller extent (EXTENT)."
        )
    require_memory((rows, columns), _BYTES_PER_GAP)
    place = Georeference((west, step, 0.0, north, 0.0, -step), crs)
    return Grid(np.full((rows, columns), np.nan), Lattice.north_up(cell), place)


def cells_near(grid: Grid, xy: Array, reach: float, monitor: Monitor) -> tuple[Array, Array]:
    """The flat indices and the centres of the cells within reach of these places, all in map units."""
    tree, (rows, columns) = tree_of(xy), grid.shape
    margin = abs(grid.transform[1]) * _BLOCK / math.sqrt(2)
    block_columns = np.arange(0, columns, _BLOCK) + (_BLOCK - 1) / 2
    near = np.zeros(grid.shape, bool)

    def centres(row: Array | float, column: Array) -> Array:
        return np.column_stack(np.broadcast_arrays(*grid.map_coordinates(row, column)))

    for top in range(0, rows, _BLOCK):
        monitor.check()
        distances = tree.query(centres(top + (_BLOCK - 1) / 2, block_columns), distance_upper_bound=reach + margin)[0]
        distances = np.repeat(distances, _BLOCK)[:columns]
        band = near[top : top + _BLOCK]
        band[:] = np.isfinite(distances)
        row, column = np.nonzero(band & (distances > reach - margin))
        if len(row):
            band[row, column] = np.isfinite(tree.query(centres(top + row, column), distance_upper_bound=reach)[0])
    if not near.any():
        raise InputError(
            "No cell is within the blanking distance (BLANKING) of a reading. Check that the extent (EXTENT) covers "
            "the survey, or give a larger distance."
        )
    require_memory(grid.shape, _BYTES_PER_GAP + _BYTES_PER_VALUE * float(near.mean()))
    return np.flatnonzero(near), centres(*np.nonzero(near))
