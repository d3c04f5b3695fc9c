"""Reads a band of any grid file as a `Grid`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...base.geometry.ground import Units
from ...base.grid import Grid
from ...base.monitor import WARNINGS, Monitor
from ...runtime.memory import FILTER_COPIES
from .formats.request import GapRules, GridRequest
from .opening import read_stored
from .placing import placed


def read_grid(
    path: str | Path,
    band: int = 1,
    *,
    units: Units = Units.AUTOMATIC,
    crs: str = "",
    extra_nodata: Sequence[tuple[float, float]] = (),
    copies: float = FILTER_COPIES,
    monitor: Monitor = WARNINGS,
) -> Grid:
    """Read one band of a grid file, with its scale and offset applied and NaN in its gaps. Needs GDAL.

    The format is told from the content: any raster that GDAL opens, Geosoft, GXF, GMT's older formats or XYZ text. In
    a file with no nodata value, a far-off number such as -9999 marks gaps, with a warning.

    Parameters
    ----------
    path
        A file, or any name that GDAL takes, such as `NETCDF:"survey.nc":tmi` or `/vsizip/survey.zip/tmi.gxf`.
    band
        The band, counted from 1.
    units
        The unit of the coordinates: metres, degrees or feet. By default, what the CRS or the file states.
    crs
        WKT or a code such as "EPSG:32750", to replace the file's own CRS.
    extra_nodata
        Ranges (lowest, highest) of values that are gaps too, in the grid's unit. One that holds no value is tried on
        the numbers as stored, before their scale and offset.
    copies
        The grid is refused unread if this many copies of it would not fit in memory.
    monitor
        Takes progress, choices and warnings. By default each warning becomes a `FieldSiftWarning`.
    """
    stored = read_stored(str(path), GridRequest(band, GapRules(extra_nodata), copies), monitor)
    return placed(stored, units, crs, monitor)
