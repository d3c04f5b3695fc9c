"""The report on gravity anomalies. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...core.base.wording import length
from ...core.reductions.bouguer.anomalies import GravityAnomalies, far_stations
from ...core.reductions.bouguer.corrections import NormalGravity, slab_attraction
from ...core.reductions.bouguer.dem import SEA_WATER
from ..display.report import Report
from ..framework.run import Run
from ..framework.text import tr
from .charts import BLUE, GREY, MOST_POINTS, RED, draw_points, plan_height

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def write_report(run: Run, anomalies: GravityAnomalies) -> None:
    report = Report(run, anomalies.stations.readings.survey)
    maps = {tr("Height (m)"): anomalies.height, tr("Free-air anomaly (mGal)"): anomalies.free_air}
    maps[tr("Simple Bouguer anomaly (mGal)")] = anomalies.bouguer
    if anomalies.dem is not None:
        maps[tr("Terrain correction (mGal)")] = anomalies.terrain
        maps[tr("Complete Bouguer anomaly (mGal)")] = anomalies.complete_bouguer
        maps[tr("Station above the DEM (m)")] = anomalies.height - anomalies.dem.dem_height
    report.paragraph(
        tr("{0:,} of {1:,} stations have anomalies, for a density of {2:,.0f} kg/m³.").format(
            np.isfinite(anomalies.bouguer).sum(), len(anomalies.bouguer), anomalies.density
        )
    )

    is_near = ~far_stations(anomalies.xy)
    drawn = {title: values[is_near] for title, values in maps.items() if np.isfinite(values[is_near]).any()}
    xy, map_rows = anomalies.xy[is_near], (len(drawn) + 2) // 3

    def draw(figure: Figure) -> None:
        for number, (title, values) in enumerate(drawn.items()):
            draw_points(figure.add_subplot(map_rows, 3, number + 1), title, xy, values)

    caption = tr("North is up, and colours are equalised. Stations far outside the survey are not drawn.")
    report.figure(caption, draw, height=(1.3 + plan_height(xy, 3)) * map_rows)
    rows = [
        (name, *(f"{each:,.2f}" for each in np.nanpercentile(values, [0, 50, 100]))) for name, values in maps.items()
    ]
    report.table(["", tr("Least"), tr("Median"), tr("Greatest")], rows)
    report.heading(tr("Conventions"))
    report.table([tr("Term"), tr("As used")], _conventions(anomalies))
    report.heading(tr("Density"))
    _add_density(report, anomalies)
    report.save()


def _conventions(anomalies: GravityAnomalies) -> list[tuple[str, str]]:
    heights = tr("Above the ellipsoid, so the results are gravity disturbances")
    if not anomalies.is_ellipsoidal:
        heights = tr("Above sea level")
    level = tr("Relative. {0:,.3f} mGal is added, so that the median Bouguer anomaly is 0").format(anomalies.datum)
    slab = (
        tr("2πG times the density and the height")
        if anomalies.formula is NormalGravity.GRS80
        else tr("0.04191 times the density in g/cm³ and the height")
    )
    terrain, dem = tr("None, as no DEM was given. There is no complete anomaly"), anomalies.dem
    if dem is not None:
        earth = (
            tr("On a curved Earth, to {0} or the DEM's edge")
            if anomalies.is_curved
            else tr("On a flat Earth, to {0} or the DEM's edge")
        )
        terrain = earth.format(length(dem.radius))
    sea = (
        tr("The DEM below zero is under water of {0:,.0f} kg/m³").format(SEA_WATER)
        if dem and dem.has_sea
        else tr("None")
    )
    return [
        (tr("Observed gravity"), level if anomalies.datum else tr("Absolute")),
        (tr("Heights"), heights),
        (tr("Normal gravity"), anomalies.formula.name),
        (tr("Free-air correction"), "(0.3087691 - 0.0004398 sin²φ) h - 7.2125e-8 h²"),
        (tr("Atmosphere"), "0.874 - 9.9e-5 h + 3.56e-9 h²" if anomalies.has_atmosphere else tr("None")),
        (tr("Slab, in the simple anomaly"), slab),
        (
            tr("Cap, in the complete anomaly"),
            tr("Spherical, to 166.7 km") if anomalies.is_curved and dem else tr("None"),
        ),
        (tr("Terrain"), terrain),
        (tr("Sea"), sea),
    ]


def _add_density(report: Report, anomalies: GravityAnomalies) -> None:
    estimate = anomalies.estimate
    if estimate.is_resolved:
        verdict = tr(
            "The data suggest {0:,.0f} ± {1:,.0f} kg/m³ (one standard deviation). That is the density of the hills "
            "between neighbouring stations. It is misleading where the hills are of one rock and the valleys of "
            "another."
        )
    elif np.isfinite(estimate.sd):
        verdict = tr(
            "The terrain cannot tell the density. The fit gives {0:,.0f} ± {1:,.0f} kg/m³, which is of no use: the "
            "relief between stations is too small beside the geology and the errors of height."
        )
    else:
        verdict = tr("The terrain cannot tell the density, because the ground is too even or the stations are too few.")
    report.paragraph(verdict.format(estimate.density, estimate.sd))
    if estimate.is_resolved and anomalies.dem is None:
        report.paragraph(tr("With no terrain correction, the estimate is too low in steep country."))
    if np.isfinite(estimate.sd):
        caption = tr("Each station less the plane through its neighbours. The slope is the density.")
        report.figure(caption, partial(_draw_density, anomalies), height=3.8, width=7)


def _draw_density(anomalies: GravityAnomalies, figure: Figure) -> None:
    axes, estimate = figure.add_subplot(), anomalies.estimate
    per_metre = slab_attraction(np.ones(1), 1.0)
    shown = slice(None, None, len(estimate.gravity) // MOST_POINTS + 1)
    axes.plot(estimate.topography[shown] / per_metre, estimate.gravity[shown], ".", color=GREY, ms=4)
    ends = np.array([estimate.topography.min(), estimate.topography.max()])
    for density, label, colour in (
        (estimate.density, tr("Fitted, {0:,.0f} kg/m³"), RED),
        (anomalies.density, tr("Used, {0:,.0f} kg/m³"), BLUE),
    ):
        axes.plot(ends / per_metre, density * ends, color=colour, label=label.format(density))
    axes.set(xlabel=tr("Topography, as the thickness of a slab (m)"), ylabel=tr("Free-air anomaly (mGal)"))
    axes.legend()
    axes.grid(alpha=0.3)
