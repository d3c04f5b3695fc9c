"""Lays out a sheet: a title, one map or several with their colour bars, a key, and a foot of notes."""

from __future__ import annotations

import math
import textwrap
from dataclasses import dataclass, replace
from itertools import count

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QPointF, QRectF, Qt

from ... import __version__
from ...algorithms.display.colouring import Colouring
from ...algorithms.display.shading import is_companion, shading_of, sun_of
from ...algorithms.framework.text import tr
from ...core.maps.colours import number_label
from ..reading import is_grid
from .colour_bar import BAR_HEIGHT, add_colour_bar
from .contours import contours_of
from .history import history_of, label_of, processing_text
from .items import font, label, line, placed, text_format
from .map_frame import COORDINATE_ROOM, add_map, add_north_arrow, add_scale_bar, add_scale_ratio

# The shorter and the longer side, in millimetres.
PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0), "Letter": (215.9, 279.4), "Tabloid": (279.4, 431.8)}
# In millimetres: the page's margin, the title, a map's heading, the room between maps, the key beside them, the
# least foot and its block with the scale bar, and the longest colour bar.
_MARGIN, _TITLE, _HEADING, _GAP, _KEY, _FOOT, _SCALE_BLOCK, _LONGEST_BAR = 12.0, 11.0, 5.5, 4.0, 46.0, 24.0, 78.0, 150.0
# The size of the notes in points, and the millimetres that a line and an average letter of them take.
_NOTE_POINTS, _NOTE_LINE, _NOTE_LETTER = 7.0, 3.1, 1.4
# The letters that fit on one line of the key.
_KEY_LETTERS = 26
# A judgement: a frame is at most this many times as long as it is wide, so that a colour bar fits below it.
_LONGEST_FRAME = 3.0


@dataclass(frozen=True)
class MapSheet:
    """A map for each of `grids`, among the other layers that are visible. `view` limits the maps to a part."""

    grids: list[QgsRasterLayer]
    title: str = ""
    paper: str = "A4"
    contours: bool = False
    view: QgsReferencedRectangle | None = None


@dataclass(frozen=True)
class _Arrangement:
    """The page's size, the number of maps across it, each one's frame, and the height of the foot."""

    width: float
    height: float
    columns: int
    frame_width: float
    frame_height: float
    foot: float


def make_sheet(project: QgsProject, sheet: MapSheet) -> QgsPrintLayout:
    """Add a layout to the project. Its page is turned whichever way gives the larger maps."""
    crs, title = sheet.grids[0].crs(), sheet.title or usual_title(sheet.grids)
    extent, notes = _extent(project, sheet, crs), processing_text(sheet.grids)
    keyed = [layer for layer in visible_layers(project) if isinstance(layer, QgsVectorLayer)]
    plan = _arrange(sheet, extent.height() / extent.width(), notes, has_key=bool(keyed))
    layout, taken = QgsPrintLayout(project), {each.name() for each in project.layoutManager().layouts()}
    layout.initializeDefaults()
    layout.setName(next(name for n in count(1) if (name := title + f" ({n})" * (n > 1)) not in taken))
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(plan.width, plan.height))
    label(layout, title, QRectF(_MARGIN, _MARGIN, plan.width - 2 * _MARGIN, _TITLE), 16, bold=True).setId(tr("Title"))
    boxes = _frames(plan, len(sheet.grids), has_key=bool(keyed))
    maps = [_add_grid(layout, sheet, grid, extent, box) for grid, box in zip(sheet.grids, boxes)]
    layout.setReferenceMap(maps[0])
    if keyed:
        _add_key(layout, maps[0], keyed, QPointF(max(box.right() for box in boxes) + _GAP, boxes[0].top()))
    _add_foot(layout, plan, maps[0], sheet.grids, notes)
    layout.undoStack().stack().clear()
    project.layoutManager().addLayout(layout)
    return layout


def visible_layers(project: QgsProject) -> list[QgsMapLayer]:
    """From the top down."""
    root = project.layerTreeRoot()
    return [layer for layer in root.layerOrder() if layer.isValid() and root.findLayer(layer.id()).isVisible()]


