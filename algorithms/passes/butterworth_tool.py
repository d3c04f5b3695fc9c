from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .cutoffs import PassTool, given_pass, pass_help

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class ButterworthTool(PassTool):
    tool_id = "butterworth"
    group_id = "filters"

    def displayName(self) -> str:
        return tr("Butterworth filter")

    def keywords(self) -> str:
        return tr("gravity,magnetic,low-pass,high-pass,band-pass,band-reject,wavelength,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps or removes a range of wavelengths with a Butterworth filter, whose gain is 1 / (1 + (cut-off / "
                "wavelength) ^ order). Use it to match a processing flow with set cut-offs. A higher order cuts more "
                "sharply and rings more."
            ),
            pass_help(),
        ]

    def shape_options(self) -> list[form.Item]:
        return [form.number("ORDER", tr("Order"), 8, lowest=1, highest=40)]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.passes import butterworth_filter

        return butterworth_filter(grid, **given_pass(run), order=run.number("ORDER"), **shared)
