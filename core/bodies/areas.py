"""The cells that are modelled: a new grid about the bodies, or a window of a survey."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.body import Body
from ..base.errors import InputError, require_positive
from ..base.grid import Grid
from ..base.lattice import Array, Georeference
from ..base.monitor import Monitor
from ..runtime.memory import require_memory
from .blocks import Window

# Four depths to one side, a sphere's gravity is down to 1.4 % of its peak.
_DEPTHS_OF_MARGIN = 4
# With four cells to the depth, a point source's spectrum at Nyquist is exp(-4 pi) of its peak, so nothing is aliased.
_CELLS_A_DEPTH = 4
# Cells along the longer side: enough for a smooth picture, and few enough to compute at once.
_FEWEST_CELLS = 150
_MOST_CELLS = 1000
_ROUND_NUMBERS = (1, 2, 2.5, 5)
# The one cell that measures the ground is about 100 m wide in degrees, and one unit wide on any other map.
_PROBE_DEGREES = 1e-3


@dataclass(frozen=True)
class NewGrid:
    """The grid to model on, where there is no survey to match. What is left out follows from the bodies.

    `extent` is west, east, south and north, in `extent_crs` or else in the grid's CRS. `cell` is in metres, and `units`
    are the `Units` of the coordinates, in place of the CRS's.
    """

    crs: str = ""
    extent: Sequence[float] | None = None
    extent_crs: str = ""
    cell: float | None = None
    units: int = 0


def probe_grid(wanted: NewGrid, points: Array, monitor: Monitor) -> Grid:
    """One cell amid the bodies or the extent. It measures the ground there before the real grid can be chosen."""
    from ..base.geometry.ground import Units

    low, high = _corners(wanted.extent, wanted.extent_crs, wanted.crs) or (points.min(axis=0), points.max(axis=0))
    in_degrees = Georeference((), wanted.crs).is_geographic or wanted.units == Units.DEGREES
    step = _PROBE_DEGREES if in_degrees else 1.0
    corner = (low[0] + high[0] - step) / 2, (low[1] + high[1] + step) / 2
    if not wanted.crs and not wanted.units:
        monitor.warn("The bodies have no CRS, so x and y are taken as metres. Give a CRS to place the grid.")
    return _blank(wanted, corner, (step, step), (1, 1), monitor)


def new_grid(wanted: NewGrid, bodies: Sequence[Body], probe: Grid, copies: float, monitor: Monitor) -> Grid:
    """Over the extent, or else far enough round the bodies, which are placed on `probe`, for their anomalies to fade.

    It is refused if this many `copies` of it would not fit in memory.
    """
    box = _corners(wanted.extent, wanted.extent_crs, wanted.crs)
    per_metre = np.abs(np.subtract(probe.to_map(1, 1), probe.to_map(0, 0)))
    low, high = box or np.column_stack(probe.to_map(*_surroundings(bodies).T))
    cell = _round_cell(bodies, float(((high - low) / per_metre).max())) if wanted.cell is None else wanted.cell
    require_positive("The cell size", cell)
    monitor.chose("CELL_SIZE_USED", float(cell))
    steps = np.array([float(f"{step:.9g}") for step in cell * per_metre])
    if not box:
        low, high = np.floor(low / steps) * steps, np.ceil(high / steps) * steps
    columns, rows = (max(math.ceil(count - 1e-6), 1) for count in (high - low) / steps)
    require_memory((rows, columns), np.dtype(np.float32).itemsize * copies)
    monitor.info(f"A new grid of {columns} by {rows} cells.")
    return _blank(wanted, (low[0], high[1]), (steps[0], steps[1]), (rows, columns), monitor)


def fit_window(grid: Grid, extent: Sequence[float] | None, extent_crs: str) -> Window:
    """The rows and columns that an extent covers."""
    box = _corners(extent, extent_crs, grid.crs)
    if box is None:
        return slice(None), slice(None)
    x, y = np.transpose(box)
    # Counted from the grid's corner, and not from the centre of its first cell.
    cells = np.column_stack(grid.cell_places(np.repeat(x, 2), np.tile(y, 2))) + 0.5
    first, last = (np.clip(np.round(end), 0, grid.shape).astype(int) for end in (cells.min(axis=0), cells.max(axis=0)))
    if (first >= last).any():
        raise InputError("The area to fit (EXTENT) lies outside the grid. Check its CRS.")
    return slice(first[0], last[0]), slice(first[1], last[1])


def _corners(extent: Sequence[float] | None, extent_crs: str, crs: str) -> tuple[Array, Array] | None:
    """The south-west and north-east corners in `crs`."""
    if extent is None:
        return None
    if extent_crs and crs:
        from ..base.geometry.projection import extent_on_map

        extent = extent_on_map(extent, extent_crs, crs)
    west, east, south, north = extent
    if not (np.isfinite(extent).all() and east > west and north > south):
        raise InputError("The extent has no area. Give it as xmin,xmax,ymin,ymax.")
    return np.array([west, south]), np.array([east, north])


def _round_cell(bodies: Sequence[Body], side: float) -> float:
    """In metres, for a grid whose longer side is `side` metres."""
    resolving = min(body.depth for body in bodies) / _CELLS_A_DEPTH
    wanted = min(max(resolving, side / _MOST_CELLS), side / _FEWEST_CELLS)
    decade = 10.0 ** math.floor(math.log10(wanted))
    return decade * max(step for step in _ROUND_NUMBERS if step * decade <= wanted * (1 + 1e-9))


def _surroundings(bodies: Sequence[Body]) -> Array:
    corners = []
    for body in bodies:
        length, width, thickness = np.nan_to_num([body.length, body.width, body.thickness], posinf=0)
        sin, cos = np.abs([math.sin(math.radians(body.strike)), math.cos(math.radians(body.strike))])
        margin = max(_DEPTHS_OF_MARGIN * (body.depth + min(thickness / 2, max(length, width))), max(length, width) / 4)
        reach = np.array([length * sin + width * cos, length * cos + width * sin]) / 2 + margin
        corners += [(body.east, body.north) + sign * reach for sign in (-1, 1)]
    return np.array([np.min(corners, axis=0), np.max(corners, axis=0)])


def _blank(
    wanted: NewGrid, corner: tuple[float, float], steps: tuple[float, float], shape: tuple[int, int], monitor: Monitor
) -> Grid:
    from ..base.geometry.ground import Units, ground_lattice

    transform = tuple(map(float, (corner[0], steps[0], 0, corner[1], 0, -steps[1])))
    place = Georeference(transform, wanted.crs, units=wanted.units)
    units = Units(wanted.units or (Units.AUTOMATIC if wanted.crs else Units.METRES))
    return Grid(np.zeros(shape, np.float32), ground_lattice(place, shape, units, monitor), place)
