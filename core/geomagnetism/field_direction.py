"""The main field over a survey: as given, or from its date and place."""

from __future__ import annotations

import datetime
import re
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.monitor import SILENT, Monitor
from .igrf import MainField, main_field

if TYPE_CHECKING:
    from ..base.grid import Grid

# In nT: a round figure for middle latitudes, where the Earth's field runs from about 22,000 to 67,000.
_USUAL_INTENSITY = 50_000.0
# Forms that start with the year, the only ones in which the day and the month cannot be mistaken for each other.
_FULL_DATE = re.compile(r"(\d{4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d\d?)日?(?:[T ]\d\d?:\d\d.*)?|(\d{4})(\d\d)(\d\d)")
_MONTH = re.compile(r"(\d{4})[-/年](\d\d?)月?")
_YEAR = re.compile(r"(\d{4})(?:\.0|年)?")


def survey_date(given: str | int | datetime.date) -> datetime.date:
    """A date that starts with its year. A year or a month alone stands for its middle."""
    text = str(given).strip()
    for pattern, middle in ((_FULL_DATE, []), (_MONTH, [15]), (_YEAR, [7, 2])):
        if match := pattern.fullmatch(text):
            with suppress(ValueError):
                year, month, day = (*(int(part) for part in match.groups() if part), *middle)
                return datetime.date(year, month, day)
    raise InputError(
        f"The survey date '{text[:40]}' is not a date, or could be read in more than one way. Write it as YYYY-MM-DD, "
        "such as 1991-09-03, or give the year alone."
    )


def require_direction(inclination: float | None, declination: float | None, date: object) -> None:
    missing = [name for name, angle in (("INCLINATION", inclination), ("DECLINATION", declination)) if angle is None]
    if missing and not date:
        raise InputError(
            f"The direction of the Earth's field is needed. Give {' and '.join(missing)}, or the survey date (DATE) to "
            "take it from IGRF-14."
        )


def reference_field(grid: Grid, date: str | int | datetime.date, *, monitor: Monitor = SILENT) -> MainField:
    """IGRF-14 at the grid's centre."""
    day = survey_date(date)
    longitude, latitude = place_on_earth(grid, (grid.shape[0] - 1) / 2, (grid.shape[1] - 1) / 2)
    field = main_field(longitude, latitude, day)
    monitor.info(
        f"IGRF-14 on {day.isoformat()} at longitude {longitude:.3f}, latitude {latitude:.3f}: inclination "
        f"{field.inclination:.2f}, declination {field.declination:.2f}, {field.intensity:.0f} nT"
    )
    return field


def place_on_earth(grid: Grid, row: float, column: float) -> tuple[float, float]:
    """The longitude and latitude of a place counted in cells."""
    try:
        if grid.georeference is None:
            raise InputError("The grid's place on Earth is unknown.")
        from ..base.geometry.ground import Units, centre_longitude_latitude

        (_, a, c, _, b, d), (rows, columns) = grid.transform, grid.shape
        left, top = grid.map_coordinates(row - rows / 2, column - columns / 2)
        centred = replace(grid.georeference, transform=(float(left), a, c, float(top), b, d))
        return centre_longitude_latitude(centred, grid.shape, Units(centred.units))
    except InputError as error:
        raise InputError(f"{error} Or give INCLINATION and DECLINATION in place of the date.") from error


def field_direction(
    grid: Grid,
    inclination: float | None,
    declination: float | None,
    date: str | int | datetime.date | None,
    *,
    monitor: Monitor = SILENT,
) -> tuple[float, float]:
    """Inclination and declination in degrees, reported as chosen. What is None comes from IGRF-14."""
    require_direction(inclination, declination, date)
    sources = ["from IGRF-14" if angle is None else "as given" for angle in (inclination, declination)]
    if inclination is None or declination is None:
        reference = reference_field(grid, date or "", monitor=monitor)
        inclination = reference.inclination if inclination is None else inclination
        declination = reference.declination if declination is None else declination
    monitor.chose("INCLINATION_USED", float(inclination), sources[0])
    monitor.chose("DECLINATION_USED", float(declination), sources[1])
    return inclination, declination


def field_intensity(
    grid: Grid, given: float | None, date: str | int | datetime.date | None, *, monitor: Monitor = SILENT
) -> float:
    """In nT, reported as chosen: as given, or from IGRF-14, or else a usual one."""
    if given is not None:
        intensity, source = float(given), "as given"
    elif date:
        intensity, source = reference_field(grid, date).intensity, "from IGRF-14"
    else:
        intensity, source = _USUAL_INTENSITY, "assumed"
    monitor.chose("INTENSITY_USED", intensity, source)
    return intensity
