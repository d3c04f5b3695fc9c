"""Files are read rightly into scratch files, and a disk that fills meanwhile is named."""

import resource

import numpy as np
import pytest
from grid_writers import geosoft_bytes, saved, survey
from osgeo import gdal
from support.rasters import write_raster

from fieldsift.core import InputError, read_grid
from fieldsift.core.runtime.memory import spilling
from fieldsift.core.runtime.memory_limit import memory_limit

pytestmark = pytest.mark.filterwarnings("ignore::fieldsift.core.errors.FieldSiftWarning")


@pytest.mark.parametrize("order", [1, -1])
def test_a_geosoft_grid_in_rows_or_in_columns(tmp_path, order):
    values = survey(230, 170)
    path = saved(tmp_path / "a.grd", geosoft_bytes(values, order=order, block=40))
    with memory_limit(0.0005):
        np.testing.assert_array_equal(read_grid(path).values, values)
        assert spilling()


def test_tiles_of_scaled_integers_with_a_range_of_gaps(tmp_path):
    stored = np.random.default_rng(1).integers(-500, 500, (300, 700))
    plain = write_raster(tmp_path / "plain.tif", stored.astype(float))
    tiled = gdal.Translate(
        str(tmp_path / "a.tif"), str(plain), outputType=gdal.GDT_Int16, noData=-32768, creationOptions=["TILED=YES"]
    )
    tiled.GetRasterBand(1).SetScale(0.5)
    del tiled
    with memory_limit(0.001):
        grid = read_grid(tmp_path / "a.tif", extra_nodata=[(200, 300)])
        assert spilling()
    np.testing.assert_array_equal(grid.values, np.where(stored >= 400, np.nan, stored / 2))


def test_a_scratch_file_that_cannot_be_made_is_an_input_error(tmp_path):
    path, usual = write_raster(tmp_path / "a.tif", np.ones((2000, 2000))), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10_000_000, usual[1]))
    try:
        with memory_limit(0.01, tmp_path), pytest.raises(InputError, match=r"scratch file of 0\.016 GB cannot be made"):
            read_grid(path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert [file.name for file in tmp_path.iterdir()] == ["a.tif"]
