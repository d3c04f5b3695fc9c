"""Keeps shaded relief on the layers that ask for it, for as long as the plugin is loaded."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ..algorithms.display.shaded_renderer import SUN_PROPERTY, shade_layer, unshade_layer
from ..algorithms.framework.tool import missing_packages

_USUAL_SUN = "45 45"


class ShadingKeeper(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        # QGIS's style dialogs are still at work on a layer when its renderer changes, so the shading waits its turn.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._shade_all)
        QgsProject.instance().layersAdded.connect(self._watch)
        self._watch(_rasters())

    def remove(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._watch)
        self._soon.timeout.disconnect(self._shade_all)
        for layer in _rasters():
            unshade_layer(layer)
            layer.triggerRepaint()

    def _watch(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsRasterLayer):
                layer.rendererChanged.connect(self._soon.start)
                self._soon.start()

    def _shade_all(self) -> None:
        if missing_packages():
            return
        project = QgsProject.instance()
        was_dirty = project.isDirty()
        for layer in _rasters():
            before = layer.renderer()
            shade_layer(layer)
            if layer.renderer() is not before:
                layer.triggerRepaint()
        project.setDirty(was_dirty)
        # These changes of renderer need no second look.
        self._soon.stop()


def is_shaded(layer: QgsMapLayer | None) -> bool:
    return layer is not None and str(layer.customProperty(SUN_PROPERTY, "")).split()[2:] not in ([], ["0"])


def set_shaded(layer: QgsMapLayer, shaded: bool) -> None:
    sun = " ".join(str(layer.customProperty(SUN_PROPERTY, _USUAL_SUN)).split()[:2])
    layer.setCustomProperty(SUN_PROPERTY, f"{sun} {shaded:d}")
    shade_layer(layer)
    layer.triggerRepaint()


def _rasters() -> list[QgsRasterLayer]:
    return [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsRasterLayer)]
