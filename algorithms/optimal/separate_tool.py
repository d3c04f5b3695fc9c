from __future__ import annotations

from dataclasses import replace

from ...core.base.wording import length
from ..data import grids
from ..display.report import Report
from ..display.styles import Style
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .options import criterion_help, optimal_options, read_settings

_PREVIEW_PIXELS = 260


class SeparateTool(GridTool):
    tool_id = "separate"
    group_id = "everyday"
    takes_any_size = True

    def displayName(self) -> str:
        return tr("Separate regional and residual")

    def keywords(self) -> str:
        return tr("gravity,magnetic,regional,residual,separation,optimal,wiener,matched filter,deep,shallow,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Splits a gravity or magnetic grid into a regional field from deep sources and a residual from "
                "shallow ones. Pick a grid and run: the split is read from the break in the grid's own spectrum. The "
                "two outputs add up to the input, and the base level goes to the regional."
            ),
            tr(
                "Separation is ambiguous by nature, so look at the report, and move the split by wavelength or by "
                "depth if the geology calls for it. Use the matched filter where shallow bodies lie directly over "
                "deep ones. The saved filter gives the regional."
            ),
            criterion_help(),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.hinted(
                form.number("SPLIT_WAVELENGTH", tr("Split at wavelength (m)"), lowest=0),
                tr("Empty: from the spectrum."),
            ),
            *form.advanced(
                form.number("SPLIT_DEPTH", tr("Or split at source depth (m)"), lowest=0),
                form.choice("SIGNAL", tr("The signal is"), [tr("The regional"), tr("The residual")]),
                form.flag("MATCHED", tr("Matched filter, for bodies stacked over each other")),
            ),
            *optimal_options(),
        ]

    def outputs(self) -> list[form.Item]:
        return [
            form.grid_output("REGIONAL", tr("Regional")),
            form.grid_output("RESIDUAL", tr("Residual"), optional=True),
            form.report_output(),
            grids.filter_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.design.optimal import design_separation, split_grid
        from ...core.fourier.filters.base import Complement
        from ...core.jobs.designing import design_problem, record_design
        from ...core.preview import coarsened
        from .separation_report import describe_separation

        extended, bands, waves, settings = design_problem(
            grids.read_input(run),
            read_settings(run),
            **{**grids.job_options(run), "monitor": run.monitor.part(0.1, 0.55)},
        )
        grid = extended.grid
        settings = replace(
            settings,
            split_wavelength=run.optional_number("SPLIT_WAVELENGTH"),
            split_depth=run.optional_number("SPLIT_DEPTH"),
            residual_is_signal=run.integer("SIGNAL") == 1,
            matched=run.flag("MATCHED"),
        )
        design = design_separation(bands, waves, settings, monitor=run.monitor)
        run.chose("SIGNAL_PART", tr("regional") if design.filter.keeps_level else tr("residual"))
        record_design(design, run.monitor)
        regional, residual = split_grid(extended, design, monitor=run.monitor.part(0.55, 0.9))
        preview = coarsened(extended, _PREVIEW_PIXELS) if run.wants("REPORT") else None
        del extended
        split = length(design.cutoff_wavelength)
        grids.write_output(run, "REGIONAL", regional, Style.FIELD, tr("Regional {0}").format(split))
        grids.write_output(run, "RESIDUAL", residual, Style.DIVERGING, tr("Residual {0}").format(split))
        grids.save_filter(run, design.filter if design.filter.keeps_level else Complement(design.filter))
        if preview is not None:
            report = Report(run, grids.input_name(run))
            pictured = [grids.for_pictures(each) for each in (grid, regional, residual)]
            describe_separation(report, design, (pictured[0], pictured[1], pictured[2]), preview)
            report.save()
