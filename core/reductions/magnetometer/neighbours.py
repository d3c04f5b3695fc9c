"""How far each line disagrees with its neighbours, and the lag and the heading error that make them agree.

Geology changes smoothly from line to line, while an error that depends on the direction of travel alternates. A high
difference across the lines, the divided difference sum(w_i value_i), therefore keeps the error and loses the geology.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, special
from scipy.spatial import cKDTree

from ...base.lattice import Array
from ...base.monitor import Monitor
from ..columns import RecordColumns, robust_deviation, runs
from ..fitting import huber_weights, robust_fit
from .log import MagneticLog

# In degrees. A judgement: lines this near to parallel are one set, as survey lines are, and tie lines another.
_PARALLEL = 20.0
# A fourth difference takes five lines. Of a wave eight lines long it keeps a fiftieth as much as of an alternation.
_LINES_COMPARED = 5
# Lines are compared only across gaps of up to this many times the usual.
_WIDEST_GAP = 3.0
# Comparisons enough to fix two numbers far better than the geology allows, and few enough to scan quickly.
_MOST_COMPARISONS = 30_000
# In seconds. A judgement: loggers lag by under 2 s, and a towed or carried sensor adds up to a second or two.
LONGEST_LAG = 4.0
# In seconds. A walker or a drone takes several times this to cross the narrowest anomaly that lines can share.
_LAG_STEP = 0.2
# Lines that all run one way leave only rounding in a comparison's heading, where alternate ones give 0.7 or more.
_LEAST_ALTERNATION = 0.1
# The survey is cut into this many parts each way, and their scatter gives the uncertainty.
_PARTS = 4
# The chance of correcting a survey that has no such error.
_FALSE_ALARM = 0.01
# An error that is less than this share of what is left adds under 2 % to the disagreement, and is left alone.
_LEAST_EFFECT = 0.2
# A judgement: those round a station on a square grid.
_NEAREST_STATIONS = 4


@dataclass(frozen=True, eq=False)
class Courses:
    """For each reading, the set of parallel lines that it is in (0 is the largest), and its `sense`: 1 if it runs
    toward that set's azimuth, and -1 if away. A set's azimuth, in degrees, is the way that its first line ran.
    """

    line_set: Array
    sense: Array
    azimuths: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Comparisons(RecordColumns):
    """Each row compares places abreast of each other: `time` is when each was passed, and `weight` has unit length.

    `heading` is the row's difference of sense / 2, and so what a heading error of 1 nT adds to it. `spacing` is
    the usual metres between the lines of its set.
    """

    time: Array
    weight: Array
    heading: Array
    line_set: Array
    part: Array
    spacing: Array

    def of(self, time: Array, values: Array, lag: float = 0.0) -> Array:
        """The differences, if what is logged at t + lag was measured at the place passed at t."""
        known = np.isfinite(values)
        return np.asarray(np.sum(self.weight * np.interp(self.time + lag, time[known], values[known]), axis=1))

    @property
    def heading_columns(self) -> Array:
        return np.asarray(self.heading[:, None] * (self.line_set[:, None] == np.arange(self.line_set.max() + 1)))


@dataclass(frozen=True)
class LineEstimate:
    """A value found from the data, and its standard deviation. NaN if the lines cannot show it."""

    value: float = math.nan
    sd: float = math.nan
    is_significant: bool = False

    @property
    def used(self) -> float:
        return self.value if self.is_significant else 0.0


def courses(xy: Array, line: Array, azimuths: tuple[float, ...] = ()) -> Courses:
    """`xy` is in metres and in order of time, and `line` changes where a new line starts.

    Each line joins the set whose azimuth is nearest. The azimuths are found if they are not given.
    """
    lines = runs(np.append(True, line[1:] != line[:-1]))
    chords = np.array([xy[each.stop - 1] - xy[each.start] for each in lines])
    lengths, angles = np.hypot(*chords.T), np.arctan2(*chords.T)
    azimuths = azimuths or _azimuths(lengths, angles)
    cosines = np.cos(angles[:, None] - np.radians(azimuths))
    line_set, sizes = np.argmax(np.abs(cosines), axis=1), [each.stop - each.start for each in lines]
    sense = np.sign(cosines[np.arange(len(lines)), line_set])
    return Courses(np.repeat(line_set, sizes), np.repeat(sense, sizes), azimuths)


def _azimuths(lengths: Array, angles: Array) -> tuple[float, ...]:
    """The direction with the greatest length of line near it, then that of the lines that are left, and so on."""
    is_free, azimuths = np.ones(len(angles), bool), []
    trials = np.radians(np.arange(0, 180, _PARALLEL / 4))
    while is_free.any():
        is_near = is_free & (np.abs(np.sin(angles - trials[:, None])) < math.sin(math.radians(_PARALLEL)))
        members = is_near[np.argmax(is_near @ (lengths + 1e-9))]
        # Lines that run the other way are turned round, and the chords are added up.
        sense = np.sign(np.cos(angles[members] - angles[members][0]))
        total = np.sum(sense * lengths[members] * np.exp(1j * angles[members]))
        azimuths.append(round(math.degrees(np.angle(total)), 1) % 360)
        is_free &= ~members
    return tuple(azimuths)


def across_lines(time: Array, xy: Array, line: Array, course: Courses) -> Comparisons | None:
    """None if no lines run side by side."""
    found = []
    for number, azimuth in enumerate(np.radians(course.azimuths)):
        if not (rows := course.line_set == number).any():
            continue
        along, across = (xy[rows] @ [[np.sin(azimuth), np.cos(azimuth)], [np.cos(azimuth), -np.sin(azimuth)]]).T
        lines = runs(np.append(True, line[rows][1:] != line[rows][:-1]))
        count = min(rows.sum(), _MOST_COMPARISONS) // len(lines)
        places = np.linspace(along.min(), along.max(), count + 2)[1:-1]
        abreast = np.full((3, count, len(lines)), np.nan)
        for column, each in enumerate(lines):
            order = np.argsort(along[each], kind="stable")
            for table, values in zip(abreast, (across, time[rows], course.sense[rows])):
                table[:, column] = np.interp(places, along[each][order], values[each][order], np.nan, np.nan)
        if len(lines) > 1 and (compared := _differences(abreast, number)) is not None:
            found.append(compared)
    return Comparisons.joined(found) if found else None


def _differences(abreast: Array, line_set: int) -> Comparisons | None:
    """`abreast` has the distance across, the time and the sense, by place along the lines and by line."""
    abreast = np.take_along_axis(abreast, np.argsort(abreast[0], axis=1)[None], axis=2)
    side_by_side = np.isfinite(abreast[0]).sum(axis=1)
    if not (side_by_side > 1).any():
        return None
    width = min(_LINES_COMPARED, int(np.median(side_by_side[side_by_side > 1])))
    across, time, sense = np.lib.stride_tricks.sliding_window_view(abreast, width, axis=2)
    gaps = np.diff(across)
    usual = np.nanmedian(gaps)
    is_whole = (gaps <= _WIDEST_GAP * usual).all(axis=2)
    if not (usual > 0 and is_whole.any()):
        return None
    place = np.nonzero(is_whole)[0]
    across, time, sense = across[is_whole], time[is_whole], sense[is_whole]
    # A line that is walked twice has no gap at all, and its weight would be infinite.
    spread = across / usual + 1e-3 * np.arange(width)
    weight = 1 / np.prod(spread[:, :, None] - spread[:, None] + np.eye(width), axis=2)
    weight /= np.linalg.norm(weight, axis=1, keepdims=True)
    strip, stretch = (np.argsort(np.argsort(key, kind="stable")) * _PARTS // len(key) for key in (across[:, 0], place))
    padding = ((0, 0), (0, _LINES_COMPARED - width))
    heading = np.sum(weight * sense, axis=1) / 2
    part = (line_set * _PARTS + strip) * _PARTS + stretch
    return Comparisons(np.pad(time, padding, "edge"), np.pad(weight, padding), heading, np.array(line_set), part, usual)


def between_stations(time: Array, xy: Array) -> Comparisons | None:
    """For readings that are not on lines: each less the mean of the nearest."""
    if len(time) <= _NEAREST_STATIONS:
        return None
    nearest = cKDTree(xy).query(xy[:: len(xy) // _MOST_COMPARISONS + 1], _NEAREST_STATIONS + 1)[1]
    weight = np.append(_NEAREST_STATIONS, -np.ones(_NEAREST_STATIONS))
    weight = np.tile(weight / np.linalg.norm(weight), (len(nearest), 1))
    return Comparisons(time[nearest], weight, np.array(0.0), np.array(0), np.array(0), np.array(0.0))


def disagreement(compared: Comparisons, time: Array, values: Array) -> float:
    """The typical difference (nT) that is left once any small lag and any heading error are allowed for."""
    differences = compared.of(time, values)
    # A sum of the readings at a few lags can stand for those at any lag between them.
    lagged = [compared.of(time, values, lag) - differences for lag in (-1.0, 1.0, 2.0)]
    design = np.column_stack([compared.heading_columns, *lagged])
    return robust_deviation(differences - design @ robust_fit(design, differences)[0])


def find_lag(compared: Comparisons, log: MagneticLog, diurnal: Array, monitor: Monitor) -> tuple[LineEstimate, Array]:
    """The lag in seconds, and a curve of the lines' disagreement (nT) against each lag that was tried.

    The lag makes the mean size of the differences least, over both sensors. Their squares would let one piece of iron
    decide, and their median would heed only the quiet ground, where a lag hardly shows.
    """
    columns = compared.heading_columns
    sensors = [field - diurnal for field in (log.field, log.second_sensor) if np.isfinite(field - diurnal).any()]

    def residuals(lag: float) -> Array:
        monitor.check()
        differences = [compared.of(log.time, values, lag) for values in sensors]
        return np.concatenate([each - columns @ robust_fit(columns, each)[0] for each in differences])

    def size(lag: float) -> float:
        return float(np.mean(np.abs(residuals(lag))))

    lags = np.arange(-LONGEST_LAG, LONGEST_LAG + _LAG_STEP / 2, _LAG_STEP)
    curve = np.column_stack([lags, [size(lag) for lag in lags.tolist()]])
    best = int(np.argmin(curve[:, 1]))
    if best in (0, len(lags) - 1) or np.abs(compared.heading).max() < _LEAST_ALTERNATION:
        return LineEstimate(), curve
    lag = float(optimize.minimize_scalar(size, bounds=lags[[best - 1, best + 1]], method="bounded").x)
    slope = (residuals(lag + _LAG_STEP / 2) - residuals(lag - _LAG_STEP / 2)) / _LAG_STEP
    part = np.tile(compared.part, len(sensors))
    found = _estimate(lag, slope, residuals(lag), part)
    # Lines that have nothing in common agree best at some lag too, but then not all over the survey.
    before, after = (np.bincount(part, np.abs(residuals(each)))[np.unique(part)] for each in (0.0, lag))
    gains = (before - after) / np.where(before + after > 0, before + after, 1)
    is_general = found.is_significant and _is_clear(gains.mean(), gains.std(ddof=1) / math.sqrt(len(gains)), len(gains))
    return replace(found, is_significant=is_general), curve


def find_headings(compared: Comparisons, time: Array, values: Array, lag: float, sets: int) -> list[LineEstimate]:
    """For each set of lines, by how many nT those toward its azimuth read higher than those that come back.

    Between a few lines, or between ties that lie far apart, a difference in level is as likely to be geology.
    """
    differences, found = compared.of(time, values, lag), []
    for number in range(sets):
        rows = compared.line_set == number
        column = compared.heading[rows]
        is_close = compared.spacing[rows] <= _WIDEST_GAP * compared.spacing.min()
        if not (is_close & (compared.weight[rows, -1] != 0) & (np.abs(column) > _LEAST_ALTERNATION)).any():
            found.append(LineEstimate())
            continue
        (error,), _ = robust_fit(column[:, None], differences[rows])
        found.append(_estimate(float(error), column, differences[rows] - error * column, compared.part[rows]))
    return found


def _estimate(value: float, column: Array, residual: Array, part: Array) -> LineEstimate:
    """With the variance n / (n - 1) sum(s_k^2) / (sum(w c^2))^2, for the sums s_k = sum(w c r) over each of n parts.

    Neighbouring residuals r are alike, so they cannot be counted singly. The weights w are Huber's.
    """
    weight = huber_weights(residual)
    sums = np.bincount(np.unique(part, return_inverse=True)[1], weight * column * residual)
    curvature = float(np.sum(weight * column**2))
    if len(sums) < 2 or not curvature:
        return LineEstimate(value)
    sd = math.sqrt(len(sums) * np.var(sums, ddof=1)) / curvature
    matters = np.mean(np.abs(value * column)) > _LEAST_EFFECT * np.mean(np.abs(residual))
    return LineEstimate(value, sd, bool(matters) and _is_clear(value, sd, len(sums)))


def _is_clear(value: float, sd: float, parts: int) -> bool:
    """Student's test."""
    return bool(abs(value) > sd * special.stdtrit(parts - 1, 1 - _FALSE_ALARM / 2))
