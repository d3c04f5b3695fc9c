"""The report on worms. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.base.grid import Grid
from ...core.base.wording import length, per_metre
from ...core.depths.worms.tracing import Worms
from ..data import grids
from ..display.report import Report
from ..display.spectrum_plots import COLOURS
from ..framework.run import Run
from ..framework.text import tr
from .backdrop import add_overlay

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# A judgement: more lines would hide each other, and are slow to draw.
_MOST_DRAWN = 15_000


def write_report(run: Run, grid: Grid, found: Worms) -> None:
    report = Report(run, grids.input_name(run))
    report.paragraph(
        tr(
            "The field was continued upward by {0} to {1}, and the crests of its horizontal gradient were traced at "
            "each height. Worms that stack mark a steep contact. Those that move sideways as they rise follow its "
            "dip, or are drawn by a neighbour."
        ).format(length(found.heights[0]), length(found.heights[-1]))
    )
    if len(found):
        caption = tr("The worms, over the field in grey.")
        if len(found) > _MOST_DRAWN:
            caption += " " + tr("Only the highest {0} lines are drawn.").format(_MOST_DRAWN)
        ticks = np.array(found.heights[:: 1 + len(found.heights) // 12])
        add_overlay(report, grid, caption, tr("Height (m)"), lambda axes: _draw_lines(axes, grid, found), ticks)
        report.figure(
            tr("The length of worm along each strike, by height. North is up."),
            lambda figure: _draw_roses(figure, found),
            3.6,
        )
    unit = per_metre(1).format(report.unit or tr("field unit"))
    header = [tr("Height (m)"), tr("Worms"), tr("Length (km)"), tr("Median strength ({0})").format(unit)]
    report.table(header, [_row(found, height) for height in found.heights])
    report.save()


def _row(found: Worms, height: float) -> list[object]:
    own = found.height == height
    strength = np.median(found.strength[own]) if own.any() else None
    return [height, len(np.unique(found.worm[own])), found.length[own].sum() / 1000, strength]


def _draw_lines(axes: Axes, grid: Grid, found: Worms) -> Any:
    from matplotlib.collections import LineCollection
    from matplotlib.colors import LogNorm

    lines = found.lines[-_MOST_DRAWN:]
    # A height of 0 has no logarithm.
    heights = np.maximum(found.height[-_MOST_DRAWN:], min(grid.lattice.spacing) / 2)
    scale = LogNorm(0.9 * heights.min(), heights.max())
    widths = 0.5 + scale(heights).filled(0)
    return axes.add_collection(LineCollection(lines, array=heights, norm=scale, linewidths=widths), autolim=False)


def _draw_roses(figure: Figure, found: Worms) -> None:
    groups = [group for group in np.array_split(np.unique(found.height), 3) if len(group)]
    for place, group in enumerate(groups, 1):
        own = np.isin(found.height, group)
        # The sectors are centred on whole tens of degrees, so that one holds due north.
        sectors = np.rint(found.strike[own] / 10).astype(int) % 18
        axes: Any = figure.add_subplot(1, len(groups), place, projection="polar")
        lengths = np.tile(np.bincount(sectors, found.length[own], 18), 2)
        axes.bar(np.radians(np.arange(0, 360, 10)), lengths, np.radians(10), color=COLOURS[0])
        title = tr(" to ").join(length(height) for height in np.unique(group[[0, -1]]))
        axes.set(theta_zero_location="N", theta_direction=-1, yticks=[], xticks=[], xlabel=title)
