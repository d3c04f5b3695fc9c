"""Decides what each column of a field sheet holds: what its heading suggests, if its numbers bear that out."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...errors import InputError
from ...io.tables.columns import counts_rows, sample
from ...io.tables.reading import Table
from ...io.tables.vocabulary import Meaning, is_remark, meaning_of
from ...units import Quantity, quantity_of
from ..arrays import ArrayKind, Floats
from .cells import SoundingCells
from .roles import PLACES, READINGS, SPACINGS, Role, role_of, suggested_role
from .shapes import ENOUGH_READINGS, are_in_step, is_curve, is_flatter, looks_like_half_mn, trend
from .spread import potential_spacings
from .titles import is_code

_HOW_TO_NAME = "Name the columns (COLUMNS), as in ab2 = 1; mn2 = 2; rho = 3."


@dataclass
class SheetColumns:
    """The role of each column that has one. `given` are the user's, and `doubts` are notes on guesses."""

    table: Table
    roles: dict[int, Role]
    given: frozenset[int]
    doubts: list[str] = field(default_factory=list)

    def having(self, *roles: Role, among: Sequence[int] | None = None) -> list[int]:
        return [n for n in (sorted(self.roles) if among is None else among) if self.roles.get(n) in roles]

    def guessed(self, *roles: Role) -> list[int]:
        return [column for column in self.having(*roles) if column not in self.given]

    def key(self, column: int) -> str:
        return self.table.heading(column).key

    def values(self, column: int) -> Floats:
        """Numbers to judge a column by; NaN if they cannot be read, which is reported if they are needed."""
        first = replace(self.table, rows=self.table.rows[:200])
        try:
            return np.clip(first.numbers(column), -1e30, 1e30)
        except InputError:
            return np.full(len(first), np.nan)

    def factors(self) -> Floats:
        """The geometric factor, up to a constant."""
        firsts = {role: column for column, role in sorted(self.roles.items(), reverse=True)}
        cells = SoundingCells(self.table, firsts, np.arange(min(len(self.table), 200)), {})
        spacings, half_mn = cells.values(cells.spacing_role), potential_spacings(cells)
        if cells.spacing_role is Role.A:
            return spacings * np.nan_to_num(cells.values(Role.N) + 1, nan=1) ** 3
        return spacings**2 / np.where(half_mn > 0, half_mn, 1)

    def ask(self, doubt: str) -> InputError:
        return InputError(f"{self.table.source}: {doubt}. {self.table.listing()}. {_HOW_TO_NAME}")


def understand_columns(
    table: Table, named: Mapping[Role, Sequence[str]], kind: ArrayKind | None = None, *, needs_readings: bool = True
) -> SheetColumns:
    """Roles that the user named, then those that headings suggest, then what the other numbers must be."""
    given = {table.column(name): role for role, names in named.items() for name in names}
    columns = _from_headings(_with_merged_headings(table), given)
    if not table.has_header:
        _by_position(columns, kind, needs_readings)
    _settle_letters(columns)
    if not columns.having(*SPACINGS):
        raise InputError(f"{table.source} has no column of spacings, such as AB/2. {table.listing()}. {_HOW_TO_NAME}")
    with np.errstate(all="ignore"):
        _settle_spacings(columns)
        if needs_readings:
            _release_curves(columns)
            _take_curves(columns)
            _check_readings(columns)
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
    filled = [n for n in range(table.width) if n not in given and table.names[n] and any(table.texts(n))]
    suggested = {column: suggested_role(table.names[column]) for column in filled}
    firm = {role for role, is_firm in suggested.values() if is_firm} - {Role.IGNORED}
    numeric, columns = table.numeric_columns(), SheetColumns(table, dict(given), frozenset(given))
    for column, (role, is_firm) in suggested.items():
        if role is None or not (
            is_firm or (role not in firm and (column in numeric or role in (Role.NAME, Role.LINE)))
        ):
            continue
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


def _unknown(columns: SheetColumns) -> list[int]:
    return [column for column in columns.table.numeric_columns() if column not in columns.roles]


