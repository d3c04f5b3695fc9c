from __future__ import annotations

from ..data import grids
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .layer_property import given_layer, layer_help, layer_options


class ApparentDensityTool(GridTool):
    tool_id = "apparentdensity"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Apparent density")

    def keywords(self) -> str:
        return tr("gravity,density mapping,layer,contrast,rock property,lithology")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns a gravity anomaly in mGal into the density contrast, in kg/m3, of a layer that would cause it. "
                "Use it to map rock units, on a residual if the regional comes from below the layer."
            ),
            layer_help(),
        ]

    def options(self) -> list[form.Item]:
        return layer_options(tr("Empty: down to the regional sources."), tr("Background density to add (kg/m3)"))

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", tr("Apparent density (kg/m3)"))]

    def execute(self, run: Run) -> None:
        from ...core.jobs.maps import apparent_density

        layer = apparent_density(grids.read_input(run), **given_layer(run), **grids.job_options(run))
        grids.deliver(run, "OUTPUT", layer.grid)
