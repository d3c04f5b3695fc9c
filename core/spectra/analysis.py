"""The spectrum of a survey grid."""

from __future__ import annotations

import math

import numpy as np

from ..edges import Extended
from ..errors import InputError
from ..grid import Grid
from ..monitor import SILENT, Monitor
from .bands import Bands
from .measure import Periodogram, periodogram

SMALLEST_SIDE = 16
FEWEST_CELLS = 200
# Variation below this share of the values is the rounding of single precision.
_ROUNDING = 3e-7


def require_spectrum(grid: Grid, what: str = "The grid") -> None:
    """Refuse a grid that is too small or too plain to fit a spectrum to."""
    measured = np.isfinite(grid.values)
    cells = np.count_nonzero(measured)
    spans = [int(np.ptp(np.flatnonzero(measured.any(axis=axis)))) + 1 if cells else 0 for axis in (0, 1)]
    if min(spans) < SMALLEST_SIDE or cells < FEWEST_CELLS:
        raise InputError(
            f"{what} is too small to fit a spectrum to: it has {cells} measured cells spanning {spans[0]} by {spans[1]}. "
            f"It needs at least {FEWEST_CELLS}, spanning {SMALLEST_SIDE} each way."
        )
    if np.fmin.reduce(grid.values, axis=None) == np.fmax.reduce(grid.values, axis=None):
        raise InputError(f"{what} is constant, so it has no spectrum to fit. Check the file and the band.")


def grid_periodogram(extended: Extended, *, monitor: Monitor = SILENT) -> Periodogram:
    """The 2-D power spectrum of a grid, with its gaps filled and its trend removed."""
    grid, values = extended.grid, extended.values[extended.window]
    require_spectrum(grid)
    largest = max(abs(float(extreme.reduce(grid.values, axis=None))) for extreme in (np.fmin, np.fmax))
    precision = _ROUNDING if grid.values.dtype == np.float32 else 1e-13
    if np.ptp(values) <= precision * largest:
        raise InputError("The grid is a plane, with no anomalies, so it has no spectrum to fit.")
    return periodogram(values, np.isfinite(grid.values), grid.lattice, monitor=monitor)


def grid_bands(extended: Extended, *, magnetic: bool = False, monitor: Monitor = SILENT) -> Bands:
    """The radial spectrum of a grid, fitted and divided into bands."""
    rings = grid_periodogram(extended, monitor=monitor.part(0, 0.7)).rings(monitor=monitor.part(0.7, 1))
    return Bands(rings, math.sqrt(extended.grid.lattice.cell_area), magnetic)
