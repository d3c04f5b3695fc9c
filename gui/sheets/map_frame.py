"""A map on a sheet, with its coordinates, its scale bar and its north arrow."""

from __future__ import annotations

import math

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsLayout,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLineSymbol,
    QgsMapLayer,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, QRectF

from ...algorithms.framework.text import tr
from .items import HAIRLINE, INK, placed, text_format

_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
# In millimetres: the least distance between coordinates along a frame, and the room that they take outside it.
_COORDINATE_SPACING = 22.0
COORDINATE_ROOM = 5.5
# The first digits of the scales that maps are printed at.
_ROUND_SCALES = (1, 1.1, 1.25, 1.4, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 7.5, 8, 9, 10)


def add_map(
    layout: QgsLayout, layers: list[QgsMapLayer], crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, box: QRectF
) -> QgsLayoutItemMap:
    """The map keeps these layers, whatever is ticked later."""
    item = placed(layout, QgsLayoutItemMap(layout), box)
    item.setCrs(crs)
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.zoomToExtent(extent)
    if crs.isValid() and not crs.isGeographic():
        item.setScale(round_up(item.scale(), _ROUND_SCALES))
    item.setFrameEnabled(True)
    item.setFrameStrokeWidth(QgsLayoutMeasurement(HAIRLINE))
    _add_coordinates(item)
    return item


def round_up(value: float, digits: tuple[float, ...] = (1, 2, 5, 10)) -> float:
    decade = 10.0 ** math.floor(math.log10(value))
    return next(digit * decade for digit in digits if digit * decade >= value * (1 - 1e-9))


def _add_coordinates(item: QgsLayoutItemMap) -> None:
    grid, Grid = QgsLayoutItemMapGrid(tr("Coordinates"), item), QgsLayoutItemMapGrid
    step = round_up(_COORDINATE_SPACING * item.extent().width() / item.rect().width(), (1, 2, 2.5, 5, 10))
    grid.setIntervalX(step)
    grid.setIntervalY(step)
    grid.setStyle(Grid.GridStyle.Cross)
    grid.setCrossLength(1)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": INK, "width": str(HAIRLINE / 2)}))
    grid.setFrameStyle(Grid.FrameStyle.ExteriorTicks)
    grid.setFrameWidth(1)
    grid.setFramePenSize(HAIRLINE)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(text_format(6.5))
    grid.setAnnotationFrameDistance(0.6)
    grid.setAnnotationPrecision(len(f"{step:.8f}".rstrip("0").partition(".")[2]))
    if item.crs().isGeographic():
        grid.setAnnotationFormat(Grid.AnnotationFormat.DecimalWithSuffix)
    for side in (Grid.BorderSide.Top, Grid.BorderSide.Right):
        grid.setAnnotationDisplay(Grid.DisplayMode.HideAll, side)
    grid.setAnnotationDirection(Grid.AnnotationDirection.Vertical, Grid.BorderSide.Left)
    # Otherwise an easting and a northing can meet at the corner.
    grid.setRotatedAnnotationsEnabled(True)
    grid.setRotatedAnnotationsMarginToCorner(4)
    item.grids().addGrid(grid)
    item.updateBoundingRect()


def add_north_arrow(layout: QgsLayout, shown: QgsLayoutItemMap, box: QRectF) -> None:
    """It points to the north of the map's grid, from which FieldSift's azimuths count."""
    arrow = QgsLayoutItemPicture(layout)
    arrow.setPicturePath(_NORTH_ARROW)
    placed(layout, arrow, box, tr("North arrow")).setLinkedMap(shown)


def add_scale_bar(layout: QgsLayout, shown: QgsLayoutItemMap, corner: QPointF, width: float) -> None:
    """At most `width` millimetres long. A grid with no CRS is taken to be in metres, as the tools take it."""
    units, bar = QgsUnitTypes.DistanceUnit, _scale_item(layout, shown, "Single Box", tr("Scale bar"))
    is_placed = shown.crs().isValid()
    metres = width * (shown.scale() / 1000 if is_placed else shown.extent().width() / shown.rect().width())
    segment = round_up(metres / 10)
    unit, name, size = (units.DistanceKilometers, "km", 1000) if segment >= 500 else (units.DistanceMeters, "m", 1)
    bar.setUnits(unit if is_placed else units.DistanceUnknownUnit)
    bar.setUnitLabel(name)
    bar.setUnitsPerSegment(segment / size if is_placed else segment)
    bar.setMapUnitsPerScaleBarUnit(1 if is_placed else size)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(min(int(metres / segment), 5))
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setLineSymbol(QgsLineSymbol.createSimple({"color": INK, "width": str(HAIRLINE)}))
    _fit(bar, corner)


def add_scale_ratio(layout: QgsLayout, shown: QgsLayoutItemMap, corner: QPointF) -> None:
    """Such as 1:50,000. It follows the map when that is edited."""
    ratio, whole = _scale_item(layout, shown, "Numeric", tr("Scale")), QgsBasicNumericFormat()
    whole.setNumberDecimalPlaces(0)
    ratio.setNumericFormat(whole)
    ratio.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    _fit(ratio, corner)


def _scale_item(layout: QgsLayout, shown: QgsLayoutItemMap, style: str, name: str) -> QgsLayoutItemScaleBar:
    item = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(item)
    item.setId(name)
    item.setStyle(style)
    item.setLinkedMap(shown)
    item.setBoxContentSpace(0)
    item.setTextFormat(text_format(7))
    return item


def _fit(item: QgsLayoutItemScaleBar, corner: QPointF) -> None:
    item.update()
    item.resizeToMinimumWidth()
    item.attemptMove(QgsLayoutPoint(corner.x(), corner.y()))
