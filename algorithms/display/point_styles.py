"""How points and lines look when they load: readings by value, depths by class, and worms by height."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.maps.colours import Style, colour_at, number_label, round_ticks
from ..framework.text import tr
from .loading import Styler

_VALUE_CLASSES = 7
# From shallow to deep. They darken all the way, so they keep their order in grey and against any grid.
_DEPTH_COLOURS = ("#ffffff", "#fff173", "#ffab2e", "#f2542d", "#c21f8a", "#6f1fb8", "#1c2a8c", "#000000")
# Depth classes end at these digits in each decade, so each is about 1.8 times the last.
_ROUND_DIGITS = (1, 2, 3, 5)
# By structural index, from 0.
_SHAPES = ("square", "equilateral_triangle", "diamond", "circle", "pentagon")
# A triangle and a diamond of the same width as a circle look smaller, so they are enlarged by this much.
_ENLARGED = {"equilateral_triangle": 1.4, "diamond": 1.25}
# The most that a depth's standard deviation may be, in per cent of it, for each size of marker in millimetres.
_SIZES = ((5.0, 3.0), (10.0, 2.3), (math.inf, 1.7))
# In millimetres: a marker's dark outline, the white rim outside it, and a worm with its casing.
_OUTLINE, _RIM, _WORM, _CASING = 0.2, 0.7, 0.45, 0.75
# A rule with this filter draws nothing, and only explains a shape or a size in the legend.
_LEGEND_ONLY = "FALSE"


def value_styler(column: str, values: Sequence[float | None], unit: str = "") -> Styler:
    """Colours points or lines in classes with round limits, which each hold about as many."""
    known = sorted(value for value in values if value is not None and math.isfinite(value))
    even = [known[round(n * (len(known) - 1) / _VALUE_CLASSES)] for n in range(_VALUE_CLASSES + 1)] if known else []
    limits = [value for value, _ in round_ticks(even)]
    spans = list(zip(limits, limits[1:] or limits))
    colours = [QColor(*colour_at(Style.FIELD.value, (n + 0.5) / len(spans))) for n in range(len(spans))]

    def colour(layer: QgsMapLayer) -> None:
        if not (spans and layer.isSpatial()):
            return
        ranges = []
        for (low, high), fill in zip(spans, colours):
            symbol = QgsSymbol.defaultSymbol(layer.geometryType())
            symbol.setColor(fill)
            if isinstance(marker := symbol.symbolLayer(0), QgsSimpleMarkerSymbolLayer):
                # The black outlines of close stations would merge, and hide the colours.
                marker.setStrokeColor(fill.darker(130))
            ranges.append(QgsRendererRange(low, high, symbol, _span_label(low, high, unit)))
        # Rounding may have moved the outer limits inward, and no point may be left undrawn.
        ranges[0].setLowerValue(min(known[0], limits[0]))
        ranges[-1].setUpperValue(max(known[-1], limits[-1]))
        layer.setRenderer(QgsGraduatedSymbolRenderer(column, ranges))

    return colour


def depth_styler(
    columns: Mapping[str, Any], cell_size: float, index_names: Mapping[float, str] | None = None
) -> Styler:
    """Points whose colour shows their `depth` (m), whose shape shows their `index`, and whose size shows `sd_depth`.

    The last two columns may be absent. The classes follow from the grid's `cell_size` (m) alone, so a depth has the
    same colour whichever tool found it. `index_names` gives the legend the shape of source for each whole index.
    """
    limits = depth_limits(cell_size)
    depths, indices = _finite(columns["depth"]), _finite(columns.get("index", ()))
    shapes = sorted({min(max(math.floor(index + 0.5), 0), len(_SHAPES) - 1) for index in indices})
    is_sized = bool(_finite(columns.get("sd_depth", ())))

    def classes() -> Iterable[QgsRuleBasedRenderer.Rule]:
        for low, high, colour in zip([-math.inf, *limits], [*limits, math.inf], _DEPTH_COLOURS):
            if any(low <= depth < high for depth in depths):
                tests = [f'"depth" >= {low:g}'] * math.isfinite(low) + [f'"depth" < {high:g}'] * math.isfinite(high)
                symbol = _marker(colour)
                _vary_marker(symbol, by_index=bool(shapes), by_deviation=is_sized)
                yield _rule(_span_label(low, high, "m"), symbol, " AND ".join(tests))

    def shape_key() -> Iterable[QgsRuleBasedRenderer.Rule]:
        for index in shapes:
            name = (index_names or {}).get(index)
            label = tr("Index {0}: {1}").format(index, name) if name else tr("Index {0}").format(index)
            yield _rule(label, _marker("#c8c8c8", _SHAPES[index]), _LEGEND_ONLY)

    def size_key() -> Iterable[QgsRuleBasedRenderer.Rule]:
        for (most, size), (before, _) in zip(_SIZES, [_SIZES[0], *_SIZES]):
            within, beyond = tr("Depth known to ± {0:g} %").format(most), tr("Worse than ± {0:g} %").format(before)
            yield _rule(within if math.isfinite(most) else beyond, _marker("#c8c8c8", size=size), _LEGEND_ONLY)

    def style(layer: QgsMapLayer) -> None:
        if depths and layer.isSpatial():
            root = QgsRuleBasedRenderer.Rule(None)
            for rule in (*classes(), *shape_key(), *(size_key() if is_sized else ())):
                root.appendChild(rule)
            layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def depth_limits(cell_size: float) -> list[float]:
    """The round depths (m) between classes. They start at about one cell, since a grid resolves little above that."""
    decades = count(math.floor(math.log10(cell_size)))
    rounds = (float(f"{digit}e{decade}") for decade in decades for digit in _ROUND_DIGITS)
    # A cell of 50 map units is 50.02 m on the ground, and must not start a class later for that.
    deep_enough = (depth for depth in rounds if depth >= 0.9 * cell_size)
    return [next(deep_enough) for _ in _DEPTH_COLOURS[1:]]


def worm_styler(heights: Iterable[float]) -> Styler:
    """Lines with a colour for each `height` (m), from pale for the lowest to dark for the highest."""
    levels = sorted(set(_finite(heights)))

    def style(layer: QgsMapLayer) -> None:
        if not (levels and layer.isSpatial()):
            return
        categories = []
        for rank, height in enumerate(levels):
            colour = QColor(*colour_at(_DEPTH_COLOURS, rank / max(len(levels) - 1, 1)))
            casing = QColor("#202020" if colour.lightness() > 127 else "#ffffff")
            strokes = QgsSimpleLineSymbolLayer(casing, _CASING), QgsSimpleLineSymbolLayer(colour, _WORM)
            symbol = _stacked(QgsLineSymbol(), *strokes)
            label = tr("{0} m up").format(number_label(float(f"{height:.4g}")))
            categories.append(QgsRendererCategory(rank, symbol, label))
        # By rank, since a height that has been through a file may differ in its last digits.
        steps = [f'if("height" > {(low + high) / 2!r}, 1, 0)' for low, high in zip(levels, levels[1:])]
        layer.setRenderer(QgsCategorizedSymbolRenderer(" + ".join(steps) or "0", categories))

    return style


def _finite(values: Iterable[float | None]) -> list[float]:
    return [float(value) for value in values if value is not None and math.isfinite(value)]


def _span_label(low: float, high: float, unit: str) -> str:
    if math.isinf(low):
        return tr("Under {0} {1}").format(number_label(high), unit).strip()
    if math.isinf(high):
        return tr("Over {0} {1}").format(number_label(low), unit).strip()
    return tr("{0} to {1} {2}").format(number_label(low), number_label(high), unit).strip()


def _rule(label: str, symbol: QgsSymbol, test: str) -> QgsRuleBasedRenderer.Rule:
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label)


def _marker(colour: str, shape: str = "circle", size: float = _SIZES[1][1]) -> QgsMarkerSymbol:
    """A dark outline inside a white rim, so that it shows on any colour."""
    shared = {"name": shape, "size": str(size * _ENLARGED.get(shape, 1)), "color": colour, "joinstyle": "round"}
    rim = QgsSimpleMarkerSymbolLayer.create({**shared, "outline_color": "#ffffff", "outline_width": str(_RIM)})
    face = QgsSimpleMarkerSymbolLayer.create({**shared, "outline_color": "#101010", "outline_width": str(_OUTLINE)})
    return _stacked(QgsMarkerSymbol(), rim, face)


def _stacked(symbol: QgsSymbol, below: QgsSymbolLayer, above: QgsSymbolLayer) -> QgsSymbol:
    """A symbol's constructor takes layers too, but Python would then delete them from under it."""
    symbol.changeSymbolLayer(0, below)
    symbol.appendSymbolLayer(above)
    return symbol


def _vary_marker(symbol: QgsMarkerSymbol, *, by_index: bool, by_deviation: bool) -> None:
    def by_shape(values: Sequence[object]) -> str:
        cases = " ".join(f'WHEN "index" < {n + 0.5} THEN {value!r}' for n, value in enumerate(values[:-1]))
        return f"CASE {cases} ELSE {values[-1]!r} END"

    cases = " ".join(f'WHEN "sd_depth" <= {most / 100} * "depth" THEN {size}' for most, size in _SIZES[:-1])
    size = f"CASE {cases} ELSE {_SIZES[-1][1]} END" if by_deviation else str(_SIZES[1][1])
    if by_index:
        size = f"({size}) * ({by_shape([_ENLARGED.get(shape, 1) for shape in _SHAPES])})"
    for part in symbol.symbolLayers():
        part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(size))
        if by_index:
            shape = QgsProperty.fromExpression(by_shape(_SHAPES))
            part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyName, shape)
