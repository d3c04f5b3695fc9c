"""Reads a delivered grid, where the columns of XYZ text may need naming."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...base.geometry.ground import Units
from ...base.grid import Grid
from ...base.monitor import WARNINGS, Monitor
from .formats.request import GapRules, GridRequest
from .formats.xyz import XyzOptions
from .opening import read_stored
from .placing import placed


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
    """Read a Geosoft, Surfer, GMT, GXF, ER Mapper, netCDF or XYZ grid, or any raster that GDAL opens. Needs GDAL.

    Nothing is resampled. The CRS comes from the file, or from a .xml, .aux.xml or .prj file beside it.

    Parameters
    ----------
    path
        The file. Its format is told from its content, and it may be in a .zip or .gz archive.
    band
        The band, counted from 1.
    units
        The unit of the coordinates: metres, degrees or feet. By default, what the CRS or the file states.
    crs
        WKT or a code such as "EPSG:32750", to replace the file's own CRS.
    extra_nodata
        Ranges (lowest, highest) of values that are gaps too, in the grid's unit. One that holds no value is tried on
        the numbers as stored, before their scale and offset.
    xyz
        For XYZ text or a worksheet: its columns, sheet, encoding and decimal mark. By default all are detected.
    monitor
        Takes progress, choices and warnings. By default each warning becomes a `FieldSiftWarning`.
    """
    stored = read_stored(str(path), GridRequest(band, GapRules(extra_nodata), xyz=xyz or XyzOptions()), monitor)
    return placed(stored, units, crs, monitor)
