"""A filter's space-domain weights as an optional table."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .table_output import write_table

if TYPE_CHECKING:
    from ...core.base.grid import Grid


def radius_option() -> list[form.Item]:
    return form.advanced(form.integer("RADIUS", tr("Radius of weights (cells; empty = chosen)"), lowest=1, highest=200))


def weights_output() -> form.Item:
    return form.table_output("WEIGHTS", tr("Space-domain weights"), optional=True, by_default=False)


def write_weights(run: Run, result: Grid) -> None:
    if not run.wants("WEIGHTS"):
        return
    import numpy as np

    from ...core.jobs.linear import filter_weights

    weights = filter_weights(result.history.filter, result, run.optional_integer("RADIUS"), run.monitor)
    rows, columns = np.indices(weights.values.shape).reshape(2, -1) - weights.radius
    east, north = result.lattice.offsets(rows, columns)
    table = {"row": rows, "column": columns, "east_m": east, "north_m": north, "weight": weights.values.ravel()}
    write_table(run, "WEIGHTS", table, tr("filter weights"))
