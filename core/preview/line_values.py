"""A grid's values along a line that is being dragged, with none of the checks of a profile's job."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.grid import Grid
from ..profiles.sampling import sample_path


def values_along(grid: Grid, vertices: Sequence[tuple[float, float]]) -> tuple[list[float], list[float]]:
    """Distances (m) from the first vertex, and the values there. Both are empty if the line misses the grid."""
    stations = sample_path(grid, np.array(vertices))
    return stations[:, 0].tolist(), stations[:, 1].tolist()
