"""Draws a straight line on the map with one drag."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor


class LineTool(QgsMapTool):
    """`ends` are in `crs`, which was the map's when the line was drawn."""

    drawn = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.ends: list[QgsPointXY] = []
        self.crs = canvas.mapSettings().destinationCrs()
        self._start: QgsPointXY | None = None
        self.band = QgsRubberBand(canvas)
        self.band.setColor(QColor("#101010"))
        self.band.setSecondaryStrokeColor(QColor("white"))
        self.band.setWidth(2)
        self.band.setZValue(2)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def forget(self) -> None:
        self.ends, self._start = [], None
        self.band.reset()
        self.drawn.emit()

    def canvasPressEvent(self, event: Any) -> None:
        self._start = event.mapPoint() if event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: Any) -> None:
        if self._start is not None and event.mapPoint() != self._start:
            self.ends = [self._start, event.mapPoint()]
            self.crs = self.canvas().mapSettings().destinationCrs()
            self.band.setToGeometry(QgsGeometry.fromPolylineXY(self.ends), None)
            self.drawn.emit()

    def canvasReleaseEvent(self, event: Any) -> None:
        self.canvasMoveEvent(event)
        self._start = None
