"""The path that every linear job takes, and the job of applying any filter."""

from __future__ import annotations

from typing import Callable

from ..cleaning.preparation import prepare
from ..edges import Edges, Extended
from ..engine import apply_filters
from ..errors import InputError
from ..filters.base import Filter
from ..grid import Grid
from ..labelled import accepts_xarray
from ..monitor import WARNINGS, Monitor


def filtered(grid: Grid, design: Callable[[Extended], Filter], edges: Edges, check: bool, monitor: Monitor) -> Grid:
    extended = prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5))
    return apply_filters(extended, [design(extended)], monitor=monitor.part(0.5, 1))[0]


@accepts_xarray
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
