from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid

_FORMULAS = ("Elkins I", "Elkins II", "Elkins III", "Rosenbach", "Henderson-Zietz")


class RingDerivativeTool(FilterTool):
    tool_id = "ringderivative"
    group_id = "classical"

    def displayName(self) -> str:
        return tr("Second derivative by ring formula")

    def keywords(self) -> str:
        return tr("classical,elkins,rosenbach,henderson,zietz,second vertical derivative,2vd,svd")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes the second vertical derivative by a classical formula, from the field's means on three "
                "rings round each cell. Use it to match older maps. The output is in field units per square metre."
            ),
            tr(
                "Each formula hides a low-pass filter: Elkins's smooth most, and a wider spacing smooths more. "
                "'Compare filters' shows them beside 'Vertical derivative (optimal)', which adapts to the data."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.choice("FORMULA", tr("Formula"), _FORMULAS),
            form.number("SPACING", tr("Ring spacing (m; empty = one cell)"), lowest=0),
            form.number_output("SPACING_USED", tr("Ring spacing used (m)")),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.classical import ring_derivative

        return ring_derivative(grid, _FORMULAS[run.integer("FORMULA")], run.optional_number("SPACING"), **shared)
