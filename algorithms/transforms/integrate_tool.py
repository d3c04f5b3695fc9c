from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class IntegrateTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.transforms import VerticalIntegral

        return FilterPlan(VerticalIntegral(), tr("Vertical integral"), unit="{0} m")
