from __future__ import annotations

from typing import TYPE_CHECKING, cast

from ...core.base.errors import InputError
from ..data.field_direction import coordinate_units
from ..framework import form
from ..framework.linear import FilterPlan
from ..framework.run import Run
from ..framework.text import tr
from .magnetic import MagneticTool, directions_help, pole_options, read_reduction_to_pole

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.fourier.edges import Extended
    from ...core.fourier.filters.magnetic import ReduceToPole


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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        return FilterPlan(read_reduction_to_pole(run, extended.grid), "RTP")

    def apply(self, run: Run, extended: Extended, design: FilterPlan) -> list[Grid]:
        from ...core.geomagnetism.varying import note_turning, reduce_place_by_place

        to_pole, units = cast("ReduceToPole", design.filter), coordinate_units(run)
        if not run.flag("VARYING"):
            note_turning(extended.grid, run.text("DATE"), units=units, monitor=run.monitor)
            return super().apply(run, extended, design)
        return [
            reduce_place_by_place(extended, to_pole, run.text("DATE"), units=units, monitor=run.monitor.part(0.45, 0.9))
        ]
