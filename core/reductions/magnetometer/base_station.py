"""The daily variation, from a base station's record."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import Monitor
from ..clock import DAY, HOUR, span_text, zone_text
from ..columns import listed, robust_deviation, runs
from .log import MagneticLog, in_time_order, without_dropouts
from .neighbours import Comparisons, disagreement

# A running median follows the field, and ignores a disturbance for less than half its length. A judgement: three bad
# readings in a row are common, and a passing car takes a quarter of a minute.
_MEDIAN_READINGS = 7
_MEDIAN_SECONDS = 30.0
# A spike lies this many deviations from the running median, which chance all but never reaches.
_SPIKE_DEVIATIONS = 6.0
# In nT. A judgement: less than this is of no account in a survey, and may well be real.
_LEAST_SPIKE = 1.0
# In seconds. A judgement: on a quiet day the field keeps within a nT or two of a straight line for this long.
_LONGEST_GAP = 900.0
_HELD_ENDS = 120.0
# The share of a survey that a base must span to cover it.
_COVERED = 0.99
# In hours: clocks in different zones differ by a multiple of this, and by no more than the next.
_ZONE_STEP = 0.5
_FURTHEST_ZONE = 14.0
# In hours: most places keep a time this near to that of their longitude, summer time included.
_FROM_SOLAR_TIME = 1.5
# A judgement: a shift of the clock must lower the disagreement between lines to this share, which chance hardly does.
_CLEARLY_BETTER = 0.8
# In nT over ten minutes. A judgement: contracts commonly ask for lines to be flown again beyond 10 to 20.
_STORM = 20.0
# In nT. A judgement: the mean field at one place changes less than this from one quiet day to the next.
_MOVED_BASE = 60.0


@dataclass(frozen=True, eq=False)
class BaseStation:
    """`time` is on the survey's clock, `shift` hours ahead of the base's own. `datum` (nT) holds for all days."""

    time: Array
    field: Array
    is_spike: Array
    shift: float = 0.0
    datum: float = math.nan

    def at(self, time: Array) -> Array:
        """The field between the sound readings, and NaN where the base was not recording."""
        known, field = self.time[~self.is_spike], self.field[~self.is_spike]
        after = np.searchsorted(known, time)
        ends = np.concatenate([[-math.inf], known, [math.inf]])
        since, until = time - ends[after], ends[after + 1] - time
        is_covered = (since + until <= _longest_gap(known)) | (np.minimum(since, until) <= _HELD_ENDS)
        nearest = field[np.clip(after - (since < until), 0, len(field) - 1)]
        between = np.where(since + until <= _longest_gap(known), np.interp(time, known, field), nearest)
        return np.where(is_covered, between, np.nan)

    def shifted(self, hours: float) -> BaseStation:
        return replace(self, time=self.time + hours * HOUR, shift=self.shift + hours)


def _longest_gap(time: Array) -> float:
    """A base that is read by hand every hour has no gaps of an hour."""
    return max(_LONGEST_GAP, min(3 * float(np.median(np.diff(time))), 3 * HOUR)) if len(time) > 1 else _LONGEST_GAP


def stretches(time: Array) -> list[slice]:
    return runs(np.append(True, np.diff(time) > _longest_gap(time)))


def despiked(log: MagneticLog, threshold: float | None, monitor: Monitor) -> BaseStation:
    """A spike is further than `threshold` nT from the running median; 0 finds none. The quality flag misses many."""
    log = in_time_order(replace(log, field=without_dropouts(log.field)), "base station")
    log = log.take(np.isfinite(log.field))
    half = max(_MEDIAN_READINGS, min(round(_MEDIAN_SECONDS / log.interval), len(log))) // 2
    departure, steps = np.zeros(len(log)), []
    for each in stretches(log.time):
        field = log.field[each]
        if len(field) > _MEDIAN_READINGS:
            departure[each] = field - ndimage.median_filter(field, 2 * half + 1, mode="mirror")
            steps.append(field[half:] - field[:-half])
    if threshold is None:
        # Over half the median's length, the field and its noise change by about this much.
        usual = robust_deviation(np.concatenate(steps)) / math.sqrt(2) if steps else 0.0
        threshold = max(_SPIKE_DEVIATIONS * usual, _LEAST_SPIKE)
    is_spike = np.abs(departure) > (threshold or math.inf)
    monitor.chose("SPIKE_USED", threshold, f"nT; {is_spike.sum():,} of the base's {len(log):,} readings are spikes")
    return BaseStation(log.time, log.field, is_spike)


def on_survey_clock(
    base: BaseStation,
    base_log: MagneticLog,
    survey: MagneticLog,
    hours: float | None,
    compared: Comparisons | None,
    longitude: float,
    monitor: Monitor,
) -> BaseStation:
    """With its times moved by `hours`, or else by what the files' zones, the hours covered and the lines show."""
    if not (survey.has_dates and base_log.has_dates):
        days = round(float(survey.time[0] - base.time[0]) / DAY) + np.array([0, -1, 1])
        moved = [replace(base, time=base.time + day * DAY) for day in days]
        base = max(moved, key=lambda each: _cover(each.shifted(hours or 0.0), survey))
        monitor.warn("The survey or its base has no dates, so the two are taken to be of the same day.")
    if hours is not None:
        return base.shifted(hours)
    if survey.utc_offset is not None and base_log.utc_offset is not None:
        base = base.shifted(survey.utc_offset - base_log.utc_offset)
        if base.shift:
            monitor.info(
                f"The survey's clock is on {zone_text(survey.utc_offset)} and the base's on "
                f"{zone_text(base_log.utc_offset)}, as their files say."
            )
    shifts = np.arange(-_FURTHEST_ZONE, _FURTHEST_ZONE + _ZONE_STEP, _ZONE_STEP)
    covering = [shift for shift in shifts.tolist() if _cover(base.shifted(shift), survey) >= _COVERED]
    remedy = "If that is wrong, give the hours to add to the base's clock (BASE_SHIFT)."
    found = _shift_from_lines(base, survey, covering, compared, monitor)
    if found:
        monitor.warn(
            f"The two clocks seem to be in different time zones: the survey agrees with itself far better when "
            f"{found:+g} hours are added to the base's, so that is done. {remedy}"
        )
        return base.shifted(found)
    whole, solar_hours = [shift for shift in covering if shift % 1 == 0], abs(longitude) / 15
    is_local_time = len(whole) == 1 and abs(abs(whole[0]) - solar_hours) <= _FROM_SOLAR_TIME
    if is_local_time and None in (survey.utc_offset, base_log.utc_offset) and not _cover(base, survey):
        found = whole[0]
        monitor.warn(
            f"The base does not cover the survey's hours, but does when {found:+g} hours are added to its clock, as if "
            f"one kept UTC and the other local time. That is done, though the readings cannot confirm it. {remedy}"
        )
        return base.shifted(found)
    if covering and not _cover(base, survey):
        raise InputError(
            "The base station does not cover the survey's hours. The survey ran "
            f"{span_text(survey.time[0], survey.time[-1])}, and the base recorded "
            f"{span_text(base.time[0], base.time[-1])}. It would if its clock were moved by "
            f"{listed(f'{shift:+g}' for shift in covering)} hours, but the readings do not confirm that. If the "
            "clocks are in different time zones, give the hours to add to the base's (BASE_SHIFT)."
        )
    is_one_stated = (survey.utc_offset is None) != (base_log.utc_offset is None)
    if found is None and is_one_stated and len(covering) > 1 and not solar_hours < _ZONE_STEP:
        monitor.warn(
            "Only one of the two files states its time zone, and the readings cannot show the other's. Both are taken "
            f"to be on {zone_text(survey.utc_offset or base_log.utc_offset or 0.0)}. {remedy}"
        )
    return base


