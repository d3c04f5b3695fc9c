"""DataArrays in and out, and sums and plots of a Grid."""

import numpy as np
import pytest
import xarray
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.figure import Figure
from support import fields

from fieldsift import core
from fieldsift.core.base.lattice import Georeference, Lattice
from fieldsift.core.fourier.filters.transforms import HorizontalDerivative

SOURCES = [(300, -200, 500, 4e5)]
EAST, NORTH = fields.centres((40, 50), 100, 120)
SLOPE = fields.gravity_slope(SOURCES, EAST, NORTH, 0)


def labelled(values, x=EAST[0] + 5e5, y=NORTH[:, 0] + 7e6, names=("northing", "easting")):
    return xarray.DataArray(values, dict(zip(names, (y, x))), names)


ARRAY = labelled(fields.gravity(SOURCES, EAST, NORTH))


@pytest.mark.parametrize("rows", [1, -1])
@pytest.mark.parametrize("columns", [1, -1])
@pytest.mark.parametrize("transposed", [False, True])
def test_the_northward_gradient_follows_the_coordinates(rows, columns, transposed):
    array = ARRAY[::rows, ::columns].T if transposed else ARRAY[::rows, ::columns]
    result = core.apply_filter(array, HorizontalDerivative(0))
    assert result.dims == array.dims
    assert fields.error(result.transpose(*ARRAY.dims).reindex_like(ARRAY).values, SLOPE) < 0.01


def test_degrees_and_kilometres_are_measured_on_the_ground():
    # At 60 degrees on WGS 84, a degree of longitude is 55,800 m and one of latitude 111,412 m.
    degrees = labelled(ARRAY.values, 10 + EAST[0] / 55_800, 60 + NORTH[:, 0] / 111_412, ("lat", "lon"))
    kilometres = labelled(ARRAY.values, EAST[0] / 1000, NORTH[:, 0] / 1000, ("y", "x"))
    kilometres.x.attrs["units"] = kilometres.y.attrs["units"] = "km"
    for array in (degrees, kilometres):
        assert core.Grid.from_xarray(array).lattice.spacing == pytest.approx((120, 100), rel=1e-4)


def test_a_rotated_array_is_placed_by_its_two_dimensional_coordinates():
    east, north = fields.centres((40, 50), turn=30)
    places = {"easting": (("y", "x"), east), "northing": (("y", "x"), north), "x": np.arange(50), "y": np.arange(40)}
    result = core.derivative(xarray.DataArray(fields.gravity(SOURCES, east, north), places, ("y", "x")), "north")
    assert fields.error(result.values, fields.gravity_slope(SOURCES, east, north, 0)) < 0.01


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_every_grid_of_a_result_comes_back_labelled():
    regional, residual, design = core.separate(ARRAY[::-1])
    xarray.testing.assert_allclose(regional + residual, ARRAY[::-1])
    assert isinstance(design, core.Design)
    assert core.fit_bodies(ARRAY, count=1).model.dims == ARRAY.dims
    xarray.testing.assert_allclose(core.Grid.from_xarray(ARRAY[::-1].T).to_xarray(), ARRAY)


@pytest.mark.parametrize(
    ("array", "message"),
    [
        (ARRAY.rename(easting="a", northing="b"), "east from north"),
        (xarray.DataArray(ARRAY.values, dims=("y", "x")), "east from north"),
        (ARRAY.assign_coords(easting=EAST[0] ** 3), "evenly spaced"),
        (ARRAY.expand_dims(time=2), "Select one slice"),
        (ARRAY.assign_coords(easting=("easting", EAST[0], {"units": "furlongs"})), "furlongs"),
        (ARRAY.assign_coords(easting=("easting", EAST[0], {"units": "km"})), "Only one"),
    ],
)
def test_an_array_that_cannot_be_placed_is_refused(array, message):
    with pytest.raises(core.InputError, match=message):
        core.upward_continuation(array, 100)


def test_grids_do_sums_only_on_the_same_cells():
    grid = core.Grid.from_array([[1, 2], [3, np.nan]], 10)
    np.testing.assert_array_equal(np.float64(10) - (grid * grid - grid) / 2 + 1, [[11, 10], [8, np.nan]])
    with pytest.raises(core.InputError, match="same cells"):
        grid - core.Grid.from_array(grid.values, 20)


def test_a_plot_is_in_map_coordinates():
    image = core.Grid.from_xarray(ARRAY[::-1]).plot(Figure().subplots())
    assert list(image.get_extent()) == pytest.approx([497_500, 502_500, 6_997_600, 7_002_400])
    assert image.get_array()[0, 0] == ARRAY.values[0, 0]


@given(st.floats(-180, 180), st.floats(-3e3, 3e3), st.floats(-3e3, 3e3))
def test_map_places_in_feet_become_metres_on_any_rotated_grid(turn, east, north):
    offsets = fields.centres((6, 9), 100, 70, turn)
    _, a, c, _, b, d = fields.transform_of(*offsets)
    place = Georeference(fields.transform_of(*offsets, (1e6, 2e6), 0.3048))
    grid = core.Grid(np.zeros((6, 9)), Lattice((a, b), (c, d)), place)
    on_map = 1e6 + east / 0.3048, 2e6 + north / 0.3048
    assert grid.to_metres(*on_map) == pytest.approx((east, north), abs=1e-4)
    assert grid.to_map(east, north) == pytest.approx(on_map, abs=1e-4)