def _by_position(columns: SheetColumns, kind: ArrayKind | None, needs_readings: bool) -> None:
    table, unknown = columns.table, _unknown(columns)
    if not columns.having(Role.NAME) and 0 not in columns.roles and 0 not in unknown and any(table.texts(0)):
        columns.roles[0] = Role.NAME
    if columns.having(*SPACINGS) and (columns.having(*READINGS) or not needs_readings):
        return
    order = [] if columns.having(*SPACINGS) else [Role.HALF_AB]
    if (
        order
        and len(unknown) in (3, 3 if needs_readings else 2)
        and looks_like_half_mn(*map(columns.values, unknown[:2]))
    ):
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


def _settle_letters(columns: SheetColumns) -> None:
    """Single letters mean different things in different company."""
    table, roles = columns.table, columns.roles
    keys, has_half_spread = set(map(columns.key, range(table.width))), columns.having(Role.HALF_AB, Role.AB)
    if {"a", "b", "m", "n"} <= keys and not (columns.given or has_half_spread):
        raise InputError(f"{table.source} lists the positions of A, B, M and N. Add columns of AB/2 and MN/2.")
    for column in columns.guessed(Role.N):
        if "e" in keys or has_half_spread or not columns.having(Role.A):
            roles[column] = Role.Y if "e" in keys else Role.IGNORED
    for column in [] if columns.having(*SPACINGS) else columns.guessed(Role.RESISTANCE):
        if columns.key(column) == "r" and quantity_of(table.unit(column)) is not Quantity.RESISTANCE:
            # The distance between dipoles.
            roles[column] = Role.SPACING


def _settle_spacings(columns: SheetColumns) -> None:
    """One name gives the spacings. Other columns so named must repeat them, or else hold something else."""
    table, named = columns.table, columns.having(*SPACINGS)
    lead = min(named, key=lambda n: (not re.search("ab|ав", columns.key(n)), not suggested_role(table.names[n])[1]))
    spacings, readings = columns.values(lead), columns.having(*READINGS)
    word = re.fullmatch(r"(?i)AB/2[ _,]+([^\W\d]+)", table.names[lead])
    if word and not (table.unit(lead) or is_remark(word[1]) or role_of(word[1])):
        columns.doubts.append(
            f"{table.source}: '{word[1]}' in {table.label(lead)} is not a known unit, and is passed over."
        )
    has_mn = columns.having(Role.HALF_MN, Role.MN)
    for other in columns.guessed(*SPACINGS):
        role, values = columns.roles[other], columns.values(other)
        is_alike = (
            table.names[other][:4].lower() == table.names[lead][:4].lower() or np.isin(values, spacings).mean() > 0.5
        )
        if role is columns.roles[lead] and is_alike:
            continue
        if readings and readings[0] < max(lead, other) < readings[-1] and trend(values) > 0.75:
            raise columns.ask(f"{table.label(lead)} and {table.label(other)} are both spacings, which is ambiguous")
        may_be_mn = role is Role.A and not has_mn and looks_like_half_mn(spacings, values)
        if not (may_be_mn or (role is not columns.roles[lead] and are_in_step(spacings, values))):
            del columns.roles[other]
    for other in (*_unknown(columns), *readings) if len(table) >= ENOUGH_READINGS else ():
        values, label = columns.values(other), table.label(other)
        if lead not in columns.given and trend(spacings) < 0.4 and trend(values) == 1 and is_curve(values):
            raise columns.ask(f"the spacings in {table.label(lead)} are in no order, unlike {label}")
        is_stepped = np.nanmax(values, initial=0) > values[0] and not (is_curve(values) or (np.diff(values) < 0).any())
        may_lack_mn = not (has_mn or columns.given or other in readings or columns.roles[lead] is Role.A)
        if may_lack_mn and is_stepped and looks_like_half_mn(spacings, values):
            raise columns.ask(f"{label} is not a known heading, and its numbers could be MN (mn) or MN/2 (mn2)")


