from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.base.errors import InputError
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class DecorrugateTool(FilterTool):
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

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.cleaning import decorrugate

        given: dict[str, Any] = {
            name.lower(): run.optional_number(name) for name in ("AZIMUTH", "LINE_SPACING", "LIMIT", "LENGTH")
        }
        return decorrugate(grid, **given, **shared)

    def summary(self, run: Run, result: Grid) -> str:
        if (stripes := result.history.design) is None:
            return tr("The grid was left as it is.")
        summary = tr("Stripes along {0:g} degrees were removed, for lines {1:.4g} m apart.")
        return summary.format(stripes.azimuth, stripes.line_spacing)
