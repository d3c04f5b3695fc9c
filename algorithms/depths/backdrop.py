"""A report's map of points or lines over the field in grey. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.base.plotting import draw_image
from ...core.maps.colours import ColourScale, Style
from ...core.maps.relief import thinned
from ..display.report import Report

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# About the width of a report's page.
_PIXELS = 900


def add_overlay(
    report: Report, grid: Grid, caption: str, label: str, overlay: Callable[[Axes], Any], ticks: Array | None = None
) -> None:
    """`overlay` draws a collection in map coordinates, whose values get the colours of the loaded layer."""

    def draw(figure: Figure) -> None:
        from matplotlib.colors import LinearSegmentedColormap

        axes = figure.add_subplot()
        shades = ColourScale.of(grid.values, Style.GREY).place_of(thinned(grid, _PIXELS).values)
        # Dark greys would hide what is drawn on them.
        draw_image(axes, grid, shades, cmap="gray", vmin=-0.8, vmax=1.05)
        axes.set_facecolor("#dfe8f0")
        axes.ticklabel_format(style="plain", useOffset=False)
        drawn = overlay(axes)
        drawn.set_cmap(LinearSegmentedColormap.from_list("", Style.FIELD.value[:-1]))
        figure.colorbar(drawn, ax=axes, label=label, shrink=0.7, format="%g", ticks=ticks).minorticks_off()

    height, width = grid.size
    report.figure(caption, draw, height=min(max(9.5 * height / width, 2.5), 8.5) + 0.5)
