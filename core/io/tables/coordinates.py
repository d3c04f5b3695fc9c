"""The roles of x and y, which are chosen as a pair, and what their headings and values say of their unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import could_be_degrees, looks_like_degrees
from ...base.lattice import Array
from ...base.units import Quantity, quantity_of, require_size
from .angles import Axis, Packing, packing_shown_by
from .columns import first_numbers, sample
from .model import ROWS_JUDGED, Table
from .roles import Columns, Role
from .survey_roles import FIELDS
from .vocabulary import Meaning, has_word, meaning_match
from .whole_columns import Selection, WholeColumns

X = Role("x", parameter="X_FIELD")
Y = Role("y", parameter="Y_FIELD")
PART_OF_ANGLE = Role("the minutes, seconds or hemisphere")
ON_A_MAP = (Meaning.EASTING, Meaning.NORTHING)
IN_DEGREES = (Meaning.LONGITUDE, Meaning.LATITUDE)
# Map coordinates are often headed as degrees. Degrees run together with minutes, as in 35959.9, stop short of this.
SURELY_ON_A_MAP = 36_000
# Gauss-Kruger eastings, with their zone in front, reach 61 million metres.
_BEYOND_ANY_MAP = 6.1e7
# The survey foot and the international foot differ by 2e-6, and pass for each other.
SAME_UNIT = 1e-5
# Words that mark the sensor's own position, and that of whatever carries or tows it.
SENSOR = "mag|magnetometer|sensor|(?:tow)?fish|bird|layback"
_CARRIER = "gps|gnss|boat|ship|vessel|antenna|nav|aircraft|heli|helicopter|drone|uav|base|raw"
# A judgement: no sensor is towed further behind than about 2 km, in metres and in degrees.
_LONGEST_TOW = {False: 2000.0, True: 0.02}


@dataclass(frozen=True)
class Coordinates:
    """The columns of x and y. `scale` is the metres in the unit that the table states for them, if it states one."""

    axes: tuple[Axis, Axis]
    in_degrees: bool = False
    scale: float = 1.0
    unit: str = ""
    doubts: tuple[str, ...] = ()

    @property
    def columns(self) -> tuple[int, int]:
        return self.axes[0].column, self.axes[1].column

    @property
    def selection(self) -> Selection:
        x, y = self.axes
        return Selection((), x.numbers + y.numbers, x.texts + y.texts)

    def read(self, table: Table, whole: WholeColumns | None = None) -> Array:
        """Each row's x and y, in the table's own unit. `whole` holds the columns, if they have been read."""
        return np.column_stack([axis.values(table, whole) for axis in self.axes])

    def factor(self, map_unit: float = 1.0) -> float:
        """What takes them to a map whose unit has this many metres. With no unit stated, they are in the map's."""
        return to_map_unit(self.scale, map_unit) if self.unit else 1.0


def to_map_unit(metres: float, map_unit: float) -> float:
    """The size of a unit in a map's. 'Feet' on a map in survey feet are survey feet."""
    return metres / map_unit if abs(metres / map_unit - 1) > SAME_UNIT else 1.0


def coordinate_values(table: Table, column: int) -> Array:
    """One column of coordinates, with any angles in decimal degrees."""
    return Axis.of(table, column).values(table)


def choose_coordinates(
    columns: Columns, x: Role = X, y: Role = Y, *, preferred: Sequence[Meaning] = ()
) -> Coordinates | None:
    """Give x and y their columns, unless the user has, and check them. None if the headings name no pair.

    Where there are both eastings and longitudes, `preferred` is `ON_A_MAP` or `IN_DEGREES`, or else the better headed.
    """
    pair = coordinate_columns(columns, x, y, preferred=preferred)
    return None if pair is None else assign_coordinates(columns, pair, x, y)


def coordinate_columns(
    columns: Columns, x: Role = X, y: Role = Y, *, preferred: Sequence[Meaning] = ()
) -> tuple[int, int] | None:
    """The columns that `choose_coordinates` would take."""
    table = columns.table
    found: list[tuple[bool, int, int, list[list[int]]]] = []
    for kind in (ON_A_MAP, IN_DEGREES):
        axes = [replace(role, rank=partial(_rank, axis)) for role, axis in zip((x, y), kind)]
        choices = [columns.having(role) or _axis_columns(columns, axis) for role, axis in zip((x, y), axes)]
        if all(choices):
            worst = max(axis.rank(table, choice[0]) or 0 for axis, choice in zip(axes, choices))
            found.append((kind != preferred, worst, len(found), choices))
    if not found:
        return None
    choices = min(found)[-1]
    for role, (first, *others) in zip((x, y), choices):
        for twin in (other for other in others if table.names[other].lower() == table.names[first].lower()):
            problem = f"both {table.label(first)} and {table.label(twin)} could be the same coordinate"
            raise columns.question(problem, role)
    return choices[0][0], choices[1][0]


def assign_coordinates(columns: Columns, pair: tuple[int, int], x: Role = X, y: Role = Y) -> Coordinates:
    """Give two columns the roles of x and y, once they pass the checks."""
    parameters = f"{x.parameter} and {y.parameter}" if x.parameter else "as headings"
    found = checked_coordinates(columns.table, pair, "" if columns.given.issuperset(pair) else parameters)
    for axis, role in zip(found.axes, (x, y)):
        columns.roles.update({axis.column: role, **dict.fromkeys(axis.parts + axis.texts, PART_OF_ANGLE)})
    columns.doubts += found.doubts
    return found


