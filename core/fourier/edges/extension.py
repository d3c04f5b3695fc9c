"""The three ways to treat a grid's edges, and gap filling."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...base.errors import InputError, choice_named
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...runtime import scratch
from ...runtime.memory import make_room
from ..trend import Plane, fit_plane
from .extended import Extended
from .prediction import predict
from .pyramid import Level
from .reuse import reusing

# A judgement of speed: larger Float32 grids are worked in single precision, with about four times their own rounding.
_MOST_CELLS_IN_DOUBLE = 2_000_000
# The peak use of memory with mirrored edges, in copies of the grid: 4 each for the array and its waves, and 4 besides.
_MIRRORED_COPIES = 12
# A judgement: cells each way in the sample for the rough plane, which only keeps numbers small and blocks unbiased.
_SAMPLE_SIDE = 100


class Edges(IntEnum):
    PREDICTED = 0
    MIRRORED = 1
    PERIODIC = 2


def extend(grid: Grid, edges: Edges = Edges.PREDICTED, *, monitor: Monitor = SILENT) -> Extended:
    """Make a grid whole and periodic. Gaps are always predicted; `edges` decides what lies outside."""
    edges = choice_named(Edges, "The treatment of edges", edges)
    measured = scratch.by_bands(np.isfinite, grid.values)
    if not any(measured[rows].any() for rows in scratch.bands(measured)):
        raise InputError("The grid is empty: every cell is nodata.")
    single = grid.values.dtype == np.float32 and grid.values.size > _MOST_CELLS_IN_DOUBLE
    dtype = np.dtype(np.float32 if single else np.float64)
    if edges == Edges.PREDICTED:
        return reusing(
            lambda: predict(grid, measured, _rough_plane(grid, measured), dtype, monitor), grid, measured, monitor
        )
    plane = _rough_plane(grid, measured)
    if edges == Edges.MIRRORED:
        make_room(grid.shape, dtype.itemsize, _MIRRORED_COPIES)
    trend = plane if edges == Edges.MIRRORED else Plane(plane.level)
    window = slice(0, grid.shape[0]), slice(0, grid.shape[1])
    level = Level(fill_gaps(grid, monitor=monitor).values, measured, grid.lattice, grid.shape, trend=trend)
    values = scratch.empty(tuple(n * (2 if edges == Edges.MIRRORED else 1) for n in grid.shape), dtype)
    quarters = [values, values[::-1], values[:, ::-1], values[::-1, ::-1]] if edges == Edges.MIRRORED else [values]
    for rows in scratch.bands(grid.values):
        band = level.detrended(rows, dtype)
        for quarter in quarters:
            quarter[rows, window[1]] = band
    return Extended(grid, values, window, trend)


def _rough_plane(grid: Grid, measured: Array) -> Plane:
    """The least-squares plane through a sample of the measured cells."""
    steps = [max(n // _SAMPLE_SIDE, 1) for n in grid.shape]
    rows, columns, values = _measured_cells(grid.values, measured, steps)
    if len(rows) < _SAMPLE_SIDE:
        rows, columns, values = _measured_cells(grid.values, measured, [1, 1])
    east, north = grid.lattice.offsets(rows - (grid.shape[0] - 1) / 2, columns - (grid.shape[1] - 1) / 2)
    return fit_plane(values, east, north)


def _measured_cells(values: Array, measured: Array, steps: list[int]) -> list[Array]:
    """Rows, columns and values, among every so many rows and columns."""
    values, measured = (array[:: steps[0], :: steps[1]] for array in (values, measured))
    found = []
    for band in scratch.bands(values):
        rows, columns = np.nonzero(measured[band])
        found.append((steps[0] * (rows + band.start), steps[1] * columns, values[band][rows, columns]))
    return [np.concatenate(parts) for parts in zip(*found)]


def fill_gaps(grid: Grid, *, monitor: Monitor = SILENT) -> Grid:
    """The grid with a prediction in every gap. Measured cells are unchanged."""
    if all(np.isfinite(grid.values[rows]).all() for rows in scratch.bands(grid.values)):
        return grid
    extended = extend(grid, monitor=monitor)
    predicted, filled = extended.values[extended.window], scratch.empty(grid.shape, grid.values.dtype)
    for rows in scratch.bands(filled):
        extended.trend.add_to(predicted[rows], rows, grid.shape, grid.lattice)
        filled[rows] = np.where(np.isfinite(grid.values[rows]), grid.values[rows], predicted[rows].astype(filled.dtype))
    return grid.with_values(filled)
