"""Colours for results that load into the project."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Callable

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ...core.maps.colours import ColourScale, Style
from .loading import present
from .shaded_renderer import SUN_PROPERTY, UNIT_PROPERTY, shade_layer

if TYPE_CHECKING:
    from ...core.base.lattice import Array
    from ...core.maps.relief import Sun

__all__ = ["Style", "present", "raster_styler", "relief_styler", "value_styler"]
_CLASSES = 7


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


def value_styler(column: str, values: Sequence[float | None]) -> Callable[[QgsMapLayer], None]:
    """Colours points or lines in classes that each hold about as many."""
    import numpy as np

    known = sorted(value for value in values if value is not None)
    limits = sorted({known[round(n * (len(known) - 1) / _CLASSES)] for n in range(_CLASSES + 1)} if known else ())
    spans = list(zip(limits, limits[1:] or limits))
    colours = Style.FIELD.rgb((np.arange(len(spans)) + 0.5) / max(len(spans), 1)).round().astype(int).tolist()

    def colour(layer: QgsMapLayer) -> None:
        if not (spans and layer.isSpatial()):
            return
        ranges = []
        for (low, high), channels in zip(spans, colours):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(QColor(*channels))
            if isinstance(marker := symbol.symbolLayer(0), QgsSimpleMarkerSymbolLayer):
                # The black outlines of close stations would merge, and hide the colours.
                marker.setStrokeColor(QColor(*channels).darker(130))
            ranges.append(QgsRendererRange(low, high, symbol, f"{low:.5g} to {high:.5g}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(column, ranges))

    return colour
