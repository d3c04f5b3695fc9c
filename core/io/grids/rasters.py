"""Reads a band of any GDAL raster as a `Grid`."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...grid import Array, Georeference, Grid
from ...memory import FILTER_COPIES, require_memory
from ...monitor import SILENT, Monitor
from ..gdal_errors import gdal_errors, raise_last_failure, succeeded
from .crs_sources import er_mapper_crs, gxf_crs
from .formats.gxf import read_gxf
from .formats.stored import DUMMY, blank_ranges, blank_usual_dummy
from .ground import Units, ground_lattice
from .labels import GridLabel
from .truncation import require_whole, require_whole_netcdf

_COLOURS = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand, gdal.GCI_AlphaBand, gdal.GCI_PaletteIndex)
_STRIP_CELLS = 1 << 20


def read_grid(
    path: str | Path,
    band: int = 1,
    *,
    units: Units = Units.AUTOMATIC,
    crs: str = "",
    extra_nodata: Sequence[tuple[float, float]] = (),
    copies: float = FILTER_COPIES,
    monitor: Monitor = SILENT,
) -> Grid:
    """Read one band, with scale and offset applied and NaN for nodata.

    `crs` replaces the file's own, and stored values within a range of `extra_nodata` are gaps too. So is a far-off
    number such as -9999 in a file with no nodata value. The grid is refused unread if `copies` of it would not fit in
    memory.
    """
    options = {"units": units, "crs": crs, "extra_nodata": extra_nodata, "copies": copies, "monitor": monitor}
    return read_labelled(path, band, **options)[0]  # type: ignore[arg-type]


def read_labelled(
    path: str | Path,
    band: int,
    *,
    units: Units,
    crs: str,
    extra_nodata: Sequence[tuple[float, float]],
    copies: float,
    monitor: Monitor,
) -> tuple[Grid, GridLabel]:
    name = os.path.basename(path)
    dataset = _open(str(path))
    source = _numeric_band(dataset, band, name)
    label = GridLabel(source.GetDescription(), source.GetUnitType(), dataset.GetMetadata() or {})
    shape = (dataset.RasterYSize, dataset.RasterXSize)
    require_whole(dataset, str(path), monitor)
    crs = crs or dataset.GetProjection() or er_mapper_crs(dataset.GetMetadata("ERS") or {})
    if dataset.GetDriver().ShortName == "GXF" and os.path.isfile(path):
        values, place = _gxf_as_specified(dataset, Path(path), crs or gxf_crs(Path(path)), monitor)
        require_memory(shape, copies * values.itemsize)
        blank_ranges(name, values, extra_nodata)
        if not np.isnan(values).any():
            # GDAL gives every GXF file a nodata value, declared or not.
            blank_usual_dummy(name, values, monitor)
        return Grid(values, ground_lattice(place, (len(values), values.shape[1]), units, monitor), place), label
    double = source.DataType == gdal.GDT_Float64
    scale, offset = source.GetScale() or 1.0, source.GetOffset() or 0.0
    exact_in_single = source.DataType in (gdal.GDT_Byte, gdal.GDT_Int16, gdal.GDT_UInt16, gdal.GDT_Float32)
    dtype = np.dtype(np.float32 if exact_in_single and (scale, offset) == (1, 0) else np.float64)
    require_memory(shape, copies * dtype.itemsize)
    transform = dataset.GetGeoTransform(can_return_null=True)
    if transform is None:
        monitor.warn(f"{name} is not georeferenced, so its cells are taken as 1 unit wide, with north at the top.")
    place = Georeference(transform or (0, 1, 0, 0, 0, -1), crs, source.GetNoDataValue(), double)
    lattice = ground_lattice(place, shape, units, monitor)
    values = np.empty(shape, dtype)
    block_rows = source.GetBlockSize()[1]
    step = max(_STRIP_CELLS // shape[1] // block_rows, 1) * block_rows
    measured = False
    with gdal_errors(f"{name} is truncated or damaged ({{}}). Copy or export it again."):
        for row in range(0, shape[0], step):
            monitor.advance(row / shape[0])
            measured |= _read_strip(source, row, values[row : row + step], extra_nodata)
    if not measured:
        raise InputError(f"Band {band} of {name} is empty: every cell is nodata. Check the band and its nodata value.")
    if place.nodata is None:
        blank_usual_dummy(name, values, monitor)
    if (scale, offset) != (1, 0):
        values *= scale
        values += offset
    return Grid(values, lattice, place), label


def gdal_format(path: Path) -> str:
    """The name of a file's raster format; empty if GDAL cannot open it, or takes it for XYZ text."""
    # GDAL's XYZ reader wants sorted rows in one dialect, and may scan the whole file to find that out.
    drivers = [gdal.GetDriver(n).ShortName for n in range(gdal.GetDriverCount())]
    with suppress(InputError), gdal_errors("{}"):
        allowed = [name for name in drivers if name != "XYZ"]
        return str(succeeded(gdal.IdentifyDriverEx(str(path), gdal.OF_RASTER, allowed)).LongName)
    return ""


