"""The parameters that say where a profile comes from."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterBand, QgsProcessingParameterFeatureSource

from ..data import grids
from ..data.crs_option import crs_option
from ..data.table_input import reading_options, table_source
from ..framework import form
from ..framework.text import tr
from ..optimal.options import field_option


def profile_source() -> list[form.Item]:
    lines = [QgsProcessing.SourceType.TypeVectorLine]
    return [
        *table_source(tr("Profile (a table file)")),
        form.hinted(form.column("VALUE", tr("Column of readings (name or number)")), tr("Empty: detected.")),
        form.hinted(form.column("DISTANCE", tr("Column of distances")), tr("Empty: detected, or from the points.")),
        form.column("LINE", tr("Column of line names (empty = detected)")),
        grids.grid_parameter("RASTER", tr("Or a grid"), optional=True),
        QgsProcessingParameterFeatureSource("LINES", tr("Lines along which to read the grid"), lines, None, True),
        field_option(),
    ]


def source_options() -> list[form.Item]:
    units = [tr("From the header, or else metres"), tr("Metres"), tr("Kilometres"), tr("Feet")]
    return [
        *form.advanced(
            form.hinted(
                form.number("SPACING", tr("Sample spacing (m)")),
                tr("Empty: the usual station spacing, or the cell size."),
            ),
            form.choice("DISTANCE_UNIT", tr("Unit of the distance column"), units),
            form.hinted(form.column("X", tr("Column of eastings or longitudes")), tr("Empty: detected.")),
            form.hinted(form.column("Y", tr("Column of northings or latitudes")), tr("Empty: detected.")),
            crs_option(tr("CRS of those columns")),
            QgsProcessingParameterBand("BAND", tr("Band of the grid"), 1, "RASTER", True),
        ),
        *reading_options(),
    ]


def source_help() -> str:
    return tr(
        "Give a table file, a point layer, or a grid with lines drawn across it. A table needs readings and either "
        "distances or coordinates; the log says how its columns were understood. A point layer's distances are true "
        "metres along its points, unless you name a column. Stations may be uneven, repeated or missing, and each "
        "line needs at least 16."
    )
