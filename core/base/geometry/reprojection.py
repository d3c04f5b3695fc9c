"""Places from one grid's CRS to another's."""

from __future__ import annotations

import numpy as np

from ..lattice import Array
from .gdal_errors import gdal_errors, transformed_points
from .ground import spatial_reference


def same_crs(first: str, second: str) -> bool:
    return bool(spatial_reference(first).IsSame(spatial_reference(second)))


def reprojected(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    """NaN for places that the target cannot show."""
    with gdal_errors("The two grids' CRSs cannot be related ({}). Reproject one grid to the other's."):
        systems = spatial_reference(source), spatial_reference(target)
        try:
            moved = np.array(transformed_points(*systems, np.column_stack([x, y]).tolist()))
        except TypeError as error:
            raise RuntimeError("no transformation is known") from error
    moved[~np.isfinite(moved)] = np.nan
    return moved[:, 0], moved[:, 1]
