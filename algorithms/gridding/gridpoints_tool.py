from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs, QgsProcessingParameterExtent

from ...core.geomagnetism.field_direction import survey_date
from ..data import grids
from ..data.table_input import reading_options
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import points_input

if TYPE_CHECKING:
    from ...core.jobs.gridding import Gridded


class GridPointsTool(Tool):
    tool_id = "gridpoints"
    group_id = "everyday"

    def displayName(self) -> str:
        return tr("Grid stations or flight lines")

    def keywords(self) -> str:
        return tr(
            "gravity,magnetic,gridding,interpolate,points,xyz,csv,geosoft,kriging,collocation,minimum curvature,"
            "equivalent sources,levelling,leveling,tie lines,igrf,drape"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Makes a grid from gravity stations or magnetic lines. It takes a table, Geosoft XYZ or a point "
                "layer, in degrees or projected, and chooses the cell, the CRS and the blanking distance."
            ),
            tr(
                "The interpolation follows the survey's own spectrum and its local strike, so a dyke that crosses "
                "the lines obliquely comes out as a ridge. Repeated readings are averaged. Dummies, dropouts and "
                "lone blunders are left out, and the report counts and maps them."
            ),
            tr(
                "Give a level to have the field on that plane, from draped lines or from stations on hills. "
                "Otherwise the grid is of the field as measured."
            ),
            tr(
                "The uncertainty is one standard deviation, in the readings' unit: about 19 new readings in 20 would "
                "fall within twice it. The report tests that on readings that were withheld."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *points_input.parameters(),
            form.number("CELL", tr("Cell size (m; empty = from the spacing)"), lowest=0),
            form.hinted(
                form.number("LEVEL", tr("Level of the grid (m; empty = as measured)")),
                tr("A height above the same datum as the readings' heights. The highest of those is a safe choice."),
            ),
            form.hinted(
                form.text("DATE", tr("Remove the IGRF for this date (YYYY-MM-DD)")),
                tr("For total-field readings in nT. Empty: nothing is removed."),
            ),
            form.hinted(
                form.flag("LEVEL_LINES", tr("Solve for a level error on each line")),
                tr("From the tie lines and the neighbouring lines. Lines that are level already hardly move."),
            ),
            *form.advanced(
                QgsProcessingParameterExtent("EXTENT", tr("Extent (empty = all the readings)"), optional=True),
                form.hinted(
                    form.number("BLANKING", tr("Blanking distance (m; empty = from the spacing)"), lowest=0),
                    tr("Cells farther than this from any reading are left as gaps."),
                ),
                form.hinted(
                    QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the grid (empty = automatic)"), optional=True),
                    tr("Empty: that of the readings if it is true to scale, and otherwise their UTM zone."),
                ),
                form.number("NOISE", tr("Noise in a reading (its own unit; empty = fitted)"), lowest=0),
                form.flag("KEEP_BLUNDERS", tr("Keep readings that disagree with their neighbours")),
            ),
            *reading_options(),
            form.grid_output("OUTPUT", tr("Grid")),
            form.grid_output("UNCERTAINTY", tr("Uncertainty"), optional=True),
            form.table_output("BLUNDERS", tr("Readings that disagree"), optional=True, by_default=False, points=True),
            form.table_output("CORRECTIONS", tr("Corrections to the lines"), optional=True, by_default=False),
            form.report_output(),
            form.number_output("CELL_USED", tr("Cell size used (m)")),
            form.number_output("BLANKING_USED", tr("Blanking distance used (m)")),
            form.number_output("NOISE_USED", tr("Noise in a reading")),
            form.number_output("SPACING", tr("Line or station spacing (m)")),
            form.number_output("VALIDATION_RMS", tr("Rms error on withheld readings")),
        ]

    def check(self, run: Run) -> None:
        if run.given("DATE"):
            survey_date(run.text("DATE"))

    def execute(self, run: Run) -> None:
        from ...core.jobs.gridding import grid_points
        from .report import write_report

        if run.wants("CORRECTIONS") and not run.flag("LEVEL_LINES"):
            run.monitor.warn(tr("There are no corrections to write, as the lines are not levelled (LEVEL_LINES)."))
        extent, extent_crs = points_input.given_extent(run)
        readings = points_input.read_readings(run, run.monitor.part(0, 0.07))
        gridded = grid_points(
            readings,
            cell=run.optional_number("CELL"),
            level=run.optional_number("LEVEL"),
            extent=extent,
            extent_crs=extent_crs,
            blanking=run.optional_number("BLANKING"),
            crs=points_input.target_crs(run),
            noise=run.optional_number("NOISE"),
            date=run.text("DATE") if run.given("DATE") else None,
            level_lines=run.flag("LEVEL_LINES"),
            keep_blunders=run.flag("KEEP_BLUNDERS"),
            monitor=run.monitor.part(0.07, 0.96),
        )
        grids.deliver(run, "OUTPUT", gridded.grid)
        grids.deliver(run, "UNCERTAINTY", gridded.uncertainty)
        _write_tables(run, gridded)
        if run.wants("REPORT"):
            write_report(run, gridded)


def _write_tables(run: Run, gridded: Gridded) -> None:
    from .report import blunder_columns

    columns, crs = blunder_columns(gridded), QgsCoordinateReferenceSystem.fromWkt(gridded.readings.crs)
    points = list(zip(columns["x"], columns["y"]))
    write_table(run, "BLUNDERS", columns, tr("Blunders"), points=points, crs=crs, coloured_by="difference")
    if (levels := gridded.levels) is not None:
        columns = {"line": levels.lines, "correction": levels.corrections, "crossings": levels.crossings}
        write_table(run, "CORRECTIONS", columns, tr("Line corrections"))
