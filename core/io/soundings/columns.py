"""The roles of a field sheet's columns, while they are being decided."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import Floats
from ..tables.columns import first_numbers
from ..tables.roles import Columns
from .cells import SoundingCells
from .named_arrays import Naming
from .roles import Role
from .spread import potential_spacings

HOW_TO_NAME = "Name the columns (COLUMNS), as in ab2 = 1; mn2 = 2; rho = 3."
# A judgement: more than the readings of several soundings.
_ROWS_JUDGED = 200


@dataclass
class SheetColumns(Columns):
    """`naming` is what the sheet's words say of its array."""

    roles: dict[int, Role] = field(default_factory=dict)  # type: ignore[assignment]
    naming: Naming = field(default_factory=Naming)

    def key(self, column: int) -> str:
        return self.table.heading(column).key

    def values(self, column: int) -> Floats:
        return first_numbers(self.table, column, _ROWS_JUDGED)

    def factors(self) -> Floats:
        """The geometric factor, up to a constant."""
        firsts = {role: column for column, role in sorted(self.roles.items(), reverse=True)}
        cells = SoundingCells(self.table, firsts, np.arange(min(len(self.table), _ROWS_JUDGED)), {})
        spacings, half_mn = cells.values(cells.spacing_role), potential_spacings(cells)
        if cells.spacing_role is Role.A:
            return spacings * np.nan_to_num(cells.values(Role.N) + 1, nan=1) ** 3
        half_ab = spacings / 2 if cells.spacing_role is Role.AB else spacings
        return np.where((half_mn > 0) & (half_mn < half_ab), half_ab**2 / half_mn - half_mn, half_ab**2)

    def ask(self, doubt: str) -> InputError:
        return InputError(f"{self.table.source}: {doubt}. {self.table.listing()}. {HOW_TO_NAME}")
