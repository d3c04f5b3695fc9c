"""The chosen grids along a line that is dragged on the map."""

from __future__ import annotations

from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QPushButton, QVBoxLayout

from ...algorithms.display.loading import RESULT_PROPERTY
from ...algorithms.framework.text import tr
from ...core.base.monitor import Monitor
from ..line_tool import LineTool
from ..plots import ProfilePlot, Trace
from ..reading import grid_reader, is_grid, shown_band
from ..runner import ToolRunner, open_form
from .page import Page

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.base.history import History

_LAYER_ID = Qt.ItemDataRole.UserRole


class ProfilePage(Page):
    def __init__(self, canvas: QgsMapCanvas, runner: ToolRunner) -> None:
        super().__init__(canvas, runner)
        self._readers: dict[str, Callable[[], tuple[Grid, History]]] = {}
        self._earlier_tool = None
        self.tool, self.plot, self.grids = LineTool(canvas), ProfilePlot(), QListWidget()
        self.plot.hint = tr("Drag a line on the map.")
        self.grids.setMaximumHeight(6 * self.fontMetrics().height())
        self.draw = QPushButton(tr("Draw a line"))
        self.senders = {
            "profileseparate": QPushButton(tr("Separate…"), enabled=False),
            "profilespectrum": QPushButton(tr("Spectrum…"), enabled=False),
        }
        buttons, column = QHBoxLayout(), QVBoxLayout(self)
        for button in (self.draw, *self.senders.values()):
            buttons.addWidget(button)
        column.addWidget(self.grids)
        column.addWidget(self.plot, 1)
        column.addLayout(buttons)
        for tool_id, button in self.senders.items():
            button.clicked.connect(lambda _, tool_id=tool_id: self._send(tool_id))
        self.draw.clicked.connect(self._take_mouse)
        self.tool.drawn.connect(self._sample)
        self.grids.itemChanged.connect(self._sample)
        # A layer that moves in the tree is briefly there twice or not at all.
        self._relisting = QTimer(self, singleShot=True, interval=0)
        self._relisting.timeout.connect(self._relist)
        for signal, slot in self._project_signals():
            signal.connect(slot)

    def _project_signals(self) -> list[tuple[Any, Any]]:
        project = QgsProject.instance()
        return [
            (project.layerTreeRoot().layerOrderChanged, self._note_change),
            (project.layerTreeRoot().nameChanged, self._note_change),
            (project.cleared, self.tool.forget),
        ]

    def _note_change(self) -> None:
        self._relisting.start()

    def _relist(self) -> None:
        if self.is_open:
            self._list_grids({each.id() for each in self._chosen()})
            self._sample()

    def _list_grids(self, ticked: set[str]) -> None:
        self.worker.cancel()
        self._readers.clear()
        self.grids.clear()
        for each in filter(is_grid, QgsProject.instance().layerTreeRoot().layerOrder()):
            item = QListWidgetItem(each.name())
            item.setData(_LAYER_ID, each.id())
            item.setCheckState(Qt.CheckState.Checked if each.id() in ticked else Qt.CheckState.Unchecked)
            self.grids.addItem(item)

    def title(self) -> str:
        return tr("Profile")

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        was_open = self.is_open
        ticked = [layer, *(self._chosen() if was_open else ())]
        super().follow(layer, is_open=is_open)
        self._list_grids({each.id() for each in ticked if each is not None})
        self.tool.band.setVisible(is_open)
        if is_open:
            self._sample()
        if is_open and not was_open:
            self._take_mouse()
        elif not is_open:
            self._return_mouse()

    def remove(self) -> None:
        for signal, slot in self._project_signals():
            signal.disconnect(slot)
        self._relisting.stop()
        super().remove()
        self._return_mouse()
        self.canvas.scene().removeItem(self.tool.band)
        self.tool.deleteLater()

    def _take_mouse(self) -> None:
        if self.canvas.mapTool() is not self.tool:
            self._earlier_tool = self.canvas.mapTool()
            self.canvas.setMapTool(self.tool)

    def _return_mouse(self) -> None:
        if self.canvas.mapTool() is self.tool:
            self.canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None:
                self.canvas.setMapTool(self._earlier_tool)

    def _chosen(self) -> list[QgsRasterLayer]:
        items = [self.grids.item(row) for row in range(self.grids.count())]
        ticked = [item.data(_LAYER_ID) for item in items if item.checkState() == Qt.CheckState.Checked]
        return [layer for layer in map(QgsProject.instance().mapLayer, ticked) if layer is not None]

    def _sample(self) -> None:
        lines = []
        for layer in self._chosen() if self.tool.ends else ():
            if layer.id() not in self._readers:
                self._readers[layer.id()] = lru_cache(partial(grid_reader(layer), Monitor()))
            to_layer = QgsCoordinateTransform(self.tool.crs, layer.crs(), QgsProject.instance())
            try:
                ends = [(end.x(), end.y()) for end in map(to_layer.transform, self.tool.ends)]
            except QgsCsException:
                continue
            lines.append((layer.name(), self._readers[layer.id()], ends))
        self.worker.submit(lambda _: [_trace(*line) for line in lines], self._show)

    def _show(self, traces: list[Trace], warnings: list[str]) -> None:
        self.plot.traces = [trace for trace in traces if trace.values]
        self.plot.update()
        for button in self.senders.values():
            button.setEnabled(bool(self.plot.traces))
        self.noted.emit([tr("The line misses {0}.").format(trace.name) for trace in traces if not trace.values])

    def _send(self, tool_id: str) -> None:
        """The line becomes a layer, so that the run can be repeated."""
        if not (chosen := self._chosen()):
            return
        grid = next((layer for layer in chosen if layer is self.layer), chosen[0])
        lines, feature = QgsVectorLayer("LineString", tr("Profile line"), "memory"), QgsFeature()
        lines.setCrs(self.tool.crs)
        lines.setCustomProperty(RESULT_PROPERTY, grid.name())
        feature.setGeometry(QgsGeometry.fromPolylineXY(self.tool.ends))
        lines.dataProvider().addFeatures([feature])
        QgsProject.instance().addMapLayer(lines, False)
        QgsProject.instance().layerTreeRoot().insertLayer(0, lines)
        open_form(tool_id, {"RASTER": grid.id(), "BAND": shown_band(grid), "LINES": lines.id(), "LAYER": None})


def _trace(name: str, read: Callable[[], tuple[Grid, History]], ends: list[tuple[float, float]]) -> Trace:
    import numpy as np

    from ...core.jobs.profiles import sample_lines

    grid, _ = read()
    # Checking the whole grid at each move of the mouse would make the plot lag.
    (stations,) = sample_lines(grid, [np.array(ends)], check=False, monitor=Monitor())
    return Trace(f"{name} ({grid.unit})" if grid.unit else name, stations[:, 0].tolist(), stations[:, 1].tolist())
