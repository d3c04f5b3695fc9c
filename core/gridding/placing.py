"""Checks a survey's readings and puts them on a map. GDAL is needed only for readings that have a CRS."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..base.readings import LeftOut, Readings
from .checks import require_enough, require_spread, strays, without_incomplete
from .dummies import dummies_and_dropouts
from .reference_field import less_main_field


@dataclass(frozen=True, eq=False)
class Placed:
    """Every reading that was given, in the grid's CRS, and the metres in a map unit. Some may be left out."""

    given: Readings
    metres_per_unit: float = 1.0

    @cached_property
    def index(self) -> Array:
        """The rows that are used."""
        return np.flatnonzero(self.given.reasons == 0)

    @cached_property
    def readings(self) -> Readings:
        return self.given if len(self.index) == len(self.given) else self.given.take(self.index)

    @cached_property
    def xy(self) -> Array:
        # Each axis is kept in one piece, along which numpy finds bounds many times faster.
        return np.array([self.readings.x, self.readings.y]).T

    def extent_from(self, extent: Sequence[float] | None, crs: str) -> Sequence[float] | None:
        if extent is None or not (crs and self.given.crs):
            return extent
        from ..base.geometry.projection import extent_on_map

        return extent_on_map(extent, crs, self.given.crs)

    def on_ground(self, grid: Grid) -> Grid:
        """The grid with its true north, as it would be read from a file."""
        if grid.georeference is None or not grid.georeference.crs:
            return grid
        from ..base.geometry.ground import ground_lattice

        return replace(grid, lattice=ground_lattice(grid.georeference, grid.shape))

    def without_dummies(self, monitor: Monitor) -> Placed:
        given, reasons = self.given, dummies_and_dropouts(self.xy, self.readings.values, monitor)
        if not reasons.any():
            return self
        for reason in (LeftOut.DUMMY, LeftOut.DROPOUT):
            given = given.leaving_out(self.index[reasons == reason], reason)
        placed = replace(self, given=given)
        require_spread(placed.xy)
        return placed

    def less_main_field(self, date: datetime.date, monitor: Monitor) -> Placed:
        from ..base.geometry.projection import to_degrees

        crs, values = self.given.crs, self.given.values.copy()
        values[self.index] = less_main_field(
            self.readings, date, self.metres_per_unit, lambda xy: to_degrees(xy, crs), monitor
        )
        return replace(self, given=replace(self.given, values=values, unit="nT"))


def place(readings: Readings, crs: str, *, needs_height: bool, forgives_strays: bool, monitor: Monitor) -> Placed:
    """`crs` is the one wanted for the grid, if any."""
    if not isinstance(readings, Readings):
        raise InputError(f"Readings are needed, not {type(readings).__name__}. Use Readings(x, y, values).")
    if crs and not readings.crs:
        raise InputError("The readings cannot be put in another CRS (TARGET_CRS) without their own. Give it (CRS).")
    placed = Placed(without_incomplete(readings, needs_height=needs_height, monitor=monitor))
    require_enough(len(placed.index))
    if readings.crs:
        from ..base.geometry.projection import metres_from_middle, on_map, require_possible

        require_possible(placed.readings)
        distance = metres_from_middle(placed.readings)
    else:
        distance = np.hypot(*(placed.xy - np.median(placed.xy, axis=0)).T)
    if (far := strays(placed.readings, distance, forgiven=forgives_strays, monitor=monitor)).any():
        placed = Placed(placed.given.leaving_out(placed.index[far], LeftOut.STRAY))
    if readings.crs:
        placed = Placed(*on_map(placed.given, crs, monitor))
    require_spread(placed.xy)
    return placed
