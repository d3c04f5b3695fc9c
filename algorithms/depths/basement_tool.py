from __future__ import annotations

from ...core.base.errors import InputError
from ..data import grids
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import known_depths, survey_heights


class BasementTool(Tool):
    tool_id = "basement"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Depth to basement from gravity")

    def keywords(self) -> str:
        return tr("gravity,basement,basin,sediment thickness,moho,interface,inversion,depth,parker,oldenburg,bott")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds the depth of a density interface, such as the floor of a basin or the Moho, from Bouguer or "
                "residual gravity in mGal. The noise is read from the spectrum and the smoothing follows, so there is "
                "no cut-off to guess. Faults stay sharp where the data call for them. Depths are in metres below the "
                "ground. An inversion that diverges stops with the reason, and writes nothing."
            ),
            tr(
                "Gravity cannot tell a deeper interface from a lower base level, so give some known depths or a mean "
                "depth if you can. With neither, the shallowest basement is taken to be at the ground. Known depths "
                "also correct the contrast and any regional field: the map is brought to them, and the report shows "
                "how well each is predicted when it is left out. Without them, take out any regional field first, "
                "and note that the standard deviation does not include the contrast's error."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            form.hinted(
                form.number("CONTRAST", tr("Density of the fill less the basement's (kg/m3)"), -400.0),
                tr("At the ground. It is negative for sediments, and for crust over mantle."),
            ),
            form.hinted(
                form.number("HALF_DEPTH", tr("Depth at which the contrast halves (m)"), lowest=0),
                tr("Empty: it is the same at all depths."),
            ),
            form.number("MEAN_DEPTH", tr("Mean depth over the grid (m)"), lowest=0),
            *known_depths.parameters(tr("Or known depths at points")),
            survey_heights.dem_parameter(),
            *form.advanced(
                form.number("BASE_LEVEL", tr("Or the gravity where there is no fill (mGal)")),
                form.choice("LAW", tr("The contrast falls"), [tr("Exponentially"), tr("Hyperbolically")]),
                form.number("HEIGHT", tr("Height of the survey above the ground (m)"), 0.0, lowest=0),
            ),
            grids.units_parameter(),
            grids.check_option(),
            form.grid_output("OUTPUT", tr("Depth to basement, below the ground")),
            form.grid_output("UNCERTAINTY", tr("Standard deviation of the depth"), optional=True, by_default=False),
            form.grid_output("MISFIT", tr("Misfit (data less model)"), optional=True, by_default=False),
            form.grid_output("ELEVATION", tr("Elevation of the basement"), optional=True, by_default=False),
            *known_depths.outputs(),
            form.report_output(),
            form.number_output("GREATEST_DEPTH", tr("Greatest depth (m)")),
            form.number_output("MEAN_DEPTH_USED", tr("Mean depth (m)")),
            form.number_output("BASE_LEVEL_USED", tr("Base level at the grid's centre (mGal)")),
            form.number_output("NOISE", tr("Standard deviation of the noise (mGal)")),
            form.number_output("RMS", tr("Rms misfit (mGal)")),
        ]

    def check(self, run: Run) -> None:
        given = [name for name in ("MEAN_DEPTH", "POINTS", "BASE_LEVEL") if run.given(name)]
        if len(given) > 1:
            raise InputError(tr("{0} and {1} each fix the base level. Clear one of them.").format(*given))
        if run.wants("ELEVATION") and not run.given("DEM"):
            raise InputError(tr("The elevation of the basement (ELEVATION) needs that of the ground (DEM)."))

    def execute(self, run: Run) -> None:
        from ...core.jobs.layers import basement_depth
        from .basement_report import write_report

        grid = grids.read_input(run)
        found = basement_depth(
            grid,
            run.number("CONTRAST"),
            mean_depth=run.optional_number("MEAN_DEPTH"),
            known_depths=known_depths.read(run, grid),
            base_level=run.optional_number("BASE_LEVEL"),
            half_depth=run.optional_number("HALF_DEPTH"),
            hyperbolic=run.integer("LAW") == 1,
            height=run.number("HEIGHT"),
            dem=survey_heights.read_dem(run),
            **grids.job_options(run),
        )
        grids.deliver(run, "OUTPUT", found.depth)
        grids.deliver(run, "UNCERTAINTY", found.deviation)
        grids.deliver(run, "MISFIT", found.misfit)
        grids.deliver(run, "ELEVATION", found.elevation)
        known_depths.deliver(run, found.validation, grid)
        if run.wants("REPORT"):
            write_report(run, found)
