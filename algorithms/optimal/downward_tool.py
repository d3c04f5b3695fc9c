from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool, adaptive_help, denoising_options
from .options import criterion_help, read_settings

if TYPE_CHECKING:
    from ...core.base.grid import Grid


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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.optimal import downward_continuation

        depth = run.optional_number("DEPTH")
        return downward_continuation(grid, depth, read_settings(run), adaptive=run.flag("ADAPTIVE"), **shared)
