"""Opens the sample, and dropped grids that QGIS cannot read, as GeoTIFFs that any QGIS can open again."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsProject, QgsRasterLayer
from qgis.gui import QgsCustomDropHandler
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.display.loading import Styler, survey_group
from ..algorithms.display.shading import complete_look
from ..algorithms.display.styles import Style, raster_styler
from ..algorithms.framework.outputs.inputs import file_behind
from ..algorithms.framework.text import tr
from ..algorithms.framework.tool import missing_packages
from ..core.base.monitor import Monitor
from .project_settings import profile_folder
from .runner import ToolRunner
from .worker import Worker

_GRID_SUFFIXES = (".grd", ".gxf", ".xyz")


class GridOpener(QgsCustomDropHandler):
    """`opened` gives the new layers, if there are any, and the warnings or the error."""

    opened = pyqtSignal(list, list)

    def __init__(self, parent: QObject) -> None:
        super().__init__()
        self.runner = ToolRunner(parent)
        self.runner.finished.connect(self.opened)
        self._worker = Worker(parent)
        self._worker.failed.connect(lambda message: self.opened.emit([], [message]))

    def handleFileDrop(self, file: str) -> bool:
        path = Path(file)
        if path.suffix.lower() not in _GRID_SUFFIXES or missing_packages():
            return False
        from ..core.io.grids.copies import copy_path, needs_copy

        if not needs_copy(path):
            return False
        in_use = [file_behind(layer)[0] for layer in QgsProject.instance().mapLayers().values()]
        self.runner.run("importgrid", {"INPUT": file}, {"OUTPUT": str(copy_path(path, profile_folder(), in_use))})
        return True

    def open_sample(self) -> None:
        self._worker.submit(_make_sample, self._load_sample)

    def close(self) -> None:
        self._worker.close()
        self.runner.close()

    def _load_sample(self, made: tuple[Path, Styler], warnings: list[str]) -> None:
        path, style = made
        project, layer = QgsProject.instance(), QgsRasterLayer(str(path), tr("Sample gravity"))
        style(layer)
        project.addMapLayer(layer, False)
        survey_group(project, layer.name()).addLayer(layer)
        complete_look(layer)
        self.opened.emit([layer], warnings)


def _make_sample(monitor: Monitor) -> tuple[Path, Styler]:
    from ..core.io.grids.rasters import read_grid

    path = profile_folder() / "sample.tif"
    if not path.exists():
        # A copy, so that a project does not point into the plugin, which an upgrade replaces.
        path.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(Path(__file__).parents[1] / "samples" / "gravity.tif", path)
    return path, raster_styler(read_grid(path, monitor=monitor).values, Style.FIELD, "mGal")
