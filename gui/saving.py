"""As a project is saved, moves FieldSift's temporary results into a folder beside it, and the layers with them."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsMapLayer, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtXml import QDomDocument

from ..algorithms.display.loading import RESULT_PROPERTY
from ..algorithms.framework.outputs.inputs import file_behind
from ..algorithms.framework.outputs.temporary import is_temporary, temporary_files
from ..algorithms.framework.text import tr
from ..core.io.copying import copy_dataset, file_stem, free_path
from .project_settings import home_folder, profile_folder, store, stored
from .results_viewer import relist_report
from .runner import ToolRunner
from .sources import change_source

_MESSAGE_SECONDS = 10


@dataclass
class _Tally:
    """How many results went to each folder, and the last `reason` why one could not.

    Those that `stayed` are in lasting files elsewhere. Those that are `left` are still temporary.
    """

    moved: dict[Path, int] = field(default_factory=dict)
    stayed: list[str] = field(default_factory=list)
    left: list[str] = field(default_factory=list)
    reason: str = ""


class ResultSaver(QObject):
    """`project_changed` comes when a project has been opened, closed or saved, and its settings are in force."""

    project_changed = pyqtSignal()

    def __init__(self, parent: QObject, runner: ToolRunner, messages: QgsMessageBar) -> None:
        super().__init__(parent)
        self._runner, self._messages = runner, messages
        # The folders for results that this project has had since it was opened.
        self._homes: set[Path] = set()
        # The reports and filters that earlier saves have moved, which Save As takes along too.
        self._files: list[Path] = []
        for signal, slot in self._project_signals():
            signal.connect(slot)
        self._read()

    def _project_signals(self) -> list[tuple[Any, Any]]:
        project = QgsProject.instance()
        return [(project.writeProject, self._save), (project.readProject, self._read), (project.cleared, self._clear)]

    def remove(self) -> None:
        for signal, slot in self._project_signals():
            signal.disconnect(slot)

    def _clear(self) -> None:
        temporary_files.clear()
        self._read()

    def _read(self) -> None:
        project = QgsProject.instance()
        self._homes = {home.resolve()} if (home := home_folder()) else set()
        self._files = [Path(project.readPath(str(name))) for name in stored("files", [])]
        self._runner.folder = project.readPath(folder) if (folder := stored("folder", "")) else ""
        self.project_changed.emit()

    def _save(self, document: QDomDocument) -> None:
        """QGIS calls this after it has written the layer tree, but before the layers and the project's settings."""
        project, tally = QgsProject.instance(), _Tally()
        folders = [folder for folder in (home_folder(), profile_folder() / "results") if folder is not None]
        layers = list(project.mapLayers().values())
        for layer in layers:
            if layer.providerType() == "memory" and layer.customProperty(RESULT_PROPERTY):
                _save_scratch_layer(layer, folders, tally)
        for path, words in self._files_to_move(layers).items():
            if (target := _copy(path, words, folders, tally)) is not None:
                self._follow(layers, path, target)
        self._homes.add(folders[0].resolve())
        store("files", [project.writePath(str(file)) for file in self._files])
        store("folder", project.writePath(self._runner.folder) if self._runner.folder else "")
        _mend_tree(document)
        self._tell(tally, folders[0])
        self.project_changed.emit()

    def _files_to_move(self, layers: list[QgsMapLayer]) -> dict[Path, str]:
        """Each file, and the words for its new name; empty to keep its own."""
        files = dict.fromkeys(self._files, "")
        for layer in layers:
            path, survey = Path(file_behind(layer)[0]), layer.customProperty(RESULT_PROPERTY)
            if survey and is_temporary(path):
                files[path] = layer.name() if layer.name().startswith(survey) else f"{survey} {layer.name()}"
            elif not is_temporary(path):
                files.setdefault(path, "")

        def must_follow(path: Path) -> bool:
            folder = path.parent.resolve()
            return folder in self._homes or profile_folder().resolve() in (folder, folder.parent)

        wanted = {path: words for path, words in files.items() if words or must_follow(path)}
        return {path: words for path, words in {**wanted, **temporary_files}.items() if path.is_file()}

    def _follow(self, layers: list[QgsMapLayer], path: Path, target: Path) -> None:
        for layer in layers:
            if (old := file_behind(layer)[0]) and Path(old) == path and not layer.isEditable():
                change_source(layer, layer.source().replace(old, target.as_posix()), layer.providerType())
        if temporary_files.pop(path, None) is not None or path in self._files:
            self._files = [*(file for file in self._files if file != path), target]
            relist_report(path, target)

    def _tell(self, tally: _Tally, home: Path) -> None:
        for folder, number in tally.moved.items():
            if folder == home_folder():
                text = tr("Results saved beside the project, in {0}: {1}.").format(folder.name, number)
                self._messages.pushMessage("FieldSift", escape(text), Qgis.MessageLevel.Success, _MESSAGE_SECONDS)
            elif folder == home:
                text = tr("This project is in no folder, so its results are saved in {0}.").format(folder)
                self._messages.pushInfo("FieldSift", escape(text))
            else:
                text = tr(
                    "The folder {0} could not take {1} of the results ({2}), so they are in {3}. The project finds "
                    "them there, but only on this machine. The next save tries again."
                ).format(home, number, tally.reason, folder)
                self._messages.pushWarning("FieldSift", escape(text))
        if tally.stayed:
            text = tr(
                "The folder {0} could not take these results ({1}). The project finds them where they were, but only "
                "on this machine: {2}."
            ).format(home, tally.reason, ", ".join(tally.stayed))
            self._messages.pushWarning("FieldSift", escape(text))
        if tally.left:
            text = tr(
                "These results could not be saved ({0}), and will be lost when QGIS ends: {1}. Mend that and save "
                "again, or save the project elsewhere."
            ).format(tally.reason, ", ".join(tally.left))
            self._messages.pushCritical("FieldSift", escape(text))
            # QGIS marks the project as saved after this, and would then close without asking.
            QTimer.singleShot(0, QgsProject.instance().setDirty)


