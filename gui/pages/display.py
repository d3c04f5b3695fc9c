"""A grid's colours and sun, and the step from the map to a printed sheet."""

from __future__ import annotations

from functools import partial
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject, QgsRasterLayer, QgsReferencedRectangle
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSlider,
    QVBoxLayout,
)

from ...algorithms.display.colouring import UNIT_PROPERTY
from ...algorithms.display.shading import shade, sun_of
from ...algorithms.display.styles import restyle
from ...algorithms.framework.text import tr
from ...algorithms.maps.relief_tool import RAMPS, ramp_names
from ...core.base.monitor import Monitor
from ...core.io.copying import file_stem
from ..reading import grid_reader, is_grid, shown_band
from ..runner import ToolRunner
from ..sheets.history import history_of
from ..sheets.sheet import PAPERS, MapSheet, make_sheet, visible_layers
from .page import Page

if TYPE_CHECKING:
    from ...core.jobs.relief import Relief
    from ...core.maps.relief import Sun

# The strength's slider counts in tenths.
_STRENGTH_STEPS = 10
# The standard maps, in the order that they are read in.
_STANDARD_MAPS = ("RTP", "RESIDUAL", "DERIVATIVE", "TILT", "ANALYTIC_SIGNAL", "HORIZONTAL_GRADIENT")
_SLIDING_MS = 40


