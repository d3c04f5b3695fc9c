from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.errors import require_positive
from ..framework import form
from ..framework.linear import FilterPlan
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool, adaptive_help, denoising_design, denoising_options
from .options import criterion_help

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class OptimalDerivativeTool(DenoisingTool):
    tool_id = "optimalderivative"

    def displayName(self) -> str:
        return tr("Vertical derivative (optimal)")

    def keywords(self) -> str:
        return tr("gravity,magnetic,second derivative,fourth derivative,2vd,1vd,svd,sharpen,wiener,fft,adaptive")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes a vertical derivative with the filter that best holds back the noise. Use it for the second "
                "and higher orders, where a plain derivative is mostly noise. The order may be fractional."
            ),
            tr(
                "The output is in field units per metre to the power of the order. The report's map of what was "
                "removed is the part of the input that was left out before differentiating."
            ),
            adaptive_help(),
            criterion_help(),
        ]

    def options(self) -> list[form.Item]:
        return [form.number("ORDER", tr("Order"), 2, lowest=0, highest=8), *denoising_options()]

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        order = run.number("ORDER")
        require_positive(tr("The order"), order)
        return denoising_design(run, extended, tr("{0:g}VD optimal").format(order), order=order)
