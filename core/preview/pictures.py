"""Draws the part of a filtered survey that is on the screen."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..base.grid import Grid
from ..base.lattice import Array, Lattice
from ..base.monitor import Monitor
from ..design.coarse import block_averaged
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Filter
from ..maps.colours import ColourScale, Style
from ..maps.relief import Sun, light, lit, usual_slope
from ..runtime.threads import in_blocks
from .close_up import close_up
from .trials import DIALS, Dial, DialSetting, SplitDial

# Labels on the colour bar: as many as fit beside the map.
_TICKS = 5
# A draft's blocks may be this many cells smaller than a pixel. Any smaller, and a move takes twice as long.
_SPARE_CELLS = 0.15
# Steps of colour, fine enough that the eye sees none.
_SHADES = 512
# Steps of light: as many as a screen has.
_LIGHTS = 256
# Strips of rows from which the usual slope is measured. A judgement: enough that the shading does not flicker.
_SAMPLED_STRIPS = 16


@dataclass(frozen=True)
class View:
    """The screen's limits in the grid's own coordinates, and its width in pixels."""

    west: float
    south: float
    east: float
    north: float
    pixels: int


@dataclass(frozen=True, eq=False)
class Picture:
    """Rows of red, green, blue and opacity. `corners` are on the map, clockwise from the first pixel's."""

    grid: Grid
    image: Array
    corners: list[tuple[float, float]]
    style: Style
    ticks: list[tuple[float, str]]
    is_exact: bool


