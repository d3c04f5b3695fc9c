"""Where the soundings are: from the sheet, or from a point layer that names them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ...core.base.errors import InputError
from ..data.table_input import layer_table, source_table, table_crs
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .forms import optional_table

if TYPE_CHECKING:
    from ...core.base.resistivity.sounding import Sounding
    from ...core.io.soundings.reading import SoundingSurvey
    from ...core.io.wells import Wells


def place_options() -> list[form.Item]:
    return form.advanced(
        QgsProcessingParameterCrs("CRS", tr("CRS of the sheet's x and y columns"), None, True),
        form.hinted(
            optional_table("LOCATIONS", tr("Points named after the soundings"), points=True),
            tr("For a sheet that has no x and y."),
        ),
    )


def locate(
    run: Run, survey: SoundingSurvey, *, has_geometry: bool
) -> tuple[list[Sounding], QgsCoordinateReferenceSystem]:
    from ...core.io.soundings.places import check_places, place_by_name

    if run.given("LOCATIONS"):
        table = layer_table(run, "LOCATIONS", run.monitor.paused())
        return place_by_name(survey.soundings, table, run.monitor), table_crs(table)
    crs = QgsCoordinateReferenceSystem(survey.crs)
    if run.given("CRS") and not (has_geometry and crs.isValid()):
        crs = run.tool.parameterAsCrs(run.parameters, "CRS", run.context)
        if not crs.isValid():
            raise InputError(tr("The CRS '{0}' is not understood.").format(run.raw("CRS")))
    if any(sounding.station.point for sounding in survey.soundings):
        if crs.isValid():
            run.chose("CRS_USED", crs.authid() or crs.description())
        else:
            run.monitor.warn(tr("The coordinates have no CRS. Give one (CRS), or assign it to the layers afterwards."))
    check_places(survey.soundings, run.monitor, in_degrees=crs.isGeographic())
    return survey.soundings, crs


def boreholes(run: Run, crs: str) -> Wells | None:
    """On the soundings' own map."""
    from ...core.io.wells import wells_in_table

    if not run.given("POINTS"):
        return None
    monitor = run.monitor.paused()
    return wells_in_table(source_table(run, "POINTS", monitor), crs=crs, depth=run.text("DEPTH_FIELD"), monitor=monitor)