def _copy(path: Path, words: str, folders: list[Path], tally: _Tally) -> Path | None:
    """To the first folder that takes it. None if it stays. QGIS itself deletes a temporary original as it ends."""
    for folder in folders:
        if path.parent.resolve() == folder.resolve():
            return None
        try:
            folder.mkdir(parents=True, exist_ok=True)
            target = free_path(folder, file_stem(words) if words else path.stem, path.suffix)
            copy_dataset(path, target, may_link=is_temporary(path))
        except OSError as error:
            tally.reason = error.strerror or str(error)
            if not is_temporary(path):
                tally.stayed.append(path.name)
                return None
        else:
            tally.moved[folder] = tally.moved.get(folder, 0) + 1
            return target
    tally.left.append(words or path.name)
    return None


def _save_scratch_layer(layer: QgsVectorLayer, folders: list[Path], tally: _Tally) -> None:
    if layer.isEditable():
        tally.reason = tr("a layer is still being edited")
        tally.left.append(layer.name())
        return
    words, shown = f"{layer.customProperty(RESULT_PROPERTY)} {layer.name()}", layer.subsetString()
    layer.setSubsetString("")
    for folder in folders:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            target = free_path(folder, file_stem(words), ".gpkg")
            _write_layer(layer, target)
        except OSError as error:
            tally.reason = error.strerror or str(error)
        else:
            change_source(layer, f"{target.as_posix()}|layername={target.stem}", "ogr")
            tally.moved[folder] = tally.moved.get(folder, 0) + 1
            break
    else:
        tally.left.append(layer.name())
    layer.setSubsetString(shown)


def _write_layer(layer: QgsVectorLayer, target: Path) -> None:
    """Write every feature, or raise OSError and leave nothing."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", target.stem, "UTF-8"
    if layer.fields().lookupField("fid") >= 0:
        # A column copied from the input need not be unique here.
        options.layerOptions = ["FID=row_id"]
    context = QgsProject.instance().transformContext()
    status, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(target), context, options)
    is_written = status == QgsVectorFileWriter.WriterError.NoError
    # On a full disk, the last write can fail without a word.
    if not (is_written and QgsVectorLayer(str(target), "", "ogr").featureCount() == layer.featureCount()):
        with suppress(OSError):
            target.unlink()
        raise OSError(reason or tr("a table did not read back whole"))


def _mend_tree(document: QDomDocument) -> None:
    """The tree that QGIS has already written names each layer's source too."""
    project, nodes = QgsProject.instance(), document.elementsByTagName("layer-tree-layer")
    for node in (nodes.at(n).toElement() for n in range(nodes.count())):
        layer = project.mapLayer(node.attribute("id"))
        path = "" if layer is None else file_behind(layer)[0]
        if Path(path).parent in (home_folder(), profile_folder() / "results"):
            node.setAttribute("source", layer.source().replace(path, project.writePath(path)))
            node.setAttribute("providerKey", layer.providerType())
