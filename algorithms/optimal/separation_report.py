"""The report of a separation. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.wording import amount, length
from ..data import grids
from ..display.plots import add_maps
from ..display.report import Report
from ..display.spectrum_plots import add_sources, depth_finding
from ..display.styles import Style
from ..framework.text import tr
from .report import add_spectra, add_tradeoff

if TYPE_CHECKING:
    from ...core.base.grid import Grid
    from ...core.design.separation import SeparationDesign


def describe_separation(report: Report, design: SeparationDesign, regional: Grid, residual: Grid) -> None:
    regional, residual = grids.for_pictures(regional), grids.for_pictures(residual)
    size = amount(float(np.sqrt(np.nanmean(np.square(residual.values), dtype=float))), report.unit or tr("units"))
    report.paragraph(
        tr(
            "The field was split at a wavelength of {0}. Broader anomalies and the base level are in the regional. "
            "Narrower ones, up to about {1} across, are in the residual, whose rms is {2}. The two add up to the input."
        ).format(length(design.split), length(float(f"{design.split / 2:.2g}")), size)
    )
    report.paragraph(_method(design))
    report.paragraph(depth_finding(design.bands))
    field = regional.with_values(regional.values + residual.values)
    maps = [(tr("Input"), field, Style.FIELD), (tr("Regional"), regional, Style.FIELD)]
    add_maps(report, [(*each, report.unit) for each in [*maps, (tr("Residual"), residual, Style.DIVERGING)]])
    _add_confidence(report, design)
    _add_other_splits(report, design)
    report.heading(tr("Why this split"))
    if design.first_split_tried is not None and design.sensitivity is not None:
        report.paragraph(
            tr(
                "The spectrum suggests a split of {0}. Splits near it were compared, to find one that cuts no anomaly "
                "in two. The next split to {1} changes the residual by {2:.0%}; under 30% counts as stable."
            ).format(length(design.first_split_tried), length(design.split), design.sensitivity)
        )
    names = (tr("Regional"), tr("Residual")) if design.filter.keeps_level else (tr("Residual"), tr("Regional"))
    caption = tr("The grid's power spectrum, its fit, and the share of each part.")
    if design.is_adaptive:
        caption = tr("The grid's power spectrum, its fit, and how a linear filter at this split would share it out.")
    add_spectra(report, design, names, caption)
    if design.filter.log_lambda:
        add_tradeoff(report, design)
    if not design.shares_fit:
        add_sources(report, dict(zip(names, design.spectra)))


def _method(design: SeparationDesign) -> str:
    if design.is_adaptive:
        return tr(
            "The separation is adaptive: the regional is pinned to the quiet ground and passes smoothly under the "
            "anomalies, so that they stay whole. A strong anomaly with a sharp top stays whole even if it is wider. "
            "The unevenness of the ground is {0:.2f}, where 0 is crowded and 1 has anomalies that stand apart."
        ).format(design.unevenness)
    if design.unevenness is not None:
        return tr(
            "The linear filter was used, because anomalies crowd all the ground and leave nothing to pin a regional "
            "to. The unevenness of the ground is {0:.2f}, where 0 is crowded and 1 has anomalies that stand apart."
        ).format(design.unevenness)
    return tr(
        "The linear filter was used. It leaves part of each anomaly in the regional, and so a ring of the opposite "
        "sign round it in the residual."
    )


def _add_confidence(report: Report, design: SeparationDesign) -> None:
    titled = {tr("Rms of the local anomalies"): design.activity, tr("Uncertainty of the regional"): design.uncertainty}
    maps = [(title, grids.for_pictures(grid), Style.FIELD, report.unit) for title, grid in titled.items() if grid]
    if maps:
        report.heading(tr("Where the regional is known"))
        add_maps(report, maps, tr("The regional is known best where the local anomalies are weak."))


def _add_other_splits(report: Report, design: SeparationDesign) -> None:
    residuals = design.other_residuals()
    if len(residuals) < 2:
        return
    maps = []
    for split, residual in residuals.items():
        title = tr("{0}, as used").format(length(split)) if split == design.split else length(split)
        maps.append((title, residual, Style.DIVERGING, report.unit))
    height, width = maps[0][1].size
    report.heading(tr("The residual at other splits"))
    caption = tr("Choose the split at which your targets are whole, and give it as the wavelength.")
    add_maps(report, maps, caption, columns=0 if height < 0.6 * width else len(maps))
