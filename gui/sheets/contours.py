"""A grid's contours for a sheet, which QGIS's own contour renderer draws from the same file."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsRasterContourRenderer, QgsRasterDataProvider, QgsRasterLayer

from ...algorithms.display.colouring import Colouring, smooth
from ...algorithms.display.shading import add_above, companion_of, companions
from ...algorithms.framework.text import tr
from ...core.maps.colours import interpolated
from ..reading import shown_band
from .map_frame import round_up

# A judgement: about this many contours cross the middle nine tenths of the colours, and every fifth is heavier.
_CONTOURS, _HEAVY_EVERY = 10, 5
# QGIS traces contours on pixels this many times larger than the page's.
_COARSENING = 3.0


def contours_of(grid: QgsRasterLayer, colouring: Colouring) -> QgsRasterLayer:
    """The layer waits, unticked, in the grid's group, where its interval can be changed. An earlier one is reused."""
    for layer in companions(grid):
        if isinstance(layer.renderer(), QgsRasterContourRenderer):
            return layer
    low, high = (interpolated(place, colouring.places, colouring.levels) for place in (0.05, 0.95))
    interval = round_up((high - low) / _CONTOURS)
    layer = companion_of(grid, tr("Contours of {0}").format(grid.name()))
    renderer = QgsRasterContourRenderer(layer.dataProvider())
    renderer.setInputBand(shown_band(grid))
    renderer.setContourInterval(interval)
    renderer.setContourIndexInterval(_HEAVY_EVERY * interval)
    renderer.setDownscale(_COARSENING)
    renderer.setContourSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,150", "width": "0.1"}))
    renderer.setContourIndexSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,190", "width": "0.2"}))
    layer.setRenderer(renderer)
    smooth(layer, QgsRasterDataProvider.ResamplingMethod.Cubic)
    add_above(layer, grid)
    grid.project().layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(False)
    return layer
