"""The profile tools' reports. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Callable, TypeVar

import numpy as np

from ...core.base.errors import InputError
from ...core.base.lattice import Array, Wavenumbers
from ...core.fourier.spectra.model import Share
from ...core.profiles.even import EvenProfile
from ...core.profiles.lines import Line
from ...core.profiles.separation import Separation
from ...core.profiles.spectrum import ProfileSpectrum
from ...core.profiles.stations import GAP
from ..display.plots import label_wavelengths
from ..display.report import Report, literal
from ..display.spectrum_plots import COLOURS, add_spectrum
from ..framework.run import Run
from ..framework.text import tr
from .results import Figures, add_figures
from .survey import ProfileSurvey

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

T = TypeVar("T")
MOST_PLOTTED = 20
_INK = "#1c2733"


def write_report(
    run: Run,
    survey: ProfileSurvey,
    results: dict[Line, T],
    figures: dict[Line, Figures],
    describe: Callable[[Report, str, T], None],
    summary: str,
) -> None:
    """The figures of every line, and plots of the first few. This is the last 30 % of a run."""
    if not run.wants("REPORT"):
        return
    report, plotted = Report(run, survey.name), list(results.items())[:MOST_PLOTTED]
    report.paragraph(summary)
    add_figures(report, list(figures.values()))
    if len(results) > MOST_PLOTTED:
        report.paragraph(tr("The first {0} lines are plotted. Select others to see them.").format(MOST_PLOTTED))
    for index, (line, result) in enumerate(plotted):
        run.monitor.advance(0.7 + 0.3 * index / len(plotted))
        if line.name:
            report.heading(line.name)
        describe(report, survey.quantity, result)
    report.save()


def describe_spectrum(report: Report, quantity: str, spectrum: ProfileSpectrum) -> None:
    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        _Along(spectrum.even).readings(axes, quantity)
        axes.set(xlabel=_Along(spectrum.even).label)

    report.figure(tr("The readings."), draw, height=2.6)
    _add_bands(report, spectrum, spectrum.split.wavelength, spectrum.noise_wavelength)
    if not spectrum.has_break:
        report.paragraph(tr("This spectrum shows no true break, so its depths are only slopes on a smooth curve."))
    if spectrum.stacked:
        report.paragraph(
            tr("The deep and the shallow anomaly are centred on one place, which suits the matched filter.")
        )


def describe_separation(report: Report, quantity: str, result: Separation) -> None:
    along, even = _Along(result.spectrum.even), result.spectrum.even
    steps = {tr("Separation"): result.separating, **({tr("Denoising"): result.denoising} if result.denoising else {})}

    def draw(figure: Figure) -> None:
        heights = [3, 2, 1][: 1 + len(steps)]
        top, middle, *rest = panels = figure.subplots(len(heights), sharex=True, gridspec_kw={"height_ratios": heights})
        along.readings(top, quantity)
        top.plot(*along.curve(result.regional), color=COLOURS[0], label=tr("Regional"))
        if result.uncertainty is not None:
            (x, low), (_, high) = (along.curve(result.regional + side * result.uncertainty) for side in (-1, 1))
            top.fill_between(x, low, high, color=COLOURS[0], alpha=0.2, lw=0)
        top.legend()
        for axes, label, values in zip([middle, *rest], (tr("Residual"), tr("Noise")), (result.residual, result.noise)):
            axes.axhline(0, color="#56636f", lw=0.8)
            axes.plot(*along.curve(values), ".-", ms=2, lw=1, color=COLOURS[1] if axes is middle else "#56636f")
            axes.set(ylabel=label)
            axes.grid(alpha=0.3)
        panels[-1].set(xlabel=along.label)

    def draw_gains(figure: Figure) -> None:
        axes, k = figure.subplots(), np.geomspace(np.pi / even.stations.length, np.pi / even.spacing, 1500)
        for (label, step), colour in zip(steps.items(), COLOURS[::2]):
            axes.plot(2 * np.pi / k, step.filter.response(Wavenumbers.along(k)), color=colour, label=label)
        axes.set(ylabel=tr("Gain"))
        axes.legend()
        label_wavelengths(axes)

    report.figure(tr("The observed field is the sum of the regional, the residual and the noise."), draw, height=6)
    noise = result.denoising.wavelength if result.denoising else None
    try:
        _add_bands(report, result.spectrum, result.separating.wavelength, noise)
    except InputError as error:
        report.paragraph(str(error))
    if result.is_adaptive:
        report.paragraph(tr("The separation is adaptive: the regional is pinned to the quiet parts of the line."))
        return
    report.figure(tr("The filters. The regional field has passed through both."), draw_gains, height=2.6)


def _add_bands(report: Report, spectrum: ProfileSpectrum, split_wavelength: float, noise: float | None) -> None:
    (signal, floor), split = spectrum.signal_and_noise, spectrum.split_at(math.tau / split_wavelength)
    curves = {
        tr("Regional"): Share(signal, split.regional, split.residual),
        tr("Local"): Share(signal, split.residual, split.regional),
        tr("Noise"): floor,
        tr("All sources"): signal,
    }
    breaks = {tr("Split"): split.wavenumber, **({tr("Noise takes over"): math.tau / noise} if noise else {})}
    caption = tr("The log power spectrum. Against wavenumber, a steeper slope means a deeper source.")
    add_spectrum(report, caption, spectrum.measured, curves, breaks, dimensions=1)


class _Along:
    """Draws values at a profile's readings against distance, leaving its gaps open."""

    def __init__(self, even: EvenProfile) -> None:
        self._profile = profile = even.profile
        self._order = np.flatnonzero(profile.usable)[np.argsort(profile.distance[profile.usable])]
        self._gaps = np.flatnonzero(np.diff(profile.distance[self._order]) > 2 * GAP * even.spacing) + 1
        self._unit, self.label = (1000, tr("Distance (km)")) if even.stations.length > 3000 else (1, tr("Distance (m)"))

    def curve(self, values: Array) -> list[Array]:
        return [np.insert(a[self._order], self._gaps, np.nan) for a in (self._profile.distance / self._unit, values)]

    def readings(self, axes: Axes, quantity: str) -> None:
        axes.plot(*self.curve(self._profile.value), ".", ms=3, color=_INK, label=tr("Observed"))
        axes.set(ylabel=literal(quantity[:40]))
        axes.ticklabel_format(useOffset=False)
        axes.grid(alpha=0.3)
