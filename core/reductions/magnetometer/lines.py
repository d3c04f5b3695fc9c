"""Which readings are on which survey line, and where each was really measured."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ...base.geometry.tracks import trace_lines
from ...base.lattice import Array
from ...base.monitor import Monitor
from ..columns import runs
from .base_station import BaseStation
from .log import MagneticLog
from .neighbours import Courses, LineEstimate

# In seconds. A judgement: readings further apart than this are taken standing still, at stations.
LONGEST_CONTINUOUS = 5.0
# In seconds: the pace at a line's end is measured over this long, which evens out a GPS's steps.
_PACE_SECONDS = 2.0
# A judgement: if less of a survey than this is on straight lines, it was not laid out in lines.
_LEAST_ON_LINES = 0.4
# A judgement: a line that dodges bushes has more than this, and one out and back has nearly 0.
_LEAST_STRAIGHTNESS = 0.7


class LineSource(Enum):
    AUTOMATIC = 0
    TRACK = 1
    FILE = 2
    NONE = 3


@dataclass(frozen=True, eq=False)
class MagneticSurvey:
    """`points` holds the readings that are used, in order of time, with their lines and their places after the lag.

    In nT, `corrected` = points.field - `diurnal` - `heading_error`, and `second_corrected` is the second sensor's.
    `logged` holds every reading where it was logged, and `left_out` the reason for each, as a `LeftOut` or 0.
    `found_lag` (s) and `found_headings` (nT, for each of `courses.azimuths`) are what the data showed, and `lag` and
    `headings` what was used. `lag_curve` has the lines' disagreement (nT) against each lag that was tried, and
    `disagreements` has it for the raw readings, and after the base, the heading error and the lag in turn.
    """

    points: MagneticLog
    corrected: Array
    diurnal: Array
    heading_error: Array
    second_corrected: Array
    logged: MagneticLog
    left_out: Array
    base: BaseStation | None
    courses: Courses | None
    lag: float
    headings: tuple[float, ...]
    found_lag: LineEstimate
    found_headings: tuple[LineEstimate, ...]
    lag_curve: Array
    disagreements: tuple[float, ...]

    @property
    def line(self) -> Array:
        return self.points.line

    @property
    def shift(self) -> Array:
        """The metres by which the lag moved each point back along the track."""
        both = MagneticLog.joined([self.points, self.logged.take(self.left_out == 0)]).in_metres()
        return np.asarray(np.sign(self.lag) * np.hypot(*np.subtract(*np.split(both, 2)).T))


def with_lines(log: MagneticLog, source: LineSource, monitor: Monitor) -> tuple[MagneticLog, LineSource]:
    """The log with each reading's line, which is "" on a turn or a transit; and where the lines came from.

    A survey that is not in lines is all line 1.
    """
    is_placed, is_continuous = np.isfinite(log.x), log.interval <= LONGEST_CONTINUOUS
    track, is_automatic = log.take(is_placed), source is LineSource.AUTOMATIC
    names = set(track.line) - {""}
    if source is LineSource.FILE and not names:
        monitor.warn("The file names no lines, so they are found from the track.")
    if names and (source is LineSource.FILE or (is_automatic and _are_lines(track, is_continuous))):
        monitor.info(f"The file's own {len(names):,} lines are used.")
        return log, LineSource.FILE
    is_block = is_continuous and not _are_straight(track.in_metres(), [slice(0, len(track))])
    if source is not LineSource.NONE and (is_block or not is_automatic):
        number = np.full(len(log), -1)
        number[is_placed] = trace_lines(track.in_metres())
        if np.sum(number >= 0) > _LEAST_ON_LINES * len(track) * is_automatic:
            monitor.info(
                f"Lines in the track: {number.max() + 1:,}. Readings on turns and transits: "
                f"{np.sum(number[is_placed] < 0):,}."
            )
            return replace(log, line=np.where(number < 0, "", (number + 1).astype("U7"))), LineSource.TRACK
        monitor.warn("The track is not made of straight lines side by side, so no turns or transits are cut from it.")
    return replace(log, line=np.array("1")), LineSource.NONE


def _are_lines(log: MagneticLog, is_continuous: bool) -> bool:
    """Whether the file's names are of lines. An operator with a GPS may walk a whole block under one name."""
    xy, lines = log.in_metres(), runs(np.append(True, log.line[1:] != log.line[:-1]))
    if len(set(log.line)) < 2 or not is_continuous:
        return len(set(log.line)) > 1
    return _are_straight(xy, [each for each in lines if log.line[each.start]])


def _are_straight(xy: Array, lines: list[slice]) -> bool:
    """Whether the lines end about as far from their starts as was travelled, in steps too long for a GPS's jitter."""
    chords = np.array([xy[each.stop - 1] - xy[each.start] for each in lines])
    walked = [np.hypot(*np.diff(xy[each][:: (each.stop - each.start) // 50 + 1], axis=0).T).sum() for each in lines]
    return bool(np.hypot(*chords.T).sum() >= _LEAST_STRAIGHTNESS * sum(walked))


def lagged(log: MagneticLog, lag: float, *, is_one_track: bool) -> MagneticLog:
    """With the places and the lines that the logger had `lag` seconds earlier.

    At a break in the log the track runs straight on, and so it does at each line's ends unless it `is_one_track`.
    """
    x, y, line, placed = log.x.copy(), log.y.copy(), log.line.copy(), np.flatnonzero(np.isfinite(log.x))
    is_break = np.diff(log.time[placed]) > LONGEST_CONTINUOUS
    if not is_one_track:
        is_break |= line[placed][1:] != line[placed][:-1]
    for rows in (placed[each] for each in runs(np.append(True, is_break))):
        time = log.time[rows]
        span = min(_PACE_SECONDS, time[-1] - time[0])
        if not (span and lag):
            continue
        longer = np.concatenate([[time[0] - abs(lag)], time, [time[-1] + abs(lag)]])
        for axis in (x, y):
            ends = axis[rows[[0, -1]]]
            beyond = ends + (ends - np.interp([time[0] + span, time[-1] - span], time, axis[rows])) * abs(lag) / span
            axis[rows] = np.interp(time - lag, longer, np.concatenate([beyond[:1], axis[rows], beyond[1:]]))
        line[rows] = line[np.rint(np.interp(time - lag, time, rows)).astype(int)]
    return replace(log, x=x, y=y, line=line)