def _release_curves(columns: SheetColumns) -> None:
    """A sounding may be called East, Site A, K or V2. Such a column loses its role if its numbers are a curve's."""
    table, factors = columns.table, columns.factors()
    for column in columns.guessed(*READINGS, *PLACES, Role.FACTOR, Role.IGNORED):
        role, values, key = columns.roles[column], columns.values(column), columns.key(column)
        is_firm = suggested_role(table.names[column])[1]
        if role is Role.VOLTAGE:
            is_name = key[-1:].isdigit() and not columns.having(Role.CURRENT)
        elif role is Role.RESISTANCE:
            is_vague = not is_firm or bool(re.fullmatch("r[0-9]+", table.heading(column).whole))
            is_name = is_vague and not (
                columns.having(Role.FACTOR, Role.CURRENT) or is_flatter(values * factors, values)
            )
        elif role is Role.FACTOR:
            is_name = not (
                columns.having(*READINGS) or len(table) < ENOUGH_READINGS or is_flatter(values / factors, values)
            )
        else:
            is_name = role is not Role.RESISTIVITY and (role not in (Role.ELEVATION, Role.IGNORED) or len(key) == 1)
        if is_name and (role in READINGS or is_curve(values)):
            del columns.roles[column]


def _take_curves(columns: SheetColumns) -> None:
    """Columns headed by the names of soundings hold their apparent resistivities."""
    table, first = columns.table, columns.having(*SPACINGS)[0]
    unknown = [n for n in _unknown(columns) if n > first or table.names[n]]
    # Of 'VES 1 (ohm m)' and 'VES 2', both are soundings.
    has_codes = not columns.given and any(is_code(table.names[column]) for column in unknown)
    if any(not has_codes or role_of(table.names[column]) for column in columns.having(*READINGS)):
        return
    if columns.having(Role.CURRENT):
        raise InputError(f"{table.source} has a current but no voltage. {table.listing()}. {_HOW_TO_NAME}")
    found = [n for n in unknown if len(table) < ENOUGH_READINGS or not counts_rows(sample(table, n))]
    found = found or [n for n in columns.guessed(Role.IGNORED) if "calc" in table.heading(n).whole]
    if not found:
        raise InputError(
            f"{table.source} has no column of apparent resistivity, nor of V and I. {table.listing()}. {_HOW_TO_NAME}"
        )
    columns.roles.update(dict.fromkeys(found, Role.RESISTIVITY))
    found, factors = columns.having(Role.RESISTIVITY), columns.factors()
    if vague := [column for column in found if not _is_numbered(columns, column)]:
        columns.doubts.append(
            f"{table.source}: no heading says 'resistivity', so {', '.join(map(table.label, found[:10]))} are taken as "
            "apparent resistivities. If that is wrong, name the columns (COLUMNS)."
        )
    for column in vague if len(table) >= ENOUGH_READINGS else ():
        values = columns.values(column)
        is_stepped = len(found) > 1 and 3 * len(set(values[values > 0])) <= (values > 0).sum()
        if is_stepped or is_flatter(values / factors, values) or is_flatter(values * factors, values):
            raise columns.ask(f"{table.label(column)} is not a known heading, and its numbers are unlike a sounding's")


def _is_numbered(columns: SheetColumns, column: int) -> bool:
    """A name such as S1 or Site 1. 'R1', 'V1' and 'Reading 1' could be readings of any kind."""
    is_site = meaning_of(columns.table.names[column]) in (Meaning.STATION, Meaning.LINE)
    return bool(re.fullmatch(r".*\d.*" if is_site else r"(?![rvu]\d)\D{0,3}\d.*", columns.key(column)))


def _check_readings(columns: SheetColumns) -> None:
    """On a Schlumberger array a resistance falls far faster than a resistivity, so neither passes for the other."""
    table, factors = columns.table, columns.factors()
    spacings, *others = map(columns.values, columns.having(*SPACINGS))
    if others or not is_flatter(spacings**0.8, factors):
        return
    role = next(role for role in READINGS if columns.having(role))
    for column in columns.guessed(role):
        values = columns.values(column)
        if role is Role.VOLTAGE:
            values = values / next(map(columns.values, columns.having(Role.CURRENT)), np.nan)
        is_level_or_rising = is_flatter(values, values * factors) or is_flatter(values / factors, values)
        if role is not Role.RESISTIVITY and columns.having(Role.HALF_MN, Role.MN) and is_level_or_rising:
            raise columns.ask(f"{table.label(column)} is headed as {role.description}, but does not fall as one would")
        is_sure = quantity_of(table.unit(column)) is Quantity.RESISTIVITY or is_code(table.names[column])
        if role is Role.RESISTIVITY and not is_sure and is_flatter(values * factors, values):
            raise columns.ask(
                f"{table.label(column)} falls as a resistance (r) does, rather than as a resistivity (rho)"
            )
