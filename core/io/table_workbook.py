"""Reads the worksheets of .xlsx, .ods and .xls files with GDAL."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ..errors import InputError
from ..monitor import Monitor
from .gdal_errors import gdal_errors, raise_last_failure, succeeded
from .table_cells import tidy
from .table_model import MOST_BYTES, Row, Sheet, check_size

_MOST_UNPACKED_BYTES = 4 * MOST_BYTES


def read_workbook(path: Path, *, zipped: bool, monitor: Monitor) -> list[Sheet]:
    driver = _driver_for_archive(path) if zipped else "XLS"
    # The prefix lets GDAL open a workbook whose name has another extension.
    name = str(path) if driver == "XLS" or path.suffix.lower() == f".{driver.lower()}" else f"{driver}:{path}"
    failure = f"{path.name} cannot be read as a spreadsheet ({{}}). Save it again as .xlsx or .csv, with no password."
    with _cells_as_text(driver), gdal_errors(failure):
        book = succeeded(gdal.OpenEx(name, gdal.OF_VECTOR, allowed_drivers=[driver]))
        count, sheets = book.GetLayerCount(), []
        for index in range(count):
            layer = book.GetLayer(index)
            title = _text(layer.GetName())
            source = f"{path.name}, sheet '{title:.40}'" if count > 1 else path.name
            rows = list(_rows(layer, source, monitor))
            raise_last_failure()
            sheets.append(Sheet(source, title, rows, description=f"an {driver.lower()} worksheet"))
            monitor.advance((index + 1) / count)
    return sheets


def _driver_for_archive(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as archive:
            members = {member.filename: member.file_size for member in archive.infolist()}
            if sum(members.values()) > _MOST_UNPACKED_BYTES:
                raise InputError(f"{path.name} unpacks to over {_MOST_UNPACKED_BYTES // 10**6} MB. Split it.")
            # GDAL reads as far as it can and says nothing, which would lose rows.
            if archive.testzip():
                raise zipfile.BadZipFile
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise InputError(f"{path.name} is damaged or cut short. Save or copy it again.") from error
    if "xl/workbook.xml" in members:
        return "XLSX"
    if "content.xml" in members:
        return "ODS"
    raise InputError(f"{path.name} is an archive but not a spreadsheet. Unpack it, or save it as .xlsx or .csv.")


@contextmanager
def _cells_as_text(driver: str) -> Iterator[None]:
    """Stop GDAL from guessing a header and column types, in this thread only."""
    wanted = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in wanted}
    try:
        for key, value in wanted.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def _rows(layer: ogr.Layer, source: str, monitor: Monitor) -> Iterator[Row]:
    width = layer.GetLayerDefn().GetFieldCount()
    check_size(source, layer.GetFeatureCount(), width)
    for feature in layer:
        monitor.check()
        cells = [tidy(_text(feature.GetFieldAsString(column))) for column in range(width)]
        if any(cells):
            is_comment = cells[0].startswith("# ")
            yield Row(feature.GetFID(), [cells[0][2:], *cells[1:]] if is_comment else cells, is_comment)


def _text(value: str | bytes) -> str:
    """GDAL gives bytes or lone surrogates where a file's text is not UTF-8."""
    return (value if isinstance(value, bytes) else value.encode(errors="replace")).decode(errors="replace")
