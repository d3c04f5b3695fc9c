"""What the plots of the reduction reports share. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.lattice import Array
from ...core.maps.colours import ColourScale, Style
from ...core.reductions.clock import HOUR, clock_text
from ..display.plots import draw_colour_bar

if TYPE_CHECKING:
    from matplotlib.axes import Axes

BLUE, RED, GREY = "#1c6fb8", "#d6336c", "#7b8794"
# A plot has about this many pixels to show points in.
MOST_POINTS = 40_000


def clock_axis(axes: Axes) -> None:
    """Label an x axis of hours since midnight as a clock."""
    from matplotlib.ticker import FuncFormatter, MultipleLocator

    minutes = 60 * np.ptp(axes.get_xlim())
    step = next((each for each in (1, 2, 5, 10, 15, 30, 60, 120, 240, 720) if minutes / each < 6), 1440)
    axes.xaxis.set_major_locator(MultipleLocator(step / 60))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda hours, _: clock_text(round(hours * HOUR))[11:]))
    axes.grid(alpha=0.3)


def plan_height(xy: Array, width: float) -> float:
    """The inches that suit a plan of these places."""
    east, north = np.nanmax(xy, axis=0) - np.nanmin(xy, axis=0)
    return float(np.clip(width * north / (east or 1.0), 2, 5))


def plan_axes(axes: Axes, title: str, xy: Array) -> float:
    """Make north-up axes, true to scale, for places in metres. Returns the metres in their unit."""
    metres = 1000.0 if np.nanmax(np.abs(xy)) > 3000 else 1.0
    axes.set_aspect("equal", "datalim")
    axes.set(title=title, ylabel="km" if metres > 1 else "m")
    axes.locator_params(nbins=5)
    return metres


def draw_points(axes: Axes, title: str, xy: Array, values: Array, scale: ColourScale | None = None) -> None:
    """Places in metres, coloured by their values."""
    shown = np.flatnonzero(np.isfinite(values))[:: len(values) // MOST_POINTS + 1]
    scale = scale or ColourScale.of(values[None, shown], Style.FIELD)
    colours = scale.style.rgb(np.interp(values[shown], scale.levels, scale.places)) / 255
    size = float(np.clip(25_000 / len(shown), 2, 40))
    axes.scatter(*(xy[shown] / plan_axes(axes, title, xy)).T, size, colours, linewidths=0)
    draw_colour_bar(axes, scale)
