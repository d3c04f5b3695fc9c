"""Decides what each column of a field sheet holds: what its heading suggests, if its numbers bear that out."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ...base.resistivity.arrays import ArrayKind, Floats
from ...base.units import Quantity, quantity_of, require_size
from ..tables.columns import counts_rows, sample
from ..tables.reading import Table
from ..tables.vocabulary import Meaning, is_remark, meaning_of
from .columns import SheetColumns
from .headings import suggest_columns
from .named_arrays import Naming
from .roles import PLACES, READINGS, SPACINGS, Role, role_of, suggested_role
from .shapes import (
    ENOUGH_READINGS,
    agree,
    are_in_step,
    grows_as_a_factor,
    is_curve,
    is_flatter,
    is_resistance,
    looks_like_half_mn,
    start_slope,
    trend,
)
from .titles import is_code

_LABELS = (Role.NAME, Role.LINE, Role.X, Role.Y)
# A judgement on `trend`: one step in eight may go back, where MN changes.
_IN_ORDER = 0.75
# A judgement on `trend`: three steps in ten go the other way.
_IN_NO_ORDER = 0.4
# A judgement: readings seldom repeat, where names and places do.
_MOSTLY_DISTINCT = 0.75
# A judgement: repeated resistances differ by less than this share,
_REPEATS_AGREE = 0.25
# and a fitted curve from its readings by less than this.
_FIT_AGREES = 0.5
# A judgement: over layers a resistivity rises at most as the spacing does, and usually as a lower power.
_STEEPEST_CURVE = 0.8


def understand_columns(
    table: Table,
    named: Mapping[Role, Sequence[str]],
    kind: ArrayKind | None,
    naming: Naming,
    *,
    needs_readings: bool = True,
) -> SheetColumns:
    """Roles that the user named, then those that headings suggest, then what the other numbers must be."""
    given = {table.column(name): role for role, names in named.items() for name in names}
    columns = suggest_columns(table, given, kind or naming.kind, needs_readings)
    columns.naming = naming
    if not columns.having(*SPACINGS):
        raise columns.ask("there is no column of spacings, such as AB/2")
    with np.errstate(all="ignore"):
        unsure_mn = _settle_spacings(columns)
        if needs_readings:
            _release_curves(columns)
            _take_curves(columns)
            _check_not_resistance(columns)
            _check_readings(columns)
            _doubt_resistivities(columns)
    if unsure_mn is not None:
        _leave_out_mn(columns, unsure_mn)
    return columns


def _settle_spacings(columns: SheetColumns) -> int | None:
    """One name gives the spacings. Other columns so named must repeat them, or else hold something else.

    Returns the column, if there is one, that looks like MN or MN/2 but does not say which.
    """
    table, named = columns.table, columns.having(*SPACINGS)
    lead = min(named, key=lambda n: (not re.search("ab|ав", columns.key(n)), not suggested_role(table.names[n])[1]))
    spacings, readings = columns.values(lead), columns.having(*READINGS)
    _check_last_word(columns, lead)
    has_mn, unsure = columns.having(Role.HALF_MN, Role.MN), None
    for other in columns.guessed(*SPACINGS):
        role, values = columns.roles[other], columns.values(other)
        is_alike = (
            table.names[other][:4].lower() == table.names[lead][:4].lower() or np.isin(values, spacings).mean() > 0.5
        )
        if other != lead and _repeats_spacings(columns, other):
            columns.roles[other] = Role.IGNORED
            continue
        if role is columns.roles[lead] and is_alike:
            continue
        if readings and readings[0] < max(lead, other) < readings[-1] and trend(values) > _IN_ORDER:
            raise columns.ask(f"{table.label(lead)} and {table.label(other)} are both spacings, which is ambiguous")
        may_be_mn = role is Role.A and not has_mn and looks_like_half_mn(spacings, values)
        if not (may_be_mn or (role is not columns.roles[lead] and are_in_step(spacings, values))):
            del columns.roles[other]
    for other in (*columns.unknown(), *readings) if len(table) >= ENOUGH_READINGS else ():
        values, label = columns.values(other), table.label(other)
        if lead not in columns.given and trend(spacings) < _IN_NO_ORDER and trend(values) == 1 and is_curve(values):
            raise columns.ask(f"the spacings in {table.label(lead)} are in no order, unlike {label}")
        is_stepped = np.fmax.reduce(values) > values[0] and not (is_curve(values) or (np.diff(values) < 0).any())
        may_lack_mn = not (has_mn or columns.given or other in readings or columns.having(Role.A))
        if may_lack_mn and is_stepped and looks_like_half_mn(spacings, values):
            columns.roles[other] = Role.HALF_MN
            has_mn = [other]
            unsure = None if re.search("(?i)half|/ ?2", table.names[other]) else other
    return unsure


def _repeats_spacings(columns: SheetColumns, column: int) -> bool:
    """Whether the same spacings stand to the left, with no readings in between that would make them another's."""
    for earlier in reversed(range(column)):
        values = columns.values(earlier)
        is_in_step = are_in_step(values, columns.values(column))
        if is_in_step and columns.roles.get(earlier) is columns.roles[column]:
            return True
        if not is_in_step and earlier in columns.table.numeric_columns():
            return False
    return False


