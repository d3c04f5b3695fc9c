from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class IntegrateTool(FilterTool):
    tool_id = "integrate"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Vertical integration")

    def keywords(self) -> str:
        return tr("gravity,magnetic,gradiometer,gradient,integral,potential,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Undoes the first vertical derivative. Use it to turn a measured vertical gradient into the field, or "
                "to bring out broad and deep sources."
            ),
            tr(
                "The output is in field units times metres. Its base level is arbitrary, and a planar trend in the "
                "input is left out."
            ),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.transforms import vertical_integral

        return vertical_integral(grid, **shared)
