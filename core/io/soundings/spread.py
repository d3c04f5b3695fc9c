"""Reads the array and its electrode positions from a field sheet."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import LARGEST_RATIO, LONGEST, SHORTEST, ArrayKind, Floats, Mask, Spread
from .cells import SoundingCells
from .named_arrays import ArrayName, Naming
from .roles import Role
from .shapes import ENOUGH_READINGS, agree

_SCHLUMBERGERS = (ArrayKind.IDEAL, ArrayKind.SCHLUMBERGER)
_SPREADS = (Role.HALF_AB, Role.AB)
_WITH_LEVELS = (ArrayKind.AXIAL, ArrayKind.POLE_DIPOLE, ArrayKind.SCHLUMBERGER, ArrayKind.WENNER, ArrayKind.POLE_POLE)
# A printed form may be titled for both.
_EITHER = {ArrayName.WENNER, ArrayName.SCHLUMBERGER}
# Given by a alone, these have n = 1.
_AT_FIRST_LEVEL = (ArrayName.WENNER_BETA, ArrayName.HALF_WENNER, ArrayName.WENNER_SCHLUMBERGER)
# Judgements: spacings rounded to two figures stray this far from Wenner's MN = AB/3, and factors from their formula.
_OFF_WENNER = 0.05
_FACTORS_AGREE = 0.05
# A judgement: MN is a third of AB to within this share where only rounding parts them.
_EXACTLY_WENNER = 0.02


def first_spacings(cells: SoundingCells) -> Floats:
    """Any measure of each reading's size, before the array is known."""
    role = cells.spacing_role
    if role is Role.A and cells.has(Role.N):
        return _filled_down(cells.values(role)) * (np.abs(cells.values(Role.N)) + 1)
    return cells.values(role)


def potential_spacings(cells: SoundingCells) -> Floats:
    """MN/2 in metres. A blank repeats the value above it, as sheets give MN only where it changes."""
    return _filled_down(cells.values(Role.HALF_MN) if cells.has(Role.HALF_MN) else cells.values(Role.MN) / 2)


def _filled_down(values: Floats) -> Floats:
    return values[np.maximum.accumulate(np.where(np.isnan(values), 0, np.arange(len(values))))]


def read_spread(cells: SoundingCells, kept: Mask, kind: ArrayKind | None, bearing: float, naming: Naming) -> Spread:
    """The electrode positions of the `kept` rows. With no `kind`, what the sheet names and its columns decide it."""
    role = cells.spacing_role
    if kind is None:
        name = _named_array(cells, naming)
    else:
        name = None
        if naming.kind not in (None, ArrayKind.SCHLUMBERGER if kind is ArrayKind.IDEAL else kind):
            cells.monitor.warn(
                f"{cells.table.source} names the {_listed(naming.names)} array, but is read as {kind.value}, as chosen."
            )
    spacings = cells.values(role) / (2 if role is Role.AB else 1)
    spacings = _filled_down(spacings) if _has_levels(cells) else spacings
    cells.refuse(kept & np.isnan(spacings), f"there is a reading, but {cells.label(role)} is empty.")
    cells.refuse(kept & (spacings <= 0), f"the spacing in {cells.label(role)} must be positive, not {{:g}}.", spacings)
    spacings = np.where(kept, spacings, 1.0)
    outside = (spacings < SHORTEST) | (spacings > LONGEST)
    cells.refuse(outside, f"the spacing of {{:g}} m is outside {SHORTEST:g} to {LONGEST:g} m.", spacings)
    if name is not None:
        kind = name.kind
    if _has_levels(cells):
        n = cells.values(Role.N)
        cells.refuse(kept & ~((n >= 0.01) & (n <= 1e5)), "n must be from 0.01 to 100,000, not {:g}.", n)
        a, n = spacings[kept], n[kept]
        return _by_levels(cells, kind or _kind_from_factors(cells, kept, a, n), a, n)
    if role is Role.A and name in _AT_FIRST_LEVEL and kind is not None:
        return _by_levels(cells, kind, spacings[kept], np.ones(kept.sum()))
    if name in (ArrayName.SCHLUMBERGER, ArrayName.WENNER_SCHLUMBERGER):
        # The columns tell whether MN is known, and whether it is a third of AB.
        kind = ArrayKind.IDEAL if role is Role.SPACING and not _has_mn(cells) else None
    ratios = np.zeros_like(spacings)
    if kind is ArrayKind.POLE_DIPOLE:
        spacings, ratios = _pole_dipole(cells, kept, spacings)
    elif role is Role.A and kind is None:
        kind = ArrayKind.WENNER
    elif kind is None or kind in _SCHLUMBERGERS or (kind is ArrayKind.WENNER and role in _SPREADS):
        if role is Role.SPACING and kind is None and not _has_mn(cells):
            raise InputError(
                f"{cells.table.source}: {cells.table.label(cells.columns[role])} is ambiguous, as it could be AB/2, "
                "Wenner's a, or the distance between dipoles. Choose the array (ARRAY)."
            )
        kind, spacings, ratios = _symmetric(cells, kept, spacings, kind)
    return Spread.of(kind, spacings[kept], ratios[kept], bearing)


