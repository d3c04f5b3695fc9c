"""Chooses the number that marks gaps in a written grid."""

from __future__ import annotations

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Georeference
from ...cleaning.dummies import HUGE
from ...runtime.scratch import extremes, reduced

# Geosoft's own mark of a gap.
_GEOSOFT_DUMMY = -1e32
# Surfer's own, 1.70141e38, as single precision rounds it.
_SURFER_BLANK = 1.701410009187828e38


def safe_nodata(grid: Grid, place: Georeference) -> float | None:
    """The input's nodata value, unless a result could be mistaken for it."""
    if place.nodata is None and not np.isnan(reduced(np.minimum, grid.values)):
        return None
    lowest_single = float(np.finfo(np.float32).min)
    if place.nodata is None or abs(place.nodata) > -lowest_single:
        return lowest_single
    nodata = place.nodata if place.double else float(np.float32(place.nodata))
    lowest, highest = extremes(grid.values)
    margin = 1e-6 * abs(nodata)
    return lowest_single if lowest - margin <= nodata <= highest + margin else nodata


def portable_nodata(grid: Grid, place: Georeference, driver: str) -> float | None:
    """As `safe_nodata`, for formats with text headers, where NaN and the lowest number do not survive."""
    if driver == "GS7BG":
        return _SURFER_BLANK
    nodata = safe_nodata(grid, place)
    # XYZ text names no nodata value, so its gaps need one that cannot pass for a measurement.
    if nodata is None or (abs(nodata) < HUGE and driver != "XYZ"):
        return nodata
    return _GEOSOFT_DUMMY if place.double else float(np.float32(_GEOSOFT_DUMMY))