def _gxf_as_specified(dataset: gdal.Dataset, path: Path, crs: str, monitor: Monitor) -> tuple[Array, Georeference]:
    stored = read_gxf(path, monitor)
    cell = max(map(abs, stored.place.transform[1:3]))
    if not np.allclose(stored.place.transform, dataset.GetGeoTransform(), rtol=0, atol=1e-3 * cell):
        monitor.warn(
            f"QGIS draws {path.name} without its #ROTATION or #SENSE. Results are placed as the file specifies."
        )
    return stored.values, replace(stored.place, crs=crs, nodata=dataset.GetRasterBand(1).GetNoDataValue())


def _open(path: str) -> gdal.Dataset:
    require_whole_netcdf(path)
    hint = "It may be truncated, or not a grid. Convert a Geosoft .grd or XYZ text file with 'Import grid' first."
    with gdal_errors(f"Cannot read {path} as a grid ({{}}). {hint}"):
        try:
            dataset = succeeded(gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR))
            if dataset.GetDriver().ShortName == "netCDF" and os.path.isfile(path):
                # GDAL shares netCDF handles by name, so a layer left open on a replaced file would give its old values.
                folder, name = os.path.split(os.path.abspath(path))
                # xarray and Verde name their axes easting and northing, which GDAL would otherwise pass over.
                options = [] if dataset.GetGeoTransform(can_return_null=True) else ["IGNORE_XY_AXIS_NAME_CHECKS=YES"]
                path = os.path.join(folder, os.curdir, name)
                dataset = succeeded(gdal.OpenEx(path, gdal.OF_RASTER, open_options=options))
            return dataset
        except RuntimeError as error:
            if "No such file" in str(error):
                raise InputError(f"The grid {path} does not exist. Check the path.") from error
            raise


def _numeric_band(dataset: gdal.Dataset, number: int, name: str) -> gdal.Band:
    if dataset.RasterCount == 0 and dataset.GetSubDatasets():
        names = ", ".join(source for source, _ in dataset.GetSubDatasets()[:6])
        raise InputError(f"{name} holds several grids. Add the one you want to the project, or name it: {names}.")
    if not 1 <= number <= dataset.RasterCount:
        raise InputError(f"{name} has no band {number}. Choose a band from 1 to {dataset.RasterCount}.")
    band = dataset.GetRasterBand(number)
    if band.GetColorInterpretation() in _COLOURS and band.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16):
        raise InputError(f"{name} is a colour image, not a grid of field values. Use the grid that it was drawn from.")
    if gdal.DataTypeIsComplex(band.DataType):
        raise InputError(f"{name} holds complex numbers. Use a grid of real field values.")
    return band


def _read_strip(band: gdal.Band, row: int, strip: Array, extra_nodata: Sequence[tuple[float, float]]) -> bool:
    """Fill `strip` with stored values and NaN; say whether any cell is measured."""
    window = (0, row, strip.shape[1], strip.shape[0])
    succeeded(band.ReadAsArray(*window, buf_obj=strip))
    raise_last_failure()
    with np.errstate(invalid="ignore"):
        measured = np.abs(strip) < DUMMY
    flags, nodata = band.GetMaskFlags(), band.GetNoDataValue()
    if nodata is not None and abs(nodata) < DUMMY:
        measured &= strip != (np.float32(nodata) if band.DataType == gdal.GDT_Float32 else nodata)
    if not flags & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
        measured &= succeeded(band.GetMaskBand().ReadAsArray(*window)) != 0
    for lowest, highest in extra_nodata:
        measured &= (strip < lowest) | (strip > highest)
    if not measured.all():
        strip[~measured] = np.nan
    # Dropping GDAL's cached copy of the strip keeps the grid in memory once, not twice.
    band.FlushCache()
    return bool(measured.any())