def _has_levels(cells: SoundingCells) -> bool:
    return cells.spacing_role is Role.A and cells.has(Role.N)


def _has_mn(cells: SoundingCells) -> bool:
    return cells.has(Role.HALF_MN, Role.MN)


def _listed(names: Iterable[ArrayName]) -> str:
    return " and ".join(sorted(name.text for name in names))


def _named_array(cells: SoundingCells, naming: Naming) -> ArrayName | None:
    """The one array that the sheet names and that its columns can describe. Any other outcome is told."""
    source, label = cells.table.source, cells.table.label(cells.columns[cells.spacing_role])
    if naming.unknown:
        cells.monitor.warn(
            f"{source}: the array '{naming.unknown}' is not understood, so the columns decide it. Check the array "
            "in the log, or choose it (ARRAY)."
        )
    fitting = {name for name in naming.names if _can_describe(cells, name)}
    if ArrayName.SCHLUMBERGER in fitting and (
        cells.spacing_role in _SPREADS or (_has_levels(cells) and fitting == _EITHER)
    ):
        return ArrayName.SCHLUMBERGER
    if len({name.kind for name in fitting}) > 1:
        raise InputError(f"{source} names the {_listed(fitting)} arrays, so it is ambiguous. Choose the array (ARRAY).")
    if fitting or not naming.names:
        return min(fitting, key=lambda name: name.text, default=None)
    if all(name.kind is None for name in naming.names):
        raise InputError(
            f"{source} names the {_listed(naming.names)} array, which cannot be fitted. If the readings were made "
            "with another, choose it (ARRAY)."
        )
    if cells.spacing_role not in _SPREADS and not _has_mn(cells):
        raise InputError(
            f"{source}: the title says {_listed(naming.names)}, so {label} is ambiguous. Name it as ab2 (COLUMNS), "
            "add a column of n, or choose the array (ARRAY)."
        )
    cells.monitor.warn(
        f"{source} names the {_listed(naming.names)} array, but its spacings do not describe one, and are used as "
        "they are headed. If that is wrong, name the columns (COLUMNS) and choose the array (ARRAY)."
    )
    return None


def _can_describe(cells: SoundingCells, name: ArrayName) -> bool:
    role = cells.spacing_role
    if name.kind is None:
        return False
    if _has_levels(cells):
        return name.kind in _WITH_LEVELS
    if name is ArrayName.WENNER and role is not Role.A and _has_mn(cells):
        ratios = potential_spacings(cells) / cells.values(role) * (2 if role is Role.AB else 1)
        return not (np.abs(3 * ratios - 1) > _OFF_WENNER).any()
    if name is ArrayName.WENNER and role in _SPREADS and _keeps_mn(cells):
        return False
    if role in _SPREADS:
        return name.kind in (ArrayKind.SCHLUMBERGER, ArrayKind.WENNER) or name is ArrayName.POLE_DIPOLE
    if role is Role.A:
        is_from_a_to_m = name is ArrayName.POLE_DIPOLE and _is_am(cells) and _has_mn(cells)
        return name in _AT_FIRST_LEVEL or name in (ArrayName.WENNER, ArrayName.POLE_POLE) or is_from_a_to_m
    return name not in _AT_FIRST_LEVEL or _has_mn(cells)


def _keeps_mn(cells: SoundingCells) -> bool:
    """Whether K grows as the square of the spacing, as it does while MN stays. Wenner's grows as the spacing does."""
    with np.errstate(all="ignore"):
        powers = np.diff(np.log(np.abs(_sheet_factors(cells)))) / np.diff(np.log(cells.values(cells.spacing_role)))
    powers = powers[np.isfinite(powers)]
    return len(powers) >= ENOUGH_READINGS - 1 and bool(np.median(powers) > 1.5)


def _is_am(cells: SoundingCells) -> bool:
    return cells.table.heading(cells.columns[cells.spacing_role]).key == "am"


