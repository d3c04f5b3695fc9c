"""Grids and filters as outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.io.grids.labels import HISTORY_PREFIX
from ....core.provenance import Provenance
from ...display.styles import Style, present, raster_styler
from ...framework.run import Run
from .reading import input_history

if TYPE_CHECKING:
    from ....core.filters.base import Filter
    from ....core.grid import Grid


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
    path, monitor = run.output_path(name), run.monitor.paused()
    write_staged_grid(grid, path, metadata, monitor, description=result.name, unit=result.unit)
    if run.context.willLoadLayerOnCompletion(run.results[name]):
        present(run, name, result.name or result.survey, raster_styler(grid.values, style, result.unit))


def save_filter(run: Run, designed: Filter, name: str = "FILTER") -> None:
    from ....core.filters.storage import dump_filter

    if run.wants(name):
        run.output_path(name).write_text(dump_filter(designed, run.settings()), encoding="utf-8")
