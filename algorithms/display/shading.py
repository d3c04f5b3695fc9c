"""A grid's shading: a second layer on the same file, which QGIS's own hillshade renderer blends over the colours.

The two share a group, so that one tick shows or hides both, with or without the plugin.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from qgis.core import (
    Qgis,
    QgsHillshadeRenderer,
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapThemeCollection,
    QgsProject,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtGui import QPainter

from ..framework.text import tr
from .colouring import Colouring, is_blended, list_ticks, smooth

if TYPE_CHECKING:
    from ...core.base.lattice import Array
    from ...core.maps.relief import Sun

# On a grid, the azimuth, elevation and strength of the shading that it still lacks. Projects of 1.1.0 have it too.
_SUN_PROPERTY = "fieldsift/sun"
# On a layer that only adds to a grid's look, that grid's id; on a shading layer, its strength; on their group, a mark.
GRID_PROPERTY, _STRENGTH_PROPERTY, _PAIR_PROPERTY = "fieldsift/grid", "fieldsift/strength", "fieldsift/pair"
# QGIS multiplies contrast by (1 + this / 100) squared, here 0.38. Chosen by eye, beside the exported relief.
_CONTRAST = -38
# Slopes are measured along this many strips, on cells no finer than a screen's pixels.
_SAMPLED_STRIPS, _SCREEN_PIXELS = 24, 1500


def ask_for_shading(layer: QgsMapLayer, sun: Sun) -> None:
    """For a layer that may not be in a project's tree yet. `complete_look` does the rest."""
    layer.setCustomProperty(_SUN_PROPERTY, f"{sun.azimuth:g} {sun.elevation:g} {sun.strength:g}")


def complete_look(layer: QgsMapLayer) -> None:
    """Give a grid in a project's tree its legend, and the shading that it has asked for."""
    node = _node(layer)
    if node is None or not (isinstance(layer, QgsRasterLayer) and layer.isValid()):
        return
    list_ticks(node)
    if (sun := _sun_asked_for(layer)) is not None:
        layer.removeCustomProperty(_SUN_PROPERTY)
        shade(layer, sun)


def upgrade_look(layer: QgsMapLayer) -> None:
    """Release 1.1.0 drew the shading and the legend itself, and saved only the colours and the sun."""
    if not (isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.customProperty(_SUN_PROPERTY)):
        return
    if layer.renderer().type() != "singlebandpseudocolor":
        layer.removeCustomProperty(_SUN_PROPERTY)
    elif is_blended(layer) and (colouring := Colouring.of_layer(layer)) is not None:
        colouring.apply(layer, layer.renderer().usesBands()[0])
    complete_look(layer)


def shade(grid: QgsRasterLayer, sun: Sun) -> None:
    """Add, change or, at a strength of 0, remove the shading of a grid that is in a project's tree."""
    shading = shading_of(grid)
    if not sun.strength:
        if shading is not None:
            grid.project().removeMapLayer(shading.id())
            _unpair(grid)
            grid.triggerRepaint()
        return
    is_new, band = shading is None, next((band for band in grid.renderer().usesBands() if band > 0), 1)
    shading = shading or companion_of(grid, _shading_name(grid))
    match_grid(shading, grid)
    renderer = QgsHillshadeRenderer(shading.dataProvider(), band, sun.azimuth % 360, sun.elevation)
    renderer.setZFactor(sun.strength * _exaggeration(grid, band))
    shading.setRenderer(renderer)
    shading.setCustomProperty(_STRENGTH_PROPERTY, f"{sun.strength:g}")
    # Hard light darkens below mid-grey and whitens above it, so level ground must come out mid-grey.
    level_ground, contrast = math.sin(math.radians(sun.elevation)), (1 + _CONTRAST / 100) ** 2
    shading.brightnessFilter().setContrast(_CONTRAST)
    shading.brightnessFilter().setBrightness(round(255 * contrast * (0.5 - level_ground)))
    shading.setBlendMode(QPainter.CompositionMode.CompositionMode_HardLight)
    smooth(shading, QgsRasterDataProvider.ResamplingMethod.Cubic)
    if is_new:
        add_above(shading, grid)
        _show_wherever(grid, shading)
    shading.triggerRepaint()


