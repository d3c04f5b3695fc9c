"""Keeps each grid's shading, legend and colours in step with what the user does to the grid."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLayerTree, QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ..algorithms.display.colouring import keep_equalised, list_ticks
from ..algorithms.display.shading import (
    GRID_PROPERTY,
    companions,
    is_companion,
    is_pair,
    match_grid,
    name_after_grid,
    shading_of,
    upgrade_look,
)
from ..algorithms.framework.tool import missing_packages
from .sources import change_source


class ShadingKeeper(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._new: list[str] = []
        # QGIS is still at work on a layer or on the tree when it tells of a change, so the tidying waits its turn.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._tidy)
        for signal, slot in self._project_signals():
            signal.connect(slot)
        self._watch(_rasters())

    def _project_signals(self) -> list[tuple[Any, Any]]:
        project, root = QgsProject.instance(), QgsProject.instance().layerTreeRoot()
        return [
            (project.layersAdded, self._watch),
            (root.removedChildren, self._note_change),
            (root.visibilityChanged, self._share_tick),
            (root.nameChanged, self._share_name),
        ]

    def remove(self) -> None:
        for signal, slot in self._project_signals():
            signal.disconnect(slot)
        self._soon.timeout.disconnect(self._tidy)

    def _note_change(self) -> None:
        self._soon.start()

    def _watch(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsRasterLayer):
                for signal in (layer.rendererChanged, layer.styleChanged, layer.crsChanged, layer.dataSourceChanged):
                    signal.connect(self._soon.start)
                self._new.append(layer.id())
                self._soon.start()

    def _share_tick(self, node: QgsLayerTreeNode) -> None:
        """Shading alone would darken whatever lies beneath."""
        if QgsLayerTree.isLayer(node) and (shading := shading_of(node.layer())) is not None:
            other = QgsProject.instance().layerTreeRoot().findLayer(shading.id())
            if other is not None:
                other.setItemVisibilityChecked(node.itemVisibilityChecked())

    def _share_name(self, node: QgsLayerTreeNode, name: str) -> None:
        grid = grid_in(node) if is_pair(node) else node.layer() if QgsLayerTree.isLayer(node) else None
        if grid is not None and companions(grid):
            grid.setName(name)
            name_after_grid(grid)

    def _tidy(self) -> None:
        project = QgsProject.instance()
        was_dirty, new, self._new = project.isDirty(), self._new, []
        for layer in filter(None, map(project.mapLayer, new)) if not missing_packages() else ():
            upgrade_look(layer)
        for layer in _rasters():
            if is_companion(layer):
                _follow_grid(layer)
            elif layer.isValid() and (node := project.layerTreeRoot().findLayer(layer.id())) is not None:
                keep_equalised(layer)
                list_ticks(node)
        _remove_empty_pairs(project.layerTreeRoot())
        project.setDirty(was_dirty)


def grid_in(pair: QgsLayerTreeGroup) -> QgsMapLayer | None:
    layers = (node.layer() for node in pair.findLayers())
    return next((layer for layer in layers if isinstance(layer, QgsRasterLayer) and not is_companion(layer)), None)


def _follow_grid(companion: QgsRasterLayer) -> None:
    """Go with a grid that has been removed, moved in the tree, or given another file."""
    project = QgsProject.instance()
    root, grid = project.layerTreeRoot(), project.mapLayer(companion.customProperty(GRID_PROPERTY))
    node = root.findLayer(companion.id())
    beside = grid_in(node.parent()) if node is not None and is_pair(node.parent()) else None
    if beside is not None and beside is not grid and beside.source() == companion.source():
        # The pair was pasted or loaded from a layer file, which gives each layer a new id.
        grid = beside
        companion.setCustomProperty(GRID_PROPERTY, grid.id())
    if grid is None:
        # The canvas does not notice by itself that a layer has gone.
        companion.triggerRepaint()
        project.removeMapLayer(companion.id())
        return
    if grid.isValid() and (companion.source() != grid.source() or not companion.isValid()):
        change_source(companion, grid.source(), grid.providerType())
    match_grid(companion, grid)
    home = root.findLayer(grid.id())
    if node is None or home is None:
        return
    siblings = home.parent().children()
    above = siblings[: siblings.index(home)]
    between = above[above.index(node) :] if node in above else [home]
    if not all(QgsLayerTree.isLayer(each) and each.layer() in companions(grid) for each in between):
        home.parent().insertChildNode(siblings.index(home), node.clone())
        node.parent().removeChildNode(node)


def _remove_empty_pairs(group: QgsLayerTreeGroup) -> None:
    for child in filter(QgsLayerTree.isGroup, group.children()):
        if is_pair(child) and not child.children():
            group.removeChildNode(child)
        else:
            _remove_empty_pairs(child)


def _rasters() -> list[QgsRasterLayer]:
    return [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsRasterLayer)]
