"""Short spellings of a layout's plain items. Places and sizes are millimetres from the page's top left."""

from __future__ import annotations

from typing import TypeVar

from qgis.core import (
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPolyline,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

Item = TypeVar("Item", bound=QgsLayoutItem)
INK = "#1c2733"
LEFT, CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter
HAIRLINE = 0.2


def placed(layout: QgsLayout, item: Item, box: QRectF, name: str = "") -> Item:
    """Add an item. `name` is what the layout's list of items calls it."""
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(box.width(), box.height()))
    item.attemptMove(QgsLayoutPoint(box.left(), box.top()))
    item.setId(name)
    return item


def font(points: float, *, bold: bool = False) -> QFont:
    chosen = QFont()
    chosen.setPointSizeF(points)
    chosen.setBold(bold)
    return chosen


def text_format(points: float, *, bold: bool = False) -> QgsTextFormat:
    chosen = QgsTextFormat.fromQFont(font(points, bold=bold))
    chosen.setColor(QColor(INK))
    return chosen


def label(
    layout: QgsLayout, text: str, box: QRectF, points: float, *, bold: bool = False, align: Qt.AlignmentFlag = LEFT
) -> QgsLayoutItemLabel:
    item = QgsLayoutItemLabel(layout)
    # A label evaluates whatever stands between [% and %], and a user's text must stay text.
    item.setText(text.replace("[%", "[\u2060%"))
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(text_format(points, bold=bold))
    else:
        item.setFont(font(points, bold=bold))
        item.setFontColor(QColor(INK))
    item.setMargin(0)
    item.setHAlign(align)
    item.setVAlign(Qt.AlignmentFlag.AlignTop)
    return placed(layout, item, box)


def line(layout: QgsLayout, start: QPointF, end: QPointF) -> QgsLayoutItemPolyline:
    item = QgsLayoutItemPolyline(QPolygonF([start, end]), layout)
    item.setSymbol(QgsLineSymbol.createSimple({"color": INK, "width": str(HAIRLINE), "capstyle": "flat"}))
    layout.addLayoutItem(item)
    return item


def rectangle(layout: QgsLayout, box: QRectF, symbol: QgsFillSymbol) -> QgsLayoutItemShape:
    item = QgsLayoutItemShape(layout)
    item.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    item.setSymbol(symbol)
    return placed(layout, item, box)
