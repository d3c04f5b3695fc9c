"""Writes a `Grid` in the format that the file name asks for."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import Any

import numpy as np

from ...base.data_arrays import is_labelled
from ...base.errors import CancelledError, InputError
from ...base.geometry.gdal_errors import gdal, gdal_errors, raise_last_failure, succeeded
from ...base.geometry.ground import as_wkt, local_crs, spatial_reference
from ...base.grid import Grid
from ...base.labels import GridLabel
from ...base.lattice import Georeference
from ...base.monitor import SILENT, WARNINGS, Monitor
from ..geopackage import require_no_other_layers
from ..staging import Staging
from .block_cache import trim_with_cache
from .crs_sources import is_on_earth
from .datasets import dataset_in_memory, write_surfer, write_tiff
from .date_line import parted
from .formats.geosoft_writer import is_geosoft_name, write_geosoft
from .formats.netcdf import UNIT_KEY
from .nodata import portable_nodata
from .read_back import holds_everything, require_whole_xyz

# Extensions that several drivers claim.
_PREFERRED = {"tif": "GTiff", "tiff": "GTiff", "grd": "GS7BG", "nc": "netCDF", "asc": "AAIGrid", "img": "HFA"}
_NEVER_ROTATED = ("GS7BG", "AAIGrid", "netCDF", "ERS", "XYZ", "GPKG")
_SINGLE_ONLY = ("EHdr", "GPKG", "RST", "XYZ")


def write_grid(
    grid: Grid | Any,
    path: str | Path,
    metadata: Mapping[str, str] | None = None,
    *,
    description: str = "",
    unit: str = "",
    geosoft: bool = False,
    monitor: Monitor = WARNINGS,
) -> None:
    """Write a grid, and check the file. A failure leaves no partial file and harms no existing one. Needs GDAL.

    Parameters
    ----------
    grid
        A `Grid`, or a DataArray with map coordinates. NaN is written as nodata.
    path
        The file, whose extension gives the format: .tif, .nc, .ers, .asc, .grd (Surfer), .xyz or another of GDAL's.
        A name that ends in .geosoft.grd gives a Geosoft grid.
    metadata
        Text to record in the file, by name, beside the grid's history.
    description
        What the values are, such as "Bouguer anomaly". By default, the grid's own name, or a DataArray's `long_name`.
    unit
        The unit of the values, such as "mGal". By default, the grid's own, or a DataArray's `units`.
    geosoft
        True writes a Geosoft grid under any name, such as a plain .grd.
    monitor
        Takes progress and warnings. By default each warning becomes a `FieldSiftWarning`.
    """
    if is_labelled(grid):
        grid = _with_local_unit(Grid.from_xarray(grid))
    if not isinstance(grid, Grid):
        raise InputError(f"A grid is needed, not {type(grid).__name__}. Use Grid.from_array(values, cell_size).")
    texts = {str(key): str(value) for key, value in (metadata or {}).items()}
    require_no_other_layers(Path(path))
    with Staging() as staging:
        staged = staging.path_for(path)
        write_staged_grid(grid, staged, texts, monitor, description=description, unit=unit, geosoft=geosoft)


def _with_local_unit(grid: Grid) -> Grid:
    """Coordinates in kilometres or feet need a CRS that says so."""
    place = grid.georeference
    if place is None or place.crs:
        return grid
    metres = float(f"{grid.lattice.spacing[1] / math.hypot(place.transform[1], place.transform[4]):.12g}")
    return grid if metres == 1 else replace(grid, georeference=replace(place, crs=local_crs(metres)))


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
        "Use .tif, .nc, .ers, .asc, .grd (Surfer) or .geosoft.grd."
    )


def write_staged_grid(
    grid: Grid,
    path: Path,
    metadata: Mapping[str, str],
    monitor: Monitor = SILENT,
    *,
    description: str = "",
    unit: str = "",
    geosoft: bool = False,
) -> None:
    """Write straight to a path given by `Staging`. `description` and `unit` are the band's."""
    own = grid.label
    label = GridLabel(description or own.description, unit or own.unit, {**own.metadata, **metadata})
    grid = parted(grid)
    (a, b), (c, d) = grid.lattice.column_step, grid.lattice.row_step
    place = grid.georeference or Georeference((0, a, c, 0, b, d), double=grid.values.dtype == np.float64)
    if geosoft or is_geosoft_name(path):
        grid, place = _turned_north_up(grid, replace(place, crs=as_wkt(place.crs)))
        write_geosoft(path, grid.values, place, label, monitor)
        _write_sidecar(path, place.crs, None, label)
        return
    driver = driver_for(path)
    if driver.ShortName in _NEVER_ROTATED and (place.transform[2] or place.transform[4]):
        raise InputError(f"The format of {path.name} cannot hold this grid's rotation. Use .tif.")
    place = replace(place, crs=as_wkt(place.crs))
    with gdal_errors(f"Cannot write {path.name} ({{}}). Check the free space, or use .tif."):
        if driver.ShortName == "GTiff":
            write_tiff(path, grid, place, label, monitor)
        else:
            _write_checked(driver, path, *_turned_north_up(grid, place), label, monitor)


