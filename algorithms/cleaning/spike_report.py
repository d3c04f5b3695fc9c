"""The report of `despike`. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.grid import Grid
from ...core.base.wording import amount
from ...core.cleaning.spikes.removal import Spikes
from ..data import grids
from ..display.plots import draw_map, map_unit
from ..display.report import Report, literal
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# What fits a page: spikes in the table, in one row of plots, and ringed on the map.
_LISTED = 20
_DRAWN = 4
_MOST_RINGED = 2000
# Cells plotted on either side of a spike.
_REACH = 10


def write_spike_report(run: Run, grid: Grid, result: Grid, spikes: Spikes) -> None:
    if not run.wants("REPORT"):
        return
    report = Report(run, grids.input_name(run))
    unit = report.unit or tr("field units")
    report.paragraph(_summary(spikes, unit))

    def draw(figure: Figure) -> None:
        axes = figure.add_subplot()
        draw_map(axes, tr("Output"), result, grids.style_of(result), report.unit)
        east, north = np.divide(grid.to_metres(spikes.x[:_MOST_RINGED], spikes.y[:_MOST_RINGED]), map_unit(grid)[0])
        axes.scatter(east, north, 60, facecolors="none", edgecolors="black")

    aspect = grid.size[0] / grid.size[1]
    caption = tr("Rings mark the spikes. Distances are from the grid's centre.")
    report.figure(caption, draw, height=min(max(10 * aspect, 2), 6) + 1.2)
    if len(spikes):
        report.heading(tr("The highest spikes"))
        caption = tr("The row through each of the highest spikes, before and after.")
        report.figure(caption, lambda figure: _draw_rows(figure, grid, result, spikes, unit), height=2.8)
        header = ["x", "y", tr("Height ({0})").format(unit), tr("Cells"), tr("Standard errors")]
        places = ([f"{value:.8g}" for value in axis[:_LISTED]] for axis in (spikes.x, spikes.y))
        report.table(header, zip(*places, spikes.height, spikes.cells, spikes.score.round()))
    report.save()


def _summary(spikes: Spikes, unit: str) -> str:
    if not len(spikes):
        return tr("No spikes were found, so the grid was left as it is.")
    return tr(
        "Spikes found: {0:,}. They were replaced by a prediction from the cells round them, which changed {1:,} cells "
        "and no others. The highest was {2}."
    ).format(len(spikes), int(spikes.cells.sum()), amount(spikes.height[0], unit))


def _draw_rows(figure: Figure, grid: Grid, result: Grid, spikes: Spikes, unit: str) -> None:
    places = np.round(grid.cell_places(spikes.x[:_DRAWN], spikes.y[:_DRAWN])).astype(int).T
    for number, (row, column) in enumerate(places, 1):
        axes = figure.add_subplot(1, _DRAWN, number)
        columns = np.arange(max(column - _REACH, 0), min(column + _REACH + 1, grid.shape[1]))
        distance = (columns - column) * grid.lattice.spacing[1]
        axes.plot(distance, grid.values[row, columns], ".-", color="#c0392b", label=tr("Input"))
        axes.plot(distance, result.values[row, columns], ".-", color="#1f5f99", label=tr("Output"))
        axes.set(xlabel=tr("Distance (m)"))
        axes.ticklabel_format(useOffset=False)
        if number == 1:
            axes.set(ylabel=literal(unit))
            axes.legend(fontsize=8)
