"""The report of a basement inversion. This module needs numpy."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from ...core.base.grid import Grid
from ...core.base.lattice import Array
from ...core.depths.basement.inversion import Basement
from ..data import grids
from ..display.plots import add_maps, map_unit
from ..display.report import Report
from ..display.styles import Style
from ..framework.run import Run
from ..framework.text import tr
from . import known_depths

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def write_report(run: Run, found: Basement) -> None:
    report, gravity = Report(run, grids.input_name(run)), cast(Grid, found.gravity)
    report.paragraph(_summary(run, found))
    report.paragraph(_fit(found))
    maps = [
        (tr("Gravity (mGal)"), gravity, Style.FIELD),
        (tr("Depth below the ground (m)"), found.depth, Style.DEPTH),
        (tr("Misfit (mGal)"), found.misfit, Style.DIVERGING),
        (tr("Standard deviation of the depth (m)"), found.deviation, Style.DEPTH),
    ]
    add_maps(report, maps)
    caption = tr("Sections through the deepest point. The shading is two standard deviations each way.")
    report.figure(caption, lambda figure: _draw_sections(figure, gravity, found), height=5.5)
    known_depths.describe(report, found.validation)
    report.save()


def _summary(run: Run, found: Basement) -> str:
    contrast = tr("{0:g} kg/m³").format(run.number("CONTRAST"))
    if run.given("HALF_DEPTH"):
        contrast += tr(" that halves at {0:,.0f} m").format(run.number("HALF_DEPTH"))
    ties = {
        "MEAN_DEPTH": tr("from the mean depth"),
        "POINTS": tr("from the known depths"),
        "BASE_LEVEL": tr("as given"),
    }
    outcrop = tr("which puts the shallowest basement at the ground; if that is buried, every depth is greater")
    deepest = np.nanargmax(found.depth.values)
    text = tr(
        "The gravity was put down to a fill with a contrast of {0}. Its floor is {1:,.0f} m below the ground on "
        "average, and reaches {2:,.0f} ± {3:,.0f} m. The base level is {4:.2f} mGal, {5}."
    ).format(
        contrast,
        np.nanmean(found.depth.values),
        found.depth.values.flat[deepest],
        found.deviation.values.flat[deepest],
        found.regional.level,
        next((words for name, words in ties.items() if run.given(name)), outcrop),
    )
    if slope := math.hypot(found.regional.east, found.regional.north):
        azimuth = math.degrees(math.atan2(found.regional.east, found.regional.north)) % 360
        text += " " + tr("It rises by {0:.3g} mGal a kilometre towards {1:.0f}°.").format(1000 * slope, azimuth)
    return text


def _fit(found: Basement) -> str:
    kinds = {1.0: tr("flats and steps"), 0.0: tr("a smooth surface")}
    fit = tr(
        "The data favour {0}. The rms misfit is {1:.2g} mGal, and the spectrum shows {2:.2g} mGal of noise."
    ).format(kinds.get(found.faulted, tr("a blend of steps and smooth slopes")), found.rms, found.noise)
    if found.validation is None:
        rest = tr(
            "The deviations do not cover the contrast: if it is 10 % weaker, the relief is at least 10 % greater."
        )
    else:
        rest = tr(
            "That is the misfit before the interface was brought to the known depths. The deviations allow for the "
            "contrast, and for other sources as far as those depths show them."
        )
    return f"{fit} {rest}"


def _draw_sections(figure: Figure, gravity: Grid, found: Basement) -> None:
    row, column = np.unravel_index(np.nanargmax(found.depth.values), gravity.shape)
    (east, north), (metres, unit) = np.broadcast_arrays(*gravity.cell_centres()), map_unit(gravity)
    cuts: tuple[tuple[Any, Array, str], ...] = (
        (np.s_[row, :], east, tr("East of the centre ({0})")),
        (np.s_[:, column], north, tr("North of the centre ({0})")),
    )
    for (above, below), (cut, places, label) in zip(figure.subplots(2, 2, sharex="col", sharey="row").T, cuts):
        along, depth, doubt = places[cut] / metres, found.depth.values[cut], 2 * found.deviation.values[cut]
        above.plot(along, gravity.values[cut], ".", color="#56636f", markersize=3, label=tr("Measured"))
        above.plot(along, gravity.values[cut] - found.misfit.values[cut], color="#e3261c", label=tr("Model"))
        above.set(ylabel=tr("Gravity (mGal)"))
        below.fill_between(along, np.maximum(depth - doubt, 0), depth + doubt, alpha=0.3)
        below.plot(along, depth)
        below.set(xlabel=label.format(unit), ylabel=tr("Depth (m)"))
    above.legend()
    below.invert_yaxis()
