"""The look of grids that load into the project."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsRasterRange

from ...core.maps.colours import ColourScale, Style
from .colouring import Colouring
from .loading import Styler, present
from .shading import ask_for_shading, complete_look

if TYPE_CHECKING:
    from ...core.base.lattice import Array
    from ...core.jobs.relief import Relief
    from ...core.maps.relief import Sun

__all__ = ["Style", "present", "raster_styler", "relief_styler", "restyle"]


def raster_styler(values: Array, style: Style, unit: str = "") -> Styler:
    from ...core.maps.relief import Sun

    return relief_styler(ColourScale.of(values, style), Sun(), unit)


def relief_styler(scale: ColourScale, sun: Sun, unit: str, band: int = 1) -> Styler:
    """The shading and the legend follow with `complete_look`, once the layer is in a project's tree."""

    def style(layer: QgsMapLayer) -> None:
        Colouring.of_scale(scale, unit).apply(layer, band)
        ask_for_shading(layer, sun)

    return style


def restyle(layer: QgsRasterLayer, band: int, shown: Relief, unit: str) -> None:
    """Give a layer of the project the look that the relief job chose, with its fill values as gaps."""
    provider = layer.dataProvider()
    fills = [QgsRasterRange(value, value) for value in shown.fill_values]
    provider.setUserNoDataValue(band, [*provider.userNoDataValues(band), *fills])
    relief_styler(shown.scale, shown.sun, unit, band)(layer)
    complete_look(layer)
    layer.triggerRepaint()
    layer.emitStyleChanged()
