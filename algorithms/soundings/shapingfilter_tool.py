from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data.table_input import input_table, reading_options, table_source
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import shaping

if TYPE_CHECKING:
    from ...core.io.tables.reading import Table


class ShapingFilterTool(Tool):
    tool_id = "shapingfilter"
    group_id = "design"

    def displayName(self) -> str:
        return tr("Design a shaping filter from two series")

    def keywords(self) -> str:
        return tr("wiener,shaping,levinson,least squares,deconvolution,spiking,convolution,series")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds the filter that best turns one evenly sampled series into another, by least squares. Use it "
                "when you have your own exact pair, such as a known input and its wanted output."
            ),
            tr(
                "The two series are columns of one table. They start on the same row, may differ in length, and are "
                "taken as zero beyond their ends. Swap them for the inverse filter."
            ),
            tr(
                "The output lists a coefficient at each lag, in rows; those at negative lags look ahead. "
                "'Apply a filter to a table' runs it on other data."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *table_source(tr("Table of the two series")),
            form.hinted(
                form.column("SERIES", tr("Column of the input (name or number)")), tr("Empty: 'input', or the first.")
            ),
            form.hinted(
                form.column("WANTED", tr("Column of the wanted output")), tr("Empty: 'wanted', or the second.")
            ),
            form.integer("LENGTH", tr("Number of coefficients (empty = up to 20)"), lowest=1, highest=1000),
            *form.advanced(
                form.integer("LEAD", tr("Coefficients that look ahead (empty = best)")),
                form.number("DAMPING", tr("Prewhitening (% of the input's energy)"), 0, lowest=0, highest=100),
                shaping.solver_choice(),
            ),
            *reading_options(),
            *shaping.design_outputs(),
            form.number_output("LEAD_USED", tr("Coefficients that look ahead")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.series import read_series
        from ...core.jobs.sounding_filters import design_shaping_filter

        table = input_table(run)
        columns = _columns(run, table)
        series, wanted = (read_series(table, column) for column in columns)
        result = design_shaping_filter(
            series,
            wanted,
            run.optional_integer("LENGTH"),
            lead=run.optional_integer("LEAD"),
            damping=run.number("DAMPING") / 100,
            solver=shaping.chosen_solver(run),
            monitor=run.monitor.part(0.1, 0.8),
        )
        lags = result.lags
        subject = tr("{0}: from {1} to {2}").format(table.source, *map(table.label, columns))
        run.monitor.info(subject)
        write_table(run, "OUTPUT", {"lag": lags, "coefficient": result.coefficients}, tr("Shaping filter"))
        shaping.publish_design(run, result, ("lag", tr("Lag")), lags, subject, [])


def _columns(run: Run, table: Table) -> tuple[int, int]:
    from ...core.io.soundings.series import series_columns

    series = table.column(run.text("SERIES")) if run.given("SERIES") else table.find("input", "series")
    wanted = table.column(run.text("WANTED")) if run.given("WANTED") else table.find("wanted", "desired", "output")
    others = [column for column in series_columns(table) if column not in (series, wanted)]
    if len(others) != (series is None) + (wanted is None) and None in (series, wanted):
        raise InputError(
            tr("{0}: say which columns are the input (SERIES) and the wanted output (WANTED). {1}.").format(
                table.source, table.listing()
            )
        )
    return others[0] if series is None else series, others[-1] if wanted is None else wanted
