"""The part of a form that says where the readings are, and the readings that it gives."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...core.base.errors import InputError
from ..data import grids
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import file_options, input_table, table_source
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.monitor import Monitor
    from ...core.base.readings import Readings


def parameters() -> list[form.Item]:
    label = tr("Stations or lines (table or Geosoft XYZ)")
    pattern = tr("Tables") + " (*.csv *.txt *.dat *.tsv *.xyz *.XYZ *.xlsx *.xls *.ods *.gz *.xz *.bz2)"
    return [
        form.file("INPUT", label, pattern, optional=True),
        *table_source(label)[1:],
        form.column("VALUE_FIELD", tr("Column of values (name or number; empty = found)")),
        form.hinted(
            crs_option(tr("CRS of the coordinates (empty = automatic)")),
            tr("Needed only for eastings and northings in a file, or for degrees that are not on WGS 84."),
        ),
        *form.advanced(
            form.column("X_FIELD", tr("Column of eastings or longitudes (empty = found)")),
            form.column("Y_FIELD", tr("Column of northings or latitudes (empty = found)")),
            form.hinted(
                form.column("HEIGHT_FIELD", tr("Column of heights (empty = found)")),
                tr("The sensor's height above a datum such as sea level, not its clearance above the ground."),
            ),
            form.column("LINE_FIELD", tr("Column of line numbers (empty = found)")),
        ),
    ]


def read_readings(run: Run, monitor: Monitor) -> Readings:
    from ...core.io.points.layout import Wanted
    from ...core.io.points.reading import points_in_file, points_in_table

    columns = {role: run.text(f"{role.upper()}_FIELD") for role in ("x", "y", "value", "height", "line")}
    wanted = Wanted(**columns, crs=given_crs(run), needs_height=run.given("LEVEL"), can_use_height=run.given("DATE"))
    if run.given("INPUT") and not run.given("LAYER"):
        return points_in_file(Path(run.text("INPUT")), wanted, monitor=monitor, **file_options(run))
    return points_in_table(input_table(run, monitor), wanted, monitor)


def target_crs(run: Run) -> str:
    """The WKT of TARGET_CRS or else of CRS, if that is projected: the readings may be in degrees all the same."""
    crs = run.tool.parameterAsCrs(run.parameters, "TARGET_CRS", run.context)
    if not crs.isValid() and run.given("TARGET_CRS") and isinstance(run.raw("TARGET_CRS"), str):
        raise InputError(
            tr("The CRS '{0}' is not known. Give a code such as EPSG:32750.").format(run.raw("TARGET_CRS"))
        )
    if not crs.isValid():
        crs = QgsCoordinateReferenceSystem.fromWkt(given_crs(run))
        return "" if crs.isGeographic() or not crs.isValid() else grids.wkt(crs)
    return grids.wkt(crs)


def given_extent(run: Run) -> tuple[tuple[float, ...] | None, str]:
    """West, east, south and north, and the WKT of their CRS if they have one."""
    given = run.raw("EXTENT")
    if given is None or (isinstance(given, QgsRectangle) and given.isNull()):
        return None, ""
    box = run.tool.parameterAsExtent(run.parameters, "EXTENT", run.context)
    crs = run.tool.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    return (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()), grids.wkt(crs) if crs.isValid() else ""