def _rank(axis: Meaning, table: Table, column: int) -> int | None:
    """How well a heading names an axis. 'MGA_X' names one if its numbers are a map's."""
    name, key = table.names[column], table.heading(column).key
    (meaning, is_whole), words = meaning_match(name), re.split(r"[\W_]+", name.lower())
    is_letter = key in ("e", "n")
    if quantity_of(table.unit(column)) in FIELDS or (is_letter and not (table.find_all("e") and table.find_all("n"))):
        return None
    # The M of 'LAT_M' is more often minutes than metres.
    if meaning is axis and axis in IN_DEGREES and not table.is_angle(column):
        return 3
    if meaning is axis and is_whole:
        return int(is_letter)
    if meaning is axis and (axis in IN_DEGREES or has_word(name, "(?:east|north)ings?")):
        return 2
    if axis in ON_A_MAP and any(re.fullmatch(axis.value, word) for word in words):
        return 3 if words[0] in ("x", "y") or (np.abs(sample(table, column)) > SURELY_ON_A_MAP).all() else None
    return None


def _axis_columns(columns: Columns, axis: Role) -> list[int]:
    """The best headed columns for an axis. The sensor's own position comes first, if it lies beside the other."""
    table, named = columns.table, [n for n in columns.free() if axis.rank(columns.table, n) is not None]
    # An instrument may write columns for a position that it never had.
    named = [n for n in named if (first_numbers(table.thinned(), n, ROWS_JUDGED) != 0).any()] or named
    sensors = [n for n in named if has_word(table.names[n], SENSOR)]
    others = [n for n in named if n not in sensors]
    best = columns.best(replace(axis, prefer=[lambda _, n: not has_word(table.names[n], _CARRIER)]), others)
    towed = [n for n in sensors if not best or _lies_beside(table, n, best[0])]
    return columns.best(axis, towed) or best


def _lies_beside(table: Table, column: int, other: int) -> bool:
    """Whether two columns give nearly one position, which 'Mag_X' does not if it is a part of the field."""
    apart = np.abs(Axis.of(table, column).judged(table) - Axis.of(table, other).judged(table))
    return bool(np.mean(apart < _LONGEST_TOW[table.is_angle(column)]) > 0.5)


def _divisor_of_whole_degrees(x: Array, y: Array) -> int:
    """For longitudes and latitudes that were scaled to whole numbers; else 0."""
    known = np.isfinite(x + y)
    x, y = x[known], y[known]
    if not len(x) or np.median(np.maximum(np.abs(x), np.abs(y))) < _BEYOND_ANY_MAP or (x % 1).any() or (y % 1).any():
        return 0
    return next((each for each in (10**6, 10**7) if could_be_degrees(x / each, y / each)), 0)


def checked_coordinates(table: Table, columns: tuple[int, int], parameters: str = "") -> Coordinates:
    """Two columns as x and y. Unless the user chose them, the `parameters` that would are named in any doubt."""
    axes, doubts = (Axis.of(table, columns[0]), Axis.of(table, columns[1])), []
    are_angles = all(table.is_angle(n) or quantity_of(table.unit(n)) is Quantity.ANGLE for n in columns)
    both = f"{table.source}: {table.label(columns[0])} and {table.label(columns[1])}"
    x, y = (axis.judged(table) for axis in axes)
    if are_angles and not any(axis.packing or axis.parts for axis in axes) and (packing := packing_shown_by(x, y)):
        axes = (replace(axes[0], packing=packing), replace(axes[1], packing=packing))
        x, y = (axis.judged(table) for axis in axes)
        # Letters for the hemispheres leave no doubt of a GPS receiver's own form.
        is_lettered = axes[0].texts or any(cell[-1:].isalpha() for cell in table.thinned().texts(columns[0]))
        if not (is_lettered and packing is Packing.MINUTES):
            doubts.append(
                f"{both} are taken as degrees with their minutes packed in ({packing.value[1]}), since their digits "
                "never go beyond 60. If they are lengths, head them as in 'x (m)'."
            )
    if are_angles and (divisor := _divisor_of_whole_degrees(x, y)):
        axes = (replace(axes[0], scale=1 / divisor), replace(axes[1], scale=1 / divisor))
        x, y = x / divisor, y / divisor
        doubts.append(
            f"{both} are too large for any map, so they are taken as degrees times {divisor:,}, as in a drone's log. "
            "Check where the survey lies."
        )
    is_on_map = np.median((np.abs([x, y]) > SURELY_ON_A_MAP).any(axis=0)) > 0.5
    in_degrees = are_angles and not is_on_map
    units = ["" if in_degrees else table.one_unit(column, Quantity.LENGTH) for column in columns]
    # Over a map's coordinates, a word in brackets that is no length names the projection.
    units = [
        unit
        for unit in units
        if quantity_of(unit) is Quantity.LENGTH or (unit and not (is_on_map or quantity_of(unit)))
    ]
    seem_swapped = not units and looks_like_degrees(y, x)
    if parameters and (in_degrees or seem_swapped) and not could_be_degrees(x, y):
        raise InputError(
            f"{both} seem to be longitude and latitude, but they reach {np.nanmax(np.abs(x)):g} and "
            f"{np.nanmax(np.abs(y)):g}, which is impossible in degrees. Check that they are not swapped, and give the "
            f"columns of x and y ({parameters})."
        )
    sizes = [require_size(unit, Quantity.LENGTH, f"{table.source}: {table.label(columns[0])}") for unit in units]
    if len(set(sizes)) > 1:
        raise InputError(f"{table.source}: x is in {units[0]} and y in {units[1]}. Give both in one unit.")
    return Coordinates(axes, False, sizes[0], units[0]) if units else Coordinates(axes, in_degrees, doubts=(*doubts,))
