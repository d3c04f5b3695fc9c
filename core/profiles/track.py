"""Distances along a line of stations, from their positions on the ground."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.lattice import WGS84_RADIUS, WGS84_SQUASHING, Array
from ..base.monitor import SILENT, Monitor

# Turns of over 120 degrees, at more than this share of the stations, are not those of a survey line.
_MOST_SHARP_TURNS = 0.3


def earth_centred(longitude: Array, latitude: Array) -> Array:
    """Positions in metres, between which short straight steps are true distances anywhere on Earth."""
    east, north = np.radians(longitude), np.radians(latitude)
    normal = WGS84_RADIUS / np.sqrt(np.cos(north) ** 2 + WGS84_SQUASHING * np.sin(north) ** 2)
    axes = [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), WGS84_SQUASHING * np.sin(north)]
    return (normal * np.array(axes)).T


def travelled(positions: Array) -> Array:
    return np.append(0, np.cumsum(np.linalg.norm(np.diff(positions, axis=0), axis=1)))


def along_track(positions: Array, monitor: Monitor = SILENT) -> Array:
    """Each station's distance from the line's start; NaN for one with no position.

    Stations are taken in the order given, unless sorting them along the line's main direction gives a shorter path.
    """
    known = np.flatnonzero(np.isfinite(positions).all(axis=1))
    distance = np.full(len(positions), np.nan)
    if len(known) < 2:
        return distance
    places, first, visit = np.unique(positions[known], axis=0, return_index=True, return_inverse=True)
    # A station that is visited again keeps the place of its first visit.
    order = np.argsort(first)
    centred = places - places.mean(axis=0)
    main = centred @ np.linalg.svd(centred, full_matrices=False)[2][0]
    by_direction = np.argsort(main if main[order[0]] <= 0 else -main)
    if travelled(places[by_direction])[-1] < 0.999 * travelled(places[order])[-1]:
        order = by_direction
        monitor.info("The stations are not in order, so they are sorted along the line.")
    path = travelled(places[order])
    _require_line(places[order])
    if path[-1] > 1.8 * np.ptp(main):
        monitor.warn("The stations double back. If they are on several lines, give the column that names them (LINE).")
    distance[known] = path[np.argsort(order)][visit.ravel()]
    return distance


def _require_line(path: Array) -> None:
    steps = np.diff(path, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    if len(steps) < 8:
        return
    directions = (steps / lengths[:, None])[lengths > 0.1 * np.quantile(lengths, 0.9)]
    turns = np.sum(directions[1:] * directions[:-1], axis=1)
    if np.count_nonzero(turns < -0.5) > _MOST_SHARP_TURNS * len(turns):
        raise InputError(
            "The stations zigzag, so they are not one line in order. Give the column that names the lines (LINE), "
            "or a column of distances (DISTANCE)."
        )
