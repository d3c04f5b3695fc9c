"""The shape shared by tools that combine first derivatives into one map."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


def sharpens_noise() -> str:
    return tr("Derivatives sharpen noise too, so run 'Remove noise' first on a noisy grid.")


class EdgeMapTool(GridTool):
    takes_any_size = True

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        raise NotImplementedError

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", self.displayName())]

    def execute(self, run: Run) -> None:
        grid = grids.read_input(run, copies=FILTER_COPIES + 4)
        grids.deliver(run, "OUTPUT", self.call_job(run, grid, **grids.job_options(run)))
