"""Made surveys whose true values are known."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
from scipy import ndimage

from fieldsift.core.base.monitor import Monitor
from fieldsift.core.reductions.gravimeter.readings import MeterReadings
from fieldsift.core.reductions.gravimeter.tide import tide_correction
from fieldsift.core.reductions.magnetometer.log import MagneticLog

HOUR, DAY = 3600.0, 86_400.0
# 2024-04-08, a new moon, when the tide is strong.
MIDNIGHT = 1_712_534_400.0
PLACE = (120.0, -25.0)


def listening():
    """A monitor, and the list that its warnings go to."""
    warnings = []
    return Monitor(warn=warnings.append), warnings


def loops(seed=0, days=2, noise=0.004, meter="A", first_day=0):
    """Each day has five loops from the base B, and each loop repeats one station. The clock keeps UTC+8.

    The meter has corrected the tide. `truth` is the gravity of each station, relative to B.
    """
    generator = np.random.default_rng(seed)
    truth = {"B": 0.0} | {f"S{n}": 3.0 * np.sin(n) + n for n in range(20 * (first_day + days))}
    parts = []
    for day in range(first_day, first_day + days):
        own = [f"S{n}" for n in range(20 * day, 20 * day + 20)]
        route = ["B", *(name for n in range(0, 20, 4) for name in (*own[n : n + 4], own[n + 1], "B"))]
        hours = np.repeat(np.arange(len(route)) / 3.2, 3) + np.tile([0, 1 / 60, 2 / 60], len(route))
        errors = np.repeat(generator.normal(0, noise, len(route)), 3) + generator.normal(0, 0.002, len(hours))
        names, time = np.repeat(route, 3), MIDNIGHT + day * DAY + (7.5 + hours) * HOUR
        gravity = (
            np.array([truth[name] for name in names])
            + generator.uniform(3000, 3001)
            + (0.03 - 0.02 * day) * hours
            + errors
        )
        parts.append(MeterReadings(names, time, gravity, meter=meter, longitude=PLACE[0], latitude=PLACE[1]))
    readings = MeterReadings.joined(parts)
    return replace(readings, utc_offset=8.0, meter_tide=true_tide(readings)), truth


def true_tide(readings):
    return tide_correction(readings.time - 8 * HOUR, *PLACE)


def errors_of(stations, truth):
    return stations.gravity - [truth[name] for name in stations.station]


def dipoles(places, seed):
    bodies = np.random.default_rng(seed).uniform((-30, -30, 45, -80), (330, 430, 110, 200), (14, 4))
    squared = np.sum((places[:, None] - bodies[:, :2]) ** 2, axis=2)
    depth, peak = bodies[:, 2], bodies[:, 3]
    return np.sum(peak * depth**3 * (depth**2 - squared / 2) / (depth**2 + squared) ** 2.5, axis=1)


def flight(seed=0, lag=0.7, heading=6.0, variation=0.4, rate=5, lines=14):
    """Lines that run north and south, 20 m apart, at 8 m/s. It starts ten minutes before midnight.

    `anomaly(places)` is the true field less 50,000 nT.
    """
    generator, corners = np.random.default_rng(seed), [(-300, -200)]
    for n in range(lines):
        start, end = (0, 400)[:: (-1) ** n]
        corners += [(20 * n, start), (20 * n, end), (20 * n + 10, end + 15 * (-1) ** n)]
    distance = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
    seconds = np.arange(0, distance[-1] / 8, 1 / rate)
    track = np.column_stack([np.interp(8 * seconds, distance, axis) for axis in np.transpose(corners)])
    track = ndimage.gaussian_filter1d(track, 0.6 * rate, axis=0)
    track += ndimage.gaussian_filter1d(generator.normal(0, 3, track.shape), 4 * rate, axis=0)
    base_seconds = np.arange(-600, seconds[-1] + 600, 3.0)
    daily = ndimage.gaussian_filter1d(np.cumsum(generator.normal(0, variation, len(base_seconds))), 5)
    field = 50_000 + np.interp(seconds - lag, seconds, dipoles(track, seed)) + np.interp(seconds, base_seconds, daily)
    field += heading / 2 * np.cos(np.arctan2(*np.gradient(track, axis=0).T)) + generator.normal(0, 0.2, len(field))
    start = MIDNIGHT - 600
    return SimpleNamespace(
        log=MagneticLog(start + seconds, field, track[:, 0], track[:, 1]),
        base=MagneticLog(start + base_seconds, 49_900 + daily + generator.normal(0, 0.05, len(daily))),
        anomaly=lambda places: dipoles(places, seed),
    )


def scatter_about_truth(survey, scene):
    return np.std(survey.corrected - scene.anomaly(np.column_stack([survey.points.x, survey.points.y])))
