"""Where the soundings are: from the sheet, or from a point layer that names them."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ...core.errors import InputError
from ..data.table_input import layer_table, table_crs
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .forms import optional_table

if TYPE_CHECKING:
    from ...core.soundings.sheets.reading import SoundingSurvey
    from ...core.soundings.sounding import Sounding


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
    if run.given("LOCATIONS"):
        return _from_layer(run, survey.soundings)
    crs = QgsCoordinateReferenceSystem(survey.crs)
    if run.given("CRS") and not (has_geometry and crs.isValid()):
        crs = run.tool.parameterAsCrs(run.parameters, "CRS", run.context)
        if not crs.isValid():
            raise InputError(tr("The CRS '{0}' is not understood.").format(run.raw("CRS")))
    placed = [(sounding.name, point) for sounding in survey.soundings if (point := sounding.station.point)]
    if placed and not crs.isValid():
        run.monitor.warn(tr("The coordinates have no CRS. Give one (CRS), or assign it to the layers afterwards."))
    elif placed:
        run.chose("CRS_USED", crs.authid() or crs.description())
    for name, (x, y) in placed if crs.isGeographic() else ():
        if abs(x) > 360 or abs(y) > 90:
            raise InputError(tr("{0} is at {1:g}, {2:g}, which is not in degrees. Give the CRS.").format(name, x, y))
    if placed:
        _warn_of_unplaced(run, survey.soundings)
    return survey.soundings, crs


def _from_layer(run: Run, soundings: list[Sounding]) -> tuple[list[Sounding], QgsCoordinateReferenceSystem]:
    from ...core.io.tables.cells import name_key
    from ...core.soundings.sheets.roles import Role, role_of

    table = layer_table(run, "LOCATIONS", run.monitor.paused())
    wanted = {name_key(sounding.name) for sounding in soundings} - {""}
    keys = [list(map(name_key, table.texts(column))) for column in range(table.width)]
    roles = [role_of(name) for name in table.names]
    column = max(range(table.width), key=lambda n: (len(wanted & set(keys[n])), roles[n] is Role.NAME), default=None)
    if table.points is None or column is None or not wanted & set(keys[column]):
        raise InputError(
            tr("{0} has no points with the soundings' names, such as '{1}'.").format(table.source, soundings[0].name)
        )
    run.monitor.info(tr("Soundings are placed by {0} of {1}.").format(table.label(column), table.source))
    heights = table.numbers(roles.index(Role.ELEVATION)) if Role.ELEVATION in roles else [math.nan] * len(table)
    lines = table.texts(roles.index(Role.LINE)) if Role.LINE in roles else [""] * len(table)
    placed = []
    for sounding in soundings:
        rows = [n for n, key in enumerate(keys[column]) if key and key == name_key(sounding.name)]
        if len(rows) > 1:
            raise InputError(tr("{0} has {1} points named '{2}'.").format(table.source, len(rows), sounding.name))
        station = replace(sounding.station, x=None, y=None)
        if rows and math.isfinite(table.points[rows[0], 0]):
            (x, y), height = table.points[rows[0]].tolist(), float(heights[rows[0]])
            elevation = height if math.isfinite(height) else station.elevation
            station = replace(station, x=x, y=y, elevation=elevation, line=lines[rows[0]] or station.line)
        placed.append(replace(sounding, station=station))
    _warn_of_unplaced(run, placed)
    return placed, table_crs(table)


def _warn_of_unplaced(run: Run, soundings: list[Sounding]) -> None:
    missing = [sounding.name for sounding in soundings if sounding.station.point is None]
    if missing:
        run.monitor.warn(tr("These soundings have no position: {0}.").format(", ".join(missing[:20])))
