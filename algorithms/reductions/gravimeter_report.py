"""The report on a gravimeter's network. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...core.reductions.clock import HOUR, clock_text, span_text
from ...core.reductions.gravimeter.network import Network, TermKind
from ...core.reductions.gravimeter.survey import GravityStations
from ..display.report import Report
from ..framework.run import Run
from ..framework.text import tr
from .charts import BLUE, GREY, RED, clock_axis

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# More than these make a page too long to read. The tables that the tool writes have all.
_MOST_PLOTTED = 12
_MOST_LISTED = 200


def write_report(run: Run, stations: GravityStations) -> None:
    report, network = Report(run, run.source.survey), stations.network
    report.paragraph(_summary(stations))
    report.heading(tr("Tide"))
    for note in stations.tides.notes:
        report.paragraph(note)
    report.heading(tr("Drift"))
    _add_drift(report, network)
    report.heading(tr("Residuals"))
    if network.redundancy.max() > 0:
        caption = tr(
            "What the adjustment leaves at repeated stations, with one standard deviation. Doubtful ones are red."
        )
        report.figure(caption, partial(_draw_residuals, network), height=3.2)
    else:
        report.paragraph(tr("No station was occupied twice, so nothing checks the readings."))
    report.heading(tr("Stations"))
    header = [tr("Station"), tr("Gravity (mGal)"), tr("Deviation (mGal)"), tr("Occupations"), ""]
    columns = (stations.station, stations.gravity, stations.sd, stations.visits, stations.is_doubtful)
    rows = [
        (name, f"{round(gravity, 4) + 0:,.4f}", f"{sd:.4f}", visits, tr("doubtful") if is_doubtful else "")
        for name, gravity, sd, visits, is_doubtful in zip(*columns)
    ]
    report.table(header, rows[:_MOST_LISTED])
    if len(rows) > _MOST_LISTED:
        report.paragraph(tr("These are the first {0} of {1:,} stations.").format(_MOST_LISTED, len(rows)))
    report.save()


def _summary(stations: GravityStations) -> str:
    network, ties = stations.network, ", ".join(dict.fromkeys(stations.ties.station))
    counts = tr("Readings: {0:,}. Occupations: {1:,}. Stations: {2:,}. Sessions: {3:,}.").format(
        network.occupations.readings.sum(), len(network.occupations), len(stations.station), len(network.rate)
    )
    level = tr("Gravity is tied to {0}.") if stations.is_absolute else tr("Gravity is relative to {0}.")
    errors = tr(
        "Setting up at a station adds an error of {0:.4f} mGal to that of its readings, as judged from {1:.0f} repeats "
        "beyond those that the drift needs. The typical station has a standard deviation of {2:.4f} mGal."
    ).format(network.setup_sd, network.redundancy.sum(), np.median(stations.sd))
    return " ".join([counts, level.format(ties), errors])


def _add_drift(report: Report, network: Network) -> None:
    occupations = network.occupations
    sessions = [np.flatnonzero(occupations.session == number) for number in range(len(network.rate))]
    plotted = [rows for rows in sessions if len(rows) > 1]
    # Where there are too many, those with the largest residuals are the ones to see.
    worst = np.argsort([-np.abs(network.residual[rows]).max() for rows in plotted])[:_MOST_PLOTTED]
    plotted = [plotted[number] for number in sorted(worst)]
    if plotted:
        caption = tr(
            "The fitted drift of each session, and each repeated station's reading less its adjusted gravity. Ticks "
            "mark the stations that were occupied once. Doubtful occupations are red."
        )
        report.figure(caption, partial(_draw_drift, network, plotted), height=3.0 * ((len(plotted) + 2) // 3))
    names = {TermKind.TARE: tr("a tare"), TermKind.CURVE: tr("curved drift"), TermKind.BLUNDER: tr("a blunder")}
    header = [tr("Session"), tr("Meter"), tr("Occupations"), tr("Drift (mGal/h)"), tr("Deviation"), tr("Also found")]
    table = []
    for number, rows in enumerate(sessions):
        found = ", ".join(names[term.kind] for term in network.terms if term.kind in names and term.rows[0] in rows)
        rate = [f"{network.rate[number]:+.4f}", f"{network.rate_sd[number]:.4f}"]
        rate = rate if network.has_drift_control[number] else [tr("not measured"), ""]
        table.append([span_text(*occupations.time[rows[[0, -1]]]), occupations.meter[rows[0]], len(rows), *rate, found])
    report.table(header, table)


def _draw_drift(network: Network, sessions: list[np.ndarray], figure: Figure) -> None:
    occupations, columns = network.occupations, min(len(sessions), 3)
    for number, rows in enumerate(sessions):
        axes = figure.add_subplot((len(sessions) + 2) // 3, columns, number + 1)
        hours = occupations.time[rows] / HOUR - occupations.time[rows[0]] // (24 * HOUR) * 24
        drift, is_checked = network.drift[rows] - network.drift[rows[0]], network.redundancy[rows] > 0
        observed = drift + network.residual[rows]
        axes.plot(hours, drift, color=GREY)
        axes.plot(hours[~is_checked], drift[~is_checked], "|", color=GREY)
        axes.scatter(
            hours[is_checked],
            observed[is_checked],
            22,
            np.where(network.is_doubtful[rows], RED, BLUE)[is_checked],
            zorder=3,
        )
        for row in np.flatnonzero(network.is_doubtful[rows] & is_checked):
            axes.annotate(
                occupations.station[rows[row]], (hours[row], observed[row]), (4, 3), textcoords="offset points"
            )
        title = f"{clock_text(occupations.time[rows[0]])[:10]}  {occupations.meter[rows[0]]}"
        axes.set(title=title, xlabel=tr("Time on the meter's clock"), ylabel="mGal")
        clock_axis(axes)


def _draw_residuals(network: Network, figure: Figure) -> None:
    axes, occupations = figure.add_subplot(), network.occupations
    rows = np.flatnonzero(network.redundancy > 0)
    deviation = np.hypot(occupations.sd[rows], network.setup_sd)
    axes.errorbar(rows + 1, network.residual[rows], deviation, fmt="none", color=GREY, lw=0.8)
    axes.scatter(rows + 1, network.residual[rows], 22, np.where(network.is_doubtful[rows], RED, BLUE), zorder=3)
    for start in np.flatnonzero(np.diff(occupations.session)):
        axes.axvline(start + 1.5, color=GREY, lw=0.5, ls=":")
    axes.axhline(0, color=GREY, lw=0.8)
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.set(xlabel=tr("Occupation, in order of meter and time"), ylabel="mGal")
