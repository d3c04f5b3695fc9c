"""Registers the Processing provider and, where there is a window, the panel."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.display.loading import forget_stylers
from .algorithms.framework.text import install_language, remove_language
from .algorithms.provider import FieldSiftProvider
from .core.runtime.cache import clear_cache

if TYPE_CHECKING:
    from .gui.desktop import Desktop


class FieldSiftPlugin:
    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self.desktop: Desktop | None = None
        self._provider: FieldSiftProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        install_language(QgsApplication.locale())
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
        remove_language()
        forget_stylers()
        clear_cache()
