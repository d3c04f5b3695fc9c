"""Checks a grid file that has just been written. On a full disk several of GDAL's drivers report no failure."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.geometry.gdal_errors import gdal, raise_last_failure, succeeded
from ...base.geometry.ground import spatial_reference
from ...base.grid import Grid
from ...base.labels import GridLabel
from ...base.lattice import Georeference
from ...base.monitor import Monitor
from .block_cache import trim_with_cache
from .truncation import require_whole_netcdf

# A judgement: large enough to go at the disk's speed, and small beside any limit on memory.
_STRIP_CELLS = 1 << 20
# A judgement, for the same reasons.
_CHUNK_BYTES = 1 << 22
_INCOMPLETE = "it does not read back as it was written"


def require_whole_tiff(path: Path, grid: Grid, place: Georeference, label: GridLabel, overviews: int) -> None:
    """GeoTIFF reports a failed strip, so only what is written as the file closes needs checking."""
    written = succeeded(gdal.Open(str(path)))
    is_whole = path.stat().st_size > grid.values.size * (8 if place.double else 4)
    if not (is_whole and len(written.GetMetadata()) >= len([text for text in label.metadata.values() if text.strip()])):
        raise RuntimeError(_INCOMPLETE)
    if written.GetRasterBand(1).GetOverviewCount() != overviews:
        raise RuntimeError(_INCOMPLETE)
    _require_same_values(written.GetRasterBand(1), grid, grid.shape[0] - 1, 1)


def require_whole_xyz(path: Path, grid: Grid) -> None:
    with path.open("rb") as file:
        lines = sum(chunk.count(b"\n") for chunk in iter(lambda: file.read(_CHUNK_BYTES), b""))
    if lines != grid.values.size:
        raise RuntimeError(_INCOMPLETE)


def holds_everything(path: Path, grid: Grid, place: Georeference, label: GridLabel, monitor: Monitor) -> bool:
    """Require every value in its place, and say whether the CRS and the label have been kept as well."""
    try:
        require_whole_netcdf(str(path))
    except InputError as error:
        raise RuntimeError(_INCOMPLETE) from error
    written = succeeded(gdal.Open(str(path)))
    if (written.RasterYSize, written.RasterXSize) != grid.shape:
        raise RuntimeError(_INCOMPLETE)
    band, step = succeeded(written.GetRasterBand(1)), max(_STRIP_CELLS // grid.shape[1], 1)
    for row in range(0, grid.shape[0], step):
        monitor.advance(row / grid.shape[0])
        _require_same_values(band, grid, row, step)
        trim_with_cache()
    _require_same_place(written, place, grid.shape, path)
    has_crs = not place.crs or (written.GetProjection() and _same_unit(written.GetProjection(), place.crs))
    has_names = (band.GetDescription(), band.GetUnitType()) == (label.description, label.unit)
    return bool(has_crs and has_names and label.metadata.items() <= written.GetMetadata().items())


def _same_unit(one: str, other: str) -> bool:
    return math.isclose(*(spatial_reference(crs).GetLinearUnits() for crs in (one, other)), rel_tol=1e-7)


def _require_same_values(band: gdal.Band, grid: Grid, row: int, count: int) -> None:
    wanted = grid.values[row : row + count]
    gdal.ErrorReset()
    got = succeeded(band.ReadAsArray(0, row, wanted.shape[1], len(wanted)))
    raise_last_failure()
    is_gap = succeeded(band.GetMaskBand().ReadAsArray(0, row, wanted.shape[1], len(wanted))) == 0
    band.FlushCache()
    # Text formats round. A missing strip reads as zeros or as gaps.
    slack = 1e-5 * np.fmax.reduce(np.abs(wanted), axis=None, initial=0)
    with np.errstate(invalid="ignore", over="ignore"):
        if not np.where(np.isfinite(wanted), np.abs(got - wanted) <= slack, is_gap | (got != 0)).all():
            raise RuntimeError(_INCOMPLETE)


def _require_same_place(written: gdal.Dataset, place: Georeference, shape: tuple[int, int], path: Path) -> None:
    corners = np.array([(1, 0, 0), (1, shape[1], 0), (1, 0, shape[0])]).T
    wanted, got = (np.reshape(transform, (2, 3)) for transform in (place.transform, written.GetGeoTransform()))
    error = wanted - got
    if written.GetDriver().ShortName == "netCDF":
        # GDAL moves x beyond 180 by a whole turn as it reads.
        error[0, 0] = (error[0, 0] + 180) % 360 - 180
    if np.abs(error @ corners).max() > 0.01 * np.abs(wanted[:, 1:]).max():
        raise InputError(f"The format of {path.name} cannot hold this grid's rotation or cell shape. Use .tif.")
