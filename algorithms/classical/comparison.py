"""The report that ranks filters. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

import numpy as np

from ...core.design.comparison import Ranking
from ...core.fourier.spectra.measure import RadialSpectrum
from ..display.plots import label_wavelengths
from ..display.report import Report, literal
from ..display.spectrum_plots import smooth_wavenumbers
from ..framework.text import tr
from ..optimal.report import draw_tradeoff

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def job_name(ranking: Ranking) -> str:
    depth, order = ranking.optimal.depth, ranking.optimal.order
    parts = [tr("Down {0:g} m").format(depth)] * bool(depth) + [tr("Vertical derivative {0:g}").format(order)] * bool(
        order
    )
    return ", ".join(parts) or tr("Smoothing")


def describe_ranking(report: Report, ranking: Ranking) -> None:
    measured = cast("RadialSpectrum", ranking.measured)
    optimal, k = ranking.optimal, smooth_wavenumbers(measured)
    report.heading(job_name(ranking))
    report.table(
        [
            tr("Rank"),
            tr("Filter"),
            tr("Error (%)"),
            tr("Noise ratio"),
            tr("Distortion"),
            tr("Least distortion at that noise ratio"),
        ],
        [
            (rank, e.name, 100 * e.error, e.noise_ratio, e.distortion, e.best_distortion)
            for rank, e in enumerate(ranking.entries, 1)
        ],
    )

    def draw(figure: Figure) -> None:
        (tradeoff, response), (low_pass, assumed) = figure.subplots(2, 2)
        least = (
            min(e.noise_ratio for e in ranking.entries),
            min(e.best_distortion or e.distortion for e in ranking.entries),
        )
        draw_tradeoff(tradeoff, *ranking.tradeoff.curve(0.0)[1:], (30 * least[0], 30 * least[1]))
        operator = np.exp(np.minimum(optimal.log_operator(k), 600))
        for number, entry in enumerate(ranking.entries):
            look = {"color": "k", "lw": 2.2} if entry.filter is optimal else {"color": f"C{number % 10}", "lw": 1.3}
            tradeoff.plot(entry.noise_ratio, entry.distortion, "o", label=literal(entry.name), **look)
            response.plot(2 * np.pi / k, ranking.low_pass(entry, k) * operator, **look)
            low_pass.plot(2 * np.pi / k, ranking.low_pass(entry, k), **look)
            assumed.semilogy(2 * np.pi / k, ranking.assumed_noise_to_signal(entry, k), **look)
        tradeoff.set(title=tr("Trade-off"), xlim=(None, 2 * max(1, *(e.noise_ratio for e in ranking.entries))))
        tradeoff.legend(fontsize=8, loc="lower left")
        # Where the signal is strong its power is what was measured, and elsewhere only the fit can say.
        noise = optimal.interference.power(measured.wavenumber)
        seen = measured.power > 1.5 * noise
        ratio = noise[seen] / (measured.power - noise)[seen]
        assumed.semilogy(measured.wavelength[seen], ratio, ".", color="#56636f", label=tr("Measured"))
        assumed.set(title=tr("Noise-to-signal ratio assumed"), ylim=(max(ratio.min(initial=1e-3), 1e-12) / 10, 1e4))
        assumed.legend()
        response.set_title(tr("Response"))
        low_pass.set_title(tr("Low-pass within it"))
        for axes in (response, low_pass, assumed):
            label_wavelengths(axes)

    caption = tr(
        "No filter lies below the trade-off curve. The low-pass L is the response over that of the exact operator, "
        "averaged over direction. A filter is optimal only for data whose noise-to-signal ratio is 1/L - 1."
    )
    report.figure(caption, draw, 8)
