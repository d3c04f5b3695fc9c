"""The Processing provider. It finds each tool in its family's folder, in a file named `<id>_tool.py`."""

from __future__ import annotations

import importlib
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from .framework.tool import ICON, Tool, missing_packages

_MODELS = Path(__file__).parent.parent / "models"


class FieldSiftProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "fieldsift"

    def name(self) -> str:
        return "FieldSift"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def warningMessage(self) -> str:
        return missing_packages()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        extensions = super().supportedOutputRasterLayerExtensions()
        # QGIS leaves out formats that GDAL can only copy to, which the writer handles.
        return extensions + [
            extension for extension in ("asc", "grd", "nc", "ers", "xyz") if extension not in extensions
        ]

    def loadAlgorithms(self) -> None:
        for path in sorted(Path(__file__).parent.glob("*/*_tool.py")):
            module = importlib.import_module(f".{path.parent.name}.{path.stem}", __package__)
            for member in vars(module).values():
                if isinstance(member, type) and issubclass(member, Tool) and member.__module__ == module.__name__:
                    self.addAlgorithm(member())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self.add_workflows()

    def add_workflows(self) -> None:
        """Add the shipped models. They look their tools up in the registry, so the provider must be in it first."""
        for path in sorted(_MODELS.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                self.addAlgorithm(model)
