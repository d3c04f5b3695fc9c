from __future__ import annotations

from typing import TYPE_CHECKING

from ..data import grids
from ..data.field_direction import field_direction, field_options, intensity_options, main_intensity, require_direction
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .layer_property import layer_help, layer_options, write_layer

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class ApparentSusceptibilityTool(GridTool):
    tool_id = "apparentsusceptibility"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Apparent susceptibility")

    def keywords(self) -> str:
        return tr("magnetic,susceptibility mapping,layer,contrast,rock property,lithology,tmi")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns a total-field anomaly in nT into the susceptibility contrast, in SI, of a layer that would "
                "cause it by induction. Use it to map rock units. It reduces to the pole by itself, unless "
                "FieldSift has done so already."
            ),
            layer_help(),
        ]

    def options(self) -> list[form.Item]:
        layer = layer_options(tr("Empty: it has no base."), tr("Background susceptibility to add (SI)"))
        return [*field_options(), *layer, *intensity_options()]

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", tr("Apparent susceptibility (SI)"))]

    def execute(self, run: Run) -> None:
        from ...core.fourier.filters.magnetic import Direction, ReduceToPole
        from ...core.maps.apparent import layer_susceptibility

        grid = grids.in_unit(run, grids.read_input(run), "nT")
        to_pole = ReduceToPole(Direction(*_direction(run, grid)))
        extended = grids.extend_input(run, grid)
        to_pole.note_stabilising(run.monitor)
        top, thickness = run.optional_number("TOP"), run.optional_number("THICKNESS")
        intensity, monitor = main_intensity(run, extended.grid), run.monitor.part(0.45, 0.9)
        layer = layer_susceptibility(extended, to_pole, intensity, top, thickness, monitor)
        write_layer(run, layer, tr("Susceptibility"), "SI")


def _direction(run: Run, grid: Grid) -> tuple[float, float]:
    if not run.source.is_at_pole:
        require_direction(run)
        return field_direction(run, grid)
    tell = run.monitor.info if run.optional_number("INCLINATION") in (None, 90) else run.monitor.warn
    tell(tr("The grid is already reduced to the pole, so the field is taken as vertical."))
    run.output_number("INCLINATION_USED", 90.0)
    run.output_number("DECLINATION_USED", 0.0)
    return 90.0, 0.0
