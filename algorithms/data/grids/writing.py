"""Grids and filters as outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.io.grids.labels import HISTORY_PREFIX
from ...display.styles import Style, present, raster_styler
from ...framework.run import Run
from .reading import input_history, input_name

if TYPE_CHECKING:
    from ....core.filters.base import Filter
    from ....core.grid import Grid


def input_style(run: Run) -> Style:
    """Diverging if the input is one of our own residuals or derivatives, since filtering leaves it so."""
    return Style.DIVERGING if input_history(run).get("COLOURS") == Style.DIVERGING.name else Style.FIELD


def write_output(run: Run, name: str, grid: Grid, style: Style, title: str) -> None:
    """Write a grid output, if it is wanted. Its layer is named after the input and `title`."""
    from ....core.io.grids.raster_writer import write_staged_grid

    if not run.wants(name):
        return
    facts = {**run.settings(), "RESULT": name, "COLOURS": style.name}
    metadata = {HISTORY_PREFIX + key: value for key, value in facts.items()}
    write_staged_grid(grid, run.output_path(name), metadata, run.monitor.paused())
    if run.context.willLoadLayerOnCompletion(run.results[name]):
        source = run.tool.parameterDefinition("INPUT")
        prefix = f"{input_name(run)}: " if source is not None and source.type() == "raster" else ""
        present(run, name, prefix + title, raster_styler(grid.values, style))


def save_filter(run: Run, designed: Filter, name: str = "FILTER") -> None:
    from ....core.filters.storage import dump_filter

    if run.wants(name):
        run.output_path(name).write_text(dump_filter(designed, run.settings()), encoding="utf-8")
