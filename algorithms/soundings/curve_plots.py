"""Sounding curves and layered models on logarithmic axes. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.base.resistivity.arrays import Floats, Spread
from ...core.base.resistivity.earth import Earth
from ...core.soundings.inversion.invert import Inversion
from ...core.soundings.inversion.segments import find_segments
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

DATA, MODEL, FAINT = "#1d56d6", "#d5553f", "#8a96a3"
MOST_PLOTS = 200
_MARGINS = {"left": 0.08, "right": 0.975, "bottom": 0.125, "top": 0.975, "wspace": 0.22}


def plain_numbers(axis: Any) -> None:
    """Label a logarithmic axis 1, 2, 5, 10 rather than in powers of ten."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    decades = abs(np.diff(np.log10(axis.get_view_interval()))[0])
    axis.set_major_locator(LogLocator(subs=(1,) if decades > 2.4 else (1, 2, 5) if decades > 0.8 else range(1, 10)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())


def finish_curve_axes(axes: Axes, spread: Spread, label: str = "") -> None:
    axes.set(xscale="log", yscale="log", xlabel=f"{spread.kind.spacing_name} (m)")
    axes.set_ylabel(label or tr("Apparent resistivity (ohm m)"))
    low, high = axes.get_ylim()
    margin = max(3 * low / high, 1) ** 0.5
    axes.set_ylim(low / margin, high * margin)
    _finish(axes)


def _finish(axes: Axes) -> None:
    plain_numbers(axes.xaxis)
    plain_numbers(axes.yaxis)
    axes.grid(alpha=0.25)
    _minor_grid(axes)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(fontsize=9)


def _minor_grid(axes: Axes) -> None:
    """Plain lines, since matplotlib builds five artists for each minor tick, which is most of a plot's cost."""
    from matplotlib.collections import LineCollection

    across = [((x, 0), (x, 1)) for x in axes.xaxis.get_minorticklocs()]
    down = [((0, y), (1, y)) for y in axes.yaxis.get_minorticklocs()]
    axes.minorticks_off()
    for lines, transform in ((across, axes.get_xaxis_transform()), (down, axes.get_yaxis_transform())):
        grid = LineCollection(lines, colors="#b0b0b0", linewidths=0.8, alpha=0.25, transform=transform)
        axes.add_collection(grid, autolim=False)


def draw_curve(axes: Axes, spread: Spread, values: Floats, label: str, colour: str = MODEL) -> None:
    """A line for each MN segment, since they need not meet."""
    segments = find_segments(spread)
    for segment in range(int(segments.max()) + 1):
        members = np.flatnonzero(segments == segment)
        members = members[np.argsort(spread.spacings[members])]
        shown = np.where(values[members] > 0, values[members], np.nan)
        marker = "_" if len(members) == 1 else ""
        axes.plot(spread.spacings[members], shown, color=colour, marker=marker, label=None if segment else label)


def depth_limits(earth: Earth, spread: Spread) -> tuple[float, float]:
    reach = spread.equivalent_half_spreads
    return min([reach.min() / 4, *earth.depths[:1] / 2]), max([reach.max() * 0.7, *earth.depths[-1:] * 2])


def draw_earth(axes: Axes, earth: Earth, spread: Spread) -> None:
    top, bottom = depth_limits(earth, spread)
    edges = np.r_[top, earth.depths, bottom]
    axes.plot(np.repeat(earth.resistivities, 2), np.repeat(edges, 2)[1:-1], color=MODEL, label=tr("model"))
    axes.set(xscale="log", yscale="log", xlabel=tr("Resistivity (ohm m)"), ylabel=tr("Depth (m)"), ylim=(bottom, top))
    axes.set_xlim(earth.resistivities.min() / 4, earth.resistivities.max() * 4)
    _finish(axes)


def draw_inversion(figure: Figure, result: Inversion, *, smooth: bool) -> None:
    # Measuring every tick for an automatic layout takes longer than the drawing, and these labels are always short.
    if hasattr(figure, "set_layout_engine"):
        figure.set_layout_engine("none")
    else:
        figure.set_constrained_layout(False)
    curve, model = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2), **_MARGINS})
    spread, observed, earth = result.sounding.spread, result.observed, result.earth
    is_joined = not np.allclose(observed, result.sounding.observed)
    if is_joined:
        curve.plot(spread.spacings, result.sounding.observed, "o", ms=4, mfc="none", color=FAINT, label=tr("measured"))
    bars = observed * np.abs(np.expm1([-result.errors, result.errors]))
    label = tr("joined") if is_joined else tr("measured")
    curve.errorbar(spread.spacings, observed, bars, fmt="o", ms=4, lw=1, color=DATA, label=label)
    if result.played_down.any():
        doubted = spread.spacings[result.played_down], observed[result.played_down]
        curve.plot(*doubted, "x", ms=10, color="#1c2733", label=tr("little weight"))
    draw_curve(curve, spread, result.predicted, tr("model, misfit {0:.1f} %").format(result.misfit))
    finish_curve_axes(curve, spread)

    top, bottom = depth_limits(earth, spread)
    edges = np.repeat(np.r_[top, earth.depths, bottom], 2)[1:-1]
    least, greatest = np.repeat(result.ranges.resistivities, 2, axis=1)
    model.fill_betweenx(edges, least, greatest, color=MODEL, alpha=0.15, lw=0, label=tr("range of resistivity"))
    if not smooth and len(earth) > 1:
        middles = np.sqrt(earth.resistivities[1:] * earth.resistivities[:-1])
        spans = np.abs(result.ranges.depths - earth.depths)
        model.errorbar(middles, earth.depths, spans, fmt="none", color=FAINT, capsize=3, label=tr("range of depth"))
    draw_earth(model, earth, spread)
