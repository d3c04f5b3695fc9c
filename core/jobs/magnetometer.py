"""From a magnetometer's log to corrected survey lines."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.errors import InputError, choice_named, require_between
from ..base.geometry.ground import spatial_reference
from ..base.geometry.reprojection import reprojected
from ..base.lattice import Array
from ..base.monitor import WARNINGS, Monitor
from ..base.readings import LeftOut
from ..reductions.magnetometer import base_station, neighbours
from ..reductions.magnetometer.lines import LONGEST_CONTINUOUS, LineSource, MagneticSurvey, lagged, with_lines
from ..reductions.magnetometer.log import MagneticLog, averaged, in_time_order, with_every_position, without_dropouts
from ..reductions.magnetometer.neighbours import Comparisons, Courses, LineEstimate
from .job import job


@job("magnetometer")
def correct_magnetics(
    survey: MagneticLog | Sequence[MagneticLog],
    base: MagneticLog | Sequence[MagneticLog] | None = None,
    *,
    lag: float | None = None,
    heading: float | None = None,
    lines: str | int | LineSource = "automatic",
    base_shift: float | None = None,
    datum: float | None = None,
    spike: float | None = None,
    rate: float | None = None,
    monitor: Monitor = WARNINGS,
) -> MagneticSurvey:
    """A magnetic survey's lines, without turns, transits, the daily variation, lag or heading error.

        corrected = raw - (base(t) - datum) - sense heading / 2,  at the place that was logged at t - lag

    The sense is 1 on lines that run the way of the first, and -1 on those that come back.
    The lag and the heading error are those that make each line agree best with its neighbours.

    Parameters
    ----------
    survey, base : MagneticLog or a list of them
        From `read_magnetometer`. With no base, the daily variation stays in.
    lag : float
        The seconds by which the readings are late. By default it is found, and used if the lines show it clearly.
    heading : float
        The nT by which the lines that run the way of the first read higher. By default it is found likewise.
    lines : str
        Where the lines come from: "automatic", "track", "file", or "none" to cut nothing.
    base_shift : float
        The hours to add to the base's clock. By default, what the files and the readings show.
    datum : float
        The base's undisturbed field (nT). By default, its median during the survey.
    spike : float
        How far a spike in the base lies from its running median (nT). By default, from its noise. 0 keeps all.
    rate : float
        Readings a second to average down to. By default 10, for a much faster log. 0 keeps all.

    Returns
    -------
    MagneticSurvey
    """
    source = choice_named(LineSource, "lines", lines)
    if lag is not None:
        require_between("The lag in seconds (LAG)", lag, -60, 60)
    logged = _mended(MagneticLog.together(survey), rate, monitor)
    traced, found_from = with_lines(logged, source, monitor)
    has_lines = found_from is not LineSource.NONE and logged.interval <= LONGEST_CONTINUOUS
    _tell_left_out(_left_out(traced, 0.0), monitor)
    monitor.advance(0.2)

    station, diurnal = None, np.zeros_like(logged.field)
    if base is None:
        monitor.warn(
            "With no base station (BASE), the daily variation stays in the readings. It is often 20 nT or more."
        )
    else:
        base_log, used = MagneticLog.together(base), traced.take(_left_out(traced, 0.0) == 0)
        compared = _compared(used)[1] if has_lines else neighbours.between_stations(used.time, used.in_metres())
        station = base_station.despiked(base_log, spike, monitor)
        station = base_station.on_survey_clock(station, base_log, used, base_shift, compared, _longitude(used), monitor)
        monitor.chose("BASE_SHIFT_USED", station.shift, "hours added to the base's clock")
        station = base_station.with_datum(station, used.time, datum, monitor)
        diurnal = station.at(logged.time) - station.datum
    monitor.advance(0.5)

    course, compared = _compared(traced.take(_left_out(traced, diurnal) == 0)) if has_lines else (None, None)
    found_lag, curve = LineEstimate(), np.zeros((0, 2))
    if compared is not None:
        found_lag, curve = neighbours.find_lag(compared, logged, diurnal, monitor)
    lag = _chosen("LAG", "s", lag, found_lag, monitor)
    moved = lagged(traced, lag, is_one_track=found_from is not LineSource.FILE)
    left_out = _left_out(moved, diurnal)
    points = moved.take(left_out == 0)
    course = neighbours.courses(points.in_metres(), points.line, course.azimuths) if course else None

    def headings_of(field: Array) -> list[LineEstimate]:
        sets = len(course.azimuths) if course else 1
        if compared is None or np.isnan(field - diurnal).all():
            return [LineEstimate()] * sets
        return neighbours.find_headings(compared, logged.time, field - diurnal, lag, sets)

    def error_of(headings: Sequence[float]) -> Array:
        return np.zeros(len(points)) if course is None else np.array(headings)[course.line_set] * course.sense / 2

    if heading and course is None:
        monitor.warn("The heading error (HEADING) is not applied, because the survey is not a log along lines.")
    found, is_sought = headings_of(logged.field), heading != 0
    headings = [_chosen("HEADING", "nT", heading, found[0], monitor), *(each.used * is_sought for each in found[1:])]
    second = [each.used * is_sought for each in headings_of(logged.second_sensor)]
    return MagneticSurvey(
        points,
        corrected=points.field - diurnal[left_out == 0] - error_of(headings),
        diurnal=diurnal[left_out == 0],
        heading_error=error_of(headings),
        second_corrected=points.second_sensor - diurnal[left_out == 0] - error_of(second),
        logged=logged,
        left_out=left_out,
        base=station,
        courses=course,
        lag=lag,
        headings=tuple(headings),
        found_lag=found_lag,
        found_headings=tuple(found),
        lag_curve=curve,
        disagreements=() if compared is None else _disagreements(compared, logged, diurnal, lag, headings),
    )


def _left_out(log: MagneticLog, diurnal: Array | float) -> Array:
    """Each reading's reason, or 0."""
    reasons = {
        LeftOut.NO_POSITION: np.isnan(log.x),
        LeftOut.DROPOUT: np.isnan(log.field),
        LeftOut.OFF_LINE: log.line == "",
        LeftOut.NO_BASE: np.isnan(log.field - diurnal),
    }
    left_out = np.select(list(reasons.values()), list(map(int, reasons)))
    if left_out.all():
        raise InputError("No reading has both a position and a possible total field. Check the columns and their unit.")
    return left_out


