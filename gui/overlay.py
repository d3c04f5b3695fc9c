"""The preview on the map. It is painted over the canvas, so there is no layer or file to clear away."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsCsException, QgsPointXY, QgsRasterLayer
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QLinearGradient, QPainter, QPolygonF, QTransform

from .vector_picture import VectorPicture

if TYPE_CHECKING:
    from ..core.preview.pictures import Picture, View

_KEY_WIDTH, _KEY_PADDING = 340, 26


class PreviewOverlay(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.picture: Picture | None = None
        self._corners: list[QgsPointXY] = []
        self._caption = ""
        self.vectors = VectorPicture(canvas, self.update)
        self.setZValue(1)

    def view_of(self, layer: QgsRasterLayer) -> View:
        from ..core.preview.pictures import View

        box = self._canvas.mapSettings().mapToLayerCoordinates(layer, self._canvas.extent())
        box = box if box.isFinite() and not box.isEmpty() else layer.extent()
        pixels = round(self._canvas.width() * self._canvas.devicePixelRatioF())
        return View(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), max(pixels, 1))

    def display(self, picture: Picture, layer: QgsRasterLayer, caption: str) -> None:
        settings = self._canvas.mapSettings()
        try:
            self._corners = [settings.layerToMapCoordinates(layer, QgsPointXY(*corner)) for corner in picture.corners]
        except QgsCsException:
            self.clear()
            return
        self.picture, self._caption = picture, caption
        self.vectors.follow(layer)
        self.updatePosition()

    def clear(self) -> None:
        self.picture = None
        self.vectors.follow(None)
        self.update()

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def paint(self, painter: QPainter, option: Any = None, widget: Any = None) -> None:
        if self.picture is None:
            return
        rows, columns, _ = self.picture.image.shape
        image = QImage(self.picture.image.data, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888)
        own = QPolygonF([QPointF(0, 0), QPointF(columns, 0), QPointF(columns, rows), QPointF(0, rows)])
        placing, outline = QTransform(), QPolygonF([self.toCanvasCoordinates(at) for at in self._corners])
        if QTransform.quadToQuad(own, outline, placing):
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.setTransform(placing, True)
            painter.drawImage(0, 0, image)
            painter.restore()
            self.vectors.paint(painter, outline)
        self._paint_key(painter, self.picture)

    def _paint_key(self, painter: QPainter, picture: Picture) -> None:
        line = painter.fontMetrics().height()
        card = QRectF(10, self._canvas.height() - 2 * line - 38, _KEY_WIDTH, 2 * line + 28)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(0, 0, 0, 50))
        painter.setBrush(QColor(255, 255, 255, 235))
        painter.drawRoundedRect(card, 5, 5)
        bar = QRectF(card.left() + _KEY_PADDING, card.top() + line + 10, _KEY_WIDTH - 2 * _KEY_PADDING, 10)
        ramp, names = QLinearGradient(bar.topLeft(), bar.topRight()), picture.style.value
        for number, name in enumerate(names):
            ramp.setColorAt(number / (len(names) - 1), QColor(name))
        painter.fillRect(bar, ramp)
        painter.setPen(QColor("#202020"))
        centred = Qt.AlignmentFlag.AlignCenter
        painter.drawText(QRectF(card.left(), card.top() + 5, _KEY_WIDTH, line), centred, self._caption)
        for place, label in picture.ticks:
            x = bar.left() + place * bar.width()
            painter.drawLine(QPointF(x, bar.bottom()), QPointF(x, bar.bottom() + 3))
            painter.drawText(QRectF(x - 40, bar.bottom() + 3, 80, line), centred, label)
