"""What a magnetometer records, and the mending that it needs before any correction."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.errors import InputError
from ...base.geometry.ground import spatial_reference
from ...base.lattice import Array, metres_per_degree
from ...base.monitor import Monitor
from ..clock import HOUR
from ..columns import UNKNOWN, UNNAMED, RecordColumns

# In nT: the Earth's field is from 22,000 to 67,000, and only ore or steel takes it beyond these.
TOTAL_FIELD = (15_000.0, 150_000.0)
# In Hz. Means over a tenth of a second hold whole cycles of both 50 and 60 Hz, and so remove the hum of power lines.
USUAL_RATE = 10.0
# A log is averaged only if it is this many times faster than that, and would keep this many readings.
_MUCH_FASTER = 2.5
_FEWEST_KEPT = 100
# In seconds. A judgement: a GPS gives a fix each second, and a drone or a walker keeps straight for a few.
_LONGEST_LOST_FIX = 5.0


@dataclass(frozen=True, eq=False)
class MagneticLog(RecordColumns):
    """A magnetometer's readings. Each column has a value for each reading, or one for all. NaN is unknown.

    `time` is in seconds since 1970 by the instrument's clock, or since the first midnight unless it `has_dates`. The
    clock is `utc_offset` hours ahead of UTC, if that is known. `field` and `second_sensor` are total fields in nT. `x`
    and `y` are in `crs`, or in metres if there is none. `line` holds the operator's names for the lines.
    """

    time: Array
    field: Array
    x: Array = UNKNOWN
    y: Array = UNKNOWN
    height: Array = UNKNOWN
    line: Array = UNNAMED
    second_sensor: Array = UNKNOWN
    crs: str = ""
    utc_offset: float | None = None
    has_dates: bool = True

    @classmethod
    def together(cls, logs: MagneticLog | Sequence[MagneticLog]) -> MagneticLog:
        """Several files as one log, on the first one's clock."""
        logs = [logs] if isinstance(logs, MagneticLog) else list(logs)
        placed = [log for log in logs if np.nan_to_num([log.x, log.y]).any()]
        if len({log.crs for log in placed}) > 1:
            raise InputError("The files have their positions in different CRSs. Correct each on its own.")
        if len(logs) > 1 and not all(log.has_dates for log in logs):
            raise InputError("Several files can be joined only if all have dates. Add a column of dates to each.")
        zone = logs[0].utc_offset
        shifts = [0.0 if zone is None or log.utc_offset is None else zone - log.utc_offset for log in logs]
        joined = cls.joined([replace(log, time=log.time + shift * HOUR) for log, shift in zip(logs, shifts)])
        return replace(joined, crs=placed[0].crs) if placed else joined

    @property
    def interval(self) -> float:
        """The usual seconds between readings."""
        steps = np.diff(self.time)
        return float(np.median(steps[steps > 0])) if (steps > 0).any() else math.inf

    def in_metres(self) -> Array:
        """East and north of the survey's middle."""
        crs = spatial_reference(self.crs) if self.crs else None
        middle = np.nanmedian(self.x), np.nanmedian(self.y)
        offsets = np.column_stack([self.x, self.y]) - middle
        if crs is not None and crs.IsGeographic():
            return np.asarray(offsets * metres_per_degree(middle[1]))
        return np.asarray(offsets * (crs.GetLinearUnits() if crs else 1.0))


def in_time_order(log: MagneticLog, what: str) -> MagneticLog:
    """Without the readings that have no time, or that stand twice."""
    log = replace(log, field=log.field.astype(float), line=log.line.astype(str)).take(np.isfinite(log.time))
    if not np.isfinite(log.field).any():
        raise InputError(f"The {what} has no reading with both a time and a value.")
    steps = np.diff(log.time)
    log = log.take(
        np.argsort(log.time, kind="stable") if np.sum(steps < 0) <= np.sum(steps > 0) else _from_newest(log.time)
    )
    rows = np.nan_to_num(np.column_stack([log.time, log.field, log.x, log.y]))
    if (np.diff(log.time) == 0).any():
        log = log.take(np.sort(np.unique(rows, axis=0, return_index=True)[1]))
    return replace(log, time=_spread_within_stamps(log.time))


def _from_newest(time: Array) -> Array:
    return np.asarray(len(time) - 1 - np.argsort(time[::-1], kind="stable"))


