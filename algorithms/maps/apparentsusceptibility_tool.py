from __future__ import annotations

from ..data import grids
from ..data.field_direction import field_direction, field_options, intensity_options, main_intensity, require_direction
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .layer_property import layer_help, layer_options, write_layer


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
                "cause it by induction. Use it to map rock units. It reduces to the pole by itself, so give it the "
                "original grid."
            ),
            layer_help(),
        ]

    def options(self) -> list[form.Item]:
        layer = layer_options(tr("Empty: it has no base."), tr("Background susceptibility to add (SI)"))
        return [*field_options(), *layer, *intensity_options()]

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", tr("Apparent susceptibility (SI)"))]

    def check(self, run: Run) -> None:
        require_direction(run)

    def execute(self, run: Run) -> None:
        from ...core.filters.magnetic import Direction, ReduceToPole
        from ...core.maps.apparent import layer_susceptibility

        extended = grids.extend_input(run, grids.in_unit(run, grids.read_input(run), "nT"))
        to_pole = ReduceToPole(Direction(*field_direction(run, extended.grid)))
        to_pole.note_stabilising(run.monitor)
        top, thickness = run.optional_number("TOP"), run.optional_number("THICKNESS")
        intensity, monitor = main_intensity(run, extended.grid), run.monitor.part(0.45, 0.9)
        layer = layer_susceptibility(extended, to_pole, intensity, top, thickness, monitor)
        write_layer(run, layer, tr("Susceptibility"), "SI")
