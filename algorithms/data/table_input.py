"""Gives a tool the same `Table` from a file or from a layer in the project."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterFeatureSource,
    QgsProviderRegistry,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.base.errors import InputError
from ..framework import form
from ..framework.run import Run, is_null
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.monitor import Monitor
    from ...core.io.tables.reading import Table

_TABLE_FILES = (".csv", ".txt", ".dat", ".tsv", ".xyz", ".xlsx", ".xls", ".ods")


def table_file(name: str, label: str, *, optional: bool = False) -> form.Item:
    pattern = tr("Tables") + f" (*{' *'.join(_TABLE_FILES)})"
    return form.file(name, label, pattern, optional=optional)


def table_source(label: str) -> list[form.Item]:
    """A file (INPUT) and, as the other choice, a layer (LAYER)."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    return [
        table_file("INPUT", label, optional=True),
        QgsProcessingParameterFeatureSource("LAYER", tr("Or a table or point layer in the project"), kinds, None, True),
    ]


def reading_options() -> list[form.Item]:
    """Advanced options that the reader's messages point to. A form that reads a table file should have them."""
    return form.advanced(
        form.text("SHEET", tr("Worksheet (name or number; empty = automatic)")),
        form.text("ENCODING", tr("Text encoding (such as GBK; empty = detected)")),
        form.choice("DECIMAL", tr("Decimal mark"), [tr("Detected"), tr("Point (1.5)"), tr("Comma (1,5)")]),
    )


def input_table(run: Run, monitor: Monitor | None = None) -> Table:
    """The one table of a form that has `table_source` and `reading_options`."""
    from ...core.io.tables.reading import read_table

    monitor = monitor or run.monitor.part(0, 0.1)
    if _uses_layer(run):
        return layer_table(run, "LAYER", monitor)
    return read_table(run.text("INPUT"), monitor=monitor, **file_options(run))


def input_tables(run: Run, monitor: Monitor | None = None) -> list[Table]:
    """As `input_table`, but each stacked block and each worksheet of a file is a table of its own."""
    from ...core.io.tables.reading import read_tables

    monitor = monitor or run.monitor.part(0, 0.1)
    if _uses_layer(run):
        return [layer_table(run, "LAYER", monitor)]
    return read_tables(run.text("INPUT"), monitor=monitor, **file_options(run))


def table_crs(table: Table) -> QgsCoordinateReferenceSystem:
    """The CRS of `table.points`; invalid for a file."""
    return QgsCoordinateReferenceSystem.fromWkt(table.crs) if table.crs else QgsCoordinateReferenceSystem()


def map_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """The metres in one unit of a projected CRS; 1 for any other."""
    if not crs.isValid() or crs.isGeographic():
        return 1.0
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)


def source_table(run: Run, name: str, monitor: Monitor) -> Table:
    """The table of a parameter that takes a layer or a path.

    Text and workbooks that have no geometry go to the table reader, which knows titles, rows of units and totals.
    """
    from ...core.io.tables.reading import read_table

    given = run.raw(name)
    # QGIS cannot open some text at all, and then gives no layer.
    layer = run.tool.parameterAsVectorLayer(run.parameters, name, run.context)
    if layer is not None:
        is_whole_file = not (layer.isSpatial() or layer.subsetString() or layer.isModified())
        is_whole_file = is_whole_file and not getattr(given, "selectedFeaturesOnly", False)
        source = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()) if is_whole_file else {}
    else:
        source = {"path": given} if isinstance(given, str) else {}
    path = Path(source.get("path") or "")
    if path.suffix.lower() in _TABLE_FILES and path.is_file():
        return read_table(path, sheet=source.get("layerName") or "", monitor=monitor)
    return layer_table(run, name, monitor)


def layer_table(run: Run, name: str, monitor: Monitor) -> Table:
    """A layer's attributes as text, with its rows numbered from 1 in the layer's order."""
    import numpy as np

    from ...core.io.tables.model import Row, Table, check_size

    source = run.tool.parameterAsSource(run.parameters, name, run.context)
    if source is None:
        raise InputError(tr("The layer {0} cannot be opened.").format(run.raw(name)))
    title, names, count = source.sourceName(), tuple(source.fields().names()), source.featureCount()
    check_size(title, count, len(names))
    rows, points = [], []
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for number, feature in enumerate(source.getFeatures(QgsFeatureRequest(), unchecked), 1):
        if number % 1000 == 0:
            check_size(title, number, len(names))
            monitor.advance(number / max(count, number))
        rows.append(Row(number, [_cell(value) for value in feature.attributes()]))
        centre = feature.geometry().centroid() if feature.hasGeometry() else None
        point = None if centre is None or centre.isEmpty() else centre.asPoint()
        points.append((math.nan, math.nan) if point is None else (point.x(), point.y()))
    if not rows:
        raise InputError(tr("The layer {0} has no features, or none is selected.").format(title))
    places = np.array(points)
    monitor.info(tr("Read {0:,} rows from the layer {1}.").format(len(rows), title))
    return Table(
        title,
        names,
        rows,
        sections=[""] * len(rows),
        description="a layer",
        decimal=_decimal(run) if name == "LAYER" else "",
        is_typed=True,
        points=places if np.isfinite(places).any() else None,
        crs=source.sourceCrs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED),
    )


def _uses_layer(run: Run) -> bool:
    has_file, has_layer = run.given("INPUT"), run.given("LAYER")
    if has_file and has_layer:
        raise InputError(tr("Both a file (INPUT) and a layer (LAYER) are given. Clear one of them."))
    if not (has_file or has_layer):
        raise InputError(tr("Choose a file (INPUT) or a layer (LAYER)."))
    return has_layer


def file_options(run: Run) -> dict[str, str]:
    """The table reader's options, from `reading_options`."""
    options = {name.lower(): run.text(name) for name in ("SHEET", "ENCODING") if run.given(name)}
    return {**options, "decimal": _decimal(run)}


def _decimal(run: Run) -> str:
    return ("", ".", ",")[run.integer("DECIMAL") if run.given("DECIMAL") else 0]


def _cell(value: Any) -> str:
    if is_null(value):
        return ""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value).strip()
