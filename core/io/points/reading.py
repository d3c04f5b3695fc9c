"""From a file or a table of stations or flight lines to their readings."""

from __future__ import annotations

from pathlib import Path

from ...base.monitor import WARNINGS, Monitor
from ...base.readings import Readings
from ..tables.model import Table
from ..tables.reading import read_table
from .layout import PointLayout, Wanted
from .long_files import is_long_or_packed, read_long_file


def read_points(
    path: str | Path,
    *,
    x: str = "",
    y: str = "",
    value: str = "",
    height: str | bool = False,
    line: str = "",
    crs: str = "",
    sheet: str = "",
    encoding: str = "",
    decimal: str = "",
    monitor: Monitor = WARNINGS,
) -> Readings:
    """Read stations or flight lines from delimited text, Geosoft XYZ or a spreadsheet. This needs GDAL.

    Text may be of any length, and may be compressed as .gz, .xz or .bz2.

    Parameters
    ----------
    path : str or Path
        The file.
    x, y, value, line : str
        Columns, by name or by number from 1. Those left empty are found from their names. Geosoft's Line and Tie
        records serve where there is no column of lines.
    height : str or bool
        The column of heights (m, unless it states another unit), or True to have it found.
    crs : str
        The CRS of the coordinates. Columns named as longitude and latitude are on WGS 84 unless it says otherwise.
    sheet, encoding, decimal : str
        The worksheet, the text's encoding and the decimal mark, where detection will not do.

    Returns
    -------
    Readings
        In the file's order, with NaN for dummies and empty cells.
    """
    wanted = Wanted(x, y, value, height if isinstance(height, str) else "", line, crs, height is True)
    return points_in_file(Path(path), wanted, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)


def points_in_file(
    path: Path, wanted: Wanted, *, sheet: str = "", encoding: str = "", decimal: str = "", monitor: Monitor
) -> Readings:
    if is_long_or_packed(path):
        table, layout, columns = read_long_file(
            path, lambda table: PointLayout.of(table, wanted), encoding, decimal, monitor
        )
        return layout.readings(table, columns, wanted.crs, monitor)
    table = read_table(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    return points_in_table(table, wanted, monitor)


def points_in_table(table: Table, wanted: Wanted, monitor: Monitor) -> Readings:
    layout = PointLayout.of(table, wanted)
    return layout.readings(table, layout.columns(table), wanted.crs, monitor)