def shading_of(grid: QgsMapLayer | None) -> QgsRasterLayer | None:
    return next((layer for layer in companions(grid) if layer.customProperty(_STRENGTH_PROPERTY)), None)


def sun_of(grid: QgsMapLayer | None) -> Sun | None:
    """As the shading has it now, which QGIS's own dialog may have changed. None for a grid in flat colours."""
    from ...core.maps.relief import Sun

    shading = shading_of(grid)
    if shading is None or not isinstance(renderer := shading.renderer(), QgsHillshadeRenderer):
        return None
    return Sun(renderer.azimuth(), max(renderer.altitude(), 1), float(shading.customProperty(_STRENGTH_PROPERTY)))


def companions(grid: QgsMapLayer | None) -> list[QgsRasterLayer]:
    """The layers that only add to this grid's look: its shading, and its contours."""
    if grid is None or grid.project() is None:
        return []
    return [layer for layer in grid.project().mapLayers().values() if layer.customProperty(GRID_PROPERTY) == grid.id()]


def is_companion(layer: QgsMapLayer) -> bool:
    return bool(layer.customProperty(GRID_PROPERTY))


def companion_of(grid: QgsRasterLayer, name: str) -> QgsRasterLayer:
    """Another layer on a grid's file, which the Identify tool passes over."""
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(grid.source(), name, grid.providerType(), options)
    layer.setCustomProperty(GRID_PROPERTY, grid.id())
    layer.setFlags(layer.flags() & ~QgsMapLayer.LayerFlag.Identifiable)
    match_grid(layer, grid)
    return layer


def match_grid(companion: QgsRasterLayer, grid: QgsRasterLayer) -> None:
    """Give a companion the CRS and the gaps that the user has set on its grid."""
    if companion.crs() != grid.crs():
        companion.setCrs(grid.crs())
    source, target = grid.dataProvider(), companion.dataProvider()
    for band in range(1, grid.bandCount() + 1) if grid.isValid() and companion.isValid() else ():
        gaps = source.userNoDataValues(band), source.useSourceNoDataValue(band)
        if gaps != (target.userNoDataValues(band), target.useSourceNoDataValue(band)):
            target.setUserNoDataValue(band, gaps[0])
            target.setUseSourceNoDataValue(band, gaps[1])
            companion.triggerRepaint()


def add_above(companion: QgsRasterLayer, grid: QgsRasterLayer) -> None:
    """Put a companion in the project, on top of its grid's group."""
    project, pair = grid.project(), _pair(grid)
    root, order = project.layerTreeRoot(), project.layerTreeRoot().customLayerOrder()
    project.addMapLayer(companion, False)
    node = pair.insertLayer(0, companion)
    node.setExpanded(False)
    node.setCustomProperty("legend/title-style", "hidden")
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, [])
    companion.legendChanged.emit()
    if root.hasCustomLayerOrder() and grid in order:
        order.insert(order.index(grid), companion)
        root.setCustomLayerOrder(order)


def is_pair(node: QgsLayerTreeNode | None) -> bool:
    """Whether this is the group of one grid and its companions."""
    return node is not None and QgsLayerTree.isGroup(node) and bool(node.customProperty(_PAIR_PROPERTY))


def name_after_grid(grid: QgsRasterLayer) -> None:
    node, shading = _node(grid), shading_of(grid)
    if node is not None and is_pair(node.parent()):
        node.parent().setName(grid.name())
    if shading is not None:
        shading.setName(_shading_name(grid))


def _shading_name(grid: QgsRasterLayer) -> str:
    return tr("Shading of {0}").format(grid.name())


def _node(layer: QgsMapLayer) -> QgsLayerTreeNode | None:
    return None if layer.project() is None else layer.project().layerTreeRoot().findLayer(layer.id())


