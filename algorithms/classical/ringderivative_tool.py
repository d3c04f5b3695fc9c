from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.wording import per_metre
from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended

_FORMULAS = ("Elkins I", "Elkins II", "Elkins III", "Rosenbach", "Henderson-Zietz")


class RingDerivativeTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.classical import RingDerivative

        formula = _FORMULAS[run.integer("FORMULA")]
        designed = RingDerivative.on(extended.grid.lattice, formula, run.optional_number("SPACING"))
        run.output_number("SPACING_USED", designed.spacing)
        return FilterPlan(designed, tr("2VD {0}").format(formula), Style.DIVERGING, unit=per_metre(2))
