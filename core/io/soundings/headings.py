"""Gives a field sheet's columns the roles that their headings, or else their order, suggest."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...base.errors import InputError
from ...base.resistivity.arrays import ArrayKind
from ...base.units import Quantity, quantity_of
from ..tables.reading import Table
from ..tables.vocabulary import Meaning
from .columns import HOW_TO_NAME, SheetColumns
from .roles import READINGS, SPACINGS, Role, role_of
from .shapes import are_in_step, looks_like_half_mn


def suggest_columns(
    table: Table, given: Mapping[int, Role], kind: ArrayKind | None, needs_readings: bool
) -> SheetColumns:
    columns = _from_headings(_with_merged_headings(table), given)
    if not table.has_header:
        _by_position(columns, kind, needs_readings)
    _settle_letters(columns, kind)
    return columns


def _with_merged_headings(table: Table) -> Table:
    """A heading such as 'Resistivity' may span columns that are named in the row below it."""
    names = list(table.names)
    for column in range(1, table.width):
        if (
            not names[column]
            and any(row.cell(column) for row in table.title[-1:])
            and role_of(names[column - 1]) in READINGS
        ):
            names[column] = names[column - 1]
    return replace(table, names=tuple(names))


def _from_headings(table: Table, given: Mapping[int, Role]) -> SheetColumns:
    taken = set(given.values()) - {Role.IGNORED}
    for rivals in (SPACINGS, (Role.HALF_MN, Role.MN)):
        taken |= set(rivals) if taken & set(rivals) else set()
    columns = SheetColumns(table, dict(given), frozenset(given))
    for column, role in sorted((n, each) for each in Role for n in columns.best(each)):
        # The same column again, in another unit.
        is_copy = any(
            columns.key(n) == columns.key(column)
            and "" != table.unit(n) != table.unit(column) != ""
            and are_in_step(columns.values(n), columns.values(column))
            for n in columns.having(role)[-1:]
        )
        columns.roles[column] = Role.IGNORED if role in taken or is_copy else role
    # An interpretation may stand beside the readings, with a row for each layer.
    for layers in (sum(map(bool, table.texts(n))) for n in table.find_all("thickness")):
        beside = [
            n for n in columns.guessed(Role.RESISTIVITY) if sum(map(bool, table.texts(n))) <= layers + 1 < len(table)
        ]
        columns.roles.update(dict.fromkeys(beside, Role.IGNORED))
    # Of two pairs of coordinates, the first is used.
    places, angles = columns.guessed(Role.X, Role.Y), table.named(Meaning.LONGITUDE, Meaning.LATITUDE)
    if 2 <= len(set(places) & set(angles)) <= len(places) - 2:
        columns.roles.update({n: Role.IGNORED for n in places if (n in angles) != (places[0] in angles)})
    return columns


def _by_position(columns: SheetColumns, kind: ArrayKind | None, needs_readings: bool) -> None:
    table, unknown = columns.table, columns.unknown()
    if not columns.having(Role.NAME) and 0 not in columns.roles and 0 not in unknown and any(table.texts(0)):
        columns.roles[0] = Role.NAME
    if columns.having(*SPACINGS) and (columns.having(*READINGS) or not needs_readings):
        return
    order = [] if columns.having(*SPACINGS) else [Role.HALF_AB]
    if order and kind is not None and kind.has_ratio and len(unknown) == 3 and _are_a_and_n(columns, *unknown[:2]):
        order = [Role.A, Role.N]
    elif (
        order
        and len(unknown) in (3, 3 if needs_readings else 2)
        and looks_like_half_mn(*map(columns.values, unknown[:2]))
    ):
        order.append(Role.HALF_MN)
    elif order and kind is not None and kind.spacing_name != "AB/2":
        order = [Role.A if kind.spacing_name == "a" else Role.SPACING]
    has_readings = needs_readings or len(unknown) > len(order)
    last = [Role.RESISTIVITY] if has_readings and not columns.having(*READINGS) else []
    if len(unknown) != len(order + last):
        raise InputError(
            f"{table.where(0)}: with no header, it is ambiguous what the {len(unknown)} columns of numbers hold. "
            + HOW_TO_NAME
        )
    columns.roles.update(zip(unknown, order + last))
    taken_as = ", ".join(role.description for role in order + last)
    columns.doubts.append(f"{table.source} has no header, so its columns are taken as {taken_as}.")


def _are_a_and_n(columns: SheetColumns, first: int, second: int) -> bool:
    """A dipole's length keeps to a few values, while n takes many."""
    return 2 * len(set(columns.values(first))) <= len(set(columns.values(second)))


def _settle_letters(columns: SheetColumns, kind: ArrayKind | None) -> None:
    """Single letters mean different things in different company."""
    table, roles = columns.table, columns.roles
    keys, has_half_spread = set(map(columns.key, range(table.width))), columns.having(Role.HALF_AB, Role.AB)
    if {"a", "b", "m", "n"} <= keys and not (columns.given or has_half_spread):
        raise InputError(f"{table.source} lists the positions of A, B, M and N. Add columns of AB/2 and MN/2.")
    if kind in (ArrayKind.POLE_POLE, ArrayKind.POLE_DIPOLE) and not columns.having(*SPACINGS):
        roles.update(dict.fromkeys(table.find_all("am"), Role.A))
    for column in columns.guessed(Role.N):
        if "e" in keys or has_half_spread or not columns.having(Role.A):
            roles[column] = Role.Y if "e" in keys else Role.IGNORED
    for column in [] if columns.having(*SPACINGS) else columns.guessed(Role.RESISTANCE):
        if columns.key(column) == "r" and quantity_of(table.unit(column)) is not Quantity.RESISTANCE:
            # The distance between dipoles.
            roles[column] = Role.SPACING
