from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .cutoffs import PassTool, given_pass, pass_help

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class CosineTool(PassTool):
    tool_id = "cosine"
    group_id = "filters"

    def displayName(self) -> str:
        return tr("Cosine roll-off filter")

    def keywords(self) -> str:
        return tr("gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft,taper")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps or removes a range of wavelengths with a cosine roll-off. Use it when wavelengths outside the "
                "roll-off must be left exactly as they are, or removed entirely. A narrow roll-off rings more."
            ),
            pass_help(),
        ]

    def shape_options(self) -> list[form.Item]:
        return [
            form.number(
                "WIDTH",
                tr("Half-width (fraction of the cut-off wavenumber)"),
                0.5,
                lowest=0.001,
                highest=1,
            )
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.passes import cosine_filter

        return cosine_filter(grid, **given_pass(run), width=run.number("WIDTH"), **shared)
