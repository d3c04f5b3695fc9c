"""What the reductions to the pole and the equator, and pseudo-gravity, have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data.field_direction import field_direction, field_options, require_direction
from ..framework import form
from ..framework.linear import LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.filters.magnetic import Direction, ReduceToPole


def directions_help() -> str:
    return tr(
        "Give the main field's inclination and declination, or the survey date to take them from IGRF-14. "
        "Declinations are from true north; the angle to the map's north is allowed for. If remanence matters, give "
        "the direction of the total magnetisation under the advanced parameters."
    )


class MagneticTool(LinearTool):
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


def read_directions(run: Run, grid: Grid) -> tuple[Direction, Direction | None]:
    """The main field's direction, and the magnetisation's if it differs."""
    from ...core.fourier.filters.magnetic import Direction

    field = Direction(*field_direction(run, grid))
    run.chose("TRUE_NORTH", round(grid.lattice.true_north, 4) + 0.0, tr("its azimuth on the map, in degrees"))
    inclination, declination = (run.optional_number(f"MAGNETISATION_{name}") for name in ("INCLINATION", "DECLINATION"))
    return field, None if inclination is None or declination is None else Direction(inclination, declination)


def read_reduction_to_pole(run: Run, grid: Grid) -> ReduceToPole:
    from ...core.fourier.filters.magnetic import ReduceToPole

    reduction = ReduceToPole(*read_directions(run, grid), run.number("STABLE_INCLINATION"))
    reduction.note_stabilising(run.monitor)
    return reduction
