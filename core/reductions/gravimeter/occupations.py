"""Groups readings into occupations of a station, and those into sessions of unbroken work."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ..clock import HOUR
from ..columns import RecordColumns, group_medians, robust_deviation, runs
from .readings import MeterReadings

# A judgement: after a pause this long the meter has probably been lifted, and set up again.
_LONGEST_PAUSE = HOUR / 3
# A judgement: a meter that is left recording is averaged over this long at a time, so that its drift shows.
_LONGEST_OCCUPATION = HOUR
# A judgement: longer than a drive from the base, and shorter than a night. A meter drifts otherwise at rest.
SESSION_GAP = 6 * HOUR
# A reading is left out beyond this many deviations from its occupation's median, which chance all but never reaches.
_STRAY_DEVIATIONS = 5.0
# In mGal. A judgement: a spring that is still settling moves by up to this much, so less is no blunder.
LEAST_BLUNDER = 0.02


@dataclass(frozen=True, eq=False)
class Occupations(RecordColumns):
    """Each setting-up of a meter, in order of meter and time. `sd` is that of `gravity`, from its readings alone."""

    station: Array
    meter: Array
    session: Array
    time: Array
    gravity: Array
    sd: Array
    readings: Array


@dataclass(frozen=True, eq=False)
class Averaging:
    """Each reading's occupation, and its share in that occupation's mean: 0 for a stray reading."""

    occupation: Array
    share: Array

    def mean(self, values: Array) -> Array:
        return np.bincount(self.occupation, self.share * values)


def occupy(readings: MeterReadings, gravity: Array, session_gap: float) -> tuple[Occupations, Averaging]:
    """Weighted means of `gravity`, the corrected readings, which are in order of meter and time.

    The variance of a mean of n readings is s^2 / n. Few readings say little of their own scatter s, so the survey's
    typical variance counts as one more degree of freedom in it.
    """
    occupation = _occupation_numbers(readings)
    count, first = occupation[-1] + 1, np.unique(occupation, return_index=True)[1]
    sizes = np.bincount(occupation)
    departure = gravity - group_medians(occupation, gravity, count)[occupation]
    # The median of an odd number of readings is one of them, whose departure of 0 says nothing.
    typical = robust_deviation(departure[departure != 0])
    is_kept = (np.abs(departure) <= max(_STRAY_DEVIATIONS * typical, LEAST_BLUNDER)) | (sizes[occupation] < 3)
    is_kept |= (np.bincount(occupation, is_kept) <= sizes / 2)[occupation]
    has_sd = (np.bincount(occupation, readings.sd > 0) == sizes)[occupation]
    weight = is_kept / np.where(has_sd, readings.sd, 1.0) ** 2
    averaging = Averaging(occupation, weight / np.bincount(occupation, weight)[occupation])
    mean, kept = averaging.mean(gravity), np.bincount(occupation, is_kept)
    variance = (np.bincount(occupation, is_kept * (gravity - mean[occupation]) ** 2) + typical**2) / kept
    time, meter = averaging.mean(readings.time), readings.meter[first]
    session = np.cumsum(np.append(False, (meter[1:] != meter[:-1]) | (np.diff(time) > session_gap)))
    sd = np.sqrt(variance / kept)
    return Occupations(readings.station[first], meter, session, time, mean, sd, kept.astype(int)), averaging


def _occupation_numbers(readings: MeterReadings) -> Array:
    is_start = np.append(True, np.diff(readings.time) > _LONGEST_PAUSE)
    for column in (readings.station, readings.meter, readings.sensor_height):
        is_start[1:] |= column[1:] != column[:-1]
    for stay in runs(is_start):
        is_start[stay][1:] = np.diff((readings.time[stay] - readings.time[stay.start]) // _LONGEST_OCCUPATION) > 0
    return np.cumsum(is_start) - 1
