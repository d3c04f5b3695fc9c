"""What the optimal filters' reports show. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.wording import length
from ...core.design.optimal import Design
from ..display.plots import label_wavelengths
from ..display.report import Report
from ..display.spectrum_plots import COLOURS, TWO_PLOTS, add_sources, add_spectrum, smooth_wavenumbers
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_CURVE_POINTS = 30


def summary(design: Design) -> str:
    """Of a filter against noise."""
    applied, done = design.filter, []
    if applied.depth:
        done.append(tr("The field was continued {0} down.").format(length(applied.depth)))
    if applied.order:
        done.append(tr("The vertical derivative of order {0:g} was taken.").format(applied.order))
    if (wavelength := design.half_gain_wavelength) is not None:
        text = tr("Wavelengths under {0} were removed, since they hold mostly noise.")
        done.append(text.format(length(wavelength)))
    elif design.passes_most:
        done.append(tr("The field stands above its noise at every wavelength, so almost nothing was removed."))
    cost = tr("That leaves {0:.3g} % of the noise's energy, and costs {1:.3g} % of the geology's.")
    return " ".join([*done, cost.format(100 * design.noise_ratio, 100 * design.distortion)])


def describe(report: Report, design: Design) -> None:
    """Why a filter against noise is as it is."""
    report.heading(tr("Why this filter"))
    names = tr("Signal"), tr("Noise")
    add_spectra(report, design, names, tr("The grid's power spectrum, and the signal and noise fitted to it."))
    add_tradeoff(report, design)
    add_sources(report, dict(zip(names, design.spectra)))


def add_spectra(report: Report, design: Design, names: tuple[str, str], caption: str) -> None:
    """`names` are those of the part that is kept and the part that is removed."""
    curves, wavelength = (
        {**dict(zip(names, design.spectra)), tr("Fit"): design.bands.fitted},
        design.half_gain_wavelength,
    )
    breaks = {} if wavelength is None else {tr("Half is kept"): 2 * np.pi / wavelength}
    add_spectrum(report, caption, design.bands.measured, curves, breaks)


def add_tradeoff(report: Report, design: Design) -> None:
    applied = design.filter

    def draw(figure: Figure) -> None:
        response, tradeoff = figure.subplots(1, 2, gridspec_kw={**TWO_PLOTS, "wspace": 0.17})
        _draw_response(response, design)
        curve = design.tradeoff.curve(applied.log_lambda, _CURVE_POINTS)[1:]
        draw_tradeoff(tradeoff, *curve, (design.noise_ratio, design.distortion))
        tradeoff.plot(*design.tradeoff.ratios(0.0), "s", mfc="none", color="#1c2733", ms=11, label=tr("Lambda = 1"))
        tradeoff.plot(design.noise_ratio, design.distortion, "o", color=COLOURS[0], label=tr("Chosen"))
        tradeoff.legend(loc="lower left")

    caption = tr("The filter's response, and the trade-off as lambda changes. Here lambda is {0:.4g}.")
    caption += "" if applied.matched else " " + tr("No linear filter lies below the curve.")
    report.figure(caption.format(applied.lambda_), draw, 3.4, laid_out=True)


def _draw_response(axes: Axes, design: Design) -> None:
    applied, k = design.filter, smooth_wavenumbers(design.bands.measured)
    axes.plot(2 * np.pi / k, np.exp(applied.log_low_pass(k)), color=COLOURS[1], label=tr("Filter L"))
    if applied.depth or applied.order:
        whole = applied.log_operator(k) + applied.log_low_pass(k)
        label = tr("With the operator, over its peak of {0:.3g}").format(np.exp(min(whole.max(), 700)))
        axes.plot(2 * np.pi / k, np.exp(whole - whole.max()), color=COLOURS[0], label=label)
        axes.legend(loc="upper center")
    axes.set(ylabel=tr("Gain"), ylim=(-0.03, 1.25 if applied.depth or applied.order else 1.05))
    label_wavelengths(axes)


def draw_tradeoff(axes: Axes, noise_ratios: np.ndarray, distortions: np.ndarray, chosen: tuple[float, float]) -> None:
    """The optimal curve, on logarithmic axes that frame the chosen point."""
    from matplotlib.ticker import FuncFormatter

    axes.loglog(
        np.maximum(noise_ratios, 1e-300), np.maximum(distortions, 1e-300), color=COLOURS[1], label=tr("Optimal filters")
    )
    left, bottom = (max(ratio, 1e-290) / 300 for ratio in chosen)
    axes.set(
        xlim=(left, 2),
        ylim=(bottom, 2),
        xlabel=tr("Noise ratio (share of the unwanted part kept)"),
        ylabel=tr("Distortion (share of the wanted part lost)"),
    )
    axes.minorticks_off()
    for axis in (axes.xaxis, axes.yaxis):
        # Powers of ten set as mathematics take longer than the rest of the report.
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.grid(alpha=0.3)