def _write_checked(
    driver: gdal.Driver, path: Path, grid: Grid, place: Georeference, label: GridLabel, monitor: Monitor
) -> None:
    """For GDAL's formats other than GeoTIFF, which may lose a label or a CRS, or hide a full disk."""
    if place.double and driver.ShortName in _SINGLE_ONLY:
        monitor.warn(f"The format of {path.name} has no double precision, so it is written in single precision.")
        place = replace(place, double=False)
    nodata = portable_nodata(grid, place, driver.ShortName)
    if driver.ShortName == "GS7BG":
        write_surfer(path, grid, place, nodata, monitor.part(0, 0.8))
    else:
        _copy_from_memory(driver, path, grid, place, nodata, label, monitor)
    if driver.ShortName == "XYZ":
        require_whole_xyz(path, grid)
    elif holds_everything(path, grid, place, label, monitor.part(0.8, 1)):
        return
    _write_sidecar(path, place.crs, nodata, label)


def _copy_from_memory(
    driver: gdal.Driver,
    path: Path,
    grid: Grid,
    place: Georeference,
    nodata: float | None,
    label: GridLabel,
    monitor: Monitor,
) -> None:
    in_memory, _cells = dataset_in_memory(grid, place, nodata, label, monitor.part(0, 0.2))
    if driver.ShortName == "netCDF":
        names = {"long_name": label.description, "units": label.unit}
        in_memory.GetRasterBand(1).SetMetadata({key: text for key, text in names.items() if text})
        if place.crs and not is_on_earth(place.crs):
            in_memory.SetMetadataItem(UNIT_KEY, repr(spatial_reference(place.crs).GetLinearUnits()))
    copying = monitor.part(0.2, 0.8)

    def keep_going(fraction: float, *_: object) -> int:
        copying.on_progress(fraction)
        with suppress(CancelledError):
            trim_with_cache()
        return not copying.is_cancelled()

    try:
        copy = succeeded(driver.CreateCopy(str(path), in_memory, strict=0, callback=keep_going))
        gdal.ErrorReset()
        del copy
        raise_last_failure()
    finally:
        monitor.check()


def _turned_north_up(grid: Grid, place: Georeference) -> tuple[Grid, Georeference]:
    """The same map with its rows running south and its columns east, the only order that most formats have."""
    x, a, c, y, b, d = place.transform
    values = grid.values
    if b == c == 0 and d > 0:
        values, y, d = values[::-1], y + d * grid.shape[0], -d
    if b == c == 0 and a < 0:
        values, x, a = values[:, ::-1], x + a * grid.shape[1], -a
    return grid.with_values(values), replace(place, transform=(x, a, c, y, b, d))


def _write_sidecar(path: Path, crs: str, nodata: float | None, label: GridLabel) -> None:
    """Keep what the format cannot in the .aux.xml that GDAL and QGIS read with any raster."""
    items = "".join(f'<MDI key="{escape(key)}">{escape(value)}</MDI>\n' for key, value in label.metadata.items())
    system = f"<SRS>{escape(crs, quote=False)}</SRS>\n" if crs else ""
    facts = {"Description": label.description, "UnitType": label.unit, "NoDataValue": "" if nodata is None else nodata}
    band = "".join(f"<{tag}>{escape(str(fact))}</{tag}>" for tag, fact in facts.items() if fact != "")
    band = f'<PAMRasterBand band="1">{band}</PAMRasterBand>\n'
    text = f"<PAMDataset>\n{system}<Metadata>\n{items}</Metadata>\n{band}</PAMDataset>\n"
    path.with_name(f"{path.name}.aux.xml").write_text(text, encoding="utf-8", errors="replace")
