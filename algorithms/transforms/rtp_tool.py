from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.base.errors import InputError
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr
from .magnetic import MagneticTool, directions_help, given_directions, pole_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class ReduceToPoleTool(MagneticTool):
    tool_id = "rtp"
    group_id = "everyday"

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
        varying = form.flag("VARYING", tr("Let the field's direction vary across the grid"))
        hint = tr("For grids hundreds of kilometres wide. It needs the date; given angles are those at the centre.")
        return [*pole_options(), *form.advanced(form.hinted(varying, hint))]

    def check(self, run: Run) -> None:
        super().check(run)
        if run.flag("VARYING") and not run.given("DATE"):
            raise InputError(
                tr("A field direction that varies across the grid comes from IGRF-14. Give the date (DATE).")
            )
        if run.flag("VARYING") and run.wants("FILTER"):
            raise InputError(tr("With VARYING there is no one filter to save. Clear it, or the FILTER output."))

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.magnetic import reduction_to_pole

        return reduction_to_pole(
            grid,
            **given_directions(run),
            stable_inclination=run.number("STABLE_INCLINATION"),
            varying=run.flag("VARYING"),
            **shared,
        )
