from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.monitor import Monitor
from ..display.styles import Style
from ..framework.text import tr
from .edge_map import EdgeMapTool, sharpens_noise

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.edges import Extended


class TiltTool(EdgeMapTool):
    tool_id = "tilt"
    group_id = "transforms"
    style = Style.DIVERGING
    unit = "degrees"

    def title(self) -> str:
        return tr("Tilt")

    def displayName(self) -> str:
        return tr("Tilt angle")

    def keywords(self) -> str:
        return tr("gravity,magnetic,edges,tilt derivative,tdr,contacts,lineaments")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps the angle of the field's gradient below the horizontal, from -90 to 90 degrees. It shows weak "
                "and strong anomalies alike: positive over a body and zero near its edges. Reduce magnetic data to "
                "the pole first."
            ),
            sharpens_noise(),
        ]

    def compute(self, extended: Extended, monitor: Monitor) -> Grid:
        from ...core.maps.gradients import tilt_angle

        return tilt_angle(extended, monitor=monitor)
