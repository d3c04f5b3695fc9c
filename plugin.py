"""Registers the Processing provider and, where there is a window, the panel."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .algorithms.display.loading import forget_stylers
from .algorithms.provider import FieldSiftProvider
from .core.runtime.cache import clear_cache

if TYPE_CHECKING:
    from .gui.desktop import Desktop


class FieldSiftPlugin:
    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self.desktop: Desktop | None = None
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
        if self._iface is not None:
            from .gui.desktop import Desktop

            self.desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.remove()
            self.desktop = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("fieldsift")
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
        forget_stylers()
        clear_cache()
