"""Makes an input ready for the FFT."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...framework.run import Run

if TYPE_CHECKING:
    from ....core.edges import Extended
    from ....core.grid import Grid


def extend_input(run: Run, grid: Grid) -> Extended:
    """Fill and extend as EDGES asks. This is a run's stretch from 10 to 45 %."""
    from ....core.edges import Edges, extend

    return extend(grid, Edges(run.integer("EDGES")), monitor=run.monitor.part(0.1, 0.45))
