from __future__ import annotations

from math import tau
from typing import TYPE_CHECKING, Any

from ...core.base.wording import length
from ..display.report import Report
from ..framework import form
from ..framework.filtering import FilterTool
from ..framework.run import Run
from ..framework.text import tr
from ..optimal.options import field_option
from . import options as fir_options

if TYPE_CHECKING:
    from ...core.base.grid import Grid


class ChebyshevTool(FilterTool):
    tool_id = "chebyshev"
    group_id = "filters"
    offers_removed = True
    offers_report = True

    def displayName(self) -> str:
        return tr("Chebyshev FIR filter (low-, high- or band-pass)")

    def keywords(self) -> str:
        return tr(
            "gravity,magnetic,wavelength,cut-off,low-pass,lowpass,high-pass,highpass,band-pass,bandpass,regional,"
            "residual,separation,remez,parks-mcclellan,equiripple,minimax,hanning,fir"
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Keeps the wavelengths longer than a cut-off, those shorter, or a band, alike in every direction. Use "
                "it when the result must be stated as a range of wavelengths, or be the same for several surveys. A "
                "sharp cut-off draws rings round strong, narrow anomalies; a wider transition lessens them."
            ),
            tr(
                "The gain is one half at the cut-off. Left empty, the cut-off is the break between regional and local "
                "anomalies in the grid's spectrum, and a band runs from there to where noise takes over."
            ),
            tr(
                "The minimax design has the least ripple for its length and transition. Chebyshev nodes, the "
                "published design, is sharper but overshoots by about 15 %. The Hanning window is the gentlest. Taps "
                "are one cell apart; the longer side counts if cells are not square."
            ),
            tr(
                "A low-pass gives the regional field, with the base level and trend unchanged, and what it removes is "
                "the residual. A high-pass or band-pass removes the level and trend. The outputs add up to the input."
            ),
        ]

    def options(self) -> list[form.Item]:
        return [
            fir_options.pass_choice(),
            form.hinted(
                form.number("WAVELENGTH", tr("Cut-off wavelength (m)"), lowest=0), tr("Empty: from the spectrum.")
            ),
            form.hinted(
                form.number("SECOND_WAVELENGTH", tr("Other end of a band (m)"), lowest=0),
                tr("Empty: where noise takes over."),
            ),
            *form.advanced(
                form.choice("DESIGN", tr("Design"), fir_options.design_names()),
                *fir_options.shape_options(),
                field_option(),
            ),
            *fir_options.design_numbers(),
        ]

    def call_job(self, run: Run, grid: Grid, **shared: Any) -> Grid:
        from ...core.jobs.passes import chebyshev_filter

        return chebyshev_filter(grid, **fir_options.given_design(run), magnetic=run.integer("FIELD") == 1, **shared)

    def summary(self, run: Run, result: Grid) -> str:
        kept = (
            tr("Wavelengths longer than {0} were kept, alike in every direction, and the rest removed."),
            tr("Wavelengths shorter than {0} were kept, alike in every direction, and the rest removed."),
            tr("Wavelengths from {1} to {0} were kept, alike in every direction, and the rest removed."),
        )
        return kept[run.integer("PASS")].format(*(length(edge.wavelength) for edge in result.history.design.fir.edges))

    def describe(self, run: Run, report: Report, grid: Grid, result: Grid) -> None:
        from ..display.spectrum_plots import add_spectrum
        from .responses import add_responses

        fir, bands = result.history.design.fir, result.history.design.bands
        if bands is not None:
            report.heading(tr("Spectrum"))
            curves = dict(
                zip((tr("Regional"), tr("Residual")), bands.parts(bands.split.regional, bands.split.residual))
            )
            breaks = {name: tau / edge.wavelength for name, edge in zip((tr("Cut-off"), tr("Other end")), fir.edges)}
            add_spectrum(report, tr("The grid's spectrum, and where it is cut."), bands.measured, curves, breaks)
        add_responses(report, [fir])
