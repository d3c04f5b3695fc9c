"""A continuous colour bar with ticks. QGIS's own labels only its ends, and cannot show equalised colours."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGradientFillSymbolLayer,
    QgsLayout,
    QgsLayoutItemGroup,
    QgsSimpleLineSymbolLayer,
)
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor

from ...algorithms.display.colouring import Colouring
from ...algorithms.framework.text import tr
from ...core.maps.colours import number_label
from .items import CENTRE, HAIRLINE, INK, label, line, rectangle

# In millimetres: all that a bar takes, its band of colours, a tick, and the room for one tick's label.
BAR_HEIGHT = 11.5
_BAND, _TICK, _LABEL_WIDTH = 3.2, 0.9, 14.0
_POINTS = 7.0


def add_colour_bar(layout: QgsLayout, colouring: Colouring, box: QRectF, caption: str) -> None:
    """As one group of items, which moves as a whole."""
    # Beneath its parts, since QGIS 3.22 deletes a layout from the top down, and the parts would then outlive it.
    group = QgsLayoutItemGroup(layout)
    layout.addLayoutItem(group)
    group.setId(tr("Colour bar"))
    band = QRectF(box.left(), box.top(), box.width(), _BAND)
    parts = [rectangle(layout, band, _gradient(colouring))]
    count = 9 if box.width() >= 8 * _LABEL_WIDTH else 7 if box.width() >= 6 * _LABEL_WIDTH else 5
    for value, place in colouring.ticks(count):
        x, top = band.left() + place * band.width(), band.bottom() + _TICK
        parts.append(line(layout, QPointF(x, band.bottom()), QPointF(x, top)))
        room = QRectF(x - _LABEL_WIDTH, top + 0.2, 2 * _LABEL_WIDTH, 3.5)
        parts.append(label(layout, number_label(value), room, _POINTS, align=CENTRE))
    if caption:
        room = QRectF(box.left(), box.top() + BAR_HEIGHT - 3.8, box.width(), 3.8)
        parts.append(label(layout, caption, room, _POINTS + 0.5, align=CENTRE))
    for part in parts:
        group.addItem(part)


def _gradient(colouring: Colouring) -> QgsFillSymbol:
    fill, symbol = QgsGradientFillSymbolLayer(), QgsFillSymbol()
    fill.setGradientColorType(QgsGradientFillSymbolLayer.GradientColorType.ColorRamp)
    fill.setColorRamp(colouring.ramp.clone())
    fill.setReferencePoint1(QPointF(0, 0.5))
    fill.setReferencePoint2(QPointF(1, 0.5))
    symbol.changeSymbolLayer(0, fill)
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor(INK), HAIRLINE))
    return symbol
