"""FIR filters as a table of figures and as plots. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.design.fir.design import Fir
from ...core.design.fir.response import Figures
from ...core.fourier.filters.fir import sampled_response
from ..data.columns import stacked
from ..display.plots import label_wavelengths
from ..display.report import Report
from ..display.spectrum_plots import COLOURS, CYCLES_PER_KM
from ..framework.text import tr
from .options import design_names

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def figure_columns(firs: Sequence[Fir], *, keep_level: bool = True) -> dict[str, list[object]]:
    """A row for each design and cut-off. A high-pass has the figures of the low-pass that it complements."""
    rows = []
    for fir in firs:
        for edge in fir.edges:
            figures = edge.figures if keep_level else Figures.of(edge.designed)
            rows.append(
                {
                    "design": design_names()[fir.method],
                    "taps": len(edge.designed),
                    "half_gain": 2 * np.pi * edge.spacing / figures.half_gain,
                    "width_pct": 100 * figures.width * edge.wavelength / (2 * np.pi * edge.spacing),
                    "width_pi": figures.width / np.pi,
                    "ripple_pct": 100 * figures.ripple,
                    "peak_gain": figures.peak_gain,
                    "zero_gain": float(edge.designed.sum()),
                }
            )
    return stacked(rows)


def add_responses(report: Report, firs: Sequence[Fir], *, keep_level: bool = True) -> None:
    header = [
        tr("Design"),
        tr("Taps"),
        tr("Half gain at (m)"),
        tr("90 % to 10 % width (% of cut-off)"),
        tr("The same (pi a sample)"),
        tr("Ripple (%)"),
        tr("Peak gain"),
        tr("Gain at zero as designed"),
    ]
    report.heading(tr("Response"))
    report.table(header, zip(*figure_columns(firs, keep_level=keep_level).values()))
    if keep_level:
        report.paragraph(tr("The taps are corrected so that the gain at zero does not scale the base level."))
    spacing = firs[0].edges[0].spacing
    cutoffs = [2 * np.pi / edge.wavelength for edge in firs[0].edges]
    highest = min(np.pi / spacing, 3 * cutoffs[-1])

    def draw(figure: Figure) -> None:
        (linear, decibels), (by_wavelength, weights) = figure.subplots(2, 2)
        for fir in firs:
            taps, style = fir.taps(keep_level=keep_level), {"color": COLOURS[fir.method], "lw": 1.3}
            frequency, gain = (array[1:] for array in sampled_response(taps))
            k = frequency / spacing
            near, wide = k <= highest, k <= 4 * highest
            linear.plot(k[near] * CYCLES_PER_KM, gain[near], label=design_names()[fir.method], **style)
            decibels.plot(k[near] * CYCLES_PER_KM, 20 * np.log10(np.maximum(np.abs(gain[near]), 1e-7)), **style)
            by_wavelength.plot(2 * np.pi / k[wide], gain[wide], **style)
            weights.plot((np.arange(len(taps)) - len(taps) // 2) * spacing, taps, **style)
        for axes in (linear, decibels):
            axes.set(xlabel=tr("Wavenumber (cycles/km)"), xlim=(0, highest * CYCLES_PER_KM))
            for cutoff in cutoffs:
                axes.axvline(cutoff * CYCLES_PER_KM, color="#56636f", ls="--", lw=1)
        linear.set(ylabel=tr("Gain"))
        linear.legend()
        decibels.set(ylabel=tr("Gain (dB)"), ylim=(-100, 5))
        by_wavelength.set(ylabel=tr("Gain"), xlim=(max(np.pi / 2 / highest, 2 * spacing), 20 * np.pi / cutoffs[0]))
        label_wavelengths(by_wavelength)
        weights.set(xlabel=tr("Distance from the centre tap (m)"), ylabel=tr("Tap"))
        for axes in (linear, decibels, weights):
            axes.grid(alpha=0.3)

    report.figure(tr("The gain against wavenumber and wavelength, and the taps. Dashes mark the cut-off."), draw, 7)
