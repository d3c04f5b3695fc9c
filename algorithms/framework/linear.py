"""The shape shared by tools that apply one linear filter to a grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable, ClassVar

from ..data import grids
from ..display.report import Report
from ..display.styles import Style
from . import form
from .grid_form import GridTool
from .run import Run
from .text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.edges import Extended
    from ...core.fourier.filters.base import Filter
    from ..display.plots import Map


@dataclass(frozen=True)
class FilterPlan:
    """A filter, the name and style of its result, and what a report should say of it.

    `removes` gives the report's map of what was removed, where that is not the input less the output. In `unit`,
    {0} stands for the input's.
    """

    filter: Filter
    title: str
    style: Style = Style.FIELD
    describe: Callable[[Report], None] | None = None
    summary: str = ""
    removes: Filter | None = None
    unit: str = "{0}"


class LinearTool(GridTool):
    """A subclass gives `options` and `design`; reading, filtering, saving and reporting happen here."""

    takes_any_size = True
    offers_removed: ClassVar[bool] = False
    offers_report: ClassVar[bool] = False
    filter_output: ClassVar[str] = "FILTER"
    # The unit that the filter's physics needs, if any.
    input_unit: ClassVar[str] = ""

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        raise NotImplementedError

    def outputs(self) -> list[form.Item]:
        outputs = [form.grid_output("OUTPUT", tr("Filtered grid"))]
        if self.offers_removed:
            outputs.append(form.grid_output("REMOVED", tr("What was removed"), optional=True, by_default=False))
        if self.offers_report:
            outputs.append(form.report_output())
        return [*outputs, grids.filter_output(self.filter_output)]

    def apply(self, run: Run, extended: Extended, design: FilterPlan) -> list[Grid]:
        """The result and, if the report needs it, what `design.removes` gives."""
        from ...core.fourier.engine import apply_filters

        filters = [design.filter, design.removes] if design.removes and run.wants("REPORT") else [design.filter]
        return apply_filters(extended, filters, monitor=run.monitor.part(run.progress, 0.9))

    def execute(self, run: Run) -> None:
        extended = grids.extend_input(run, grids.in_unit(run, grids.read_input(run), self.input_unit))
        grid = extended.grid
        design = self.design(run, extended)
        result, *others = self.apply(run, extended, design)
        del extended
        given_style = grids.input_style(run)
        style = given_style if design.style is Style.FIELD else design.style
        grids.write_output(run, "OUTPUT", result, style, design.title, design.unit)
        grids.save_filter(run, design.filter, self.filter_output)
        if not (run.wants("REMOVED") or run.wants("REPORT")):
            return
        removed = others[0] if others else grid.minus(result)
        removed_style = Style.DIVERGING if others or design.style is Style.FIELD else given_style
        grids.write_output(run, "REMOVED", removed, removed_style, tr("Removed by {0}").format(design.title))
        unit = run.unit
        maps = [
            (tr("Input"), grid, given_style, unit),
            (tr("Output"), result, style, unit and design.unit.format(unit)),
        ]
        if others or self.offers_removed:
            maps.append((tr("Removed"), removed, removed_style, unit))
        write_report(run, design.summary, maps, design.describe)


def write_report(run: Run, summary: str, maps: Sequence[Map], describe: Callable[[Report], None] | None) -> None:
    if not run.wants("REPORT"):
        return
    from ..display.plots import add_maps

    report = Report(run, grids.input_name(run))
    if summary:
        report.paragraph(summary)
    add_maps(report, [(each[0], grids.for_pictures(each[1]), *each[2:]) for each in maps])
    if describe is not None:
        describe(report)
    report.save()
