"""What a report shows of a filter that adapts to each place. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.design.adaptive.design import AdaptiveDesign
from ..display.plots import add_maps
from ..display.report import Report
from ..display.spectrum_plots import COLOURS, add_sources, add_spectrum, length
from ..display.styles import Style
from ..framework.text import tr
from .report import draw_tradeoff

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# The percentiles that stand for a map's range.
_RANGE = (2, 98)


def summary(design: AdaptiveDesign) -> str:
    sentences = [tr("The filter adapts to each place and direction.")]
    if (median := design.half_gain_wavelength) is not None:
        shortest, longest = np.nanpercentile(design.cutoff.values, _RANGE)
        sentences.append(
            tr(
                "It passes half at wavelengths from {0} in the busiest parts to {1} in the quietest; the median is {2}."
            ).format(length(shortest), length(longest), length(median))
        )
    if design.is_noise_even:
        level = float(np.nanmedian(design.noise_level.values))
        sentences.append(tr("The noise is about {0:.3g} in the grid's units throughout.").format(level))
    else:
        levels = np.nanpercentile(design.noise_level.values, _RANGE)
        sentences.append(tr("The noise varies from {0:.3g} to {1:.3g} in the grid's units.").format(*levels))
    sentences.append(
        tr(
            "With lambda {0:.4g}, it keeps {1:.3g} % of the interference's energy and loses {2:.3g} % of the signal's."
        ).format(design.filter.lambda_, 100 * design.noise_ratio, 100 * design.distortion)
    )
    return " ".join(sentences)


def describe(report: Report, design: AdaptiveDesign) -> None:
    whole, median = design.filter, design.half_gain_wavelength
    report.heading(tr("The filter, place by place"))
    maps = [(tr("Local cut-off wavelength (m)"), design.cutoff, Style.FIELD)]
    if not design.is_noise_even:
        maps.append((tr("Noise level (the grid's units)"), design.noise_level, Style.FIELD))
    caption = tr(
        "The cut-off is the wavelength that is passed at half strength, averaged over directions. Where it is long, "
        "the result is smooth because noise hides any finer detail."
    )
    add_maps(report, maps, caption)
    report.heading(tr("Why this filter"))
    add_spectrum(
        report,
        tr("The whole grid's radial power spectrum, and the spectra whose strengths were then mapped."),
        design.bands.measured,
        {tr("Signal (S)"): whole.signal, tr("Interference (N)"): whole.interference, tr("Fit"): design.bands.fitted},
        {} if median is None else {tr("Median cut-off"): 2 * np.pi / median},
    )

    def draw(figure: Figure) -> None:
        axes, chosen = figure.subplots(), (design.noise_ratio, design.distortion)
        draw_tradeoff(axes, *design.tradeoff.curve(whole.log_lambda)[1:], chosen)
        axes.plot(*design.tradeoff.ratios(0.0), "s", mfc="none", color="#1c2733", ms=11, label=tr("Lambda = 1"))
        axes.plot(*chosen, "o", color=COLOURS[0], label=tr("Chosen"))
        axes.legend()

    report.figure(tr("The trade-off as lambda changes, summed over all places and directions."), draw, width=6)
    add_sources(report, {tr("Signal"): whole.signal, tr("Interference"): whole.interference})
