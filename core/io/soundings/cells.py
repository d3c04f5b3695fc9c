"""One sounding's part of a table."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import Floats, Indices, Mask
from ...base.units import Quantity, size_of
from ..tables.coordinates import coordinate_values
from ..tables.reading import Table
from .roles import QUANTITIES, READINGS, SPACINGS, Role
from .shapes import agree

# A judgement: one length, rounded in two units, differs by less than this share.
_SAME_LENGTH = 0.05


@dataclass(frozen=True)
class SoundingCells:
    """A column for each role, and the indices of its rows."""

    table: Table
    columns: Mapping[Role, int]
    rows: Indices
    # The numbers of whole columns, shared by all the soundings of the table.
    parsed: dict[int, Floats]
    # The columns of each of the readings, where the sheet repeats them.
    repeats: Sequence[Mapping[Role, int]] = ()
    monitor: Monitor = SILENT

    def has(self, *roles: Role) -> bool:
        return any(role in self.columns for role in roles)

    @property
    def spacing_role(self) -> Role:
        """A plain 'Spacing' that repeats a says nothing more, and must not pass for AB/2."""
        role = next(role for role in SPACINGS if role in self.columns)
        if role is Role.SPACING and self.has(Role.A) and agree([self.values(role), self.values(Role.A)], _SAME_LENGTH):
            return Role.A
        return role

    def each_repeat(self) -> list[SoundingCells]:
        return [replace(self, columns=columns, repeats=()) for columns in self.repeats] or [self]

    def values(self, role: Role) -> Floats:
        """In metres, volts, amperes and ohms; NaN where the column is empty or absent."""
        if role not in self.columns:
            return np.full(len(self.rows), np.nan)
        column = self.columns[role]
        if column not in self.parsed:
            self.parsed[column] = self._parse(role, column)
        return self.parsed[column][self.rows]

    def _parse(self, role: Role, column: int) -> Floats:
        if role not in QUANTITIES:
            return coordinate_values(self.table, column)
        default = 1e-3 if role in (Role.VOLTAGE, Role.CURRENT) else 1.0
        if role in (Role.HALF_MN, Role.MN, Role.FACTOR):
            default = self.spacing_unit
        has_dummies = role in (*READINGS, Role.CURRENT, Role.ELEVATION)
        remedy = f"Correct the heading, or convert the column to {QUANTITIES[role].value}."
        return self.table.measured(column, QUANTITIES[role], default, remedy, self.monitor if has_dummies else None)

    @property
    def spacing_unit(self) -> float:
        """In metres. Other lengths that state no unit have this one."""
        return size_of(self.unit(self.spacing_role), Quantity.LENGTH) or 1.0

    def unit(self, role: Role) -> str:
        """The unit that the sheet states for a role, if it does."""
        return self.table.first(100).stated_unit(self.columns[role], QUANTITIES[role]) if self.has(role) else ""

    def points(self) -> Floats:
        """Each row's x and y, from a layer's geometry or else the columns."""
        if self.table.points is not None:
            return self.table.points[self.rows]
        return np.column_stack([self.values(Role.X), self.values(Role.Y)])

    def rounding(self, role: Role) -> Floats:
        """Half of each value's last written digit, as a fraction of the value."""
        texts = [self.table.rows[row].cell(self.columns[role]) if role in self.columns else "" for row in self.rows]
        digits = [re.sub(r"[eE].*|[^0-9]", "", text).lstrip("0")[:15] for text in texts]
        return np.array([0.5 / int(number) if number else 0.0 for number in digits])

    def where(self, reading: int) -> str:
        return self.table.where(int(self.rows[reading]))

    def refuse(self, bad: Mask, cause: str, *values: Floats) -> None:
        """Stop at the first bad reading. `cause` is formatted with its values."""
        if bad.any():
            reading = int(np.argmax(bad))
            raise InputError(f"{self.where(reading)}: {cause.format(*(column[reading] for column in values))}")

    def label(self, role: Role) -> str:
        """A column's label, safe to use in a `cause`."""
        return self.table.label(self.columns[role]).replace("{", "{{").replace("}", "}}")
