"""The anomaly of a set of bodies."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.body import Body, Field, Gravity
from ..base.constants import GRAVITATIONAL_CONSTANT
from ..base.errors import require_between
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..runtime.threads import in_blocks
from . import kernels

# mu0 / (4 pi), in nT m/A.
MAGNETIC_CONSTANT = 100.0
# The kernels make many temporary arrays, which at this size stay in the processor's cache.
_PIECE = 8192


def anomaly(body: Body, field: Field, east: Array, north: Array, true_north: float = 0.0) -> Array:
    """One body's anomaly at these points. `true_north` is the azimuth of geographic north on the map."""
    east, north = np.broadcast_arrays(east, north)
    shape, east, north, result = east.shape, east.ravel(), north.ravel(), np.empty(east.size)
    sin, cos = math.sin(math.radians(body.strike)), math.cos(math.radians(body.strike))
    for start in range(0, result.size, _PIECE):
        piece = slice(start, start + _PIECE)
        to_east, to_north = body.east - east[piece], body.north - north[piece]
        x, y = to_east * sin + to_north * cos, to_east * cos - to_north * sin
        result[piece] = _in_body_axes(body, field, x, y, body.strike - true_north)
    return result.reshape(shape)


def _in_body_axes(body: Body, field: Field, x: Array, y: Array, true_strike: float) -> Array:
    if isinstance(field, Gravity):
        return GRAVITATIONAL_CONSTANT / field.unit * body.strength * kernels.attraction(body, x, y)
    main = _direction(field.inclination, field.declination - true_strike)
    own = _direction(
        field.inclination if body.inclination is None else body.inclination,
        (field.declination if body.declination is None else body.declination) - true_strike,
    )
    return MAGNETIC_CONSTANT * body.strength * kernels.total_field(body, x, y, main, own)


def _direction(inclination: float, azimuth: float) -> kernels.Direction:
    dip, turn = math.radians(inclination), math.radians(azimuth)
    return math.cos(dip) * math.cos(turn), math.cos(dip) * math.sin(turn), math.sin(dip)


def model_grid(bodies: Sequence[Body], field: Field, like: Grid, *, monitor: Monitor = SILENT) -> Grid:
    """The bodies' anomaly at the centres of a grid's cells, with that grid's gaps."""
    for body in bodies:
        body.check()
    values = np.empty_like(like.values)
    down, across = (np.arange(n) - (n - 1) / 2 for n in like.shape)

    def fill(rows: slice) -> None:
        known = ~np.isnan(like.values[rows])
        east, north = (axis[known] for axis in like.lattice.offsets(down[rows, None], across))
        total = np.zeros(len(east))
        for body in bodies:
            monitor.check()
            total += anomaly(body, field, east, north, like.lattice.true_north)
        values[rows] = np.nan
        values[rows][known] = total

    # Many bodies make each row costly, so blocks shrink to keep the progress moving.
    in_blocks(fill, like.shape[0], like.shape[1] * min(len(bodies), 16), monitor)
    return like.with_values(values)


def note_placing(bodies: Sequence[Body], like: Grid, monitor: Monitor) -> None:
    if risen := [body.name for body in bodies if (body.radius or 0) > body.depth]:
        monitor.warn(f"These bodies reach above the survey, where their field is not true: {', '.join(risen[:20])}.")
    if all(max(abs(body.east), abs(body.north)) > max(like.size) for body in bodies):
        monitor.warn("Every body lies far outside the grid. Check that x and y are in the grid's CRS.")


def with_noise(grid: Grid, deviation: float, seed: int) -> Grid:
    """Add white Gaussian noise. The same seed gives the same noise."""
    require_between("The noise", deviation, 0, 1e20)
    noise = np.random.default_rng(seed).standard_normal(grid.shape, np.float32)
    return grid.with_values(grid.values + deviation * noise)
