"""The grid parameters that tools share, and grids on their way in and out."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ..core.errors import InputError
from ..core.memory import FILTER_COPIES
from . import form
from .run import Run
from .styles import Style, present, raster_styler
from .text import tr

if TYPE_CHECKING:
    from ..core.edges import Extended
    from ..core.filters.base import Filter
    from ..core.grid import Grid

_PREFIX = "FIELDSIFT_"


def conventions() -> str:
    return tr(
        "Lengths are metres on the ground, whatever the CRS. Azimuths are degrees clockwise from the map's north. "
        "z points down, so the first vertical derivative is positive over a dense body."
    )


def grid_parameter(name: str, label: str, *, optional: bool = False) -> form.Item:
    return QgsProcessingParameterRasterLayer(name, label, optional=optional)


def input_grid() -> list[form.Item]:
    """INPUT and BAND."""
    # qgis_process 3.22 demands a band that is not optional, even when it has a default.
    band = QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", optional=True)
    return [grid_parameter("INPUT", tr("Grid")), band]


def units_parameter() -> form.Item:
    options = [tr("From the CRS"), tr("Metres"), tr("Degrees"), tr("Feet")]
    return form.advanced(form.choice("UNITS", tr("Units of the grid's coordinates"), options))[0]


def edge_options() -> list[form.Item]:
    """EDGES and UNITS."""
    options = [tr("Predicted from the spectrum"), tr("Mirrored"), tr("None (periodic, no trend removed)")]
    return [*form.advanced(form.choice("EDGES", tr("Values beyond the edges"), options)), units_parameter()]


def saved_filters(name: str, label: str, *, optional: bool = False) -> form.Item:
    """A list of filter files."""
    return QgsProcessingParameterMultipleLayers(name, label, QgsProcessing.SourceType.TypeFile, optional=optional)


def filter_output(name: str = "FILTER") -> form.Item:
    return form.file_output(name, tr("Filter, to apply again"), tr("FieldSift filters (*.json)"))


def _loaded_layer(run: Run, name: str) -> QgsRasterLayer | None:
    """The layer, if QGIS already has it. Opening one just to learn its path would cost a pass over the file."""
    value = run.raw(name)
    if not isinstance(value, QgsRasterLayer):
        value = QgsProcessingUtils.mapLayerFromString(str(value), run.context, False)
    return value if isinstance(value, QgsRasterLayer) else None


def input_name(run: Run, name: str = "INPUT") -> str:
    layer = _loaded_layer(run, name)
    return Path(str(run.raw(name))).stem if layer is None else layer.name()


def input_history(run: Run) -> dict[str, str]:
    """The settings of the FieldSift run that wrote INPUT, if any did."""
    from ..core.io.rasters import read_metadata

    layer = _loaded_layer(run, "INPUT")
    metadata = read_metadata(str(run.raw("INPUT")) if layer is None else layer.source())
    return {key.removeprefix(_PREFIX): value for key, value in metadata.items() if key.startswith(_PREFIX)}


def input_style(run: Run) -> Style:
    """Diverging if the input is one of our own residuals or derivatives, since filtering leaves it so."""
    return Style.DIVERGING if input_history(run).get("COLOURS") == Style.DIVERGING.name else Style.FIELD


def read_input(run: Run, name: str = "INPUT", *, copies: float = FILTER_COPIES, is_sample: bool = False) -> Grid:
    """Read a grid parameter, honouring a CRS or nodata values set on its layer.

    This is the first 10 % of a run, and BAND applies, unless the grid is a sample that comes with the main one.
    """
    from ..core.io.ground import Units
    from ..core.io.rasters import read_grid

    def setting(key: str, default: int) -> int:
        return default if run.tool.parameterDefinition(key) is None else run.integer(key)

    band = setting("BAND", 1) if not is_sample else 1
    layer, source, crs, nodata = _loaded_layer(run, name), str(run.raw(name)), "", []
    if layer is not None:
        if layer.providerType() != "gdal":
            raise InputError(tr("{0} is not a grid in a file. Export it as a GeoTIFF first.").format(layer.name()))
        source = layer.source()
        if layer.isValid():
            nodata = [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(band)]
            if layer.crs().isValid() and layer.crs() != layer.dataProvider().crs():
                crs = wkt(layer.crs())
    units, monitor = Units(setting("UNITS", 0)), run.monitor.part(0, 0.1) if not is_sample else run.monitor.paused()
    grid = read_grid(source, band, units=units, crs=crs, extra_nodata=nodata, copies=copies, monitor=monitor)
    (rows, columns), (height, width) = grid.shape, grid.lattice.spacing
    run.monitor.info(
        tr("{0}: {1} by {2} cells of {3:.5g} by {4:.5g} m").format(input_name(run, name), columns, rows, width, height)
    )
    return grid


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def extend_input(run: Run, grid: Grid) -> Extended:
    """Fill and extend as EDGES asks. This is a run's stretch from 10 to 45 %."""
    from ..core.edges import Edges, extend

    return extend(grid, Edges(run.integer("EDGES")), monitor=run.monitor.part(0.1, 0.45))


def write_output(run: Run, name: str, grid: Grid, style: Style, title: str) -> None:
    """Write a grid output, if it is wanted. Its layer is named after the input and `title`."""
    from ..core.io.raster_writer import write_staged_grid

    if not run.wants(name):
        return
    facts = {**run.settings(), "RESULT": name, "COLOURS": style.name}
    metadata = {_PREFIX + key: value for key, value in facts.items()}
    write_staged_grid(grid, run.output_path(name), metadata, run.monitor.paused())
    if run.context.willLoadLayerOnCompletion(run.results[name]):
        source = run.tool.parameterDefinition("INPUT")
        prefix = f"{input_name(run)}: " if source is not None and source.type() == "raster" else ""
        present(run, name, prefix + title, raster_styler(grid.values, style))


def save_filter(run: Run, designed: Filter, name: str = "FILTER") -> None:
    from ..core.filters.storage import dump_filter

    if run.wants(name):
        run.output_path(name).write_text(dump_filter(designed, run.settings()), encoding="utf-8")
