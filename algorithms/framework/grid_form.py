"""The form shared by tools that take one grid through the FFT."""

from __future__ import annotations

from ..data import grids
from . import form
from .tool import Tool


class GridTool(Tool):
    def options(self) -> list[form.Item]:
        """The tool's own parameters and numeric outputs."""
        return []

    def outputs(self) -> list[form.Item]:
        raise NotImplementedError

    def form(self) -> list[form.Item]:
        return [*grids.input_grid(), *self.options(), *grids.edge_options(), grids.check_option(), *self.outputs()]

    def notes(self) -> list[str]:
        return [grids.conventions()]