def _by_levels(cells: SoundingCells, kind: ArrayKind, a: Floats, n: Floats) -> Spread:
    """An array given by MN = a, and the distance n a from M to the nearer current electrode."""
    if kind not in _WITH_LEVELS:
        raise InputError(f"{cells.table.source} has a and n, so it is not {kind.value}. Name its columns (COLUMNS).")
    if kind is ArrayKind.AXIAL:
        return Spread.of(kind, a * (n + 1), 1 / (n + 1))
    if kind is ArrayKind.SCHLUMBERGER and (n == 1).all():
        return Spread.of(ArrayKind.WENNER, a)
    if kind.has_ratio:
        return Spread.of(kind, a * (n + 0.5), 0.5 / (n + 0.5))
    # These arrays have one length. An `a` that n alone expands is the step along the cable; any other is the length.
    return Spread.of(kind, a * n if 2 * len(np.unique(a)) <= len(np.unique(n)) else a)


def _sheet_factors(cells: SoundingCells) -> Floats:
    """K as the sheet gives it, or as its resistivities and resistances imply. NaN where it does neither."""
    if cells.has(Role.FACTOR):
        return cells.values(Role.FACTOR)
    with np.errstate(all="ignore"):
        resistances = cells.values(Role.VOLTAGE) / cells.values(Role.CURRENT)
        resistances = np.where(np.isfinite(resistances), resistances, cells.values(Role.RESISTANCE))
        return cells.values(Role.RESISTIVITY) / resistances


def _kind_from_factors(cells: SoundingCells, kept: Mask, a: Floats, n: Floats) -> ArrayKind:
    """Several arrays are listed by a and n, each with its own K. With nothing to tell them apart, dipole-dipole."""
    factors = _sheet_factors(cells)[kept]
    for kind in _WITH_LEVELS:
        if agree([factors, _by_levels(cells, kind, a, n).geometric_factors], _FACTORS_AGREE):
            return kind
    cells.monitor.warn(
        f"{cells.table.source} has a and n but names no array, so it is taken as dipole-dipole. If it is pole-dipole "
        "or Wenner-Schlumberger, choose the array (ARRAY)."
    )
    return ArrayKind.AXIAL


def _pole_dipole(cells: SoundingCells, kept: Mask, spacings: Floats) -> tuple[Floats, Floats]:
    """AO, and MN/2 as a share of it. With no MN, the dipole is very short."""
    half_mn = np.where(kept, potential_spacings(cells), 0) if _has_mn(cells) else np.zeros_like(spacings)
    cells.refuse(np.isnan(half_mn), "MN is empty, here and above.")
    spacings = spacings + half_mn if _is_am(cells) else spacings
    cells.refuse(
        (half_mn < 0) | (half_mn > LARGEST_RATIO * spacings),
        "MN/2 must be positive and less than AO, but it is {:g} m and AO is {:g} m.",
        half_mn,
        spacings,
    )
    return spacings, half_mn / spacings


def _symmetric(
    cells: SoundingCells, kept: Mask, half_ab: Floats, kind: ArrayKind | None
) -> tuple[ArrayKind, Floats, Floats]:
    """Schlumberger or Wenner, given by AB/2 and perhaps MN/2."""
    half_mn, none = potential_spacings(cells), np.zeros_like(half_ab)
    if not cells.has(Role.HALF_MN, Role.MN) and cells.has(Role.A) and cells.has(Role.HALF_AB, Role.AB):
        half_mn = cells.values(Role.A) / 2
        cells.refuse(
            kept & ~(np.abs(3 * half_mn / half_ab - 1) < _EXACTLY_WENNER),
            "AB/2 is not 1.5 a, so a is ambiguous. If it is MN or MN/2, name the columns (COLUMNS).",
        )
    if np.isnan(half_mn[kept]).all():
        if kind is ArrayKind.SCHLUMBERGER:
            raise InputError(f"{cells.table.source} has no MN. Name its column (COLUMNS), or choose the ideal array.")
        return (kind, half_ab / 1.5, none) if kind is ArrayKind.WENNER else (ArrayKind.IDEAL, half_ab, none)
    cells.refuse(kept & np.isnan(half_mn), "MN is empty, here and above.")
    cells.refuse(kept & (half_mn < 0), "MN/2 is negative ({:g} m).", half_mn)
    cells.refuse(
        kept & (half_mn > LARGEST_RATIO * half_ab),
        "MN must be less than AB, but MN/2 is {:g} m and AB/2 is {:g} m. Check the row, and that MN is not MN/2.",
        half_mn,
        half_ab,
    )
    ratios = np.where(kept, half_mn, 0) / half_ab
    off_wenner = np.abs(3 * ratios - 1) * kept
    if kind is ArrayKind.WENNER:
        cells.refuse(off_wenner > _OFF_WENNER, "MN is {:.3g} of AB, where the Wenner array has a third.", ratios)
    if kind is ArrayKind.WENNER or (kind is None and off_wenner.max() < _EXACTLY_WENNER):
        return ArrayKind.WENNER, half_ab / 1.5, none
    return kind or ArrayKind.SCHLUMBERGER, half_ab, ratios
