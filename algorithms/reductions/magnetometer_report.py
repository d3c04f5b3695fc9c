"""The report on a magnetometer's survey. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...core.base.readings import LeftOut
from ...core.maps.colours import ColourScale, Style
from ...core.reductions.clock import DAY, HOUR, clock_text, span_text
from ...core.reductions.magnetometer.base_station import BaseStation
from ...core.reductions.magnetometer.lines import MagneticSurvey
from ..display.report import Report
from ..framework.run import Run
from ..framework.text import tr
from .charts import BLUE, GREY, MOST_POINTS, RED, clock_axis, draw_points, plan_axes, plan_height

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# More days than this would each be too narrow to read.
_MOST_DAYS = 12


def reason_names() -> dict[int, str]:
    return {
        LeftOut.NO_POSITION: tr("no position"),
        LeftOut.DROPOUT: tr("no signal"),
        LeftOut.OFF_LINE: tr("turn or transit"),
        LeftOut.NO_BASE: tr("no base record"),
    }


def write_report(run: Run, survey: MagneticSurvey) -> None:
    report, points = Report(run, run.source.survey), survey.points
    report.paragraph(
        tr("{0:,} of {1:,} readings are used, from {2}. The number of lines is {3:,}.").format(
            len(points), len(survey.logged), span_text(points.time[0], points.time[-1]), len(set(points.line))
        )
    )
    caption = tr("North is up. The raw readings are where they were logged, and both maps have the same colours.")
    report.figure(caption, partial(_draw_maps, survey), height=1.4 + plan_height(points.in_metres(), 5))
    if survey.disagreements:
        report.paragraph(
            tr("Each step should bring the lines nearer to their neighbours. What is left includes geology.")
        )
        steps = [tr("Raw"), tr("Less the daily variation"), tr("Less the heading error"), tr("With the lag corrected")]
        report.table([tr("Step"), tr("Disagreement between lines (nT)")], zip(steps, survey.disagreements))
    report.heading(tr("Lines, turns and transits"))
    report.figure(
        tr("The track as it was logged. Lines are blue and grey in turn."),
        partial(_draw_track, survey),
        height=0.5 + plan_height(survey.logged.in_metres(), 10),
    )
    counts = [(name, np.sum(survey.left_out == reason)) for reason, name in reason_names().items()]
    report.table([tr("Left out"), tr("Readings")], counts)
    report.heading(tr("Daily variation"))
    if survey.base is None:
        report.paragraph(tr("No base station was given, so the daily variation is still in the readings."))
    else:
        _add_base(report, survey, survey.base)
    report.heading(tr("Lag and heading error"))
    _add_lag_and_heading(report, survey)
    report.save()


def _draw_maps(survey: MagneticSurvey, figure: Figure) -> None:
    logged, scale = survey.logged.take(survey.left_out == 0), ColourScale.of(survey.corrected[None], Style.FIELD)
    raw, corrected = figure.subplots(1, 2)
    draw_points(raw, tr("Raw (nT)"), logged.in_metres(), logged.field, scale)
    draw_points(corrected, tr("Corrected (nT)"), survey.points.in_metres(), survey.corrected, scale)


def _draw_track(survey: MagneticSurvey, figure: Figure) -> None:
    axes, xy = figure.add_subplot(), survey.logged.in_metres()
    xy, step = xy / plan_axes(axes, "", xy), len(xy) // MOST_POINTS + 1
    is_odd = np.cumsum(np.append(False, survey.line[1:] != survey.line[:-1])) % 2 == 1
    axes.scatter(*xy[survey.left_out == 0][::step].T, 4, np.where(is_odd, GREY, BLUE)[::step], linewidths=0)
    for reason, colour in ((LeftOut.OFF_LINE, "#f59f00"), (LeftOut.NO_BASE, "#7048e8"), (LeftOut.DROPOUT, RED)):
        if len(places := xy[survey.left_out == reason][::step]):
            axes.scatter(*places.T, 6, colour, linewidths=0, label=reason_names()[reason])
    if axes.get_legend_handles_labels()[0]:
        axes.legend(markerscale=3, loc="upper right")


def _add_base(report: Report, survey: MagneticSurvey, base: BaseStation) -> None:
    report.paragraph(
        tr(
            "{0:,} of the base's {1:,} readings are spikes, and are not used. The datum is {2:,.2f} nT on all days. "
            "The variation that was removed runs from {3:+.1f} to {4:+.1f} nT. {5:+g} hours were added to the base's "
            "clock."
        ).format(
            base.is_spike.sum(), len(base.time), base.datum, survey.diurnal.min(), survey.diurnal.max(), base.shift
        )
    )
    time = survey.points.time
    days = np.split(time, np.flatnonzero(np.diff(time) > DAY / 4) + 1)[:_MOST_DAYS]
    caption = tr(
        "The base station, with the survey's hours shaded. Spikes are red, and those off the scale are at its edge."
    )
    report.figure(caption, partial(_draw_base, base, days), height=3.0 * ((len(days) + 1) // 2))


def _draw_base(base: BaseStation, days: list[np.ndarray], figure: Figure) -> None:
    for number, time in enumerate(days):
        axes, midnight = figure.add_subplot((len(days) + 1) // 2, min(len(days), 2), number + 1), time[0] // DAY * DAY
        is_near = (base.time > time[0] - HOUR) & (base.time < time[-1] + HOUR)
        hours, change = (base.time - midnight) / HOUR, base.field - base.datum
        sound = np.flatnonzero(is_near & ~base.is_spike)
        axes.plot(hours[sound], change[sound], color=BLUE, lw=1)
        axes.set_ylim(axes.get_ylim())
        spikes = is_near & base.is_spike
        axes.plot(hours[spikes], np.clip(change[spikes], *axes.get_ylim()), "x", color=RED, clip_on=False)
        axes.axvspan((time[0] - midnight) / HOUR, (time[-1] - midnight) / HOUR, color=GREY, alpha=0.15, lw=0)
        axes.set(
            title=clock_text(time[0])[:10], xlabel=tr("Time on the survey's clock"), ylabel=tr("nT from the datum")
        )
        clock_axis(axes)


def _add_lag_and_heading(report: Report, survey: MagneticSurvey) -> None:
    if survey.courses is None or not len(survey.lag_curve):
        report.paragraph(
            tr(
                "The survey has no continuous lines side by side, so neither can be found. The lag used is {0:g} s."
            ).format(survey.lag)
        )
        return
    rows = [(tr("Lag (s)"), survey.found_lag.value, survey.found_lag.sd, survey.lag)]
    for azimuth, found, used in zip(survey.courses.azimuths, survey.found_headings, survey.headings):
        label = tr("Lines toward {0:.0f}° less those toward {1:.0f}° (nT)").format(azimuth, (azimuth + 180) % 360)
        rows += [(label, found.value, found.sd, used)] if used or np.isfinite(found.value) else []
    report.table(["", tr("Found"), tr("Standard deviation"), tr("Used")], rows)

    def draw(figure: Figure) -> None:
        axes = figure.add_subplot()
        axes.plot(*survey.lag_curve.T, color=BLUE)
        axes.axvline(survey.lag, color=RED)
        axes.set(xlabel=tr("Lag (s)"), ylabel=tr("Disagreement between lines (nT)"), ylim=(0, None))
        axes.grid(alpha=0.3)

    report.figure(tr("The lines agree best at the true lag. The red line marks the lag that was used."), draw, 3.2, 7)
