"""Places from one CRS to another, where each is given as WKT or an authority code."""

from __future__ import annotations

import numpy as np

from ..lattice import Array
from .ground import spatial_reference
from .transformation import transformed_points


def same_crs(first: str, second: str) -> bool:
    return bool(spatial_reference(first).IsSame(spatial_reference(second)))


def reprojected(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    """NaN for places that the target cannot show."""
    moved = transformed_points(np.column_stack([x, y]), spatial_reference(source), spatial_reference(target))
    return moved[:, 0], moved[:, 1]
