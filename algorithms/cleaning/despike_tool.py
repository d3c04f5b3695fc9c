from __future__ import annotations

from ..data import grids
from ..data.crs_option import grid_crs
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool


class DespikeTool(Tool):
    tool_id = "despike"
    group_id = "filters"

    def displayName(self) -> str:
        return tr("Remove spikes")

    def keywords(self) -> str:
        return tr("gravity,magnetic,despike,spikes,outliers,cultural noise,culture,blunders,clean,noise")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Replaces spikes and cultural noise by a prediction from the cells round them, and changes no other "
                "cell. Run it before any filter, which would only spread a spike out."
            ),
            tr(
                "A spike is a few cells that stand far out from the roughness of their own surroundings, and are too "
                "sharp for a source more than about one and a half cells down. Dykes, contacts and the peaks of buried "
                "bodies are left alone. Check the points against a map of buildings, wells and power lines."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            form.hinted(
                form.number("THRESHOLD", tr("Threshold (standard errors)"), 6.0, lowest=3, highest=1e6),
                tr("A lower one finds more spikes. Below 5, random noise starts to pass for them."),
            ),
            *form.advanced(form.integer("WIDTH", tr("Widest spike (cells)"), 3, lowest=1, highest=7)),
            grids.units_parameter(),
            grids.check_option(),
            form.grid_output("OUTPUT", tr("Grid without spikes")),
            form.table_output("SPIKES", tr("Spikes"), optional=True, points=True),
            form.grid_output("REMOVED", tr("What was removed"), optional=True, by_default=False),
            form.report_output(),
            form.number_output("SPIKE_COUNT", tr("Number of spikes")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.cleaning import despike
        from ...core.jobs.linear import removed_part
        from .spike_report import write_spike_report

        grid = grids.read_input(run, copies=4)
        result, spikes = despike(grid, run.number("THRESHOLD"), width=run.integer("WIDTH"), **grids.job_options(run))
        grids.deliver(run, "OUTPUT", result)
        if run.wants("REMOVED"):
            grids.deliver(run, "REMOVED", removed_part(grid, result, "Spikes removed"))
        columns = {name: getattr(spikes, name) for name in ("x", "y", "value", "predicted", "height", "cells", "score")}
        points = list(zip(spikes.x, spikes.y))
        write_table(run, "SPIKES", columns, tr("Spikes"), points=points, crs=grid_crs(grid), coloured_by="height")
        write_spike_report(run, grid, result, spikes)
