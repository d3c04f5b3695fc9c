"""The one call of GDAL that takes points from one CRS to another."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..lattice import Array
from ..monitor import SILENT, Monitor
from .gdal_errors import gdal_errors, osr

# A judgement: GDAL's bindings take a Python list for each point, and so many lists cost little memory.
POINTS_AT_ONCE = 50_000


class UnrelatedCrsError(InputError):
    """GDAL knows no way from one CRS to another."""


def transformed_points(
    xy: Array, source: osr.SpatialReference, target: osr.SpatialReference, monitor: Monitor = SILENT
) -> Array:
    """Rows of x and y in the target, and NaN where it cannot show a point."""
    moved = np.full((len(xy), 2), np.nan)
    with gdal_errors("{}"):
        try:
            transformation = osr.CoordinateTransformation(source, target)
        except RuntimeError:
            transformation = None
        # Without exceptions, a failure gives an object that holds nothing.
        if getattr(transformation, "this", None) is None:
            raise UnrelatedCrsError(
                f"Places cannot be converted from the CRS '{source.GetName()}' to '{target.GetName()}'. Check both, "
                "or give all the inputs in one CRS."
            )
        for start in range(0, len(xy), POINTS_AT_ONCE):
            monitor.advance(start / len(xy))
            part = slice(start, start + POINTS_AT_ONCE)
            moved[part] = np.array(_each_or_nothing(transformation, xy[part].tolist()))[:, :2]
    return np.where(np.isfinite(moved), moved, np.nan)


def _each_or_nothing(
    transformation: osr.CoordinateTransformation, points: list[list[float]]
) -> list[tuple[float, ...]]:
    """With its exceptions on, GDAL refuses all the points for one that is off the map."""
    try:
        return list(transformation.TransformPoints(points))
    except RuntimeError:
        if len(points) == 1:
            return [(np.nan,) * 3]
        return [found for point in points for found in _each_or_nothing(transformation, [point])]


def geographic_of(crs: osr.SpatialReference) -> osr.SpatialReference:
    """Longitude and latitude on the CRS's own datum."""
    geographic = crs.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return geographic


def unprojected(xy: Array, crs: osr.SpatialReference) -> Array:
    """In `geographic_of(crs)`. All are NaN if GDAL cannot invert the projection, which leaves it usable as a map."""
    try:
        return transformed_points(xy, crs, geographic_of(crs))
    except UnrelatedCrsError:
        return np.full(xy.shape, np.nan)