def _disagreements(
    compared: Comparisons, log: MagneticLog, diurnal: Array, lag: float, headings: Sequence[float]
) -> tuple[float, ...]:
    """Of the raw readings, and after each step."""
    steps = [compared.of(log.time, log.field), compared.of(log.time, log.field - diurnal)]
    heading = compared.heading * np.array(headings)[compared.line_set]
    steps += [steps[-1] - heading, compared.of(log.time, log.field - diurnal, lag) - heading]
    return tuple(float(np.mean(np.abs(step))) for step in steps)


def _mended(log: MagneticLog, rate: float | None, monitor: Monitor) -> MagneticLog:
    log = in_time_order(log, "survey")
    log = replace(log, field=without_dropouts(log.field), second_sensor=without_dropouts(log.second_sensor))
    return averaged(with_every_position(log, log.interval <= LONGEST_CONTINUOUS), rate, monitor)


def _compared(points: MagneticLog) -> tuple[Courses, Comparisons | None]:
    xy = points.in_metres()
    course = neighbours.courses(xy, points.line)
    return course, neighbours.across_lines(points.time, xy, points.line, course)


def _longitude(log: MagneticLog) -> float:
    if not log.crs or spatial_reference(log.crs).IsLocal():
        return math.nan
    return float((reprojected(log.x[:1], log.y[:1], log.crs, "EPSG:4326")[0][0] + 180) % 360 - 180)


def _tell_left_out(left_out: Array, monitor: Monitor) -> None:
    if lost := np.sum(left_out == LeftOut.NO_POSITION):
        monitor.warn(f"Readings that have no position are left out: {lost:,} of {len(left_out):,}.")
    if dropped := np.sum(left_out == LeftOut.DROPOUT):
        monitor.warn(f"Readings at which the sensor had no signal are left out: {dropped:,} of {len(left_out):,}.")


def _chosen(name: str, unit: str, given: float | None, found: LineEstimate, monitor: Monitor) -> float:
    if given is not None:
        why = f"{unit}, as given"
    elif found.is_significant:
        why = f"{unit}, to within {found.sd:.2g}, from neighbouring lines"
    elif math.isnan(found.sd):
        why = "none is applied, as it takes several lines side by side in both directions to show one"
    else:
        why = f"none is applied, as the {found.value:.2g} ± {found.sd:.2g} {unit} that the lines give may be chance"
    value = found.used if given is None else given
    monitor.chose(f"{name}_USED", value, why)
    return value
