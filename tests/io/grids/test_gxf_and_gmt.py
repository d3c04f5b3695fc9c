import numpy as np
import pytest
from grid_writers import TRANSFORM_6_ROWS, gxf_text, native_gmt_bytes, saved, survey, write_old_gmt
from osgeo import gdal
from support.rasters import read_raster

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.io.grids.rasters import read_grid
from fieldsift.core.jobs.importing import import_grid

pytestmark = pytest.mark.filterwarnings("ignore::fieldsift.core.errors.FieldSiftWarning")

# The map  1 2 3
#          4 5 6  as each sense stores it.
SENSES = {
    1: [[4, 5, 6], [1, 2, 3]],
    -1: [[4, 1], [5, 2], [6, 3]],
    2: [[1, 4], [2, 5], [3, 6]],
    -2: [[1, 2, 3], [4, 5, 6]],
    3: [[3, 2, 1], [6, 5, 4]],
    -3: [[3, 6], [2, 5], [1, 4]],
    4: [[6, 3], [5, 2], [4, 1]],
    -4: [[6, 5, 4], [3, 2, 1]],
}


@pytest.mark.parametrize("sense", SENSES)
def test_every_gxf_sense_gives_the_same_map(tmp_path, sense):
    stored = np.array(SENSES[sense], float)
    text = gxf_text(stored, spacing=(100, 50) if len(stored) == 2 else (50, 100), SENSE=sense)
    grid = read_grid(saved(tmp_path / "a.gxf", text))
    np.testing.assert_array_equal(grid.values, [[1, 2, 3], [4, 5, 6]])
    assert grid.georeference.transform == (499_950, 100, 0, 7_000_075, 0, -50)


def test_gxf_scaling_and_rotation_are_applied(tmp_path):
    path, warnings = saved(tmp_path / "a.gxf", gxf_text(survey()[::-1], TRANSFORM="0.5, 100", ROTATION=90)), []
    grid = read_grid(path, monitor=Monitor(warn=warnings.append))
    np.testing.assert_array_equal(grid.values, survey() / 2 + 100)
    assert gdal.ApplyGeoTransform(grid.georeference.transform, 8.5, 0.5) == pytest.approx((499_750, 7_000_800))
    assert any("#ROTATION" in warning for warning in warnings)


def test_compressed_gxf_agrees_with_gdal(tmp_path):
    data = '""%(&&!!%*\n$ a comment\n\'%""%)!!'
    path = saved(tmp_path / "a.gxf", gxf_text(np.zeros((2, 5)), data=data, GTYPE=2, TRANSFORM="0.1 -5"))
    expected = [[13, np.nan, np.nan, np.nan, np.nan], [4.1, 4.1, 4.1, np.nan, -4.5]]
    np.testing.assert_allclose(read_grid(path).values, expected, rtol=1e-6)
    saved(path, path.read_text().replace("$ a comment\n", ""))
    np.testing.assert_allclose(read_raster(path), expected, rtol=1e-6)


def test_a_gxf_run_that_claims_too_much_is_refused(tmp_path):
    text = gxf_text(np.zeros((2, 5)), data='"""""~~~~~%%%%&', GTYPE=5)
    with pytest.raises(InputError, match="values for 5 by 2 cells"):
        read_grid(saved(tmp_path / "a.gxf", text))


@pytest.mark.parametrize("pixels", [0, 1])
@pytest.mark.parametrize(("kind", "scale"), [("f4", 1), ("f8", 1), ("i2", 0.5), ("i4", 0.5)])
def test_native_gmt_grids(tmp_path, kind, scale, pixels):
    grid = import_grid(saved(tmp_path / "a.grd", native_gmt_bytes(survey(), kind, pixels, scale)))
    np.testing.assert_array_equal(grid.values, survey())
    assert grid.georeference.transform == TRANSFORM_6_ROWS


def test_a_native_gmt_grid_cut_to_the_length_of_a_narrower_type_is_refused(tmp_path):
    with pytest.raises(InputError, match="truncated"):
        import_grid(saved(tmp_path / "a.grd", native_gmt_bytes(survey())[: 892 + 2 * survey().size]))


def test_gmt_3_netcdf_grids(tmp_path):
    path = write_old_gmt(tmp_path / "a.grd", survey())
    grid = import_grid(path)
    np.testing.assert_array_equal(grid.values, survey())
    assert grid.georeference.transform == TRANSFORM_6_ROWS
    with pytest.raises(InputError, match="truncated"):
        import_grid(saved(path, path.read_bytes()[:-4]))
