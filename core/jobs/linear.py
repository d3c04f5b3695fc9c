"""The path that every linear job takes, and the job of applying any filter."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..fourier.edges import Edges, Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Filter
from ..maps.colours import Style
from .job import inherited_style, job


def filtered(grid: Grid, design: Callable[[Extended], Filter], edges: Edges, check: bool, monitor: Monitor) -> Grid:
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return apply_filters(extended, [design(extended)], monitor=monitor.part(0.5, 1))[0]


@job("applyfilter")
def apply_filter(
    grid: Grid, applied: Filter, *, edges: Edges = Edges.PREDICTED, check: bool = True, monitor: Monitor = WARNINGS
) -> Grid:
    """Apply any filter, or a product of several in one pass.

        result = inverse FFT(response(k) FFT(grid))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    applied : Filter
        From `fieldsift.core.filters`, `load_filter` or a `Design`. Its lengths are metres.

    Returns
    -------
    Grid or DataArray
        With the input's cells and gaps.
    """
    if not hasattr(applied, "response"):
        raise InputError(f"A filter is needed, not {type(applied).__name__}. Read a filter file with load_filter.")
    return filtered(grid, lambda _: applied, edges, check, monitor)


def removed_part(grid: Grid, result: Grid) -> Grid:
    """The input less a job's result, named as the tool's output REMOVED."""
    made = result.history
    history = replace(
        grid.history.after(made.tool, "REMOVED", f"Removed by {made.title}"),
        # What is left once a residual is taken out is a field, and the other way round.
        colours=Style.FIELD.name if made.colours != inherited_style(grid).name else Style.DIVERGING.name,
        steps=made.steps,
        chosen=made.chosen,
    )
    return replace(grid.minus(result), history=history)


def through(grid: Grid, applied: Filter, edges: Edges, check: bool, monitor: Monitor) -> Grid:
    """A grid checked, extended and passed through a filter that is already known."""
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return apply_filters(extended, [applied], monitor=monitor.part(0.5, 1))[0]
