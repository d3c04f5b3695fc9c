"""The report of a separation. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

import numpy as np

from ...core.base.grid import Grid
from ...core.base.wording import amount, length
from ...core.design.optimal import Design
from ...core.design.slices import low_pass_at, rival_splits
from ...core.fourier.edges import Extended
from ...core.fourier.engine import apply_filters
from ...core.fourier.filters.base import Complement
from ...core.maps.relief import thinned
from ..display.plots import add_maps
from ..display.report import Report
from ..display.spectrum_plots import add_sources, depth_finding
from ..display.styles import Style
from ..framework.text import tr
from .report import add_spectra, add_tradeoff


def describe_separation(report: Report, design: Design, grids: tuple[Grid, Grid, Grid], preview: Extended) -> None:
    """`grids` are the input, the regional and the residual, and `preview` is the input on coarse cells."""
    bands, wavelength, (grid, regional, residual) = design.bands, design.cutoff_wavelength, grids
    size = amount(float(np.sqrt(np.nanmean(np.square(thinned(residual, 1000).values)))), report.unit or tr("units"))
    report.paragraph(
        tr(
            "The field was split at a wavelength of {0}. Broader anomalies and the base level are in the regional. "
            "Narrower ones, up to about {1} across, are in the residual, whose rms is {2}. The two add up to the input."
        ).format(length(wavelength), length(float(f"{wavelength / 2:.2g}")), size)
    )
    report.paragraph(depth_finding(bands))
    maps = [(tr("Input"), grid, Style.FIELD), (tr("Regional"), regional, Style.FIELD)]
    add_maps(report, [(*each, report.unit) for each in [*maps, (tr("Residual"), residual, Style.DIVERGING)]])
    if not bands.split.is_break:
        _add_rivals(report, design, preview)
    report.heading(tr("Why this split"))
    names = (tr("Regional"), tr("Residual")) if design.filter.keeps_level else (tr("Residual"), tr("Regional"))
    add_spectra(report, design, names, tr("The grid's power spectrum, its fit, and the share of each part."))
    if design.filter.log_lambda:
        add_tradeoff(report, design)
    if not design.shares_fit:
        add_sources(report, dict(zip(names, design.spectra)))


def _add_rivals(report: Report, design: Design, preview: Extended) -> None:
    wavelengths = rival_splits(design.bands, design.cutoff_wavelength)
    if len(wavelengths) < 2:
        return
    residuals = apply_filters(preview, [Complement(low_pass_at(design.bands, each)) for each in wavelengths])
    titles = [length(each) + (tr(", as used") if each == design.cutoff_wavelength else "") for each in wavelengths]
    report.heading(tr("The residual at other splits"))
    caption = tr("Choose the split at which your targets are whole, and give it as the wavelength.")
    maps = [(title, residual, Style.DIVERGING, report.unit) for title, residual in zip(titles, residuals)]
    add_maps(report, maps, caption, columns=0 if residuals[0].size[0] < 0.6 * residuals[0].size[1] else len(maps))
