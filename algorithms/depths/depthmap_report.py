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
from . import known_depths

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def write_report(run: Run, grid: Grid, found: DepthMap) -> None:
    report, tops, bases = Report(run, grids.input_name(run)), found.tops, found.bases
    report.paragraph(_answer(found))
    report.paragraph(_method(found))
    maps = [(tr("Top below the sensor (m)"), found.top), (tr("Its deviation (m)"), found.sd_top)]
    add_maps(report, [(tr("Input"), grid, Style.FIELD, report.unit), *((*each, Style.DEPTH) for each in maps)])
    others = {tr("Top below the ground"): found.below_ground, tr("Elevation of the top"): found.elevation}
    if any(other is not None for other in others.values()):
        grids.add_grids(report, others)
    known_depths.describe(report, found.validation)
    report.heading(tr("The spectra's own depths"))
    rows = [_row(tr("Top (m)"), tops.top, tops.sd_top), _row(tr("Fractal exponent"), tops.exponent, tops.sd_exponent)]
    if bases is not None:
        if len(bases.base) > 1:
            maps = [(tr("Base below the sensor (m)"), found.base), (tr("Its deviation (m)"), found.sd_base)]
            add_maps(report, [(title, values, Style.DEPTH) for title, values in maps])
        rows.append(_row(tr("Base (m)"), bases.base, bases.sd_base))
        rows.append(_row(tr("Thickness (m)"), bases.thickness, bases.sd_thickness))
    report.table(["", tr("Windows"), tr("Least"), tr("Median"), tr("Greatest"), tr("Median deviation")], rows)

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


def _answer(found: DepthMap) -> str:
    sentences = [
        tr("The top of the sources is typically {0:,.0f} ± {1:,.0f} m below the sensor.").format(
            np.nanmedian(found.top.values), np.nanmedian(found.sd_top.values)
        )
    ]
    if found.below_ground is not None:
        sentences.append(tr("That is {0:,.0f} m below the ground.").format(np.nanmedian(found.below_ground.values)))
    if (bases := found.bases) is not None:
        sentences.append(
            tr("Their base, from windows {0:.3g} km wide, is typically {1:.3g} ± {2:.2g} km down.").format(
                bases.side / 1000, np.nanmedian(bases.base) / 1000, np.nanmedian(bases.sd_base) / 1000
            )
        )
    return " ".join([*sentences, tr("Each ± is one standard deviation.")])


def _method(found: DepthMap) -> str:
    spectra = tr(
        "The spectrum of a layer of fractal {0} was fitted in windows {1:.3g} km wide, at wavelengths down to "
        "{2:,.0f} m. The deviation includes how far the top moves when other wavelengths are fitted."
    ).format(tr("magnetisation") if found.magnetic else tr("density"), found.tops.side / 1000, found.shortest)
    if not found.sources:
        return f"{spectra} {tr('No single contacts, dykes or pipes stand out, so none adds to the map.')}"
    joined = tr("Its depths were joined with {0:,} depths of single sources, by Euler's equation and along edges.")
    return f"{spectra} {joined.format(found.sources)}"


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
