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


class DerivativeTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.transforms import derivative_toward

        direction, order, azimuth = run.integer("DIRECTION"), run.number("ORDER"), run.number("AZIMUTH")
        applied = derivative_toward(("down", "east", "north")[direction] if direction < 3 else azimuth, order)
        title = (tr("{0:g}VD"), tr("{0:g}HD east"), tr("{0:g}HD north"), tr("{0:g}HD {1:g}°"))[direction]
        return FilterPlan(applied, title.format(order, azimuth), Style.DIVERGING, unit=per_metre(order))
