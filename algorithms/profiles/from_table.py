"""A survey from a table file or a layer. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsProcessingFeatureSource

from ...core.base.history import History
from ...core.io.profiles.columns import Named
from ...core.io.profiles.reading import Ground, survey_rows
from ...core.io.tables.copying import own_columns
from ...core.io.tables.reading import Table
from ..data.crs_option import given_crs
from ..data.table_input import input_table, map_unit, table_crs
from ..framework.run import Run
from ..framework.text import tr
from .ground import degrees_crs, ground_positions
from .survey import ProfileSurvey


def table_survey(run: Run) -> ProfileSurvey:
    table = input_table(run)
    named = Named(*(run.text(name) for name in ("VALUE", "DISTANCE", "LINE", "X", "Y")))
    given = QgsCoordinateReferenceSystem.fromWkt(given_crs(run))
    crs = table_crs(table) if table.crs and table.points is not None and not named.x else given
    ground = Ground(map_unit(crs), lambda points: ground_positions(run, points, crs)) if crs.isValid() else None
    rows = survey_rows(table, named, ("", "m", "km", "ft")[run.integer("DISTANCE_UNIT")], ground, run.monitor)
    columns, crs = rows.columns, degrees_crs() if rows.in_degrees else crs
    for name, column in (("VALUE", columns.value), ("DISTANCE", columns.distance), ("LINE", columns.line)):
        if column is not None:
            run.chose(f"{name}_COLUMN", table.label(column))
    if columns.coordinates is not None:
        run.chose("COORDINATE_COLUMNS", ", ".join(map(table.label, columns.coordinates)))
    if columns.distance is None and crs.isValid():
        run.monitor.info(tr("Distances are measured on the ground, from the points in {0}.").format(crs.authid()))

    def attributes() -> list[tuple[str, list[object]]]:
        if run.given("LAYER"):
            return _layer_attributes(run, table)
        own = own_columns(table)
        return [*own, ("line", list(rows.names))] if columns.line is None and any(rows.names) else own

    name = table.source if run.given("LAYER") else Path(run.text("INPUT")).stem
    run.source = History(name)
    quantity = table.names[columns.value] or tr("Reading")
    return ProfileSurvey(name, quantity, rows.distance, rows.value, rows.lines, attributes, rows.points, crs)


def _layer_attributes(run: Run, table: Table) -> list[tuple[str, list[object]]]:
    """Read again, because the table holds them only as text."""
    source, rows = run.tool.parameterAsSource(run.parameters, "LAYER", run.context), []
    for feature in source.getFeatures(
        QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        run.monitor.check()
        rows.append(feature.attributes())
    return [(name, list(values)) for name, values in zip(table.names, zip(*rows))]
