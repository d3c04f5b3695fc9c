"""Writes a `Grid` in the format that the file name asks for."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..errors import InputError
from ..grid import Georeference, Grid
from ..monitor import SILENT, Monitor
from .gdal_errors import gdal_errors, raise_last_failure, succeeded
from .staging import Staging

# Extensions that several drivers claim.
_PREFERRED = {"tif": "GTiff", "tiff": "GTiff", "grd": "GS7BG", "nc": "netCDF", "asc": "AAIGrid", "img": "HFA"}
_SURFER_BLANK = 1.701410009187828e38
_STRIP_CELLS = 1 << 20


def write_grid(grid: Grid, path: str | Path, metadata: Mapping[str, str] | None = None) -> None:
    """Write a grid. A failure leaves no partial file and harms no existing one."""
    with Staging() as staging:
        write_staged_grid(grid, staging.path_for(path), metadata or {})


def driver_for(path: Path) -> gdal.Driver:
    """The driver that writes floating-point grids with this extension."""
    extension = path.suffix.lower().lstrip(".")
    drivers = [gdal.GetDriver(n) for n in range(gdal.GetDriverCount())]
    drivers.sort(key=lambda driver: driver.ShortName != _PREFERRED.get(extension))
    for driver in drivers:
        facts = driver.GetMetadata() or {}
        if (
            extension in facts.get("DMD_EXTENSIONS", "").split()
            and "DCAP_RASTER" in facts
            and ("DCAP_CREATE" in facts or "DCAP_CREATECOPY" in facts)
            and "Float32" in facts.get("DMD_CREATIONDATATYPES", "Float32")
            and driver.ShortName != "VRT"
        ):
            return driver
    raise InputError(
        f"Cannot write {path.name}: GDAL writes no grid of real numbers with that extension. "
        "Use .tif, .nc, .ers, .asc or .grd (Surfer)."
    )


def write_staged_grid(grid: Grid, path: Path, metadata: Mapping[str, str], monitor: Monitor = SILENT) -> None:
    """Write straight to a path given by `Staging`."""
    (a, b), (c, d) = grid.lattice.column_step, grid.lattice.row_step
    place = grid.georeference or Georeference((0, a, c, 0, b, d), double=grid.values.dtype == np.float64)
    driver = driver_for(path)
    with gdal_errors(f"Cannot write {path.name} ({{}}). Check the free space, or use .tif."):
        if driver.ShortName == "GTiff":
            _create(driver, str(path), grid, place, _nodata(grid, place), metadata, monitor)
            raise_last_failure()
            return
        if driver.ShortName in ("GS7BG", "AAIGrid", "netCDF") and place.transform[5] > 0:
            grid, place = _turned_north_up(grid, place)
        nodata = _SURFER_BLANK if driver.ShortName == "GS7BG" else _nodata(grid, place)
        in_memory = _create(gdal.GetDriverByName("MEM"), "", grid, place, nodata, metadata, monitor.part(0, 0.2))
        copying = monitor.part(0.2, 1)

        def keep_going(fraction: float, *_: object) -> int:
            copying.on_progress(fraction)
            return not copying.is_cancelled()

        try:
            succeeded(driver.CreateCopy(str(path), in_memory, strict=0, callback=keep_going)).FlushCache()
        finally:
            monitor.check()
        _require_same_place(succeeded(gdal.Open(str(path))), place, grid.shape, path)


def _create(
    driver: gdal.Driver,
    path: str,
    grid: Grid,
    place: Georeference,
    nodata: float | None,
    metadata: Mapping[str, str],
    monitor: Monitor,
) -> gdal.Dataset:
    height, width = grid.shape
    dataset = succeeded(driver.Create(path, width, height, 1, gdal.GDT_Float64 if place.double else gdal.GDT_Float32))
    dataset.SetGeoTransform(place.transform)
    if place.crs:
        dataset.SetProjection(place.crs)
    dataset.SetMetadata(dict(metadata))
    band = dataset.GetRasterBand(1)
    if nodata is not None:
        band.SetNoDataValue(nodata)
    step = max(_STRIP_CELLS // width, 1)
    for row in range(0, height, step):
        monitor.advance(row / height)
        strip = grid.values[row : row + step]
        gaps = np.isnan(strip)
        band.WriteArray(np.where(gaps, nodata, strip) if nodata is not None and gaps.any() else strip, 0, row)
        band.FlushCache()
        raise_last_failure()
    return dataset


def _nodata(grid: Grid, place: Georeference) -> float | None:
    """The input's nodata value, unless a result could be mistaken for it."""
    if place.nodata is None and not np.isnan(grid.values.min()):
        return None
    lowest_single = float(np.finfo(np.float32).min)
    if place.nodata is None or abs(place.nodata) > -lowest_single:
        return lowest_single
    nodata = place.nodata if place.double else float(np.float32(place.nodata))
    lowest, highest = np.fmin.reduce(grid.values, axis=None), np.fmax.reduce(grid.values, axis=None)
    margin = 1e-6 * abs(nodata)
    return lowest_single if lowest - margin <= nodata <= highest + margin else nodata


def _turned_north_up(grid: Grid, place: Georeference) -> tuple[Grid, Georeference]:
    """The same map with its rows reversed, for formats whose row order is fixed."""
    x, a, c, y, b, d = place.transform
    transform = (x + c * grid.shape[0], a, -c, y + d * grid.shape[0], b, -d)
    return grid.with_values(grid.values[::-1]), Georeference(transform, place.crs, place.nodata, place.double)


def _require_same_place(written: gdal.Dataset, place: Georeference, shape: tuple[int, int], path: Path) -> None:
    corners = np.array([(1, 0, 0), (1, shape[1], 0), (1, 0, shape[0])]).T
    wanted, got = (np.reshape(transform, (2, 3)) for transform in (place.transform, written.GetGeoTransform()))
    if np.abs((wanted - got) @ corners).max() > 0.01 * np.abs(wanted[:, 1:]).max():
        raise InputError(f"The format of {path.name} cannot hold this grid's rotation or cell shape. Use .tif.")
