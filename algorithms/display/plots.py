"""Maps and axes that many reports share. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Union

import numpy as np

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.base.wording import length
from ...core.maps.colours import ColourScale, Style
from ...core.maps.relief import Sun, relief, thinned
from ..framework.text import tr
from .report import Report, literal

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MAP_PIXELS = 450
_GROUND = "#dfe3e6"
# In pixels: the page's width, the room between, above and below maps, and that beside a colour bar.
_PAGE, _GUTTER, _ABOVE, _BELOW, _INSET = 1100, 16, 32, 66, 24
# Pillow's numbers for these, whose names have moved between its versions.
_AFFINE: Any = 0
_BILINEAR: Any = 2


# A title, a grid and its colours, and perhaps its unit.
Map = Union[tuple[str, Grid, Style], tuple[str, Grid, Style, str]]


def add_maps(report: Report, maps: Sequence[Map], caption: str = "", *, columns: int = 0) -> None:
    """Maps of grids with the same cells: side by side, or in two columns if they are wide."""
    east, north = _ground_size(maps[0][1])
    aspect = min(max(north / east, 0.15), 1.6)
    columns = columns or min(len(maps), 2 if aspect < 0.6 or len(maps) == 4 else 3)
    rows, across = math.ceil(len(maps) / columns), _PAGE // columns
    box = across - _GUTTER, min(round((across - _GUTTER) * aspect), 600)
    down = _ABOVE + box[1] + _BELOW

    def draw(figure: Figure) -> None:
        for place, each in enumerate(maps):
            row, column = divmod(place, columns)
            _paint_map(figure, (column * across + _GUTTER // 2, (rows - 1 - row) * down + _BELOW), box, *each)

    caption = caption or tr("North is up. Colours are equalised, and lit from the north-east.")
    report.figure(caption, draw, height=rows * down / 100, laid_out=True)


def _ground_size(grid: Grid) -> tuple[float, float]:
    """East and north metres of the box round a grid."""
    rows, columns = grid.shape
    east, north = np.abs(grid.lattice.offsets(np.array([rows, rows]), np.array([columns, -columns]))).max(axis=1)
    return float(east), float(north)


def _paint_map(
    figure: Figure, corner: tuple[int, int], box: tuple[int, int], title: str, grid: Grid, style: Style, unit: str = ""
) -> None:
    """Straight on to the figure's pixels, with a scale bar: a set of axes costs more than the whole separation."""
    from matplotlib.lines import Line2D
    from matplotlib.transforms import IdentityTransform

    (left, bottom), (width, height), pixels = corner, box, IdentityTransform()
    scale, metres = ColourScale.of(grid.values, style), max(np.divide(_ground_size(grid), box))
    ramp = np.tile(scale.style.rgb(np.linspace(0, 1, width - 2 * _INSET)), (11, 1, 1)).astype(np.uint8)
    figure.figimage(_north_up_picture(grid, scale, box, metres), left, bottom, origin="upper")
    figure.figimage(ramp, left + _INSET, bottom - 37)
    decades, digit = divmod(math.log10(metres * width / 3), 1)
    bar = 10**decades * max(step for step in (1, 2, 5) if step <= 10**digit)
    ticks = [(left + _INSET + place * (width - 2 * _INSET), label) for place, label in scale.ticks(5)]
    strokes: list[Any] = [((left, bottom - 12), (left + bar / metres, bottom - 12))]
    strokes += [((x, bottom - 37), (x, bottom - 41)) for x, _ in ticks]
    path = np.array([point for ends in strokes for point in (*ends, (np.nan, np.nan))])
    figure.add_artist(Line2D(*path.T, color="#1c2733", lw=1.2, transform=pixels))
    figure.text(left + bar / metres + 5, bottom - 16, length(bar), transform=pixels, size=8)
    for x, label in ticks:
        figure.text(x, bottom - 53, label, transform=pixels, ha="center", size=8)
    heading = literal(f"{title} ({unit})" if unit else title)
    figure.text(left + width / 2, bottom + height + 8, heading, transform=pixels, ha="center", size=12)


def _north_up_picture(grid: Grid, scale: ColourScale, box: tuple[int, int], metres: float) -> Array:
    """`box` pixels of so many `metres`, on a grey ground."""
    from PIL import Image

    shown = thinned(grid, _MAP_PIXELS)
    to_cells = np.linalg.solve(
        np.transpose([shown.lattice.column_step, shown.lattice.row_step]), np.diag([metres, -metres])
    )
    origin = np.divide(shown.shape[::-1], 2) - to_cells @ np.divide(box, 2)
    affine = np.column_stack([to_cells, origin]).ravel().tolist()
    picture = Image.fromarray(relief(shown, scale, Sun())).transform(box, _AFFINE, affine, _BILINEAR)
    return np.asarray(Image.alpha_composite(Image.new("RGBA", box, _GROUND), picture))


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
    axes.set(xlim=(-east, east), ylim=(-north, north), ylabel=length_unit, facecolor=_GROUND)
    axes.set_title(literal(f"{title} ({unit})" if unit else title), y=1)
    axes.locator_params(nbins=5)
    draw_colour_bar(axes, scale)


def draw_colour_bar(axes: Axes, scale: ColourScale, ticks: int = 5, label: str = "") -> None:
    """Below a map. It is drawn on the map's own axes, since a second set would double the cost."""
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
