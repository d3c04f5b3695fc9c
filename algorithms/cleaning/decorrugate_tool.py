from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr
from ..passes.cutoffs import require_sampled
from ..strikes.options import lazy_directions

if TYPE_CHECKING:
    from ...core.cleaning.decorrugation import Stripes
    from ...core.edges import Extended
    from ...core.grid import Grid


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
                "narrower than four line spacings across the lines and long along them. The line spacing cannot be "
                "read reliably from a grid, so give it if you know it."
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
                tr("Empty: from the spectrum."),
            ),
            form.number("LINE_SPACING", tr("Line spacing (m; empty = five cells)"), lowest=0),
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        if run.given("LIMIT") and run.wants("FILTER"):
            raise InputError(tr("With LIMIT the result is not a linear filter. Clear it, or the FILTER output."))
        azimuth, spacing = run.optional_number("AZIMUTH"), run.optional_number("LINE_SPACING")
        if azimuth is None:
            azimuth = lazy_directions(run, extended)().stripe_azimuth()
            advice = tr("The lines are taken to run at {0:g} degrees. Straight geology can mislead this, so check it.")
            run.monitor.warn(advice.format(azimuth))
        if spacing is None:
            spacing = 5 * max(extended.grid.lattice.spacing)
        run.output_number("AZIMUTH_USED", azimuth)
        run.output_number("LINE_SPACING_USED", spacing)
        stripes = _stripes(run)
        require_sampled(extended.grid, tr("Twice the line spacing"), 2 * spacing)
        require_sampled(extended.grid, "LENGTH", stripes.length)
        run.chose("LENGTH", stripes.length)
        summary = tr("Stripes along {0:g} degrees were removed, for lines {1:.4g} m apart.").format(azimuth, spacing)
        return FilterPlan(stripes.removal, tr("decorrugated"), summary=summary)

    def apply(self, run: Run, extended: Extended, design: FilterPlan) -> list[Grid]:
        from ...core.edges import Edges

        if not run.given("LIMIT"):
            return super().apply(run, extended, design)
        edges, monitor = Edges(run.integer("EDGES")), run.monitor.part(0.55, 0.9)
        return [_stripes(run).remove_up_to(extended, run.number("LIMIT"), edges, monitor=monitor)]


def _stripes(run: Run) -> Stripes:
    from ...core.cleaning.decorrugation import Stripes

    spacing, length = run.results["LINE_SPACING_USED"], run.optional_number("LENGTH")
    return Stripes(run.results["AZIMUTH_USED"], spacing, 30 * spacing if length is None else length)
