"""Test rasters, written and read with GDAL directly."""

import numpy as np
from osgeo import gdal, gdal_array, osr


def write_raster(
    path, values, cell=100.0, *, transform=None, crs="EPSG:32750", nodata=-99999.0, dtype=np.float32, unit=""
):
    """A GeoTIFF, by default north-up and centred on its UTM zone's meridian. NaN becomes nodata."""
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(np.dtype(dtype).type)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), values.shape[1], values.shape[0], 1, kind)
    dataset.SetGeoTransform(transform or (500_000 - cell * values.shape[1] / 2, cell, 0, 7_000_000, 0, -cell))
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    band = dataset.GetRasterBand(1)
    if unit:
        band.SetUnitType(unit)
    if nodata is not None:
        band.SetNoDataValue(nodata)
        values = np.where(np.isnan(values), nodata, values)
    band.WriteArray(values.astype(dtype))
    return path


def read_raster(path):
    """The first band, with NaN for nodata."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    return np.where(band.GetMaskBand().ReadAsArray() == 0, np.nan, band.ReadAsArray().astype(float))
