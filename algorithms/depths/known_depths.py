"""Known depths, such as wells: their part of a form, their reading, and their part of a report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ..data.crs_option import grid_crs
from ..data.table_output import write_table
from ..framework import form
from ..framework.run import Run
from ..framework.text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.base.grid import Grid
    from ...core.depths.known import DepthValidation
    from ...core.io.wells import Wells
    from ..display.report import Report

# A judgement: the rest are in the table of known depths.
_MOST_LISTED = 30


def parameters(label: str) -> list[form.Item]:
    """POINTS, DEPTH_FIELD and ERROR_FIELD."""
    kinds = [QgsProcessing.SourceType.TypeVector]
    return [
        form.hinted(
            QgsProcessingParameterFeatureSource("POINTS", label, kinds, None, True),
            tr("Wells, seismic picks, soundings or outcrop, with depths below the ground. The map is brought to them."),
        ),
        *form.advanced(
            form.hinted(
                form.column("DEPTH_FIELD", tr("Column with the known depths"), of=("POINTS",)),
                tr("Empty: found from the headings."),
            ),
            form.hinted(
                form.column("ERROR_FIELD", tr("Column with their standard deviations"), of=("POINTS",)),
                tr("Empty: found from the headings, such as sd_depth. Without one, the depths are taken as exact."),
            ),
        ),
    ]


def outputs() -> list[form.Item]:
    label = tr("Known depths, and each as the others predict it")
    return [
        form.table_output("VALIDATION", label, optional=True, by_default=False, points=True),
        form.number_output("VALIDATION_RMS", tr("Rms miss of the known depths when each is left out (m)")),
    ]


def read(run: Run, grid: Grid) -> Wells | None:
    from ...core.io.wells import wells_in_table
    from ..data.table_input import source_table

    if not run.given("POINTS"):
        return None
    monitor = run.monitor.paused()
    table = source_table(run, "POINTS", monitor)
    return wells_in_table(
        table, crs=grid.crs, depth=run.text("DEPTH_FIELD"), error=run.text("ERROR_FIELD"), monitor=monitor
    )


def deliver(run: Run, validation: DepthValidation | None, grid: Grid) -> None:
    if validation is not None:
        points = list(zip(validation.x, validation.y))
        title = tr("Known depths")
        write_table(run, "VALIDATION", validation.columns(), title, points=points, crs=grid_crs(grid))


def describe(report: Report, points: DepthValidation | None) -> None:
    if points is None:
        return
    report.heading(tr("Known depths"))
    if len(points) == 1:
        report.paragraph(tr("One known depth fixes the level of the map, and cannot test it."))
        return
    report.paragraph(
        tr(
            "Each of the {0} known depths was left out in turn, and predicted from the field and the others. The "
            "misses have an rms of {1:,.0f} m, and {2} of them are within two standard deviations. That is the error "
            "to expect of a new hole among these. The map itself uses them all."
        ).format(len(points), points.rms, int((points.scores < 2).sum()))
    )

    def draw(figure: Figure) -> None:
        left, right = figure.subplots(1, 2)
        left.errorbar(points.known, points.left_out, points.sd_left_out, fmt="o", ms=3, ecolor="#c3cbd3", lw=0.7)
        left.plot(*[(points.known.min(), points.known.max())] * 2, color="#56636f", lw=0.8)
        left.set(xlabel=tr("Known depth (m)"), ylabel=tr("Predicted when left out (m)"))
        misses = points.left_out - points.known
        limit = abs(misses).max()
        drawn = right.scatter(points.x, points.y, 25, misses, cmap="RdBu", vmin=-limit, vmax=limit, edgecolors="grey")
        right.set_aspect("equal", "datalim")
        right.locator_params(nbins=4)
        right.ticklabel_format(style="plain", useOffset=False)
        figure.colorbar(drawn, ax=right, label=tr("Predicted less known (m)"))

    report.figure(tr("Depths are below the ground, and bars are one standard deviation."), draw)
    columns = points.known, points.mapped, points.left_out, points.sd_left_out
    rows = [
        [f"{points.x[row]:.9g}", f"{points.y[row]:.9g}", *(column[row] for column in columns)]
        for row in (-points.scores).argsort()[:_MOST_LISTED]
    ]
    report.paragraph(tr("The worst predicted come first."))
    report.table(["x", "y", tr("Known (m)"), tr("On the map (m)"), tr("Left out (m)"), tr("Its deviation (m)")], rows)
