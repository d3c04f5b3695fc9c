"""Grids and filters as outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.io.grids.labels import HISTORY_PREFIX
from ....core.memory import spilling
from ....core.monitor import Monitor
from ....core.provenance import Provenance
from ...display.styles import Style, present, raster_styler
from ...framework.run import Run
from .reading import input_history

if TYPE_CHECKING:
    from ....core.filters.base import Filter
    from ....core.grid import Grid

_PICTURE_CELLS = 900
# Tools end their work at this share of the progress bar, and then write.
_WRITING_FROM = 0.9


def for_pictures(grid: Grid) -> Grid:
    """A grid in scratch files is thinned, since a map or a colour scale would bring all of it into memory."""
    from ....core.maps.relief import thinned
    from ....core.scratch import gathered

    if not spilling():
        return grid
    sample = thinned(grid, _PICTURE_CELLS)
    return sample.with_values(gathered(sample.values))


def input_style(run: Run) -> Style:
    """Diverging if the input is one of our own residuals or derivatives, since filtering leaves it so."""
    return Style.DIVERGING if input_history(run).get("COLOURS") == Style.DIVERGING.name else Style.FIELD


def write_output(
    run: Run, name: str, grid: Grid, style: Style, title: str, unit: str = "{0}", *, made_from: Provenance | None = None
) -> None:
    """Write a grid output, if it is wanted, and record what it is.

    `title` is short, and says only what this run did. In `unit`, {0} stands for the input's. `made_from` is for a
    result that does not come straight from the input.
    """
    from ....core.io.grids.raster_writer import write_staged_grid

    if not run.wants(name):
        return
    result = (made_from or run.source).after(run.tool.name(), name, title[:1].upper() + title[1:], unit)
    facts = {**run.settings(), "RESULT": name, "COLOURS": style.name, **result.history}
    metadata = {HISTORY_PREFIX + key: value for key, value in facts.items()}
    path, monitor = run.output_path(name), _share_of_writing(run, name)
    write_staged_grid(grid, path, metadata, monitor, description=result.name, unit=result.unit)
    if run.context.willLoadLayerOnCompletion(run.results[name]):
        present(run, name, result.name or result.survey, raster_styler(for_pictures(grid).values, style, result.unit))


def _share_of_writing(run: Run, name: str) -> Monitor:
    """The grids that are still to be written share what is left of the progress bar."""
    if run.progress < _WRITING_FROM - 0.01:
        return run.monitor.paused()
    others = [each for each in run.grid_outputs() if each.name != name and each.name not in run.results]
    return run.monitor.part(run.progress, run.progress + (1 - run.progress) / (len(others) + 1))


def save_filter(run: Run, designed: Filter, name: str = "FILTER") -> None:
    from ....core.filters.storage import dump_filter

    if run.wants(name):
        run.output_path(name).write_text(dump_filter(designed, run.settings()), encoding="utf-8")
