"""Lists the columns of a form's file or layer. The parameter stays a text, so a name or a number can be typed too."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingParameters, QgsProject
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QToolTip

from ..algorithms.framework.run import is_null
from ..algorithms.framework.text import tr
from ..algorithms.framework.tool import missing_packages
from ..core.base.errors import InputError


def column_wrapper(parameter: Any, dialog: Any, row: int = 0, column: int = 0, *, tables: Sequence[str]) -> Any:
    """Processing calls this for each `form.column`. A model has no table yet, so it gets QGIS's own text box."""
    if type(dialog).__name__ == "ModelerParametersDialog":
        registry = QgsGui.processingGuiRegistry()
        wrapper = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
    else:
        kinds = QgsProcessingGui.WidgetType
        kind = kinds.Batch if type(dialog).__name__ == "BatchAlgorithmDialog" else kinds.Standard
        wrapper = _ColumnWrapper(parameter, kind, tables)
    wrapper.setDialog(dialog)
    return wrapper


class ColumnBox(QComboBox):
    """It asks for the columns as its list opens, so no file is read until then, and the list is never stale."""

    def __init__(self, columns: Callable[[], Sequence[str]]) -> None:
        super().__init__()
        self._columns = columns
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        # Completion would turn a typed '1' into '10'.
        self.setCompleter(None)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        # An empty list would not open.
        self.addItem("")

    def showPopup(self) -> None:
        try:
            names = self._columns()
        except (InputError, OSError) as error:
            QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), str(error), self)
            return
        typed = self.currentText()
        self.clear()
        self.addItems(["", *_choices(names)])
        self.setCurrentIndex(max(self.findText(typed), 0))
        self.setEditText(typed)
        super().showPopup()


def _choices(names: Sequence[str]) -> list[str]:
    """Each column by its name, or by its number where the name would not single it out."""
    folded = [name.casefold() for name in names]
    return [
        name if name and not name.isdigit() and folded.count(name.casefold()) == 1 else str(number)
        for number, name in enumerate(names, 1)
    ]


class _ColumnWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    def __init__(self, parameter: Any, kind: Any, tables: Sequence[str]) -> None:
        super().__init__(parameter, kind)
        self._tables = tables
        self._others: dict[str, Any] = {}

    def createWidget(self) -> ColumnBox:
        self._box = ColumnBox(self._columns)
        self._box.setToolTip(self.parameterDefinition().toolTip())
        self._box.currentTextChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return self._box

    def postInitialize(self, wrappers: list[Any]) -> None:
        super().postInitialize(wrappers)
        self._others = {wrapper.parameterDefinition().name(): wrapper for wrapper in wrappers}

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self._box.setEditText(QgsProcessingParameters.parameterAsString(self.parameterDefinition(), value, context))

    def widgetValue(self) -> str:
        return str(self._box.currentText())

    def _value(self, name: str) -> Any:
        value = self._others[name].parameterValue() if name in self._others else None
        return "" if is_null(value) else value

    def _columns(self) -> Sequence[str]:
        if advice := missing_packages():
            raise InputError(advice)
        from ..core.io.column_names import column_names

        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        for name in filter(self._value, self._tables):
            definition, value = self._others[name].parameterDefinition(), self._value(name)
            if definition.type() == "file":
                return column_names(Path(value), sheet=self._value("SHEET"), encoding=self._value("ENCODING"))
            if (source := QgsProcessingParameters.parameterAsSource(definition, value, context)) is not None:
                return list(source.fields().names())
        raise InputError(tr("Choose the file or the layer first."))
