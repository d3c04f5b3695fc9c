"""Names and colours for results that load into the project."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import TYPE_CHECKING, Callable

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ..framework.run import Run

if TYPE_CHECKING:
    from ...core.grid import Array

_STOPS = 33
_CLASSES = 7
_SAMPLE_CELLS = 250_000


class Style(Enum):
    """A colour ramp. Fields are histogram-equalised; residuals and derivatives diverge about zero."""

    FIELD = ("#30187a", "#1d56d6", "#19b5e8", "#2fcf7a", "#b5e331", "#ffd92e", "#fb8b1e", "#e3261c", "#f07fd2")
    DIVERGING = ("#123c78", "#3f86c2", "#a9cfe5", "#f7f7f4", "#f6b799", "#d5553f", "#7d0c24")


def colour_stops(values: Array, style: Style) -> tuple[list[float], list[float]]:
    """Rising values, and their places from 0 to 1 along the ramp."""
    import numpy as np

    step = max(int((values.size / _SAMPLE_CELLS) ** 0.5), 1)
    sample = values[::step, ::step]
    sample = sample[np.isfinite(sample)] if np.isfinite(sample).any() else values[np.isfinite(values)]
    places = np.linspace(0, 1, _STOPS)
    if style is Style.FIELD:
        levels = np.quantile(sample, 0.001 + 0.998 * places)
    else:
        levels = (2 * places - 1) * (np.quantile(np.abs(sample), 0.98) or np.abs(sample).max())
    levels, first = np.unique(levels, return_index=True)
    if len(levels) < 2:
        return [float(levels[0] - 1), float(levels[0] + 1)], [0.0, 1.0]
    return levels.tolist(), places[first].tolist()


def _ramp(colours: Sequence[QColor], places: Sequence[float]) -> QgsGradientColorRamp:
    stops = [QgsGradientStop(place, colour) for place, colour in zip(places[1:-1], colours[1:-1])]
    return QgsGradientColorRamp(colours[0], colours[-1], False, stops)


def raster_styler(values: Array, style: Style) -> Callable[[QgsMapLayer], None]:
    levels, places = colour_stops(values, style)

    def colour(layer: QgsMapLayer) -> None:
        palette = _ramp(
            [QColor(name) for name in style.value], [n / (len(style.value) - 1) for n in range(len(style.value))]
        )
        colours = [palette.color(place) for place in places]
        lowest, highest = levels[0], levels[-1]
        legend = _ramp(colours, [(level - lowest) / (highest - lowest) for level in levels])
        function = QgsColorRampShader(lowest, highest, legend)
        function.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(v, c, f"{v:.6g}") for v, c in zip(levels, colours)]
        )
        legend_settings = QgsColorRampLegendNodeSettings()
        legend_settings.setMinimumLabel(f"{lowest:.5g}")
        legend_settings.setMaximumLabel(f"{highest:.5g}")
        function.setLegendSettings(legend_settings)
        shader = QgsRasterShader(lowest, highest)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
        renderer.setClassificationMin(lowest)
        renderer.setClassificationMax(highest)
        renderer.setShader(shader)
        layer.setRenderer(renderer)

    return colour


def value_styler(column: str, values: Sequence[float | None]) -> Callable[[QgsMapLayer], None]:
    """Colours points or lines in classes that each hold about as many."""
    known = sorted(value for value in values if value is not None)
    limits = sorted({known[round(n * (len(known) - 1) / _CLASSES)] for n in range(_CLASSES + 1)} if known else ())
    spans = list(zip(limits, limits[1:] or limits))

    def colour(layer: QgsMapLayer) -> None:
        if not (spans and layer.isSpatial()):
            return
        names, ranges = Style.FIELD.value, []
        for number, (low, high) in enumerate(spans):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(QColor(names[round((number + 0.5) / len(spans) * (len(names) - 2))]))
            ranges.append(QgsRendererRange(low, high, symbol, f"{low:.5g} - {high:.5g}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(column, ranges))

    return colour


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, apply: Callable[[QgsMapLayer], None]) -> None:
        super().__init__()
        self._apply = apply
        self.done = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._apply(layer)
        layer.triggerRepaint()
        self.done = True


# QGIS does not keep a post-processor's Python half alive.
_stylers: list[_Styler] = []


def present(run: Run, output: str, title: str, styler: Callable[[QgsMapLayer], None] | None = None) -> None:
    """Name and style a result, if QGIS is going to load it. A name given by a model is kept."""
    if not run.context.willLoadLayerOnCompletion(run.results[output]):
        return
    details = run.context.layerToLoadOnCompletionDetails(run.results[output])
    if title and not getattr(run.parameters[output], "destinationName", ""):
        details.name = title
    if styler is not None:
        _stylers[:] = [*(waiting for waiting in _stylers if not waiting.done), _Styler(styler)]
        details.setPostProcessor(_stylers[-1])


def forget_stylers() -> None:
    _stylers.clear()
