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
    highest_index = 4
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
                "about the index. Anomalies that cannot give a depth get no point. With the sensor's height above the "
                "ground you also get 'below_ground', and with a DEM 'elevation'. For the thickness of a cover, the "
                "depth map is surer."
            ),
        ]

    def shapes(self) -> list[str]:
        return [
            tr("Contact (index 0; in gravity -1)"),
            tr("Dyke or sill (index 1; in gravity 0)"),
            tr("Pipe or cylinder (index 2; in gravity 1)"),
            tr("Sphere (index 3; in gravity 2)"),
        ]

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
