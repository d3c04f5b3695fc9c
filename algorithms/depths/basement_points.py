"""Known depths to the basement, from a layer or a table. This module needs numpy."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY

from ...core.base.errors import InputError
from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.base.units import Quantity
from ...core.io.tables.columns import find_coordinates
from ...core.io.tables.model import Table
from ..bodies.places import grid_crs
from ..data.table_input import layer_table, map_unit, table_crs
from ..framework.run import Run
from ..framework.text import tr


def read_known_depths(run: Run, grid: Grid) -> Array:
    """Rows of x and y in the grid's CRS, and the depth in metres."""
    monitor = run.monitor.paused()
    table = layer_table(run, "POINTS", monitor)
    if run.given("DEPTH_FIELD"):
        column: int | None = table.column(run.text("DEPTH_FIELD"))
    else:
        column = table.find("depth to basement", "basement depth", "basement", "depth")
    if column is None:
        raise InputError(tr("Choose the field with the depths (DEPTH_FIELD). {0}.").format(table.listing()))
    places = _places(run, table, grid_crs(grid))
    return np.column_stack([places, table.measured(column, Quantity.LENGTH, monitor=monitor)])


def _places(run: Run, table: Table, crs: QgsCoordinateReferenceSystem) -> Array:
    if table.points is not None:
        places, own = table.points, table_crs(table)
    elif found := find_coordinates(table, parameters="as headings"):
        places = found.read(table) * found.factor(map_unit(crs))
        own = QgsCoordinateReferenceSystem("EPSG:4326") if found.in_degrees and not crs.isGeographic() else crs
    else:
        raise InputError(tr("{0} needs points, or columns named x and y. {1}.").format(table.source, table.listing()))
    if not (own.isValid() and crs.isValid()) or own == crs:
        return places
    transform = QgsCoordinateTransform(own, crs, run.context.transformContext())

    def moved(x: float, y: float) -> tuple[float, float]:
        try:
            point = transform.transform(QgsPointXY(x, y))
        except QgsCsException:
            return math.nan, math.nan
        return point.x(), point.y()

    return np.array([moved(x, y) for x, y in places.tolist()])
