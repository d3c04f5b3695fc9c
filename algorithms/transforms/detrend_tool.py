from __future__ import annotations

from ..data import grids
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool


class DetrendTool(Tool):
    tool_id = "detrend"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Remove a polynomial trend")

    def keywords(self) -> str:
        return tr("gravity,magnetic,trend,regional,plane,polynomial,surface,detrend,base level")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Fits a polynomial surface to the grid by least squares and subtracts it. Use it to take off a base "
                "level, a tilt or a gentle regional. Degree 0 is the mean, and 1 a plane."
            ),
            tr(
                "The output and the trend add up to the input. High degrees begin to fit the anomalies themselves; "
                "'Separate regional and residual' usually does better."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            form.integer("DEGREE", tr("Degree"), 1, highest=8),
            grids.units_parameter(),
            grids.check_option(),
            form.grid_output("OUTPUT", tr("Grid less its trend")),
            form.grid_output("REMOVED", tr("Trend"), optional=True, by_default=False),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.transforms import remove_trend

        result = remove_trend(grids.read_input(run, copies=5), run.integer("DEGREE"), **grids.job_options(run))
        grids.deliver(run, "OUTPUT", result)
        grids.deliver(run, "REMOVED", result.history.design)
