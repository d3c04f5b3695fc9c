from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..data import grids
from ..data.weights_output import radius_option, weights_output, write_weights
from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class ApplyFilterTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.design.comparison import changes_unit
        from ...core.fourier.filters.base import Chain
        from ...core.fourier.filters.storage import read_filter_file
        from ...core.fourier.trend import Plane

        paths, filters = [Path(name) for name in run.files("FILTER")], []
        for path in paths:
            saved, made_by = read_filter_file(path)
            filters.append(saved)
            if made_by.get("EDGES") in ("0", "1", "2") and int(made_by["EDGES"]) != run.integer("EDGES"):
                advice = tr("{0} was saved from a run with EDGES = {1}. Set the same to reproduce that run.")
                run.monitor.warn(advice.format(path.name, made_by["EDGES"]))
        combined = filters[0] if len(filters) == 1 else Chain(tuple(filters))
        write_weights(run, combined, extended.grid.lattice)
        unit = "" if changes_unit(combined) else "{0}"
        style = Style.FIELD if combined.on_plane(Plane(1.0)).level else Style.DIVERGING
        return FilterPlan(combined, ", ".join(path.stem for path in paths), style, unit=unit)