def _leave_out_mn(columns: SheetColumns, column: int) -> None:
    """A column that may be MN or MN/2 shows where K jumps, but not how large it is."""
    table, label = columns.table, columns.table.label(column)
    if not columns.having(Role.RESISTIVITY, Role.FACTOR):
        raise columns.ask(f"{label} is not a known heading, and its numbers could be MN (mn) or MN/2 (mn2)")
    columns.roles[column] = Role.IGNORED
    spacings = columns.values(columns.having(*SPACINGS)[0])
    if columns.naming.kind is ArrayKind.WENNER and not are_in_step(columns.values(column), spacings):
        raise columns.ask(
            f"the array is named as Wenner, but {label} looks like an MN (mn) or MN/2 (mn2) that is not a third of AB"
        )
    columns.doubts.append(
        f"{table.source}: {label} could be MN or MN/2, so it is not used, and MN is taken as very short. To use it, "
        f"set COLUMNS to mn = {column + 1} or mn2 = {column + 1}."
    )


def _check_last_word(columns: SheetColumns, column: int) -> None:
    """An unknown word after AB/2 is a unit if it follows 'in', or if MN has it too. Otherwise it may be anything."""
    table = columns.table
    found = re.fullmatch(r"(?i)AB/2[ _,/]+((?:in|en|em)[ _])?([^\W\d_]+)", table.names[column])
    if not found or table.stated_unit(column, Quantity.LENGTH):
        return
    word = found[2]
    if any(is_remark(form) or role_of(form) for form in (word, word.rstrip("sS"))) or "electrod" in word.lower():
        return
    is_shared = any(table.names[n].endswith(word) for n in columns.having(Role.HALF_MN, Role.MN))
    if (found[1] or is_shared) and column not in columns.given:
        remedy = "Convert the spacings to m or ft. If the word is no unit, name the column (COLUMNS)."
        require_size(word, Quantity.LENGTH, f"{table.source}: {table.label(column)}", remedy)
    columns.doubts.append(f"{table.source}: '{word}' in {table.label(column)} is not a known unit, and is passed over.")


