"""The main field's direction, for tools that need it: as given, or from the survey's date."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.geomagnetism import field_direction as main_field
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    pass

_ANGLES = ("INCLINATION", "DECLINATION")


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
    inclination, declination = map(run.optional_number, _ANGLES)
    main_field.require_direction(inclination, declination, run.text("DATE"))


def given_direction(run: Run) -> dict[str, Any]:
    """The keywords by which a job takes the field's direction."""
    inclination, declination = map(run.optional_number, _ANGLES)
    return {"inclination": inclination, "declination": declination, "date": run.text("DATE") or None}


def intensity_options() -> list[form.Item]:
    intensity = form.number("INTENSITY", tr("Field intensity (nT)"), lowest=1, highest=1e7)
    return [
        *form.advanced(form.hinted(intensity, tr("Empty: from the date, or else 50,000."))),
        form.number_output("INTENSITY_USED", tr("Field intensity used (nT)")),
    ]
