"""Maps and axes that many reports share. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Union

import numpy as np

from ...core.grid import Grid
from ...core.maps.colours import ColourScale, Style
from ...core.maps.relief import Sun, relief, thinned
from ..framework.text import tr
from .report import Report, literal

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MAP_PIXELS = 450


# A title, a grid and its colours, and perhaps its unit.
Map = Union[tuple[str, Grid, Style], tuple[str, Grid, Style, str]]


def add_maps(report: Report, maps: Sequence[Map], caption: str = "", *, columns: int = 0) -> None:
    """Maps of grids with the same cells: side by side, or in two columns if they are wide."""
    height, width = maps[0][1].size
    aspect = min(max(height / width, 0.15), 1.6)
    columns = columns or min(len(maps), 2 if aspect < 0.6 or len(maps) == 4 else 3)
    rows = math.ceil(len(maps) / columns)
    # In inches. Fixed margins spare matplotlib a search that takes longer than the drawing.
    across, left, above, below = 11 / columns, 0.7, 0.35, 0.85
    tall = min((across - left - 0.15) * aspect, 6)
    down = above + tall + below

    def draw(figure: Figure) -> None:
        for place, each in enumerate(maps):
            row, column = divmod(place, columns)
            box = (column * across + left, (rows - 1 - row) * down + below, across - left - 0.15, tall)
            draw_map(figure.add_axes(np.divide(box, [11, rows * down] * 2)), *each)

    caption = caption or tr("Distances are from the grid's centre. Colours are equalised, and lit from the north-east.")
    report.figure(caption, draw, height=rows * down, laid_out=True)


def map_unit(grid: Grid) -> tuple[float, str]:
    """The metres in one unit of a map's axes, and that unit's name."""
    return (1000.0, "km") if max(grid.size) > 3000 else (1.0, "m")


def draw_map(axes: Axes, title: str, grid: Grid, style: Style, unit: str = "") -> None:
    """A north-up map, true to scale, with its axes in `map_unit` from the grid's centre."""
    from matplotlib.transforms import Affine2D

    scale, (metres, length_unit) = ColourScale.of(grid.values, style), map_unit(grid)
    rows, columns = grid.shape
    extent = (-columns / 2, columns / 2, rows / 2, -rows / 2)
    image = axes.imshow(relief(thinned(grid, _MAP_PIXELS), scale, Sun()), extent=extent, interpolation="bilinear")
    to_map = Affine2D.from_values(*grid.lattice.column_step, *grid.lattice.row_step, 0, 0).scale(1 / metres)
    image.set_transform(to_map + axes.transData)
    east, north = np.abs(to_map.transform([(columns / 2, rows / 2), (columns / 2, -rows / 2)])).max(axis=0)
    axes.set(xlim=(-east, east), ylim=(-north, north), ylabel=length_unit, facecolor="#dfe3e6")
    axes.set_title(literal(f"{title} ({unit})" if unit else title), y=1)
    axes.locator_params(nbins=5)
    draw_colour_bar(axes, scale)


def draw_colour_bar(axes: Axes, scale: ColourScale, ticks: int = 5, label: str = "") -> None:
    """Below a map. It is drawn on the map's own axes, since a second set would double the cost of the figure."""
    from matplotlib.image import BboxImage
    from matplotlib.transforms import Bbox, ScaledTranslation, TransformedBbox, blended_transform_factory

    inches_below = axes.figure.dpi_scale_trans + ScaledTranslation(0, 0, axes.transAxes)
    under = blended_transform_factory(axes.transAxes, inches_below)
    bar = BboxImage(
        TransformedBbox(Bbox([[0.08, -0.47], [0.92, -0.35]]), under), interpolation="nearest", clip_on=False
    )
    bar.set_data(scale.style.rgb(np.linspace(0, 1, 256))[None].astype(np.uint8))
    axes.add_artist(bar)
    marks = [(0.08 + 0.84 * place, text) for place, text in scale.ticks(ticks)]
    xs = [x for x, _ in marks]
    axes.plot(
        xs, [-0.47] * len(xs), "k", ls="", marker=3, ms=3, transform=under, clip_on=False, scalex=False, scaley=False
    )
    for x, text in marks:
        axes.text(x, -0.54, text, transform=under, ha="center", va="top", fontsize=8)
    if label:
        axes.text(0.5, -0.74, literal(label), transform=under, ha="center", va="top")


def label_wavelengths(axes: Axes, label: str = "") -> None:
    """Label a logarithmic x axis of wavelengths in metres, with the long ones on the left as in a spectrum."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

    axes.set(xscale="log", xlabel=label or tr("Wavelength (m)"))
    if not axes.xaxis_inverted():
        axes.invert_xaxis()
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axes.xaxis.set_minor_locator(NullLocator())
    low, high = sorted(axes.get_xlim())
    axes.xaxis.set_major_locator(
        LogLocator(subs=(1,) if high > 3000 * low else (1, 3) if high > 30 * low else (1, 2, 5))
    )
    axes.grid(alpha=0.3)
