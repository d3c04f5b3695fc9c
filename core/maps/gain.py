"""Automatic gain control, which shows weak and strong anomalies alike and keeps their shape."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ..base.errors import InputError, require_between
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Extended
from ..fourier.engine import apply_filters
from ..fourier.filters.base import Complement
from ..fourier.filters.passes import Gaussian
from ..fourier.grid_spectrum import grid_bands

# A judgement: a narrower window holds a single anomaly, whose shape it would flatten.
_FEWEST_CELLS = 5
# A chosen window spans enough cells for a steady estimate of their strength.
_FEWEST_CHOSEN_CELLS = 15


def gain_control(
    extended: Extended, window: float | None = None, most_gain: float = 10.0, monitor: Monitor = SILENT
) -> tuple[Grid, float]:
    """The anomalies narrower than the window over their local rms, and the window in metres."""
    grid, cell = extended.grid, max(extended.grid.lattice.spacing)
    require_between("The greatest gain", most_gain, 1, 1e6)
    if window is None:
        window = max(grid_bands(extended, monitor=monitor.part(0, 0.2)).split.wavelength, _FEWEST_CHOSEN_CELLS * cell)
    elif not _FEWEST_CELLS * cell <= window <= 4 * max(grid.size):
        raise InputError(
            f"The window must be from {_FEWEST_CELLS * cell:.6g} to {4 * max(grid.size):.6g} m, not {window:g}."
        )
    (local,) = apply_filters(extended, [Complement(Gaussian(2 * window))], monitor=monitor.part(0.2, 0.7))
    known = np.isfinite(local.values)
    power = np.square(np.where(known, local.values, 0), dtype=float)
    typical = float(power[known].mean())
    if not typical > 0:
        raise InputError("The grid has no anomalies to even out.")
    sizes = [2 * math.floor(window / spacing / 2) + 1 for spacing in grid.lattice.spacing]
    power = _smoothed(power, sizes, monitor) / np.maximum(_smoothed(known.astype(float), sizes, monitor), 1e-9)
    strength = np.sqrt(np.maximum(power, 0) + typical / most_gain**2)
    return local.with_values((local.values / strength).astype(local.values.dtype)), window


def _smoothed(values: Array, sizes: list[int], monitor: Monitor) -> Array:
    """Twice, since one box would draw its own square round each strong anomaly."""
    for _ in range(2):
        monitor.check()
        values = ndimage.uniform_filter(values, sizes, mode="constant")
    return values
