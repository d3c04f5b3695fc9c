"""What the optimal filters' reports show. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.design.optimal import Design
from ..display.plots import label_wavelengths
from ..display.report import Report
from ..display.spectrum_plots import COLOURS, add_sources, add_spectrum, length, smooth_wavenumbers
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def summary(design: Design) -> str:
    text = tr(
        "With lambda {0:.4g}, the filter keeps {1:.3g} % of the interference's energy "
        "and loses {2:.3g} % of the signal's."
    ).format(design.filter.lambda_, 100 * design.noise_ratio, 100 * design.distortion)
    if (wavelength := design.half_gain_wavelength) is not None:
        text += " " + tr("It passes half at a wavelength of {0}.").format(length(wavelength))
    return text


def describe(report: Report, design: Design, parts: tuple[str, str] | None = None) -> None:
    """`parts` names the signal and the interference."""
    signal, interference = parts or (tr("Signal"), tr("Interference"))
    applied, measured, wavelength = design.filter, design.bands.measured, design.half_gain_wavelength
    report.heading(tr("Why this filter"))
    add_spectrum(
        report,
        tr("The grid's radial power spectrum, and the spectra from which the filter is made."),
        measured,
        {f"{signal} (S)": applied.signal, f"{interference} (N)": applied.interference, tr("Fit"): design.bands.fitted},
        {} if wavelength is None else {tr("Half gain"): 2 * np.pi / wavelength},
    )

    def draw(figure: Figure) -> None:
        response, tradeoff = figure.subplots(1, 2)
        _draw_response(response, design)
        draw_tradeoff(tradeoff, *design.tradeoff.curve(applied.log_lambda)[1:], (design.noise_ratio, design.distortion))
        tradeoff.plot(*design.tradeoff.ratios(0.0), "s", mfc="none", color="#1c2733", ms=11, label=tr("Lambda = 1"))
        tradeoff.plot(design.noise_ratio, design.distortion, "o", color=COLOURS[0], label=tr("Chosen"))
        tradeoff.legend()

    caption = tr("The filter's response, and the trade-off as lambda changes.")
    report.figure(caption if applied.matched else f"{caption} {tr('No linear filter lies below the curve.')}", draw)
    add_sources(report, {signal: applied.signal, interference: applied.interference})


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
    axes.loglog(
        np.maximum(noise_ratios, 1e-300), np.maximum(distortions, 1e-300), color=COLOURS[1], label=tr("Optimal filters")
    )
    left, bottom = (max(ratio, 1e-290) / 300 for ratio in chosen)
    axes.set(
        xlim=(left, 2),
        ylim=(bottom, 2),
        xlabel=tr("Noise ratio (interference kept)"),
        ylabel=tr("Distortion (signal lost)"),
    )
    axes.grid(alpha=0.3)
