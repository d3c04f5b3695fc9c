"""The checks that readings must pass before they are gridded."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..base.readings import Readings

FEWEST_PLACES = 10
# A stray is this many times farther from the middle than nine readings in ten. Less will do for one at 0, 0.
_STRAY, _STRAY_AT_ORIGIN = 10.0, 2.5
# Widths as a share of the length: of places on a ruled line, of those plainly on one, and of a winding track.
_EXACTLY_STRAIGHT, _STRAIGHT, _NARROW = 1e-6, 5e-3, 0.1
# Gravity at the Earth's surface in mGal, and the sizes of m/s2, Gal, mGal, um/s2 and uGal in that unit.
_LEAST_GRAVITY, _MOST_GRAVITY = 975_000.0, 984_000.0
_GRAVITY_UNITS = (1e5, 1e3, 1.0, 0.1, 1e-3)


def complete(readings: Readings, *, needs_height: bool, monitor: Monitor) -> Array:
    """Which readings have all that is needed."""
    columns = {"a value": readings.values, "an x or y": readings.x + readings.y}
    if needs_height:
        if readings.height is None:
            raise InputError("A level (LEVEL) needs the height of each reading. Give their column (HEIGHT_FIELD).")
        columns["a height"] = readings.height
    kept = np.ones(len(readings), bool)
    for what, column in columns.items():
        if lacking := np.count_nonzero(kept & ~np.isfinite(column)):
            monitor.warn(f"{lacking:,} of the {len(readings):,} readings lack {what}, and are left out.")
        kept &= np.isfinite(column)
    return kept


def require_enough(count: int) -> None:
    if count < FEWEST_PLACES:
        raise InputError(
            f"There are too few points to grid: readings at {count} separate places, and at least {FEWEST_PLACES} are "
            "needed. Check the columns of the coordinates and the values."
        )


def strays(readings: Readings, *, forgiven: bool, monitor: Monitor) -> Array:
    """Which readings lie far from all the rest. That is an error unless they are `forgiven`."""
    require_enough(len(readings))
    distance = np.hypot(readings.x - np.median(readings.x), readings.y - np.median(readings.y))
    at_origin = (readings.x == 0) & (readings.y == 0)
    elsewhere = np.sort(distance[~at_origin])
    usual = elsewhere[int(0.9 * (len(elsewhere) - 1))] if len(elsewhere) else 0.0
    found = (distance > usual * np.where(at_origin, _STRAY_AT_ORIGIN, _STRAY)) & (usual > 0)
    # A regional survey about a dense grid thins out by degrees; a stray has nothing near it.
    rest = distance[~found].max()
    found &= (distance > 3 * rest) | (at_origin & (distance > 1.5 * rest))
    if found.any():
        first, count = np.flatnonzero(found)[0], np.count_nonzero(found)
        what = (
            f"{'A stray reading lies' if count == 1 else f'{count:,} stray readings lie'} far from the rest, "
            f"{'' if count == 1 else 'the first '}at {readings.x[first]:.10g}, {readings.y[first]:.10g} with the value "
            f"{readings.values[first]:.10g}"
        )
        if not forgiven:
            raise InputError(f"{what}, which would make a vast grid. Correct the table, or give an extent (EXTENT).")
        monitor.warn(f"{what}. Strays are left out.")
    return found


def require_area(readings: Readings, monitor: Monitor) -> None:
    """Refuse places that are too few, or that lie along one line. Repeats of a line get a narrow strip."""
    step = len(readings) // 50_000 + 1
    sample = np.unique(np.column_stack([readings.x[::step], readings.y[::step]]), axis=0)
    require_enough(len(sample))
    sample -= sample.mean(axis=0)
    across, along = (sample @ np.linalg.eigh(sample.T @ sample)[1]).T
    width, order = across.std() / along.std(), np.argsort(along)
    # Taken in order along the survey, the readings of two lines hop from side to side, and those of one do not.
    is_one_track = np.abs(np.diff(across[order])).mean() < 0.2 * across.std()
    if width > (_NARROW if is_one_track else _STRAIGHT):
        return
    lines = None if readings.line is None else np.unique(readings.line)
    if lines is None or len(lines) < 2 or width < _EXACTLY_STRAIGHT:
        raise InputError(
            "The points are collinear: they lie along one line, and cover no area to grid. Use the profile tools "
            "for a single line, or check the columns of the coordinates (X_FIELD and Y_FIELD)."
        )
    monitor.warn(
        f"All {len(lines):,} lines follow nearly one track, so the grid is a narrow strip, and says little of the "
        "field across it. The profile tools may suit these readings better."
    )


def check_values(values: Array, monitor: Monitor) -> None:
    if np.ptp(values) == 0:
        raise InputError(f"Every reading is {values[0]:g}. Check the column of the values (VALUE_FIELD).")
    low, high = np.quantile(values, [0.05, 0.95])
    if any(low * unit > _LEAST_GRAVITY and high * unit < _MOST_GRAVITY for unit in _GRAVITY_UNITS):
        monitor.warn(
            f"The values, about {np.median(values):.7g}, look like observed gravity that has not been reduced. Its "
            "grid shows mainly height and latitude. Reduce it to a free-air or Bouguer anomaly first."
        )
