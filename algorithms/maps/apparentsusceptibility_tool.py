from __future__ import annotations

from ..data import grids
from ..data.field_direction import (
    field_options,
    given_direction,
    intensity_options,
)
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .layer_property import given_layer, layer_help, layer_options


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
        from ...core.jobs.magnetic import apparent_susceptibility

        layer = apparent_susceptibility(
            grids.read_input(run),
            **given_direction(run),
            intensity=run.optional_number("INTENSITY"),
            **given_layer(run),
            **grids.job_options(run),
        )
        grids.deliver(run, "OUTPUT", layer.grid)
