"""Tables of bodies, and their places: from a table's CRS to metres on a grid, and back to the map."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
)

from ...core.base.errors import InputError
from ..data.table_input import file_options, layer_table, map_unit, table_crs, table_file
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.base.lattice import Array
    from ...core.io.tables.reading import Table

_LAYER_FILES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".sqlite", ".tab")


def bodies_source(name: str, label: str) -> list[form.Item]:
    """A file, called `name`, and as the other choice a layer (LAYER)."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    layer = QgsProcessingParameterFeatureSource(
        "LAYER", tr("Or a point layer or table in the project"), kinds, None, True
    )
    return [table_file(name, label, optional=True), layer]


def bodies_table(run: Run, name: str) -> Table | None:
    from ...core.io.tables.reading import read_table

    monitor = run.monitor.paused()
    if run.given(name) and run.given("LAYER"):
        raise InputError(tr("Both a file ({0}) and a layer (LAYER) are given. Clear one of them.").format(name))
    if not run.given(name):
        return layer_table(run, "LAYER", monitor) if run.given("LAYER") else None
    if Path(run.text(name)).suffix.lower() in _LAYER_FILES:
        return layer_table(run, name, monitor)
    return read_table(run.text(name), monitor=monitor, **file_options(run))


def grid_crs(grid: Grid) -> QgsCoordinateReferenceSystem:
    wkt = grid.georeference.crs if grid.georeference else ""
    return QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else QgsCoordinateReferenceSystem()


def map_places(run: Run, table: Table, crs: QgsCoordinateReferenceSystem) -> tuple[Array, QgsCoordinateReferenceSystem]:
    """The bodies' coordinates in `crs`, or if that is not valid in their own; and the CRS that they are then in."""
    import numpy as np

    from ...core.io.bodies import body_places

    points, in_degrees = body_places(table, map_unit(crs))
    own = table_crs(table) if table.points is not None else QgsCoordinateReferenceSystem()
    if in_degrees and not crs.isGeographic():
        run.monitor.info(tr("The longitudes and latitudes are taken to be on WGS 84."))
        own = QgsCoordinateReferenceSystem("EPSG:4326")
    if not (own.isValid() and crs.isValid()) or own == crs:
        return points, crs if crs.isValid() else own
    transform = QgsCoordinateTransform(own, crs, run.context.transformContext())
    try:
        moved = [transform.transform(QgsPointXY(x, y)) for x, y in points.tolist()]
    except QgsCsException as error:
        raise InputError(
            tr("The bodies of {0} cannot be placed in the grid's CRS. Check their own CRS.").format(table.source)
        ) from error
    return np.array([(point.x(), point.y()) for point in moved]), crs


def extent_in(run: Run, crs: QgsCoordinateReferenceSystem) -> tuple[float, float, float, float] | None:
    """EXTENT as west, south, east and north; None if it is empty."""
    if not run.given("EXTENT"):
        return None
    box = run.tool.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
    if not (box.isFinite() and box.width() > 0 and box.height() > 0):
        raise InputError(tr("The extent has no area. Give it as xmin,xmax,ymin,ymax."))
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
