"""What the panel expects of a tab."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ..reading import shown_band
from ..runner import ToolRunner
from ..worker import Worker


class Page(QWidget):
    """`noted` gives the warnings to show, which replace the last ones."""

    noted = pyqtSignal(list)

    def __init__(self, canvas: QgsMapCanvas, runner: ToolRunner) -> None:
        super().__init__()
        self.canvas = canvas
        self.runner = runner
        self.layer: QgsRasterLayer | None = None
        self.is_open = False
        self.worker = Worker(self)
        self.worker.failed.connect(self.fail)

    def title(self) -> str:
        raise NotImplementedError

    def follow(self, layer: QgsRasterLayer | None, *, is_open: bool) -> None:
        """Called when the grid changes, and when the page comes into or goes out of sight."""
        self.layer = layer
        self.is_open = is_open

    def fail(self, message: str) -> None:
        self.noted.emit([message])

    def remove(self) -> None:
        """Take back whatever the page put on the map."""
        self.worker.close()

    def input_values(self) -> dict[str, Any]:
        return {} if self.layer is None else {"INPUT": self.layer.id(), "BAND": shown_band(self.layer)}


def paragraph(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setWordWrap(True)
    return label
