"""Maps and axes that many reports share. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.grid import Grid
from ..framework.text import tr
from .report import Report, literal
from .styles import Style, colour_stops

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MAP_PIXELS = 700


def add_maps(report: Report, maps: Sequence[tuple[str, Grid, Style]], caption: str = "") -> None:
    """Maps of grids with the same cells: side by side, or in two columns if they are wide."""
    height, width = maps[0][1].size
    aspect = min(max(height / width, 0.15), 1.6)
    columns = min(len(maps), 2 if aspect < 0.6 or len(maps) == 4 else 3)
    rows = math.ceil(len(maps) / columns)

    def draw(figure: Figure) -> None:
        for place, (title, grid, style) in enumerate(maps, 1):
            draw_map(figure.add_subplot(rows, columns, place), title, grid, style)

    caption = caption or tr("Distances are from the grid's centre, and colours are in each grid's own units.")
    report.figure(caption, draw, height=rows * (min((11 / columns - 0.8) * aspect, 6) + 1.15))


def map_unit(grid: Grid) -> tuple[float, str]:
    """The metres in one unit of a map's axes, and that unit's name."""
    return (1000.0, "km") if max(grid.size) > 3000 else (1.0, "m")


def draw_map(axes: Axes, title: str, grid: Grid, style: Style) -> None:
    """A north-up map, true to scale, with its axes in `map_unit` from the grid's centre."""
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import LinearSegmentedColormap, Normalize
    from matplotlib.transforms import Affine2D

    levels, places = colour_stops(grid.values, style)
    colours = LinearSegmentedColormap.from_list("", style.value)
    (rows, columns), (metres, unit) = grid.shape, map_unit(grid)
    row_step, column_step = (math.ceil(n / _MAP_PIXELS) for n in grid.shape)
    shades = np.interp(grid.values[::row_step, ::column_step], levels, places)
    image = axes.imshow(shades, cmap=colours, vmin=0, vmax=1, extent=(-columns / 2, columns / 2, rows / 2, -rows / 2))
    to_map = Affine2D.from_values(*grid.lattice.column_step, *grid.lattice.row_step, 0, 0).scale(1 / metres)
    image.set_transform(to_map + axes.transData)
    east, north = np.abs(to_map.transform([(columns / 2, rows / 2), (columns / 2, -rows / 2)])).max(axis=0)
    axes.set(xlim=(-east, east), ylim=(-north, north), title=literal(title), ylabel=unit, facecolor="#dfe3e6")
    ticks = np.linspace(0, 1, 5)
    shown = np.interp(ticks, places, levels)
    digits = 2 + max(int(math.log10(np.abs(shown).max() / (shown[-1] - shown[0])) + 2), 0) * (style is Style.FIELD)
    bar = axes.figure.colorbar(
        ScalarMappable(Normalize(0, 1), colours),
        ax=axes,
        ticks=ticks,
        orientation="horizontal",
        shrink=0.8,
        aspect=30,
        pad=0.02,
    )
    bar.ax.set_xticklabels([f"{float(f'{value:.{digits}g}'):g}" for value in shown], fontsize=8)


def label_wavelengths(axes: Axes, label: str = "") -> None:
    """Label a logarithmic x axis of wavelengths in metres, with the long ones on the left as in a spectrum."""
    axes.set(xscale="log", xlabel=label or tr("Wavelength (m)"))
    if not axes.xaxis_inverted():
        axes.invert_xaxis()
    axes.grid(alpha=0.3)
