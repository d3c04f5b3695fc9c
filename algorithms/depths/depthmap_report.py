"""The report of a spectral depth map. This module needs numpy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.depths.spectral.estimates import WindowDepths
from ...core.depths.spectral.maps import DepthMap
from ..data import grids
from ..display.plots import add_maps, label_wavelengths
from ..display.report import Report
from ..display.styles import Style
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def write_report(run: Run, grid: Grid, found: DepthMap, *, magnetic: bool) -> None:
    report, tops, bases = Report(run, grids.input_name(run)), found.tops, found.bases
    report.paragraph(_summary(found, magnetic))
    maps = [(tr("Depth to the top (m)"), found.top), (tr("Its deviation (m)"), found.sd_top)]
    add_maps(report, [(tr("Input"), grid, Style.FIELD, report.unit), *((*each, Style.DEPTH) for each in maps)])
    rows = [_row(tr("Top (m)"), tops.top, tops.sd_top), _row(tr("Fractal exponent"), tops.exponent, tops.sd_exponent)]
    if bases is not None:
        if len(bases.base) > 1:
            maps = [(tr("Depth to the base (m)"), found.base), (tr("Its deviation (m)"), found.sd_base)]
            add_maps(report, [(title, values, Style.DEPTH) for title, values in maps])
        rows.append(_row(tr("Base (m)"), bases.base, bases.sd_base))
        rows.append(_row(tr("Thickness (m)"), bases.thickness, bases.sd_thickness))
    report.table(["", tr("Windows"), tr("Least"), tr("Median"), tr("Greatest"), tr("Median deviation")], rows)
    report.heading(tr("Spectra"))

    def draw(figure: Figure) -> None:
        left, right = figure.subplots(1, 2)
        _draw_spectra(left, tops, tops.top, 1000 / (2 * np.pi) * tops.wavenumbers, tr("Top at {0:,.0f} m"))
        left.set(xlabel=tr("Wavenumber (cycles per km)"))
        long = bases or tops
        depths, label = (long.base, tr("Base at {0:,.0f} m")) if bases else (tops.top, tr("Top at {0:,.0f} m"))
        _draw_spectra(right, long, depths, 2 * np.pi / long.wavenumbers, label)
        label_wavelengths(right)

    caption = tr(
        "The windows with the least, the median and the greatest depth: dots are measured, and lines are fitted. The "
        "top sets the slope on the left. A base shows on the right, as a fall towards the longest waves."
    )
    report.figure(caption, draw)
    report.save()


def _summary(found: DepthMap, magnetic: bool) -> str:
    tops, bases = found.tops, found.bases
    text = tr(
        "The spectrum of a layer of fractal {0} was fitted in windows {1:.3g} km wide, at wavelengths down to "
        "{2:,.0f} m. The top of the sources is typically {3:,.0f} ± {4:,.0f} m below the survey."
    ).format(
        tr("magnetisation") if magnetic else tr("density"),
        tops.side / 1000,
        found.shortest,
        np.nanmedian(tops.top),
        np.nanmedian(tops.sd_top),
    )
    if bases is not None:
        text += " " + tr("Their base, from windows {0:.3g} km wide, is typically {1:.3g} ± {2:.2g} km down.").format(
            bases.side / 1000, np.nanmedian(bases.base) / 1000, np.nanmedian(bases.sd_base) / 1000
        )
    return f"{text} {tr('Each ± is one standard deviation, and takes the sources to be one such layer.')}"


def _row(name: str, values: Array, deviations: Array) -> list[object]:
    given = np.isfinite(values)
    return [name, int(given.sum()), *np.quantile(values[given], [0, 0.5, 1]), np.median(deviations[given])]


def _draw_spectra(axes: Axes, windows: WindowDepths, depths: Array, along: Array, label: str) -> None:
    ranked = np.argsort(depths)[: np.count_nonzero(np.isfinite(depths))]
    for index in dict.fromkeys(ranked[[0, len(ranked) // 2, -1]]):
        (line,) = axes.semilogy(along, windows.expected[index], label=label.format(depths[index]))
        axes.semilogy(along, windows.power[index], ".", color=line.get_color())
    axes.set(ylabel=tr("Power (field units² m²)"))
    axes.grid(alpha=0.3)
    axes.legend()
