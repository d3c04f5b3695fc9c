"""Reads the x, y and value columns of a grid saved as a list of nodes."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ....base.errors import InputError
from ....base.geometry.degrees import could_be_degrees, unwrap_longitudes
from ....base.lattice import Array
from ....base.monitor import SILENT, Monitor
from ....cleaning.dummies import blank_huge
from ...tables.coordinates import Coordinates, X, Y, assign_coordinates, choose_coordinates
from ...tables.long_files import read_columns
from ...tables.model import Table
from ...tables.roles import Columns, Several
from ...tables.survey_roles import READINGS, Claim, claim_to_readings
from ...tables.vocabulary import Meaning
from ...tables.whole_columns import Selection
from ..truncation import warn_if_cut_short
from .nodes import grid_from_nodes
from .stored import AxisUnit, StoredGrid, damaged

_AXES = {X: (Meaning.EASTING, Meaning.LONGITUDE), Y: (Meaning.NORTHING, Meaning.LATITUDE)}
# A judgement: longer than any row of a grid's nodes.
_TAIL_BYTES = 4096
# A judgement: a grid that crosses a meridian has nodes within this many degrees of it, on each side.
_NEAR_MERIDIAN = 10


def _claim_to_values(table: Table, column: int) -> Claim | None:
    """The z of an XYZ grid need not be a height."""
    return Claim.UNKNOWN if table.names[column].lower() == "z" else claim_to_readings(table, column)


_VALUES = replace(READINGS, description="the values", rank=_claim_to_values, if_several=Several.FIRST)


@dataclass(frozen=True)
class XyzOptions:
    """Columns by name or by number from 1, and how the text is written. Whatever is empty is detected."""

    x: str = ""
    y: str = ""
    value: str = ""
    sheet: str = ""
    encoding: str = ""
    decimal: str = ""


@dataclass(frozen=True)
class _NodeLayout:
    columns: Columns
    coordinates: Coordinates

    @classmethod
    def of(cls, table: Table, options: XyzOptions) -> _NodeLayout:
        """Columns that nothing names are taken in the order x, y, value."""
        columns = Columns.named(table, {X: options.x, Y: options.y, _VALUES: options.value})
        place = choose_coordinates(columns)
        counters = table.named(Meaning.COUNTER, Meaning.LINE, Meaning.STATION)
        if table.has_header and not table.names[0]:
            counters.append(0)
        axes = [(columns.having(role) or table.named(*kinds) or [-1])[0] for role, kinds in _AXES.items()]
        spare = sorted((n for n in columns.unknown() if place or n not in axes), key=counters.__contains__)
        if len(spare) < (not options.value) + (0 if place else axes.count(-1)):
            raise InputError(
                f"{table.source} is not a known kind of grid, nor a table with columns of x, y and a value. "
                f"{table.listing()}."
            )
        if place is None:
            x, y = (spare.pop(0) if axis < 0 else axis for axis in axes)
            place = assign_coordinates(columns, (x, y))
            if table.has_header and not options.x:
                columns.doubts.append(
                    f"No heading names a coordinate, so x is taken from {table.label(x)} and y from {table.label(y)}. "
                    "If that is wrong, set X_FIELD and Y_FIELD."
                )
        if not options.value:
            columns.assign(_VALUES, (table.has_header and len(spare) > 1 and columns.best(_VALUES)) or spare)
        return cls(columns, place)

    @property
    def selection(self) -> Selection:
        return self.coordinates.selection._replace(numbers=[self.columns[_VALUES]])


def read_xyz(path: Path, options: XyzOptions, monitor: Monitor = SILENT) -> StoredGrid:
    layout, whole = read_columns(
        path,
        partial(_NodeLayout.of, options=options),
        sheet=options.sheet,
        encoding=options.encoding,
        decimal=options.decimal,
        monitor=monitor.part(0, 0.8),
    )
    columns, place = layout.columns, layout.coordinates
    table, value = columns.table, columns[_VALUES]
    if table.separator and _ends_early(path, table.separator, max(columns.roles)):
        raise damaged(path.name, "it ends in the middle of its last row")
    columns.report(monitor)
    if not options.value:
        remedy = f"The values are taken from {table.label(value)}. To use another, set VALUE_FIELD."
        columns.warn_of_unused(remedy, monitor)
    (x, y), values = place.read(table, whole).T, whole.numbers[value]
    warn_if_cut_short(str(path), monitor)
    unit = "degrees" if place.in_degrees else place.unit
    if place.scale == 1000:
        monitor.warn("The coordinates are in kilometres, and have been changed to metres.")
        x, y, unit = 1000 * x, 1000 * y, "m"
    if place.in_degrees or (not place.unit and _is_across_a_meridian(x, y)):
        x = unwrap_longitudes(x)
    placed = (np.abs(x) < 1e15) & (np.abs(y) < 1e15)
    if np.isfinite(values[~placed]).any():
        stray = values[~placed & np.isfinite(values)][0]
        raise InputError(f"{path.name}: the row with the value {stray:.10g} has no x or y. Correct or delete it.")
    values = table.blank_dummies(blank_huge(values[placed]), value, monitor)
    stored = grid_from_nodes(path.name, x[placed], y[placed], _narrowed(values), monitor.part(0.8, 1))
    return replace(stored, axis_unit=AxisUnit.named(unit))


def _is_across_a_meridian(x: Array, y: Array) -> bool:
    """Whether longitudes lie on both sides of where they start again: at 180, or at 360 if they count from 0."""
    lowest, highest = np.fmin.reduce(x), np.fmax.reduce(x)
    is_round = highest - lowest > 360 - 2 * _NEAR_MERIDIAN and (-180 <= lowest < highest <= 180 or lowest >= 0)
    return bool(is_round and could_be_degrees(x, y))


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
