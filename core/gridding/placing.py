"""Checks a survey's readings and puts them on a map. GDAL is needed only for readings that have a CRS."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..base.readings import Readings
from .checks import check_values, complete, require_area, require_enough, strays
from .reference_field import less_main_field


@dataclass(frozen=True, eq=False)
class Placed:
    """The usable readings in the grid's CRS, each one's index among those given, and the metres in a map unit."""

    readings: Readings
    index: Array
    metres_per_unit: float = 1.0

    @property
    def xy(self) -> Array:
        return np.column_stack([self.readings.x, self.readings.y])

    def extent_from(self, extent: Sequence[float] | None, crs: str) -> Sequence[float] | None:
        if extent is None or not (crs and self.readings.crs):
            return extent
        from ..base.geometry.projection import extent_on_map

        return extent_on_map(extent, crs, self.readings.crs)

    def on_ground(self, grid: Grid) -> Grid:
        """The grid with its true north, as it would be read from a file."""
        if grid.georeference is None or not grid.georeference.crs:
            return grid
        from ..base.geometry.ground import ground_lattice

        return replace(grid, lattice=ground_lattice(grid.georeference, grid.shape))

    def less_main_field(self, date: datetime.date, monitor: Monitor) -> Placed:
        from ..base.geometry.projection import to_degrees

        crs = self.readings.crs
        anomalies = less_main_field(self.readings, date, self.metres_per_unit, lambda xy: to_degrees(xy, crs), monitor)
        return replace(self, readings=replace(anomalies, unit="nT"))


def place(readings: Readings, crs: str, *, needs_height: bool, forgives_strays: bool, monitor: Monitor) -> Placed:
    """`crs` is the one wanted for the grid, if any."""
    if not isinstance(readings, Readings):
        raise InputError(f"Readings are needed, not {type(readings).__name__}. Use Readings(x, y, values).")
    if crs and not readings.crs:
        raise InputError("The readings cannot be put in another CRS (TARGET_CRS) without their own. Give it (CRS).")
    index = np.flatnonzero(complete(readings, needs_height=needs_height, monitor=monitor))
    require_enough(len(index))
    readings, metres_per_unit = readings.take(index), 1.0
    if readings.crs:
        from ..base.geometry.projection import on_map, require_possible

        readings = require_possible(readings)
    near = ~strays(readings, forgiven=forgives_strays, monitor=monitor)
    readings = readings.take(near)
    require_area(readings, monitor)
    check_values(readings.values, monitor)
    if readings.crs:
        readings, metres_per_unit = on_map(readings, crs, monitor)
    return Placed(readings, index[near], metres_per_unit)
