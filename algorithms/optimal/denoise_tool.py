from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..framework import form
from ..framework.linear import FilterPlan
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool, adaptive_help, denoising_design, denoising_options
from .options import criterion_help

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class DenoiseTool(DenoisingTool):
    tool_id = "denoise"
    group_id = "everyday"
    offers_removed = True

    def displayName(self) -> str:
        return tr("Remove noise")

    def keywords(self) -> str:
        return tr("gravity,magnetic,optimal,wiener,smooth,clean,noise,low-pass,fft,adaptive,mosaic")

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
            tr(
                "Gridding has often smoothed random noise away already, so the tool also says whether the grid has "
                "flight-line stripes, spikes or marks of gridding, and which tool removes each."
            ),
            adaptive_help(),
            criterion_help(),
        ]

    def options(self) -> list[form.Item]:
        return denoising_options()

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.cleaning.diagnosis import note_survey_noise

        notes = note_survey_noise(extended, run.monitor.paused()) if run.flag("CHECK") else []
        plan = denoising_design(run, extended, tr("Denoised"))
        return replace(plan, summary=" ".join([plan.summary, *notes]))