def _release_curves(columns: SheetColumns) -> None:
    """A sounding may be called East, Site A, K or V2. Such a column loses its role if its numbers are a curve's."""
    spacings = columns.values(columns.having(*SPACINGS)[0])
    for column in columns.guessed(*PLACES, Role.IGNORED):
        role, values = columns.roles[column], columns.values(column)
        if role in (Role.ELEVATION, Role.IGNORED) and is_curve(values) and are_in_step(values, spacings):
            # A depth worked out from the spacing.
            columns.roles[column] = Role.IGNORED
            continue
        may_be_name = role not in (Role.ELEVATION, Role.IGNORED) or len(columns.key(column)) == 1
        # Over even ground a curve is mere scatter, which no name is, nor an x that has no y.
        has_point = role in (Role.X, Role.Y) and columns.having(Role.X) and columns.having(Role.Y)
        is_scatter = len(set(values[values > 0])) > max(_MOSTLY_DISTINCT * len(values), 2) and not counts_rows(values)
        if may_be_name and (is_curve(values) or (is_scatter and role in _LABELS and not has_point)):
            del columns.roles[column]
    factors = columns.factors()
    curves = [each for each in map(columns.values, columns.unknown()) if is_curve(each)]
    curves = [each for each in curves if not are_in_step(each, spacings)]
    resistances = list(map(columns.values, columns.having(Role.RESISTANCE)))
    has_company = columns.having(Role.FACTOR, Role.CURRENT) or (
        len(resistances) > 1 and agree(resistances, _REPEATS_AGREE)
    )
    for column in columns.guessed(Role.VOLTAGE, Role.RESISTANCE):
        values, whole = columns.values(column), columns.table.heading(column).whole
        # Among P, Q and R, no column is K or K R.
        is_lettered = (
            len(whole) <= 2
            and "/" not in columns.table.names[column]
            and curves
            and not columns.having(Role.RESISTIVITY)
        )
        is_lettered = is_lettered and not any(are_in_step(c, k) for c in curves for k in (factors, values * factors))
        if columns.roles[column] is Role.VOLTAGE:
            is_name = (is_lettered or columns.key(column)[-1:].isdigit()) and not columns.having(Role.CURRENT)
        else:
            is_vague = is_lettered or re.fullmatch("r[0-9]+", whole) or not role_of(columns.table.names[column])
            is_name = is_vague and not (has_company or is_resistance(values, factors))
        if is_name:
            del columns.roles[column]
    for column in [] if columns.having(*READINGS) else columns.guessed(Role.FACTOR):
        values = columns.values(column)
        if len(columns.table) >= ENOUGH_READINGS and is_curve(values) and not is_flatter(values / factors, values):
            del columns.roles[column]


def _take_curves(columns: SheetColumns) -> None:
    """Columns headed by the names of soundings hold their apparent resistivities."""
    table, first = columns.table, columns.having(*SPACINGS)[0]
    unknown = [n for n in columns.unknown() if n > first or table.names[n]]
    # Of 'VES 1 (ohm m)' and 'VES 2', both are soundings.
    has_codes = not columns.given and any(is_code(table.names[column]) for column in unknown)
    if any(not has_codes or role_of(table.names[column]) for column in columns.having(*READINGS)):
        _drop_resistance(columns)
        return
    if columns.having(Role.CURRENT):
        raise columns.ask("there is a current but no voltage")
    found = [n for n in unknown if len(table) < ENOUGH_READINGS or not counts_rows(sample(table, n))]
    # Names such as 0.5a and P1 pass for a sounding's, but their numbers are the spacings over again.
    found = [n for n in found if not (_is_numbered(columns, n) and _follows_spacings(columns, n))]
    # A calculated curve is a fit to another, or else was worked out from the readings.
    for column in columns.guessed(Role.IGNORED):
        is_calculated = "calc" in table.heading(column).whole and not (found and role_of(table.names[column]))
        if is_calculated and not any(agree([columns.values(column), columns.values(n)], _FIT_AGREES) for n in found):
            found.append(column)
    if not found:
        raise columns.ask("there is no column of apparent resistivity, nor of V and I")
    columns.roles.update(dict.fromkeys(found, Role.RESISTIVITY))
    _drop_resistance(columns)
    found, factors, spacings = columns.having(Role.RESISTIVITY), columns.factors(), columns.values(first)
    if vague := [column for column in found if not _is_numbered(columns, column)]:
        columns.doubts.append(
            f"{table.source}: no heading says 'resistivity', so {', '.join(map(table.label, found[:10]))} are taken as "
            "apparent resistivities. If that is wrong, name the columns (COLUMNS)."
        )
    for column in vague if len(table) >= ENOUGH_READINGS else ():
        values = columns.values(column)
        is_stepped = len(found) > 1 and 3 * len(set(values[values > 0])) <= (values > 0).sum()
        is_factor = is_flatter(values / spacings**2, values) or are_in_step(values, spacings)
        # Two such columns may be a voltage and its current.
        currents = [np.ones(1), *(columns.values(other) for other in vague if other != column and len(vague) <= 4)]
        is_raw = any(_is_raw(values / current, factors, spacings) for current in currents)
        if is_stepped or is_factor or is_raw:
            raise columns.ask(f"{table.label(column)} is not a known heading, and its numbers are unlike a sounding's")


