"""From a file or a table of stations or flight lines to their readings."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from ...base.monitor import WARNINGS, Monitor
from ...base.readings import Readings
from ..instruments.files import doubt_raw_table, doubting_raw_file
from ..tables.long_files import read_columns
from ..tables.model import Table
from ..tables.whole_columns import WholeColumns
from .layout import PointLayout, Wanted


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
    """Read stations or flight lines from a table. This needs GDAL.

    It may be delimited text, Geosoft XYZ, ASEG-GDF2 with its .dfn, UBC-GIF observations or a spreadsheet.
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
        In the file's order, with NaN for empty cells, dummies, lost fixes and readings that a flag marks as bad.
    """
    wanted = Wanted(x, y, value, height if isinstance(height, str) else "", line, crs, height is True)
    return points_in_file(Path(path), wanted, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)


def points_in_file(
    path: Path, wanted: Wanted, *, sheet: str = "", encoding: str = "", decimal: str = "", monitor: Monitor
) -> Readings:
    lay_out = partial(PointLayout.of, wanted=wanted)
    with doubting_raw_file(path, bool(wanted.value), monitor):
        layout, whole = read_columns(path, lay_out, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    return layout.readings(whole, wanted.crs, monitor)


def points_in_table(table: Table, wanted: Wanted, monitor: Monitor) -> Readings:
    doubt_raw_table(table, monitor)
    layout = PointLayout.of(table, wanted)
    return layout.readings(WholeColumns.of(table, layout.selection), wanted.crs, monitor)
