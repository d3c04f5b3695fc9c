from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.monitor import Monitor
from ..framework.text import tr
from .edge_map import EdgeMapTool, sharpens_noise

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.edges import Extended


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

    def compute(self, extended: Extended, monitor: Monitor) -> Grid:
        from ...core.maps.gradients import analytic_signal

        return analytic_signal(extended, monitor=monitor)
