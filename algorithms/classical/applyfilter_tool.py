from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..data import grids
from ..data.weights_output import radius_option, weights_output
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class ApplyFilterTool(FilterTool):
    tool_id = "applyfilter"
    group_id = "filters"
    offers_removed = True
    filter_output = "COMBINED"

    def displayName(self) -> str:
        return tr("Apply saved filters")

    def keywords(self) -> str:
        return tr("saved,json,chain,combine,weights,kernel,convolution,model,repeat")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Applies one saved filter to a grid, or several in a single pass. Use it to treat a neighbouring "
                "survey, or a model's field, exactly as the data were treated. Every linear grid tool can save its "
                "filter, in metres and degrees, so the file suits any grid."
            ),
            tr(
                "The weights are the same filter as a table for this grid's cells: multiply each by the cell at its "
                "offset, and add up."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [grids.saved_filters("FILTER", tr("Saved filters (.json)")), *radius_option()]

    def outputs(self) -> list[form.Item]:
        return [*super().outputs(), weights_output()]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.linear import apply_filter

        return apply_filter(grid, run.files("FILTER"), **shared)
