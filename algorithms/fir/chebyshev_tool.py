from __future__ import annotations

from math import tau
from typing import TYPE_CHECKING

from ...core.base.wording import length
from ..display.report import Report
from ..display.styles import Style
from ..framework import form
from ..framework.linear import FilterPlan, LinearTool
from ..framework.run import Run
from ..framework.text import tr
from ..optimal.options import field_option
from . import options as fir_options

if TYPE_CHECKING:
    from ...core.design.fir.design import Fir
    from ...core.fourier.edges import Extended
    from ...core.fourier.spectra.bands import Bands


class ChebyshevTool(LinearTool):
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

    def design(self, run: Run, extended: Extended) -> FilterPlan:
        from ...core.design.cutoffs import design_grid_fir
        from ...core.design.fir.design import Passes

        recipe, passes = fir_options.given_recipe(run, run.integer("DESIGN")), Passes(run.integer("PASS"))
        wavelength, second = run.optional_number("WAVELENGTH"), run.optional_number("SECOND_WAVELENGTH")
        magnetic, monitor = run.integer("FIELD") == 1, run.monitor.part(0.45, 0.55)
        designed = design_grid_fir(extended, passes, wavelength, second, recipe, magnetic=magnetic, monitor=monitor)
        fir, bands = designed.fir, designed.bands
        fir_options.output_design(run, fir, recipe, "" if run.given("WAVELENGTH") else tr("from the spectrum"))
        cutoffs = [length(edge.wavelength) for edge in fir.edges]
        title = (tr("Low-pass {0}"), tr("High-pass {0}"), tr("Band-pass {1} to {0}"))[passes].format(*cutoffs)
        kept = (tr("longer than {0}"), tr("shorter than {0}"), tr("from {1} to {0}"))[passes].format(*cutoffs)
        style = Style.FIELD if passes == Passes.LOW else Style.DIVERGING
        summary = tr("Wavelengths {0} were kept, alike in every direction, and the rest removed.").format(kept)
        return FilterPlan(fir.filter, title, style, lambda report: _describe(report, fir, bands), summary)


def _describe(report: Report, fir: Fir, bands: Bands | None) -> None:
    from ..display.spectrum_plots import add_spectrum
    from .responses import add_responses

    if bands is not None:
        report.heading(tr("Spectrum"))
        curves = dict(zip((tr("Regional"), tr("Residual")), bands.parts(bands.split.regional, bands.split.residual)))
        breaks = {name: tau / edge.wavelength for name, edge in zip((tr("Cut-off"), tr("Other end")), fir.edges)}
        add_spectrum(report, tr("The grid's spectrum, and where it is cut."), bands.measured, curves, breaks)
    add_responses(report, [fir])
