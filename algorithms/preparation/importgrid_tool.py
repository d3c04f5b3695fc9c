from __future__ import annotations

from pathlib import Path

from ..data import grids
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import file_options, reading_options
from ..display.styles import Style
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from ..framework.tool import Tool


class ImportGridTool(Tool):
    tool_id = "importgrid"
    group_id = "grids"

    def displayName(self) -> str:
        return tr("Import grid (Geosoft, Surfer, GMT, XYZ)")

    def keywords(self) -> str:
        return tr("geosoft,oasis montaj,grd,surfer,gmt,gxf,ers,netcdf,xyz,ascii,csv,convert,open,read,load")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Converts a delivered grid into one that QGIS can draw. It reads Geosoft, Surfer "
                "and GMT .grd files, which it tells apart by their content, GXF, XYZ text, and any raster that QGIS "
                "opens."
            ),
            tr(
                "XYZ text must list the nodes of a regular grid, in any order and with any of them missing; x is "
                "the easting or longitude. Scattered stations and flight lines go to 'Grid stations or flight lines'."
            ),
            tr(
                "The output has the same cells and values: nothing is resampled, and a rotated grid stays rotated. "
                "Its CRS comes from the file, or from the .xml or .prj file beside it, unless you give one."
            ),
        ]

    def form(self) -> list[form.Item]:
        pattern = tr("Grids") + " (*.grd *.GRD *.gxf *.xyz *.XYZ *.csv *.txt *.dat *.ers *.nc *.asc *.tif)"
        return [
            form.file("INPUT", tr("Grid file"), pattern),
            crs_option(tr("CRS of its coordinates (empty = from the file)")),
            *form.advanced(
                form.number("NODATA", tr("Another value that marks gaps")),
                form.integer("BAND", tr("Band"), 1, lowest=1),
                form.hinted(
                    form.column("X_FIELD", tr("XYZ: column of eastings (name or number)")), tr("Empty: automatic.")
                ),
                form.hinted(
                    form.column("Y_FIELD", tr("XYZ: column of northings (name or number)")), tr("Empty: automatic.")
                ),
                form.hinted(
                    form.column("VALUE_FIELD", tr("XYZ: column of values (name or number)")), tr("Empty: automatic.")
                ),
            ),
            *reading_options(),
            form.grid_output("OUTPUT", tr("Imported grid")),
        ]

    def execute(self, run: Run) -> None:
        import numpy as np

        from ...core.base.geometry.ground import Units, ground_lattice
        from ...core.base.grid import Grid
        from ...core.io.grids.crs_sources import is_on_earth
        from ...core.io.grids.formats.request import GapRules, GridRequest
        from ...core.io.grids.formats.xyz import XyzOptions
        from ...core.io.grids.opening import read_stored
        from ...core.io.grids.placing import stated_place

        path, nodata = Path(run.text("INPUT")), run.optional_number("NODATA")
        xyz = XyzOptions(
            x=run.text("X_FIELD"),
            y=run.text("Y_FIELD"),
            value=run.text("VALUE_FIELD"),
            **file_options(run),
        )
        gaps = GapRules([] if nodata is None else [(nodata, nodata)])
        request = GridRequest(run.integer("BAND"), gaps, xyz=xyz)
        stored = read_stored(run.text("INPUT"), request, run.monitor.part(0, 0.9))
        place = stated_place(stored, given_crs(run), run.monitor)
        # Nothing is measured on the ground here, so there is no need to guess the units.
        grid = Grid(
            stored.values, ground_lattice(place, (len(stored.values), stored.values.shape[1]), Units.METRES), place
        )
        grid = grid.labelled(stored.label, path.stem)
        run.source, run.unit = grid.history, grid.unit
        (rows, columns), (height, width) = grid.shape, grid.lattice.spacing
        run.monitor.info(
            tr("{0} by {1} cells of {2:.6g} by {3:.6g} map units; {4:.1%} gaps; values from {5:.7g} to {6:.7g}").format(
                columns,
                rows,
                width,
                height,
                np.isnan(grid.values).mean(),
                np.nanmin(grid.values),
                np.nanmax(grid.values),
            )
        )
        if not is_on_earth(place.crs):
            run.monitor.warn(tr("No CRS was found for {0}. If you know it, run again and give it.").format(path.name))
        grids.write_output(run, "OUTPUT", grid, Style.FIELD, "")
