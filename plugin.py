"""Registers the Processing provider, with or without a GUI."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .algorithms.display.loading import forget_stylers
from .algorithms.provider import FieldSiftProvider
from .core.cache import clear_cache


class FieldSiftPlugin:
    def __init__(self) -> None:
        self._provider: FieldSiftProvider | None = None
        self._translator = QTranslator()

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        if self._translator.load(
            QLocale(QgsApplication.locale()), "fieldsift", "_", str(Path(__file__).parent / "i18n")
        ):
            QCoreApplication.installTranslator(self._translator)
        self._provider = FieldSiftProvider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.add_workflows()
        self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("fieldsift")
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
        forget_stylers()
        clear_cache()
