"""Runs Processing tools in the background as their dialogs would: into the history, and loading the results."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..algorithms.display.shading import is_companion
from ..algorithms.framework.text import tr
from ..core.io.copying import can_write_in, file_stem
from .project_settings import home_folder

# Qt does not keep a dialog's Python half alive.
_forms: list[Any] = []


class _Listener(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.warnings.append(error)


class ToolRunner(QObject):
    """`finished` gives the new layers, and the warnings or the error.

    Results go in the user's chosen `folder`, or else beside the project. They are temporary until it has been saved.
    """

    progressed = pyqtSignal(float)
    finished = pyqtSignal(list, list)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.folder = ""
        self.is_loading = False
        self._running: dict[QgsProcessingAlgRunnerTask, tuple[Any, ...]] = {}
        self._abandoned: set[QgsProcessingAlgRunnerTask] = set()
        QgsProject.instance().cleared.connect(self._abandon)

    @property
    def is_busy(self) -> bool:
        return bool(self._running) or self.is_loading

    def destinations(self, survey: str, tool_id: str, outputs: Sequence[str]) -> dict[str, str]:
        """Files that do not exist yet."""
        if (folder := self._results_folder()) is None:
            return dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
        stem = file_stem(survey)
        words = {name: tool_id if name == "OUTPUT" else name.lower() for name in outputs}
        sets = ({name: folder / f"{stem}_{word}_{n}.tif" for name, word in words.items()} for n in count(1))
        free = next(paths for paths in sets if not any(path.exists() for path in paths.values()))
        return {name: str(path) for name, path in free.items()}

    def _results_folder(self) -> Path | None:
        """A project that has come from another machine may name a folder that this one lacks."""
        if self.folder and Path(self.folder).is_dir():
            return Path(self.folder)
        if (home := home_folder()) is None:
            return None
        with suppress(OSError):
            home.mkdir(exist_ok=True)
        return home if can_write_in(home) else None

    def run(self, tool_id: str, values: dict[str, Any], outputs: dict[str, str]) -> None:
        from processing.tools.dataobjects import createContext

        tool = QgsApplication.processingRegistry().createAlgorithmById(f"fieldsift:{tool_id}")
        project, listener = QgsProject.instance(), _Listener()
        values = values | {name: QgsProcessingOutputLayerDefinition(path, project) for name, path in outputs.items()}
        context = createContext(listener)
        is_valid, reason = tool.checkParameterValues(values, context)
        if not is_valid:
            self.finished.emit([], [reason])
            return
        _record(tool, values, context)
        task = QgsProcessingAlgRunnerTask(tool, values, context, listener)
        self._running[task] = tool, context, listener
        listener.progressChanged.connect(self.progressed)
        task.executed.connect(lambda succeeded, results: self._load(task, succeeded, results))
        self.progressed.emit(0)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        for task in self._running:
            if not sip.isdeleted(task):
                task.cancel()

    def _abandon(self) -> None:
        """The project has closed, and the next one is no place for its results."""
        self._abandoned.update(self._running)
        self.cancel()

    def close(self) -> None:
        QgsProject.instance().cleared.disconnect(self._abandon)
        self._abandon()
        for task in list(self._running):
            if not sip.isdeleted(task) and task.status() == task.TaskStatus.Running:
                task.waitForFinished()

    def _load(self, task: QgsProcessingAlgRunnerTask, succeeded: bool, results: dict[str, Any]) -> None:
        tool, context, listener = self._running.pop(task)
        if sip.isdeleted(self):
            return
        project = QgsProject.instance()
        before = set(project.mapLayers())
        self.is_loading = True
        if task in self._abandoned:
            self._abandoned.remove(task)
            listener.warnings.clear()
        elif succeeded:
            _load_results(tool, context, listener, results)
        notes = listener.warnings or ([] if succeeded else [tr("Cancelled. Nothing was written.")])

        def announce() -> None:
            if not sip.isdeleted(self):
                self.is_loading = False
                new = (layer for key, layer in project.mapLayers().items() if key not in before)
                self.finished.emit([layer for layer in new if not is_companion(layer)], notes)

        # After the layers have moved into their group, which changes the active layer.
        QTimer.singleShot(0, announce)


def _load_results(tool: Any, context: Any, feedback: QgsProcessingFeedback, results: dict[str, Any]) -> None:
    """QGIS 4 is moving this from Processing's own Python to the registry."""
    try:
        from processing.gui.Postprocessing import handleAlgorithmResults
    except ImportError:
        QgsApplication.processingRegistry().handleAlgorithmResults(tool, context, feedback, results)
    else:
        handleAlgorithmResults(tool, context, feedback, parameters=results)


def open_form(tool_id: str, values: dict[str, Any]) -> None:
    """The tool's own dialog, filled in."""
    from processing import createAlgorithmDialog

    dialog = createAlgorithmDialog(f"fieldsift:{tool_id}", values)
    dialog.show()
    _forms[:] = [*(form for form in _forms if not sip.isdeleted(form)), dialog]


def _record(tool: Any, values: dict[str, Any], context: Any) -> None:
    command = tool.asPythonCommand(values, context)
    if hasattr(QgsGui, "historyProviderRegistry"):
        entry = {"python_command": command, "algorithm_id": tool.id(), "parameters": tool.asMap(values, context)}
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
    QgsGui.instance().processingRecentAlgorithmLog().push(tool.id())
