"""The form shared by tools that take one grid through the FFT."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import ClassVar

from ..data import grids
from . import form
from .budget import memory_budget, memory_option
from .run import Run
from .tool import Tool


class GridTool(Tool):
    # Whether all of the tool's work can be done in scratch files.
    takes_any_size: ClassVar[bool] = False
    # Whether that holds even with ADAPTIVE on.
    adapts_at_any_size: ClassVar[bool] = False

    def options(self) -> list[form.Item]:
        """The tool's own parameters and numeric outputs."""
        return []

    def outputs(self) -> list[form.Item]:
        raise NotImplementedError

    def form(self) -> list[form.Item]:
        shared = [*grids.edge_options(), grids.check_option(), *([memory_option()] if self.takes_any_size else [])]
        return [*grids.input_grid(), *self.options(), *shared, *self.outputs()]

    def memory(self, run: Run) -> AbstractContextManager[None]:
        return memory_budget(run) if self.takes_any_size else super().memory(run)

    def notes(self) -> list[str]:
        return [grids.conventions()]
