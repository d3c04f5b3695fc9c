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

# A judgement: the rest are in the layer.
_LISTED = 25


def write_report(run: Run, grid: Grid, found: PointDepths, method: str) -> None:
    report = Report(run, grids.input_name(run))
    report.paragraph(method)
    noise = tr("About {0} counts as noise here: the random noise, and detail too fine for this method's derivatives.")
    noise = noise.format(amount(found.noise_level, report.unit or tr("in the grid's unit")))
    report.paragraph(f"{_summary(found)} {noise}")
    if len(found):
        caption = tr("The points, over the field in grey. Larger ones are surer.")
        add_overlay(report, grid, caption, tr("Depth below the sensor (m)"), lambda axes: _draw_points(axes, found))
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


def shape_names(found: PointDepths) -> dict[float, str]:
    """What each whole index stands for in this kind of grid."""
    names = [tr("contact"), tr("dyke or sill"), tr("pipe or cylinder"), tr("sphere")]
    if found.contact_index is not None:
        return {found.contact_index + step: name for step, name in enumerate(names)}
    either = tr("{0} in magnetics, {1} in gravity")
    both: dict[float, str] = {index: either.format(names[index], names[index + 1]) for index in range(3)}
    return {-1: tr("contact in gravity"), **both, 3: tr("sphere in magnetics")}


def _add_shapes(report: Report, found: PointDepths) -> None:
    report.heading(tr("Shapes and depths"))
    rows, nearest = [], np.floor(found.index + 0.5)
    for index in np.unique(nearest):
        depths = found.depth[nearest == index]
        rows.append([index, shape_names(found).get(index, ""), len(depths), np.median(depths)])
    report.table([tr("Nearest index"), tr("Shape"), tr("Points"), tr("Median depth (m)")], rows)

    def draw(figure: Figure) -> None:
        left, right = figure.subplots(1, 2)
        bars = {"fmt": "o", "ms": 3, "color": COLOURS[0], "ecolor": "#c3cbd3", "elinewidth": 0.7}
        shown = slice(None, None, 1 + len(found) // 2000)
        left.errorbar(found.index_fit[shown], found.depth[shown], found.sd_depth[shown], found.sd_index[shown], **bars)
        left.set(xlabel=tr("Index that fits best"), ylabel=tr("Depth below the sensor (m)"), xlim=(-2, 5))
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
        "depth": tr("Below the sensor (m)"),
        "sd_depth": tr("Deviation (m)"),
        "below_ground": tr("Below the ground (m)"),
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
