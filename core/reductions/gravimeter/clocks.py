"""Settles the time zone and the place for which each reading's tide is computed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ..clock import DAY, HOUR, ZONES, zone_text
from ..columns import numbered
from .network import Adjustment
from .occupations import Averaging
from .readings import MeterReadings
from .tide import tide_correction

# In mGal rms. Meters' own programs differ from Longman's formula by up to 0.002, so a tide this near it is right.
_SAME_TIDE = 0.003
# In hours: civil time is this near to solar time nearly everywhere, summer time included.
_ZONE_REACH = 3.0
# In hours of solar time. A judgement: the middle of a day's field work.
_WORKING_NOON = 13.0
# A clock is tested on this many of its readings, which is plenty for one unknown.
_MOST_TESTED = 300
_WHOLE_ZONES = [zone for zone in ZONES if zone % 1 == 0]
# In seconds. Times that have no dates count from their first midnight, and so fall in 1970.
_UNDATED = 365 * DAY
# On a great circle.
_KM_PER_DEGREE = 111.2
# In km. The tide changes by less than 0.001 mGal over this distance.
_SAME_PLACE = 20.0


@dataclass(frozen=True, eq=False)
class Tides:
    """The tide correction that each reading ends with (mGal), and what was done for each clock, in words."""

    correction: Array
    notes: tuple[str, ...]


def settle_tides(
    readings: MeterReadings,
    places: Array,
    utc_offset: float | None,
    fit: Adjustment,
    averaging: Averaging,
    monitor: Monitor,
) -> Tides:
    """Keep the meter's own correction where it is right, and otherwise put Longman's in its place.

    `places` has each reading's longitude and latitude. `fit` adjusts the readings as the meter left them.
    """
    correction, notes = readings.meter_tide.astype(float), []
    clocks, clock = numbered(np.char.add(readings.meter.astype(str), readings.utc_offset.astype(str)))
    for number in range(len(clocks)):
        rows = clock == number
        own, who = readings.take(rows), f"meter {readings.meter[rows][0]}".strip()
        if own.time.max() < _UNDATED:
            monitor.warn(
                "The tide is not corrected, because the readings have no dates. That leaves errors of up to 0.1 mGal. "
                "Add a column of dates."
            )
            notes.append("The tide was not corrected for the readings that have no dates.")
            continue
        if np.isnan(places[rows]).any():
            if not own.meter_tide.any():
                monitor.warn(
                    "The tide is not corrected, because the survey's place on Earth is unknown. That leaves errors of "
                    "up to 0.1 mGal. Give the stations' positions (POSITIONS), or the survey's place (LONGITUDE and "
                    "LATITUDE)."
                )
            notes.append(f"The readings of the {who} keep whatever tide correction they had, as they have no place.")
            continue
        test = _RepeatTest(readings, places, rows, correction, fit, averaging)
        if not own.meter_tide.any() and test.is_corrected(own.utc_offset[0] if utc_offset is None else utc_offset):
            monitor.warn(
                "The readings seem to have had the tide corrected already: the repeated stations agree far better "
                "without a correction than with one. It is not corrected again."
            )
            notes.append("The tide was not corrected for the readings that seem to have had it corrected.")
            continue
        offset = utc_offset if utc_offset is not None else _clock_offset(own, places[rows], test, who, monitor)
        if offset is None:
            notes.append(f"The {who} had already corrected the tide. Its correction could not be checked.")
            continue
        tide = tide_correction(own.time - offset * HOUR, *places[rows].T)
        change = _rms(tide - own.meter_tide)
        _check_place(own, places[rows], change, who, monitor)
        if not own.meter_tide.any():
            notes.append(f"The tide was corrected for the {who}, with its clock on {zone_text(offset)}.")
        elif change > _SAME_TIDE:
            notes.append(
                f"The tide correction of the {who} was taken out, and replaced by one for the stations' places and a "
                f"clock on {zone_text(offset)}. The two differ by {change:.3f} mGal rms."
            )
        else:
            notes.append(
                f"The {who} had already corrected the tide, to within {change:.4f} mGal rms of Longman's formula for "
                f"a clock on {zone_text(offset)}. It was not corrected again."
            )
            continue
        correction[rows] = tide
    return Tides(correction, tuple(notes))


@dataclass(frozen=True, eq=False)
class _RepeatTest:
    """Asks the repeated stations which zone a clock keeps. `rows` are that clock's readings."""

    readings: MeterReadings
    places: Array
    rows: Array
    correction: Array
    fit: Adjustment
    averaging: Averaging

    def misfits(self, offsets: list[float]) -> Array:
        """With the tide for each of these hours ahead of UTC, and last with the readings as they are."""
        mean, first = self.averaging.mean, np.unique(self.averaging.occupation, return_index=True)[1]
        longitude, latitude = self.places[first].T[:, :, None]
        tides = tide_correction(mean(self.readings.time)[:, None] - np.array(offsets) * HOUR, longitude, latitude)
        changes = np.where(mean(self.rows)[:, None] > 0, tides - mean(self.correction)[:, None], 0)
        changes = np.column_stack([changes, np.zeros(len(first))])
        return self.fit.misfits(changes + mean(self.correction - self.readings.meter_tide)[:, None])

    def better_than(self, offset: float, others: list[float]) -> float | None:
        """The best of the other offsets, if it fits significantly better than this one."""
        own, *rivals, _ = self.misfits([offset, *others])
        best = int(np.argmin(rivals))
        return others[best] if self.fit.is_significant(own - rivals[best], len(others), rivals[best]) else None

    def is_corrected(self, offset: float) -> bool:
        """Whether the readings fit far better as they are than with the tide for this offset, which may be NaN, and
        about as well as with the tide for any other.
        """
        own, *others, without = self.misfits([float(np.nan_to_num(offset)), *_WHOLE_ZONES])
        best = min(others)
        is_better = self.fit.is_significant((best if np.isnan(offset) else own) - without, 1, without)
        return is_better and not self.fit.is_significant(without - best, len(others), best)


