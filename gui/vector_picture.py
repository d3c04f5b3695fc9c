"""The points, lines and outlines that lie above a grid, drawn again so that its preview does not hide them."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsMapLayer, QgsMapRendererParallelJob, QgsMapSettings, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPolygonF


class VectorPicture:
    """It is drawn in the background whenever the canvas has been, and `changed` is called when it is ready."""

    def __init__(self, canvas: QgsMapCanvas, changed: Callable[[], None]) -> None:
        self._canvas, self._changed = canvas, changed
        self._grid_id = ""
        self._job: QgsMapRendererParallelJob | None = None
        self._drawn: tuple[QImage, QgsRectangle] | None = None

    @property
    def is_busy(self) -> bool:
        return self._job is not None and self._job.isActive()

    def follow(self, grid: QgsMapLayer | None) -> None:
        """With None, it stops and lets go of the canvas."""
        earlier, self._grid_id = self._grid_id, "" if grid is None else grid.id()
        if self._grid_id == earlier:
            return
        if not earlier:
            self._canvas.mapCanvasRefreshed.connect(self._draw)
        elif not self._grid_id:
            self._canvas.mapCanvasRefreshed.disconnect(self._draw)
        self._drawn = None
        self._draw()

    def paint(self, painter: QPainter, outline: QPolygonF) -> None:
        """Only within the preview's outline, since the canvas shows the rest itself."""
        if self._drawn is not None and self._drawn[1] == self._canvas.mapSettings().visibleExtent():
            inside = QPainterPath()
            inside.addPolygon(outline)
            painter.save()
            painter.setClipPath(inside)
            painter.drawImage(QPointF(0, 0), self._drawn[0])
            painter.restore()

    def _draw(self) -> None:
        if self._job is not None:
            self._job.finished.disconnect(self._take)
            self._job.cancel()
            self._job = None
        order = [layer.id() for layer in QgsProject.instance().layerTreeRoot().layerOrder()]
        above = order[: order.index(self._grid_id)] if self._grid_id in order else []
        layers = [each for each in self._canvas.layers() if isinstance(each, QgsVectorLayer) and each.id() in above]
        if not layers:
            self._drawn = None
            self._changed()
            return
        settings = QgsMapSettings(self._canvas.mapSettings())
        settings.setLayers(layers)
        settings.setBackgroundColor(QColor(0, 0, 0, 0))
        self._job = QgsMapRendererParallelJob(settings)
        self._job.finished.connect(self._take)
        self._job.start()

    def _take(self) -> None:
        if self._job is not None:
            self._drawn = self._job.renderedImage(), self._job.mapSettings().visibleExtent()
            self._changed()
