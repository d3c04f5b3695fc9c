"""What the directional tools' reports show. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.lattice import Wavenumbers
from ...core.fourier.directional_spectrum import ROSE_STRIKES, Directions
from ...core.fourier.filters.directional import EllipticalWindow
from ...core.fourier.grid_spectrum import centred_spectrum
from ..display.report import Report
from ..display.spectrum_plots import COLOURS, CYCLES_PER_KM, add_bands, draw_plane_spectrum
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def describe_window(report: Report, window: EllipticalWindow, directions: Directions) -> None:
    report.heading(tr("The window"))
    describe_directions(report, directions, window.strike, window)


def describe_directions(
    report: Report, directions: Directions, strike: float, window: EllipticalWindow | None = None
) -> None:
    def draw(figure: Figure) -> None:
        plane = figure.add_subplot(1, 2, 1)
        draw_plane_spectrum(plane, centred_spectrum(directions.measured))
        if window is not None:
            _draw_window(plane, window, directions.bands.noise_wavenumber)
        _draw_rose(figure.add_subplot(1, 2, 2, projection="polar"), directions, strike)

    caption = tr(
        "The 2-D spectrum, in which anomalies stretch at right angles to their strike, and the rose of strikes."
    )
    if window is not None:
        caption += " " + tr("The solid line is the window's rim, and the dashed line is half gain.")
    report.figure(caption, draw, 5)
    report.table([tr("Dominant strike (degrees)"), tr("Relative strength")], directions.strikes)
    add_bands(
        report, tr("The spectrum along the strike, {0:g} degrees.").format(strike), directions.bands_toward(strike)
    )
    add_bands(report, tr("The spectrum across the strike."), directions.bands_toward(strike - 90))


def _draw_window(axes: Axes, window: EllipticalWindow, signal_ends: float) -> None:
    rim = np.hypot(abs(window.u0) + (window.du or 0), abs(window.v0) + (window.dv or 0))
    reach = min(1.3 * max(rim, signal_ends) * CYCLES_PER_KM, max(*axes.get_xlim(), *axes.get_ylim()))
    east, north = np.meshgrid(*[np.linspace(-reach, reach, 800)] * 2)
    gain = window.response(Wavenumbers(east / CYCLES_PER_KM, north / CYCLES_PER_KM))
    if gain.max() > 0.5 > gain.min():
        axes.contour(east, north, gain, [1e-4, 0.5], colors="#35f0ff", linestyles=["-", "--"], linewidths=1.2)
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach))


def _draw_rose(axes: Axes, directions: Directions, strike: float) -> None:
    angles = np.radians(np.concatenate([ROSE_STRIKES, ROSE_STRIKES + 180]))
    axes.fill(angles, np.tile(directions.rose, 2), color=COLOURS[1], alpha=0.75)
    axes.plot(np.radians([strike, strike + 180]), [1.05, 1.05], color=COLOURS[0])
    axes.set(
        theta_offset=np.pi / 2,
        theta_direction=-1,
        ylim=(0, 1.05),
        yticklabels=[],
        title=tr("Gradient energy by strike"),
    )