def _cover(base: BaseStation, survey: MagneticLog) -> float:
    return float(np.isfinite(base.at(survey.time[:: len(survey) // 1000 + 1])).mean())


def _shift_from_lines(
    base: BaseStation, survey: MagneticLog, shifts: list[float], compared: Comparisons | None, monitor: Monitor
) -> float | None:
    """The shift that is clearly better than no correction, and than no shift. None if the readings do not show one."""
    if compared is None or not shifts:
        return None
    uncorrected, left = disagreement(compared, survey.time, survey.field), {}
    for shift in shifts:
        monitor.check()
        left[shift] = disagreement(compared, survey.time, survey.field - base.shifted(shift).at(survey.time))
    best = min(left, key=lambda shift: left[shift])
    if left[best] >= _CLEARLY_BETTER * uncorrected:
        if _CLEARLY_BETTER * left.get(0.0, 0.0) > uncorrected:
            monitor.warn(
                "The base station makes the survey agree with itself less well than it did with no correction. Check "
                "that it is the right day's record, and that the two clocks agree (BASE_SHIFT)."
            )
        return None
    return best if left[best] < _CLEARLY_BETTER * left.get(0.0, math.inf) else 0.0


def with_datum(base: BaseStation, time: Array, datum: float | None, monitor: Monitor) -> BaseStation:
    """Once it is known to cover the survey's times. By default the datum is its median over them."""
    field = base.at(time)
    is_covered = np.isfinite(field)

    def spans(times: Array) -> str:
        parts = runs(np.append(True, np.diff(times) > _LONGEST_GAP))
        return listed(span_text(times[each.start], times[each.stop - 1]) for each in parts)

    recorded = listed(span_text(base.time[each.start], base.time[each.stop - 1]) for each in stretches(base.time))
    remedy = (
        "Check that it is the right file and that the dates are read rightly (DATE_ORDER), or add the base's other "
        "files (MORE_BASE). If the clocks are in different time zones, give the hours to add to the base's "
        "(BASE_SHIFT)."
    )
    if not is_covered.any():
        raise InputError(
            f"The base station does not cover the survey's hours. The survey ran {spans(time)}, and the base recorded "
            f"{recorded}. {remedy}"
        )
    if not is_covered.all():
        monitor.warn(
            f"The base station does not cover all the survey's hours, so the readings of {spans(time[~is_covered])} "
            f"are left out: {np.sum(~is_covered):,} of {len(time):,}. The base recorded {recorded}. {remedy}"
        )
    _check_quiet(base, time[is_covered], field[is_covered], monitor)
    base = replace(base, datum=float(np.median(field[is_covered])) if datum is None else datum)
    monitor.chose("DATUM_USED", base.datum, "nT, as given" if datum is not None else "nT, the base's median")
    return base


def _check_quiet(base: BaseStation, time: Array, field: Array, monitor: Monitor) -> None:
    change = float(np.fmax.reduce(np.abs(base.at(time + 600) - field), initial=0))
    if change > _STORM:
        monitor.warn(
            f"The base changed by up to {change:.0f} nT in ten minutes during the survey. That is a magnetic storm or "
            "a disturbance at the base, and the correction may be poor. Look at its record in the report."
        )
    levels = [np.median(field[each]) for each in runs(np.append(True, np.diff(time) > DAY / 4))]
    if np.ptp(levels) > _MOVED_BASE:
        monitor.warn(
            f"The base's level differs by {np.ptp(levels):.0f} nT between days. If its sensor was moved, that "
            "difference is now a step in the survey: correct each day on its own, with that place's datum (DATUM)."
        )
