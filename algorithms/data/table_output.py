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

from ...core.base.errors import InputError
from ..display.loading import Styler, present
from ..display.point_styles import value_styler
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
_WITHOUT_GEOMETRY = (".csv", ".xlsx", ".ods", ".dbf")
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
    unit: str = "",
    styler: Styler | None = None,
) -> None:
    """Write a table output, if it is wanted. Each column's type follows its values; None and NaN are left empty.

    Rows may have `points` or `lines`, which load coloured by the numeric column `coloured_by`, whose `unit` the legend
    shows, or else as `styler` has them. A format that has no geometry gets them as columns.
    """
    if not run.wants(name):
        return
    table = {key: [_plain(value) for value in values] for key, values in columns.items()}
    shape = QgsWkbTypes.Type.NoGeometry if points is None else QgsWkbTypes.Type.Point
    shape = shape if lines is None else QgsWkbTypes.Type.LineString
    crs = crs or QgsCoordinateReferenceSystem()
    driver = QgsVectorFileWriter.driverForExtension(run.output_path(name).suffix) if run.writes_file(name) else ""
    if run.writes_file(name) and run.output_path(name).suffix.lower() in _WITHOUT_GEOMETRY:
        table |= _geometry_columns(table, points, lines)
        shape, points, lines = QgsWkbTypes.Type.NoGeometry, None, None
    elif driver == "ESRI Shapefile" and shape == QgsWkbTypes.Type.NoGeometry:
        # Without a kind of geometry only the .dbf would be written, and the file that was asked for would not exist.
        shape = QgsWkbTypes.Type.Point
    fields = QgsFields()
    for key, values in table.items():
        fields.append(_field(_as_text(key, driver), values))
    features = _features(fields, table, _geometries(points, lines), driver)
    if run.writes_file(name):
        from ...core.io.virtual_files import written_in_memory

        with written_in_memory(run.output_path(name)) as path:
            _fill(run, name, _file_writer(run, name, path, driver, fields, shape, crs), features)
    else:
        sink, run.results[name] = run.tool.parameterAsSink(run.parameters, name, run.context, fields, shape, crs)
        _fill(run, name, sink, features)
    present(run, name, title, value_styler(coloured_by, table[coloured_by], unit) if coloured_by else styler)


def _fill(run: Run, name: str, sink: QgsFeatureSink, features: Iterable[QgsFeature]) -> None:
    for feature in features:
        run.monitor.check()
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise InputError(tr("Cannot write {0}: {1}").format(run.results[name], sink.lastError()))
    # A file's writer has no buffer to flush, and says so by failing.
    if not sink.flushBuffer() and not run.writes_file(name):
        raise InputError(tr("Cannot write {0}: {1}").format(run.results[name], sink.lastError()))


def _geometry_columns(
    table: dict[str, list[Any]],
    points: Sequence[tuple[float, float] | None] | None,
    lines: Sequence[Iterable[tuple[float, float]]] | None,
) -> dict[str, list[Any]]:
    """x and y of points, or lines as WKT, unless the table has them. A name that is taken gets a prefix."""
    added: dict[str, list[Any]] = {}
    if lines is not None:
        added = {"wkt": [line.asWkt() for line in _geometries(None, lines) if line is not None]}
    elif points is not None:
        added = {key: [None if p is None else _plain(float(p[n])) for p in points] for n, key in enumerate("xy")}
    held = {key.lower(): values for key, values in table.items()}
    if all(key in held and all(map(_same, held[key], values)) for key, values in added.items()):
        return {}
    while held.keys() & added.keys():
        added = {f"map_{key}": values for key, values in added.items()}
    return added


def _same(cell: Any, coordinate: Any) -> bool:
    try:
        return cell == coordinate or math.isclose(float(cell), coordinate, rel_tol=1e-12)
    except (TypeError, ValueError):
        return False


def _file_writer(
    run: Run, name: str, path: str, driver: str, fields: QgsFields, shape: Any, crs: QgsCoordinateReferenceSystem
) -> QgsVectorFileWriter:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    if path.lower().endswith(".dbf"):
        # Under the shapefile driver's own name, QGIS would add .shp to the file's.
        options.driverName = "DBF file"
    options.layerName = run.destinations[name].table
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    if driver == "GPKG" and fields.lookupField("fid") >= 0:
        # A column copied from the input need not be unique here.
        options.layerOptions = [*(o for o in options.layerOptions if not o.startswith("FID=")), "FID=row_id"]
    writer = QgsVectorFileWriter.create(path, fields, shape, crs, run.context.transformContext(), options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise InputError(tr("Cannot write {0}: {1}").format(run.results[name], writer.errorMessage()))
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
