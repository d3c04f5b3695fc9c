"""What a caller asks of a grid file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....base.lattice import Array
from ....runtime.scratch import bands
from .xyz import XyzOptions

# A value typed in full differs by up to this share from the same value kept in single precision.
_ROUNDING = 1.2e-7


@dataclass(frozen=True)
class GapRules:
    """The user's say on gaps: `ranges` of values after scale and offset, and whether the file's own nodata counts.

    With `or_stored`, a range that holds no value is tried on the stored numbers.
    """

    ranges: Sequence[tuple[float, float]] = ()
    uses_file_nodata: bool = True
    or_stored: bool = True

    def blank(self, stored: Array, scale: float = 1.0, offset: float = 0.0) -> None:
        """Put NaN, in place, where `stored * scale + offset` lies in a range."""
        for ends in self.ranges:
            if not _blank_within(stored, ends, scale, offset) and self.or_stored:
                _blank_within(stored, ends, 1.0, 0.0)


@dataclass(frozen=True)
class GridRequest:
    """`copies` of the grid must fit in memory. `xyz` is None where the user has no way to name columns."""

    band: int = 1
    gaps: GapRules = GapRules()
    copies: float = 2
    xyz: XyzOptions | None = None


def _blank_within(stored: Array, ends: tuple[float, float], scale: float, offset: float) -> bool:
    """Says whether any value was in the range."""
    found = False
    for rows in bands(stored):
        marked = _within(stored[rows], ends, scale, offset)
        stored[rows][marked] = np.nan
        found |= bool(marked.any())
    return found


def _within(stored: Array, ends: tuple[float, float], scale: float, offset: float) -> Array:
    lowest, highest = (
        ends[0] - _ROUNDING * (abs(ends[0]) + abs(offset)),
        ends[1] + _ROUNDING * (abs(ends[1]) + abs(offset)),
    )
    if lowest > highest:
        return np.zeros(stored.shape, bool)
    limits = np.sort((np.array([lowest, highest]) - offset) / scale)
    # Slices keep double precision against a single-precision grid, as plain numbers would not.
    with np.errstate(invalid="ignore"):
        return (stored >= limits[:1]) & (stored <= limits[1:])
