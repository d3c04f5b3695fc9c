"""The shape shared by tools whose job filters one grid into another."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ..data import grids
from ..data.weights_output import write_weights
from ..display.report import Report
from . import form
from .grid_form import GridTool
from .run import Run
from .text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class FilterTool(GridTool):
    """A subclass gives `options` and `call_job`; reading, writing and the report's maps happen here."""

    takes_any_size = True
    offers_removed: ClassVar[bool] = False
    offers_report: ClassVar[bool] = False
    filter_output: ClassVar[str] = "FILTER"

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        """Call the tool's job with the form's values. `shared` holds its `edges`, `check` and `monitor`."""
        raise NotImplementedError

    def summary(self, run: Run, result: Grid) -> str:
        """The report's first paragraph."""
        return ""

    def describe(self, run: Run, report: Report, grid: Grid, result: Grid) -> None:
        """Add to the report, below its maps, what `result.history.design` shows."""

    def removed(self, run: Run, grid: Grid, result: Grid) -> Grid | None:
        """What the filter took out, where that has a meaning."""
        from ...core.jobs.linear import removed_part

        return removed_part(grid, result) if self.offers_removed else None

    def outputs(self) -> list[form.Item]:
        outputs = [form.grid_output("OUTPUT", tr("Filtered grid"))]
        if self.offers_removed:
            outputs.append(form.grid_output("REMOVED", tr("What was removed"), optional=True, by_default=False))
        if self.offers_report:
            outputs.append(form.report_output())
        return [*outputs, grids.filter_output(self.filter_output)]

    def execute(self, run: Run) -> None:
        grid = grids.read_input(run)
        result = self.call_job(run, grid, **grids.job_options(run))
        if run.wants("WEIGHTS"):
            write_weights(run, result)
        grids.deliver(run, "OUTPUT", result)
        grids.save_filter(run, result.history.filter, self.filter_output)
        if run.wants("REMOVED") or run.wants("REPORT"):
            removed = self.removed(run, grid, result)
            grids.deliver(run, "REMOVED", removed)
            if run.wants("REPORT"):
                self._write_report(run, grid, result, removed)

    def _write_report(self, run: Run, grid: Grid, result: Grid, removed: Grid | None) -> None:
        report = Report(run, grids.input_name(run))
        if summary := self.summary(run, result):
            report.paragraph(summary)
        grids.add_grids(report, {tr("Input"): grid, tr("Output"): result, tr("Removed"): removed})
        self.describe(run, report, grid, result)
        report.save()
