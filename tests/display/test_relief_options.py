"""Each choice on the relief tool's form, seen in the picture that it writes."""

import numpy as np
import pytest
from osgeo import gdal
from support import fields
from support.rasters import write_raster

EAST, NORTH = fields.centres((61, 61))
HILL = fields.gravity([(0, 0, 1200, 2e7)], EAST, NORTH)
GREY = 3


@pytest.fixture
def painted(run, tmp_path):
    def paint(values, east=EAST, north=NORTH, **options):
        path = write_raster(tmp_path / "in.tif", values, transform=fields.transform_of(east, north))
        run("relief", INPUT=path, OUTPUT=tmp_path / "rgb.tif", **options)
        return gdal.Open(str(tmp_path / "rgb.tif")).ReadAsArray()[:3].astype(float)

    return paint


@pytest.mark.parametrize("cell_height", [100, 200])
def test_the_default_sun_is_in_the_north_east_whatever_the_cells_shape(painted, cell_height):
    east, north = fields.centres((61, 61), 100, cell_height)
    hill = fields.gravity([(0, 0, 1200, 2e7)], east, north)
    shading = np.log(painted(hill, east, north, COLOURS=GREY) / painted(hill, east, north, COLOURS=GREY, STRENGTH=0))
    shadow = np.minimum(shading[0], 0) * (np.hypot(east, north) < 2500)
    assert np.degrees(np.arctan2(np.sum(shadow * east), np.sum(shadow * north))) == pytest.approx(45, abs=2)


def test_a_sun_overhead_lights_all_flanks_alike(painted):
    picture = painted(HILL, ELEVATION=90)
    assert picture == pytest.approx(picture[:, ::-1, ::-1], abs=1)


@pytest.mark.parametrize(("equalise", "place"), [(False, HILL), (True, np.searchsorted(np.sort(HILL, None), HILL))])
def test_flat_grey_follows_the_values_or_their_ranks(painted, equalise, place):
    grey = painted(HILL, COLOURS=GREY, STRENGTH=0, EQUALISE=equalise)
    shares = [(each - each.min()) / np.ptp(each) for each in (*grey, place)]
    for channel in shares[:3]:
        assert channel == pytest.approx(shares[3], abs=0.03)


def test_the_diverging_ramp_is_blue_below_zero_and_red_above(painted):
    red, _, blue = painted(EAST - 1000, COLOURS=2, STRENGTH=0)
    assert (blue > red)[EAST < 500].all()
    assert (red > blue)[EAST > 1200].all()
    assert blue[EAST == 1000].min() > 200
