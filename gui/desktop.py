"""All that the plugin adds to QGIS's window. The panel itself is built when it is first opened."""

from __future__ import annotations

from functools import partial
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMapLayer, QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..algorithms.display.shading import shade, shading_of
from ..algorithms.framework.text import from_core, tr
from ..algorithms.framework.tool import ICON, missing_packages
from .opening import GridOpener
from .reading import is_grid
from .results_viewer import stamp_batch_reports
from .runner import ToolRunner
from .saving import ResultSaver
from .shading import ShadingKeeper

if TYPE_CHECKING:
    from .panel import Panel

_MODELS = Path(__file__).parent.parent / "models"
_PANEL_WIDTH = 400


class Desktop(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface = iface
        self.panel: Panel | None = None
        self.runner = ToolRunner(self)
        self.opener = GridOpener(self)
        self._shading = ShadingKeeper(self)
        self._saver = ResultSaver(self, self.runner, iface.messageBar())
        self._stop_stamping = stamp_batch_reports()
        self.show_panel = QAction(QIcon(ICON), tr("FieldSift panel"), self, checkable=True)
        self.open_sample = QAction(tr("Open sample"), self)
        self.shaded = QAction(tr("Shade the active grid"), self, checkable=True)
        self.make_layout = QAction(tr("Make a layout of the visible map"), self)
        self.menu = QMenu("FieldSift", iface.mainWindow())
        self.menu.setIcon(QIcon(ICON))
        self.menu.addActions([self.show_panel, self.open_sample, self.shaded, self.make_layout])
        self.workflows = self.menu.addMenu(tr("Open a workflow in the modeler"))
        for path in sorted(_MODELS.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                self.workflows.addAction(tr(model.name()), partial(self._open_workflow, path))
        self.show_panel.triggered.connect(self._toggle_panel)
        self.open_sample.triggered.connect(self._open_sample)
        self.shaded.triggered.connect(self._shade)
        self.make_layout.triggered.connect(self._make_layout)
        self.menu.aboutToShow.connect(self._update_menu)
        self.opener.opened.connect(self._show_opened)
        iface.addToolBarIcon(self.show_panel)
        iface.pluginMenu().addMenu(self.menu)
        iface.registerCustomDropHandler(self.opener)

    def remove(self) -> None:
        self._iface.unregisterCustomDropHandler(self.opener)
        self.opener.opened.disconnect(self._show_opened)
        self.opener.close()
        self.runner.close()
        if self.panel is not None:
            self.panel.remove()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
        self._shading.remove()
        self._saver.remove()
        self._stop_stamping()
        self._iface.removeToolBarIcon(self.show_panel)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()
        self.deleteLater()

    def _can_work(self) -> bool:
        if advice := missing_packages():
            self._iface.messageBar().pushCritical("FieldSift", escape(advice))
        return not advice

    def _opened_panel(self) -> Panel:
        if self.panel is None:
            from .panel import Panel

            self.panel = Panel(self._iface, self.runner, self.open_sample)
            self._saver.project_changed.connect(self.panel.show_project)
            self.panel.openedStateChanged.connect(self.show_panel.setChecked)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self._iface.mainWindow().resizeDocks([self.panel], [_PANEL_WIDTH], Qt.Orientation.Horizontal)
        self.panel.setUserVisible(True)
        self.show_panel.setChecked(True)
        return self.panel

    def _toggle_panel(self, is_wanted: bool) -> None:
        if is_wanted and self._can_work():
            page = self._opened_panel().filter
            page.showing.setChecked(True)
            page.refresh()
        else:
            self.show_panel.setChecked(False)
            if self.panel is not None:
                self.panel.hide()

    def _open_sample(self) -> None:
        if self._can_work():
            self.opener.open_sample()

    def _show_opened(self, layers: list[QgsMapLayer], notes: list[str]) -> None:
        for note in notes:
            self._iface.messageBar().pushWarning("FieldSift", escape(from_core(note)))
        if layers:
            self._iface.setActiveLayer(layers[0])
            self._opened_panel().grid_box.setLayer(layers[0])
            canvas = self._iface.mapCanvas()
            if not canvas.mapSettings().destinationCrs().isValid():
                QgsProject.instance().setCrs(layers[0].crs())
            self._iface.zoomToActiveLayer()

    def _shade(self, is_wanted: bool) -> None:
        if is_grid(layer := self._iface.activeLayer()) and self._can_work():
            from ..core.maps.relief import Sun

            shade(layer, Sun(strength=float(is_wanted)))
            self._iface.setActiveLayer(layer)

    def _make_layout(self) -> None:
        if self._can_work():
            page = self._opened_panel().display
            page.maps.setCurrentIndex(0)
            page.make_layout()

    def _update_menu(self) -> None:
        layer = self._iface.activeLayer()
        self.shaded.setEnabled(is_grid(layer))
        self.shaded.setChecked(shading_of(layer) is not None)

    def _open_workflow(self, path: Path) -> None:
        """As a model with no file, so that saving it leaves the plugin's own alone."""
        from processing.modeler.ModelerDialog import ModelerDialog

        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(path))
        model.setSourceFilePath("")
        dialog = ModelerDialog.create(model)
        dialog.show()
        dialog.activate()
