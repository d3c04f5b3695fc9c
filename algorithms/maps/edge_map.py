"""The shape shared by tools that combine first derivatives into one map."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from ...core.base.monitor import Monitor
from ...core.base.wording import per_metre
from ...core.runtime.memory import FILTER_COPIES
from ..data import grids
from ..display.styles import Style
from ..framework import form
from ..framework.grid_form import GridTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.edges import Extended


def sharpens_noise() -> str:
    return tr("Derivatives sharpen noise too, so run 'Remove noise' first on a noisy grid.")


class EdgeMapTool(GridTool):
    takes_any_size = True
    style: ClassVar[Style] = Style.FIELD
    unit: ClassVar[str] = per_metre(1)

    def title(self) -> str:
        return self.displayName()

    def compute(self, extended: Extended, monitor: Monitor) -> Grid:
        raise NotImplementedError

    def outputs(self) -> list[form.Item]:
        return [form.grid_output("OUTPUT", self.displayName())]

    def execute(self, run: Run) -> None:
        extended = grids.extend_input(run, grids.read_input(run, copies=FILTER_COPIES + 4))
        result = self.compute(extended, run.monitor.part(0.45, 0.9))
        del extended
        grids.write_output(run, "OUTPUT", result, self.style, self.title(), self.unit)
