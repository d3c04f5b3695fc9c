"""The parameters that the two body tools share, and the keywords by which their jobs take them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ...core.base.errors import InputError
from ..data import grids
from ..data.field_direction import field_options, given_direction, intensity_options
from ..data.table_input import file_options, layer_table, table_file
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.io.tables.reading import Table

_LAYER_FILES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".sqlite", ".tab")


def bodies_source(name: str, label: str) -> list[form.Item]:
    """A file, called `name`, and as the other choice a layer (LAYER)."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    layer = QgsProcessingParameterFeatureSource(
        "LAYER", tr("Or a point layer or table in the project"), kinds, None, True
    )
    return [table_file(name, label, optional=True), layer]


def bodies_table(run: Run, name: str) -> Table | None:
    from ...core.io.tables.reading import read_table

    monitor = run.monitor.paused()
    if run.given(name) and run.given("LAYER"):
        raise InputError(tr("Both a file ({0}) and a layer (LAYER) are given. Clear one of them.").format(name))
    if not run.given(name):
        return layer_table(run, "LAYER", monitor) if run.given("LAYER") else None
    if Path(run.text(name)).suffix.lower() in _LAYER_FILES:
        return layer_table(run, name, monitor)
    return read_table(run.text(name), monitor=monitor, **file_options(run))


def filter_options(label: str) -> list[form.Item]:
    """FILTER and COMPLEMENT."""
    return [
        form.file("FILTER", label, tr("FieldSift filters (*.json)"), optional=True),
        *form.advanced(form.flag("COMPLEMENT", tr("Use what the filter removes (the residual)"))),
    ]


def field_kind_options(*, from_the_grid: bool = False) -> list[form.Item]:
    """FIELD, and the main field's direction and intensity."""
    kinds = [tr("Gravity (mGal)"), tr("Total-field magnetic anomaly (nT)"), tr("Gravity (µm/s²)")]
    kinds += [tr("From the grid's unit and history")] * from_the_grid
    kind = form.choice("FIELD", tr("Field"), kinds, len(kinds) - 1 if from_the_grid else 0)
    return [kind, *field_options(), *intensity_options()]


def given_field_and_filter(run: Run) -> dict[str, Any]:
    return {
        "field": ("gravity", "magnetic", "gravity in micrometres", None)[run.integer("FIELD")],
        **given_direction(run),
        "intensity": run.optional_number("INTENSITY"),
        "applied": run.text("FILTER") or None,
        "complement": run.flag("COMPLEMENT"),
    }


def given_area(run: Run) -> dict[str, Any]:
    """EXTENT as west, east, south and north, and their CRS."""
    if not run.given("EXTENT"):
        return {}
    box = run.tool.parameterAsExtent(run.parameters, "EXTENT", run.context)
    crs = run.tool.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
    extent = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
    return {"extent": extent, "extent_crs": grids.wkt(crs) if crs.isValid() else ""}
