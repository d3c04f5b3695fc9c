"""The parameters that grid tools share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
)

from ...framework import form
from ...framework.text import tr

if TYPE_CHECKING:
    pass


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
