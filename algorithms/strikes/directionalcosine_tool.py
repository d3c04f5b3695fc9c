from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr
from .options import strike_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class DirectionalCosineTool(FilterTool):
    tool_id = "directionalcosine"
    group_id = "filters"
    offers_removed = True

    def displayName(self) -> str:
        return tr("Directional cosine filter")

    def keywords(self) -> str:
        return tr("strike,direction,azimuth,dykes,lineaments,reject,dcos,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps or removes anomalies of one strike at all wavelengths, with a gain that follows the cosine of "
                "the angle from that strike. Use it to suppress a dyke swarm, or to bring out one trend without "
                "ringing. A higher power narrows the range of strikes. The base level is kept."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [*strike_options(), form.number("POWER", tr("Power of the cosine"), 2, lowest=0.1, highest=100)]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.strikes import directional_cosine_filter

        strike, reject = run.optional_number("STRIKE"), run.integer("ACTION") == 1
        return directional_cosine_filter(grid, strike, power=run.number("POWER"), reject=reject, **shared)
