"""A grid's colours and legend, in QGIS's own pseudocolour renderer, so that they need no plugin to last."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis.core import (
    QgsColorRamp,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLayerTreeLayer,
    QgsMapLayerLegendUtils,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsRasterShader,
    QgsSingleBandGrayRenderer,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.maps.colours import ColourScale, Style, interpolated, number_label, round_ticks

UNIT_PROPERTY = "fieldsift/unit"
# The levels of a layer's colours, their places along the ramp, and which of them its legend lists.
_LEVELS, _PLACES, _TICKS = "fieldsift/levels", "fieldsift/places", "fieldsift/ticks"
_LEGEND_TICKS = 9
# QGIS's style dialog passes levels through text, and colours through 8 bits.
_LEVEL_SLACK, _COLOUR_SLACK = 1e-4, 2


@dataclass(frozen=True)
class Colouring:
    """Rising `levels`, and their `places` from 0 to 1 along the `ramp`."""

    levels: tuple[float, ...]
    places: tuple[float, ...]
    ramp: QgsColorRamp
    unit: str

    @classmethod
    def of_scale(cls, scale: ColourScale, unit: str) -> Colouring:
        return cls(scale.levels, scale.places, style_ramp(scale.style), unit)

    @classmethod
    def of_layer(cls, layer: QgsRasterLayer) -> Colouring | None:
        """As the layer is drawn now, whoever styled it. None if its colours do not follow its values."""
        unit = str(layer.customProperty(UNIT_PROPERTY, ""))
        if layer.renderer().type() == "singlebandgray":
            return _of_greys(layer.renderer(), unit)
        shader = _shader(layer)
        items = [] if shader is None else sorted(shader.colorRampItemList(), key=lambda item: item.value)
        levels = [item.value for item in items if abs(item.value) < float("inf")]
        if shader is None or len(set(levels)) < 2:
            return None
        places = _saved_places(layer, levels) or [n / (len(levels) - 1) for n in range(len(levels))]
        colours = [QColor(item.color) for item in items if item.value in levels]
        return cls(tuple(levels), tuple(places), _gradient(places, colours), unit)

    def ticks(self, count: int) -> list[tuple[float, float]]:
        """Round values at about even steps along the ramp, each with its true place."""
        even = [interpolated(n / (count - 1), self.places, self.levels) for n in range(count)]
        values = [value for value, _ in round_ticks(even, inward=True)]
        return [(value, interpolated(value, self.levels, self.places)) for value in values]

    def apply(self, layer: QgsRasterLayer, band: int) -> None:
        ticks = dict(self.ticks(_LEGEND_TICKS))
        levels, places = zip(*sorted({**dict(zip(self.levels, self.places)), **ticks}.items()))
        function = QgsColorRampShader(levels[0], levels[-1], self.ramp.clone())
        if self._is_equalised():
            # The dialog's Classify button then equalises again, with or without the plugin.
            function.setClassificationMode(QgsColorRampShader.ClassificationMode.Quantile)
        else:
            function.setClassificationMode(QgsColorRampShader.ClassificationMode.EqualInterval)
        labels = [number_label(level) if level in ticks else f"{level:.6g}" for level in levels]
        colours = [self.ramp.color(place) for place in places]
        function.setColorRampItemList(list(map(QgsColorRampShader.ColorRampItem, levels, colours, labels)))
        # QGIS's continuous legend labels only its ends, and would squeeze equalised colours into a sliver.
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)
        function.setLegendSettings(legend)
        shader = QgsRasterShader(levels[0], levels[-1])
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band)
        renderer.setClassificationMin(levels[0])
        renderer.setClassificationMax(levels[-1])
        renderer.setShader(shader)
        if (earlier := layer.renderer()) is not None:
            renderer.copyCommonProperties(earlier, False)
        listed = [n for n, level in enumerate(levels) if level in ticks]
        for key, numbers in ((_LEVELS, levels), (_PLACES, places), (_TICKS, listed)):
            layer.setCustomProperty(key, " ".join(map(repr, numbers)))
        layer.setCustomProperty(UNIT_PROPERTY, self.unit)
        layer.setRenderer(renderer)
        smooth(layer, QgsRasterDataProvider.ResamplingMethod.Bilinear)

    def _is_equalised(self) -> bool:
        lowest, span = self.levels[0], self.levels[-1] - self.levels[0]
        return any(abs((level - lowest) / span - place) > 0.01 for level, place in zip(self.levels, self.places))


def style_ramp(style: Style) -> QgsGradientColorRamp:
    names = style.value
    return _gradient([n / (len(names) - 1) for n in range(len(names))], [QColor(name) for name in names])


def smooth(layer: QgsRasterLayer, method: QgsRasterDataProvider.ResamplingMethod) -> None:
    """Interpolate the values between cells, when the map is zoomed in."""
    layer.dataProvider().setZoomedInResamplingMethod(method)
    layer.setResamplingStage(QgsRasterPipe.ResamplingStage.Provider)


def keep_equalised(layer: QgsRasterLayer) -> None:
    """QGIS spreads a newly chosen ramp evenly over the values. Spread it as the last one was."""
    shader, colouring = _shader(layer), Colouring.of_layer(layer)
    if shader is None or colouring is None or shader.sourceColorRamp() is None:
        return
    ramp, levels = shader.sourceColorRamp().clone(), list(colouring.levels)
    colours = [item.color for item in shader.colorRampItemList()]

    def follows(places: list[float]) -> bool:
        return all(_look_alike(ramp.color(place), colour) for place, colour in zip(places, colours))

    by_value = [(level - levels[0]) / (levels[-1] - levels[0]) for level in levels]
    if (places := _saved_places(layer, levels)) and follows(by_value) and not follows(places):
        replace(colouring, ramp=ramp).apply(layer, layer.renderer().usesBands()[0])
        layer.triggerRepaint()
        layer.emitStyleChanged()


def list_ticks(node: QgsLayerTreeLayer) -> None:
    """Have a layer's legend show its unit and its ticks, the highest first, and not every step of its colours."""
    layer = node.layer()
    if not layer.customProperty(_TICKS):
        return
    shader, before = _shader(layer), _legend_settings(node)
    unit = str(layer.customProperty(UNIT_PROPERTY, ""))
    if shader is not None and len(shader.colorRampItemList()) == len(_numbers(layer, _LEVELS)):
        # The first entry is the band's name, which gives way to the unit.
        order = [1 + round(tick) for tick in reversed(_numbers(layer, _TICKS))]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, [0, *order] if unit else order)
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, unit)
    else:
        node.removeCustomProperty("legend/node-order")
        node.removeCustomProperty("legend/label-0")
    if _legend_settings(node) != before:
        layer.legendChanged.emit()


