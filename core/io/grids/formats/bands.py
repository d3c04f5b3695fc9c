"""Reads a band of any raster that GDAL opens."""

from __future__ import annotations

import re
from itertools import product

import numpy as np

from ....base.errors import InputError
from ....base.geometry.gdal_errors import gdal, gdal_errors, raise_last_failure, succeeded
from ....base.labels import GridLabel
from ....base.lattice import Array, Georeference
from ....base.monitor import Monitor
from ....cleaning.dummies import HUGE, blank_dummies
from ....runtime import scratch
from ....runtime.memory import make_room
from ...tables.cells import to_number
from ..block_cache import piece_shape, trim_with_cache
from ..sources import GridSource
from ..truncation import require_whole
from .request import GapRules, GridRequest
from .stored import StoredGrid

_COLOURS = ("Red", "Green", "Blue", "Alpha", "Palette")
_EXACT_IN_SINGLE = ("Byte", "Int8", "Int16", "UInt16", "Float32")


def open_raster(source: GridSource, *, may_be_unknown: bool = False) -> gdal.Dataset | None:
    """With `may_be_unknown`, None for a file that no driver claims, or only the one for XYZ text."""
    # GDAL's XYZ reader wants sorted rows in one dialect, and may scan the whole file to find that out.
    names = [gdal.GetDriver(n).ShortName for n in range(gdal.GetDriverCount())]
    drivers = [name for name in names if name != "XYZ" or not may_be_unknown]
    path = f'NETCDF:"{source.path}":{source.variable}' if source.variable else source.path
    with gdal_errors(f"Cannot read {source.name} as a grid ({{}}). It may be truncated, or not a grid."):
        try:
            return succeeded(gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, drivers, list(source.options)))
        except RuntimeError as error:
            if may_be_unknown and gdal.IdentifyDriverEx(path, gdal.OF_RASTER, drivers) is None:
                return None
            if "No such file" in str(error) and gdal.VSIStatL(source.path) is None:
                raise InputError(f"The grid {source.path} does not exist. Check the path.") from error
            raise


def read_band(
    dataset: gdal.Dataset,
    source: GridSource,
    request: GridRequest,
    monitor: Monitor,
    transform: tuple[float, ...] | None = None,
) -> StoredGrid:
    """`transform` replaces the one that GDAL finds."""
    name, band = source.name, numeric_band(dataset, request.band, source.name)
    shape = (dataset.RasterYSize, dataset.RasterXSize)
    require_whole(dataset, source.path, monitor)
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    is_single = gdal.GetDataTypeName(band.DataType) in _EXACT_IN_SINGLE and (scale, offset) == (1, 0)
    dtype = np.dtype(np.float32 if is_single else np.float64)
    make_room(shape, dtype.itemsize, request.copies)
    transform = transform or dataset.GetGeoTransform(can_return_null=True)
    if transform is None:
        monitor.warn(f"{name} is not georeferenced, so its cells are taken as 1 unit wide, with north at the top.")
    declared = band.GetNoDataValue()
    nodata = declared if request.gaps.uses_file_nodata else None
    values = scratch.empty(shape, dtype)
    height, width = piece_shape(band)
    with gdal_errors(f"{name} is truncated or damaged ({{}}). Copy or export it again."):
        for row, column in product(range(0, shape[0], height), range(0, shape[1], width)):
            monitor.advance(row / shape[0])
            _read_piece(band, row, column, values[row : row + height, column : column + width], nodata)
            trim_with_cache()
    request.gaps.blank(values, scale, offset)
    # netCDF may name other marks of a gap beside its fill value, which is all that GDAL uses.
    missing = [to_number(text, ".") for text in re.split("[{,}]", band.GetMetadataItem("missing_value") or "")]
    if request.gaps.uses_file_nodata:
        GapRules([(mark, mark) for mark in missing if mark is not None and mark != declared]).blank(values)
    if declared is None:
        blank_dummies(values, name, monitor)
    if (scale, offset) != (1, 0):
        for rows in scratch.bands(values):
            values[rows] *= scale
            values[rows] += offset
    double = band.DataType == gdal.GDT_Float64
    place = Georeference(transform or (0, 1, 0, 0, 0, -1), dataset.GetProjection(), nodata, double)
    return StoredGrid(values, place, GridLabel(band.GetDescription(), band.GetUnitType(), dataset.GetMetadata() or {}))


def numeric_band(dataset: gdal.Dataset, number: int, name: str) -> gdal.Band:
    if dataset.RasterCount == 0 and dataset.GetSubDatasets():
        names = ", ".join(source for source, _ in dataset.GetSubDatasets()[:6])
        raise InputError(f"{name} holds several grids. Add the one you want to the project, or name it: {names}.")
    if not 1 <= number <= dataset.RasterCount:
        raise InputError(f"{name} has no band {number}. Choose a band from 1 to {dataset.RasterCount}.")
    band = dataset.GetRasterBand(number)
    is_colour = gdal.GetColorInterpretationName(band.GetColorInterpretation()) in _COLOURS
    if is_colour and band.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16):
        raise InputError(f"{name} is a colour image, not a grid of field values. Use the grid that it was drawn from.")
    if gdal.DataTypeIsComplex(band.DataType):
        raise InputError(f"{name} holds complex numbers. Use a grid of real field values.")
    return band


def _read_piece(band: gdal.Band, row: int, column: int, strip: Array, nodata: float | None) -> None:
    """Fill `strip` with stored values and NaN."""
    window = (column, row, strip.shape[1], strip.shape[0])
    succeeded(band.ReadAsArray(*window, buf_obj=strip))
    raise_last_failure()
    # Before GDAL 3.7, only this note tells signed bytes from unsigned ones.
    if band.DataType == gdal.GDT_Byte and band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        strip[strip > 127] -= 256
        nodata = nodata - 256 if nodata is not None and 127 < nodata < 256 else nodata
    with np.errstate(invalid="ignore"):
        measured = np.abs(strip) < HUGE
    if nodata is not None and abs(nodata) < HUGE:
        measured &= strip != (np.float32(nodata) if band.DataType == gdal.GDT_Float32 else nodata)
    if not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA):
        measured &= succeeded(band.GetMaskBand().ReadAsArray(*window)) != 0
    if not measured.all():
        strip[~measured] = np.nan
    # Dropping GDAL's cached copy of the strip keeps the grid in memory once, not twice.
    band.FlushCache()
