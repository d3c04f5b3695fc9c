"""The three ways to treat a grid's edges, and gap filling."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..grid import Array, Grid
from ..memory import require_memory
from ..monitor import SILENT, Monitor
from ..trend import Plane, fit_plane
from .extended import Extended
from .prediction import predict
from .pyramid import Level
from .reuse import reusing

# Larger Float32 grids are worked in single precision, whose rounding is about that of the input itself.
_MOST_CELLS_IN_DOUBLE = 2_000_000
_MIRRORED_COPIES = 12
# Cells each way in the sample for the rough plane, which only keeps numbers small and partial blocks unbiased.
_SAMPLE_SIDE = 100


class Edges(IntEnum):
    PREDICTED = 0
    MIRRORED = 1
    PERIODIC = 2


def extend(grid: Grid, edges: Edges = Edges.PREDICTED, *, monitor: Monitor = SILENT) -> Extended:
    """Make a grid whole and periodic. Gaps are always predicted; `edges` decides what lies outside."""
    measured = np.isfinite(grid.values)
    if not measured.any():
        raise InputError("The grid is empty: every cell is nodata.")
    single = grid.values.dtype == np.float32 and grid.values.size > _MOST_CELLS_IN_DOUBLE
    dtype = np.dtype(np.float32 if single else np.float64)
    if edges == Edges.PREDICTED:
        return reusing(
            lambda: predict(grid, measured, _rough_plane(grid, measured), dtype, monitor), grid, measured, monitor
        )
    plane = _rough_plane(grid, measured)
    if edges == Edges.MIRRORED:
        require_memory(grid.shape, _MIRRORED_COPIES * dtype.itemsize)
    trend = plane if edges == Edges.MIRRORED else Plane(plane.level)
    window = slice(0, grid.shape[0]), slice(0, grid.shape[1])
    values = Level(fill_gaps(grid, monitor=monitor).values, measured, grid.lattice, grid.shape, trend=trend).detrended(
        window[0], dtype
    )
    if edges == Edges.MIRRORED:
        values = np.pad(values, [(0, n) for n in grid.shape], "symmetric")
    return Extended(grid, values, window, trend)


def _rough_plane(grid: Grid, measured: Array) -> Plane:
    """The least-squares plane through a sample of the measured cells."""
    steps = [max(n // _SAMPLE_SIDE, 1) for n in grid.shape]
    rows, columns = (step * found for step, found in zip(steps, np.nonzero(measured[:: steps[0], :: steps[1]])))
    if len(rows) < _SAMPLE_SIDE:
        rows, columns = np.nonzero(measured)
    east, north = grid.lattice.offsets(rows - (grid.shape[0] - 1) / 2, columns - (grid.shape[1] - 1) / 2)
    return fit_plane(grid.values[rows, columns], east, north)


def fill_gaps(grid: Grid, *, monitor: Monitor = SILENT) -> Grid:
    """The grid with a prediction in every gap. Measured cells are unchanged."""
    measured = np.isfinite(grid.values)
    if measured.all():
        return grid
    extended = extend(grid, monitor=monitor)
    predicted = extended.values[extended.window]
    extended.trend.add_to(predicted, slice(0, grid.shape[0]), grid.shape, grid.lattice)
    return grid.with_values(np.where(measured, grid.values, predicted.astype(grid.values.dtype)))
