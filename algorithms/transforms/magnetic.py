"""What the reductions to the pole and the equator, and pseudo-gravity, have in common."""

from __future__ import annotations

from typing import Any

from ...core.base.errors import InputError
from ..data.field_direction import field_options, given_direction, require_direction
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr


def directions_help() -> str:
    return tr(
        "Give the main field's inclination and declination, or the survey date to take them from IGRF-14. "
        "Declinations are from true north; the angle to the map's north is allowed for. If remanence matters, give "
        "the direction of the total magnetisation under the advanced parameters."
    )


class MagneticTool(FilterTool):
    def check(self, run: Run) -> None:
        require_direction(run)
        if run.given("MAGNETISATION_INCLINATION") != run.given("MAGNETISATION_DECLINATION"):
            raise InputError(tr("Give both the inclination and the declination of the magnetisation, or neither."))


def direction_options() -> list[form.Item]:
    return [
        *field_options(),
        *form.advanced(
            form.hinted(
                form.number(
                    "MAGNETISATION_INCLINATION",
                    tr("Magnetisation inclination (degrees)"),
                    lowest=-90,
                    highest=90,
                ),
                tr("Empty: induced."),
            ),
            form.hinted(
                form.number(
                    "MAGNETISATION_DECLINATION",
                    tr("Magnetisation declination (degrees)"),
                    lowest=-360,
                    highest=360,
                ),
                tr("Empty: induced."),
            ),
        ),
    ]


def pole_options() -> list[form.Item]:
    label = tr("Limit the gain to that at this inclination (degrees)")
    return [*direction_options(), *form.advanced(form.number("STABLE_INCLINATION", label, 20, lowest=1, highest=90))]


def given_directions(run: Run) -> dict[str, Any]:
    """The keywords by which a job takes the directions of the main field and of the magnetisation."""
    angles = tuple(run.optional_number(f"MAGNETISATION_{name}") for name in ("INCLINATION", "DECLINATION"))
    return {**given_direction(run), "magnetisation_direction": None if None in angles else angles}
