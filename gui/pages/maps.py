"""The standard maps, as tick boxes."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGroupBox, QLineEdit, QPushButton, QVBoxLayout

from ...algorithms.framework.text import tr
from ...core.base.history import FieldKind, History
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
        self._typed: dict[str, list[str]] = {}
        self._layer_id = ""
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
        for field in (*self.fields.values(), self.split):
            field.returnPressed.connect(self._make)
        self.ticks["RESIDUAL"].toggled.connect(self.split.setEnabled)
        column.addStretch()
        self.make.clicked.connect(self._make)

    def title(self) -> str:
        return tr("Standard maps")

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        super().follow(layer, is_open=is_open)
        self.worker.cancel()
        self._swap_typed("" if layer is None else layer.id())
        self.make.setEnabled(layer is not None)
        self._kind.setText(tr("Tick the maps that you want."))
        self._offer_reduction(True)
        if layer is not None and is_open:
            read = grid_reader(layer)
            self.worker.submit(lambda monitor: read(monitor)[1], self._describe)

    def take_split(self, wavelength: float | None) -> None:
        self.split.setText("" if wavelength is None else f"{wavelength:.10g}")

    def _swap_typed(self, layer_id: str) -> None:
        """Each grid has its own, since another survey's field direction would silently give a wrong reduction."""
        if layer_id == self._layer_id:
            return
        fields = (*self.fields.values(), self.split)
        self._typed[self._layer_id], self._layer_id = [field.text() for field in fields], layer_id
        for field, text in zip(fields, self._typed.get(layer_id, [""] * len(fields))):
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

    def _offer_reduction(self, is_offered: bool) -> None:
        self._direction.setEnabled(is_offered)
        self.ticks["RTP"].setEnabled(is_offered)

    def _make(self) -> None:
        if self.layer is None or self.runner.is_busy:
            return
        values: dict[str, Any] = self.input_values() | {"ADAPTIVE": True}
        for name, field in self.fields.items():
            if field.isEnabled() and (text := field.text().strip()):
                values[name] = text if name == "DATE" else text.replace(",", ".").rstrip("°")
        if self.split.isEnabled() and (text := self.split.text().strip()):
            values["SPLIT_WAVELENGTH"] = text
        wanted = [name for name, tick in self.ticks.items() if tick.isChecked() and tick.isEnabled()]
        self.runner.run("standardmaps", values, self.runner.destinations(self.layer.name(), "standardmaps", wanted))