def usual_title(grids: list[QgsRasterLayer]) -> str:
    surveys = list(dict.fromkeys(history_of(grid).survey for grid in grids))
    if len(grids) == 1 and grids[0].name() != surveys[0]:
        return f"{surveys[0]}: {grids[0].name()}".replace("_", " ")
    return ", ".join(surveys).replace("_", " ")


def _extent(project: QgsProject, sheet: MapSheet, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    """All of the grids, or the part of them that is in view."""

    def in_map_crs(box: QgsRectangle, own: QgsCoordinateReferenceSystem) -> QgsRectangle:
        try:
            return QgsCoordinateTransform(own, crs, project).transformBoundingBox(box)
        except QgsCsException:
            return sheet.grids[0].extent()

    extent = QgsRectangle(sheet.grids[0].extent())
    for grid in sheet.grids[1:]:
        extent.combineExtentWith(in_map_crs(grid.extent(), grid.crs()))
    part = extent if sheet.view is None else extent.intersect(in_map_crs(sheet.view, sheet.view.crs()))
    return extent if part.isEmpty() else part


def _arrange(sheet: MapSheet, aspect: float, notes: list[str], *, has_key: bool) -> _Arrangement:
    """The turn of the page and the number of columns that give the largest maps. `aspect` is height over width."""
    aspect, plans = min(max(aspect, 1 / _LONGEST_FRAME), _LONGEST_FRAME), []
    for width, height in (PAPERS[sheet.paper][::-1], PAPERS[sheet.paper]):
        letters = (width - 2 * _MARGIN - _SCALE_BLOCK) / _NOTE_LETTER
        foot = max(_FOOT, _NOTE_LINE * (3 + sum(math.ceil(len(note) / letters) for note in notes)))
        for columns in range(1, len(sheet.grids) + 1):
            rows, (beside, between) = math.ceil(len(sheet.grids) / columns), _room_round_frame(len(sheet.grids))
            across = (width - 2 * _MARGIN - _KEY * has_key + _GAP) / columns - beside
            down = (height - 2 * _MARGIN - _TITLE - foot) / rows - between
            frame = max(min(across, down / aspect), 1.0)
            plans.append(_Arrangement(width, height, columns, frame, frame * aspect, foot))
    return max(plans, key=lambda plan: plan.frame_width)


def _room_round_frame(maps: int) -> tuple[float, float]:
    """What each map takes beyond its frame, across and down."""
    return COORDINATE_ROOM + _GAP, _HEADING * (maps > 1) + COORDINATE_ROOM + 1 + BAR_HEIGHT + _GAP / 2


def _frames(plan: _Arrangement, maps: int, *, has_key: bool) -> list[QRectF]:
    """Row by row, as a block in the middle of the room between the title and the foot."""
    (beside, between), rows = _room_round_frame(maps), math.ceil(maps / plan.columns)
    across, down = plan.frame_width + beside, plan.frame_height + between
    left = (plan.width - _KEY * has_key - plan.columns * across + _GAP) / 2 + COORDINATE_ROOM
    top = (plan.height + _TITLE - plan.foot - rows * down) / 2 + _HEADING * (maps > 1)
    places = (divmod(number, plan.columns) for number in range(maps))
    return [
        QRectF(left + column * across, top + row * down, plan.frame_width, plan.frame_height) for row, column in places
    ]


def _add_grid(
    layout: QgsPrintLayout, sheet: MapSheet, grid: QgsRasterLayer, extent: QgsRectangle, box: QRectF
) -> QgsLayoutItemMap:
    """One grid's map, with its heading and its colour bar."""
    colouring, own = Colouring.of_layer(grid), [layer for layer in (shading_of(grid), grid) if layer is not None]
    caption = [(colouring and colouring.unit) or label_of(grid).unit]
    if sheet.contours and colouring is not None:
        own.insert(0, contours_of(grid, colouring))
        interval = number_label(own[0].renderer().contourInterval())
        caption.append(tr("contours every {0} {1}").format(interval, caption[0]).strip())
    shown = add_map(layout, _among_visible(layout.project(), own), sheet.grids[0].crs(), extent, box)
    shown.setId(grid.name())
    if len(sheet.grids) > 1:
        label(layout, grid.name(), QRectF(box.left(), box.top() - _HEADING, box.width(), _HEADING), 9, bold=True)
    if colouring is not None:
        length = min(0.88 * box.width(), _LONGEST_BAR)
        room = QRectF(box.center().x() - length / 2, box.bottom() + COORDINATE_ROOM + 1, length, BAR_HEIGHT)
        add_colour_bar(layout, colouring, room, "; ".join(filter(None, caption)))
    return shown


def _among_visible(project: QgsProject, own: list[QgsMapLayer]) -> list[QgsMapLayer]:
    """A grid's layers in the place of the top grid. Other grids are left out, since the colour bar is not theirs."""
    layers = visible_layers(project)
    is_other = [not (is_grid(layer) or is_companion(layer)) for layer in layers]
    top = is_other.index(False) if False in is_other else sum(isinstance(each, QgsVectorLayer) for each in layers)
    return [*layers[:top], *own, *(layer for layer, kept in zip(layers[top:], is_other[top:]) if kept)]


def _add_key(layout: QgsPrintLayout, shown: QgsLayoutItemMap, layers: list[QgsMapLayer], corner: QPointF) -> None:
    key = QgsLayoutItemLegend(layout)
    key.setLinkedMap(shown)
    key.setAutoUpdateModel(False)
    key.model().rootGroup().removeAllChildren()
    for layer in layers:
        node = key.model().rootGroup().addLayer(layer)
        node.setCustomProperty("legend/title-label", textwrap.fill(layer.name(), _KEY_LETTERS))
        for number, entry in enumerate(key.model().layerLegendNodes(node)):
            if len(text := str(entry.data(Qt.ItemDataRole.DisplayRole))) > _KEY_LETTERS:
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, number, textwrap.fill(text, _KEY_LETTERS))
        key.model().refreshLayerLegend(node)
    styles = QgsLegendStyle.Style
    for style, is_bold in ((styles.Subgroup, True), (styles.SymbolLabel, False)):
        if hasattr(QgsLegendStyle, "setTextFormat"):
            key.rstyle(style).setTextFormat(text_format(_NOTE_POINTS + is_bold, bold=is_bold))
        else:
            key.setStyleFont(style, font(_NOTE_POINTS + is_bold, bold=is_bold))
    key.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1)
    key.setSymbolWidth(5)
    key.setSymbolHeight(3)
    key.setBoxSpace(0.5)
    placed(layout, key, QRectF(corner.x(), corner.y(), _KEY - _GAP, _KEY), tr("Key"))
    key.adjustBoxSize()


