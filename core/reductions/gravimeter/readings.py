"""What a gravimeter records, and what is known of its stations beforehand."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ..columns import UNKNOWN, UNNAMED, ZERO, RecordColumns


@dataclass(frozen=True, eq=False)
class MeterReadings(RecordColumns):
    """A relative gravimeter's readings. Each field has a value for each reading, or one for all. NaN is unknown.

    `time` is in seconds since 1970 by the meter's clock, which is said to be `utc_offset` hours ahead of UTC.
    `gravity` is in mGal, and includes `meter_tide`, the tide correction that the meter computed for `tide_longitude`
    and `tide_latitude`. `sd` is the meter's own figure for a reading's scatter. `sensor_height` is in metres above the
    station's mark. `longitude` and `latitude` are the station's own, where the meter recorded them. `positions`
    are those that a field book gives.
    """

    station: Array
    time: Array
    gravity: Array
    line: Array = UNNAMED
    meter: Array = UNNAMED
    sd: Array = UNKNOWN
    sensor_height: Array = ZERO
    utc_offset: Array = UNKNOWN
    meter_tide: Array = ZERO
    tide_longitude: Array = UNKNOWN
    tide_latitude: Array = UNKNOWN
    longitude: Array = UNKNOWN
    latitude: Array = UNKNOWN
    positions: StationPositions | None = None


@dataclass(frozen=True, eq=False)
class StationPositions(RecordColumns):
    """Where stations are: degrees on WGS 84, or metres on a local grid if `is_local`.

    `height` is in metres, above the ellipsoid if `is_ellipsoidal` and otherwise above sea level. `gradient` is a
    station's own fall of gravity with height in mGal/m, where it was measured.
    """

    station: Array
    x: Array
    y: Array
    height: Array = UNKNOWN
    line: Array = UNNAMED
    gradient: Array = UNKNOWN
    is_ellipsoidal: bool = False
    is_local: bool = False

    @property
    def crs(self) -> str:
        return "" if self.is_local else "EPSG:4326"


@dataclass(frozen=True, eq=False)
class KnownStations(RecordColumns):
    """Stations whose gravity is known, in mGal. One whose `sd` is 0 is held at its value."""

    station: Array
    gravity: Array
    sd: Array = ZERO


def plain_name(name: object) -> str:
    """A station's or a line's name, with a number written plainly: 5000.0000 and 05000 are both 5000."""
    text = unicodedata.normalize("NFKC", str(name)).strip()
    number = re.fullmatch(r"(-?)0*(\d+)(?:\.0*|(\.\d*?[1-9])0{2,})?", text)
    return "".join(filter(None, number.groups())) if number else text


def name_keys(names: Array) -> Array:
    """What names are matched by."""
    return np.array([plain_name(name).casefold() for name in names], str)


def counter_to_mgal(counter: Array, steps: Array, values: Array, factors: Array) -> Array:
    """A LaCoste & Romberg meter's counter readings in mGal, by the maker's table.

    g = value[k] + (counter - step[k]) factor[k], for the last row k whose step is not above the counter
    """
    beyond = (counter < steps[0]) | (counter > 2 * steps[-1] - steps[-2])
    if beyond.any():
        raise InputError(
            f"The reading {counter[beyond][0]:g} is outside the counter table, which runs from {steps[0]:g} to "
            f"{steps[-1]:g}. Check the reading, and that the table (COUNTER_TABLE) is this meter's."
        )
    row = np.searchsorted(steps, counter, side="right") - 1
    return values[row] + (counter - steps[row]) * factors[row]
