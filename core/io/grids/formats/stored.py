"""What the readers of formats that GDAL lacks have in common."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....errors import InputError
from ....grid import Array, Georeference
from ....monitor import Monitor

# Geosoft and Surfer mark gaps with numbers beyond this, and converted files often lose the nodata tag.
DUMMY = 1e30
_USUAL_DUMMIES = (-999, -9999, -99999, -999999, -9999999, -32767, -32768, -1e12, 9999, 99999, 999999)


@dataclass(frozen=True, eq=False)
class StoredGrid:
    """A file's values, with NaN in the gaps, and their place. Nothing is yet known of metres on the ground."""

    values: Array
    place: Georeference

    @classmethod
    def from_nodes(
        cls, name: str, values: Array, origin: tuple[float, float], spacing: tuple[float, float], rotation: float = 0.0
    ) -> StoredGrid:
        """From rows that run from the bottom up. `origin` is the first node; `rotation` is degrees anticlockwise."""
        require_geometry(name, origin, spacing, rotation)
        (x, y), (dx, dy) = origin, spacing
        cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
        left, top = -dx / 2, (len(values) - 0.5) * dy
        transform = (x + left * cos - top * sin, dx * cos, dy * sin, y + left * sin + top * cos, dx * sin, -dy * cos)
        return cls(np.ascontiguousarray(values[::-1]), Georeference(transform, double=values.dtype == np.float64))


def damaged(name: str, reason: str) -> InputError:
    return InputError(f"{name} is truncated or damaged: {reason}. Copy or export it again.")


def require_geometry(name: str, origin: tuple[float, float], spacing: tuple[float, float], rotation: float) -> None:
    # The last test refuses cells so small that neighbours would round to the same coordinate.
    if not (
        abs(rotation) <= 720
        and all(abs(start) < 1e15 and 1e-15 + 1e-13 * abs(start) < step < 1e15 for start, step in zip(origin, spacing))
    ):
        raise damaged(name, "its origin, cell size or rotation is impossible")


def require_length(name: str, needed: int, held: int) -> None:
    if needed > held:
        raise damaged(name, f"its header calls for at least {needed:,} bytes, and it holds {held:,}")


def blank_dummies(values: Array) -> Array:
    """Put NaN, in place, where a value is too large to be a measurement."""
    with np.errstate(invalid="ignore"):
        values[~(np.abs(values) < DUMMY)] = np.nan
    return values


def blank_usual_dummy(name: str, values: Array, monitor: Monitor) -> None:
    """Put NaN, in place, for a number such as -9999 that lies farther from the rest than they do from each other."""
    if not values.size:
        return
    # Most grids cost only these two passes, which copy nothing.
    extremes = float(np.fmin.reduce(values, axis=None)), float(np.fmax.reduce(values, axis=None))
    for extreme in extremes:
        # Single precision rounds -1e12.
        if extreme not in np.array(_USUAL_DUMMIES, values.dtype):
            continue
        others = values != extreme
        lowest, highest = (float(end.reduce(values, None, where=others, initial=np.nan)) for end in (np.fmin, np.fmax))
        if max(lowest - extreme, extreme - highest) > highest - lowest:
            monitor.warn(f"The value {extreme:.7g} in {name} lies far from all others, so it is taken to mark gaps.")
            values[~others] = np.nan


def blank_ranges(name: str, values: Array, ranges: Sequence[tuple[float, float]]) -> Array:
    """Put NaN, in place, where a value lies in any of these ranges, and refuse a grid that is left empty."""
    for lowest, highest in ranges:
        values[(values >= lowest) & (values <= highest)] = np.nan
    if np.isnan(values).all():
        raise InputError(f"{name} is empty: every cell is nodata. Check the file and its nodata value.")
    return values
