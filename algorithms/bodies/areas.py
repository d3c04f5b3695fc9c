"""The cells that are modelled: a new grid about the bodies, or a window of a survey. This module needs numpy."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.base.errors import InputError
from ...core.base.geometry.ground import Units, ground_lattice
from ...core.base.grid import Grid
from ...core.base.lattice import Array, Georeference
from ...core.bodies import Body
from ...core.bodies.level import Window
from ...core.runtime.memory import FILTER_COPIES, require_memory
from ..data import grids
from ..framework.run import Run
from ..framework.text import tr
from .places import extent_in, grid_crs

_DEPTHS_OF_MARGIN = 4
_FEWEST_CELLS, _MOST_CELLS = 150, 1000


def probe_grid(run: Run, points: Array, crs: QgsCoordinateReferenceSystem) -> Grid:
    """One cell amid the bodies or the extent. It measures the ground there before the real grid can be chosen."""
    box = extent_in(run, crs) or (*points.min(axis=0), *points.max(axis=0))
    step = 1e-3 if crs.isGeographic() or run.integer("UNITS") == Units.DEGREES else 1.0
    corner = (box[0] + box[2] - step) / 2, (box[1] + box[3] + step) / 2
    if not crs.isValid() and not run.integer("UNITS"):
        run.monitor.warn(tr("The bodies have no CRS, so x and y are taken as metres. Give a CRS to place the grid."))
    return _blank(run, corner, (step, step), (1, 1), crs)


def new_grid(run: Run, bodies: Sequence[Body], probe: Grid) -> Grid:
    """Over EXTENT, or else far enough round the bodies, which are placed on `probe`, for their anomalies to fade."""
    crs, box = grid_crs(probe), extent_in(run, grid_crs(probe))
    cell = run.optional_number("CELL_SIZE")
    per_metre = np.abs(np.subtract(probe.to_map(1, 1), probe.to_map(0, 0)))
    low, high = np.reshape(box, (2, 2)) if box else np.column_stack(probe.to_map(*_surroundings(bodies).T))
    if cell is None:
        side = float(((high - low) / per_metre).max())
        wanted = min(max(min(body.depth for body in bodies) / 4, side / _MOST_CELLS), side / _FEWEST_CELLS)
        decade = 10.0 ** math.floor(math.log10(wanted))
        cell = decade * max(step for step in (1, 2, 2.5, 5) if step * decade <= wanted * (1 + 1e-9))
    run.output_number("CELL_SIZE_USED", cell)
    steps = np.array([float(f"{step:.9g}") for step in cell * per_metre])
    if not box:
        low, high = np.floor(low / steps) * steps, np.ceil(high / steps) * steps
    columns, rows = (max(math.ceil(count - 1e-6), 1) for count in (high - low) / steps)
    require_memory((rows, columns), 4 * (FILTER_COPIES if run.given("FILTER") else 4))
    run.monitor.info(tr("A new grid of {0} by {1} cells.").format(columns, rows))
    return _blank(run, (low[0], high[1]), (steps[0], steps[1]), (rows, columns), crs)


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
    run: Run,
    corner: tuple[float, float],
    steps: tuple[float, float],
    shape: tuple[int, int],
    crs: QgsCoordinateReferenceSystem,
) -> Grid:
    transform = tuple(map(float, (corner[0], steps[0], 0, corner[1], 0, -steps[1])))
    place = Georeference(transform, grids.wkt(crs) if crs.isValid() else "")
    units = Units(run.integer("UNITS") or (Units.AUTOMATIC if crs.isValid() else Units.METRES))
    return Grid(np.zeros(shape, np.float32), ground_lattice(place, shape, units, run.monitor), place)


def fit_window(run: Run, grid: Grid) -> Window:
    """The rows and columns that EXTENT covers."""
    box = extent_in(run, grid_crs(grid))
    if box is None:
        return slice(None), slice(None)
    corners = np.column_stack(grid.to_metres(np.repeat(box[::2], 2), np.tile(box[1::2], 2)))
    steps = np.transpose([grid.lattice.row_step, grid.lattice.column_step])
    cells = np.linalg.solve(steps, corners.T).T + np.divide(grid.shape, 2)
    first, last = (np.clip(np.round(end), 0, grid.shape).astype(int) for end in (cells.min(axis=0), cells.max(axis=0)))
    if (first >= last).any():
        raise InputError(tr("The area to fit (EXTENT) lies outside the grid. Check its CRS."))
    return slice(first[0], last[0]), slice(first[1], last[1])
