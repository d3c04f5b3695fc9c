"""Runs tools in the QGIS that the `plugin` fixture started."""

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)


class Results(dict):
    """A tool's results, with `log` and `warnings` as text, and the `context` that owns temporary layers."""


def run_tool(name, *, feedback=None, context=None, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"fieldsift:{name}")
    assert algorithm is not None, f"no tool {name}"
    unknown = [key for key in parameters if algorithm.parameterDefinition(key) is None]
    assert not unknown, f"{name} has no parameter {unknown}"
    values = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    feedback, context = feedback or Log(), context or QgsProcessingContext()
    results = Results(algorithm.run(values, context, feedback, {}, False)[0])
    results.log, results.warnings, results.context = "\n".join(feedback.lines), "\n".join(feedback.warnings), context
    return results


def read_rows(path):
    """The attributes of each feature in a table file, with None for NULL."""
    layer = QgsVectorLayer(str(path), "table", "ogr")
    assert layer.isValid(), path
    names = layer.fields().names()
    return [
        {name: None if isinstance(value, QVariant) else value for name, value in zip(names, feature.attributes())}
        for feature in layer.getFeatures()
    ]
