from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.text import tr
from .point_depths import PointDepthTool

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.depths.scales.solutions import PointDepths


class EulerTool(PointDepthTool):
    tool_id = "euler"
    group_id = "everyday"
    highest_index = 3
    derivatives = 10

    def displayName(self) -> str:
        return tr("Euler depths")

    def keywords(self) -> str:
        return tr("gravity,magnetic,euler deconvolution,depth to source,structural index,dyke,pipe,contact,targets")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Finds the sources of a gravity or magnetic grid, and gives their depths by Euler deconvolution. The "
                "window, the noise suppression and the structural index are chosen for each source. A compact body "
                "gets one point, and a dyke or contact a row of them. Give it the grid as measured: it needs no "
                "reduction to the pole, and smoothing would deepen every source."
            ),
            tr(
                "'depth' is below the sensor: to the centre of a sphere or horizontal cylinder, and to the top of "
                "the other shapes. 'sd_depth' is its standard deviation, from the noise, the misfit and any doubt "
                "about the index. Anomalies that cannot give a depth get no point."
            ),
        ]

    def index_hint(self) -> str:
        return tr(
            "In magnetics: contact 0, dyke or sill 1, pipe or horizontal cylinder 2, sphere 3. In gravity, one less. "
            "Giving it yields more and tighter depths, which hold only for that shape."
        )

    def layer_title(self) -> str:
        return tr("Euler depths")

    def method(self) -> str:
        return tr(
            "Euler's equation was solved for the vertical derivative, in windows of several sizes on every peak and "
            "ridge of its analytic signal, and at several heights. Each source keeps its surest answer, if other "
            "windows confirm it."
        )

    def find(self, grid: Grid, **options: Any) -> PointDepths:
        from ...core.jobs.sources import euler_depths

        return euler_depths(grid, **options)