class Previewer:
    """A draft is filtered on cells about as large as the screen's pixels. An exact picture is the tool's own result."""

    def __init__(self, extended: Extended) -> None:
        self._extended, self.unit = extended, extended.grid.unit
        self._dials: dict[str, Dial] = {}
        self._levels: dict[int, Extended] = {}
        self._exact: tuple[Filter, Grid] | None = None

    def dial(self, tool: str, monitor: Monitor) -> Dial:
        if tool not in self._dials:
            self._dials[tool] = DIALS[tool](self._extended, monitor)
        return self._dials[tool]

    def exact(self, applied: Filter, monitor: Monitor) -> Grid:
        if self._exact is None or self._exact[0] != applied:
            self._exact = applied, apply_filters(self._extended, [applied], monitor=monitor)[0]
        return self._exact[1]

    def trial_picture(
        self, dial: Dial, trial: DialSetting, style: Style, view: View, monitor: Monitor, *, is_rest: bool, exact: bool
    ) -> Picture:
        """Of a dial's result or, with `is_rest`, of what it leaves out."""
        applied = dial.rest(trial.filter) if is_rest else trial.filter
        if not isinstance(dial, SplitDial):
            return self.picture(applied, style, view, monitor, exact=exact)
        if exact or dial.has_exact(trial):
            result = dial.exact(trial, monitor)[is_rest]
            return _drawn(result, ColourScale.of(result.values, style), view, monitor, is_exact=True)
        whole = self._extended.grid
        block = min(max(round(max(whole.shape) / view.pixels), 1), max(min(whole.shape) // 4, 1))
        coarse = self._levels[block] = self._levels.get(block) or block_averaged(self._extended, block)
        if (parts := dial.draft(trial, coarse, monitor)) is None:
            return replace(self.picture(applied, style, view, monitor, exact=False), is_exact=False)
        draft = parts[is_rest]
        return _drawn(draft, ColourScale.of(draft.values[::3, ::3], style), view, monitor, is_exact=False)

    def picture(self, applied: Filter, style: Style, view: View, monitor: Monitor, *, exact: bool) -> Picture:
        whole = self._extended.grid
        fine = max(math.ceil(_cells_per_pixel(whole, view) - _SPARE_CELLS), 1)
        ratio = math.ceil(max(round(max(whole.shape) / view.pixels), 1) / fine)
        block = fine * ratio
        if exact or block == 1 or 4 * block > min(whole.shape) or (self._exact and self._exact[0] == applied):
            result = self.exact(applied, monitor)
            return _drawn(result, ColourScale.of(result.values, style), view, monitor, is_exact=True)
        self._levels = {n: self._levels.get(n) or block_averaged(self._extended, n) for n in (fine, block)}
        draft = apply_filters(self._levels[block], [applied], monitor=monitor)[0]
        scale = ColourScale.of(draft.values[::3, ::3], style)
        if ratio > 1:
            draft = close_up(self._levels[fine], draft, ratio, _in_view(draft, view, 1), applied, monitor)
        return _drawn(draft, scale, view, monitor, is_exact=False)


def _in_view(grid: Grid, view: View, stride: int) -> list[slice]:
    """Rows and columns, with a few to spare, and never none."""
    box = []
    for at, cells in zip(grid.cell_places([view.west, view.east] * 2, [view.north] * 2 + [view.south] * 2), grid.shape):
        first = int(np.clip(at.min() - stride, 0, max(cells - 3 * stride, 0)))
        box.append(slice(first, min(int(max(at.max(), first)) + 3 * stride, cells)))
    return box


def _cells_per_pixel(grid: Grid, view: View) -> float:
    rows, columns = grid.cell_places([view.west, view.east], [view.north, view.north])
    return math.hypot(np.ptp(rows), np.ptp(columns)) / view.pixels


def _drawn(grid: Grid, scale: ColourScale, view: View, monitor: Monitor, *, is_exact: bool) -> Picture:
    stride = min(max(round(_cells_per_pixel(grid, view)), 1), max(min(grid.shape) // 4, 1))
    down, across = _in_view(grid, view, stride)
    values = grid.values[down, across][::stride, ::stride].astype(np.float32)
    image = _painted(values, grid.lattice.scaled(stride, stride), scale, monitor)
    rows = down.start + stride * (np.array([0, 0, 1, 1]) * values.shape[0] - 0.5)
    columns = across.start + stride * (np.array([0, 1, 1, 0]) * values.shape[1] - 0.5)
    x, y = grid.map_coordinates(rows, columns)
    return Picture(grid, image, list(zip(x.tolist(), y.tolist())), scale.style, scale.ticks(_TICKS), is_exact)


def _painted(values: Array, lattice: Lattice, scale: ColourScale, monitor: Monitor) -> Array:
    """As `relief` paints it, but from a table of lit colours, in half the time."""
    tops = range(0, max(len(values) - 2, 1), max(len(values) // _SAMPLED_STRIPS, 3))
    usual = usual_slope([values[top : top + 3] for top in tops], lattice)
    table, pixels = _lit_colours(scale.style), np.empty(values.shape, np.uint32)

    def paint(part: slice) -> None:
        first = max(part.start - 1, 0)
        places = scale.place_of(values[part]).astype(np.float32)
        brightness = light(values[first : part.stop + 1], lattice, Sun(), usual)[part.start - first :][: len(places)]
        # A gap takes the table's last row, which is clear.
        shades = np.fmin(places * (_SHADES - 1) + 0.5, _SHADES).astype(np.int32)
        pixels[part] = table.take(shades * _LIGHTS + ((brightness + 1) * (_LIGHTS / 2)).astype(np.int32), mode="clip")

    in_blocks(paint, len(values), values.shape[1], monitor)
    return pixels.view(np.uint8).reshape(*values.shape, 4)


@lru_cache
def _lit_colours(style: Style) -> Array:
    table = np.zeros((_SHADES + 1, _LIGHTS, 4), np.uint8)
    table[:-1, :, :3] = lit(
        style.rgb(np.linspace(0, 1, _SHADES))[:, None], (np.arange(_LIGHTS) + 0.5) * 2 / _LIGHTS - 1
    )
    table[:-1, :, 3] = 255
    return table.view(np.uint32).ravel()
