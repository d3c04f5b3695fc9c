from __future__ import annotations

from typing import TYPE_CHECKING

from ..framework import form
from ..framework.linear import FilterPlan
from ..framework.run import Run
from ..framework.text import tr
from .magnetic import MagneticTool, directions_help, pole_options, read_reduction_to_pole

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class PseudoGravityTool(MagneticTool):
    tool_id = "pseudogravity"
    group_id = "transforms"
    input_unit = "nT"

    def displayName(self) -> str:
        return tr("Pseudo-gravity")

    def keywords(self) -> str:
        return tr("magnetic,pseudogravity,poisson,potential,igrf,tmi,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Turns a total-field magnetic anomaly into the gravity anomaly that the same bodies would give. Use "
                "it to compare magnetics with gravity, or to find the edges of broad bodies."
            ),
            tr(
                "The input is in nT and the output in mGal, for bodies with the given ratio of density contrast to "
                "magnetisation. Its base level is arbitrary."
            ),
            directions_help(),
        ]

    def options(self) -> list[form.Item]:
        return [
            *pole_options(),
            form.number("DENSITY", tr("Density contrast (kg/m3)"), 100, lowest=0),
            form.number("MAGNETISATION", tr("Magnetisation (A/m)"), 1, lowest=0),
        ]

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.magnetic import pseudo_gravity

        to_pole = read_reduction_to_pole(run, extended.grid)
        designed = pseudo_gravity(to_pole, density=run.number("DENSITY"), magnetisation=run.number("MAGNETISATION"))
        return FilterPlan(designed, tr("Pseudo-gravity"), unit="mGal")
