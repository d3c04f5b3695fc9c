"""Reads apparent resistivities and their errors from a field sheet, and checks them against K V/I."""

from __future__ import annotations

import math
import re
from typing import Callable

import numpy as np

from ...errors import InputError
from ...monitor import Monitor
from ..arrays import ArrayKind, Floats, Mask, Spread
from ..earth import GREATEST_RESISTIVITY, LEAST_RESISTIVITY
from .cells import METRES_IN, SoundingCells
from .roles import SPACINGS, Role

_PREFIXES = {"": 1.0, "m": 1e-3, "u": 1e-6, "\u03bc": 1e-6}
# Differences from K V/I below this, beyond what rounding explains, are not worth a warning.
_AGREEMENT = 0.005
_FACTOR_AGREEMENT = 0.03
_MOST_WARNINGS = 5


def has_reading(cells: SoundingCells) -> Mask:
    return np.any(~np.isnan([cells.values(role) for role in (Role.RESISTIVITY, Role.VOLTAGE, Role.RESISTANCE)]), axis=0)


def read_resistivities(cells: SoundingCells, spread: Spread, half_mn: Floats, name: str, monitor: Monitor) -> Floats:
    """The sheet's apparent resistivities, or K V/I where it has none. Every row of `cells` has a reading."""
    unit = cells.unit(Role.RESISTIVITY)
    scale = (1e3 if unit.startswith("k") else 1.0) * next((METRES_IN[u] for u in ("ft", "cm") if unit.endswith(u)), 1.0)
    with np.errstate(all="ignore"):
        stated = cells.values(Role.RESISTIVITY) * scale
        resistances, rounding = _resistances(cells, needed=np.isnan(stated))
        factors, factor_rounding = _factors(cells, spread, half_mn, name, monitor)
        computed = factors * resistances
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
    _warn_of_rows(
        cells,
        excess > _AGREEMENT,
        lambda n: f"{name} reads {stated[n]:g} ohm m, but K V/I gives {computed[n]:.6g}. The sheet's value is used.",
        monitor,
    )
    return values


def _resistances(cells: SoundingCells, needed: Mask) -> tuple[Floats, Floats]:
    """V/I in ohms, and its rounding."""
    unit = cells.unit(Role.RESISTANCE)
    given = cells.values(Role.RESISTANCE) * (
        1e3 if unit.startswith("k") else 1e-3 if unit in ("mohm", "m\u03c9") else 1
    )
    voltage, current = cells.values(Role.VOLTAGE), cells.values(Role.CURRENT)
    cells.refuse(
        needed & np.isnan(given) & ~(np.abs(current) > 0), "there is a voltage, but the current is empty or 0."
    )
    prefixes = [_prefix(cells, Role.VOLTAGE, "v"), _prefix(cells, Role.CURRENT, "a")]
    if None in prefixes and set(prefixes) - {None, 1e-3} and needed.any() and np.isnan(given).all():
        raise InputError(
            f"{cells.table.source}: only one of V and I has a unit, so their ratio is ambiguous. "
            "Give both in the header, as in V (mV) and I (mA)."
        )
    computed = voltage * (prefixes[0] or 1e-3) / (current * (prefixes[1] or 1e-3))
    known = np.isfinite(computed)
    rounding = cells.rounding(Role.VOLTAGE) + cells.rounding(Role.CURRENT)
    return np.where(known, computed, given), np.where(known, rounding, cells.rounding(Role.RESISTANCE))


def _prefix(cells: SoundingCells, role: Role, symbol: str) -> float | None:
    """The size of a column's unit in volts or amperes, if its heading has one."""
    key = cells.table.heading(cells.columns[role]).whole if cells.has(role) else ""
    unit = cells.unit(role) or (key if key in ("mv", "ma") else "")
    found = re.fullmatch(f"(milli|micro|[mu\u03bc]?){symbol}(?:olts?|mps?|mperes?)?", unit)
    return _PREFIXES[{"milli": "m", "micro": "u"}.get(found[1], found[1])] if found else None


def _factors(
    cells: SoundingCells, spread: Spread, half_mn: Floats, name: str, monitor: Monitor
) -> tuple[Floats, Floats]:
    """The sheet's K in metres where it has one, and otherwise the array's; with its rounding."""
    exact = np.array([array.geometric_factor(s) for array, s in zip(spread.arrays, spread.spacings)])
    if spread.kind is ArrayKind.IDEAL:
        exact = np.where(half_mn > 0, math.pi * (spread.spacings**2 - half_mn**2) / (2 * half_mn), np.nan)
    unit = cells.unit(Role.FACTOR) or next(filter(None, map(cells.unit, SPACINGS)), "")
    given = cells.values(Role.FACTOR) * METRES_IN.get(unit, 1.0)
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


def read_errors(cells: SoundingCells, observed: Floats) -> tuple[Floats, str]:
    """Relative errors, and how the column was read: in ohm m or percent as its heading says, or else by size."""
    values = cells.values(Role.ERROR)
    if np.isnan(values).all():
        return values, ""
    cells.refuse(values < 0, f"the error in {cells.label(Role.ERROR)} is negative ({{:g}}).", values)
    heading = cells.table.names[cells.columns[Role.ERROR]].lower() + cells.unit(Role.ERROR)
    if re.search("ohm|\u03c9", heading):
        errors, how = values / observed, "ohm m"
    elif re.search("%|pct|percent", heading) or np.nanmax(values) >= 0.5:
        errors, how = values / 100, "percent"
    else:
        errors, how = values, "fractions"
    cells.refuse(
        errors > 1,
        f"the error in {cells.label(Role.ERROR)} is over 100 %. If the column is in ohm m, say so in its heading.",
    )
    # Instruments write 0 where they took a single reading.
    return np.where(errors > 0, errors, np.nan), how
