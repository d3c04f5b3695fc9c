from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ..data.table_input import input_table, input_tables, table_crs, table_source
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import forms

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.base.resistivity.arrays import Floats, Spread
    from ...core.io.soundings.filter_table import SeriesFilter
    from ...core.soundings.filters.design import SoundingFilter


class ApplyToTableTool(Tool):
    tool_id = "vesapply"
    group_id = "design"

    def displayName(self) -> str:
        return tr("Apply a filter to a table (resistivity transform)")

    def keywords(self) -> str:
        return tr("ves,resistivity transform,kernel,convolution,shaping,digital linear filter,ghosh,koefoed")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns measured sounding curves into their resistivity transforms, or runs a filter of your own design "
                "on a table. With no filter given, it designs the one that suits each sounding's array."
            ),
            tr(
                "A sounding filter works on a field sheet. An inverse filter gives the transform at the wavenumber "
                "1/spacing; a forward filter takes a column 'transform' and gives apparent resistivity. Curves are "
                "extended beyond their ends, and the column 'beyond' is the share of the filter that fell there: "
                "trust the result less where it is large."
            ),
            tr("A shaping filter works on one column, row by row, and adds the column 'filtered' to the table."),
        ]

    def form(self) -> list[form.Item]:
        return [
            *table_source(tr("Field sheet or table")),
            form.hinted(
                forms.optional_table("FILTER", tr("Filter coefficients")), tr("Empty: to the resistivity transform.")
            ),
            form.column("SERIES", tr("Column to filter (empty = detected)")),
            *form.advanced(forms.joining_choice(), forms.array_choice(tr("From the sheet or the filter"))),
            *forms.sheet_options(),
            form.table_output("OUTPUT", tr("Filtered table")),
            form.report_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.filter_table import SeriesFilter

        using, report = forms.given_filter(run), Report(run)
        if isinstance(using, SeriesFilter):
            _filter_series(run, using, report)
        else:
            _filter_curves(run, using, report)
        if run.wants("REPORT"):
            report.save()


def _filter_curves(run: Run, using: SoundingFilter | None, report: Report) -> None:
    from dataclasses import replace

    from ...core.io.soundings.reading import read_survey
    from ...core.io.soundings.roles import Role
    from ...core.jobs.sounding_filters import apply_sounding_filter
    from ...core.soundings.inversion.segments import Joining
    from ..data.columns import stacked
    from .curve_plots import MOST_PLOTS
    from .tables import spread_columns

    tables, reading = input_tables(run), forms.sheet_reading(run)
    is_inverse = using is None or using.inverse
    column = run.text("SERIES") or ("transform" if not is_inverse and tables[0].find_all("transform") else "")
    if column:
        reading = replace(reading, named={**reading.named, Role.RESISTIVITY: [column]})
    if using is not None:
        reading = replace(reading, spacing_is_for=using.array)
    survey, joining = read_survey(tables, reading, run.monitor), Joining(run.integer("JOIN"))
    curves = apply_sounding_filter(survey.soundings, using, joining=joining, monitor=run.monitor.part(0.1, 0.6))
    names = [("rho_a", tr("apparent resistivity")), ("transform", tr("resistivity transform"))]
    (given, given_label), (filtered, filtered_label) = names if is_inverse else reversed(names)
    parts = []
    for index, curve in enumerate(curves):
        values = {given: curve.given, filtered: curve.filtered, "beyond": curve.beyond}
        parts.append({"sounding": curve.name, **spread_columns(curve.spread), **values})
        if run.wants("REPORT") and index < MOST_PLOTS:
            report.heading(curve.name)
            draw = partial(_draw_curves, curve.spread, (curve.given, given_label), (curve.filtered, filtered_label))
            report.figure(tr("The curve before and after the filter."), draw, width=7.5)
    write_table(run, "OUTPUT", stacked(parts), f"{survey.name} {filtered_label}")


def _draw_curves(spread: Spread, given: tuple[Floats, str], filtered: tuple[Floats, str], figure: Figure) -> None:
    from .curve_plots import DATA, draw_curve, finish_curve_axes

    axes = figure.add_subplot()
    axes.plot(spread.spacings, given[0], "o", markersize=4, color=DATA, label=given[1])
    draw_curve(axes, spread, *filtered)
    finish_curve_axes(axes, spread, tr("Resistivity (ohm m)"))


def _filter_series(run: Run, using: SeriesFilter, report: Report) -> None:
    import numpy as np

    from ...core.io.soundings.series import copied_columns, read_series, series_columns
    from ...core.jobs.sounding_filters import apply_shaping_filter

    table = input_table(run)
    named = table.column(run.text("SERIES")) if run.given("SERIES") else table.find("input", "series")
    found = series_columns(table) if named is None else [named]
    if len(found) != 1:
        raise InputError(tr("{0}: say which column to filter (SERIES). {1}.").format(table.source, table.listing()))
    run.chose("SERIES_USED", table.label(found[0]))
    series = read_series(table, found[0])
    filtered = apply_shaping_filter(series, using.coefficients, using.first_lag, count=len(table), monitor=run.monitor)
    points = None if table.points is None else [None if np.isnan(x) else (x, y) for x, y in table.points.tolist()]
    columns, title = copied_columns(table, "filtered", filtered), tr("{0} filtered").format(table.source)
    write_table(run, "OUTPUT", columns, title, points=points, crs=table_crs(table))

    def draw(figure: Figure) -> None:
        before, after = figure.subplots(2, 1, sharex=True)
        before.plot(series, linewidth=1)
        after.plot(filtered, linewidth=1)
        before.set(ylabel=tr("Input"))
        after.set(ylabel=tr("Filtered"), xlabel=tr("Sample"))

    if run.wants("REPORT"):
        report.figure(tr("The series before and after the filter."), draw)
