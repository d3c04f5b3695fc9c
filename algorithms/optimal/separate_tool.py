from __future__ import annotations

from dataclasses import replace

from ..data import grids
from ..data.crs_option import grid_crs
from ..data.polygons import polygon_options, read_polygons
from ..display.report import Report
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .options import criterion_help, optimal_options, read_settings


def adaptive_option(label: str) -> form.Item:
    """On in the form. Scripts and models that do not name it keep the linear filter."""
    item = form.flag("ADAPTIVE", label)
    item.setGuiDefaultValueOverride(True)
    return form.hinted(item, tr("Pins the regional to quiet ground. Off, one linear filter is used everywhere."))


class SeparateTool(GridTool):
    tool_id = "separate"
    group_id = "everyday"
    takes_any_size = True
    adapts_at_any_size = True

    def displayName(self) -> str:
        return tr("Separate regional and residual")

    def keywords(self) -> str:
        return tr("gravity,magnetic,regional,residual,separation,optimal,wiener,matched filter,deep,shallow,fft,halo")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Splits a gravity or magnetic grid into a regional field from deep sources and a residual from "
                "shallow ones. Pick a grid and run: the split is read from the grid itself. The two outputs add up to "
                "the input, and the base level goes to the regional."
            ),
            tr(
                "The adaptive separation pins the regional to quiet ground, as an interpreter would by hand, so that "
                "anomalies stay whole and have no false ring round them. Where anomalies crowd all the ground, the "
                "linear filter is used instead, and the report says so. You can draw polygons over anomalies that must "
                "stay whole, or over ground that you know to be quiet."
            ),
            tr(
                "Separation is ambiguous by nature, so look at the report and the map of uncertainty, and move the "
                "split if the geology calls for it. The saved filter is always the linear one at the split used. After "
                "an adaptive run it does not give the same regional, and bodies are fitted to the residual without it."
            ),
            tr(
                "The criterion, the matched filter and spectra of your own apply to the linear filter alone. Use the "
                "matched filter where shallow bodies lie directly over deep ones."
            ),
            criterion_help(),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.hinted(
                form.number("SPLIT_WAVELENGTH", tr("Split at wavelength (m)"), lowest=0),
                tr("Empty: from the grid."),
            ),
            adaptive_option(tr("Keep anomalies whole (adaptive)")),
            *form.advanced(
                *polygon_options(),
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
            form.grid_output("UNCERTAINTY", tr("Uncertainty of the regional"), optional=True, by_default=False),
            form.report_output(),
            grids.filter_output(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.separation import separate

        grid = grids.read_input(run)
        settings = replace(
            read_settings(run),
            split_wavelength=run.optional_number("SPLIT_WAVELENGTH"),
            split_depth=run.optional_number("SPLIT_DEPTH"),
            residual_is_signal=run.integer("SIGNAL") == 1,
            matched=run.flag("MATCHED"),
        )
        regional, residual, design = separate(
            grid,
            settings,
            adaptive=run.flag("ADAPTIVE"),
            whole=read_polygons(run, "WHOLE", grid_crs(grid)),
            quiet=read_polygons(run, "QUIET", grid_crs(grid)),
            uncertainty=run.wants("UNCERTAINTY"),
            **grids.job_options(run),
        )
        grids.deliver(run, "REGIONAL", regional)
        grids.deliver(run, "RESIDUAL", residual)
        grids.deliver(run, "UNCERTAINTY", design.uncertainty)
        grids.save_filter(run, design.regional_filter)
        if design.is_adaptive and run.wants("FILTER"):
            run.monitor.warn(
                tr(
                    "The saved filter is the linear one at this split, and does not give this adaptive regional. Fit "
                    "bodies to the residual without it."
                )
            )
        if run.wants("REPORT"):
            from .separation_report import describe_separation

            report = Report(run, grids.input_name(run))
            describe_separation(report, design, regional, residual)
            report.save()
