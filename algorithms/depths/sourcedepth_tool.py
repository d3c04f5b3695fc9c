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
    highest_index = 2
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
                "the tilt is read farther from the edge, where neighbours disturb it more."
            ),
        ]

    def index_hint(self) -> str:
        return tr(
            "In magnetics: contact 0, dyke or sill 1, horizontal cylinder 2. In gravity, one less. Classical SPI and "
            "tilt depth take 0. Giving it yields more and tighter depths, which hold only for that shape."
        )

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
