from __future__ import annotations

from ..data import grids
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr


class DrapeToLevelTool(GridTool):
    tool_id = "drapetolevel"
    group_id = "grids"

    def displayName(self) -> str:
        return tr("Continue a draped grid to a level plane")

    def keywords(self) -> str:
        return tr("gravity,magnetic,continuation,drape,draped,level,flight height,altitude,terrain,topography,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Takes a grid that was flown or walked over hills to one height. The other tools take their grid to "
                "be level, so use this first where the relief is not small beside the depth of the sources."
            ),
            tr(
                "The heights are the sensor's, in metres above a datum such as sea level: the terrain plus the "
                "clearance. Their grid may have other cells, but must be in the same CRS."
            ),
            tr(
                "By default the plane is at the greatest height, which is always safe. A lower one keeps more detail "
                "over the valleys; where it is below the survey, the noise is held back, and it must stay above the "
                "sources. If you have the readings themselves, gridding them to a level is better."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            grids.grid_parameter("HEIGHTS", tr("Grid of flight or station heights (m)")),
            form.number("LEVEL", tr("Level of the plane (m; empty = the highest)")),
            form.number_output("LEVEL_USED", tr("Level used (m)")),
        ]

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", tr("Level grid"))]

    def execute(self, run: Run) -> None:
        from ...core.gridding.drape import GRID_COPIES
        from ...core.jobs.gridding import drape_to_level

        grid, heights = grids.read_input(run, copies=GRID_COPIES), grids.read_input(run, "HEIGHTS", is_sample=True)
        result, _ = drape_to_level(grid, heights, run.optional_number("LEVEL"), **grids.job_options(run))
        grids.deliver(run, "OUTPUT", result)
