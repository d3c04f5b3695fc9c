from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class DerivativeTool(FilterTool):
    tool_id = "derivative"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Derivative")

    def keywords(self) -> str:
        return tr(
            "gravity,magnetic,gradient,first vertical derivative,horizontal,directional,fractional,1vd,dx,dy,dz,fft"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Computes a derivative of the field downwards, eastwards, northwards or along an azimuth. Use it to "
                "sharpen anomalies and bring out edges. Downward derivatives may have a fractional order."
            ),
            tr(
                "The output is in field units per metre to the power of the order. No noise is removed: for the "
                "second and higher orders on real data, use 'Vertical derivative (optimal)'."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.choice("DIRECTION", tr("Direction"), [tr("Down"), tr("East"), tr("North"), tr("Along the azimuth")]),
            form.number("ORDER", tr("Order"), 1, lowest=0, highest=8),
            form.number("AZIMUTH", tr("Azimuth (degrees)"), 45, lowest=-360, highest=360),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.transforms import derivative

        directions: list[str | float] = ["down", "east", "north", run.number("AZIMUTH")]
        direction = directions[run.integer("DIRECTION")]
        return derivative(grid, direction, run.number("ORDER"), **shared)
