from __future__ import annotations

from ..data import grids
from ..data.crs_option import crs_option, given_crs
from ..data.table_input import file_options, reading_options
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
        return tr("geosoft,oasis montaj,grd,surfer,gmt,mapinfo,gxf,ers,netcdf,xyz,ascii,csv,convert,open,read,load")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Converts a delivered grid into one that QGIS can draw. It reads Geosoft, Surfer, MapInfo "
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
        pattern = tr("Grids") + " (*.grd *.GRD *.gxf *.xyz *.XYZ *.csv *.txt *.dat *.ers *.nc *.asc *.tab *.tif)"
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
        from ...core.io.grids.formats.xyz import XyzOptions
        from ...core.jobs.importing import import_grid

        nodata = run.optional_number("NODATA")
        xyz = XyzOptions(run.text("X_FIELD"), run.text("Y_FIELD"), run.text("VALUE_FIELD"), **file_options(run))
        grid = import_grid(
            run.text("INPUT"),
            run.integer("BAND"),
            crs=given_crs(run),
            extra_nodata=() if nodata is None else [(nodata, nodata)],
            xyz=None if xyz == XyzOptions() else xyz,
            monitor=run.monitor,
        )
        grids.deliver(run, "OUTPUT", grid)
