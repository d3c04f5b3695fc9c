from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.wording import length
from ..framework import form
from ..framework.linear import FilterPlan
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool, adaptive_help, denoising_design, denoising_options
from .options import criterion_help

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class DownwardTool(DenoisingTool):
    tool_id = "downward"

    def displayName(self) -> str:
        return tr("Downward continuation (optimal)")

    def keywords(self) -> str:
        return tr("gravity,magnetic,continuation,sharpen,regularised,stable,wiener,fft,adaptive")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes the field as it would be measured lower down, with the filter that best holds back the "
                "noise. Use it to sharpen anomalies, or to bring an airborne survey nearer the ground."
            ),
            tr(
                "The output is in the input's units. Sources that the spectrum places above the chosen depth count as "
                "interference, since no field can be continued through its sources. The report's map of what was "
                "removed is at the original level."
            ),
            adaptive_help(),
            criterion_help(),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.number("DEPTH", tr("Depth (m; empty = one cell)"), lowest=0),
            *denoising_options(),
            form.number_output("DEPTH_USED", tr("Depth used (m)")),
        ]

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.jobs.optimal import downward_depth

        depth = downward_depth(extended.grid, run.optional_number("DEPTH"))
        run.output_number("DEPTH_USED", depth)
        return denoising_design(run, extended, tr("Down {0}").format(length(depth)), depth=depth)
