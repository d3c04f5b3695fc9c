"""Names, styles and groups a result when QGIS loads it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Callable

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRenderContext,
    QgsSimpleFillSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer

from ..framework.run import Run
from .shading import complete_look

Styler = Callable[[QgsMapLayer], None]

# The survey of a layer that FieldSift made, which must not stay in a temporary file when its project is saved.
RESULT_PROPERTY = "fieldsift/result"
_SURVEY_PROPERTY, _RUN_PROPERTY, _RANK_PROPERTY = "fieldsift/survey", "fieldsift/run", "fieldsift/rank"
# Among one run's results, points and lines lie above grids, and what most people came for above the other grids.
_ON_TOP = ("RESIDUAL", "TILT", "OUTPUT", "SLICE_1")


@dataclass(frozen=True)
class _Place:
    """`rank` orders the results of one `run`, the least on top."""

    survey: str
    run: str
    rank: int


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, styler: Styler | None, place: _Place) -> None:
        super().__init__()
        self._styler, self._place = styler, place
        self.done = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self._styler is not None:
            self._styler(layer)
        layer.setCustomProperty(RESULT_PROPERTY, self._place.survey or "FieldSift")
        layer.triggerRepaint()
        project = context.project()
        if project is not None:
            settle = partial(_settle, project, layer.id(), self._place)
            if project.layerTreeRoot().findLayer(layer.id()) is None:
                # Some versions of QGIS add the layer to the tree only afterwards.
                QTimer.singleShot(0, settle)
            else:
                settle()
        self.done = True


# QGIS does not keep a post-processor's Python half alive.
_finishers: list[_Finisher] = []


def present(run: Run, output: str, title: str, styler: Styler | None = None) -> None:
    """Name, style and group a result, if QGIS is going to load it. A name given by a model is kept."""
    if not run.context.willLoadLayerOnCompletion(run.results[output]):
        return
    details = run.context.layerToLoadOnCompletionDetails(run.results[output])
    if title and not getattr(run.parameters[output], "destinationName", ""):
        details.name, details.forceName = title, True
    outputs = [definition.name() for definition in run.tool.destinationParameterDefinitions()]
    is_grid = run.tool.parameterDefinition(output).type() == "rasterDestination"
    rank = [*_ON_TOP, *outputs].index(output) + 100 * is_grid
    finisher = _Finisher(styler, _Place(run.source.survey, run.stamp, rank))
    _finishers[:] = [*(waiting for waiting in _finishers if not waiting.done), finisher]
    details.setPostProcessor(finisher)


def is_result(project: QgsProject, layer_id: str) -> bool:
    """Whether a tool made this layer, and put it in its survey's group."""
    node = project.layerTreeRoot().findLayer(layer_id)
    return node is not None and bool(node.customProperty(_RUN_PROPERTY))


def forget_stylers() -> None:
    _finishers.clear()


def survey_group(project: QgsProject, survey: str) -> QgsLayerTreeGroup:
    """The group of a survey's results, which the user may have renamed or moved. A new one goes above other grids."""
    root = project.layerTreeRoot()
    groups = [root]
    while groups:
        group = groups.pop(0)
        if group.customProperty(_SURVEY_PROPERTY) == survey:
            return group
        groups += group.findGroups()
    group = root.insertGroup(_first_cover(root.children()), survey)
    group.setCustomProperty(_SURVEY_PROPERTY, survey)
    return group


def _first_cover(nodes: list[QgsLayerTreeNode]) -> int:
    """The position of the first node that would hide a grid beneath it. Points, lines and outlines stay on top."""
    for position, node in enumerate(nodes):
        if any(_covers(each.layer()) for each in (node.findLayers() if QgsLayerTree.isGroup(node) else [node])):
            return position
    return len(nodes)


def _covers(layer: QgsMapLayer | None) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return layer is not None
    symbols = [] if layer.renderer() is None else layer.renderer().symbols(QgsRenderContext())
    fills = (part for symbol in symbols for part in symbol.symbolLayers() if isinstance(part, QgsSimpleFillSymbolLayer))
    return any(fill.brushStyle() == Qt.BrushStyle.SolidPattern and fill.color().alpha() == 255 for fill in fills)


def _settle(project: QgsProject, layer_id: str, place: _Place) -> None:
    node = None if sip.isdeleted(project) else project.layerTreeRoot().findLayer(layer_id)
    if node is not None:
        layer = node.layer()
        if place.survey:
            _move_into_group(project, node, place)
        complete_look(layer)


def _move_into_group(project: QgsProject, node: QgsLayerTreeNode, place: _Place) -> None:
    group, layer = survey_group(project, place.survey), node.layer()
    others = [child for child in group.children() if child != node]
    taken = {child.name() for child in others}
    layer.setName(next(name for n in count(1) if (name := layer.name() + f" ({n})" * (n > 1)) not in taken))
    own_run = [child for child in others if child.customProperty(_RUN_PROPERTY) == place.run]
    above = [child for child in own_run if int(child.customProperty(_RANK_PROPERTY)) < place.rank]
    position = group.children().index(above[-1]) + 1 if above else 0
    moved = node.clone()
    moved.setCustomProperty(_RUN_PROPERTY, place.run)
    moved.setCustomProperty(_RANK_PROPERTY, place.rank)
    group.insertChildNode(max(position, _first_cover(group.children())) if _covers(layer) else position, moved)
    node.parent().removeChildNode(node)
    # Only the map on top shows, so only its legend is worth the room, and that of the latest points.
    shown = (0, _first_cover(group.children()))
    for position, child in enumerate(group.children()):
        if position in shown or child.customProperty(_RUN_PROPERTY):
            child.setExpanded(position in shown)
    group.setItemVisibilityChecked(True)
    # The Layers panel shows a group that was made empty as closed, until it is told again.
    group.setExpanded(False)
    group.setExpanded(True)
