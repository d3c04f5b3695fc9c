"""A filter's space-domain weights as an optional table."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .table_output import write_table

if TYPE_CHECKING:
    from ...core.base.lattice import Lattice
    from ...core.fourier.filters.base import Filter


def radius_option() -> list[form.Item]:
    return form.advanced(form.integer("RADIUS", tr("Radius of weights (cells; empty = chosen)"), lowest=1, highest=200))


def weights_output() -> form.Item:
    return form.table_output("WEIGHTS", tr("Space-domain weights"), optional=True, by_default=False)


def write_weights(run: Run, applied: Filter, lattice: Lattice) -> None:
    if not run.wants("WEIGHTS"):
        return
    import numpy as np

    from ...core.design.weights import space_weights

    weights = space_weights(applied, lattice, run.optional_integer("RADIUS"))
    run.chose("RADIUS", weights.radius, tr("the weights sum to {0:.6g}").format(weights.values.sum()))
    if weights.share < 0.99:
        run.monitor.warn(
            tr("Weights out to {0} cells hold only {1:.1f} % of the filter.").format(
                weights.radius, 100 * weights.share
            )
        )
    rows, columns = np.indices(weights.values.shape).reshape(2, -1) - weights.radius
    east, north = lattice.offsets(rows, columns)
    table = {"row": rows, "column": columns, "east_m": east, "north_m": north, "weight": weights.values.ravel()}
    write_table(run, "WEIGHTS", table, tr("filter weights"))
