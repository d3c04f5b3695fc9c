"""Reduction to the pole on a grid so large that the main field's direction changes across it."""

from __future__ import annotations

import datetime
import math
from contextlib import suppress
from dataclasses import replace
from itertools import product

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array, metres_per_degree
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.magnetic import Direction, ReduceToPole
from ..runtime import scratch
from .field_direction import place_on_earth, survey_date
from .igrf import main_field

# One more node along an axis for each so many degrees that the field turns. Chosen on dipoles across 1,500 km.
_DEGREES_A_NODE = 4.0
# At one node for four degrees, enough for a grid 2,000 km wide. The time grows as their square.
_MOST_NODES = 7
# In metres. The field turns by about a degree in this distance.
_SMALL_GRID = 100_000
# A judgement: an error of this many degrees starts to skew the reduced anomalies.
_NOTABLE_TURN = 3.0


def reduce_place_by_place(
    extended: Extended, central: ReduceToPole, date: object, *, monitor: Monitor = SILENT
) -> Grid:
    """Reduce for the directions at a few nodes, and interpolate between the results.

    The field has `central`'s direction at the grid's centre, and turns away from it as IGRF-14 does.
    """
    if not date:
        raise InputError("A field direction that varies across the grid comes from IGRF-14. Give the date (DATE).")
    if central.magnetisation is not None:
        raise InputError("A varying field direction needs induced magnetisation. Clear the magnetisation's direction.")
    grid, day = extended.grid, survey_date(str(date))
    middle = _direction_at(grid, (0, 0), day)

    def direction(place: tuple[float, float]) -> Direction:
        turn = _direction_at(grid, place, day) - middle
        inclination = float(np.clip(central.field.inclination + turn[0], -90, 90))
        return Direction(inclination, float(central.field.declination + turn[1] + 180) % 360 - 180)

    turns = [_angle(direction(ends[0]), direction(ends[1])) for ends in ([(-1, 0), (1, 0)], [(0, -1), (0, 1)])]
    monitor.info(f"The field turns by {turns[0]:.1f} degrees down the grid, and by {turns[1]:.1f} across it.")
    counts = [min(2 + round(turn / _DEGREES_A_NODE), _MOST_NODES) for turn in turns]
    nodes = [np.cos(np.pi * (np.arange(count) + 0.5) / count) for count in counts]
    down, across = (_weights(own, cells).astype(grid.values.dtype) for own, cells in zip(nodes, grid.shape))
    # The weights add up to one only within rounding, which must not scale a base level of 50,000 nT.
    level, pairs = grid.values.dtype.type(extended.trend.level), list(product(*map(range, counts)))
    total = scratch.zeros(grid.shape, grid.values.dtype)
    for done, (row, column) in enumerate(pairs):
        local = replace(central, field=direction((nodes[0][row], nodes[1][column])))
        local.note_stabilising(monitor)
        (reduced,) = apply_filters(extended, [local], monitor=monitor.part(done / len(pairs), (done + 1) / len(pairs)))
        for rows in scratch.bands(total):
            total[rows] += (reduced.values[rows] - level) * down[row][rows, None] * across[column]
        del reduced
    for rows in scratch.bands(total):
        total[rows] += level
    return grid.with_values(total)


def note_turning(grid: Grid, date: object, *, monitor: Monitor = SILENT) -> None:
    """Say so if one direction will not do for the whole grid. Without a date and a place there is no telling."""
    if not date or max(grid.size) < _SMALL_GRID:
        return
    with suppress(InputError):
        day = survey_date(str(date))
        places = [(0, 0), *product((-1, 1), (-1, 1))]
        middle, *corners = (Direction(*_direction_at(grid, place, day)) for place in places)
        if (turn := max(_angle(middle, corner) for corner in corners)) > _NOTABLE_TURN:
            monitor.warn(
                f"The field turns by up to {turn:.0f} degrees from the grid's centre to its corners. Let its direction "
                "vary (VARYING)."
            )


def _direction_at(grid: Grid, place: tuple[float, float], day: datetime.date) -> Array:
    """Inclination, and declination from the map's north, at a place counted from -1 to 1 down and across the grid."""
    row, column = ((cells - 1) * (share + 1) / 2 for cells, share in zip(grid.shape, place))
    (longitude, latitude), beside = (place_on_earth(grid, row, column + step) for step in (0, 1))
    east, north = np.multiply(
        [(beside[0] - longitude + 180) % 360 - 180, beside[1] - latitude], metres_per_degree(latitude)
    )
    true_north = math.degrees(math.atan2(*grid.lattice.column_step) - math.atan2(east, north))
    field = main_field(longitude, latitude, day)
    return np.array([field.inclination, (field.declination + true_north + 180) % 360 - 180])


def _angle(first: Direction, second: Direction) -> float:
    dips, turn = (
        np.radians([first.inclination, second.inclination]),
        math.radians(first.declination - second.declination),
    )
    return math.degrees(math.acos(min(np.sin(dips).prod() + np.cos(dips).prod() * math.cos(turn), 1)))


def _weights(nodes: Array, cells: int) -> Array:
    """For each node, its Lagrange polynomial at every cell."""
    degree, chebyshev = len(nodes) - 1, np.polynomial.chebyshev
    return np.linalg.solve(
        chebyshev.chebvander(nodes, degree).T, chebyshev.chebvander(np.linspace(-1, 1, cells), degree).T
    )
