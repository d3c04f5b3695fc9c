from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class UpwardTool(FilterTool):
    tool_id = "upward"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Upward continuation")

    def keywords(self) -> str:
        return tr("gravity,magnetic,continuation,height,smooth,regional,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes the field as it would be measured higher up. Use it to match surveys flown at different "
                "heights, or to quieten shallow sources without distorting the field."
            ),
            tr("The output is in the input's units and keeps its base level."),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.number("HEIGHT", tr("Height (m; empty = five cells)"), lowest=0),
            form.number_output("HEIGHT_USED", tr("Height used (m)")),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.transforms import upward_continuation

        return upward_continuation(grid, run.optional_number("HEIGHT"), **shared)
