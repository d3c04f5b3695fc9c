from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.monitor import Monitor
from ..framework.text import tr
from .edge_map import EdgeMapTool, sharpens_noise

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.edges import Extended


class HorizontalGradientTool(EdgeMapTool):
    tool_id = "horizontalgradient"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Total horizontal gradient")

    def title(self) -> str:
        return tr("Horizontal gradient")

    def keywords(self) -> str:
        return tr("gravity,magnetic,edges,thg,thd,slope,contacts")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps the steepest horizontal slope of the field, in field units per metre. Its ridges follow the "
                "edges of bodies on gravity, pseudo-gravity and pole-reduced grids."
            ),
            sharpens_noise(),
        ]

    def compute(self, extended: Extended, monitor: Monitor) -> Grid:
        from ...core.maps.gradients import total_horizontal_gradient

        return total_horizontal_gradient(extended, monitor=monitor)
