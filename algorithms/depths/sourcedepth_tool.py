from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.text import tr
from .point_depths import PointDepthTool

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.depths.scales.solutions import PointDepths


class SourceDepthTool(PointDepthTool):
    tool_id = "sourcedepth"
    group_id = "depths"
    highest_index = 3
    derivatives = 18

    def displayName(self) -> str:
        return tr("Depths along edges (SPI and tilt depth)")

    def keywords(self) -> str:
        return tr("gravity,magnetic,edges,source parameter imaging,spi,local wavenumber,tilt depth,dyke,contact,fault")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Gives the depths of contacts and dykes, as points along them, by source parameter imaging (SPI) and "
                "by tilt depth. Both use optimal derivatives and allow for their blurring, so give it the grid as "
                "measured. It needs no reduction to the pole. For compact bodies, use 'Euler depths'."
            ),
            tr(
                "'depth' is by SPI and 'tilt_depth' is from the spacing of the tilt's contours; both are below the "
                "sensor, with the standard deviations 'sd_depth' and 'sd_tilt'. Where they differ, trust the first: "
                "the tilt is read farther from the edge, where neighbours disturb it more. With the sensor's height "
                "above the ground you also get 'below_ground', and with a DEM 'elevation'."
            ),
        ]

    def shapes(self) -> list[str]:
        return [
            tr("Contact (index 0; in gravity -1)"),
            tr("Dyke or sill (index 1; in gravity 0)"),
            tr("Horizontal cylinder (index 2; in gravity 1)"),
        ]

    def layer_title(self) -> str:
        return tr("Edge depths")

    def method(self) -> str:
        return tr(
            "Edges were traced along the ridges of the analytic signal, from optimal derivatives at several heights. "
            "Their local wavenumbers give the depth and the structural index (source parameter imaging), and the "
            "spacing of the tilt's contours gives a second depth."
        )

    def find(self, grid: Grid, **options: Any) -> PointDepths:
        from ...core.jobs.sources import edge_depths

        return edge_depths(grid, **options)
