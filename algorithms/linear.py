"""The shape shared by tools that apply one linear filter to a grid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable, ClassVar

from . import form, grids
from .report import Report
from .run import Run
from .styles import Style
from .text import tr
from .tool import Tool

if TYPE_CHECKING:
    from ..core.edges import Extended
    from ..core.filters.base import Filter


@dataclass(frozen=True)
class Design:
    """A filter, the name and style of its result, and what a report should say of it."""

    filter: Filter
    title: str
    style: Style = Style.FIELD
    describe: Callable[[Report], None] | None = None


class LinearTool(Tool):
    """A subclass gives `options` and `design`; reading, filtering, saving and reporting happen here."""

    offers_removed: ClassVar[bool] = False
    offers_report: ClassVar[bool] = False

    def options(self) -> list[form.Item]:
        """The tool's own parameters and numeric outputs."""
        return []

    def design(self, run: Run, extended: Extended) -> Design:
        raise NotImplementedError

    def shortHelpString(self) -> str:
        return f"{super().shortHelpString()}\n\n{grids.conventions()}"

    def form(self) -> list[form.Item]:
        outputs = [form.grid_output("OUTPUT", tr("Filtered grid"))]
        if self.offers_removed:
            outputs.append(form.grid_output("REMOVED", tr("What was removed"), optional=True, by_default=False))
        if self.offers_report:
            outputs.append(form.report_output())
        return [*grids.input_grid(), *self.options(), *grids.edge_options(), *outputs, grids.filter_output()]

    def execute(self, run: Run) -> None:
        from ..core.engine import apply_filters

        grid = grids.read_input(run)
        extended = grids.extend_input(run, grid)
        design = self.design(run, extended)
        (result,) = apply_filters(extended, [design.filter], monitor=run.monitor.part(0.55, 0.9))
        del extended
        grids.write_output(run, "OUTPUT", result, design.style, design.title)
        grids.save_filter(run, design.filter)
        if not (run.wants("REMOVED") or run.wants("REPORT")):
            return
        removed = grid.minus(result)
        removed_style = Style.DIVERGING if design.style is Style.FIELD else Style.FIELD
        grids.write_output(run, "REMOVED", removed, removed_style, tr("removed by {0}").format(design.title))
        if run.wants("REPORT"):
            from .plots import add_maps

            report = Report(run, grids.input_name(run))
            maps = [(tr("Input"), grid, Style.FIELD), (tr("Output"), result, design.style)]
            add_maps(report, [*maps, (tr("Removed"), removed, removed_style)] if self.offers_removed else maps)
            if design.describe is not None:
                design.describe(report)
            report.save()
