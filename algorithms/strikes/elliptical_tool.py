from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr
from .options import lazy_directions, strike_title
from .window import read_window, window_options

if TYPE_CHECKING:
    from ...core.fourier.edges import Extended


class EllipticalTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.fourier.filters.base import Complement
        from .report import describe_window

        directions = lazy_directions(run, extended)
        window, reject = read_window(run, extended.grid, directions), run.integer("ACTION") == 1
        style = Style.FIELD if bool(window.u0 or window.v0) == reject else Style.DIVERGING
        describe = partial(describe_window, window=window, directions=directions()) if run.wants("REPORT") else None
        done = (
            tr("Anomalies that strike at {0:g} degrees were removed.")
            if reject
            else tr("Anomalies that strike at {0:g} degrees were kept, and the others removed.")
        )
        applied = Complement(window) if reject else window
        return FilterPlan(applied, strike_title(window.strike, reject), style, describe, done.format(window.strike))