def _add_foot(
    layout: QgsPrintLayout, plan: _Arrangement, shown: QgsLayoutItemMap, grids: list[QgsRasterLayer], notes: list[str]
) -> None:
    top, right = plan.height - _MARGIN - plan.foot, plan.width - _MARGIN
    line(layout, QPointF(_MARGIN, top), QPointF(right, top))
    add_north_arrow(layout, shown, QRectF(_MARGIN, top + 3, 8, 13))
    add_scale_bar(layout, shown, QPointF(_MARGIN + 11, top + 2.5), _SCALE_BLOCK - 24)
    crs = shown.crs()
    facts = [f"{crs.description()} ({crs.authid()})".removesuffix(" ()") if crs.isValid() else tr("Local coordinates")]
    if len(suns := {sun and replace(sun, strength=1) for sun in map(sun_of, grids)}) == 1 and (sun := suns.pop()):
        facts.append(tr("Lit from {0:g}°, {1:g}° above the horizon").format(sun.azimuth, sun.elevation))
    facts.append(tr("FieldSift {0}, {1}").format(__version__, QDate.currentDate().toString(Qt.DateFormat.ISODate)))
    if crs.isValid() and not crs.isGeographic():
        add_scale_ratio(layout, shown, QPointF(_MARGIN + 11, top + 9.5))
    label(layout, "\n".join(facts), QRectF(_MARGIN + 11, top + 12.6, _SCALE_BLOCK - 13, plan.foot - 10), _NOTE_POINTS)
    left = _MARGIN + _SCALE_BLOCK
    label(layout, tr("Processing"), QRectF(left, top + 2.5, right - left, 4), _NOTE_POINTS + 1, bold=True)
    box = QRectF(left, top + 6.5, right - left, plan.foot - 4)
    label(layout, "\n".join(notes), box, _NOTE_POINTS).setId(tr("Processing history"))
