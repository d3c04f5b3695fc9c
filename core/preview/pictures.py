"""Draws the part of a filtered survey that is on the screen."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..edges import Extended
from ..engine import apply_filters
from ..filters.base import Filter
from ..grid import Array, Grid
from ..maps.colours import ColourScale, Style
from ..maps.relief import Sun, relief
from ..monitor import Monitor
from .coarse import coarsened
from .trials import DIALS, Dial

_TICKS = 5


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

    image: Array
    corners: list[tuple[float, float]]
    style: Style
    ticks: list[tuple[float, str]]
    is_exact: bool


class Previewer:
    """A draft is filtered on cells about as large as the screen's pixels. An exact picture is the tool's own result."""

    def __init__(self, extended: Extended) -> None:
        self._extended = extended
        self._dials: dict[str, Dial] = {}
        self._coarse: tuple[int, Extended] | None = None
        self._exact: tuple[Filter, Grid] | None = None

    def dial(self, tool: str, monitor: Monitor) -> Dial:
        if tool not in self._dials:
            self._dials[tool] = DIALS[tool](self._extended, monitor)
        return self._dials[tool]

    def exact(self, applied: Filter, monitor: Monitor) -> Grid:
        if self._exact is None or self._exact[0] != applied:
            self._exact = applied, apply_filters(self._extended, [applied], monitor=monitor)[0]
        return self._exact[1]

    def picture(self, applied: Filter, style: Style, view: View, monitor: Monitor, *, exact: bool) -> Picture:
        whole = self._extended.grid
        # Zoomed in, a draft stays as it is for the whole survey, so that it costs no more.
        block = max(round(max(_cells_per_pixel(whole, view), max(whole.shape) / view.pixels)), 1)
        if exact or block == 1 or (self._exact is not None and self._exact[0] == applied):
            return _drawn(self.exact(applied, monitor), style, view, monitor, is_exact=True)
        if self._coarse is None or self._coarse[0] != block:
            self._coarse = block, coarsened(self._extended, math.ceil(max(whole.shape) / block))
        draft = apply_filters(self._coarse[1], [applied], monitor=monitor)[0]
        return _drawn(draft, style, view, monitor, is_exact=False)


def _cells_per_pixel(grid: Grid, view: View) -> float:
    rows, columns = grid.cell_places([view.west, view.east], [view.north, view.north])
    return math.hypot(np.ptp(rows), np.ptp(columns)) / view.pixels


def _drawn(grid: Grid, style: Style, view: View, monitor: Monitor, *, is_exact: bool) -> Picture:
    stride = min(max(round(_cells_per_pixel(grid, view)), 1), max(min(grid.shape) // 4, 1))
    places = grid.cell_places([view.west, view.east] * 2, [view.north] * 2 + [view.south] * 2)
    top, left = (int(np.clip(at.min() - stride, 0, max(n - 3 * stride, 0))) for at, n in zip(places, grid.shape))
    bottom, right = (int(max(at.max(), first)) + 3 * stride for at, first in zip(places, (top, left)))
    values = grid.values[top:bottom:stride, left:right:stride].astype(np.float32)
    scale = ColourScale.of(grid.values, style)
    image = relief(Grid(values, grid.lattice.scaled(stride, stride)), scale, Sun(), monitor)
    rows = top + stride * (np.array([0, 0, 1, 1]) * values.shape[0] - 0.5)
    columns = left + stride * (np.array([0, 1, 1, 0]) * values.shape[1] - 0.5)
    x, y = grid.map_coordinates(rows, columns)
    return Picture(image, list(zip(x.tolist(), y.tolist())), style, scale.ticks(_TICKS), is_exact)
