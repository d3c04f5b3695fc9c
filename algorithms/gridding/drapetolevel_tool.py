from __future__ import annotations

from ..data import grids
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr
from .heights_input import read_heights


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
        from ...core.fourier.edges import Edges
        from ...core.gridding.drape import GRID_COPIES
        from ...core.jobs.gridding import drape_to_level

        grid, level = drape_to_level(
            grids.read_input(run, copies=GRID_COPIES),
            read_heights(run, "HEIGHTS"),
            run.optional_number("LEVEL"),
            edges=Edges(run.integer("EDGES")),
            check=run.flag("CHECK"),
            monitor=run.monitor.part(0.1, 0.95),
        )
        run.output_number("LEVEL_USED", level, tr("as given") if run.given("LEVEL") else tr("the greatest height"))
        grids.write_output(run, "OUTPUT", grid, grids.input_style(run), tr("Level at {0:g} m").format(level))
