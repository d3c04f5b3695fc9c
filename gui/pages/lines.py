"""Steps through a magnetic survey line by line, with the raw readings beside the corrected ones."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapLayerComboBox, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QToolButton, QVBoxLayout

from ...algorithms.framework.run import is_null
from ...algorithms.framework.text import tr
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ..plots import LinePlot
from ..runner import ToolRunner, open_form
from .page import Page, paragraph

if TYPE_CHECKING:
    from ...core.preview.survey_line import LineCurves

_COLUMNS = ("line", "raw", "corrected")


def is_survey(layer: QgsMapLayer | None) -> bool:
    """Whether it has points with the columns that the magnetometer tool writes."""
    if not (isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry):
        return False
    return all(layer.fields().lookupField(name) >= 0 for name in _COLUMNS)


class LinesPage(Page):
    def __init__(self, canvas: QgsMapCanvas, runner: ToolRunner) -> None:
        super().__init__(canvas, runner)
        self.surveys, self.lines, self.plot, self.facts = QgsMapLayerComboBox(), QComboBox(), LinePlot(), paragraph()
        self.surveys.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.plot.hint = tr("Correct a magnetometer's log, and step through its lines here.")
        self.back = QToolButton(arrowType=Qt.ArrowType.LeftArrow, autoRepeat=True, toolTip=tr("Previous line"))
        self.on = QToolButton(arrowType=Qt.ArrowType.RightArrow, autoRepeat=True, toolTip=tr("Next line"))
        self.correct, self.grid = QPushButton(tr("Correct a log…")), QPushButton(tr("Grid…"))
        self.band: QgsRubberBand | None = None
        self._lay_out()
        self.surveys.layerChanged.connect(self._list_lines)
        self.lines.currentIndexChanged.connect(self._read_line)
        self.back.clicked.connect(lambda: self.lines.setCurrentIndex(self.lines.currentIndex() - 1))
        self.on.clicked.connect(lambda: self.lines.setCurrentIndex(self.lines.currentIndex() + 1))
        self.correct.clicked.connect(lambda: open_form("magnetometer", {}))
        self.grid.clicked.connect(self._grid)
        QgsProject.instance().layersAdded.connect(self._list_surveys)
        self._list_surveys()

    def _lay_out(self) -> None:
        column, top, stepping, buttons = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        top.addWidget(QLabel(tr("Survey")))
        top.addWidget(self.surveys, 1)
        for widget in (QLabel(tr("Line")), self.back, self.lines, self.on):
            stepping.addWidget(widget, int(widget is self.lines))
        buttons.addWidget(self.correct)
        buttons.addWidget(self.grid)
        column.addLayout(top)
        column.addLayout(stepping)
        column.addWidget(self.plot, 1)
        column.addWidget(self.facts)
        column.addLayout(buttons)

    def title(self) -> str:
        return tr("Lines")

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        was_open = self.is_open
        super().follow(layer, is_open=is_open)
        if is_open != was_open:
            self._list_lines()

    def remove(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._list_surveys)
        self.surveys.blockSignals(True)
        super().remove()
        self._mark(None)

    def _mark(self, line: QgsGeometry | None, crs: Any = None) -> None:
        """Draw this line on the map, in place of the last."""
        if self.band is not None:
            self.canvas.scene().removeItem(self.band)
        self.band = None if line is None else QgsRubberBand(self.canvas)
        if self.band is not None:
            self.band.setColor(QColor("#101010"))
            self.band.setSecondaryStrokeColor(QColor("white"))
            self.band.setWidth(2)
            self.band.setToGeometry(line, crs)

    def _list_surveys(self, added: list[QgsMapLayer] | None = None) -> None:
        """A survey that has just been corrected is the one to look at."""
        layers = QgsProject.instance().mapLayers().values()
        self.surveys.setExceptedLayerList([layer for layer in layers if not is_survey(layer)])
        for layer in filter(is_survey, added or ()):
            self.surveys.setLayer(layer)

    def _list_lines(self) -> None:
        survey, shown = self.surveys.currentLayer(), self.lines.currentText()
        names = survey.uniqueValues(survey.fields().lookupField("line")) if self.is_open and is_survey(survey) else ()
        self.lines.blockSignals(True)
        self.lines.clear()
        # Shorter names first, so that line 9 comes before line 10.
        for name in sorted((name for name in names if not is_null(name)), key=lambda name: (len(str(name)), str(name))):
            self.lines.addItem(str(name), name)
        self.lines.setCurrentIndex(max(self.lines.findText(shown), 0))
        self.lines.blockSignals(False)
        self._read_line()

    def _read_line(self) -> None:
        survey, place = self.surveys.currentLayer(), self.lines.currentIndex()
        self.back.setEnabled(place > 0)
        self.on.setEnabled(0 <= place < self.lines.count() - 1)
        self.grid.setEnabled(place >= 0)
        self.worker.cancel()
        if place < 0:
            self.plot.show_curves(None, None)
            self.facts.clear()
            self._mark(None)
            return
        source, crs = QgsVectorLayerFeatureSource(survey), survey.crs()
        request = QgsFeatureRequest().setFilterExpression(
            QgsExpression.createFieldEqualityExpression("line", self.lines.currentData())
        )

        def show(result: tuple[list[list[float]], LineCurves], _: list[str]) -> None:
            rows, curves = result
            self.plot.show_curves(curves.raw.T.tolist(), curves.corrected.T.tolist())
            self.facts.setText(tr("{0:,} readings, taken toward {1:.0f}°.").format(len(rows), curves.heading))
            self._mark(QgsGeometry.fromPolylineXY([QgsPointXY(*row[:2]) for row in rows]), crs)

        wkt = crs.toWkt() if crs.isValid() else ""
        self.worker.submit(lambda monitor: _line(source, request, wkt, monitor), show)

    def _grid(self) -> None:
        open_form("gridpoints", {"LAYER": self.surveys.currentLayer().id(), "VALUE_FIELD": "corrected"})


def _line(source: Any, request: QgsFeatureRequest, crs: str, monitor: Monitor) -> tuple[list[list[float]], LineCurves]:
    from ...core.preview.survey_line import line_curves

    rows = []
    for feature in source.getFeatures(request):
        monitor.check()
        if feature.hasGeometry():
            point, places = (
                feature.geometry().vertexAt(0),
                map(feature.fields().lookupField, ("raw", "corrected", "shift")),
            )
            values = [feature.attribute(place) if place >= 0 else None for place in places]
            rows.append([point.x(), point.y(), *(v if isinstance(v, (int, float)) else float("nan") for v in values)])
    if not rows:
        raise InputError(tr("This line has no readings that have a position."))
    return rows, line_curves(rows, crs)
