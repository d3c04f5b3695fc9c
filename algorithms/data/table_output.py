"""Writes columns of results as a table or a point layer."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QTime, QVariant

from ...core.errors import InputError
from ..display.styles import present, value_styler
from ..framework.run import Run, is_null
from ..framework.text import tr

_FIELD_TYPES = (
    (bool, "Bool"),
    (numbers.Integral, "LongLong"),
    (numbers.Real, "Double"),
    (QDateTime, "QDateTime"),
    (QDate, "QDate"),
    (QTime, "QTime"),
)
_FORMULA_STARTS = {"CSV": ("=", "+", "-", "@", "\t", "\r"), "ODS": ("of:=",)}


def write_table(
    run: Run,
    name: str,
    columns: Mapping[str, Iterable[Any]],
    title: str = "",
    *,
    points: Sequence[tuple[float, float] | None] | None = None,
    lines: Sequence[Iterable[tuple[float, float]]] | None = None,
    crs: QgsCoordinateReferenceSystem | None = None,
    coloured_by: str = "",
) -> None:
    """Write a table output, if it is wanted. Each column's type follows its values; None and NaN are left empty.

    Rows may have `points` or `lines`, which load coloured by the numeric column `coloured_by`.
    """
    if not run.wants(name):
        return
    table = {key: [_plain(value) for value in values] for key, values in columns.items()}
    shape = QgsWkbTypes.Type.NoGeometry if points is None else QgsWkbTypes.Type.Point
    shape = shape if lines is None else QgsWkbTypes.Type.LineString
    crs = crs or QgsCoordinateReferenceSystem()
    driver = QgsVectorFileWriter.driverForExtension(run.output_path(name).suffix) if run.writes_file(name) else ""
    fields = QgsFields()
    for key, values in table.items():
        fields.append(_field(_as_text(key, driver), values))
    if run.writes_file(name):
        sink = _file_writer(run, name, driver, fields, shape, crs)
    else:
        sink, run.results[name] = run.tool.parameterAsSink(run.parameters, name, run.context, fields, shape, crs)
    for feature in _features(fields, table, _geometries(points, lines), driver):
        run.monitor.check()
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise InputError(tr("Cannot write {0}: {1}").format(run.results[name], sink.lastError()))
    sink.flushBuffer()
    present(run, name, title, value_styler(coloured_by, table[coloured_by]) if coloured_by else None)


def _file_writer(
    run: Run, name: str, driver: str, fields: QgsFields, shape: Any, crs: QgsCoordinateReferenceSystem
) -> QgsVectorFileWriter:
    path = run.output_path(name)
    if not driver:
        raise InputError(
            tr("Cannot write {0}: the extension is unknown. Use .gpkg, .csv, .xlsx or .ods.").format(path.name)
        )
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    if driver == "GPKG" and fields.lookupField("fid") >= 0:
        # A column copied from the input need not be unique here.
        options.layerOptions = [*(o for o in options.layerOptions if not o.startswith("FID=")), "FID=row_id"]
    writer = QgsVectorFileWriter.create(str(path), fields, shape, crs, run.context.transformContext(), options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise InputError(tr("Cannot write {0}: {1}").format(path.name, writer.errorMessage()))
    return writer


def _geometries(
    points: Sequence[tuple[float, float] | None] | None, lines: Sequence[Iterable[tuple[float, float]]] | None
) -> Iterator[QgsGeometry | None]:
    for line in () if lines is None else lines:
        yield QgsGeometry.fromPolylineXY([QgsPointXY(float(x), float(y)) for x, y in line])
    for point in () if points is None else points:
        yield None if point is None else QgsGeometry.fromPointXY(QgsPointXY(float(point[0]), float(point[1])))


def _features(
    fields: QgsFields, table: dict[str, list[Any]], geometries: Iterator[QgsGeometry | None], driver: str
) -> Iterator[QgsFeature]:
    for row in zip(*table.values()):
        feature = QgsFeature(fields)
        feature.setAttributes([_as_text(value, driver) if isinstance(value, str) else value for value in row])
        if (geometry := next(geometries, None)) is not None:
            feature.setGeometry(geometry)
        yield feature


def _plain(value: Any) -> Any:
    value = value.item() if hasattr(value, "item") else value
    return None if is_null(value) or (isinstance(value, float) and math.isnan(value)) else value


def _field(name: str, values: list[Any]) -> QgsField:
    present_values = [value for value in values if value is not None] or [0.0]
    kind = next((kind for base, kind in _FIELD_TYPES if all(isinstance(v, base) for v in present_values)), "QString")
    if kind == "LongLong" and all(abs(value) < 2**31 for value in present_values):
        kind = "Int"
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, kind))
    return QgsField(name, getattr(QVariant, kind.removeprefix("Q")))


def _as_text(text: str, driver: str) -> str:
    """An apostrophe stops a spreadsheet from running a user's text as a formula."""
    if text.startswith(_FORMULA_STARTS.get(driver, ())):
        try:
            float(text)
        except ValueError:
            return "'" + text
    return text
