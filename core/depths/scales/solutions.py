"""Depths at points, as the public calls return them, and what a user should be told about them."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ..datum import SurveyHeights
from .estimates import Estimates
from .scale_space import ScaleSpace
from .search import Search

# A judgement: with a larger typical relative error, a depth no longer guides a drill.
_ROUGH = 0.25
# A judgement: chance puts 5 % of fits two deviations from the right index, and this share is far more.
_CONTRADICTED_SHARE = 0.25
# A judgement: sources nearer than this many cells are aliased, and the gridding sets their apparent depth.
_BARELY_RESOLVED = 1.5
# The indices of a field span this much, so a fit with a larger deviation says nothing.
_INDEX_SPAN = 4.0


@dataclass(frozen=True, eq=False)
class PointDepths:
    """Each array has one value for each point.

    Attributes
    ----------
    x, y : array
        In the grid's map coordinates.
    depth, sd_depth : array
        Below the sensor, and its standard deviation (m). Unless the index was given, that includes doubt about it.
    elevation, below_ground : array
        The sensor's elevation less the depth, and the depth less the sensor's clearance (m); NaN where not known.
    index : array
        The structural index for which the depth holds. It is whole for a body that seems to have an ideal shape.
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
    contact_index : int or None
        The structural index of a contact in this kind of grid; None if the field is not known.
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
    below_ground: Array
    contact_index: int | None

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


def shared_columns(
    found: Estimates, grid: Grid, search: Search, heights: SurveyHeights, monitor: Monitor
) -> dict[str, Any]:
    """The fields of `PointDepths` that follow from the solutions."""
    x, y = grid.to_map(found.east, found.north)
    sensor, clearance = heights.at(grid, x, y, monitor)
    is_fitted = found.sd_index < _INDEX_SPAN
    return {
        "x": x,
        "y": y,
        "depth": found.depth,
        "sd_depth": found.sd_depth,
        "elevation": sensor - found.depth,
        "below_ground": found.depth - clearance,
        "index": found.index,
        "index_fit": np.where(is_fitted, found.fitted_index, math.nan),
        "sd_index": np.where(is_fitted, found.sd_index, math.nan),
        "strike": found.strike,
        "continued": found.height,
        "contact_index": search.index_of("contact") if search.field.value or search.is_gradient else None,
    }


def note_depths(found: PointDepths, search: Search, space: ScaleSpace, monitor: Monitor) -> None:
    """Warn of depths that are rough, that rest on a doubtful index, or that the cells barely resolve."""
    typical = 100 * float(np.median(found.sd_depth / found.depth))
    if typical > 100 * _ROUGH:
        monitor.warn(
            f"These depths are rough, typically within {typical:.0f} %: the anomalies overlap or are noisy, or the "
            "bodies have no simple shape. For the depth of a cover, the depth map is surer."
        )
    if search.index is not None:
        at_odds = np.count_nonzero(np.abs(found.index_fit - search.index) > np.maximum(2 * found.sd_index, 0.5))
        if at_odds > _CONTRADICTED_SHARE * len(found):
            monitor.warn(
                f"The data contradict the structural index of {search.index:g} at {at_odds} of the {len(found)} "
                "points, whose depths are then wrong by more than is stated. See the column index_fit."
            )
    if above := np.count_nonzero(found.below_ground < -2 * found.sd_depth):
        monitor.warn(
            f"{above} of the {len(found)} points lie clearly above the ground. They may be buildings or noise, or the "
            "clearance may be too great."
        )
    if np.median(found.depth) < _BARELY_RESOLVED * space.cell:
        monitor.warn(
            f"Most depths are under {_BARELY_RESOLVED:g} cells ({_BARELY_RESOLVED * space.cell:.4g} m), so they may "
            "tell of the gridding more than of the ground."
        )
