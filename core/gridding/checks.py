"""The checks that readings must pass before they are gridded."""

from __future__ import annotations

import math

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..base.readings import LeftOut, Readings
from .sampling import Sampling

# A judgement: with fewer places, a spectrum and a noise cannot both be fitted.
FEWEST_PLACES = 10
# These are judgements too. A stray is this many times farther from the middle than nine readings in ten, and less will
# do for one at 0, 0. Enough of them to grid, within so many metres, are another block.
_STRAY = 10.0
_STRAY_AT_ORIGIN = 2.5
_FARTHEST_BLOCK = 300_000.0
# Widths as a share of the length: of places on a ruled line, and of a strip that may be one line with its scatter.
_EXACTLY_STRAIGHT = 1e-6
_NARROW = 0.05
# Across a strip that is evenly covered the kurtosis is 1.8 or less, and across a line's normal scatter it is 3.
_EVEN_KURTOSIS = 2.4
# A strip's width in holes: two lines make 1.7, and no line's scatter makes as many as the second.
_TWO_LINES_WIDE = 1.5
_PLAINLY_WIDE = 8.0
# A track that encloses fewer holes than this is one line, however it winds. Ten stations at random enclose about two.
_FEWEST_HOLES = 1.5
# Gravity at the Earth's surface in mGal, and the sizes of m/s2, Gal, mGal, um/s2 and uGal in that unit.
_GRAVITY = (975_000.0, 984_000.0)
_GRAVITY_UNITS = (1e5, 1e3, 1.0, 0.1, 1e-3)
_COLLINEAR = (
    "The points are collinear: they lie along one line, and cover no area to grid. Use the profile tools for a single "
    "line, or check the columns of the coordinates (X_FIELD and Y_FIELD)."
)


def without_incomplete(readings: Readings, *, needs_height: bool, monitor: Monitor) -> Readings:
    """With the readings left out that lack something, unless they are left out already."""
    columns = [
        (LeftOut.NO_VALUE, "a value", readings.values),
        (LeftOut.NO_POSITION, "an x or y", readings.x + readings.y),
    ]
    if needs_height:
        if readings.height is None:
            raise InputError("A level (LEVEL) needs the height of each reading. Give their column (HEIGHT_FIELD).")
        columns.append((LeftOut.NO_HEIGHT, "a height", readings.height))
    for reason, what, column in columns:
        if (lacking := (readings.reasons == 0) & ~np.isfinite(column)).any():
            monitor.warn(f"{lacking.sum():,} of the {len(readings):,} readings lack {what}, and are left out.")
            readings = readings.leaving_out(lacking, reason)
    return readings


def require_enough(count: int) -> None:
    if count < FEWEST_PLACES:
        raise InputError(
            f"There are too few points to grid: readings at {count} separate places, and at least {FEWEST_PLACES} are "
            "needed. Check the columns of the coordinates and the values."
        )


def _distinct_places(x: Array, y: Array) -> int:
    """How many there are, if they are few."""
    sample = len(np.unique((x + 1j * y)[:: len(x) // 1000 + 1]))
    return sample if sample >= FEWEST_PLACES else len(np.unique(x + 1j * y))


def strays(readings: Readings, distance: Array, *, forgiven: bool, monitor: Monitor) -> Array:
    """Which readings lie far from all the rest, at these metres from their middle. That is an error unless
    `forgiven`.
    """
    at_origin = (readings.x == 0) & (readings.y == 0)
    rank = int(0.9 * (np.sum(~at_origin) - 1))
    usual = 0.0 if at_origin.all() else float(np.partition(distance[~at_origin], rank)[rank])
    found = (distance > usual * np.where(at_origin, _STRAY_AT_ORIGIN, _STRAY)) & (usual > 0)
    # A regional survey about a dense grid thins out by degrees; a stray has nothing near it.
    rest = distance[~found].max()
    found &= (distance > 3 * rest) | (at_origin & (distance > 1.5 * rest))
    block = found & ~at_origin & (distance < _FARTHEST_BLOCK)
    if _distinct_places(readings.x[block], readings.y[block]) >= FEWEST_PLACES:
        found &= ~block
    if found.any():
        first, count = np.flatnonzero(found)[0], np.count_nonzero(found)
        where = f"{readings.x[first]:.10g}, {readings.y[first]:.10g} with the value {readings.values[first]:.10g}"
        what = f"{count:,} stray readings lie far from the rest, the first at {where}."
        if count == 1:
            what = f"A stray reading lies far from the rest, at {where}."
        if not forgiven:
            raise InputError(f"{what} That would make a vast grid. Correct the table, or give an extent (EXTENT).")
        monitor.warn(f"{what} Strays are left out.")
    return found


def _across_and_along(xy: Array) -> Array:
    sample = xy[:: len(xy) // 50_000 + 1]
    sample = sample - sample.mean(axis=0)
    return (sample @ np.linalg.eigh(sample.T @ sample)[1]).T


def require_spread(xy: Array) -> None:
    """Refuse places that are too few, or that lie on a ruled line."""
    require_enough(_distinct_places(*xy.T))
    across, along = _across_and_along(xy)
    if across.std() < _EXACTLY_STRAIGHT * along.std():
        raise InputError(_COLLINEAR)


def require_area(xy: Array, sampling: Sampling, given_lines: int, monitor: Monitor) -> None:
    """Refuse one line, whether it is straight, scattered or winding. Numbered repeats of it get a narrow strip."""
    across, along = _across_and_along(xy)
    holes_wide = math.sqrt(12) * across.std() / sampling.holes.by_area
    is_even = np.mean(across**4) < _EVEN_KURTOSIS * across.var() ** 2
    if holes_wide > (_TWO_LINES_WIDE if is_even else _PLAINLY_WIDE) and sampling.line_count != 1:
        return
    is_one_track = sampling.holes.number < _FEWEST_HOLES and len(xy) > 3 * FEWEST_PLACES
    has_lines = sampling.is_traced and sampling.line_count > 2 and holes_wide > _TWO_LINES_WIDE
    if not is_one_track and (across.std() > _NARROW * along.std() or has_lines):
        return
    if given_lines < 2:
        raise InputError(_COLLINEAR)
    if is_one_track or sampling.line_count < 3 or holes_wide < _TWO_LINES_WIDE:
        monitor.warn(
            f"All {given_lines:,} lines follow nearly one track, so the grid is a narrow strip, and says little of the "
            "field across it. The profile tools may suit these readings better."
        )


def check_values(values: Array, noise: float | None, monitor: Monitor) -> None:
    if np.ptp(values) == 0:
        raise InputError(f"Every reading is {values[0]:g}. Check the column of the values (VALUE_FIELD).")
    if noise is not None and noise > np.ptp(values):
        raise InputError(
            f"The noise (NOISE) of {noise:g} is more than the whole range of the readings, {np.ptp(values):.4g}. Give "
            "one standard deviation in their own unit, or leave it empty to have it fitted."
        )
    low, high = np.quantile(values, [0.05, 0.95])
    if any(low * unit > _GRAVITY[0] and high * unit < _GRAVITY[1] for unit in _GRAVITY_UNITS):
        monitor.warn(
            f"The values, about {np.median(values):.7g}, look like observed gravity that has not been reduced. Its "
            "grid shows mainly height and latitude. Reduce it to a free-air or Bouguer anomaly first."
        )
