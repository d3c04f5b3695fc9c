"""A grid as a GDAL dataset: a GeoTIFF, or one in memory for another format to be copied from."""

from __future__ import annotations

from itertools import product
from pathlib import Path

import numpy as np

from ...base.geometry.gdal_errors import gdal, raise_last_failure, succeeded
from ...base.grid import Grid
from ...base.labels import GridLabel
from ...base.lattice import Array, Georeference
from ...base.monitor import Monitor
from ...runtime import scratch
from ...runtime.memory import spilling
from .block_cache import piece_shape, trim_with_cache
from .nodata import safe_nodata
from .overviews import TILED_OPTIONS, overview_factors, overview_of
from .read_back import require_whole_tiff

# About 6,000 cells a side. QGIS draws a smaller grid in under a second without overviews.
_LARGE_CELLS = 36_000_000


def write_tiff(path: Path, grid: Grid, place: Georeference, label: GridLabel, monitor: Monitor) -> None:
    """A large grid is written as tiled BigTIFF with overviews."""
    is_large = grid.values.size >= _LARGE_CELLS or spilling() is not None
    factors = overview_factors(grid.shape) if is_large else []
    options, nodata = TILED_OPTIONS if factors else [], safe_nodata(grid, place)
    dataset = succeeded(gdal.GetDriverByName("GTiff").Create(str(path), *grid.shape[::-1], 1, _type(place), options))
    _describe(dataset, place, nodata, label)
    _write_values(dataset.GetRasterBand(1), grid.values, nodata, monitor.part(0, 0.6) if factors else monitor)
    if factors:
        _write_overviews(dataset, grid.values, factors, nodata, monitor.part(0.6, 1))
    del dataset
    raise_last_failure()
    require_whole_tiff(path, grid, place, label, len(factors))


def write_surfer(path: Path, grid: Grid, place: Georeference, blank: float | None, monitor: Monitor) -> None:
    """Row by row, since GDAL 3.11.5 to 3.13.3 cannot copy a grid that is not square to this format."""
    dataset = succeeded(gdal.GetDriverByName("GS7BG").Create(str(path), *grid.shape[::-1], 1, gdal.GDT_Float64))
    dataset.SetGeoTransform(place.transform)
    _write_values(dataset.GetRasterBand(1), grid.values, blank, monitor)
    del dataset
    raise_last_failure()


def dataset_in_memory(
    grid: Grid, place: Georeference, nodata: float | None, label: GridLabel, monitor: Monitor
) -> tuple[gdal.Dataset, Array]:
    """The dataset, and the array that holds its values, which must outlive it."""
    cells = scratch.empty(grid.shape, np.float64 if place.double else np.float32)
    dataset = succeeded(gdal.GetDriverByName("MEM").Create("", *grid.shape[::-1], 0))
    dataset.AddBand(_type(place), [f"DATAPOINTER={cells.ctypes.data:#x}"])
    _describe(dataset, place, nodata, label)
    _write_values(dataset.GetRasterBand(1), grid.values, nodata, monitor)
    return dataset, cells


def _type(place: Georeference) -> int:
    return gdal.GDT_Float64 if place.double else gdal.GDT_Float32


def _describe(dataset: gdal.Dataset, place: Georeference, nodata: float | None, label: GridLabel) -> None:
    dataset.SetGeoTransform(place.transform)
    if place.crs:
        dataset.SetProjection(place.crs)
    dataset.SetMetadata(dict(label.metadata))
    band = dataset.GetRasterBand(1)
    band.SetDescription(label.description)
    band.SetUnitType(label.unit)
    if nodata is not None:
        band.SetNoDataValue(nodata)


def _write_overviews(
    dataset: gdal.Dataset, values: Array, factors: list[int], nodata: float | None, monitor: Monitor
) -> None:
    dataset.BuildOverviews("NONE", factors)
    raise_last_failure()
    for number, factor in enumerate(factors):
        share = monitor.part(1 - 4 / factor**2, 1 - 1 / factor**2)
        values = overview_of(values, share.part(0, 0.5))
        _write_values(succeeded(dataset.GetRasterBand(1).GetOverview(number)), values, nodata, share.part(0.5, 1))


def _write_values(band: gdal.Band, values: Array, nodata: float | None, monitor: Monitor) -> None:
    height, width = piece_shape(band)
    for row, column in product(range(0, len(values), height), range(0, values.shape[1], width)):
        monitor.advance(row / len(values))
        piece = values[row : row + height, column : column + width]
        gaps = np.isnan(piece)
        band.WriteArray(np.where(gaps, nodata, piece) if nodata is not None and gaps.any() else piece, column, row)
        band.FlushCache()
        raise_last_failure()
        trim_with_cache()
