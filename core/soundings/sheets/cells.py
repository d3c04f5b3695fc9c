"""One sounding's part of a table."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...io.tables.reading import Table
from ..arrays import Floats, Indices, Mask
from .roles import SPACINGS, Role

METRES_IN = {"km": 1e3, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048, "feet": 0.3048, "foot": 0.3048}


@dataclass(frozen=True)
class SoundingCells:
    """A column for each role, and the indices of its rows."""

    table: Table
    columns: Mapping[Role, int]
    rows: Indices
    # The numbers of whole columns, shared by all the soundings of the table.
    parsed: dict[int, Floats]

    def has(self, *roles: Role) -> bool:
        return any(role in self.columns for role in roles)

    @property
    def spacing_role(self) -> Role:
        return next(role for role in SPACINGS if role in self.columns)

    def values(self, role: Role) -> Floats:
        """NaN where the column is empty or absent."""
        if role not in self.columns:
            return np.full(len(self.rows), np.nan)
        column = self.columns[role]
        if column not in self.parsed:
            self.parsed[column] = self.table.numbers(column)
        return self.parsed[column][self.rows]

    def unit(self, role: Role) -> str:
        return self.table.unit(self.columns[role]) if role in self.columns else ""

    def metres(self, role: Role) -> Floats:
        return self.values(role) * METRES_IN.get(self.unit(role), 1.0)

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
