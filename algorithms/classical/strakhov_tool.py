from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..data.weights_output import radius_option, weights_output
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class StrakhovTool(FilterTool):
    tool_id = "strakhov"
    group_id = "classical"
    offers_removed = True

    def displayName(self) -> str:
        return tr("Strakhov smoothing")

    def keywords(self) -> str:
        return tr("classical,smooth,optimal,weights,noise,regularisation")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Smooths a grid with Strakhov's filter S / (S + alpha), made for white noise and sources no shallower "
                "than H. Use it when you know that depth, or need the filter as weights. S is exp(-2 H k) for "
                "gravity, and (H k)^2 times that for magnetics."
            ),
            tr(
                "His gravity weights sum to 1 / (1 + alpha), and the magnetic ones to 0. The table gives them so, but "
                "the filtered grid keeps the input's base level."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.choice("FIELD", tr("Field"), [tr("Gravity"), tr("Magnetic")]),
            form.hinted(
                form.number("DEPTH", tr("Shallowest source depth H (m)"), lowest=0),
                tr("Empty: from the spectrum."),
            ),
            form.number("ALPHA", tr("Noise term alpha (empty = from the spectrum)"), lowest=0),
            *radius_option(),
            form.number_output("DEPTH_USED", tr("Depth used (m)")),
            form.number_output("ALPHA_USED", tr("Alpha used")),
        ]

    def outputs(self) -> list[form.Item]:
        return [*super().outputs(), weights_output()]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.classical import strakhov_filter

        depth, alpha = run.optional_number("DEPTH"), run.optional_number("ALPHA")
        return strakhov_filter(grid, depth, alpha, magnetic=run.integer("FIELD") == 1, **shared)