def spacing(array):
    return core.Grid.from_xarray(array).lattice.spacing


def in_units(x, y):
    array = labelled(ARRAY.values, (EAST[0] + 5e5) / x[1], (NORTH[:, 0] + 7e6) / y[1])
    array.easting.attrs["units"], array.northing.attrs["units"] = x[0], y[0]
    return array


@pytest.mark.parametrize("x", [("m", 1), ("km", 1000), ("US_survey_foot", 1200 / 3937), ("yards", 0.9144)])
@pytest.mark.parametrize("y", [("metres", 1), ("Kilometers", 1000)])
def test_each_axis_has_its_own_unit_which_survives_a_round_trip(x, y):
    assert spacing(in_units(x, y)) == pytest.approx((120, 100))
    assert spacing(core.Grid.from_xarray(in_units(x, y)).to_xarray()) == pytest.approx((120, 100))


def test_kilometres_are_not_taken_as_the_metres_of_a_crs():
    array = in_units(("km", 1000), ("km", 1000)).assign_coords(spatial_ref=((), 0, {"crs_wkt": "EPSG:32750"}))
    assert spacing(array) == pytest.approx((120, 100))
    assert core.Grid.from_xarray(array).transform[0] == pytest.approx(497_500)


def test_a_bare_x_and_y_in_degrees_are_taken_as_such_with_a_warning():
    array = labelled(ARRAY.values, 10 + EAST[0] / 55_800, 60 + NORTH[:, 0] / 111_412, ("y", "x"))
    with pytest.warns(core.FieldSiftWarning, match="looks like degrees"):
        assert fields.error(core.derivative(array, "north").values, SLOPE) < 0.01
    array.x.attrs["units"] = "m"
    assert spacing(array) == pytest.approx((120 / 111_412, 100 / 55_800))


def test_degrees_agree_with_any_geographic_crs_and_with_no_projected_one():
    array = labelled(ARRAY.values, 10 + EAST[0] / 55_800, 60 + NORTH[:, 0] / 111_412, ("lat", "lon"))
    geographic, projected = (
        array.assign_coords(spatial_ref=((), 0, {"crs_wkt": f"EPSG:{code}"})) for code in (4258, 32632)
    )
    assert spacing(geographic) == pytest.approx((120, 100), rel=1e-4)
    with pytest.raises(core.InputError, match="projected"):
        spacing(projected)


def test_longitudes_may_cross_180_degrees():
    array = labelled(ARRAY.values, EAST[0] / 55_800 % 360 - 180, 60 + NORTH[:, 0] / 111_412, ("lat", "lon"))
    assert spacing(array) == pytest.approx((120, 100), rel=1e-4)


def test_coordinates_may_be_rounded_to_single_precision():
    x, y = (np.float32(start + 6.3 * np.arange(count)) for start, count in ((5e5, 50), (7e6, 40)))
    assert spacing(labelled(ARRAY.values, x, y)) == pytest.approx((6.3, 6.3), abs=0.5 / 39)


@pytest.mark.parametrize(("dtype", "mark"), [("int16", -77), ("uint8", 255), ("float32", -3.4028234e38)])
def test_gap_marks_and_scales_that_xarray_has_not_applied_are_applied(dtype, mark):
    array = labelled(np.array([[1, 2], [mark, 4]], dtype), [0, 10], [10, 0])
    array.attrs.update(_FillValue=mark, scale_factor=0.5, add_offset=100)
    np.testing.assert_array_equal(core.Grid.from_xarray(array).values, [[100.5, 101], [np.nan, 102]])


def test_a_dataset_is_refused_with_its_variables():
    with pytest.raises(core.InputError, match="variables.*tmi"):
        core.upward_continuation(ARRAY.to_dataset(name="tmi"), 100)


def test_sums_follow_a_data_arrays_coordinates_and_a_masked_arrays_mask():
    assert not (core.Grid.from_xarray(ARRAY) - ARRAY[::-1].T).values.any()
    grid = core.Grid.from_array([[1, -2], [4, 5]], 10)
    np.testing.assert_array_equal(grid - np.ma.masked_equal([[1, 1], [9, 1]], 9), [[0, -3], [np.nan, 4]])
    np.testing.assert_array_equal(20 / abs(grid) + grid**2, [[21, 14], [21, 29]])
    with pytest.raises(core.InputError, match="does not fit"):
        grid - np.zeros((3, 2, 2))


@pytest.mark.parametrize("array", [ARRAY[::-1], ARRAY[:, ::-1], ARRAY.T])
def test_from_array_warns_that_it_ignores_coordinates_that_matter(array, recwarn):
    core.Grid.from_array(ARRAY, 100)
    assert not recwarn
    with pytest.warns(core.FieldSiftWarning, match="from_xarray"):
        core.Grid.from_array(array, 100)


@pytest.mark.parametrize("height", [np.uint8(200), np.float16(200), np.array(200), xarray.DataArray(200.0)])
def test_any_numpy_number_serves_as_a_parameter(height):
    wave = labelled(np.cos(2 * np.pi * EAST / 2500))
    result = core.upward_continuation(wave, height, edges=core.Edges.PERIODIC)
    np.testing.assert_allclose(result, wave * np.exp(-2 * np.pi * 200 / 2500), atol=1e-9)
