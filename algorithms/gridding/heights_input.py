"""A grid of heights that comes with the main grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


def read_heights(run: Run, name: str, *, copies: float = FILTER_COPIES) -> Grid:
    """In metres, whatever unit the file states."""
    from ...core.base.heights import heights_in_metres

    heights = grids.read_input(run, name, copies=copies, is_sample=True)
    what = tr("The grid of heights ({0})").format(name)
    return heights_in_metres(heights, heights.unit, what, run.monitor)
