"""The report on depths at points. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.base.grid import Grid
from ...core.base.wording import amount, length
from ...core.depths.scales.solutions import EdgeDepths, PointDepths
from ..data import grids
from ..display.report import Report
from ..display.spectrum_plots import COLOURS
from ..framework.run import Run
from ..framework.text import tr
from .backdrop import add_overlay

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LISTED = 25


def write_report(run: Run, grid: Grid, found: PointDepths, method: str) -> None:
    report = Report(run, grids.input_name(run))
    report.paragraph(method)
    noise = tr("About {0} counts as noise here: the random noise, and detail too fine for this method's derivatives.")
    noise = noise.format(amount(found.noise_level, report.unit or tr("in the grid's unit")))
    report.paragraph(f"{_summary(found)} {noise}")
    if len(found):
        caption = tr("The points, over the field in grey. Larger ones are surer.")
        add_overlay(report, grid, caption, tr("Depth (m)"), lambda axes: _draw_points(axes, found))
        _add_shapes(report, found)
        _add_surest(report, found)
    report.save()


def _summary(found: PointDepths) -> str:
    if not len(found):
        return tr("No depth could be trusted.")
    return tr(
        "Points: {0}, from {1} to {2} below the sensor. A typical depth has a standard deviation of {3:.2g} %, and "
        "none has more than {4:.3g} %."
    ).format(
        len(found),
        length(found.depth.min()),
        length(found.depth.max()),
        100 * np.median(found.sd_depth / found.depth),
        100 * found.largest_error,
    )


def _draw_points(axes: Axes, found: PointDepths) -> Any:
    sizes = np.interp(found.sd_depth / found.depth, (0, 0.5), (70, 22)) * min(1, (300 / len(found)) ** 0.6)
    low, high = np.quantile(found.depth, (0.02, 0.98))
    outline = {"edgecolors": "black", "linewidths": 0.4 if len(found) < 2000 else 0}
    return axes.scatter(found.x, found.y, sizes, found.depth, vmin=low, vmax=high, **outline)


def _shape_names() -> dict[float, tuple[str, str]]:
    """What each index stands for, in magnetics and in gravity."""
    return {
        -1: (tr("no simple body"), tr("thick contact")),
        0: (tr("contact"), tr("dyke, or edge of a sheet")),
        1: (tr("dyke, or edge of a sheet"), tr("pipe or horizontal cylinder")),
        2: (tr("pipe or horizontal cylinder"), tr("sphere")),
        3: (tr("sphere"), tr("no simple body")),
    }


def _add_shapes(report: Report, found: PointDepths) -> None:
    report.heading(tr("Shapes and depths"))
    rows = []
    for index in np.unique(found.index):
        depths = found.depth[found.index == index]
        rows.append([index, *_shape_names().get(index, ("", "")), len(depths), np.median(depths)])
    report.table([tr("Index"), tr("In magnetics"), tr("In gravity"), tr("Points"), tr("Median depth (m)")], rows)

    def draw(figure: Figure) -> None:
        left, right = figure.subplots(1, 2)
        bars = {"fmt": "o", "ms": 3, "color": COLOURS[0], "ecolor": "#c3cbd3", "elinewidth": 0.7}
        shown = slice(None, None, 1 + len(found) // 2000)
        left.errorbar(found.index_fit[shown], found.depth[shown], found.sd_depth[shown], found.sd_index[shown], **bars)
        left.set(xlabel=tr("Index that fits best"), ylabel=tr("Depth (m)"), xlim=(-2, 4))
        left.set_ylim(1.3 * np.quantile(found.depth, 0.99), 0)
        if isinstance(found, EdgeDepths):
            right.errorbar(found.depth[shown], found.tilt_depth[shown], **bars)
            right.plot(*[(0, found.depth.max())] * 2, color="#56636f", lw=0.8)
            right.set(xlabel=tr("Depth by SPI (m)"), ylabel=tr("Tilt depth (m)"))
        else:
            right.hist(100 * found.sd_depth / found.depth, 20, color=COLOURS[0])
            right.set(xlabel=tr("Standard deviation (% of depth)"), ylabel=tr("Points"))

    report.figure(tr("Bodies of a simple shape fit a whole index. Bars are one standard deviation."), draw)


def _add_surest(report: Report, found: PointDepths) -> None:
    report.heading(tr("The surest points"))
    labels = {
        "depth": tr("Depth (m)"),
        "sd_depth": tr("Deviation (m)"),
        "elevation": tr("Elevation (m)"),
        "tilt_depth": tr("Tilt depth (m)"),
        "index": tr("Index"),
        "strike": tr("Strike (degrees)"),
        "window": tr("Window (m)"),
        "continued": tr("Continued up (m)"),
    }
    columns = found.columns()
    names = [name for name in labels if name in columns and np.isfinite(columns[name]).any()]
    rows = [
        [f"{found.x[row]:.7g}", f"{found.y[row]:.8g}", *(float(f"{columns[name][row]:.4g}") for name in names)]
        for row in np.argsort(found.sd_depth / found.depth)[:_LISTED]
    ]
    report.table(["x", "y", *(labels[name] for name in names)], rows)