def _clock_offset(own: MeterReadings, places: Array, test: _RepeatTest, who: str, monitor: Monitor) -> float | None:
    """The hours by which a clock is ahead of UTC. None if the meter's own tide fits no zone, and has to be trusted."""
    solar = ((float(places[0, 0]) + 180) % 360 - 180) / 15
    stated = float(own.utc_offset[0])
    if own.meter_tide.any():
        used = _offset_of_meter_tide(own, places)
        if used is None:
            monitor.warn(
                f"The tide correction of the {who} does not match its dates and place in any time zone. It is kept as "
                "it is. Check the dates, and give the clock's zone (UTC_OFFSET) to have the tide computed afresh."
            )
            return None
        stated = used
    if np.isnan(stated):
        offset = min((float(round(solar)), 0.0), key=lambda hours: _hours_from_noon(own.time, solar - hours))
    elif abs(stated - solar) > _ZONE_REACH >= abs(-stated - solar):
        offset = -stated if test.better_than(-stated, [stated]) is None else stated
    else:
        offset = stated
    found = test.better_than(offset, _WHOLE_ZONES)
    remedy = "If that is wrong, give the clock's zone (UTC_OFFSET)."
    if found is not None:
        monitor.warn(
            f"The clock of the {who} seems not to be on {zone_text(offset)}: the repeated stations agree far better "
            f"with the tide for {zone_text(found)}, which is used. {remedy}"
        )
    elif np.isnan(stated):
        monitor.warn(
            f"The readings state no time zone. From the longitude and the hours of work, the tide is computed for a "
            f"clock on {zone_text(offset)}. {remedy}"
        )
    elif offset != stated:
        monitor.warn(
            f"The {who} computed its tide for a clock on {zone_text(stated)}, but local time at longitude "
            f"{15 * solar:.1f} is near {zone_text(offset)}. The sign of its time zone (GMT DIFF on a CG-5, which is "
            f"negative east of Greenwich) seems wrong, so the tide is computed for {zone_text(offset)}. {remedy}"
        )
    elif stated and abs((stated - solar + 12) % 24 - 12) > _ZONE_REACH:
        monitor.warn(
            f"The clock of the {who} is said to be on {zone_text(stated)}, which is far from local time at longitude "
            f"{15 * solar:.1f}. The tide is computed for it all the same. {remedy}"
        )
    return offset if found is None else found


def _offset_of_meter_tide(own: MeterReadings, places: Array) -> float | None:
    """The zone that reproduces the meter's tide at the meter's place: the stated one if that does."""
    some = slice(None, None, len(own) // _MOST_TESTED + 1)
    used = np.column_stack([own.tide_longitude, own.tide_latitude])
    longitude, latitude = np.where(np.isnan(used), places, used)[some].T
    offsets = np.array([own.utc_offset[0], *ZONES])
    tides = tide_correction(own.time[some] - offsets[:, None] * HOUR, longitude, latitude)
    errors = np.sqrt(np.mean((tides - own.meter_tide[some]) ** 2, axis=1))
    best = 0 if errors[0] <= 2 * _SAME_TIDE else int(np.nanargmin(errors))
    return float(offsets[best]) if errors[best] <= 2 * _SAME_TIDE else None


def _hours_from_noon(time: Array, to_solar: float) -> float:
    """How far, on average, the readings lie from the middle of a working day."""
    return float(np.mean(np.abs((time % DAY / HOUR + to_solar - _WORKING_NOON + 12) % 24 - 12)))


def _check_place(own: MeterReadings, places: Array, change: float, who: str, monitor: Monitor) -> None:
    # Older numpy warns of the remainder of a missing longitude.
    with np.errstate(invalid="ignore"):
        east = ((own.tide_longitude - places[:, 0] + 180) % 360 - 180) * np.cos(np.radians(places[:, 1]))
    away = np.fmax.reduce(np.hypot(east, own.tide_latitude - places[:, 1]), initial=0) * _KM_PER_DEGREE
    if own.meter_tide.any() and away > _SAME_PLACE and change > _SAME_TIDE:
        monitor.warn(
            f"The {who} computed its tide for a place up to {away:,.0f} km from the stations. It is computed afresh, "
            f"which changes the readings by {change:.3f} mGal rms. Set the meter's position before the next survey."
        )


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))
