from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .denoising import DenoisingTool, adaptive_help, denoising_options
from .options import criterion_help, read_settings

if TYPE_CHECKING:
    from ...core.base.grid import Grid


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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.optimal import optimal_derivative

        order = run.number("ORDER")
        return optimal_derivative(grid, order, read_settings(run), adaptive=run.flag("ADAPTIVE"), **shared)
