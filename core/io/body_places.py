"""Where the bodies of a table lie on a map."""

from __future__ import annotations

import numpy as np

from ..base.errors import InputError
from ..base.geometry.ground import as_wkt, spatial_reference
from ..base.geometry.reprojection import reprojected, same_crs
from ..base.lattice import Array
from ..base.monitor import Monitor
from .bodies import body_places
from .tables.model import Table


def map_places(table: Table, crs: str, monitor: Monitor) -> tuple[Array, str]:
    """The bodies' coordinates in `crs`, or with none in their own, and the WKT of the CRS that they are then in."""
    crs = as_wkt(crs)
    is_geographic = bool(crs and spatial_reference(crs).IsGeographic())
    points, in_degrees = body_places(table, spatial_reference(crs).GetLinearUnits() if crs and not is_geographic else 1)
    own = table.crs if table.points is not None else ""
    if in_degrees and not is_geographic:
        monitor.info("The longitudes and latitudes are taken to be on WGS 84.")
        own = as_wkt("EPSG:4326")
    if not (own and crs) or same_crs(own, crs):
        return points, crs or own
    moved = np.column_stack(reprojected(points[:, 0], points[:, 1], own, crs))
    if not np.isfinite(moved).all():
        raise InputError(f"The bodies of {table.source} cannot be placed in the grid's CRS. Check their own CRS.")
    return moved, crs
