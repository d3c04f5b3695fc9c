from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from ...core.base.errors import InputError
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.cleaning.decorrugation import Stripes
    from ...core.fourier.edges import Extended


@dataclass(frozen=True)
class _StripePlan(FilterPlan):
    stripes: Stripes | None = None


class DecorrugateTool(LinearTool):
    tool_id = "decorrugate"
    group_id = "filters"
    offers_removed = True
    offers_report = True

    def displayName(self) -> str:
        return tr("Remove flight-line noise")

    def keywords(self) -> str:
        return tr("decorrugation,microlevelling,microleveling,levelling,stripes,corrugation,airborne,lines,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Removes the stripes that levelling errors leave along flight lines. It takes out what is both "
                "narrower than four line spacings across the lines and long along them. The lines' direction and "
                "spacing are found from the regular spacing of the stripes. If the grid shows none, the tool says so "
                "and removes nothing, unless you give the direction."
            ),
            tr(
                "Look at what was removed. Strong anomalies leak into it as stripes of their own, unless you give the "
                "size of the largest true stripe. With that limit the result is no longer a linear filter, and cannot "
                "be saved as one."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            form.hinted(
                form.number("AZIMUTH", tr("Line direction (degrees)"), lowest=-360, highest=360),
                tr("Empty: from the stripes."),
            ),
            form.number("LINE_SPACING", tr("Line spacing (m; empty = from the stripes)"), lowest=0),
            form.number("LIMIT", tr("Largest stripe (field units; empty = no limit)"), lowest=0),
            *form.advanced(
                form.hinted(
                    form.number("LENGTH", tr("Shortest wavelength along a stripe (m)"), lowest=0),
                    tr("Empty: 30 line spacings."),
                )
            ),
            form.number_output("AZIMUTH_USED", tr("Line direction used (degrees)")),
            form.number_output("LINE_SPACING_USED", tr("Line spacing used (m)")),
        ]

    def check(self, run: Run) -> None:
        super().check(run)
        if run.given("LIMIT") and run.wants("FILTER"):
            raise InputError(tr("With LIMIT the result is not a linear filter. Clear it, or the FILTER output."))

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.cleaning.decorrugation import NO_REMOVAL, design_stripes

        azimuth, spacing, length = (run.optional_number(name) for name in ("AZIMUTH", "LINE_SPACING", "LENGTH"))
        stripes = design_stripes(extended, azimuth, spacing, length, run.monitor.paused())
        if stripes is None:
            return _StripePlan(NO_REMOVAL, tr("No stripes found"), summary=tr("The grid was left as it is."))
        run.output_number("AZIMUTH_USED", stripes.azimuth)
        run.output_number("LINE_SPACING_USED", stripes.line_spacing)
        run.chose("LENGTH", stripes.length)
        summary = tr("Stripes along {0:g} degrees were removed, for lines {1:.4g} m apart.")
        summary = summary.format(stripes.azimuth, stripes.line_spacing)
        return _StripePlan(stripes.removal, tr("Decorrugated"), summary=summary, stripes=stripes)

    def apply(self, run: Run, extended: Extended, design: FilterPlan) -> list[Grid]:
        from ...core.cleaning.decorrugation import remove_stripes
        from ...core.fourier.edges import Edges

        stripes, edges = cast(_StripePlan, design).stripes, Edges(run.integer("EDGES"))
        return [remove_stripes(extended, stripes, run.optional_number("LIMIT"), edges, run.monitor.part(0.55, 0.9))]
