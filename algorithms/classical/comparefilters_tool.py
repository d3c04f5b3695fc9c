from __future__ import annotations

from pathlib import Path

from ..data import grids
from ..data.table_output import write_table
from ..display.report import Report
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from ..optimal.options import field_option


class CompareFiltersTool(GridTool):
    tool_id = "comparefilters"
    group_id = "design"

    def displayName(self) -> str:
        return tr("Compare filters")

    def keywords(self) -> str:
        return tr("rank,classical,optimal,trade-off,noise ratio,distortion,elkins,hanning,strakhov,saved")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Ranks the classical filters, and any that you have saved, against the optimal filter for this grid. "
                "Use it to learn what an older filter does to your data. Smoothers and second derivatives are ranked "
                "apart."
            ),
            tr(
                "The noise ratio is the share of the interference's energy that a filter keeps, and the distortion is "
                "the share of the signal's that it loses. The error combines them, as a percentage of the true "
                "result's rms. All three are expectations under the spectra fitted to the grid."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            grids.saved_filters("FILTERS", tr("Saved filters to include (.json)"), optional=True),
            form.choice("INTERFERENCE", tr("The aim is to remove"), [tr("Noise"), tr("Noise and the residual field")]),
            form.number("SPACING", tr("Ring spacing (m; empty = one cell)"), lowest=0),
            *form.advanced(field_option()),
        ]

    def outputs(self) -> list[form.Item]:
        return [form.table_output("OUTPUT", tr("Ranking")), form.report_output()]

    def execute(self, run: Run) -> None:
        from ...core.fourier.filters.storage import load_filter
        from ...core.jobs.classical import compare_filters
        from .comparison import describe_ranking, job_name

        saved = [(Path(name).name, load_filter(name)) for name in run.files("FILTERS")]
        rankings = compare_filters(
            grids.read_input(run),
            saved,
            against_residual=run.integer("INTERFERENCE") == 1,
            ring_spacing=run.optional_number("SPACING"),
            magnetic=run.integer("FIELD") == 1,
            **grids.job_options(run),
        )
        rows = [
            (
                job_name(ranking),
                rank,
                entry.name,
                100 * entry.error,
                entry.noise_ratio,
                entry.distortion,
                entry.best_distortion,
            )
            for ranking in rankings
            for rank, entry in enumerate(ranking.entries, 1)
        ]
        header = ["job", "rank", "filter", "error_percent", "noise_ratio", "distortion", "optimal_distortion"]
        write_table(run, "OUTPUT", dict(zip(header, zip(*rows))), tr("Filters compared"))
        if run.wants("REPORT"):
            report = Report(run, grids.input_name(run))
            report.paragraph(
                tr("Each filter's error was worked out from this grid's fitted spectrum. The best comes first.")
            )
            for ranking in rankings:
                describe_ranking(report, ranking)
            report.save()