def _pair(grid: QgsRasterLayer) -> QgsLayerTreeGroup:
    """The grid's own group. A new one takes the grid's place in the tree, its tick, and its marks as a result."""
    node = grid.project().layerTreeRoot().findLayer(grid.id())
    parent = node.parent()
    if is_pair(parent):
        return parent
    pair, moved = QgsLayerTreeGroup(grid.name(), node.itemVisibilityChecked()), node.clone()
    for key in node.customProperties():
        if key.startswith("fieldsift/"):
            pair.setCustomProperty(key, node.customProperty(key))
    pair.setCustomProperty(_PAIR_PROPERTY, "1")
    pair.setCustomProperty("legend/title-style", "hidden")
    pair.setExpanded(node.isExpanded() or not node.customProperty("fieldsift/run"))
    moved.setItemVisibilityChecked(True)
    pair.addChildNode(moved)
    parent.insertChildNode(parent.children().index(node), pair)
    parent.removeChildNode(node)
    moved.setExpanded(True)
    return pair


def _unpair(grid: QgsRasterLayer) -> None:
    """Take a grid out of its group again, if nothing else is left in it."""
    node = _node(grid)
    if node is None or not is_pair(pair := node.parent()):
        return
    if any(child.layer() is not None and child != node for child in pair.findLayers()):
        return
    parent, moved = pair.parent(), node.clone()
    moved.setItemVisibilityChecked(pair.itemVisibilityChecked() and node.itemVisibilityChecked())
    parent.insertChildNode(parent.children().index(pair), moved)
    parent.removeChildNode(pair)


def _show_wherever(grid: QgsRasterLayer, shading: QgsRasterLayer) -> None:
    """Add new shading to the map themes and the layouts' maps that show its grid."""
    project, group = grid.project(), _node(grid)
    names: list[str] = []
    while group is not None and (group := group.parent()).parent() is not None:
        names.insert(0, group.name())
    themes = project.mapThemeCollection()
    for name in themes.mapThemes():
        if grid in themes.mapThemeVisibleLayers(name):
            theme = themes.mapThemeState(name)
            theme.addLayerRecord(QgsMapThemeCollection.MapThemeLayerRecord(shading))
            theme.setCheckedGroupNodes({*theme.checkedGroupNodes(), "/".join(names)})
            themes.update(name, theme)
    for item in _layout_maps(project):
        if grid in (layers := item.layers()):
            layers.insert(layers.index(grid), shading)
            item.setLayers(layers)


def _layout_maps(project: QgsProject) -> Iterator[QgsLayoutItemMap]:
    for layout in project.layoutManager().printLayouts():
        yield from (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))


def _sun_asked_for(layer: QgsMapLayer) -> Sun | None:
    try:
        azimuth, elevation, strength = map(float, str(layer.customProperty(_SUN_PROPERTY, "")).split())
    except ValueError:
        return None
    from ...core.maps.relief import Sun

    return Sun(azimuth % 360, min(max(elevation, 1), 90), min(max(strength, 0), 10))


def _exaggeration(grid: QgsRasterLayer, band: int) -> float:
    from ...core.preview.shading import exaggeration

    whole, stride = grid.extent(), math.ceil(max(grid.width(), grid.height()) / _SCREEN_PIXELS)
    across, down = stride * grid.rasterUnitsPerPixelX(), stride * grid.rasterUnitsPerPixelY()
    rows, columns = max(grid.height() // stride, 1), max(grid.width() // stride, 1)
    strips = []
    for row in range(0, max(rows - 2, 1), max(rows // _SAMPLED_STRIPS, 3)):
        top, left = whole.yMaximum() - row * down, whole.xMinimum()
        strips += _values(grid, band, QgsRectangle(left, top - 3 * down, left + columns * across, top), (3, columns))
    return exaggeration(strips, across, down)


def _values(grid: QgsRasterLayer, band: int, extent: QgsRectangle, shape: tuple[int, int]) -> list[Array]:
    """One array with NaN in the gaps, or none if the file cannot be read."""
    import numpy as np

    block = grid.dataProvider().block(band, extent, shape[1], shape[0])
    if block.isEmpty() or not block.convert(Qgis.DataType.Float64):
        return []
    values = np.frombuffer(bytes(block.data()), np.float64).reshape(shape).copy()
    if block.hasNoDataValue():
        values[values == block.noDataValue()] = np.nan
    elif block.hasNoData():
        values[np.reshape([block.isNoData(cell) for cell in range(values.size)], shape)] = np.nan
    return [values]
