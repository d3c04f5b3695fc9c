"""Lists the columns of a form's file or layer. The parameter stays a text, so a name or a number can be typed too."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingParameters, QgsProject
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QToolTip, QWidget

from ..algorithms.framework.run import is_null
from ..algorithms.framework.text import from_core, tr
from ..algorithms.framework.tool import missing_packages
from ..core.base.errors import InputError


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
            QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), from_core(str(error)), self)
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


class ColumnWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """Processing makes one for each `form.column`. `tables` names the parameters that may hold the table."""

    def __new__(cls, parameter: Any, dialog: Any, *_: Any, **__: Any) -> Any:
        """A model has no table yet, so it gets QGIS's own text box, which can also take one of the model's inputs."""
        if type(dialog).__name__ != "ModelerParametersDialog":
            return super().__new__(cls)
        registry = QgsGui.processingGuiRegistry()
        widget = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        widget.setDialog(dialog)
        return widget

    def __init__(self, parameter: Any, dialog: Any, row: int = 0, column: int = 0, *, tables: Sequence[str]) -> None:
        kinds = QgsProcessingGui.WidgetType
        super().__init__(parameter, kinds.Batch if type(dialog).__name__ == "BatchAlgorithmDialog" else kinds.Standard)
        self._tables = tables
        self._others: dict[str, Any] = {}

    def createWidget(self) -> QWidget:
        """In a plain holder, since QGIS's bindings strip the widget that they are given of its Python half."""
        holder, self._box = QWidget(), ColumnBox(self._columns)
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._box)
        self._box.setToolTip(self.parameterDefinition().toolTip())
        self._box.currentTextChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return holder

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
