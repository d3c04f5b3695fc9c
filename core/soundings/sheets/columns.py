"""Decides what each column of a field sheet holds."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...errors import InputError
from ...io.tables.cells import is_unit, name_key
from ...io.tables.reading import Table
from ..arrays import ArrayKind
from .roles import READINGS, SPACINGS, Role, role_of

_HOW_TO_NAME = "Name the columns (COLUMNS), as in ab2 = 1; mn2 = 2; rho = 3."


@dataclass
class SheetColumns:
    """The role of each column that has one, with notes on guesses."""

    roles: dict[int, Role]
    doubts: list[str] = field(default_factory=list)

    def having(self, *roles: Role, among: Sequence[int] | None = None) -> list[int]:
        return [n for n in (sorted(self.roles) if among is None else among) if self.roles.get(n) in roles]


def understand_columns(
    table: Table, named: Mapping[Role, Sequence[str]], kind: ArrayKind | None = None, *, needs_readings: bool = True
) -> SheetColumns:
    """Roles that the user named, then those that headings show, then what the other numbers must be."""
    given = {table.column(name): role for role, names in named.items() for name in names}
    taken = set(given.values()) - {Role.IGNORED}
    for rivals in (SPACINGS, (Role.HALF_MN, Role.MN)):
        taken |= set(rivals) if taken & set(rivals) else set()
    numeric, roles, unknown = table.numeric_columns(), dict(given), []
    for column in range(table.width):
        if column in given or not any(table.texts(column)):
            continue
        role = role_of(table.names[column]) if table.names[column] else None
        if role is None and column in numeric:
            unknown.append(column)
        elif role is not None and role not in taken:
            roles[column] = role
    _refuse_unit_columns(table, given)
    columns = SheetColumns(roles)
    if not table.has_header:
        _by_position(table, columns, unknown, kind, needs_readings)
    unknown += _settle_letters(table, columns, given)
    if not columns.having(*SPACINGS):
        raise InputError(f"{table.source} has no column of spacings, such as AB/2. {table.listing()}. {_HOW_TO_NAME}")
    if needs_readings:
        _take_unknown_as_readings(table, columns, sorted(set(unknown) - set(roles)), Role.RESISTIVITY in taken)
    return columns


def _refuse_unit_columns(table: Table, given: Mapping[int, Role]) -> None:
    """Units are read from headings, so a column that gives others row by row must not be passed over."""
    for column in range(table.width):
        if column not in given and table.heading(column).key.endswith(("unit", "units")):
            for row, unit in enumerate(table.texts(column)):
                if is_unit(unit) and name_key(unit) not in ("m", "mv", "ma", "ohm", "ohmm", "\u03c9", "\u03c9m"):
                    raise InputError(
                        f"{table.where(row)}: {table.label(column)} gives the unit '{unit:.20}'. Put each quantity in "
                        "one unit, name that in its heading, as in V (mV), and delete this column."
                    )


def _settle_letters(table: Table, columns: SheetColumns, given: Mapping[int, Role]) -> list[int]:
    """Single letters mean different things in different company. Returns the columns that lose their role."""
    roles, keys = columns.roles, [table.heading(column).key for column in range(table.width)]
    has_half_spread, has_spacing = columns.having(Role.HALF_AB, Role.AB), columns.having(*SPACINGS)
    if {"a", "b", "m", "n"} <= set(keys) and not given:
        if not has_half_spread:
            raise InputError(f"{table.source} lists the positions of A, B, M and N. Add columns of AB/2 and MN/2.")
        roles.update(dict.fromkeys(columns.having(Role.A, Role.N), Role.IGNORED))
    lost = []
    for column in sorted(set(roles) - set(given)):
        if roles[column] is Role.RESISTANCE and keys[column] == "r" and not has_spacing:
            # The distance between dipoles.
            roles[column] = Role.RESISTANCE if re.match("ohm|\u03c9", table.unit(column)) else Role.SPACING
        elif roles[column] is Role.N and ("e" in keys or has_half_spread or not columns.having(Role.A)):
            roles[column] = Role.Y if "e" in keys else Role.IGNORED
        elif roles[column] is Role.VOLTAGE and keys[column][-1].isdigit() and not columns.having(Role.CURRENT):
            # Soundings named V1 and V2.
            del roles[column]
            lost.append(column)
    return lost


def _by_position(
    table: Table, columns: SheetColumns, unknown: list[int], kind: ArrayKind | None, needs_readings: bool
) -> None:
    if not columns.having(Role.NAME) and 0 not in columns.roles and 0 not in unknown and any(table.texts(0)):
        columns.roles[0] = Role.NAME
    if columns.having(*SPACINGS) and (columns.having(*READINGS) or not needs_readings):
        return
    order = [] if columns.having(*SPACINGS) else [Role.HALF_AB]
    if order and len(unknown) in (3, 3 if needs_readings else 2) and _looks_like_half_mn(table, *unknown[:2]):
        order.append(Role.HALF_MN)
    elif order and kind is not None and kind.spacing_name != "AB/2":
        order = [Role.SPACING]
    has_readings = needs_readings or len(unknown) > len(order)
    last = [Role.RESISTIVITY] if has_readings and not columns.having(*READINGS) else []
    if len(unknown) != len(order + last):
        raise InputError(
            f"{table.where(0)}: with no header, it is ambiguous what the columns hold ({len(unknown)} of numbers). "
            + _HOW_TO_NAME
        )
    columns.roles.update(zip(unknown, order + last))
    taken_as = ", ".join(role.description for role in order + last)
    columns.doubts.append(f"{table.source} has no header, so its columns are taken as {taken_as}.")


def _looks_like_half_mn(table: Table, spacing: int, other: int) -> bool:
    """MN/2 is short beside AB/2, and either keeps to a few values or keeps in step with it."""
    half_ab, values = table.numbers(spacing), table.numbers(other)
    if not (np.median(values) < np.median(half_ab) / 2 and half_ab.min() > 0):
        return False
    return bool(2 * len(np.unique(values)) <= len(values) + 1 or np.ptp(values / half_ab) < 0.02)


def _take_unknown_as_readings(table: Table, columns: SheetColumns, unknown: list[int], is_named: bool) -> None:
    """Columns headed by the names of soundings hold their apparent resistivities."""
    first_spacing = columns.having(*SPACINGS)[0]
    # A merged heading such as 'Resistivity' spans columns that are named in the row below it.
    spanned = [n for n in unknown if not table.names[n] and any(row.cell(n) for row in table.title[-1:])]
    if not is_named and columns.having(Role.RESISTIVITY):
        columns.roles.update(dict.fromkeys((n for n in spanned if n > first_spacing), Role.RESISTIVITY))
    if columns.having(*READINGS):
        return
    if columns.having(Role.CURRENT):
        raise InputError(f"{table.source} has a current but no voltage. {table.listing()}. {_HOW_TO_NAME}")
    found = [column for column in unknown if column > first_spacing or table.names[column]]
    if not found:
        raise InputError(
            f"{table.source} has no column of apparent resistivity, nor of V and I. {table.listing()}. {_HOW_TO_NAME}"
        )
    columns.roles.update(dict.fromkeys(found, Role.RESISTIVITY))
    # R1 could as well be a resistance.
    if not all(
        re.fullmatch(r"(?!r\d).*\d.*", table.heading(n).key) or re.match("ohm|\u03c9", table.unit(n)) for n in found
    ):
        labels = ", ".join(table.label(column) for column in found[:10])
        columns.doubts.append(
            f"{table.source}: no heading says 'resistivity', so {labels} are taken as apparent resistivities. "
            "If that is wrong, name the columns (COLUMNS)."
        )
