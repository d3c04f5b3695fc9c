"""The spectrum of a survey grid."""

from __future__ import annotations

import math

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array, Georeference, Lattice
from ..base.monitor import SILENT, Monitor
from ..runtime import scratch
from .edges import Extended, remembered
from .edges.prepared import design_copy
from .spectra.bands import Bands
from .spectra.measure import Periodogram, periodogram

# The cells each way that give the eight rings which a fit needs.
SMALLEST_SIDE = 16
# A judgement: most of such a square, since a thin diagonal strip spans as much with few cells.
FEWEST_CELLS = 200
# Variation below this share of the values is the rounding of single precision: a few units in its last place.
_ROUNDING = 3e-7
# A judgement: the share of each side by which the taper reaches on to the extension. It is about half of its ramp.
_MARGIN = 0.12


def require_spectrum(grid: Grid, what: str = "The grid") -> None:
    """Refuse a grid that is too small or too plain to fit a spectrum to."""
    measured = scratch.by_bands(np.isfinite, grid.values)
    cells = scratch.count_true(measured)
    spans = [int(np.ptp(np.flatnonzero(used))) + 1 if cells else 0 for used in scratch.used_lines(measured)[::-1]]
    if min(spans) < SMALLEST_SIDE or cells < FEWEST_CELLS:
        raise InputError(
            f"{what} is too small to fit a spectrum to: it has {cells} measured cells, spanning {spans[0]} by "
            f"{spans[1]}. It needs at least {FEWEST_CELLS}, spanning {SMALLEST_SIDE} each way."
        )
    if np.ptp(scratch.extremes(grid.values)) == 0:
        raise InputError(f"{what} is constant, so it has no spectrum to fit. Check the file and the band.")


def grid_periodogram(extended: Extended, *, monitor: Monitor = SILENT) -> Periodogram:
    """The 2-D power spectrum of a grid, with its gaps filled and its trend removed."""
    sound = design_copy(extended)
    return remembered(sound, "periodogram", lambda: _measured(sound, monitor))


def _measured(extended: Extended, monitor: Monitor) -> Periodogram:
    grid, values = extended.grid, extended.values[extended.window]
    require_spectrum(grid)
    monitor.advance(0.1)
    largest = abs(extended.trend.level) + math.hypot(extended.trend.east, extended.trend.north) * max(grid.size)
    precision = _ROUNDING if grid.values.dtype == np.float32 else 1e-13
    if np.ptp(scratch.extremes(values)) <= precision * largest:
        raise InputError("The grid is a plane, with no anomalies, so it has no spectrum to fit.")
    # Part of the taper lies on the extension, so that anomalies near the edges count too.
    margins = [min(int(_MARGIN * n), part.start) for n, part in zip(grid.shape, extended.window)]
    wider = tuple(slice(part.start - margin, part.stop + margin) for part, margin in zip(extended.window, margins))
    measured = scratch.zeros(extended.values[wider].shape, bool)
    inside = measured[margins[0] :, margins[1] : margins[1] + grid.shape[1]]
    for rows in scratch.bands(grid.values):
        inside[rows] = np.isfinite(grid.values[rows])
    return periodogram(extended.values[wider], measured, grid.lattice, margins=margins, monitor=monitor.part(0.2, 1))


def grid_bands(extended: Extended, *, magnetic: bool = False, monitor: Monitor = SILENT) -> Bands:
    """The radial spectrum of a grid, fitted and divided into bands."""
    return bands_of(grid_periodogram(extended, monitor=monitor), magnetic=magnetic)


def bands_of(measured: Periodogram, weights: Array | float = 1.0, *, magnetic: bool = False) -> Bands:
    return Bands(measured.rings(weights), math.sqrt(measured.lattice.cell_area), magnetic)


def centred_spectrum(measured: Periodogram) -> Grid:
    """log10 of the power on the whole plane, with zero in the middle and coordinates in cycles per kilometre."""
    rows, columns = measured.shape
    half = np.log10(np.maximum(measured.power, max(1e-30 * float(measured.power.max()), 1e-37))).astype(np.float32)
    # Odd sides put the zero wave exactly in the middle. Rows run from the highest phase to the lowest.
    right = half[np.arange((rows - 1) // 2, -((rows + 1) // 2), -1), : (columns + 1) // 2]
    values = np.concatenate([right[::-1, :0:-1], right], axis=1)
    steps = measured.lattice.wavenumbers(np.array([0, -1000 / rows]), np.array([1000 / columns, 0]))
    (a, c), (b, d) = steps.east.tolist(), steps.north.tolist()
    if d > 0:
        values, c, d = values[::-1], -c, -d
    height, width = values.shape
    transform = (-(a * width + c * height) / 2, a, c, -(b * width + d * height) / 2, b, d)
    return Grid(values, Lattice((a, b), (c, d)), Georeference(transform))
