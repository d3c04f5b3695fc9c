"""Depths that are known at points, from wells, seismic lines or soundings, and how well a map predicts them."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import ArrayLike
from scipy.ndimage import map_coordinates

from ..base.errors import InputError, require_between
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import Monitor

# In metres: deeper than any Moho or Curie isotherm.
DEEPEST = 500_000.0
# A normal error passes this many deviations once in 16,000 times.
_OUTLIER = 4.0


@dataclass(frozen=True, eq=False)
class KnownDepths:
    """Depths below the ground and their standard deviations (m), at places counted in a grid's rows and columns."""

    rows: Array
    columns: Array
    depths: Array
    errors: Array

    @classmethod
    def on(cls, grid: Grid, given: ArrayLike, deepest: float, monitor: Monitor) -> KnownDepths:
        """From rows of x, y, depth and, if known, its deviation. Those that are not on measured cells are left out."""
        points = np.atleast_2d(np.asarray(given, float))
        if points.ndim != 2 or points.shape[1] not in (3, 4):
            raise InputError(
                f"Known depths must be rows of x, y, depth and perhaps its deviation, not an array of shape "
                f"{points.shape}."
            )
        complete = points[np.isfinite(points[:, :3]).all(axis=1)]
        x, y, depths = complete.T[:3]
        errors = np.nan_to_num(complete[:, 3], posinf=deepest) if points.shape[1] == 4 else np.zeros(len(x))
        if (depths < 0).any():
            raise InputError(f"A known depth is {depths.min():g} m. Give depths below the ground, not elevations.")
        if (errors < 0).any():
            raise InputError(f"The deviation of a known depth is {errors.min():g} m. It cannot be negative.")
        require_between("Each known depth (m)", depths.max(initial=0), 0, deepest)
        rows, columns = grid.cell_places(x, y)
        bordered = np.pad(np.isfinite(grid.values), 1).astype(np.uint8)
        inside = map_coordinates(bordered, [rows + 1, columns + 1], order=0) > 0
        if not inside.any():
            raise InputError("No known depth lies on a measured cell of the grid. Check their coordinates and CRS.")
        if unused := len(points) - np.count_nonzero(inside):
            monitor.warn(f"{unused} of {len(points)} known depths are empty or off the grid, and are not used.")
        return cls(rows, columns, depths, np.minimum(errors, deepest)).taken(inside)

    def __len__(self) -> int:
        return len(self.depths)

    def taken(self, kept: Array) -> KnownDepths:
        return KnownDepths(self.rows[kept], self.columns[kept], self.depths[kept], self.errors[kept])


@dataclass(frozen=True, eq=False)
class DepthValidation:
    """How well a map fits each known depth. Each array has one value for each, in metres below the ground.

    Attributes
    ----------
    x, y : array
        In the grid's map coordinates.
    known, sd_known : array
        The depth that was given, and its standard deviation; 0 if none was given.
    mapped : array
        The map's depth there.
    left_out, sd_left_out : array
        The depth that the map would have there without this point, and the deviation expected of its miss.
    """

    x: Array
    y: Array
    known: Array
    sd_known: Array
    mapped: Array
    left_out: Array
    sd_left_out: Array

    def __len__(self) -> int:
        return len(self.known)

    def columns(self) -> dict[str, Array]:
        """The arrays by name, as `pandas.DataFrame` takes them."""
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @property
    def rms(self) -> float:
        """Of the misses when each point is left out (m)."""
        return float(np.sqrt(np.mean((self.left_out - self.known) ** 2)))

    @property
    def scores(self) -> Array:
        """The size of each miss, in its own deviations."""
        return np.abs(self.left_out - self.known) / self.sd_left_out

    def note(self, monitor: Monitor) -> None:
        monitor.chose("POINTS_USED", len(self), "known depths")
        if len(self) > 1:
            monitor.chose("VALIDATION_RMS", self.rms, "metres, when each known depth is left out")
        if outliers := np.count_nonzero(self.scores > _OUTLIER):
            worst = int(self.scores.argmax())
            monitor.warn(
                f"{outliers} of the {len(self)} known depths are far from what the field and the others predict. The "
                f"worst, at {self.x[worst]:.8g}, {self.y[worst]:.8g}, is {self.known[worst]:,.0f} m where "
                f"{self.left_out[worst]:,.0f} m is expected. Check them: the map is drawn towards each."
            )
