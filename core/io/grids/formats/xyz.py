"""Reads the x, y and value columns of a grid saved as a list of nodes."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import cast

import numpy as np

from ....base.errors import InputError
from ....base.geometry.degrees import could_be_degrees, unwrap_longitudes
from ....base.lattice import Array
from ....base.monitor import SILENT, Monitor
from ....cleaning.dummies import blank_huge
from ...points.layout import PointLayout
from ...points.long_files import is_long_or_packed, read_long_file
from ...tables.columns import Coordinates, checked_coordinates, find_coordinates, find_value, warn_of_unused
from ...tables.reading import Table, read_table
from ...tables.vocabulary import Meaning
from ..truncation import warn_if_cut_short
from .nodes import grid_from_nodes
from .stored import AxisUnit, StoredGrid, damaged

_AXES = ((Meaning.EASTING, Meaning.LONGITUDE), (Meaning.NORTHING, Meaning.LATITUDE))
_TAIL_BYTES = 4096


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
    table, layout, (x, y, values) = _read_nodes(path, options, monitor.part(0, 0.8))
    place, columns = cast(Coordinates, layout.coordinates), layout.number_columns
    monitor.info("x is {}, y is {} and the value is {}.".format(*map(table.label, columns)))
    if table.has_header and not (options.x or find_coordinates(table, y=options.y)):
        monitor.warn(
            "No heading names a coordinate, so x is taken from {} and y from {}. If that is wrong, set X_FIELD and "
            "Y_FIELD.".format(*map(table.label, columns))
        )
    if not options.value:
        remedy = f"The values are taken from {table.label(layout.value)}. To use another, set VALUE_FIELD."
        warn_of_unused(table, columns, remedy, monitor)
    warn_if_cut_short(str(path), monitor)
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
    values = table.blank_dummies(blank_huge(values[placed]), layout.value, monitor)
    stored = grid_from_nodes(path.name, x[placed], y[placed], _narrowed(values), monitor.part(0.8, 1))
    return replace(stored, axis_unit=AxisUnit.named(unit))


def _is_across_180(x: Array, y: Array) -> bool:
    return bool((x > 170).any() and (x < -170).any() and np.nanmax(np.abs(x)) <= 180 and could_be_degrees(x, y))


def _layout(table: Table, options: XyzOptions) -> PointLayout:
    """Columns that nothing names are taken in the order x, y, value."""
    value = table.column(options.value) if options.value else None
    place = find_coordinates(table, options.x, options.y, taken=[] if value is None else [value])
    counters = table.named(Meaning.COUNTER, Meaning.LINE, Meaning.STATION)
    if table.has_header and not table.names[0]:
        counters.append(0)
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
    return PointLayout(place, value, None, None)


def _read_nodes(path: Path, options: XyzOptions, monitor: Monitor) -> tuple[Table, PointLayout, Array]:
    """The table, or a long file's first rows; its layout; and the x, y and value of every row."""
    encoding, decimal = options.encoding, options.decimal
    if is_long_or_packed(path):
        table, layout, columns = read_long_file(path, lambda head: _layout(head, options), encoding, decimal, monitor)
    else:
        table = read_table(path, sheet=options.sheet, encoding=encoding, decimal=decimal, monitor=monitor)
        layout = _layout(table, options)
        columns = layout.columns(table)
    if table.separator and _ends_early(path, table.separator, max(layout.number_columns)):
        raise damaged(path.name, "it ends in the middle of its last row")
    return table, layout, columns.numbers


def _ends_early(path: Path, separator: str, column: int) -> bool:
    """Whether the file stops inside a row of numbers, before this column."""
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - _TAIL_BYTES, 0))
        last = re.split("[\r\n]", file.read().decode("latin-1"))[-1]
    return (
        bool(re.fullmatch(r' *["+.\d-].*[-.\d]|\d', last)) and len(last.split(separator.strip(" ") or None)) <= column
    )


def _narrowed(values: Array) -> Array:
    """Single precision, unless that would lose digits that were written."""
    single, known = values.astype(np.float32), np.isfinite(values) & (values != 0)
    with np.errstate(over="ignore", invalid="ignore"):
        digits = values[known] * 10 ** (6 - np.floor(np.log10(np.abs(values[known]))))
        kept = (np.abs(digits - np.round(digits)) < 1e-6) | np.isclose(single[known], values[known], rtol=1e-14, atol=0)
    return single if kept.all() else values
