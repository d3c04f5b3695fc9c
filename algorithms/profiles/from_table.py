"""A survey from a table file or a layer. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsProcessingFeatureSource

from ...core.grid import Array
from ...core.io.tables.reading import Table
from ...core.profiles.columns import DEGREES, Named, ProfileColumns, find_columns
from ...core.profiles.survey import FOOT, attribute_values, group_lines, line_names, metres_per_unit, readings
from ...core.profiles.track import along_track
from ..data.crs_option import given_crs
from ..data.table_input import input_table, table_crs
from ..framework.run import Run
from ..framework.text import tr
from .ground import degrees_crs, ground_positions
from .survey import ProfileSurvey, for_each_line

# Stations closer than this are not metres apart.
_LARGEST_STEP_IN_DEGREES = 0.05


def table_survey(run: Run) -> ProfileSurvey:
    table = input_table(run)
    columns = find_columns(table, Named(*(run.text(name) for name in ("VALUE", "DISTANCE", "LINE", "X", "Y"))))
    for name, column in (("VALUE", columns.value), ("DISTANCE", columns.distance), ("LINE", columns.line)):
        if column is not None:
            run.chose(f"{name}_COLUMN", table.label(column))
    names = line_names(table, columns.line)
    lines, value = group_lines(names), readings(table, columns.value, run.monitor)
    points, crs = _points(run, table, columns)
    if columns.distance is not None or points is None:
        distance = _distances(run, table, columns.distance or 0)
    else:
        positions, distance = _positions(run, table, columns, points, crs), np.full(len(table), np.nan)
        tracks = for_each_line({line: positions[line.rows] for line in lines}, along_track, run.monitor.paused())
        for line, along in tracks.items():
            distance[line.rows] = along
        lines = list(tracks)
    if unusable := np.flatnonzero(np.isnan(distance + value)).tolist():
        message = tr("{0}: no reading or no position. Such rows ({1:,} in all) are left without results.")
        run.monitor.warn(message.format(table.where(unusable[0]), len(unusable)))

    def attributes() -> list[tuple[str, list[object]]]:
        if run.given("LAYER"):
            return _layer_attributes(run, table)
        own = [(name or f"column_{n + 1}", attribute_values(table, n)) for n, name in enumerate(table.names)]
        return [*own, ("line", list(names))] if columns.line is None and any(names) else own

    name = table.source if run.given("LAYER") else Path(run.text("INPUT")).stem
    return ProfileSurvey(
        name, table.names[columns.value] or tr("Reading"), distance, value, lines, attributes, points, crs
    )


def _distances(run: Run, table: Table, column: int) -> Array:
    chosen = (None, 1.0, 1000.0, FOOT)[run.integer("DISTANCE_UNIT")]
    metres = chosen or metres_per_unit(table, column)
    distance = table.numbers(column)
    if chosen or table.unit(column):
        run.monitor.info(tr("One unit of distance is {0:g} m.").format(metres))
    elif table.heading(column).key in ("station", "stn") or 0 < np.ptp(np.nan_to_num(distance)) <= len(table):
        message = tr("The distances in {0} are taken as metres. If they are not, set their unit (DISTANCE_UNIT).")
        run.monitor.warn(message.format(table.label(column)))
    return distance * metres


def _points(run: Run, table: Table, columns: ProfileColumns) -> tuple[Array | None, QgsCoordinateReferenceSystem]:
    given = QgsCoordinateReferenceSystem.fromWkt(given_crs(run))
    if columns.coordinates is None:
        points, crs = table.points, table_crs(table) if table.crs else given
    else:
        run.chose("COORDINATE_COLUMNS", ", ".join(map(table.label, columns.coordinates)))
        points, crs = np.column_stack([table.numbers(column) for column in columns.coordinates]), given
        if not crs.isValid() and columns.coordinates[0] in table.find_all(*(pair[0] for pair in DEGREES)):
            crs = degrees_crs()
    if points is not None and not crs.isValid() and _look_like_degrees(points) and columns.distance is None:
        run.monitor.warn(tr("The coordinates have no CRS and look like degrees, so they are taken as such."))
        crs = degrees_crs()
    return points, crs


def _look_like_degrees(points: Array) -> bool:
    known = points[np.isfinite(points).all(axis=1)]
    steps = np.abs(np.diff(np.sort(known, axis=0), axis=0)).max(axis=1)
    if not steps.any() or (np.abs(known) > (360, 90)).any():
        return False
    # Small local surveys are numbered from zero; surveys in degrees hardly ever start there.
    return bool(np.median(steps[steps > 0]) < _LARGEST_STEP_IN_DEGREES and np.abs(known).max(axis=1).min() > 1)


def _positions(
    run: Run, table: Table, columns: ProfileColumns, points: Array, crs: QgsCoordinateReferenceSystem
) -> Array:
    if crs.isValid():
        run.monitor.info(tr("Distances are measured on the ground, from the points in {0}.").format(crs.authid()))
        return ground_positions(run, points, crs)
    metres = 1.0 if columns.coordinates is None else metres_per_unit(table, columns.coordinates[0])
    run.monitor.warn(
        tr("The coordinates have no CRS, so their unit is taken as {0:g} m. Give one (CRS).").format(metres)
    )
    return points * metres


def _layer_attributes(run: Run, table: Table) -> list[tuple[str, list[object]]]:
    """Read again, because the table holds them only as text."""
    source, rows = run.tool.parameterAsSource(run.parameters, "LAYER", run.context), []
    for feature in source.getFeatures(
        QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        run.monitor.check()
        rows.append(feature.attributes())
    return [(name, list(values)) for name, values in zip(table.names, zip(*rows))]
