"""Colours for results that load into the project."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMapLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.maps.colours import ColourScale, Style
from .loading import present
from .shaded_renderer import SUN_PROPERTY, UNIT_PROPERTY, shade_layer

if TYPE_CHECKING:
    from ...core.base.lattice import Array
    from ...core.maps.relief import Sun

__all__ = ["Style", "present", "raster_styler", "relief_styler"]


def raster_styler(values: Array, style: Style, unit: str = "") -> Callable[[QgsMapLayer], None]:
    from ...core.maps.relief import Sun

    return relief_styler(ColourScale.of(values, style), Sun(), unit)


def relief_styler(scale: ColourScale, sun: Sun, unit: str, band: int = 1) -> Callable[[QgsMapLayer], None]:
    import numpy as np

    levels, channels = scale.levels, scale.style.rgb(np.array(scale.places)).round().astype(int).tolist()

    def colour(layer: QgsMapLayer) -> None:
        colours, lowest, highest = [QColor(*each) for each in channels], levels[0], levels[-1]
        stops = [QgsGradientStop((level - lowest) / (highest - lowest), each) for level, each in zip(levels, colours)]
        function = QgsColorRampShader(
            lowest, highest, QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1])
        )
        function.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(v, c, f"{v:.6g} {unit}".strip()) for v, c in zip(levels, colours)]
        )
        # This legend shows where the project is opened without FieldSift.
        legend = QgsColorRampLegendNodeSettings()
        legend.setMinimumLabel(f"{lowest:.5g} {unit}".strip())
        legend.setMaximumLabel(f"{highest:.5g} {unit}".strip())
        function.setLegendSettings(legend)
        shader = QgsRasterShader(lowest, highest)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band)
        renderer.setClassificationMin(lowest)
        renderer.setClassificationMax(highest)
        renderer.setShader(shader)
        layer.setCustomProperty(SUN_PROPERTY, f"{sun.azimuth:g} {sun.elevation:g} {sun.strength:g}")
        layer.setCustomProperty(UNIT_PROPERTY, unit)
        layer.setRenderer(renderer)
        shade_layer(layer)

    return colour
