"""Plots of spectra and filter responses. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.base.wording import length
from ...core.fourier.spectra.bands import Bands
from ...core.fourier.spectra.measure import RadialSpectrum
from ...core.fourier.spectra.model import SourceSpectrum, Spectrum
from ..framework.text import tr
from .plots import label_wavelengths
from .report import Report, literal

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

CYCLES_PER_KM = 1000 / (2 * np.pi)
TWO_PLOTS = {"left": 0.07, "right": 0.99, "bottom": 0.13, "top": 0.97, "wspace": 0.05}
COLOURS = ("#d1495b", "#00798c", "#edae49", "#6a4c93", "#66a182", "#8d6e63")


def smooth_wavenumbers(measured: RadialSpectrum) -> Array:
    return np.geomspace(measured.wavenumber[0], measured.wavenumber[-1], 500)


def add_spectrum(
    report: Report,
    caption: str,
    measured: RadialSpectrum,
    curves: Mapping[str, Spectrum],
    breaks: Mapping[str, float],
    dimensions: int = 2,
) -> None:
    """The measured spectrum with model curves and named break wavenumbers, against wavenumber and wavelength."""
    k = smooth_wavenumbers(measured)
    unit = report.unit or tr("unit")
    power_label = tr("log10 power ({0})").format(f"{unit}² m" + "²" * (dimensions == 2))
    power = np.log10(np.maximum(measured.power, 1e-30 * measured.power.max()))

    def draw(figure: Figure) -> None:
        linear, logarithmic = figure.subplots(1, 2, sharey=True, gridspec_kw=TWO_PLOTS)
        for axes, place in ((linear, lambda k: k * CYCLES_PER_KM), (logarithmic, lambda k: 2 * np.pi / k)):
            axes.plot(place(measured.wavenumber), power, ".", color="#1c2733", ms=4, label=tr("Measured"), zorder=3)
            for (name, spectrum), colour in zip(curves.items(), COLOURS):
                axes.plot(place(k), spectrum.log_power(k) / np.log(10), color=colour, label=literal(name))
            for (name, wavenumber), dashes in zip(breaks.items(), cycle(("--", ":", "-."))):
                label = f"{name}, {length(2 * np.pi / wavenumber)}"
                axes.axvline(place(wavenumber), color="#56636f", ls=dashes, lw=1.2, label=label)
        linear.set(xlabel=tr("Wavenumber (cycles/km)"), ylabel=power_label, ylim=(power.min() - 1, power.max() + 1))
        linear.set_xlim(left=0)
        linear.grid(alpha=0.3)
        linear.legend(loc="upper right")
        label_wavelengths(logarithmic)

    report.figure(caption, draw, laid_out=True)


def add_bands(report: Report, caption: str, bands: Bands) -> None:
    split = bands.split
    regional, residual = bands.parts(split.regional, split.residual)
    curves = {
        tr("Regional"): regional,
        tr("Local and noise"): residual,
        tr("Fit, their sum"): bands.fitted,
        tr("Noise"): bands.signal_and_noise()[1],
    }
    breaks = {tr("Regional to local"): split.wavenumber, tr("Local to noise"): bands.noise_wavenumber}
    if not split.is_break:
        caption += " " + tr("It shows no true break between regional and local, so that split is a convention.")
    add_spectrum(report, caption, bands.measured, curves, breaks)


def depth_finding(bands: Bands) -> str:
    """The depths that the spectrum itself supports, wherever it is split."""
    if not bands.split.is_break:
        return tr(
            "The spectrum is a smooth curve with no true break, so a split is a convention, and neither part has a "
            "depth of its own."
        )
    return tr(
        "The spectrum breaks at {0}, between sources about {1} and {2} deep. Wide bodies look deeper than they are, so "
        "these depths are upper limits."
    ).format(length(bands.split.wavelength), *map(length, bands.depths))


def add_sources(report: Report, spectra: Mapping[str, Spectrum]) -> None:
    """A table of the point sources that make up these spectra."""
    rows = [
        (
            name,
            source.depth,
            source.power**0.5,
            tr("dipole") if source.exponent else tr("pole") if source.depth else tr("white"),
        )
        for name, spectrum in spectra.items()
        if isinstance(spectrum, SourceSpectrum)
        for source in sorted(spectrum.sources, key=lambda source: -source.depth)
    ]
    amplitude = tr("Amplitude ({0} m; m² for a dipole)").format(report.unit or tr("unit"))
    report.table([tr("Part"), tr("Apparent depth (m)"), amplitude, tr("Form")], rows)
    report.paragraph(tr("Wide bodies look deeper than they are, so read these depths as upper limits."))


def draw_plane_spectrum(axes: Axes, spectrum: Grid) -> None:
    """A 2-D spectrum from `centred_spectrum`, in cycles per kilometre east and north."""
    from matplotlib.transforms import Affine2D

    rows, columns = spectrum.shape
    step = max(rows, columns) // 600 + 1
    shown = spectrum.values[::step, ::step]
    extent = (-columns / 2, columns / 2, rows / 2, -rows / 2)
    image = axes.imshow(shown, cmap="magma", vmin=np.quantile(shown, 0.02), vmax=spectrum.values.max(), extent=extent)
    to_map = Affine2D.from_values(*spectrum.lattice.column_step, *spectrum.lattice.row_step, 0, 0)
    image.set_transform(to_map + axes.transData)
    east, north = np.abs(to_map.transform([(columns / 2, rows / 2), (columns / 2, -rows / 2)])).max(axis=0)
    axes.set(xlim=(-east, east), ylim=(-north, north), xlabel=tr("East (cycles/km)"), ylabel=tr("North (cycles/km)"))
    axes.figure.colorbar(image, ax=axes, shrink=0.8, label=tr("log10 power"))
