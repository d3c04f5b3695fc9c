from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.run import Run
from ..framework.text import tr
from .cutoffs import PassTool, given_pass, pass_help

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class GaussianTool(PassTool):
    tool_id = "gaussian"
    group_id = "filters"

    def displayName(self) -> str:
        return tr("Gaussian filter")

    def keywords(self) -> str:
        return tr("gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,smooth")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps or removes a range of wavelengths with a Gaussian filter. Use it where ringing cannot be "
                "accepted: its low-pass never overshoots, at the price of a very gradual cut."
            ),
            pass_help(),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.passes import gaussian_filter

        return gaussian_filter(grid, **given_pass(run), **shared)
