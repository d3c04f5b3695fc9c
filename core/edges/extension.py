"""Makes a grid whole and periodic."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import ndimage

from ..grid import Array, Grid
from ..monitor import SILENT, Monitor
from ..trend import Plane, fit_plane


class Edges(IntEnum):
    PREDICTED = 0
    MIRRORED = 1
    PERIODIC = 2


@dataclass(frozen=True, eq=False)
class Extended:
    """A grid less its trend, with no gaps, inside an array that wraps round. `window` is where the grid lies."""

    grid: Grid
    values: Array
    window: tuple[slice, slice]
    trend: Plane


def extend(grid: Grid, edges: Edges = Edges.PREDICTED, *, monitor: Monitor = SILENT) -> Extended:
    values = fill_gaps(grid).values.astype(float)
    window = (slice(0, grid.shape[0]), slice(0, grid.shape[1]))
    if edges == Edges.PERIODIC:
        return Extended(grid, values, window, Plane())
    trend = fit_plane(grid.values, *grid.cell_centres())
    trend.scaled(-1).add_to(values, window[0], grid.shape, grid.lattice)
    return Extended(grid, np.pad(values, [(0, n) for n in grid.shape], "symmetric"), window, trend)


def fill_gaps(grid: Grid, *, monitor: Monitor = SILENT) -> Grid:
    nearest = ndimage.distance_transform_edt(np.isnan(grid.values), return_distances=False, return_indices=True)
    return grid.with_values(grid.values[tuple(nearest)])
