"""The Processing provider. It finds each tool in its family's folder, in a file named `<id>_tool.py`."""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from .framework.text import is_translated
from .framework.tool import ICON, Tool, group_names, missing_packages
from .framework.workflow import TranslatedWorkflow

_MODELS = Path(__file__).parent.parent / "models"
# QGIS leaves out formats that GDAL can only copy to, which the writer handles. Each extension has its driver.
_COPIED_FORMATS = {"asc": "AAIGrid", "grd": "GS7BG", "nc": "netCDF", "ers": "ERS", "xyz": "XYZ"}
# GDAL has no driver for it, so QGIS 4's pairs leave it out, but its name can be typed there too.
_GEOSOFT = "geosoft.grd"


def with_copied_formats(pairs: list[Any]) -> list[Any]:
    """QGIS 4's pairs of format and extension, which are tuples in some releases and a class in others."""
    if not pairs or isinstance(pairs[0], tuple):
        listed = {extension for _, extension in pairs}
        return pairs + [(driver, end) for end, driver in _COPIED_FORMATS.items() if end not in listed]
    listed = {pair.extension for pair in pairs}
    return pairs + [type(pairs[0])(driver, end) for end, driver in _COPIED_FORMATS.items() if end not in listed]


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
        """QGIS 3 asks this."""
        extensions = super().supportedOutputRasterLayerExtensions()
        return extensions + [each for each in (*_COPIED_FORMATS, _GEOSOFT) if each not in extensions]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead."""
        return with_copied_formats(super().supportedOutputRasterLayerFormatAndExtensions())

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
                model.setGroup(group_names()["workflows"])
                self.addAlgorithm(TranslatedWorkflow(path) if is_translated() else model)
