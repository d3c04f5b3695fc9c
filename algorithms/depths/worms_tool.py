from __future__ import annotations

from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.crs_option import grid_crs
from ..data.table_output import write_table
from ..display.point_styles import worm_styler
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr


class WormsTool(GridTool):
    tool_id = "worms"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Worms (multiscale edges)")

    def keywords(self) -> str:
        return tr("gravity,magnetic,edges,multiscale,lineaments,contacts,faults,dip,horizontal gradient,maxspots")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Traces contacts and faults as the crests of the horizontal gradient, at several heights. Low worms "
                "show shallow edges, and those that persist high up show large or deep ones. Over a vertical contact "
                "they stack; over a dipping one they move down the dip as they rise. Reduce magnetic data to the "
                "pole, or to pseudo-gravity, first."
            ),
            tr(
                "Each line has its 'height', 'strength' (the gradient, in the field's unit per metre) and 'strike'. "
                "A worm that turns a corner is several lines, end to end, with one 'worm' number. Crests that noise "
                "could have made are left out."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.hinted(
                form.text("HEIGHTS", tr("Heights (m; empty = chosen)")),
                tr("A list such as 200; 500; 1000, or a range such as 200..5000."),
            ),
            form.number_output("COUNT", tr("Number of lines")),
        ]

    def outputs(self) -> list[form.Item]:
        return [form.table_output("OUTPUT", tr("Worms"), lines=True), form.report_output()]

    def execute(self, run: Run) -> None:
        from ...core.io.soundings.number_lists import parse_spacings
        from ...core.jobs.sources import worms

        heights = parse_spacings(run.text("HEIGHTS"), tr("The heights")).tolist() if run.given("HEIGHTS") else None
        grid = grids.read_input(run, copies=FILTER_COPIES + 8)
        found = worms(grid, heights, **grids.job_options(run))
        lines, styler = [line.tolist() for line in found.lines], worm_styler(found.heights)
        write_table(run, "OUTPUT", found.columns(), tr("Worms"), lines=lines, crs=grid_crs(grid), styler=styler)
        if run.wants("REPORT"):
            from .worms_report import write_report

            write_report(run, grid, found)
