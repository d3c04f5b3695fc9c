"""Draws one raster layer as colour-shaded relief, with a legend of ticks.

A project saves it as QGIS's own pseudocolour, plus the sun as a property of the layer. So it opens anywhere, and the
shading comes back wherever FieldSift is installed.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsMapLayer,
    QgsRasterBlock,
    QgsRasterLayer,
    QgsRasterRenderer,
    QgsRasterShader,
    QgsRasterSymbolLegendNode,
    QgsRectangle,
    QgsSimpleLegendNode,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...core.maps.colours import round_ticks

if TYPE_CHECKING:
    from ...core.base.lattice import Array

SUN_PROPERTY, UNIT_PROPERTY = "fieldsift/sun", "fieldsift/unit"
_TICKS = 9
_SAMPLED_STRIPS = 16
_IMAGE_FORMAT = QImage.Format.Format_ARGB32_Premultiplied


class ShadedRenderer(QgsSingleBandPseudoColorRenderer):
    """`sun` is the azimuth, the elevation and the strength. `usual_slopes`, by stride, is shared with clones."""

    def __init__(
        self, plain: QgsSingleBandPseudoColorRenderer, sun: tuple[float, ...], unit: str, usual_slopes: dict[int, float]
    ) -> None:
        super().__init__(None, plain.band())
        self.sun, self.unit, self._usual_slopes = sun, unit, usual_slopes
        _copy_colours(plain, self)

    def clone(self) -> ShadedRenderer:
        return ShadedRenderer(self, self.sun, self.unit, self._usual_slopes)

    def createLegendNodes(self, node: Any) -> list[Any]:
        function = self.shader().rasterShaderFunction()
        items = function.colorRampItemList()
        levels = [items[round(n * (len(items) - 1) / (_TICKS - 1))].value for n in range(_TICKS if items else 0)]
        ticks = reversed(round_ticks([level for level in levels if math.isfinite(level)]))
        nodes = [QgsRasterSymbolLegendNode(node, QColor(*function.shade(value)[1:]), label) for value, label in ticks]
        nodes = [QgsSimpleLegendNode(node, self.unit), *nodes] if self.unit else nodes
        for each in nodes:
            # QGIS deletes them, and its bindings do not say so.
            sip.transferto(each, None)
        return nodes

    def block(self, band: int, extent: QgsRectangle, width: int, height: int, feedback: Any = None) -> QgsRasterBlock:
        """Shades whole cells and then scales the picture, since slopes between repeated cells would draw a mesh."""
        import numpy as np

        from ...core.base.lattice import Lattice
        from ...core.maps.relief import Sun, light, lit

        source = self.sourceInput()
        if not (self.sun[2] and source.xSize() and source.ySize() and extent.intersects(source.extent())):
            return super().block(band, extent, width, height, feedback)
        whole = source.extent()
        stride = max(math.floor(extent.width() / width / (whole.width() / source.xSize())), 1)
        across, down = stride * whole.width() / source.xSize(), stride * whole.height() / source.ySize()
        left = whole.xMinimum() + across * (math.floor((extent.xMinimum() - whole.xMinimum()) / across) - 2)
        top = whole.yMaximum() - down * (math.floor((whole.yMaximum() - extent.yMaximum()) / down) - 2)
        columns, rows = math.ceil(extent.width() / across) + 5, math.ceil(extent.height() / down) + 5
        cells = QgsRectangle(left, top - rows * down, left + columns * across, top)
        colours = super().block(band, cells, columns, rows, feedback)
        values = self._values(cells, columns, rows, feedback)
        if colours.isEmpty() or values is None:
            return super().block(band, extent, width, height, feedback)
        lattice = Lattice.north_up(1.0, source.xSize() * whole.height() / (source.ySize() * whole.width()))
        pixels = np.frombuffer(bytes(colours.data()), np.uint8).reshape(rows, columns, 4).copy()
        values[pixels[..., 3] == 0] = np.nan
        brightness = light(values, lattice, Sun(*self.sun), self._usual_slope(stride, lattice))
        pixels[..., :3] = lit(pixels[..., :3], brightness, pixels[..., 3:])
        shown = QRectF(
            (extent.xMinimum() - left) / across,
            (top - extent.yMaximum()) / down,
            extent.width() / across,
            extent.height() / down,
        )
        return _scaled(pixels, shown, width, height)

    def _values(self, extent: QgsRectangle, columns: int, rows: int, feedback: Any = None) -> Array | None:
        import numpy as np

        block = self.input().block(self.band(), extent, columns, rows, feedback)
        if block.isEmpty() or not block.convert(Qgis.DataType.Float64):
            return None
        values = np.frombuffer(bytes(block.data()), np.float64).reshape(rows, columns).copy()
        values[(values == block.noDataValue()) | ~(np.abs(values) < 1e30)] = np.nan
        return values

    def _usual_slope(self, stride: int, lattice: Any) -> float:
        """Measured across the whole layer, so that the relief does not change as the map is moved."""
        from ...core.maps.relief import usual_slope

        if stride not in self._usual_slopes:
            source = self.sourceInput()
            whole, rows, columns = source.extent(), max(source.ySize() // stride, 1), max(source.xSize() // stride, 1)
            down, strips = stride * whole.height() / source.ySize(), []
            right = whole.xMinimum() + columns * stride * whole.width() / source.xSize()
            for row in range(0, max(rows - 2, 1), max(rows // _SAMPLED_STRIPS, 3)):
                top = whole.yMaximum() - row * down
                strips.append(self._values(QgsRectangle(whole.xMinimum(), top - 3 * down, right, top), columns, 3))
            self._usual_slopes[stride] = usual_slope([strip for strip in strips if strip is not None], lattice)
        return self._usual_slopes[stride]


# A renderer's Python half would die with its layer's, which nothing holds for a layer that QGIS itself opened.
_in_use: list[ShadedRenderer] = []


def _copy_colours(source: QgsSingleBandPseudoColorRenderer, target: QgsSingleBandPseudoColorRenderer) -> None:
    target.setClassificationMin(source.classificationMin())
    target.setClassificationMax(source.classificationMax())
    shader = QgsRasterShader(source.classificationMin(), source.classificationMax())
    shader.setRasterShaderFunction(QgsColorRampShader(source.shader().rasterShaderFunction()))
    target.setShader(shader)
    target.copyCommonProperties(source)


def _scaled(pixels: Array, shown: QRectF, width: int, height: int) -> QgsRasterBlock:
    content, image = pixels.tobytes(), QImage(width, height, _IMAGE_FORMAT)
    image.fill(Qt.GlobalColor.transparent)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    painter.drawImage(QRectF(0, 0, width, height), QImage(content, pixels.shape[1], len(pixels), _IMAGE_FORMAT), shown)
    painter.end()
    block = QgsRasterBlock(Qgis.DataType.ARGB32_Premultiplied, width, height)
    block.setImage(image)
    return block


def _is_pseudocolour(renderer: QgsRasterRenderer) -> bool:
    return (
        isinstance(renderer, QgsSingleBandPseudoColorRenderer)
        and renderer.shader() is not None
        and isinstance(renderer.shader().rasterShaderFunction(), QgsColorRampShader)
    )


def shade_layer(layer: QgsMapLayer) -> None:
    """Give a layer the shading that its properties ask for, in whatever colours it has."""
    if not (isinstance(layer, QgsRasterLayer) and _is_pseudocolour(layer.renderer())):
        return
    try:
        azimuth, elevation, strength = map(float, str(layer.customProperty(SUN_PROPERTY, "")).split())
    except ValueError:
        return
    sun, unit = (
        (azimuth % 360, min(max(elevation, 1), 90), min(max(strength, 0), 10)),
        layer.customProperty(UNIT_PROPERTY, ""),
    )
    renderer = layer.renderer()
    if not (isinstance(renderer, ShadedRenderer) and (renderer.sun, renderer.unit) == (sun, unit)):
        shaded = ShadedRenderer(renderer, sun, unit, {})
        _in_use[:] = [*(each for each in _in_use if not sip.isdeleted(each)), shaded]
        layer.setRenderer(shaded)


def unshade_layer(layer: QgsMapLayer) -> None:
    """Leave the same colours in QGIS's own renderer, which can outlive the plugin."""
    if isinstance(layer, QgsRasterLayer) and isinstance(shaded := layer.renderer(), ShadedRenderer):
        plain = QgsSingleBandPseudoColorRenderer(None, shaded.band())
        _copy_colours(shaded, plain)
        layer.setRenderer(plain)
