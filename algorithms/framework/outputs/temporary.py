"""Where temporary files go, and which reports and filters went there: no layer speaks for those at a save."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingUtils

from ..labels import has_dialogs

if TYPE_CHECKING:
    from ..run import Run

# Each file, and the words for its lasting name. The desktop empties this as it saves or closes a project.
temporary_files: dict[Path, str] = {}
_temporary_folders: set[Path] = set()


def note_temporary_files(run: Run) -> None:
    if has_dialogs():
        _temporary_folders.add(temporary_folder(run).resolve())
        for name, output in run.destinations.items():
            if output.kind == "fileDestination" and name in run.results and is_temporary(output.path):
                temporary_files[output.path] = f"{run.source.survey} {run.tool.name()} {name.lower()}"


def temporary_folder(run: Run) -> Path:
    """From QGIS 3.32, a run can be given a folder of its own in place of Processing's."""
    has_own = hasattr(run.context, "temporaryFolder")
    return Path(QgsProcessingUtils.tempFolder(run.context) if has_own else QgsProcessingUtils.tempFolder())


def is_temporary(path: Path) -> bool:
    """Whether QGIS will delete this file as it ends."""
    folders = {Path(QgsProcessingUtils.tempFolder()).resolve(), *_temporary_folders}
    return path.is_absolute() and not folders.isdisjoint(path.resolve().parents)
