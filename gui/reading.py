"""Reads a layer exactly as the tools do, so that a preview starts from the same grid."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ..algorithms.data import grids
from ..algorithms.display.shading import is_companion
from ..algorithms.framework.run import Run
from ..core.base.history import History
from ..core.base.monitor import Monitor
from ..core.io.staging import Staging

if TYPE_CHECKING:
    from ..core.base.grid import Grid


def is_grid(layer: QgsMapLayer | None) -> bool:
    """A raster of values in a file, and not a basemap, a photograph or another grid's shading."""
    if not (isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.providerType() == "gdal"):
        return False
    return layer.renderer() is not None and layer.renderer().type() != "multibandcolor" and not is_companion(layer)


def shown_band(layer: QgsRasterLayer) -> int:
    return next((band for band in layer.renderer().usesBands() if band > 0), 1)


def grid_reader(layer: QgsRasterLayer) -> Callable[[Monitor], tuple[Grid, History]]:
    """Call this in the window's thread, and what it returns in a worker."""
    tool = QgsApplication.processingRegistry().createAlgorithmById("fieldsift:fillgaps")
    values = {"INPUT": layer, "BAND": shown_band(layer)}

    def read(monitor: Monitor) -> tuple[Grid, History]:
        run = Run(tool, values, QgsProcessingContext(), QgsProcessingFeedback(), Staging())
        run.monitor = monitor
        return grids.read_input(run), run.source

    return read
