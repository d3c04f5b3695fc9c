"""Try a filter by dragging on the spectrum, and keep it."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, Callable

from qgis.core import QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
)

from ...algorithms.framework.text import tr
from ..overlay import PreviewOverlay
from ..plots import DialPlot
from ..previewing import Frame, LayerPreview, Request
from ..project_settings import grid_setting
from ..runner import ToolRunner, open_form
from .modes import Mode, ShownPart, modes
from .page import Page, paragraph

# A pause this long in a drag is taken for its end, and the draft is replaced by the exact result.
_SETTLING_MS = 250


class FilterPage(Page):
    """`split_chosen` gives the user's own split in metres, or None when it is left to the tool again."""

    split_chosen = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, runner: ToolRunner) -> None:
        super().__init__(canvas, runner)
        self.frame: Frame | None = None
        self._preview: LayerPreview | None = None
        self._value: float | None = None
        self._shown_value: float | None = None
        self._waiting: Callable[[], None] | None = None
        self._is_sharpening = False
        self._modes = modes()
        self.overlay = PreviewOverlay(canvas)
        self.mode_box, self.part_box, self.plot = QComboBox(), QComboBox(), DialPlot()
        self.mode_box.addItems([mode.name for mode in self._modes])
        self.number = QDoubleSpinBox(keyboardTracking=False, decimals=1)
        self.number.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.automatic = QPushButton(tr("Automatic"), toolTip=tr("Go back to the tool's own choice"))
        self.showing = QCheckBox(tr("Preview"), toolTip=tr("Untick to see the layers beneath"))
        self.keep = QPushButton(tr("Keep"), default=True, toolTip=tr("Run the tool with this setting"))
        self.more = QPushButton(tr("All options…"), toolTip=tr("Open the tool's form, for a report or other settings"))
        self._setting, self._advice = QLabel(), paragraph()
        self._settling = QTimer(self, singleShot=True, interval=_SETTLING_MS)
        self._lay_out()
        self._change_mode()
        self.mode_box.currentIndexChanged.connect(self._change_mode)
        self.part_box.activated.connect(lambda: self._set(self._value))
        self.plot.dragged.connect(self._drag)
        self.number.valueChanged.connect(self._set)
        self.automatic.clicked.connect(lambda: self._set(None))
        self.showing.clicked.connect(self.refresh)
        self.keep.clicked.connect(lambda: self._with_setting(self._keep))
        self.more.clicked.connect(lambda: self._with_setting(self._open_form))
        self._settling.timeout.connect(lambda: self._request(exact=True))
        canvas.extentsChanged.connect(self._move_view)

    def _lay_out(self) -> None:
        settings, buttons, column = QGridLayout(), QHBoxLayout(), QVBoxLayout(self)
        rows = ((self._setting, self.number, self.automatic), (QLabel(tr("Show")), self.part_box, self.showing))
        for row, widgets in enumerate(rows):
            for place, widget in enumerate(widgets):
                settings.addWidget(widget, row, place)
        settings.setColumnStretch(1, 1)
        buttons.addWidget(self.more)
        buttons.addWidget(self.keep, 1)
        column.addWidget(self.mode_box)
        column.addWidget(self.plot, 1)
        column.addWidget(self._advice)
        column.addLayout(settings)
        column.addLayout(buttons)

    def title(self) -> str:
        return tr("Filter")

    @property
    def mode(self) -> Mode:
        return self._modes[self.mode_box.currentIndex()]

    @property
    def part(self) -> ShownPart:
        return self.mode.parts[self.part_box.currentIndex()]

    @property
    def is_settled(self) -> bool:
        return not (self.worker.is_busy or self._settling.isActive())

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        if layer is not self.layer:
            self.showing.setChecked(False)
            self._preview = None
            self._forget()
        super().follow(layer, is_open=is_open)
        self._recall_split()
        self.refresh()

    def reread(self) -> None:
        """The layer's file or CRS has changed."""
        self._preview = None
        self._forget()
        self._recall_split()
        self.refresh()

    def refresh(self) -> None:
        self._settling.stop()
        if self._is_sharpening:
            self.worker.cancel()
        if not (self.is_open and self.showing.isChecked()):
            self.overlay.clear()
        if self.layer is None:
            self.plot.hint = tr("Drop a grid on QGIS, or open the sample.")
        elif self.frame is None:
            self.plot.hint = tr("Measuring the spectrum…")
        self.plot.update()
        self._request(exact=False)

    def fail(self, message: str) -> None:
        super().fail(message)
        self.overlay.clear()
        self._waiting = None
        self.keep.setEnabled(False)
        self.plot.hint = tr("This cannot be previewed.")
        self.plot.update()

    def remove(self) -> None:
        self._settling.stop()
        super().remove()
        self.canvas.extentsChanged.disconnect(self._move_view)
        self.canvas.scene().removeItem(self.overlay)

    def _forget(self) -> None:
        self.worker.cancel()
        self.overlay.clear()
        self._is_sharpening = False
        self.frame = self._value = self._shown_value = self._waiting = self.plot.power = None
        for widget in (self.keep, self.number, self.automatic):
            widget.setEnabled(False)

    def _recall_split(self) -> None:
        """The project keeps the split that the user chose for each grid."""
        if self.mode.tool == "separate":
            try:
                split = float(grid_setting(self.layer, "SPLIT_WAVELENGTH"))
            except ValueError:
                split = 0.0
            self._value = split if 0 < split < math.inf else None

    def _change_mode(self) -> None:
        self._forget()
        self.part_box.clear()
        self.part_box.addItems([part.name for part in self.mode.parts])
        self.part_box.setEnabled(len(self.mode.parts) > 1)
        self._setting.setText(self.mode.setting)
        self._advice.setText(self.mode.advice)
        self.showing.setChecked(self.is_open)
        self._recall_split()
        self.refresh()

    def _move_view(self) -> None:
        if self.showing.isChecked():
            self.refresh()

    def _drag(self, place: float) -> None:
        if self.frame is not None:
            self._set(round(place) if self.mode.is_strike else float(f"{place / self.frame.dial.scale:.3g}"))

    def _set(self, value: float | None) -> None:
        if value is not None and self.frame is not None:
            value = max(value, self.frame.dial.span[0]) if self.frame.dial.scale == 1 else value
            self._show_value(self.frame, value)
        self._value, self._waiting = value, None
        if self.mode.tool == "separate":
            self.split_chosen.emit(value)
        self.showing.setChecked(True)
        self.refresh()

    def _request(self, *, exact: bool) -> None:
        if self.layer is None or not self.is_open:
            return
        self._preview = self._preview or LayerPreview(self.layer)
        self._is_sharpening = exact
        view = self.overlay.view_of(self.layer) if self.showing.isChecked() else None
        request = Request(self.mode, self.part, self._value, view, exact)
        self.worker.submit(partial(self._preview.frame, request), self._show)

    def _show(self, frame: Frame, warnings: list[str]) -> None:
        self.frame = frame
        request, dial = frame.request, frame.dial
        self.plot.power = dial.places.tolist(), dial.power.tolist()
        self.plot.gain, self.plot.span, self.plot.is_strike = frame.gain, dial.span, request.mode.is_strike
        is_latest = request.value == self._value
        # Showing the same value again would wipe out a number that is half typed.
        if is_latest and frame.trial.value != self._shown_value:
            self._show_value(frame, frame.trial.value)
        self.keep.setEnabled(True)
        self.number.setEnabled(True)
        self.automatic.setEnabled(self._value is not None)
        self.plot.update()
        if frame.picture is not None and self.is_open and self.showing.isChecked():
            caption = tr("Preview: {0}, {1}").format(request.part.name, request.mode.worded(frame.trial.value))
            self.overlay.display(frame.picture, self.layer, f"{caption} ({frame.unit})" if frame.unit else caption)
            if is_latest and not frame.picture.is_exact:
                self._settling.start()
        self.noted.emit(warnings)
        if is_latest and (action := self._waiting) is not None:
            self._waiting = None
            action()

    def _show_value(self, frame: Frame, value: float) -> None:
        self._shown_value = value
        self.plot.marker, self.plot.label = value * frame.dial.scale, self.mode.worded(value)
        self.number.blockSignals(True)
        self.number.setSuffix("°" if self.mode.is_strike else " m")
        self.number.setDecimals(0 if value >= 100 and not self.mode.is_strike else 1 if value >= 1 else 2)
        self.number.setRange(0 if self.mode.is_strike else 0.01, max(frame.dial.span[1], value))
        self.number.setValue(value)
        self.number.blockSignals(False)

    def _tool_values(self) -> dict[str, Any]:
        chosen = {} if self._value is None or self.frame is None else self.mode.tool_values(self.frame.trial)
        return self.input_values() | self.part.values | chosen

    def _with_setting(self, action: Callable[[], None]) -> None:
        """Act on the number as it stands, which may be freshly typed, once its filter has been designed."""
        if self.number.isEnabled() and self.number.cleanText() != self.number.textFromValue(self.number.value()):
            self.number.interpretText()
        if self.frame is not None and self.frame.request.value != self._value and self.worker.is_busy:
            self._waiting = action
        else:
            action()

    def _open_form(self) -> None:
        open_form(self.mode.tool, self._tool_values())

    def _keep(self) -> None:
        if self.layer is not None and not self.runner.is_busy:
            outputs = self.runner.destinations(self.layer.name(), self.mode.tool, self.part.outputs)
            self.runner.run(self.mode.tool, self._tool_values(), outputs)

    def give_way(self) -> None:
        """Let a result that has just loaded be seen."""
        self.showing.setChecked(False)
        self._settling.stop()
        self.overlay.clear()
