from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class HanningTool(FilterTool):
    tool_id = "hanning"
    group_id = "classical"
    offers_removed = True

    def displayName(self) -> str:
        return tr("Hanning smoothing")

    def keywords(self) -> str:
        return tr("classical,smooth,3x3,convolution,noise,hann")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Smooths a grid with the weights 1/4, 1/2, 1/4 along its rows and its columns. Use it for a light "
                "smoothing, or to match older processing. It takes no account of the data, so 'Remove noise' does "
                "better; 'Compare filters' shows by how much."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [form.integer("PASSES", tr("Number of passes"), 1, lowest=1, highest=1000)]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.classical import hanning_filter

        return hanning_filter(grid, run.integer("PASSES"), **shared)
