"""Reads the x, y and value columns of a grid saved as a list of nodes."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np

from ....degrees import could_be_degrees, unwrap_longitudes
from ....dummies import blank_dummies, blank_huge
from ....errors import InputError
from ....grid import Array
from ....monitor import SILENT, Monitor
from ...tables.columns import Coordinates, checked_coordinates, find_coordinates, find_value, warn_of_unused
from ...tables.formats.encoding import decode
from ...tables.formats.text import read_text
from ...tables.layout import find_tables
from ...tables.model import MOST_BYTES, MOST_ROWS
from ...tables.reading import Table, read_table
from ...tables.vocabulary import Meaning
from ..truncation import warn_if_cut_short
from .nodes import grid_from_nodes
from .stored import AxisUnit, StoredGrid, damaged

# The coordinates, and the column of values.
Columns = tuple[Coordinates, int]

_AXES = ((Meaning.EASTING, Meaning.LONGITUDE), (Meaning.NORTHING, Meaning.LATITUDE))
_SAMPLE_BYTES = 1 << 16
_CHUNK_CHARACTERS = 1 << 21
# Comments, empty rows, and the 'Line 20' that Geosoft puts between runs of data.
_NOT_DATA = re.compile(r"\n(?:[ \t]*(?:[#/%!]|[Ll]ine\b|LINE\b|[Tt]ie\b).*|[ \t,;]*)(?=\n)")


@dataclass(frozen=True)
class XyzOptions:
    """Columns by name or by number from 1, and how the text is written. Whatever is empty is detected."""

    x: str = ""
    y: str = ""
    value: str = ""
    sheet: str = ""
    encoding: str = ""
    decimal: str = ""


def read_xyz(path: Path, options: XyzOptions, monitor: Monitor = SILENT) -> StoredGrid:
    reading = monitor.part(0, 0.8)
    table, (place, value), nodes = _read_plain(path, options, reading) or _read_any(path, options, reading)
    columns = (*place.columns, value)
    monitor.info("x is {}, y is {} and the value is {}.".format(*map(table.label, columns)))
    if table.has_header and not (options.x or find_coordinates(table, y=options.y)):
        monitor.warn(
            "No heading names a coordinate, so x is taken from {} and y from {}. If that is wrong, set X_FIELD and "
            "Y_FIELD.".format(*map(table.label, columns))
        )
    if not options.value:
        remedy = f"The values are taken from {table.label(value)}. To use another, set VALUE_FIELD."
        warn_of_unused(table, columns, remedy, monitor)
    warn_if_cut_short(str(path), monitor)
    x, y, values = nodes
    unit = "degrees" if place.in_degrees else place.unit
    if place.scale == 1000:
        monitor.warn("The coordinates are in kilometres, and have been changed to metres.")
        x, y, unit = 1000 * x, 1000 * y, "m"
    if place.in_degrees or (not place.unit and _is_across_180(x, y)):
        x = unwrap_longitudes(x)
    placed = (np.abs(x) < 1e15) & (np.abs(y) < 1e15)
    if np.isfinite(values[~placed]).any():
        stray = values[~placed & np.isfinite(values)][0]
        raise InputError(f"{path.name}: the row with the value {stray:.10g} has no x or y. Correct or delete it.")
    values = blank_dummies(blank_huge(values[placed]), path.name, monitor)
    stored = grid_from_nodes(path.name, x[placed], y[placed], _narrowed(values), monitor.part(0.8, 1))
    return replace(stored, axis_unit=AxisUnit.named(unit))


def _is_across_180(x: Array, y: Array) -> bool:
    return bool((x > 170).any() and (x < -170).any() and np.nanmax(np.abs(x)) <= 180 and could_be_degrees(x, y))


def _columns(table: Table, options: XyzOptions) -> Columns:
    """Columns that nothing names are taken in the order x, y, value."""
    value = table.column(options.value) if options.value else None
    place = find_coordinates(table, options.x, options.y, taken=[] if value is None else [value])
    counters = table.named(Meaning.COUNTER, Meaning.LINE, Meaning.STATION) + [0] * (
        table.has_header and not table.names[0]
    )
    axes = [
        table.column(name) if name else next(iter(table.named(*meanings)), None)
        for name, meanings in zip((options.x, options.y), _AXES)
    ]
    spare = sorted(set(table.numeric_columns()) - {value, *(place.columns if place else axes)})
    spare.sort(key=counters.__contains__)
    if len(spare) < (value is None) + (0 if place else axes.count(None)):
        raise InputError(
            f"{table.source} is not a known kind of grid, nor a table with columns of x, y and a value. "
            f"{table.listing()}."
        )
    if place is None:
        x, y = (spare.pop(0) if axis is None else axis for axis in axes)
        place = checked_coordinates(table, (x, y), "X_FIELD and Y_FIELD")
    if value is None:
        value = find_value(table, place.columns, may_be_z=True) if table.has_header and len(spare) > 1 else spare[0]
    return place, value


def _nodes(table: Table, columns: Columns) -> list[Array]:
    return [*columns[0].read(table).T, table.numbers(columns[1])]


def _read_any(path: Path, options: XyzOptions, monitor: Monitor) -> tuple[Table, Columns, list[Array]]:
    table = read_table(path, sheet=options.sheet, encoding=options.encoding, decimal=options.decimal, monitor=monitor)
    columns = _columns(table, options)
    if len(table.rows[-1].cells) <= max(*columns[0].columns, columns[1]) and re.search(
        rb"[-.\d]\Z", path.read_bytes()[-1:]
    ):
        raise damaged(path.name, f"it ends in the middle of row {table.rows[-1].number}")
    monitor.check()
    return table, columns, _nodes(table, columns)


def _read_plain(path: Path, options: XyzOptions, monitor: Monitor) -> tuple[Table, Columns, list[Array]] | None:
    """A large file of uniform rows, many times faster than the table reader, which here sees only the first rows.

    None if the file needs the table reader throughout.
    """
    length = path.stat().st_size
    if length <= 2 * _SAMPLE_BYTES:
        return None
    with path.open("rb") as file:
        start = file.read(_SAMPLE_BYTES)
    try:
        whole_lines = start if b"\0" in start else start[: max(start.rfind(b"\n"), start.rfind(b"\r"))]
        text, encoding = decode(whole_lines, path.name, options.encoding)
        sheet = read_text(text[: max(text.rfind("\n"), text.rfind("\r"))], path.name, "", encoding, SILENT)
        table = find_tables(sheet, options.decimal, SILENT)[0]
    except (InputError, IndexError):
        return None
    try:
        found = _columns(table, options)
        columns, expected = [*found[0].columns, found[1]], _nodes(table, found)
    except InputError:
        # The table reader would only blame the size of such a file.
        if length > MOST_BYTES:
            raise
        return None
    comma = sheet.separator != "," and any("," in cell for column in columns for cell in table.texts(column))
    parts, line = [], table.rows[0].number
    with path.open("rb") as file, io.TextIOWrapper(file, encoding, "replace") as lines:
        list(islice(lines, line - 1))
        while chunk := lines.read(_CHUNK_CHARACTERS) + lines.readline(_SAMPLE_BYTES):
            monitor.advance(file.tell() / length)
            try:
                parts.append(_parse(chunk, sheet.separator, len(table.rows[0].cells), columns, comma=comma))
            except ValueError as error:
                if length <= MOST_BYTES and length / len(start) * len(sheet.rows) <= MOST_ROWS:
                    return None
                last = line + chunk.count("\n")
                raise damaged(path.name, f"a row from {line:,} to {last:,} is unlike the first ({error})") from error
            line += chunk.count("\n")
    nodes = list(np.concatenate(parts, axis=1))
    agrees = all(np.array_equal(fast[: len(slow)], slow, equal_nan=True) for fast, slow in zip(nodes, expected))
    return (table, found, nodes) if agrees else None


def _parse(chunk: str, separator: str, width: int, columns: list[int], *, comma: bool) -> Array:
    text = _NOT_DATA.sub("", f"\n{chunk}\n".replace("\ufeff", "").replace("\x1a", "")).lstrip("\n").replace('"', "")
    text = (text.replace(",", ".") if comma else text).replace("*", "nan")
    # A mark after each row shows whether every row has the same number of cells.
    text = text.replace("\n", f"{separator}\0{separator}")
    cells = text.split() if separator == " " else text.split(separator)[:-1]
    rows = text.count("\0")
    if len(cells) != rows * (width + 1) or cells[width :: width + 1].count("\0") != rows or max(columns) >= width:
        raise ValueError("it has another number of cells")
    return np.array([[float(cell or "nan") for cell in cells[column :: width + 1]] for column in columns])


def _narrowed(values: Array) -> Array:
    """Single precision, unless that would lose digits that were written."""
    single, known = values.astype(np.float32), np.isfinite(values) & (values != 0)
    with np.errstate(over="ignore", invalid="ignore"):
        digits = values[known] * 10 ** (6 - np.floor(np.log10(np.abs(values[known]))))
        kept = (np.abs(digits - np.round(digits)) < 1e-6) | np.isclose(single[known], values[known], rtol=1e-14, atol=0)
    return single if kept.all() else values