def _follows_spacings(columns: SheetColumns, column: int) -> bool:
    spacings = columns.values(columns.having(*SPACINGS)[0])
    return len(columns.table) >= ENOUGH_READINGS and are_in_step(columns.values(column), spacings)


def _is_raw(values: Floats, factors: Floats, spacings: Floats) -> bool:
    """Whether these are resistances. A curve over a good conductor falls as steeply, but starts out more level."""
    return is_resistance(values, factors) and start_slope(spacings, values * factors) <= start_slope(spacings, values)


def _drop_resistance(columns: SheetColumns) -> None:
    """Of 'Res' and 'Rho', the first is no second sounding if K times it gives the other."""
    pair = columns.guessed(Role.RESISTIVITY)
    if len(pair) == 2 and len(columns.table) >= ENOUGH_READINGS:
        first, second = map(columns.values, pair)
        if are_in_step(first * columns.factors(), second) and not are_in_step(first, second):
            del columns.roles[pair[0]]


def _check_not_resistance(columns: SheetColumns) -> None:
    """'Res' may be either. It is a resistance if it, times a geometric factor, gives another column of the sheet."""
    table, spacings = columns.table, columns.values(columns.having(*SPACINGS)[0])
    for column in columns.guessed(Role.RESISTIVITY) if len(table) >= ENOUGH_READINGS else ():
        values = columns.values(column)
        for other in {*columns.unknown(), *columns.having(Role.RESISTIVITY, Role.IGNORED, *PLACES)} - {column}:
            product = columns.values(other)
            is_likely = is_flatter(product, values) or (
                _may_be_either(columns, column) and not are_in_step(product, spacings)
            )
            if is_likely and grows_as_a_factor(product / values, spacings):
                label, beside = table.label(column), table.label(other)
                raise columns.ask(f"{label} times a geometric factor gives {beside}, so it may be a resistance (r)")


def _may_be_either(columns: SheetColumns, column: int) -> bool:
    """Whether the heading is short for both resistance and resistivity, with no unit to say which."""
    return columns.key(column) in ("res", "resist") and not columns.table.stated_unit(column, Quantity.RESISTIVITY)


def _doubt_resistivities(columns: SheetColumns) -> None:
    """On a Wenner array a resistance falls only as 1/a, and so may a resistivity. The shape can only raise a doubt."""
    table, spacings = columns.table, columns.values(columns.having(*SPACINGS)[0])
    if columns.having(Role.VOLTAGE, Role.RESISTANCE):
        return
    for column in columns.guessed(Role.RESISTIVITY):
        values = columns.values(column)
        times_factor = values * columns.factors()
        starts_steeper = start_slope(spacings, times_factor) < start_slope(spacings, values)
        if _may_be_either(columns, column) and (starts_steeper or is_flatter(times_factor, values)):
            columns.doubts.append(
                f"{table.source}: {table.label(column)} is taken as apparent resistivity, but it falls as a resistance "
                f"would. If it is one, set COLUMNS to r = {column + 1}."
            )


def _is_numbered(columns: SheetColumns, column: int) -> bool:
    """A name such as S1 or Site 1. 'R1', 'V1' and 'Reading 1' could be readings of any kind."""
    is_site = meaning_of(columns.table.names[column]) in (Meaning.STATION, Meaning.LINE)
    return bool(re.fullmatch(r".*\d.*" if is_site else r"(?![rvu]\d)\D{0,3}\d.*", columns.key(column)))


def _check_readings(columns: SheetColumns) -> None:
    """On a Schlumberger array a resistance falls far faster than a resistivity, so neither passes for the other."""
    table, factors = columns.table, columns.factors()
    spacings, *others = map(columns.values, columns.having(*SPACINGS))
    if others or not is_flatter(spacings**_STEEPEST_CURVE, factors):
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
        # K V/I is a better check than the shape, where the sheet has it.
        is_sure = is_sure or bool(columns.having(Role.VOLTAGE, Role.RESISTANCE))
        if role is Role.RESISTIVITY and not is_sure and _is_raw(values, factors, spacings):
            raise columns.ask(
                f"{table.label(column)} falls as a resistance (r) does, rather than as a resistivity (rho)"
            )
