"""What the tools that apply the optimal filter against noise share, with or without an operator."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data import grids
from ..display.report import Report
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr
from .options import optimal_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class DenoisingTool(FilterTool):
    group_id = "transforms"
    offers_report = True

    def check(self, run: Run) -> None:
        super().check(run)
        if run.flag("ADAPTIVE") and run.wants("FILTER"):
            raise InputError(
                tr(
                    "A filter that adapts to each place is not linear and fits this grid alone, so it cannot be saved. "
                    "Leave FILTER empty, or turn ADAPTIVE off."
                )
            )

    def removed(self, run: Run, grid: Grid, result: Grid) -> Grid:
        from ...core.jobs.optimal import removed_noise

        return removed_noise(grid, result, **grids.job_options(run))

    def summary(self, run: Run, result: Grid) -> str:
        from . import adaptive_report, report

        design = result.history.design
        done = adaptive_report.summary(design, run.unit) if run.flag("ADAPTIVE") else report.summary(design)
        return f"{done} {result.history.recorded('DIAGNOSIS')}".strip()

    def describe(self, run: Run, report: Report, grid: Grid, result: Grid) -> None:
        from .adaptive_report import describe as describe_adaptive
        from .report import describe

        (describe_adaptive if run.flag("ADAPTIVE") else describe)(report, result.history.design)


def adaptive_help() -> str:
    return tr(
        "One filter for a whole grid blurs its busy parts and leaves noise in its quiet ones. 'Adapt to each place' "
        "follows the strength and the strike of the geology, and the noise of each survey in a mosaic. It takes a few "
        "times as long, and the report maps the cut-off. The result is then not linear, so no filter can be saved."
    )


def denoising_options() -> list[form.Item]:
    return [*optimal_options(), form.flag("ADAPTIVE", tr("Adapt to each place and direction"))]
