"""What the panel stores in the project: where its results go, and what was typed for each grid."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMapLayer, QgsProject

_SCOPE = "fieldsift"
# The projects of one folder share it, so that Save As under another name copies nothing.
_HOME_NAME = "fieldsift_results"


def stored(key: str, default: Any) -> Any:
    """A value of the default's type. The project's file may have been edited by anyone."""
    try:
        value = json.loads(QgsProject.instance().readEntry(_SCOPE, key)[0])
    except ValueError:
        return default
    return value if isinstance(value, type(default)) else default


def store(key: str, value: Any) -> None:
    if value != stored(key, type(value)()):
        QgsProject.instance().writeEntry(_SCOPE, key, json.dumps(value, ensure_ascii=False))


def grid_setting(layer: QgsMapLayer | None, name: str) -> str:
    """Each grid has its own, since another survey's field direction would silently give a wrong reduction."""
    return "" if layer is None else str(stored("grids", {}).get(f"{layer.id()} {name}", ""))


def set_grid_setting(layer: QgsMapLayer | None, name: str, text: str) -> None:
    if layer is not None:
        settings = {**stored("grids", {}), f"{layer.id()} {name}": text}
        store("grids", {key: text for key, text in settings.items() if text})


def home_folder() -> Path | None:
    """The folder for results beside the project's file. None until it is saved, and for a project on a server."""
    project = QgsProject.instance()
    beside = project.absolutePath() if project.fileName() else ""
    return Path(beside, _HOME_NAME) if beside else None


def profile_folder() -> Path:
    """For files that have nowhere else to last."""
    return Path(QgsApplication.qgisSettingsDirPath(), "fieldsift")