class DisplayPage(Page):
    def __init__(self, iface: Any, runner: ToolRunner) -> None:
        super().__init__(iface.mapCanvas(), runner)
        self._iface = iface
        self.colours, self.equalised = QComboBox(), QCheckBox(tr("Equalise"), checked=True)
        self.colours.addItems(ramp_names())
        self.shaded = QCheckBox(tr("Shade"))
        self.azimuth, self.elevation = _slider(0, 360, 45), _slider(5, 90, 45)
        self.strength = _slider(1, 4 * _STRENGTH_STEPS, _STRENGTH_STEPS)
        self._sliding = QTimer(self, singleShot=True, interval=_SLIDING_MS)
        self.maps, self.paper = QComboBox(), QComboBox()
        self.maps.addItems([tr("What is visible"), tr("The survey's standard maps"), tr("Each selected grid")])
        self.paper.addItems(list(PAPERS))
        self.sheet_title = QLineEdit(placeholderText=tr("The survey's name"))
        self.contours = QCheckBox(tr("Contours"))
        self.make = QPushButton(tr("Make a layout"), default=True)
        self.export = QPushButton(tr("Save the grid for Geosoft…"))
        self._look, self._sun_rows = QGroupBox(tr("Colours and shading")), QFormLayout()
        for box in (self.colours, self.maps):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._lay_out()
        self.colours.activated.connect(self._recolour)
        self.equalised.clicked.connect(self._recolour)
        self.shaded.clicked.connect(self._shade)
        for slider in (self.azimuth, self.elevation, self.strength):
            slider.valueChanged.connect(self._slide)
        self._sliding.timeout.connect(self._shade)
        self.make.clicked.connect(self.make_layout)
        self.export.clicked.connect(self._ask_for_file)

    def _lay_out(self) -> None:
        printing, column = QGroupBox(tr("Printed sheet")), QVBoxLayout(self)
        look, sheet, ramp, paper = self._sun_rows, QFormLayout(printing), QHBoxLayout(), QHBoxLayout()
        self._look.setLayout(look)
        for row, wide, narrow in ((ramp, self.colours, self.equalised), (paper, self.paper, self.contours)):
            row.addWidget(wide, 1)
            row.addWidget(narrow)
        look.addRow(tr("Colours"), ramp)
        look.addRow(self.shaded, self.strength)
        look.addRow(" ", self.azimuth)
        look.addRow(" ", self.elevation)
        sheet.addRow(tr("Maps"), self.maps)
        sheet.addRow(tr("Title"), self.sheet_title)
        sheet.addRow(tr("Paper"), paper)
        sheet.addRow(self.make)
        for widget in (self._look, printing, self.export):
            column.addWidget(widget)
        column.addStretch()
        self._label_sun()

    def title(self) -> str:
        return tr("Display")

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        if layer is not self.layer:
            self.worker.cancel()
            self._sliding.stop()
            self.colours.setCurrentIndex(0)
            self.equalised.setChecked(True)
        super().follow(layer, is_open=is_open)
        for widget in (self._look, self.export):
            widget.setEnabled(layer is not None)
        sun = sun_of(layer)
        self.shaded.setChecked(sun is not None)
        if sun is not None:
            values = sun.azimuth, sun.elevation, sun.strength * _STRENGTH_STEPS
            for slider, value in zip((self.azimuth, self.elevation, self.strength), values):
                slider.blockSignals(True)
                slider.setValue(round(value))
                slider.blockSignals(False)
            self._label_sun()

    def remove(self) -> None:
        self._sliding.stop()
        super().remove()

    def _sun(self) -> Sun:
        from ...core.maps.relief import Sun

        strength = self.strength.value() / _STRENGTH_STEPS * self.shaded.isChecked()
        return Sun(self.azimuth.value(), self.elevation.value(), strength)

    def _label_sun(self) -> None:
        self._sun_rows.labelForField(self.azimuth).setText(tr("Sun from {0}°").format(self.azimuth.value()))
        self._sun_rows.labelForField(self.elevation).setText(tr("Sun {0}° high").format(self.elevation.value()))
        # The sliders must not shift under the mouse as the digits change.
        widest = self.fontMetrics().horizontalAdvance(tr("Sun from {0}°").format(360))
        self._sun_rows.labelForField(self.azimuth).setMinimumWidth(widest)

    def _slide(self) -> None:
        self._label_sun()
        self.shaded.setChecked(True)
        self._sliding.start()

    def _shade(self) -> None:
        """A grid that is still in QGIS's plain greys gets colours too."""
        if self.layer is None:
            return
        if self.layer.renderer().type() == "singlebandgray" and self.shaded.isChecked():
            self._recolour()
        else:
            shade(self.layer, self._sun())
            self._iface.setActiveLayer(self.layer)

    def _recolour(self) -> None:
        if self.layer is None:
            return
        read, sun = grid_reader(self.layer), self._sun()
        options = {"colours": RAMPS[self.colours.currentIndex()], "equalise": self.equalised.isChecked()}

        def choose(monitor: Monitor) -> Relief:
            from ...core.jobs.relief import shaded_relief

            grid = read(monitor)[0]
            return shaded_relief(
                grid, sun.azimuth, sun.elevation, sun.strength, paint=False, monitor=monitor, **options
            )

        self.worker.submit(choose, partial(self._restyle, self.layer))

    def _restyle(self, layer: QgsRasterLayer, shown: Relief, warnings: list[str]) -> None:
        restyle(layer, shown_band(layer), shown, str(layer.customProperty(UNIT_PROPERTY, "")) or shown.grid.unit)
        self._iface.setActiveLayer(layer)
        self.noted.emit(warnings)

    def make_layout(self) -> None:
        project, choice = QgsProject.instance(), self.maps.currentIndex()
        if choice == 0:
            grids = [layer for layer in visible_layers(project) if is_grid(layer)][:1]
            lack = tr("No grid is visible. Tick one in the Layers panel.")
        elif choice == 1:
            grids = [] if self.layer is None else _standard_maps(self.layer)
            lack = tr("This survey has no standard maps yet. Make them first, on their own tab.")
        else:
            grids = list(filter(is_grid, self._iface.layerTreeView().selectedLayersRecursive()))
            lack = tr("Select the grids in the Layers panel first. Hold Ctrl to select several.")
        if not grids:
            self.noted.emit([lack])
            return
        view = QgsReferencedRectangle(self.canvas.extent(), self.canvas.mapSettings().destinationCrs())
        sheet = MapSheet(
            grids, self.sheet_title.text().strip(), self.paper.currentText(), self.contours.isChecked(), view
        )
        self.noted.emit([])
        layout = make_sheet(project, sheet)
        if self.layer is not None:
            self._iface.setActiveLayer(self.layer)
        self._iface.openLayoutDesigner(layout)

    def _ask_for_file(self) -> None:
        if self.layer is not None:
            history = history_of(self.layer)
            stem = file_stem(f"{history.survey} {history.name}")
            usual = Path(QgsProject.instance().homePath() or Path.home(), f"{stem}.grd")
            kinds = tr("Geosoft grids (*.grd)")
            if name := QFileDialog.getSaveFileName(self, tr("Save the grid for Geosoft"), str(usual), kinds)[0]:
                self.save_for_geosoft(Path(name))

    def save_for_geosoft(self, path: Path) -> None:
        if self.layer is None:
            return
        read, path = grid_reader(self.layer), path if path.suffix.lower() == ".grd" else Path(f"{path}.grd")

        def write(monitor: Monitor) -> None:
            from ...core.io.grids.raster_writer import write_grid

            write_grid(read(monitor)[0], path, geosoft=True, monitor=monitor)

        def tell(_: None, warnings: list[str]) -> None:
            self.noted.emit(warnings)
            text = tr("Saved {0}. Send the .xml files beside it too: they hold its CRS and history.").format(path.name)
            self._iface.messageBar().pushSuccess("FieldSift", escape(text))

        self.worker.submit(write, tell)


def _slider(lowest: int, highest: int, value: int) -> QSlider:
    return QSlider(Qt.Orientation.Horizontal, minimum=lowest, maximum=highest, value=value)


def _standard_maps(layer: QgsRasterLayer) -> list[QgsRasterLayer]:
    """Of each kind, the top one that was made from this grid's survey."""
    survey, found = history_of(layer).survey, {}
    for grid in reversed(list(filter(is_grid, QgsProject.instance().layerTreeRoot().layerOrder()))):
        history = history_of(grid)
        if (history.survey, history.tool) == (survey, "standardmaps"):
            found[history.recorded("RESULT")] = grid
    return [found[name] for name in _STANDARD_MAPS if name in found]
