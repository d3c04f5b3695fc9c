"""Reads a delivered grid, where the columns of XYZ text may need naming."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import cast

import numpy as np

from ..base.geometry.ground import Units, seems_in_degrees
from ..base.grid import Grid
from ..base.lattice import Georeference
from ..base.monitor import WARNINGS, Monitor
from ..io.grids.crs_sources import is_on_earth
from ..io.grids.formats.request import GapRules, GridRequest
from ..io.grids.formats.stored import StoredGrid
from ..io.grids.formats.xyz import XyzOptions
from ..io.grids.opening import read_stored
from ..io.grids.placing import placed
from ..runtime import scratch
from .job import job, named


@job("importgrid")
def import_grid(
    path: str | Path,
    band: int = 1,
    *,
    units: Units = Units.AUTOMATIC,
    crs: str = "",
    extra_nodata: Sequence[tuple[float, float]] = (),
    xyz: XyzOptions | None = None,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Read a Geosoft, Surfer, GMT, GXF, ER Mapper, MapInfo, netCDF or XYZ grid, or any raster. Needs GDAL.

        value = stored number * scale + offset

    Nothing is resampled. The CRS comes from the file, or from a .xml, .aux.xml or .prj file beside it.

    Parameters
    ----------
    path : str or Path
        The file. Its format is told from its content, and it may be in a .zip or .gz archive.
    band : int
        The band, counted from 1.
    units : Units
        The unit of the coordinates: metres, degrees or feet. By default, what the CRS or the file states.
    crs : str
        WKT or a code such as "EPSG:32750", to replace the file's own CRS.
    extra_nodata : sequence of (float, float)
        Ranges (lowest, highest) of values that are gaps too, in the grid's unit. One that holds no value is tried on
        the numbers as stored, before their scale and offset.
    xyz : XyzOptions, optional
        For XYZ text or a worksheet: its columns, sheet, encoding and decimal mark. By default all are detected.
    monitor : Monitor
        Takes progress, choices and warnings. By default each warning becomes a `FieldSiftWarning`.
    """
    request = GridRequest(band, GapRules(extra_nodata), xyz=xyz or XyzOptions())
    stored = read_stored(str(path), request, monitor.part(0, 0.9))
    grid = placed(stored, units, crs, monitor, warn_of_no_crs=False)
    place = cast(Georeference, grid.georeference)
    if not (is_on_earth(place.crs) or place.units):
        _warn_of_no_crs(stored, place, grid.shape, monitor)
    (lowest, highest), gaps = scratch.extremes(grid.values), scratch.count_true(scratch.by_bands(np.isnan, grid.values))
    _, east_x, south_x, _, east_y, south_y = place.transform
    monitor.info(
        f"The grid has {grid.shape[1]} by {grid.shape[0]} cells of {math.hypot(east_x, east_y):.6g} by "
        f"{math.hypot(south_x, south_y):.6g} map units. Its values run from {lowest:.7g} to {highest:.7g}, and "
        f"{gaps / grid.values.size:.1%} are gaps."
    )
    # One of our own results keeps the record of the job that made it.
    return grid if grid.history.tool else named(grid, "")


def _warn_of_no_crs(stored: StoredGrid, place: Georeference, shape: tuple[int, int], monitor: Monitor) -> None:
    if place.crs or stored.axis_unit:
        monitor.warn(f"No CRS was found for {stored.name}. If you know it, give it (CRS).")
    elif seems_in_degrees(place, shape):
        monitor.warn(
            f"No CRS was found for {stored.name}, and its extent looks like degrees, so it is taken as such. If you "
            "know the CRS, give it (CRS)."
        )
    else:
        monitor.warn(
            f"No CRS was found for {stored.name}, so its coordinates are assumed to be metres. If you know the CRS, "
            "give it (CRS)."
        )
