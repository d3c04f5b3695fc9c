from __future__ import annotations

from typing import TYPE_CHECKING

from ..bodies.places import grid_crs
from ..data import grids
from ..data.table_output import write_table
from ..display.styles import Style
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool

if TYPE_CHECKING:
    from ...core.depths.spectral.maps import DepthMap


class DepthMapTool(Tool):
    tool_id = "depthmap"
    group_id = "depths"

    def displayName(self) -> str:
        return tr("Spectral depth map and Curie depth")

    def keywords(self) -> str:
        return tr("magnetic,gravity,depth,curie,spectral depth,moving window,fractal,basement,top,base,bottom")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps the depth to the top of the sources and, for magnetics, to their base, from the spectrum in "
                "moving windows. Pick an unfiltered grid and run: the windows, the wavelengths and the fractal "
                "exponent are chosen from the data. Depths are in metres below the survey, so take off the flight "
                "height to get depths below the ground."
            ),
            tr(
                "Each depth is an average over its window. The base is the Curie depth only where heat, and not a "
                "change of rock, ends the magnetisation. It takes a window about 30 times as wide as the base is "
                "deep, and is left blank where the window is too small to see it."
            ),
        ]

    def form(self) -> list[form.Item]:
        return [
            *grids.input_grid(),
            form.choice("FIELD", tr("Field"), [tr("Recognised (magnetic if unsure)"), tr("Magnetic"), tr("Gravity")]),
            form.hinted(
                form.number("WINDOW", tr("Side of each window (m)"), lowest=0),
                tr("Empty: the smallest that fixes the top well, and a larger one for the base."),
            ),
            *form.advanced(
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
            form.grid_output("OUTPUT", tr("Depth to the top")),
            form.grid_output("BASE", tr("Depth to the base (Curie depth)"), optional=True),
            form.grid_output("UNCERTAINTY", tr("Standard deviation of the top"), optional=True, by_default=False),
            form.grid_output("BASE_UNCERTAINTY", tr("Standard deviation of the base"), optional=True, by_default=False),
            form.table_output("WINDOWS", tr("Each window's depths"), optional=True, by_default=False, points=True),
            form.report_output(),
            form.number_output("TOP_DEPTH", tr("Median depth to the top (m)")),
            form.number_output("BASE_DEPTH", tr("Median depth to the base (m), if it is seen")),
            form.number_output("THICKNESS", tr("Median thickness (m), if the base is seen")),
            form.number_output("EXPONENT_USED", tr("Median fractal exponent")),
            form.number_output("WINDOW_USED", tr("Side of the windows for the top (m)")),
            form.number_output("BASE_WINDOW_USED", tr("Side of the windows for the base (m)")),
            form.number_output("SHORTEST_USED", tr("Shortest wavelength fitted (m)")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.jobs.layers import depth_map
        from .depthmap_report import write_report

        grid = grids.read_input(run)
        magnetic = _is_magnetic(run)
        found = depth_map(
            grid,
            run.optional_number("WINDOW"),
            magnetic=magnetic,
            exponent=run.optional_number("EXPONENT"),
            shortest=run.optional_number("SHORTEST"),
            check=run.flag("CHECK"),
            monitor=run.monitor.part(0.1, 0.9),
        )
        _publish(run, found)
        if found.bases is None:
            # An empty grid is still written, so that no older file passes for this run's.
            run.leave_unloaded(["BASE", "BASE_UNCERTAINTY"])
        grids.write_output(run, "OUTPUT", found.top, Style.DEPTH, tr("Depth to top"), "m")
        grids.write_output(run, "UNCERTAINTY", found.sd_top, Style.DEPTH, tr("Depth to top sd"), "m")
        grids.write_output(run, "BASE", found.base, Style.DEPTH, tr("Depth to base"), "m")
        grids.write_output(run, "BASE_UNCERTAINTY", found.sd_base, Style.DEPTH, tr("Depth to base sd"), "m")
        _write_windows(run, found)
        if run.wants("REPORT"):
            write_report(run, grid, found, magnetic=magnetic)


def _is_magnetic(run: Run) -> bool:
    from ...core.base.history import FieldKind

    kind = (run.source.field, FieldKind.MAGNETIC, FieldKind.GRAVITY)[run.integer("FIELD")]
    if kind is FieldKind.UNKNOWN:
        run.monitor.info(tr("Nothing says what the field is. If it is gravity, set FIELD."))
        kind = FieldKind.MAGNETIC
    for doubt in run.source.field_doubts(kind):
        run.monitor.warn(doubt)
    run.chose("FIELD_USED", kind.value)
    return kind is FieldKind.MAGNETIC


def _publish(run: Run, found: DepthMap) -> None:
    from numpy import nanmedian

    run.output_number("WINDOW_USED", found.tops.side)
    run.output_number("SHORTEST_USED", found.shortest)
    run.output_number("EXPONENT_USED", nanmedian(found.tops.exponent))
    run.output_number("TOP_DEPTH", nanmedian(found.tops.top))
    if found.bases is not None:
        run.output_number("BASE_WINDOW_USED", found.bases.side)
        run.output_number("BASE_DEPTH", nanmedian(found.bases.base))
        run.output_number("THICKNESS", nanmedian(found.bases.thickness))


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
    write_table(run, "WINDOWS", columns, title, points=points, crs=grid_crs(found.top), coloured_by="top")
