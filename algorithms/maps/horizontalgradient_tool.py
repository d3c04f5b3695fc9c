from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.run import Run
from ..framework.text import tr
from .edge_map import EdgeMapTool, sharpens_noise

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class HorizontalGradientTool(EdgeMapTool):
    tool_id = "horizontalgradient"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Total horizontal gradient")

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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.maps import horizontal_gradient

        return horizontal_gradient(grid, **shared)
