"""What a report shows of a filter that adapts to each place. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.base.wording import amount, length
from ...core.design.adaptive.design import AdaptiveDesign
from ..display.plots import add_maps
from ..display.report import Report
from ..display.spectrum_plots import COLOURS, add_sources
from ..display.styles import Style
from ..framework.text import tr
from .report import add_spectra, draw_tradeoff

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CURVE_POINTS = 30


def summary(design: AdaptiveDesign, unit: str) -> str:
    done = [tr("The filter was adapted to each place and direction.")]
    if design.filter.depth:
        done.append(tr("The field was continued {0} down.").format(length(design.filter.depth)))
    if design.filter.order:
        done.append(tr("The vertical derivative of order {0:g} was taken.").format(design.filter.order))
    if design.half_gain_wavelength is not None:
        text = tr("The cut-off wavelength runs from {0} to {2} across the grid, and its median is {1}.")
        done.append(text.format(*map(length, design.cutoff_range)))
    text = tr("The noise is about {1} throughout.") if design.is_noise_even else tr("The noise varies from {0} to {2}.")
    done.append(text.format(*(amount(level, unit or tr("field units")) for level in design.noise_range)))
    cost = tr("The result keeps {0:.3g} % of the noise's energy, and loses {1:.3g} % of the geology's.")
    return " ".join([*done, cost.format(100 * design.noise_ratio, 100 * design.distortion)])


def describe(report: Report, design: AdaptiveDesign) -> None:
    report.heading(tr("The filter, place by place"))
    maps = [
        (tr("Local cut-off"), design.cutoff, Style.FIELD, "m"),
        (tr("Noise level"), design.noise_level, Style.FIELD, report.unit),
    ]
    caption = tr(
        "The cut-off is the wavelength of which half is kept, averaged over directions. Where it is long, the result "
        "is smooth because noise hides any finer detail."
    )
    add_maps(report, maps[:1] if design.is_noise_even else maps, caption, columns=2)
    report.heading(tr("Why this filter"))
    names = tr("Signal"), tr("Noise")
    caption = tr("The whole grid's power spectrum, and the signal and noise whose strengths were then mapped.")
    add_spectra(report, design, names, caption)

    def draw(figure: Figure) -> None:
        axes, chosen = figure.subplots(), (design.noise_ratio, design.distortion)
        draw_tradeoff(axes, *design.tradeoff.curve(design.filter.log_lambda, _CURVE_POINTS)[1:], chosen)
        axes.plot(*chosen, "o", color=COLOURS[0], label=tr("Chosen"))
        axes.legend(loc="lower left")

    caption = tr("The trade-off as lambda changes, summed over all places and directions. Here lambda is {0:.4g}.")
    report.figure(caption.format(design.filter.lambda_), draw, width=6)
    add_sources(report, dict(zip(names, design.spectra)))