def _spread_within_stamps(time: Array) -> Array:
    """A logger that stamps only whole seconds gives one time to several readings, which were evenly spaced."""
    stamps, first, stamp, counts = np.unique(time, return_index=True, return_inverse=True, return_counts=True)
    if len(stamps) < 2 or np.median(counts) == 1:
        return time
    return np.asarray(time + np.median(np.diff(stamps)) * (np.arange(len(time)) - first[stamp]) / counts[stamp])


def without_dropouts(field: Array) -> Array:
    """NaN where a total-field sensor has lost its signal, and written 0 or some other impossible value."""
    is_possible = (field > TOTAL_FIELD[0]) & (field < TOTAL_FIELD[1])
    # A log that has had the main field taken out is left alone.
    is_total = 2 * is_possible.sum() > np.count_nonzero(np.nan_to_num(field))
    return np.where(is_possible | ~is_total, field, np.nan)


def with_every_position(log: MagneticLog, is_continuous: bool) -> MagneticLog:
    """Readings between GPS fixes are put on the straight line between them. A lost fix of 0, 0 is no position."""
    x, y = log.x.astype(float), log.y.astype(float)
    is_fix = np.isfinite(x + y)
    is_zero = (x == 0) & (y == 0)
    others = np.column_stack([x, y])[is_fix & ~is_zero]
    # On a local grid, 0, 0 is the first peg.
    if not len(others) or log.crs or np.hypot(*others.T).min() > np.ptp(others, axis=0).max():
        is_fix &= ~is_zero
    if not is_fix.any():
        raise InputError(
            "The survey's readings have no positions. If this is the base station's file, give it as that (BASE). If "
            "the positions were logged apart, export both as one table from the instrument's own software."
        )
    if log.crs and spatial_reference(log.crs).IsGeographic():
        x[is_fix] = np.degrees(np.unwrap(np.radians(x[is_fix]))) if np.ptp(x[is_fix]) > 180 else x[is_fix]
    if not is_continuous:
        return replace(log, x=np.where(is_fix, x, np.nan), y=np.where(is_fix, y, np.nan))
    is_held = np.append(False, (np.diff(x) == 0) & (np.diff(y) == 0))
    # A logger that is faster than its GPS repeats each fix until the next.
    is_new = is_fix & ~is_held if 2 * np.sum(is_held & is_fix) >= is_fix.sum() - 1 else is_fix
    moved_x, moved_y = (_between(log.time, np.where(is_new, axis, np.nan)) for axis in (x, y))
    is_still = is_fix & np.isnan(moved_x)
    height = _between(log.time, np.where(is_fix, log.height, np.nan), math.inf)
    return replace(log, x=np.where(is_still, x, moved_x), y=np.where(is_still, y, moved_y), height=height)


def _between(time: Array, values: Array, longest: float = _LONGEST_LOST_FIX) -> Array:
    """Gaps of up to `longest` seconds are bridged, and the ends are held for a second, which is one fix."""
    known = np.isfinite(values)
    if known.all() or not known.any():
        return values
    ends = np.concatenate([[time[known][0] - 1], time[known], [time[known][-1] + 1]])
    gaps = np.concatenate([[math.inf], np.diff(ends), [math.inf]])[np.searchsorted(ends, time)]
    return np.where(known | (gaps <= longest), np.interp(time, time[known], values[known]), np.nan)


def averaged(log: MagneticLog, rate: float | None, monitor: Monitor) -> MagneticLog:
    """Means over 1 / `rate` seconds. A rate of 0 keeps every reading, and None slows only a very fast log."""
    if rate is None:
        is_fast = log.interval * USUAL_RATE * _MUCH_FASTER < 1 and len(log) * log.interval * USUAL_RATE > _FEWEST_KEPT
        rate = USUAL_RATE * is_fast
    if not rate or rate * log.interval >= 1:
        return log
    # Half an interval keeps rounding from putting a reading on the wrong side of a boundary.
    slots = np.floor((log.time - log.time[0] + log.interval / 2) * rate)
    _, first, slot = np.unique(slots, return_index=True, return_inverse=True)

    def mean(values: Array) -> Array:
        known = np.isfinite(values)
        counts = np.bincount(slot, known)
        return np.where(counts > 0, np.bincount(slot, np.where(known, values, 0)) / np.maximum(counts, 1), np.nan)

    monitor.chose("RATE_USED", rate, f"readings a second, each the mean of about {len(log) / len(first):.0f}")
    means: dict[str, Any] = {name: mean(getattr(log, name)) for name in ("field", "x", "y", "height", "second_sensor")}
    return replace(log.take(first), time=log.time[0] + mean(log.time - log.time[0]), **means)
