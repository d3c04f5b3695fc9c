from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.run import Run
from ..framework.text import tr
from .edge_map import EdgeMapTool, sharpens_noise

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class TiltTool(EdgeMapTool):
    tool_id = "tilt"
    group_id = "transforms"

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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.maps import tilt_angle

        return tilt_angle(grid, **shared)
