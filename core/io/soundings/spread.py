"""Reads the array and its electrode positions from a field sheet."""

from __future__ import annotations

import re

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import LARGEST_RATIO, LONGEST, SHORTEST, ArrayKind, Floats, Mask, Spread
from .cells import SoundingCells
from .roles import Role

_SCHLUMBERGERS = (ArrayKind.IDEAL, ArrayKind.SCHLUMBERGER)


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


def read_spread(cells: SoundingCells, kept: Mask, kind: ArrayKind | None, bearing: float) -> Spread:
    """The electrode positions of the `kept` rows. With no `kind`, the columns decide it."""
    role = cells.spacing_role
    kind = kind or _titled_kind(cells)
    spacings = cells.values(role) / (2 if role is Role.AB else 1)
    is_dipole_dipole = role is Role.A and cells.has(Role.N)
    spacings = _filled_down(spacings) if is_dipole_dipole else spacings
    cells.refuse(kept & np.isnan(spacings), f"there is a reading, but {cells.label(role)} is empty.")
    cells.refuse(kept & (spacings <= 0), f"the spacing in {cells.label(role)} must be positive, not {{:g}}.", spacings)
    spacings = np.where(kept, spacings, 1.0)
    outside = (spacings < SHORTEST) | (spacings > LONGEST)
    cells.refuse(outside, f"the spacing of {{:g}} m is outside {SHORTEST:g} to {LONGEST:g} m.", spacings)
    ratios = np.zeros_like(spacings)
    if is_dipole_dipole:
        n = cells.values(Role.N)
        cells.refuse(kept & ~((n >= 0.01) & (n <= 1e5)), "n must be from 0.01 to 100,000, not {:g}.", n)
        if kind is not None and kind is not ArrayKind.AXIAL:
            raise InputError(
                f"{cells.table.source} has a and n, so it is not {kind.value}. Name its columns (COLUMNS)."
            )
        kind, n = ArrayKind.AXIAL, np.where(kept, n, 1.0)
        spacings, ratios = spacings * (n + 1), 1 / (n + 1)
    elif role is Role.A and kind is None:
        kind = ArrayKind.WENNER
    elif kind is None or kind in _SCHLUMBERGERS or (kind is ArrayKind.WENNER and role in (Role.HALF_AB, Role.AB)):
        if role is Role.SPACING and kind is None and not cells.has(Role.HALF_MN, Role.MN):
            raise InputError(
                f"{cells.table.source}: {cells.table.label(cells.columns[role])} is ambiguous, as it could be AB/2, "
                "Wenner's a, or the distance between dipoles. Choose the array (ARRAY)."
            )
        kind, spacings, ratios = _symmetric(cells, kept, spacings, kind)
    return Spread.of(kind, spacings[kept], ratios[kept], bearing)


def _titled_kind(cells: SoundingCells) -> ArrayKind | None:
    """The array that the title names, where the columns would not show it or would show another."""
    named = set(re.findall("wenner|schlumberger", " ".join(map(str, cells.table.title[-30:])).lower()))
    if named == {"schlumberger"} and cells.spacing_role is Role.A:
        raise InputError(
            f"{cells.table.source}: the title says Schlumberger, so {cells.table.label(cells.columns[Role.A])} is "
            "ambiguous. Name it as ab2 (COLUMNS), or choose the Wenner array (ARRAY)."
        )
    return ArrayKind.WENNER if named == {"wenner"} and not cells.has(Role.HALF_MN, Role.MN, Role.N) else None


def _symmetric(
    cells: SoundingCells, kept: Mask, half_ab: Floats, kind: ArrayKind | None
) -> tuple[ArrayKind, Floats, Floats]:
    """Schlumberger or Wenner, given by AB/2 and perhaps MN/2."""
    half_mn, none = potential_spacings(cells), np.zeros_like(half_ab)
    if not cells.has(Role.HALF_MN, Role.MN) and cells.has(Role.A) and cells.has(Role.HALF_AB, Role.AB):
        half_mn = cells.values(Role.A) / 2
        cells.refuse(
            kept & ~(np.abs(3 * half_mn / half_ab - 1) < 0.02),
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
        cells.refuse(off_wenner > 0.05, "MN is {:.3g} of AB, where the Wenner array has a third.", ratios)
    if kind is ArrayKind.WENNER or (kind is None and off_wenner.max() < 0.02):
        return ArrayKind.WENNER, half_ab / 1.5, none
    return kind or ArrayKind.SCHLUMBERGER, half_ab, ratios
