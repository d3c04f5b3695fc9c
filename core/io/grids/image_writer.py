"""Writes a grid's picture as a GeoTIFF of red, green, blue and opacity."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.geometry.gdal_errors import gdal, gdal_errors, raise_last_failure, succeeded
from ...base.geometry.ground import as_wkt
from ...base.grid import Grid
from ...base.lattice import Array

_OPTIONS = ["PHOTOMETRIC=RGB", "ALPHA=YES", "COMPRESS=DEFLATE", "PREDICTOR=2", "TILED=YES", "BIGTIFF=IF_SAFER"]


def write_staged_image(pixels: Array, like: Grid, path: Path) -> None:
    """Write straight to a path given by `Staging`, and read it back."""
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(f"Cannot write {path.name}: the RGB output is a GeoTIFF. Use .tif.")
    rows, columns = like.shape
    with gdal_errors(f"Cannot write {path.name} ({{}}). Check the free space."):
        dataset = succeeded(gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 4, gdal.GDT_Byte, _OPTIONS))
        dataset.SetGeoTransform(like.transform)
        if like.georeference is not None and like.georeference.crs:
            dataset.SetProjection(as_wkt(like.georeference.crs))
        layout = {"buf_pixel_space": 4, "buf_line_space": 4 * columns, "buf_band_space": 1}
        dataset.WriteRaster(0, 0, columns, rows, pixels.tobytes(), **layout)
        del dataset
        raise_last_failure()
        written = succeeded(gdal.Open(str(path))).ReadRaster(**layout)
        if written is None or not np.array_equal(np.frombuffer(written, np.uint8), pixels.ravel()):
            raise RuntimeError("it does not read back whole")
