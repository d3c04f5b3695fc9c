"""Grids and filters as outputs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ....core.base.labels import HISTORY_PREFIX
from ....core.base.monitor import Monitor
from ....core.runtime.memory import spilling
from ...display.styles import Style, present, raster_styler
from ...framework.run import Run
from ...framework.text import from_core

if TYPE_CHECKING:
    from ....core.base.grid import Grid
    from ....core.fourier.filters.base import Filter
    from ...display.report import Report

# About the pixels across a report's map.
_PICTURE_CELLS = 900
# Tools end their work at this share of the progress bar, and then write.
_WRITING_FROM = 0.9


def for_pictures(grid: Grid) -> Grid:
    """A grid in scratch files is thinned, since a map or a colour scale would bring all of it into memory."""
    from ....core.maps.relief import thinned
    from ....core.runtime.scratch import gathered

    if not spilling():
        return grid
    sample = thinned(grid, _PICTURE_CELLS)
    return sample.with_values(gathered(sample.values))


def deliver(run: Run, name: str, grid: Grid | None) -> None:
    """Write a job's grid, if there is one and it is wanted, with its own history and the form's parameters."""
    from ....core.io.grids.raster_writer import write_staged_grid

    if grid is None or not run.wants(name):
        return
    settings = {HISTORY_PREFIX + key: value for key, value in run.settings().items()}
    path, monitor, history = run.output_path(name), _share_of_writing(run, name), grid.history
    write_staged_grid(grid, path, {**settings, **history.metadata}, monitor)
    if run.context.willLoadLayerOnCompletion(run.results[name]):
        styler = raster_styler(for_pictures(grid).values, style_of(grid), grid.unit)
        present(run, name, from_core(history.name) or history.survey, styler)


def style_of(grid: Grid) -> Style:
    return Style.__members__.get(grid.history.colours, Style.FIELD)


def _share_of_writing(run: Run, name: str) -> Monitor:
    """The grids that are still to be written share what is left of the progress bar."""
    if run.progress < _WRITING_FROM - 0.01:
        return run.monitor.paused()
    others = [each for each in run.grid_outputs() if each.name != name and each.name not in run.results]
    return run.monitor.part(run.progress, run.progress + (1 - run.progress) / (len(others) + 1))


def save_filter(run: Run, designed: Filter, name: str = "FILTER") -> None:
    from ....core.fourier.filters.storage import dump_filter

    if run.wants(name):
        run.output_path(name).write_text(dump_filter(designed, run.settings()), encoding="utf-8")


def add_grids(report: Report, titled: Mapping[str, Grid | None]) -> None:
    """Maps side by side, each in its own colours and unit."""
    from ...display.plots import add_maps

    shown = {title: grid for title, grid in titled.items() if grid is not None}
    add_maps(report, [(title, for_pictures(grid), style_of(grid), grid.unit) for title, grid in shown.items()])
