from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .magnetic import MagneticTool, directions_help, given_directions, pole_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class PseudoGravityTool(MagneticTool):
    tool_id = "pseudogravity"
    group_id = "transforms"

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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.magnetic import pseudo_gravity

        return pseudo_gravity(
            grid,
            **given_directions(run),
            density=run.number("DENSITY"),
            magnetisation=run.number("MAGNETISATION"),
            stable_inclination=run.number("STABLE_INCLINATION"),
            **shared,
        )
