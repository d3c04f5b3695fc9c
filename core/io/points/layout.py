"""Which columns of a table hold a survey's coordinates, values, heights and line numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.errors import InputError
from ...base.geometry.degrees import looks_like_degrees
from ...base.geometry.ground import spatial_reference
from ...base.heights import is_foot, is_in_feet
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...base.readings import Readings
from ...base.units import Quantity, require_size
from ...cleaning.dummies import blank_huge
from ..tables.columns import Coordinates, checked_coordinates, filled_down, find_coordinates, find_value, warn_of_unused
from ..tables.model import Table
from ..tables.vocabulary import PLACES, Meaning, has_word

DEGREES = "EPSG:4326"
# A sensor's clearance and the ground beneath it are heights, but not those of the readings.
_NOT_THE_SENSOR = "dem|dtm|topo|terrain|ground|radar|radalt|laser|agl|clearance|instrument"


@dataclass(frozen=True)
class Wanted:
    """Columns by name or by number from 1; those left empty are found.

    Heights are looked for only if they are needed, or are of use without being needed.
    """

    x: str = ""
    y: str = ""
    value: str = ""
    height: str = ""
    line: str = ""
    crs: str = ""
    needs_height: bool = False
    can_use_height: bool = False


class Columns(NamedTuple):
    """As they stand in the table: `numbers` has rows for x, y, the values and perhaps the heights."""

    numbers: Array
    line: Array


@dataclass(frozen=True)
class PointLayout:
    """`coordinates` is None where a layer's own points are used."""

    coordinates: Coordinates | None
    value: int
    height: int | None
    line: int | None
    is_value_guessed: bool = False

    @classmethod
    def of(cls, table: Table, wanted: Wanted) -> PointLayout:
        value, height, line = (table.column(n) if n else None for n in (wanted.value, wanted.height, wanted.line))
        coordinates = _coordinates(table, wanted, [column for column in (value, height, line) if column is not None])
        taken = [*(coordinates.columns if coordinates else ()), height, line]
        if value is not None and value in taken:
            raise InputError(f"{table.source}: {table.label(value)} is given for the values and for something else.")
        value = find_value(table, taken) if value is None else value
        if height is None and (wanted.needs_height or wanted.can_use_height):
            height = _height(table, [*taken, value], wanted.needs_height)
        if line is None:
            line = next((column for column in table.named(Meaning.LINE) if column not in (*taken, value)), None)
        return cls(coordinates, value, height, line, not wanted.value)

    @property
    def number_columns(self) -> list[int]:
        places = self.coordinates.columns if self.coordinates else ()
        return [*places, self.value, *([] if self.height is None else [self.height])]

    def columns(self, table: Table) -> Columns:
        places = np.asarray(table.points) if self.coordinates is None else self.coordinates.read(table)
        numbers = [*places.T, *(table.numbers(column) for column in (self.value, self.height) if column is not None)]
        line = table.sections if self.line is None else filled_down(table.texts(self.line))
        return Columns(np.array(numbers), np.array(line or [""] * len(table)))

    def readings(self, table: Table, columns: Columns, crs: str, monitor: Monitor) -> Readings:
        """`table` need hold only the first rows. `crs` is the one that the user gave, if any."""
        self._log(table, monitor)
        numbers = blank_huge(columns.numbers)
        for row, column in zip(numbers[::-1], self.number_columns[::-1]):
            table.blank_dummies(row, column, monitor)
        x, y, values = numbers[:3]
        crs = self._crs(table, x, y, crs, monitor)
        if self.coordinates is not None and self.coordinates.unit:
            factor = self.coordinates.factor(spatial_reference(crs).GetLinearUnits() if crs else 1.0)
            x, y = factor * x, factor * y
        height = None
        if self.height is not None:
            unit, what = table.stated_unit(self.height, Quantity.LENGTH), f"{table.source}: {table.label(self.height)}"
            height = numbers[3] * require_size(unit, Quantity.LENGTH, what)
            if not unit and (is_in_feet(crs) or (self.coordinates and is_foot(self.coordinates.factor(1.0)))):
                monitor.warn(
                    f"{what} states no unit, and is taken as metres though the coordinates are in feet. If the heights "
                    "are in feet too, say so in their heading, as in 'elevation (ft)'."
                )
        line = columns.line if (columns.line != columns.line[0]).any() else None
        return Readings(x, y, values, height, line, crs, table.names[self.value], _unit(table, self.value))

    def _log(self, table: Table, monitor: Monitor) -> None:
        x, y = self.coordinates.columns if self.coordinates else (None, None)
        roles = {"x": x, "y": y, "the value": self.value, "the height": self.height, "the line": self.line}
        told = [f"{role} is {table.label(column)}" for role, column in roles.items() if column is not None]
        monitor.info(f"In {table.source}, {', '.join(told)}.")
        if self.is_value_guessed:
            remedy = f"The values are taken from {table.label(self.value)}. To use another, set VALUE_FIELD."
            # A plain z may be the values rather than a height.
            places = set(table.named(*PLACES, Meaning.HEIGHT)) - set(table.find_all("z"))
            warn_of_unused(table, [*roles.values(), *places], remedy, monitor)

    def _crs(self, table: Table, x: Array, y: Array, given: str, monitor: Monitor) -> str:
        if self.coordinates is None:
            return table.crs or given
        if self.coordinates.in_degrees:
            if given and spatial_reference(given).IsGeographic():
                return given
            monitor.info("The longitudes and latitudes are taken to be on WGS 84.")
            return DEGREES
        if table.points is not None and table.crs and np.allclose(table.points.T, [x, y], rtol=1e-7, equal_nan=True):
            return table.crs
        placed = (x != 0) | (y != 0)
        seem_degrees = not self.coordinates.unit and looks_like_degrees(x[placed], y[placed])
        if given and not (seem_degrees and spatial_reference(given).IsProjected()):
            return given
        if seem_degrees:
            monitor.warn(
                "The coordinates look like degrees, and are taken as longitude and latitude. If they are not, state "
                "their unit in the header, as in 'x (m)'."
            )
            return DEGREES
        remedy = "If that is wrong, or to place the grid on a map, give their CRS (CRS)."
        monitor.warn(
            f"The coordinates have no CRS, and are taken to be in {self.coordinates.unit or 'metres'}. {remedy}"
        )
        return ""


