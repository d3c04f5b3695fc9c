"""A grid keeps its unit and history through files, DataArrays and arithmetic, and the jobs heed them."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import fields
from support.rasters import write_raster

from fieldsift import core

EAST, NORTH = fields.centres((48, 56))
SPHERE = [(300, -200, 600, 4e5)]
GRAVITY = fields.gravity(SPHERE, EAST, NORTH)
MAGNETIC = fields.total_field(SPHERE, EAST, NORTH, (55, 10))
MAGNETIC *= 300 / np.ptp(MAGNETIC)


@pytest.fixture
def read(tmp_path):
    return lambda values, name="survey", **layout: core.read_grid(
        write_raster(tmp_path / f"{name}.tif", values, **layout)
    )


@pytest.mark.parametrize("suffix", ["tif", "nc", "asc", "ers", "grd"])
def test_files_keep_the_unit_and_the_history(read, tmp_path, suffix):
    made = core.derivative(core.reduction_to_pole(read(MAGNETIC, "lake", unit="nT"), 55, 10))
    core.write_grid(made, tmp_path / f"result.{suffix}")
    again = core.read_grid(tmp_path / f"result.{suffix}")
    assert (again.unit, again.history.survey, again.history.name) == ("nT/m", "lake", "RTP 1VD")
    assert again.history.steps == ("reduction_to_pole(inclination: 55, declination: 10)", "derivative()")
    with pytest.warns(core.FieldSiftWarning, match="already a derivative"):
        core.tilt_angle(again)


def test_a_data_array_keeps_them_too(read):
    reduced = core.reduction_to_pole(read(MAGNETIC, unit="nT").to_xarray(), 55, 10)
    assert (reduced.attrs["units"], reduced.attrs["long_name"]) == ("nT", "RTP")
    with pytest.warns(core.FieldSiftWarning, match="already reduced to the pole"):
        core.reduction_to_pole(reduced, 55, 10)


def test_a_job_returns_what_it_chose():
    raised = core.upward_continuation(core.Grid.from_array(GRAVITY, 100, unit="mGal"))
    assert (raised.unit, raised.history.chosen, raised.history.filter.height) == ("mGal", {"HEIGHT_USED": 500}, 500)


def test_a_unit_is_converted_once_even_by_hand():
    """Before grids had units, notebooks multiplied by 0.1 themselves."""
    milligals, micrometres = (
        core.Grid.from_array(size * GRAVITY, 100, unit=unit) for size, unit in [(1, "mGal"), (10, "um/s2")]
    )
    expected = core.apparent_density(milligals, 200, 500).grid.values
    for grid in (micrometres, micrometres * 0.1, micrometres.in_unit("uGal")):
        assert core.apparent_density(grid, 200, 500).grid.values == pytest.approx(expected, abs=1e-4 * expected.max())


@given(st.sampled_from([("mGal", 1), ("um/s2", 10), ("uGal", 1000), ("m/s2", 1e-5)]), st.floats(-3, 3))
def test_a_sum_is_in_the_first_grids_unit(unit_and_size, share):
    unit, size = unit_and_size
    first = core.Grid.from_array(GRAVITY, 100, unit="mGal")
    second = core.Grid.from_array(round(share, 3) * size * GRAVITY, 100, unit=unit)
    assert ((first + second).unit, (second + first).unit) == ("mGal", unit)
    assert (first - second).values == pytest.approx((1 - round(share, 3)) * GRAVITY, abs=1e-9)


def test_gravity_cannot_be_added_to_magnetics(read):
    with pytest.raises(core.InputError, match="nT cannot be converted to mGal"):
        read(GRAVITY, unit="mGal") + read(MAGNETIC, unit="nT")


def test_a_difference_keeps_only_what_both_grids_share(read):
    reduced = core.reduction_to_pole(read(MAGNETIC, unit="nT"), 55, 10)
    rest = (reduced - core.upward_continuation(reduced, 1000)).history
    assert [each.value for each in rest.treatments] == ["reduced to the pole"]
    assert (rest.name, rest.filter, rest.tool) == ("", None, "")


@pytest.mark.parametrize("left", [lambda grid: grid, core.Grid.to_xarray], ids=["grid", "array"])
@pytest.mark.parametrize("right", [lambda grid: grid, core.Grid.to_xarray], ids=["grid", "array"])
def test_arithmetic_checks_the_crs_and_the_cells_in_either_order(read, left, right):
    here = read(GRAVITY)
    shifted = read(GRAVITY, transform=(here.transform[0] + 100, *here.transform[1:]))
    for other, cause in [(read(GRAVITY, crs="EPSG:32751"), "same CRS"), (shifted, "same cells")]:
        for first, second in [(left(here), right(other)), (left(other), right(here))]:
            if isinstance(first, core.Grid) or isinstance(second, core.Grid):
                with pytest.raises(core.InputError, match=cause):
                    first - second
    assert np.array_equal(left(here) - right(read(0.5 * GRAVITY)), 0.5 * here.values)


def test_a_data_array_in_another_order_is_matched_by_its_coordinates(read):
    grid = read(GRAVITY, unit="mGal")
    turned = (grid + grid).to_xarray().sortby("northing").transpose()
    rest = turned - grid.in_unit("um/s2")
    assert rest.dims == turned.dims
    assert rest.values == pytest.approx(turned.values / 2, rel=1e-5)


def test_one_crs_in_other_words_is_the_same(read):
    grid = read(GRAVITY)
    reworded = replace(grid.georeference, crs="+proj=tmerc +lon_0=117 +k=0.9996 +x_0=500000 +y_0=10000000 +datum=WGS84")
    assert not (grid - replace(grid, georeference=reworded)).values.any()


@pytest.mark.parametrize("reduce", [False, True])
def test_bodies_are_fitted_in_the_field_that_the_grid_shows(read, reduce):
    grid = read(MAGNETIC, unit="nT")
    with pytest.raises(core.InputError, match="direction of the Earth's field"):
        core.fit_bodies(grid)
    if reduce:
        fit = core.fit_bodies(core.reduction_to_pole(grid, 55, 10), count=1)
    else:
        fit = core.fit_bodies(grid, inclination=55, declination=10, count=1)
    assert (fit.model.unit, fit.estimates[0].body.depth) == ("nT", pytest.approx(600, rel=0.02))


def test_a_fit_knows_that_a_grid_has_been_through_its_filter(read):
    high_passed = core.gaussian_filter(read(GRAVITY, unit="mGal"), 3000, keep="high")
    fit = core.fit_bodies(high_passed, applied=high_passed.history.filter, count=1)
    assert fit.estimates[0].body.depth == pytest.approx(600, rel=0.02)
