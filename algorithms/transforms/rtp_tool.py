from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.linear import FilterPlan
from ..framework.run import Run
from ..framework.text import tr
from .magnetic import MagneticTool, directions_help, pole_options, read_reduction_to_pole

if TYPE_CHECKING:
    from ...core.edges import Extended


class ReduceToPoleTool(MagneticTool):
    tool_id = "rtp"
    group_id = "transforms"

    def displayName(self) -> str:
        return tr("Reduce to the pole")

    def keywords(self) -> str:
        return tr("magnetic,rtp,reduction,pole,igrf,remanence,inclination,declination,tmi,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Recomputes a total-field magnetic anomaly as it would be at the magnetic pole, so that highs lie "
                "over their sources. Use it before edge maps and depth estimates. The output keeps the input's units "
                "and base level."
            ),
            directions_help(),
            tr(
                "Only below 20 degrees of inclination is the filter stabilised, by limiting its gain on bodies that "
                "strike along the declination."
            ),
        ]

    def options(self) -> list[form.Item]:
        return pole_options()

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        return FilterPlan(read_reduction_to_pole(run, extended.grid), tr("reduced to the pole"))
