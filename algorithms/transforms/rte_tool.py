from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .magnetic import MagneticTool, direction_options, directions_help, given_directions

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class ReduceToEquatorTool(MagneticTool):
    tool_id = "rte"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Reduce to the equator")

    def keywords(self) -> str:
        return tr("magnetic,rte,reduction,equator,low latitude,igrf,tmi,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Recomputes a total-field magnetic anomaly as it would be at the magnetic equator, which centres "
                "anomalies without amplifying noise. Use it at low latitudes, where reduction to the pole is "
                "unstable."
            ),
            tr(
                "Magnetic bodies show as lows unless you invert the result, and those that strike along the "
                "declination are faint. The output keeps the input's units and base level."
            ),
            directions_help(),
        ]

    def options(self) -> list[form.Item]:
        return [*direction_options(), form.flag("INVERT", tr("Invert, so that magnetic bodies are highs"))]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.magnetic import reduction_to_equator

        return reduction_to_equator(grid, **given_directions(run), invert=run.flag("INVERT"), **shared)
