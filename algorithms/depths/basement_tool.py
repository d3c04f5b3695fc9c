from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource, QgsProcessingParameterField

from ...core.base.errors import InputError
from ..data import grids
from ..display.styles import Style
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool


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
                "Gravity cannot tell a deeper interface from a lower base level, so give a mean depth or some known "
                "depths if you can. With neither, the shallowest basement is taken to be at the ground. The whole "
                "anomaly is put down to the interface: take out any regional field first. Depths go inversely as the "
                "contrast, and the standard deviation does not include its error."
            ),
        ]

    def form(self) -> list[form.Item]:
        kinds = [QgsProcessing.SourceType.TypeVector]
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
            form.hinted(
                QgsProcessingParameterFeatureSource("POINTS", tr("Or known depths at points"), kinds, None, True),
                tr("Wells or outcrop. They fix the base level and, if five or more show one, a regional slope."),
            ),
            form.hinted(
                QgsProcessingParameterField(
                    "DEPTH_FIELD", tr("Field with the known depths (m)"), None, "POINTS", optional=True
                ),
                tr("Empty: the field named depth."),
            ),
            *form.advanced(
                form.number("BASE_LEVEL", tr("Or the gravity where there is no fill (mGal)")),
                form.choice("LAW", tr("The contrast falls"), [tr("Exponentially"), tr("Hyperbolically")]),
                form.number("HEIGHT", tr("Height of the survey above the ground (m)"), 0.0, lowest=0),
            ),
            grids.units_parameter(),
            grids.check_option(),
            form.grid_output("OUTPUT", tr("Depth to basement")),
            form.grid_output("UNCERTAINTY", tr("Standard deviation of the depth"), optional=True, by_default=False),
            form.grid_output("MISFIT", tr("Misfit (data less model)"), optional=True, by_default=False),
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

    def execute(self, run: Run) -> None:
        import numpy as np

        from ...core.jobs.layers import basement_depth
        from .basement_points import read_known_depths
        from .basement_report import write_report

        grid = grids.in_unit(run, grids.read_input(run), "mGal")
        found = basement_depth(
            grid,
            run.number("CONTRAST"),
            mean_depth=run.optional_number("MEAN_DEPTH"),
            known_depths=read_known_depths(run, grid) if run.given("POINTS") else None,
            base_level=run.optional_number("BASE_LEVEL"),
            half_depth=run.optional_number("HALF_DEPTH"),
            hyperbolic=run.integer("LAW") == 1,
            height=run.number("HEIGHT"),
            check=run.flag("CHECK"),
            monitor=run.monitor.part(0.1, 0.9),
        )
        run.output_number("NOISE", found.noise, tr("from the spectrum"))
        run.output_number("RMS", found.rms)
        run.output_number("BASE_LEVEL_USED", found.regional.level)
        run.output_number("MEAN_DEPTH_USED", np.nanmean(found.depth.values, dtype=float))
        run.output_number("GREATEST_DEPTH", np.nanmax(found.depth.values))
        grids.write_output(run, "OUTPUT", found.depth, Style.DEPTH, tr("Basement depth"), "m")
        grids.write_output(run, "UNCERTAINTY", found.deviation, Style.DEPTH, tr("Basement depth sd"), "m")
        grids.write_output(run, "MISFIT", found.misfit, Style.DIVERGING, tr("Basement misfit"), "mGal")
        if run.wants("REPORT"):
            write_report(run, grid, found)
