from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool, adaptive_help, denoising_options
from .options import criterion_help, read_settings

if TYPE_CHECKING:
    from ...core.base.grid import Grid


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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.optimal import denoise

        return denoise(grid, read_settings(run), adaptive=run.flag("ADAPTIVE"), **shared)[0]
