"""What depths are measured from: the sensor, the ground, or the datum of elevations."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError
from ..base.geometry.reprojection import reprojected
from ..base.geometry.sampling import sample_grid
from ..base.grid import Grid
from ..base.heights import heights_in_metres
from ..base.lattice import Array
from ..base.monitor import Monitor

# In metres. Satellites that map gravity and magnetics fly below this.
_HIGHEST_SENSOR = 1e6
# Places that are sampled at once, which bounds the memory.
_BATCH = 100_000


@dataclass(frozen=True, eq=False)
class SurveyHeights:
    """The sensor's elevation, its clearance above the ground, and the ground's elevation (m). Any two give the third.

    flight_height = dem + clearance
    """

    flight_height: float | Grid | None = None
    clearance: float | None = None
    dem: Grid | None = None

    @classmethod
    def of(
        cls, flight_height: float | Grid | None, clearance: float | None, dem: Grid | None, monitor: Monitor
    ) -> SurveyHeights:
        """Checked, and with the grids in metres."""
        if isinstance(flight_height, Grid):
            flight_height = _in_metres(flight_height, "The grid of heights (HEIGHT_GRID)", monitor)
        elif flight_height is not None and not abs(flight_height) <= _HIGHEST_SENSOR:
            raise InputError(f"The flight height must be a number of metres or a grid of them, not {flight_height:g}.")
        if clearance is not None and not 0 <= clearance <= _HIGHEST_SENSOR:
            raise InputError(
                f"The clearance must be the sensor's height above the ground in metres, not {clearance:g}."
            )
        if dem is None:
            return cls(flight_height, clearance)
        if not isinstance(dem, Grid):
            raise InputError(f"The DEM must be a grid of the ground's elevations, not {type(dem).__name__}.")
        if (flight_height is None) == (clearance is None):
            raise InputError(
                "With a DEM, give either the sensor's clearance (CLEARANCE), which is 0 for a survey on the ground, or "
                "its flight height (HEIGHT), but not both."
            )
        return cls(flight_height, clearance, _in_metres(dem, "The DEM", monitor))

    @property
    def gives_elevation(self) -> bool:
        return self.flight_height is not None or self.dem is not None

    @property
    def gives_clearance(self) -> bool:
        return self.clearance is not None or self.dem is not None

    def at(self, grid: Grid, x: Array, y: Array, monitor: Monitor, what: str = "points") -> tuple[Array, Array]:
        """The sensor's elevation and its clearance at places on the grid's map; NaN where they are not known."""
        sensor = _sampled(self.flight_height, grid, x, y)
        clearance = _sampled(self.clearance, grid, x, y)
        if self.dem is not None and self.clearance is not None:
            sensor = _sampled(self.dem, grid, x, y) + clearance
        elif self.dem is not None:
            clearance = sensor - _sampled(self.dem, grid, x, y)
            if np.count_nonzero(clearance < 0) > np.count_nonzero(clearance >= 0):
                raise InputError(
                    "The flight height (HEIGHT) puts the sensor below the DEM. It is an elevation: give a height "
                    "above the ground as the clearance (CLEARANCE)."
                )
        missing = np.isnan(sensor) & self.gives_elevation | np.isnan(clearance) & self.gives_clearance
        if missing.any():
            monitor.warn(
                f"The grid of heights does not cover {missing.sum():,} of the {len(x):,} {what}, so what needs a "
                "height is left empty there. Check its extent and its CRS."
            )
        return sensor, clearance

    def on_cells(self, grid: Grid, monitor: Monitor) -> tuple[Grid | None, Grid | None]:
        """As `at`, on the measured cells of a grid. Each is None if it is not known."""
        if not (self.gives_elevation or self.gives_clearance):
            return None, None
        measured = np.isfinite(grid.values)
        sensor, clearance = np.full((2, *grid.shape), np.nan, grid.values.dtype)
        x, y = grid.map_coordinates(*np.nonzero(measured))
        sensor[measured], clearance[measured] = self.at(grid, x, y, monitor, "cells")
        return (
            grid.with_values(sensor) if self.gives_elevation else None,
            grid.with_values(clearance) if self.gives_clearance else None,
        )


def _in_metres(heights: Grid, what: str, monitor: Monitor) -> Grid:
    return replace(heights_in_metres(heights, heights.unit, what, monitor), unit="m")


def _sampled(height: float | Grid | None, grid: Grid, x: Array, y: Array) -> Array:
    if not (isinstance(height, Grid) and len(x)):
        return np.full(len(x), height if isinstance(height, (int, float)) else math.nan, float)
    if grid.crs and height.crs and grid.crs != height.crs:
        x, y = reprojected(x, y, grid.crs, height.crs)
    rows, columns = height.cell_places(x, y)
    batches = np.array_split(np.arange(len(x)), 1 + len(x) // _BATCH)
    return np.concatenate([sample_grid(height.values, rows[batch], columns[batch]) for batch in batches])
