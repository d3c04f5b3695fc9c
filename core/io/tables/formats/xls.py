"""Reads the worksheets of an old Excel .xls file, where GDAL can."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ....monitor import Monitor
from ...gdal_errors import gdal_errors, raise_last_failure, succeeded
from ..model import Sheet
from .archive import CellCollector, as_sheets

# Stop GDAL from guessing a header and column types.
_AS_TEXT = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


def read_xls(path: Path, monitor: Monitor) -> list[Sheet]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _AS_TEXT}
    cells = CellCollector(path.name)
    try:
        for key, value in _AS_TEXT.items():
            gdal.SetThreadLocalConfigOption(key, value)
        with gdal_errors(f"{path.name} cannot be read ({{}}). Save it as .xlsx or .csv, with no password."):
            book = succeeded(gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLS"]))
            for layer in map(book.GetLayer, range(book.GetLayerCount())):
                cells.start_sheet(layer.GetName())
                for number, feature in enumerate(layer, 1):
                    monitor.check()
                    for column in range(feature.GetFieldCount()):
                        cells.put(column, feature.GetFieldAsString(column))
                    cells.end_row(number)
            raise_last_failure()
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
    return as_sheets(cells, "xls")
