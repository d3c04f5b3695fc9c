"""From a file of any known format to its tables."""

from __future__ import annotations

import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from xml.parsers.expat import ExpatError

from ...base.errors import InputError
from ...base.monitor import SILENT, Monitor
from ...base.units import Quantity, size_of
from .formats.archive import CellCollector, as_sheets
from .formats.described import Description, beside, description_of
from .formats.encoding import decode
from .formats.ods import read_ods
from .formats.text import read_text
from .formats.xlsx import read_xlsx
from .layout import find_tables
from .model import MOST_BYTES, Sheet, Table, check_size

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
WORKBOOKS = (_ZIP, _OLD_EXCEL)
# A judgement: the XML of a worksheet is some times longer than the same table as text.
_MOST_UNPACKED_BYTES = 4 * MOST_BYTES
_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError, RuntimeError, ValueError, LookupError)


def read_table(
    path: str | Path, *, sheet: str = "", encoding: str = "", decimal: str = "", monitor: Monitor = SILENT
) -> Table:
    """The table in a text file, or in a workbook's first worksheet that has one.

    Runs of data under the same header are joined; `Table.sections` tells them apart.
    """
    tables = read_tables(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    return with_sidecar_crs(_joined(tables, monitor), Path(path), monitor)


def table_in_text(
    text: str, source: str, description: Description | None = None, decimal: str = "", monitor: Monitor = SILENT
) -> Table:
    """As `read_table`, for whole lines of text that are already in memory. `source` names them in messages."""
    sheet = read_text(text, source, "plain", description, monitor.part(0, 0.5))
    tables = find_tables(sheet, decimal, monitor.part(0.5, 1))
    if not tables:
        raise InputError(f"{source} has no rows of numbers.")
    return _joined(tables, monitor)


def data_file(path: Path) -> Path:
    """The file itself, or for the definitions of an ASEG-GDF2 file, its data."""
    return (beside(path, ".dat") if path.suffix.lower() == ".dfn" else None) or path


def with_sidecar_crs(table: Table, path: Path, monitor: Monitor) -> Table:
    """The table with the CRS of the .prj file beside it, if there is one."""
    if (file := beside(path, ".prj")) is None:
        return table
    # Imported here so that a table by itself needs no GDAL.
    from ..grids.crs_sources import sidecar_crs

    return replace(table, crs=sidecar_crs(file, monitor))


def _joined(tables: list[Table], monitor: Monitor) -> Table:
    first = tables[0]
    parts = [table for table in tables if table.sheet == first.sheet]
    if len(parts) < len(tables):
        monitor.warn(f"Only {first.source} is read. To read another, give its name (SHEET).")
    width = max(part.width for part in parts)
    check_size(first.source, sum(map(len, parts)), width)
    names = first.names + ("",) * (width - first.width)
    for part in parts:
        if any(name and name != expected for name, expected in zip(part.names, names)):
            raise InputError(f"{part.where(0)}: a second table with other columns starts here. Save each on its own.")
        if len(_general_lengths(first) | _general_lengths(part)) > max(len(_general_lengths(first)), 1):
            raise InputError(f"{part.where(0)}: a second table with other units starts here. Save each on its own.")
    return replace(
        first,
        names=names,
        rows=[row for part in parts for row in part.rows],
        sections=[section for part in parts for section in part.sections],
    )


def _general_lengths(table: Table) -> set[float | None]:
    return {size_of(stated.unit, Quantity.LENGTH) for stated in table.title_units if stated.is_general} - {None}


def read_tables(
    path: str | Path, *, sheet: str = "", encoding: str = "", decimal: str = "", monitor: Monitor = SILENT
) -> list[Table]:
    """Every run of data in a file: those stacked under titles or repeated headers, and those of each worksheet.

    `sheet` is a worksheet's name or its number from 1. `encoding` and `decimal` ('.' or ',') overrule detection.
    """
    path = data_file(Path(path))
    sheets = _choose(_read_sheets(path, encoding, monitor.part(0, 0.5)), sheet, path, monitor)
    tables = []
    for index, found in enumerate(sheets):
        stretch = monitor.part(0.5 + index / len(sheets) / 2, 0.5 + (index + 1) / len(sheets) / 2)
        tables += find_tables(found, decimal, stretch)
    if not tables:
        raise InputError(f"{path.name} has no rows of numbers. Choose a table saved as text, .xlsx or .ods.")
    monitor.info(f"Read {path.name} as {tables[0].description}: {sum(map(len, tables)):,} rows of data.")
    return tables


def _read_sheets(path: Path, encoding: str, monitor: Monitor) -> list[Sheet]:
    try:
        if not path.is_file():
            raise InputError(f"{path} is not a file, or does not exist.")
        if path.stat().st_size > MOST_BYTES:
            raise InputError(f"{path.name} is larger than {MOST_BYTES // 10**6} MB, the limit for a table. Split it.")
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from error
    if content.startswith(_ZIP):
        return _read_archive(path, monitor)
    if content.startswith(_OLD_EXCEL):
        # Imported here so that the other formats need no GDAL.
        from .formats.xls import read_xls

        return read_xls(path, monitor)
    text, encoding = decode(content, path.name, encoding)
    return [read_text(text, path.name, encoding, description_of(path, text, monitor), monitor)]


def _read_archive(path: Path, monitor: Monitor) -> list[Sheet]:
    cells = CellCollector(path.name)
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED_BYTES:
                raise InputError(f"{path.name} unpacks to over {_MOST_UNPACKED_BYTES // 10**6} MB. Split it.")
            for member, kind, read in (("xl/workbook.xml", "xlsx", read_xlsx), ("content.xml", "ods", read_ods)):
                if member in archive.namelist():
                    read(archive, cells, monitor)
                    return as_sheets(cells, kind)
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(f"{path.name} is damaged, cut short or has a password. Save or copy it again.") from error
    raise InputError(f"{path.name} is an archive but not a spreadsheet. Unpack it, or save it as .xlsx or .csv.")


def _choose(sheets: list[Sheet], wanted: str, path: Path, monitor: Monitor) -> list[Sheet]:
    if not wanted or any(sheet.separator for sheet in sheets):
        for sheet in sheets:
            if sheet.is_hidden and sheet.rows:
                monitor.info(f"The hidden sheet '{sheet.name:.40}' is passed over. To read it, give its name (SHEET).")
        return [sheet for sheet in sheets if not sheet.is_hidden]
    chosen = [sheet for sheet in sheets if sheet.name.casefold() == wanted.casefold()]
    chosen = chosen or [sheet for number, sheet in enumerate(sheets, 1) if str(number) == wanted]
    if not chosen:
        names = ", ".join(f"'{sheet.name:.40}'" for sheet in sheets[:30])
        raise InputError(f"{path.name} has no worksheet '{wanted:.40}'. It has {names}.")
    return chosen
