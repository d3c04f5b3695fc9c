from __future__ import annotations

from ..data import grids
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool


class FillGapsTool(Tool):
    tool_id = "fillgaps"
    group_id = "grids"

    def displayName(self) -> str:
        return tr("Fill gaps")

    def keywords(self) -> str:
        return tr("gravity,magnetic,nodata,holes,dummies,kriging,interpolate,extrapolate,predict")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Fills every nodata cell with the best linear prediction under the grid's own spectrum. The filters "
                "do this by themselves, so use it only to see the prediction or to prepare a grid for other software."
            ),
            tr(
                "Measured cells are not changed. Far from any data the prediction fades to the survey's general "
                "level, and is no substitute for a measurement."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            grids.units_parameter(),
            grids.check_option(),
            form.grid_output("OUTPUT", tr("Filled grid")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.transforms import fill_gaps

        grids.deliver(run, "OUTPUT", fill_gaps(grids.read_input(run), **grids.job_options(run)))
