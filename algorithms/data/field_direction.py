"""The main field's direction, for tools that need it: as given, or from the survey's date."""

from __future__ import annotations

import datetime
import re
from contextlib import suppress
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.geomagnetism.igrf import MainField, main_field
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.grid import Grid

# Forms that start with the year, the only ones in which the day and the month cannot be mistaken for each other.
_FULL_DATE = re.compile(r"(\d{4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d\d?)日?(?:[T ]\d\d?:\d\d.*)?|(\d{4})(\d\d)(\d\d)")
_MONTH = re.compile(r"(\d{4})[-/年](\d\d?)月?")
_YEAR = re.compile(r"(\d{4})(?:\.0|年)?")


def field_options() -> list[form.Item]:
    """INCLINATION, DECLINATION and DATE, and the numeric outputs INCLINATION_USED and DECLINATION_USED."""
    return [
        form.hinted(
            form.number("INCLINATION", tr("Field inclination (degrees down)"), lowest=-90, highest=90),
            tr("Empty: from the date."),
        ),
        form.hinted(
            form.number(
                "DECLINATION",
                tr("Field declination (degrees from true north)"),
                lowest=-360,
                highest=360,
            ),
            tr("Empty: from the date."),
        ),
        form.text("DATE", tr("Survey date (YYYY-MM-DD, or a year)")),
        form.number_output("INCLINATION_USED", tr("Field inclination used (degrees)")),
        form.number_output("DECLINATION_USED", tr("Field declination used (degrees)")),
    ]


def require_direction(run: Run) -> None:
    missing = [name for name in ("INCLINATION", "DECLINATION") if not run.given(name)]
    if missing and not run.given("DATE"):
        raise InputError(
            tr(
                "The direction of the Earth's field is needed. Give {0}, or the survey date (DATE) to take it from "
                "IGRF-14."
            ).format(tr(" and ").join(missing))
        )


def field_direction(run: Run, grid: Grid) -> tuple[float, float]:
    """Inclination and declination in degrees. What was left empty comes from IGRF-14 at the grid's centre."""
    require_direction(run)
    given = {name: run.optional_number(name) for name in ("INCLINATION", "DECLINATION")}
    reference = reference_field(run, grid) if None in given.values() else None
    angles = []
    for name, angle in given.items():
        angles.append(getattr(reference, name.lower()) if angle is None else angle)
        run.output_number(f"{name}_USED", angles[-1], tr("from IGRF-14") if angle is None else tr("as given"))
    return angles[0], angles[1]


def reference_field(run: Run, grid: Grid, *, quiet: bool = False) -> MainField | None:
    """IGRF-14 at the grid's centre on the survey date, or None if no date was given."""
    from ...core.io.grids.ground import Units, centre_longitude_latitude

    if not run.text("DATE"):
        return None
    date = survey_date(run.text("DATE"))
    units = Units.AUTOMATIC if run.tool.parameterDefinition("UNITS") is None else Units(run.integer("UNITS"))
    try:
        if grid.georeference is None:
            raise InputError(tr("The grid's place on Earth is unknown."))
        longitude, latitude = centre_longitude_latitude(grid.georeference, grid.shape, units)
    except InputError as error:
        raise InputError(tr("{0} Or give INCLINATION and DECLINATION in place of the date.").format(error)) from error
    field = main_field(longitude, latitude, date)
    if quiet:
        return field
    run.monitor.info(
        tr(
            "IGRF-14 on {0} at longitude {1:.3f}, latitude {2:.3f}: inclination {3:.2f}, declination {4:.2f}, "
            "{5:.0f} nT"
        ).format(date.isoformat(), longitude, latitude, field.inclination, field.declination, field.intensity)
    )
    return field


def survey_date(text: str) -> datetime.date:
    """A date that starts with its year. A year or a month alone stands for its middle."""
    for pattern, middle in ((_FULL_DATE, []), (_MONTH, [15]), (_YEAR, [7, 2])):
        if match := pattern.fullmatch(text.strip()):
            with suppress(ValueError):
                year, month, day = (*(int(part) for part in match.groups() if part), *middle)
                return datetime.date(year, month, day)
    raise InputError(
        tr(
            "The survey date '{0}' is not a date, or could be read in more than one way. Write it as YYYY-MM-DD, "
            "such as 1991-09-03, or give the year alone."
        ).format(text[:40])
    )