def _unit(table: Table, column: int) -> str:
    stated = (table.stated_unit(column, quantity) for quantity in (Quantity.GRAVITY, Quantity.MAGNETIC_FIELD))
    unit = next(filter(None, stated), "")
    return {"nt": "nT", "mgal": "mGal"}.get(unit.lower(), unit)


def _coordinates(table: Table, wanted: Wanted, taken: list[int]) -> Coordinates | None:
    if table.points is not None and not (wanted.x or wanted.y):
        return None
    angles = [[n for n in table.named(axis) if n not in taken] for axis in (Meaning.LONGITUDE, Meaning.LATITUDE)]
    found = None
    if all(angles) and not (wanted.x or wanted.y):
        # With both kinds to hand, degrees place a survey that has no CRS, and eastings suit a projected one.
        if wanted.crs and not spatial_reference(wanted.crs).IsGeographic():
            found = find_coordinates(table, taken=[*taken, *angles[0], *angles[1]])
        else:
            found = checked_coordinates(table, (angles[0][0], angles[1][0]), "X_FIELD and Y_FIELD")
    found = found or find_coordinates(table, wanted.x, wanted.y, taken=taken)
    if found is None and not table.has_header and not (wanted.x or wanted.y):
        spare = [column for column in table.numeric_columns() if column not in taken]
        found = checked_coordinates(table, (spare[0], spare[1]), "X_FIELD and Y_FIELD") if len(spare) > 1 else None
    if found is None:
        raise InputError(
            f"{table.source}: the coordinates were not found. {table.listing()}. Give their columns (X_FIELD and "
            "Y_FIELD) by name or number."
        )
    x, y = found.columns
    if x in table.named(Meaning.LATITUDE) and y in table.named(Meaning.LONGITUDE):
        raise InputError(
            f"Latitude and longitude are swapped: x is {table.label(x)} and y is {table.label(y)}. Give the "
            "longitude as x (X_FIELD) and the latitude as y (Y_FIELD)."
        )
    return found


def _height(table: Table, taken: list[int | None], is_needed: bool) -> int | None:
    named = [column for column in table.named(Meaning.HEIGHT) if column not in taken]
    likely = [column for column in named if not has_word(table.names[column], _NOT_THE_SENSOR)]
    if len(likely) != 1 and is_needed:
        problem = f"several could be ({', '.join(map(table.label, likely))})" if likely else "none was found"
        raise InputError(
            f"{table.source}: a level needs the column of the readings' heights, and {problem}. {table.listing()}. "
            "Give it (HEIGHT_FIELD) by name or number."
        )
    return likely[0] if len(likely) == 1 else None
