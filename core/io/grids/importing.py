"""Reads a grid in any known format, which is told from the file's content and not from its name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import cast

from ...errors import InputError
from ...grid import Georeference, Grid
from ...monitor import SILENT, Monitor
from .crs_sources import sidecar_crs
from .formats.geosoft import is_geosoft, read_geosoft
from .formats.gmt import is_native_gmt, is_old_netcdf_gmt, read_native_gmt, read_old_netcdf_gmt
from .formats.gxf import is_gxf
from .formats.stored import StoredGrid, blank_ranges, damaged
from .formats.xyz import XyzOptions, read_xyz
from .ground import Units, ground_lattice
from .rasters import gdal_format, read_grid

_START_BYTES = 1 << 14
_COPIES = 2
# Surfer 6 in text and in binary, Surfer 7, netCDF and TIFF: GDAL should say what is wrong with these.
_SIGNATURES = (b"DSAA", b"DSBB", b"DSRB", b"CDF", b"\x89HDF", b"II*\0", b"MM\0*")


def import_grid(
    path: str | Path,
    band: int = 1,
    *,
    units: Units = Units.AUTOMATIC,
    crs: str = "",
    extra_nodata: Sequence[tuple[float, float]] = (),
    xyz: XyzOptions | None = None,
    monitor: Monitor = SILENT,
) -> Grid:
    """As `read_grid`, but also for Geosoft grids, GMT's older formats and XYZ text, and with the CRS beside them."""
    path = Path(path)
    if not path.is_file():
        raise InputError(f"{path} is not a file, or does not exist. Check the path.")
    stored = _read_without_gdal(path, xyz or XyzOptions(), monitor)
    if stored is None:
        # The lattice is measured below, once the CRS is known.
        grid = read_grid(path, band, units=Units.METRES, extra_nodata=extra_nodata, copies=_COPIES, monitor=monitor)
        values, place = grid.values, cast(Georeference, grid.georeference)
    elif band != 1:
        raise InputError(f"{path.name} has only band 1, not band {band}.")
    else:
        values, place = blank_ranges(path.name, stored.values, extra_nodata), stored.place
    place = replace(place, crs=crs or place.crs or sidecar_crs(path, monitor))
    return Grid(values, ground_lattice(place, (len(values), values.shape[1]), units, monitor), place)


def _read_without_gdal(path: Path, xyz: XyzOptions, monitor: Monitor) -> StoredGrid | None:
    with path.open("rb") as file:
        start = file.read(_START_BYTES)
    if not start:
        raise damaged(path.name, "it is empty")
    if is_native_gmt(start):
        monitor.info(f"{path.name} is a GMT native binary grid.")
        return read_native_gmt(path)
    if is_geosoft(start):
        monitor.info(f"{path.name} is a Geosoft grid.")
        return read_geosoft(path, monitor)
    if is_old_netcdf_gmt(start):
        monitor.info(f"{path.name} is a GMT 3 netCDF grid.")
        return read_old_netcdf_gmt(path)
    found = gdal_format(path)
    if found or start.startswith(_SIGNATURES) or is_gxf(start):
        monitor.info(f"{path.name} is read as {found or 'a GDAL raster'}.")
        return None
    if b"\0" in start and not _may_be_a_table(start):
        raise InputError(
            f"{path.name} is not a Geosoft, Surfer, GMT or other known grid, or its header is damaged. "
            "Export it again, as GeoTIFF, GXF or XYZ text."
        )
    return read_xyz(path, xyz, monitor)


def _may_be_a_table(start: bytes) -> bool:
    """Workbooks and UTF-16 text hold zero bytes too."""
    marked = start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"\xfe\xff"))
    return marked or (b"\n\0" in start and b"\0\0" not in start.rstrip(b"\0"))
