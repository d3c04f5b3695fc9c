from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..display.report import Report
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr
from .window import given_window, window_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class EllipticalTool(FilterTool):
    tool_id = "elliptical"
    group_id = "filters"
    offers_removed = True
    offers_report = True

    def displayName(self) -> str:
        return tr("Elliptical directional filter")

    def keywords(self) -> str:
        return tr("strike,direction,azimuth,trend,ellipse,window,lineaments,dykes,band-pass,fft")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps or removes anomalies of one strike with an elliptical window on the 2-D spectrum. Use it to "
                "untangle crossing trends. Given only a strike, it keeps all anomalies of that strike; with none, it "
                "takes the grid's dominant one."
            ),
            tr(
                "A recipe sizes the window from the spectra along and across the strike: to remove noise, to keep the "
                "regional field of that strike, or to keep its local anomalies. Any wavelength that you give replaces "
                "the recipe's. These wavelengths are the window's rim, where the gain reaches zero."
            ),
            tr(
                "The advanced parameters set the window directly. Its axes u and v are east and north turned "
                "anticlockwise by the rotation, so that u runs along the strike. They are in radians per cell, a cell "
                "being the side of a square of the same area. The report draws the window on the spectrum."
            ),
        ]

    def options(self) -> list[form.Item]:
        return window_options()

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.strikes import elliptical_filter

        return elliptical_filter(grid, **given_window(run), describe=run.wants("REPORT"), **shared)

    def summary(self, run: Run, result: Grid) -> str:
        done = (
            tr("Anomalies that strike at {0:g} degrees were kept, and the others removed."),
            tr("Anomalies that strike at {0:g} degrees were removed."),
        )
        return done[run.integer("ACTION")].format(result.history.design.window.strike)

    def describe(self, run: Run, report: Report, grid: Grid, result: Grid) -> None:
        from .report import describe_window

        describe_window(report, result.history.design.window, result.history.design.directions)
