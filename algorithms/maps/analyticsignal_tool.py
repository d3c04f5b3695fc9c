from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework.run import Run
from ..framework.text import tr
from .edge_map import EdgeMapTool, sharpens_noise

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class AnalyticSignalTool(EdgeMapTool):
    tool_id = "analyticsignal"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Analytic signal")

    def keywords(self) -> str:
        return tr("gravity,magnetic,edges,total gradient,amplitude,remanence,low latitude")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Maps the size of the field's whole gradient, in field units per metre. It peaks over shallow "
                "magnetic bodies and their edges almost whatever the direction of magnetisation, so use it at low "
                "latitudes or where remanence is unknown."
            ),
            sharpens_noise(),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.maps import analytic_signal

        return analytic_signal(grid, **shared)
