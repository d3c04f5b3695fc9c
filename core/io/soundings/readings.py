"""Reads apparent resistivities and their errors from a field sheet, and checks them against K V/I."""

from __future__ import annotations

import math
import re
from typing import Callable

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.resistivity.arrays import ArrayKind, Floats, Mask, Spread
from ...base.resistivity.earth import GREATEST_RESISTIVITY, LEAST_RESISTIVITY
from ...base.units import Quantity, quantity_of, size_of
from ..tables.columns import mean_of_repeats
from .cells import SoundingCells
from .roles import READINGS, Role
from .shapes import ENOUGH_READINGS, agree

# Differences from K V/I below this, beyond what rounding explains, are not worth a warning.
_AGREEMENT = 0.005
_FACTOR_AGREEMENT = 0.03
# A judgement: more warnings of one kind would hide the others.
_MOST_WARNINGS = 5
# A judgement: numbers in one unit agree within this share, where feet and metres differ threefold.
_SAME_UNIT = 0.05
# A judgement: two columns whose ratio usually wanders by this share were not worked out from each other.
_UNRELATED = 0.2
# A judgement: nobody keeps a reading whose error is half of it, so such a number is a percentage.
_SURELY_PERCENT = 0.5
# A judgement: 0.1 % is as likely from an instrument as 10 % is from a program.
_PERHAPS_PERCENT = 0.1


def has_reading(cells: SoundingCells) -> Mask:
    return np.any(~np.isnan([each.values(role) for each in cells.each_repeat() for role in READINGS]), axis=0)


def read_resistivities(
    cells: SoundingCells, spread: Spread, half_mn: Floats, name: str, monitor: Monitor, *, is_given: bool
) -> Floats:
    """The sheet's apparent resistivities, or K V/I where it has none. Every row of `cells` has a reading."""
    with np.errstate(all="ignore"):
        stated = mean_of_repeats([each.values(Role.RESISTIVITY) for each in cells.each_repeat()])
        resistances, rounding = _resistances(cells, needed=np.isnan(stated))
        factors, factor_rounding = _factors(cells, spread, half_mn, name, monitor)
        if _are_negative(resistances) or _are_negative(stated):
            # Dipoles in the order A, B, M, N read negative. On other arrays the leads were the other way round.
            is_usual = spread.kind is ArrayKind.AXIAL or (stated > 0).all()
            tell = monitor.info if is_usual else monitor.warn
            tell(f"{name}: every reading is negative, as when M and N are swapped, so the sign is dropped.")
            stated, resistances = (-values if _are_negative(values) else values for values in (stated, resistances))
        computed, foot = factors * resistances, cells.spacing_unit
        if not 0.9 < foot < 1.1 and not cells.unit(Role.RESISTIVITY) and agree([stated * foot, computed], _SAME_UNIT):
            monitor.info(f"{name}: K V/I shows that the resistivities are in ohm {cells.unit(cells.spacing_role)}.")
            stated = stated * foot
        excess = np.abs(computed / stated - 1) - rounding - factor_rounding - cells.rounding(Role.RESISTIVITY)
    cells.refuse(
        np.isnan(stated) & np.isnan(factors),
        "V and I need a geometric factor. Add a column of MN/2 or K, or choose the array (ARRAY).",
    )
    values = np.where(np.isnan(stated), computed, stated)
    source = f" in {cells.label(Role.RESISTIVITY)}" if cells.has(Role.RESISTIVITY) else ", K V/I,"
    cells.refuse(
        values <= 0,
        f"the apparent resistivity{source} is {{:g}}, and a zero or negative reading cannot be fitted. "
        "Correct its sign if the leads were reversed, or empty the cell.",
        values,
    )
    cells.refuse(
        ~((values >= LEAST_RESISTIVITY) & (values <= GREATEST_RESISTIVITY)),
        f"the apparent resistivity{source} is {{:g}}, outside {LEAST_RESISTIVITY:g} to {GREATEST_RESISTIVITY:g} ohm m.",
        values,
    )
    if not is_given and np.isfinite(excess).sum() >= ENOUGH_READINGS and _are_unrelated(stated, computed):
        raise InputError(
            f"{cells.table.source}: most values{source} disagree with K V/I, so it is ambiguous which is right. Name "
            "the column to use as rho (COLUMNS), or ignore this one."
        )
    _warn_of_rows(
        cells,
        excess > _AGREEMENT,
        lambda n: f"{name} reads {stated[n]:g} ohm m, but K V/I gives {computed[n]:.6g}. The sheet's value is used.",
        monitor,
    )
    return values


def _are_negative(values: Floats) -> bool:
    known = values[np.isfinite(values)]
    return len(known) > 1 and bool((known < 0).all())


def _are_unrelated(stated: Floats, computed: Floats) -> bool:
    """A steady ratio is only a unit, or MN for MN/2, and the odd row is only a slip."""
    known = np.isfinite(computed) & (computed != 0) & np.isfinite(stated)
    ratios = np.log(np.abs(stated[known] / computed[known]))
    return bool(np.median(np.abs(ratios - np.median(ratios))) > _UNRELATED)


