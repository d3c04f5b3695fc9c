from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr
from .options import lazy_directions, read_strike, strike_options, strike_title

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class DirectionalCosineTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.directional import DirectionalCosine

        strike, reject = read_strike(run, lazy_directions(run, extended)), run.integer("ACTION") == 1
        return FilterPlan(DirectionalCosine(strike, run.number("POWER"), reject), strike_title(strike, reject))
