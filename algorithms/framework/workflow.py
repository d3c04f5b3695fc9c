"""A shipped model, in the user's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from .text import tr
from .tool import group_names


class TranslatedWorkflow(QgsProcessingModelAlgorithm):
    """Its name is also its id, and its outputs' labels are also their names, so the file itself stays in English."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))
        self.setGroup(group_names()["workflows"])
        self.setHelpContent({key: tr(text) for key, text in self.helpContent().items()})
        for item in self.parameterDefinitions():
            item.setDescription(tr(item.description()))

    def displayName(self) -> str:
        return tr(self.name())

    def createInstance(self) -> TranslatedWorkflow:
        return TranslatedWorkflow(self._path)