def _resistances(cells: SoundingCells, needed: Mask) -> tuple[Floats, Floats]:
    """V/I in ohms, averaged over any repeats, and its rounding."""
    repeats, roundings = [], []
    for each in cells.each_repeat():
        computed = each.values(Role.VOLTAGE) / each.values(Role.CURRENT)
        known = np.isfinite(computed)
        repeats.append(np.where(known, computed, each.values(Role.RESISTANCE)))
        rounding = each.rounding(Role.VOLTAGE) + each.rounding(Role.CURRENT)
        roundings.append(np.where(known, rounding, each.rounding(Role.RESISTANCE)))
    # A repeat is often made with the current reversed.
    resistances = repeats[0] if len(repeats) == 1 else mean_of_repeats(np.abs(repeats))
    cells.refuse(needed & np.isnan(resistances), "there is a voltage, but the current is empty or 0.")
    sizes = {size_of(cells.unit(Role.VOLTAGE), Quantity.VOLTAGE), size_of(cells.unit(Role.CURRENT), Quantity.CURRENT)}
    if None in sizes and sizes - {None, 1e-3} and needed.any() and np.isnan(cells.values(Role.RESISTANCE)).all():
        raise InputError(
            f"{cells.table.source}: only one of V and I has a unit, so their ratio is ambiguous. "
            "Give both in the header, as in V (mV) and I (mA)."
        )
    return resistances, np.max(roundings, axis=0)


def _factors(
    cells: SoundingCells, spread: Spread, half_mn: Floats, name: str, monitor: Monitor
) -> tuple[Floats, Floats]:
    """The sheet's K in metres where it has one, and otherwise the array's; with its rounding."""
    exact = spread.geometric_factors
    if spread.kind is ArrayKind.IDEAL:
        exact = np.where(half_mn > 0, math.pi * (spread.spacings**2 - half_mn**2) / (2 * half_mn), np.nan)
    # K is negative for dipoles in the order A, B, M, N.
    given = np.abs(cells.values(Role.FACTOR))
    # A sheet in feet may have worked its K out in metres.
    if not cells.unit(Role.FACTOR) and agree([given / cells.spacing_unit, exact], _SAME_UNIT):
        given = given / cells.spacing_unit
    rounding = cells.rounding(Role.FACTOR)
    _warn_of_rows(
        cells,
        np.abs(given / exact - 1) > _FACTOR_AGREEMENT + rounding,
        lambda n: f"{name} has K = {given[n]:g} m, but its spacings give {exact[n]:.6g}. Check K, AB/2 and MN/2.",
        monitor,
    )
    return np.where(np.isnan(given), exact, given), rounding


def _warn_of_rows(cells: SoundingCells, bad: Mask, describe: Callable[[int], str], monitor: Monitor) -> None:
    readings = np.flatnonzero(bad).tolist()
    for reading in readings[:_MOST_WARNINGS]:
        more = len(readings) - _MOST_WARNINGS if reading == readings[:_MOST_WARNINGS][-1] else 0
        monitor.warn(f"{cells.where(reading)}: {describe(reading)}" + f" {more} later rows disagree too." * (more > 0))


def read_errors(cells: SoundingCells, observed: Floats, name: str, monitor: Monitor) -> Floats:
    """Relative errors: from ohm m or percent as the heading says, or else by their size."""
    values = cells.values(Role.ERROR)
    if np.isnan(values).all():
        return values
    table, column = cells.table, cells.columns[Role.ERROR]
    cells.refuse(values < 0, f"the error in {cells.label(Role.ERROR)} is negative ({{:g}}).", values)
    heading = table.names[column].lower() + table.stated_unit(column, Quantity.FRACTION)
    is_doubtful = False
    if re.search("ohm|\u03c9", heading) or quantity_of(table.unit(column)) is Quantity.RESISTIVITY:
        how = "ohm m"
    elif "fraction" in heading:
        how = "fractions"
    elif re.search("%|pct|percent", heading) or np.nanmax(values) >= _SURELY_PERCENT:
        how = "percent"
    else:
        # Instruments give their deviations in percent, and programs their errors as fractions.
        is_doubtful = np.nanmax(values) >= _PERHAPS_PERCENT
        how = "percent" if is_doubtful and "err" not in heading else "fractions"
    errors = values / (observed if how == "ohm m" else 100 if how == "percent" else 1)
    if is_doubtful:
        monitor.warn(
            f"{name}: the errors in {table.label(column)} could be fractions or percent, and are read as {how}. "
            "To settle it, add (%) or (fraction) to the heading."
        )
    else:
        monitor.info(f"{name}: the errors are read as {how}.")
    cells.refuse(
        errors > 1,
        f"the error in {cells.label(Role.ERROR)} is over 100 %. If the column is in ohm m, say so in its heading.",
    )
    # Instruments write 0 where they took a single reading.
    return np.where(errors > 0, errors, np.nan)
