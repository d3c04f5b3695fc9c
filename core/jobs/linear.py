"""The path that every linear job takes, and the job of applying any filter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import cast

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.monitor import WARNINGS, Monitor
from ..cleaning.preparation import prepare
from ..design.comparison import changes_unit
from ..design.weights import Weights, space_weights
from ..fourier.edges import Edges, Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Chain, Filter
from ..fourier.filters.storage import read_filter_file
from ..maps.colours import Style
from .job import inherited_style, job, named

# A judgement: weights that leave out a hundredth of the filter err by about as much as its edges do.
_NEARLY_ALL = 0.99


@job("applyfilter")
def apply_filter(
    grid: Grid,
    applied: Filter | str | Path | Sequence[str | Path],
    *,
    edges: Edges = Edges.PREDICTED,
    check: bool = True,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Apply any filter, or a product of several in one pass.

        result = inverse FFT(response(k) FFT(grid))

    Parameters
    ----------
    grid : Grid or DataArray
        The field, in any unit.
    applied : Filter, or the paths of saved filters
        From `fieldsift.core.filters`, `load_filter` or a `Design`, or one or more filter files. Its lengths are metres.

    Returns
    -------
    Grid or DataArray
        With the input's cells and gaps.
    """
    title = "Filtered"
    if not isinstance(applied, Filter) and not hasattr(applied, "response"):
        paths = _filter_paths(applied)
        applied, title = _saved_filters(paths, edges, monitor), ", ".join(path.stem for path in paths)
    applied = cast(Filter, applied)
    return named(
        through(grid, applied, edges, check, monitor),
        title,
        unit="" if changes_unit(applied) else "{0}",
        style=None if applied.keeps_base_level() else Style.DIVERGING,
        filter=applied,
    )


def _filter_paths(given: object) -> list[Path]:
    paths = list(given) if isinstance(given, (list, tuple)) else [given]
    if not paths or not all(isinstance(path, (str, Path)) for path in paths):
        raise InputError(
            f"A filter or a filter file is needed, not {type(given).__name__}. Multiply filters to chain them."
        )
    return [Path(path) for path in paths]


def _saved_filters(paths: Sequence[Path], edges: Edges, monitor: Monitor) -> Filter:
    filters = []
    for path in paths:
        saved, made_by = read_filter_file(path)
        filters.append(saved)
        if made_by.get("EDGES") in ("0", "1", "2") and int(made_by["EDGES"]) != edges:
            monitor.warn(
                f"{path.name} was saved from a run with EDGES = {made_by['EDGES']}. Set the same to reproduce that run."
            )
    return filters[0] if len(filters) == 1 else Chain(tuple(filters))


def filter_weights(applied: Filter, grid: Grid, radius: int | None, monitor: Monitor) -> Weights:
    """A job's filter as weights on the grid's cells, out to `radius` cells or to nearly all of the filter."""
    weights = space_weights(applied, grid.lattice, radius)
    monitor.chose("RADIUS", weights.radius, f"the weights sum to {weights.values.sum():.6g}")
    if weights.share < _NEARLY_ALL:
        monitor.warn(f"Weights out to {weights.radius} cells hold only {100 * weights.share:.1f} % of the filter.")
    return weights


def removed_part(grid: Grid, result: Grid, title: str = "") -> Grid:
    """The input less a job's result, named as the tool's output REMOVED."""
    made = result.history
    history = replace(
        grid.history.after(made.tool, "REMOVED", title or f"Removed by {made.title}"),
        # What is left once a residual is taken out is a field, and the other way round.
        colours=Style.FIELD.name if made.colours != inherited_style(grid).name else Style.DIVERGING.name,
        steps=made.steps,
        settings={**made.settings, "RESULT": "REMOVED"},
        chosen=made.chosen,
    )
    return replace(grid.minus(result), history=history)


def through(grid: Grid, applied: Filter, edges: Edges, check: bool, monitor: Monitor) -> Grid:
    """A grid checked, extended and passed through a filter that is already known."""
    return filter_prepared(prepare(grid, edges, check=check, monitor=monitor.part(0, 0.5)), applied, monitor)


def filter_prepared(extended: Extended, applied: Filter, monitor: Monitor) -> Grid:
    """The second half of a job that prepared its grid and designed a filter in the first."""
    return apply_filters(extended, [applied], monitor=monitor.part(0.5, 1))[0]
