"""The docked panel: a grid, a tab for each job, and the warnings."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsDockWidget, QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import (
    QAction,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QTextBrowser,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.display.loading import is_result
from ..algorithms.display.shading import is_companion, is_pair
from ..algorithms.framework.labels import with_labels
from ..algorithms.framework.text import tr
from .pages.display import DisplayPage
from .pages.filtering import FilterPage
from .pages.lines import LinesPage
from .pages.maps import MapsPage
from .pages.profiles import ProfilePage
from .project_settings import home_folder
from .reading import is_grid
from .runner import ToolRunner
from .shading import grid_in

# Long enough for a result to have moved into its group, which some versions of QGIS put off.
_ARRIVAL_MS = 30


class Panel(QgsDockWidget):
    def __init__(self, iface: Any, runner: ToolRunner, open_sample: QAction) -> None:
        super().__init__("FieldSift", iface.mainWindow())
        self.setObjectName("FieldSiftPanel")
        self._iface = iface
        self._runner = runner
        self._layer: QgsMapLayer | None = None
        self._is_open = False
        self._arrivals: list[str] = []
        self._arriving = QTimer(self, singleShot=True, interval=_ARRIVAL_MS)
        # A layer tells of its new file before it can be read.
        self._rereading = QTimer(self, singleShot=True, interval=0)
        canvas = iface.mapCanvas()
        self.filter = FilterPage(canvas, runner)
        self.maps = MapsPage(canvas, runner)
        self.profile = ProfilePage(canvas, runner)
        self.lines = LinesPage(canvas, runner)
        self.display = DisplayPage(iface, runner)
        self.pages = (self.filter, self.maps, self.profile, self.lines, self.display)
        self.grid_box = QgsMapLayerComboBox()
        self.grid_box.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.grid_box.setExcludedProviders(["wms", "wcs", "arcgismapserver"])
        # A long name must not widen the panel.
        self.grid_box.setSizeAdjustPolicy(self.grid_box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.sample = QToolButton()
        self.sample.setDefaultAction(open_sample)
        self.tabs = QTabWidget()
        self.notes = QTextBrowser()
        self.notes.setStyleSheet("QTextBrowser { background: transparent; border: none }")
        # It keeps its room when it is empty, so that the plot does not jump during a drag.
        self.notes.setFixedHeight(6 * self.fontMetrics().height())
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self._progress = QProgressBar()
        self._cancel = QPushButton(tr("Cancel"))
        self._lay_out()
        self._show_progress(None)
        self.show_notes([])
        self.show_project()
        self._hide_companions()
        self._connect()
        self._follow_active(iface.activeLayer())

    def _lay_out(self) -> None:
        # It scrolls, or a second dock above it would push the window off a laptop's screen.
        content, scroll = QWidget(), QScrollArea(widgetResizable=True, frameShape=QScrollArea.Shape.NoFrame)
        scroll.setWidget(content)
        self.setWidget(scroll)
        column, top, saving, running = QVBoxLayout(content), QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        top.addWidget(QLabel(tr("Grid")))
        top.addWidget(self.grid_box, 1)
        top.addWidget(self.sample)
        saving.addWidget(QLabel(tr("Save results in")))
        saving.addWidget(self.folder, 1)
        running.addWidget(self._progress, 1)
        running.addWidget(self._cancel)
        for page in self.pages:
            self.tabs.addTab(page, page.title())
        column.addLayout(top)
        column.addWidget(self.tabs, 1)
        column.addLayout(saving)
        column.addLayout(running)
        column.addWidget(self.notes)

    def _connect(self) -> None:
        for page in self.pages:
            page.noted.connect(self.show_notes)
        self.filter.split_chosen.connect(self.maps.take_split)
        self._arriving.timeout.connect(self._settle_arrivals)
        self._rereading.timeout.connect(self.filter.reread)
        self.grid_box.layerChanged.connect(self._update)
        self.tabs.currentChanged.connect(self._update)
        self.visibilityChanged.connect(self._set_open)
        self.folder.fileChanged.connect(self._choose_folder)
        self._cancel.clicked.connect(self._runner.cancel)
        for signal, slot in self._outside_signals():
            signal.connect(slot)

    def _outside_signals(self) -> list[tuple[Any, Any]]:
        return [
            (self._iface.currentLayerChanged, self._follow_active),
            (QgsProject.instance().layerWillBeRemoved[str], self._let_go),
            (QgsProject.instance().layersAdded, self._await_arrivals),
            (QgsProject.instance().layersAdded, self._hide_companions),
            (QgsProject.instance().layersRemoved, self._hide_companions),
            (self._iface.layerTreeView().selectionModel().currentChanged, self._follow_group),
            (self._runner.progressed, self._show_progress),
            (self._runner.finished, self._finish),
        ]

    def remove(self) -> None:
        for signal, slot in self._outside_signals():
            signal.disconnect(slot)
        self._arriving.stop()
        self._rereading.stop()
        for source in (self, self.grid_box, self.tabs):
            source.blockSignals(True)
        self._watch(None)
        self.filter.overlay.clear()
        for page in self.pages:
            page.remove()

    def show_project(self) -> None:
        """The project has been opened, closed or saved."""
        home = home_folder()
        usual = tr("Temporary until you save") if home is None else tr("Beside the project")
        self.folder.lineEdit().setPlaceholderText(usual)
        self.folder.setFilePath(self._runner.folder)
        self.maps.show_settings()

    def _choose_folder(self, folder: str) -> None:
        if folder != self._runner.folder:
            self._runner.folder = folder
            QgsProject.instance().setDirty(True)

    def _hide_companions(self) -> None:
        hidden = list(filter(is_companion, QgsProject.instance().mapLayers().values()))
        self.grid_box.setExceptedLayerList(hidden)

    def _follow_group(self) -> None:
        """A click on the group of a grid and its shading chooses that grid."""
        if is_pair(node := self._iface.layerTreeView().currentNode()):
            self._follow_active(grid_in(node))

    def show_notes(self, notes: list[str]) -> None:
        tool = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{self.filter.mode.tool}")
        worded = [escape(with_labels(tool, note)) for note in dict.fromkeys(notes)]
        self.notes.setHtml("".join(f"<p><b style='color:#e8590c'>⚠</b> {note}</p>" for note in worded))

    def _follow_active(self, layer: QgsMapLayer | None) -> None:
        if is_grid(layer) and not (self._runner.is_loading or self._arrivals):
            self.grid_box.setLayer(layer)

    def _await_arrivals(self, layers: list[QgsMapLayer]) -> None:
        if self._is_open and self._layer is not None:
            self._arrivals += [layer.id() for layer in layers if not is_companion(layer)]
            self._arriving.start()

    def _settle_arrivals(self) -> None:
        """Follow a grid that the user has opened, but not a result, even if it comes from a tool's own form."""
        arrivals, self._arrivals = self._arrivals, []
        if self._layer is not None and any(is_result(QgsProject.instance(), each) for each in arrivals):
            self.filter.give_way()
            self._iface.setActiveLayer(self._layer)
        else:
            self._follow_active(self._iface.activeLayer())

    def _set_open(self, is_open: bool) -> None:
        if is_open != self._is_open:
            self._is_open = is_open
            self._update()

    def _update(self) -> None:
        layer = self.grid_box.currentLayer()
        self._watch(layer if is_grid(layer) else None)
        self.show_notes([])
        for page in self.pages:
            page.follow(self._layer, is_open=self._is_open and page is self.tabs.currentWidget())
        if layer is not None and self._layer is None:
            reason = tr("'{0}' is a picture or a web map, and has no values to filter. Choose a grid.")
            lost = tr("The file of '{0}' cannot be opened. Choose another grid.")
            self.show_notes([(reason if layer.isValid() else lost).format(layer.name())])

    def _watch(self, layer: QgsMapLayer | None) -> None:
        if self._layer is not None and not sip.isdeleted(self._layer):
            self._layer.crsChanged.disconnect(self._note_new_data)
            self._layer.dataChanged.disconnect(self._note_new_data)
        self._layer = layer
        if layer is not None:
            layer.crsChanged.connect(self._note_new_data)
            layer.dataChanged.connect(self._note_new_data)

    def _note_new_data(self) -> None:
        self._rereading.start()

    def _let_go(self, layer_id: str) -> None:
        if self._layer is not None and self._layer.id() == layer_id:
            self._watch(None)
            for page in self.pages:
                page.follow(None, is_open=page.is_open)

    def _show_progress(self, percent: float | None) -> None:
        self._progress.setValue(round(percent or 0))
        for widget in (self._progress, self._cancel):
            widget.setVisible(percent is not None and self._runner.is_busy)

    def _finish(self, layers: list[QgsMapLayer], notes: list[str]) -> None:
        self._show_progress(None)
        self.show_notes(notes)
        if layers:
            self.filter.give_way()
            # The next try starts from the same grid, and not from this result.
            if self._layer is not None:
                self._iface.setActiveLayer(self._layer)
