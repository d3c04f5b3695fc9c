"""Chooses the reader for a grid from the file's content, and not from its name."""

from __future__ import annotations

import os
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...runtime.memory import make_room
from ...runtime.scratch import bands
from .crs_sources import sidecar_crs, sidecar_label
from .formats.bands import open_raster, read_band
from .formats.er_mapper import read_er_mapper
from .formats.geosoft import is_geosoft, read_geosoft
from .formats.gmt import is_native_gmt, is_old_netcdf_gmt, read_native_gmt, read_old_netcdf_gmt
from .formats.gxf import is_gxf, read_gxf
from .formats.netcdf import NETCDF_SIGNATURES, read_netcdf
from .formats.request import GridRequest
from .formats.stored import StoredGrid, damaged
from .formats.text_grids import irregular_text_grid, read_text_grid
from .formats.xyz import XyzOptions, read_xyz
from .formats.zmap import read_zmap
from .sources import GridSource

# A judgement: enough of a file to tell its format by, with a text grid's whole header.
_START_BYTES = 1 << 14
# Surfer 6 in text and in binary, Surfer 7 and TIFF: GDAL should say what is wrong with these.
_SIGNATURES = (b"DSAA", b"DSBB", b"DSRB", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")


def read_stored(text: str, request: GridRequest, monitor: Monitor) -> StoredGrid:
    """The grid that a path or a layer's source names."""
    source = GridSource.parse(text)
    start = source.first_bytes(_START_BYTES)
    if start == b"":
        raise damaged(source.name, "it is empty")
    # GDAL alone reads a TIFF rightly in place, and a VRT needs the files that it names.
    if start is not None and source.is_packed and not start.startswith(_SIGNATURES[3:]) and b"<VRTDataset" not in start:
        with tempfile.TemporaryDirectory(prefix="fieldsift-") as folder:
            return _read(source.unpacked(Path(folder)), start, request, monitor)
    return _read(source, start, request, monitor)


def _read(source: GridSource, start: bytes | None, request: GridRequest, monitor: Monitor) -> StoredGrid:
    path = Path(source.path)
    stored = None if start is None else _read_without_gdal(path, start, request, monitor)
    if stored is not None:
        stored = _as_requested(stored, path, request)
    elif source.variable or (start or b"").startswith(NETCDF_SIGNATURES):
        stored = read_netcdf(source, request, monitor)
    elif (dataset := open_raster(source, may_be_unknown=bool(start and not start.startswith(_SIGNATURES)))) is None:
        stored = _as_requested(_read_as_table(path, start or b"", request.xyz, monitor), path, request)
    elif (driver := dataset.GetDriver().ShortName) == "GXF" and start:
        stored = _as_requested(read_gxf(path, monitor), path, request)
    elif driver == "ERS" and start:
        stored = read_er_mapper(dataset, source, request, monitor)
    elif driver == "ZMap":
        stored = read_zmap(dataset, source, request, monitor)
    else:
        # GDAL puts a picture of a MapInfo grid in three bands before its values.
        is_pictured = driver == "NWT_GRD" and request.band == 1
        request = replace(request, band=dataset.RasterCount) if is_pictured else request
        stored = read_band(dataset, source, request, monitor)
    samples = stored.values[:: max(len(stored.values) // 16, 1)], stored.values
    if all(np.isnan(sample[rows]).all() for sample in samples for rows in bands(sample)):
        raise InputError(
            f"Band {request.band} of {source.name} is empty: every cell is nodata. Check the band and its nodata value."
        )
    crs = stored.place.crs or (sidecar_crs(path, monitor) if os.path.isfile(path) else "")
    return replace(stored, place=replace(stored.place, crs=crs), name=source.name)


def _read_without_gdal(path: Path, start: bytes, request: GridRequest, monitor: Monitor) -> StoredGrid | None:
    # Bare values, which a .hdr file describes, could begin as any of these formats does.
    if path.suffix.lower() not in (".grd", ".gxf") and os.path.isfile(path.with_suffix(".hdr")):
        return None
    if is_native_gmt(start):
        monitor.info(f"{path.name} is a GMT native binary grid.")
        return read_native_gmt(path)
    if is_geosoft(start):
        monitor.info(f"{path.name} is a Geosoft grid.")
        return read_geosoft(path, monitor, request.copies)
    if is_old_netcdf_gmt(start):
        monitor.info(f"{path.name} is a GMT 3 netCDF grid.")
        return read_old_netcdf_gmt(path)
    if is_gxf(start):
        monitor.info(f"{path.name} is a GXF grid.")
        return read_gxf(path, monitor)
    header = irregular_text_grid(path, start) if path.is_file() else None
    return None if header is None else read_text_grid(path, header, request, monitor)


def _as_requested(stored: StoredGrid, path: Path, request: GridRequest) -> StoredGrid:
    """For the formats that hold one band and no metadata."""
    if request.band != 1:
        raise InputError(f"{path.name} has only band 1, not band {request.band}.")
    make_room((len(stored.values), stored.values.shape[1]), stored.values.itemsize, request.copies)
    request.gaps.blank(stored.values)
    return replace(stored, label=sidecar_label(path) or stored.label)


def _read_as_table(path: Path, start: bytes, options: XyzOptions | None, monitor: Monitor) -> StoredGrid:
    if b"\0" in start and not _may_be_a_table(start):
        raise InputError(
            f"{path.name} is not a Geosoft, Surfer, GMT or other known grid, or it is truncated or damaged. "
            "Export it again, as GeoTIFF, GXF or XYZ text."
        )
    if options is not None:
        return read_xyz(path, options, monitor)
    try:
        return read_xyz(path, XyzOptions(), monitor)
    except InputError as error:
        raise InputError(
            f"{path.name} is in no known raster format, or is truncated, so it was tried as XYZ text. {error} "
            "'Import grid' can be told which columns to read."
        ) from error


def _may_be_a_table(start: bytes) -> bool:
    """Workbooks and UTF-16 text hold zero bytes too."""
    marked = start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"\xfe\xff"))
    return marked or (b"\n\0" in start and b"\0\0" not in start.rstrip(b"\0"))