def _legend_settings(node: QgsLayerTreeLayer) -> list[str]:
    return [str(node.customProperty(key, "")) for key in ("legend/node-order", "legend/label-0")]


def _shader(layer: QgsRasterLayer) -> QgsColorRampShader | None:
    renderer = layer.renderer()
    if not isinstance(renderer, QgsSingleBandPseudoColorRenderer) or renderer.shader() is None:
        return None
    function = renderer.shader().rasterShaderFunction()
    return function if isinstance(function, QgsColorRampShader) else None


def is_blended(layer: QgsRasterLayer) -> bool:
    """Whether its colours run smoothly from one level to the next, and not in classes."""
    shader = _shader(layer)
    return shader is not None and shader.colorRampType() == QgsColorRampShader.Type.Interpolated


def _of_greys(renderer: QgsSingleBandGrayRenderer, unit: str) -> Colouring | None:
    stretch = renderer.contrastEnhancement()
    if stretch is None or not stretch.minimumValue() < stretch.maximumValue():
        return None
    ends = [QColor("black"), QColor("white")][:: -1 if renderer.gradient() else 1]
    return Colouring((stretch.minimumValue(), stretch.maximumValue()), (0.0, 1.0), _gradient([0, 1], ends), unit)


def _numbers(layer: QgsRasterLayer, key: str) -> list[float]:
    try:
        return [float(word) for word in str(layer.customProperty(key, "")).split()]
    except ValueError:
        return []


def _saved_places(layer: QgsRasterLayer, levels: list[float]) -> list[float]:
    """The places that these levels were given, or nothing if the levels have been changed since."""
    saved, slack = _numbers(layer, _LEVELS), _LEVEL_SLACK * (levels[-1] - levels[0])
    is_same = len(saved) == len(levels) and all(abs(old - new) <= slack for old, new in zip(saved, levels))
    return _numbers(layer, _PLACES) if is_same else []


def _gradient(places: list[float], colours: list[QColor]) -> QgsGradientColorRamp:
    stops = list(map(QgsGradientStop, places[1:-1], colours[1:-1]))
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops)


def _look_alike(one: QColor, other: QColor) -> bool:
    return all(abs(a - b) <= _COLOUR_SLACK for a, b in zip(one.getRgb(), other.getRgb()))
