from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr
from .denoising import denoising_design
from .options import criterion_help, optimal_options

if TYPE_CHECKING:
    from ...core.edges import Extended


class DenoiseTool(LinearTool):
    tool_id = "denoise"
    group_id = "optimal"
    offers_removed = True
    offers_report = True

    def displayName(self) -> str:
        return tr("Remove noise")

    def keywords(self) -> str:
        return tr("gravity,magnetic,optimal,wiener,smooth,clean,noise,low-pass,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Removes noise from a gravity or magnetic grid with the best linear filter for its own spectrum. Pick "
                "a grid and run: the signal and the noise are fitted to the spectrum, so there is no cut-off to "
                "guess."
            ),
            tr(
                "The filtered grid keeps the input's units and base level. What was removed should look like noise; "
                "if it shows geology, choose a gentler criterion. If you know the noise level, or have a sample of "
                "the interference, give it under the advanced parameters."
            ),
            criterion_help(),
        ]

    def options(self) -> list[form.Item]:
        return optimal_options()

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        return denoising_design(run, extended, tr("denoised"))
