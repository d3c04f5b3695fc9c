from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import InputError
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..data.crs_option import grid_crs
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool
from . import known_depths, survey_heights
from .sourcedepth_tool import SourceDepthTool

if TYPE_CHECKING:
    from ...core.depths.spectral.maps import DepthMap


class DepthMapTool(Tool):
    tool_id = "depthmap"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Depth map (cover and Curie depth)")

    def keywords(self) -> str:
        return tr(
            "magnetic,gravity,depth,curie,spectral depth,moving window,fractal,basement,cover,wells,top,base,bottom"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps the depth to the top of the sources, which is the thickness of a cover, with its standard "
                "deviation. It joins the depths from the spectrum in moving windows with those of single contacts, "
                "dykes and pipes, and with any known depths. Pick an unfiltered grid and run: the windows, the "
                "wavelengths and the fractal exponent are chosen from the data."
            ),
            tr(
                "Depths are in metres below the sensor. Give its height above the ground to have them below the "
                "ground too, and a DEM for elevations. Known depths count from the ground, so they need that height."
            ),
            tr(
                "For magnetics it also maps the base of the sources. That is the Curie depth only where heat, and "
                "not a change of rock, ends the magnetisation. It takes a window about 30 times as wide as the base "
                "is deep, and is left blank where the window is too small to see it."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            form.choice("FIELD", tr("Field"), [tr("Recognised (magnetic if unsure)"), tr("Magnetic"), tr("Gravity")]),
            *known_depths.parameters(tr("Known depths at points")),
            *survey_heights.parameters(),
            *form.advanced(
                form.hinted(
                    form.number("WINDOW", tr("Side of each window (m)"), lowest=0),
                    tr("Empty: the smallest that fixes the top well, and a larger one for the base."),
                ),
                form.hinted(
                    form.number("EXPONENT", tr("Fractal exponent of the sources"), lowest=0, highest=6),
                    tr("Empty: fitted. 0 is uncorrelated, and 3 is usual. One that is given is taken as exact."),
                ),
                form.hinted(
                    form.number("SHORTEST", tr("Shortest wavelength to fit (m)"), lowest=0),
                    tr("Empty: from the spectrum. Twice the line spacing keeps out what the gridding made."),
                ),
            ),
            grids.units_parameter(),
            grids.check_option(),
            form.grid_output("OUTPUT", tr("Depth to the top, below the sensor")),
            form.grid_output("BELOW_GROUND", tr("Depth to the top, below the ground"), optional=True, by_default=False),
            form.grid_output("ELEVATION", tr("Elevation of the top"), optional=True, by_default=False),
            form.grid_output("BASE", tr("Depth to the base (Curie depth)"), optional=True),
            form.grid_output("UNCERTAINTY", tr("Standard deviation of the top"), optional=True, by_default=False),
            form.grid_output("BASE_UNCERTAINTY", tr("Standard deviation of the base"), optional=True, by_default=False),
            form.table_output(
                "WINDOWS", tr("Each window's spectral depths"), optional=True, by_default=False, points=True
            ),
            *known_depths.outputs(),
            form.report_output(),
            form.number_output("TOP_DEPTH", tr("Median depth to the top (m)")),
            form.number_output("BASE_DEPTH", tr("Median depth to the base (m), if it is seen")),
            form.number_output("THICKNESS", tr("Median thickness (m), if the base is seen")),
            form.number_output("EXPONENT_USED", tr("Median fractal exponent")),
            form.number_output("WINDOW_USED", tr("Side of the windows for the top (m)")),
            form.number_output("BASE_WINDOW_USED", tr("Side of the windows for the base (m)")),
            form.number_output("SHORTEST_USED", tr("Shortest wavelength fitted (m)")),
        ]

    def check(self, run: Run) -> None:
        if run.wants("BELOW_GROUND") and not survey_heights.gives_clearance(run):
            raise InputError(
                tr("Depths below the ground (BELOW_GROUND) need the sensor's height above it (CLEARANCE).")
            )
        if run.wants("ELEVATION") and not survey_heights.gives_elevation(run):
            raise InputError(tr("Elevations (ELEVATION) need a DEM and CLEARANCE, or the sensor's elevation (HEIGHT)."))

    def execute(self, run: Run) -> None:
        from ...core.jobs.layers import depth_map
        from .depthmap_report import write_report

        grid = grids.read_input(run, copies=FILTER_COPIES + SourceDepthTool.derivatives)
        found = depth_map(
            grid,
            run.optional_number("WINDOW"),
            magnetic=(None, True, False)[run.integer("FIELD")],
            exponent=run.optional_number("EXPONENT"),
            shortest=run.optional_number("SHORTEST"),
            known_depths=known_depths.read(run, grid),
            **survey_heights.read(run),
            **grids.job_options(run),
        )
        if found.bases is None:
            # An empty grid is still written, so that no older file passes for this run's.
            run.leave_unloaded(["BASE", "BASE_UNCERTAINTY"])
        grids.deliver(run, "OUTPUT", found.top)
        grids.deliver(run, "UNCERTAINTY", found.sd_top)
        grids.deliver(run, "BELOW_GROUND", found.below_ground)
        grids.deliver(run, "ELEVATION", found.elevation)
        grids.deliver(run, "BASE", found.base)
        grids.deliver(run, "BASE_UNCERTAINTY", found.sd_base)
        _write_windows(run, found)
        known_depths.deliver(run, found.validation, grid)
        if run.wants("REPORT"):
            write_report(run, grid, found)


def _write_windows(run: Run, found: DepthMap) -> None:
    """A row for each window of the top, and then for each of the base if those are larger."""
    from ..data.columns import stacked

    tables = []
    for windows in dict.fromkeys([found.tops, found.bases or found.tops]):
        x, y = found.top.map_coordinates(windows.rows, windows.columns)
        fitted = [prefix + name for name in ("top", "base", "thickness", "exponent") for prefix in ("", "sd_")]
        tables.append({"x": x, "y": y, "window": windows.side, **{name: getattr(windows, name) for name in fitted}})
    columns = stacked(tables)
    title = tr("Spectral depths")
    points = list(zip(columns["x"], columns["y"]))
    write_table(run, "WINDOWS", columns, title, points=points, crs=grid_crs(found.top), coloured_by="top", unit="m")
