"""Edge maps that combine the three first derivatives of a field."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.transforms import HorizontalDerivative, VerticalDerivative
from ..runtime.threads import in_blocks

DERIVATIVES = (HorizontalDerivative(90), HorizontalDerivative(0), VerticalDerivative())


def amplitude(east: Array, north: Array, down: Array) -> Array:
    return np.hypot(np.hypot(east, north), down)


def tilt(east: Array, north: Array, down: Array) -> Array:
    return np.degrees(np.arctan2(down, np.hypot(east, north)))


def total_horizontal_gradient(extended: Extended, *, monitor: Monitor = SILENT) -> Grid:
    """hypot(df/dx, df/dy), in field units per metre."""
    return _combine(extended, 2, np.hypot, monitor)


def analytic_signal(extended: Extended, *, monitor: Monitor = SILENT) -> Grid:
    """The amplitude sqrt((df/dx)^2 + (df/dy)^2 + (df/dz)^2), in field units per metre."""
    return _combine(extended, 3, amplitude, monitor)


def tilt_angle(extended: Extended, *, monitor: Monitor = SILENT) -> Grid:
    """atan(df/dz over the total horizontal gradient), in degrees; positive over a dense body."""
    return _combine(extended, 3, tilt, monitor)


def _combine(extended: Extended, count: int, formula: Callable[..., Array], monitor: Monitor) -> Grid:
    parts = apply_filters(extended, DERIVATIVES[:count], monitor=monitor.part(0, 0.9))

    def combine(rows: slice) -> None:
        parts[0].values[rows] = formula(*(part.values[rows] for part in parts))

    in_blocks(combine, *parts[0].shape, monitor.part(0.9, 1))
    return parts[0]
