"""Depths at points, as the public calls return them."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ...base.errors import InputError
from ...base.geometry.sampling import sample_grid
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from .estimates import Estimates
from .indices import HIGHEST_INDEX, LOWEST_INDEX


@dataclass(frozen=True, eq=False)
class PointDepths:
    """Each array has one value for each point.

    Attributes
    ----------
    x, y : array
        In the grid's map coordinates.
    depth, sd_depth : array
        Below the sensor, and its standard deviation (m). Unless the index was given, that includes doubt about it.
    elevation : array
        The flight height less the depth (m); NaN where no height was given.
    index : array
        The structural index for which the depth holds.
    index_fit, sd_index : array
        The index that fits best, whole or not, and its standard deviation; NaN where the data do not tell.
    strike : array
        Degrees clockwise from the map's north, from 0 to 180; NaN for a compact source.
    continued : array
        How far the field was continued upward to quell the noise (m). Depths are not counted from there.
    largest_error : float
        The largest `sd_depth` that was accepted, as a share of the depth.
    noise_level : float
        The standard deviation of the grid's noise, in the field's unit.
    """

    x: Array
    y: Array
    depth: Array
    sd_depth: Array
    elevation: Array
    index: Array
    index_fit: Array
    sd_index: Array
    strike: Array
    continued: Array
    largest_error: float
    noise_level: float

    def __len__(self) -> int:
        return len(self.depth)

    def columns(self) -> dict[str, Array]:
        """The arrays by name, as `pandas.DataFrame` takes them."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: column for name, column in values.items() if isinstance(column, np.ndarray)}


@dataclass(frozen=True, eq=False)
class EulerDepths(PointDepths):
    """As `PointDepths`, with the standard deviation of the place, `sd_place`, and the `window`'s diameter (m)."""

    sd_place: Array
    window: Array


@dataclass(frozen=True, eq=False)
class EdgeDepths(PointDepths):
    """As `PointDepths`, whose depth is by source parameter imaging, with the `tilt_depth` and its `sd_tilt` (m).

    `tilt_order` is that of the downward derivative whose tilt was read, or 0 for the field itself. All three are NaN
    where the tilt does not turn far enough, or gives too rough a depth.
    """

    tilt_depth: Array
    sd_tilt: Array
    tilt_order: Array


def require_flight_height(flight_height: float | Grid | None) -> None:
    if not (flight_height is None or isinstance(flight_height, Grid) or math.isfinite(flight_height)):
        raise InputError(f"The flight height must be a number of metres or a grid of them, not {flight_height}.")


def shared_columns(
    found: Estimates, grid: Grid, flight_height: float | Grid | None, monitor: Monitor
) -> dict[str, Any]:
    """The arrays of `PointDepths`."""
    x, y = grid.to_map(found.east, found.north)
    if isinstance(flight_height, Grid):
        heights = _heights_at(flight_height, grid, x, y, monitor)
    else:
        heights = np.full(len(x), math.nan if flight_height is None else flight_height)
    is_fitted = found.sd_index < HIGHEST_INDEX - LOWEST_INDEX
    return {
        "x": x,
        "y": y,
        "depth": found.depth,
        "sd_depth": found.sd_depth,
        "elevation": heights - found.depth,
        "index": found.index,
        "index_fit": np.where(is_fitted, found.fitted_index, math.nan),
        "sd_index": np.where(is_fitted, found.sd_index, math.nan),
        "strike": found.strike,
        "continued": found.height,
    }


def _heights_at(surface: Grid, grid: Grid, x: Array, y: Array, monitor: Monitor) -> Array:
    source, target = (part.georeference.crs if part.georeference else "" for part in (grid, surface))
    if source and target and source != target and len(x):
        from ...base.geometry.reprojection import reprojected

        x, y = reprojected(x, y, source, target)
    heights = sample_grid(surface.values, *surface.cell_places(x, y))
    if missing := np.count_nonzero(np.isnan(heights)):
        monitor.warn(
            f"The grid of heights does not cover {missing} of the {len(x)} points, so they have no elevation. Check "
            "its extent and its CRS."
        )
    return heights
