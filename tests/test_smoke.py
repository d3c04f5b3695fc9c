import numpy as np
from support.rasters import read_raster, write_raster


def test_a_plane_continues_as_itself(run, tmp_path):
    plane = np.add.outer(np.arange(40.0), 2 * np.arange(50.0))
    results = run("upward", INPUT=write_raster(tmp_path / "in.tif", plane), HEIGHT=300, OUTPUT=tmp_path / "out.tif")
    np.testing.assert_allclose(read_raster(results["OUTPUT"]), plane, atol=1e-3)
