"""The standard maps, as tick boxes."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGroupBox, QLineEdit, QPushButton, QVBoxLayout

from ...algorithms.framework.text import tr
from ...core.base.history import FieldKind, History
from ..project_settings import grid_setting, set_grid_setting
from ..reading import grid_reader
from ..runner import ToolRunner
from .page import Page, paragraph


class MapsPage(Page):
    def __init__(self, canvas: QgsMapCanvas, runner: ToolRunner) -> None:
        super().__init__(canvas, runner)
        tool = QgsApplication.processingRegistry().algorithmById("fieldsift:standardmaps")
        grids = [each for each in tool.destinationParameterDefinitions() if each.type() == "rasterDestination"]
        self.ticks = {each.name(): QCheckBox(each.description(), checked=True) for each in grids}
        self.fields = {
            "DATE": QLineEdit(placeholderText=tr("YYYY-MM-DD, or a year")),
            "INCLINATION": QLineEdit(placeholderText=tr("degrees down")),
            "DECLINATION": QLineEdit(placeholderText=tr("degrees from true north")),
        }
        self.split = QLineEdit(placeholderText=tr("From the spectrum"))
        self._stored = {**self.fields, "SPLIT_WAVELENGTH": self.split}
        self._is_magnetic = self._is_waiting = False
        self.make = QPushButton(tr("Make maps"), default=True)
        self._kind = paragraph()
        self._direction = QGroupBox(tr("Main field, for magnetics"))
        form, column = QFormLayout(self._direction), QVBoxLayout(self)
        for label, field in zip((tr("Survey date"), tr("Or inclination"), tr("and declination")), self.fields.values()):
            form.addRow(label, field)
        splitting = QFormLayout()
        splitting.addRow(tr("Split the residual at (m)"), self.split)
        for widget in (self._kind, *self.ticks.values()):
            column.addWidget(widget)
        column.addLayout(splitting)
        column.addWidget(self._direction)
        column.addWidget(self.make)
        for name, field in self._stored.items():
            field.returnPressed.connect(self._make)
            field.textChanged.connect(lambda text, name=name: set_grid_setting(self.layer, name, text))
        self.ticks["RESIDUAL"].toggled.connect(self.split.setEnabled)
        column.addStretch()
        self.make.clicked.connect(self._make)

    def title(self) -> str:
        return tr("Standard maps")

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        super().follow(layer, is_open=is_open)
        self.worker.cancel()
        self._is_magnetic = self._is_waiting = False
        self.show_settings()
        self.make.setEnabled(layer is not None)
        self._kind.setText(tr("Tick the maps that you want."))
        self._offer_reduction(True)
        if layer is not None and is_open:
            read = grid_reader(layer)
            self.worker.submit(lambda monitor: read(monitor)[1], self._describe)

    def take_split(self, wavelength: float | None) -> None:
        self.split.setText("" if wavelength is None else f"{wavelength:.10g}")

    def show_settings(self) -> None:
        for name, field in self._stored.items():
            if field.text() != (text := grid_setting(self.layer, name)):
                field.setText(text)

    def _describe(self, source: History, warnings: list[str]) -> None:
        if source.is_reduced:
            self._kind.setText(tr("This grid is already reduced, so it needs no field direction."))
        elif source.field is FieldKind.MAGNETIC:
            self._kind.setText(tr("This looks like magnetic data. Give its date, to reduce it to the pole."))
        elif source.field is FieldKind.GRAVITY:
            self._kind.setText(tr("This looks like gravity data, so it needs no field direction."))
        self._offer_reduction(not source.is_reduced and source.field is not FieldKind.GRAVITY)
        self.noted.emit([*source.doubts("standardmaps"), *warnings])
        self._is_magnetic = source.field is FieldKind.MAGNETIC
        if self._is_waiting:
            self._is_waiting = False
            self._run()

    def _offer_reduction(self, is_offered: bool) -> None:
        self._direction.setEnabled(is_offered)
        self.ticks["RTP"].setEnabled(is_offered)

    def _make(self) -> None:
        """Whether a date is needed is known only once the grid has been read."""
        self._is_waiting = self.worker.is_busy
        if not self._is_waiting:
            self._run()

    def _lacks_date(self) -> bool:
        is_reducing = self.ticks["RTP"].isEnabled() and self.ticks["RTP"].isChecked()
        return self._is_magnetic and is_reducing and not any(field.text().strip() for field in self.fields.values())

    def _run(self) -> None:
        if self.layer is None or self.runner.is_busy:
            return
        if self._lacks_date():
            question = tr(
                "When was this survey made? Type its date or year, and press Enter. The reduction to the pole needs "
                "it. To make the maps without that reduction, untick '{0}'."
            )
            self.noted.emit([question.format(self.ticks["RTP"].text())])
            self.fields["DATE"].setFocus()
            return
        values: dict[str, Any] = self.input_values() | {"ADAPTIVE": True}
        for name, field in self.fields.items():
            if field.isEnabled() and (text := field.text().strip()):
                values[name] = text if name == "DATE" else text.replace(",", ".").rstrip("°")
        if self.split.isEnabled() and (text := self.split.text().strip()):
            values["SPLIT_WAVELENGTH"] = text
        wanted = [name for name, tick in self.ticks.items() if tick.isChecked() and tick.isEnabled()]
        self.runner.run("standardmaps", values, self.runner.destinations(self.layer.name(), "standardmaps", wanted))
