"""Euler deconvolution against closed-form fields."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from source_scenes import LAYOUTS, Body, own_points, random_edges, relaid, surveyed
from support import fields

from fieldsift.core.base.errors import CancelledError, FieldSiftWarning, InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.jobs.sources import euler_depths

PAIR = [Body("sphere", -3030, 520, 700), Body("pipe", 2980, -440, 450)]


def assert_one_point_each(found, east, north, bodies, tolerance=0.03):
    assert len(found) == len(bodies)
    for body in bodies:
        row = np.argmin(body.distance(east, north))
        assert body.distance(east, north)[row] < 2 * tolerance * body.depth
        assert found.index[row] == body.index
        assert found.depth[row] == pytest.approx(body.depth, rel=tolerance)


@pytest.mark.parametrize("main_field", [(90, 0), (-50, 12), (20, -25), (0, 0)])
def test_compact_bodies_get_one_point_each_in_any_field(main_field):
    grid = surveyed(PAIR, main_field=main_field)
    found = euler_depths(grid + 50_000 + 0.002 * np.arange(grid.shape[1]))
    assert_one_point_each(found, found.x, found.y, PAIR)
    assert np.isnan(found.strike).all()
    assert found.noise_level == pytest.approx(0.01, rel=0.05)


def test_gravity_needs_no_other_setting():
    bodies = [Body("mass", -3000, 0, 800), Body("dense pipe", 3000, 0, 400)]
    found = euler_depths(surveyed(bodies))
    assert_one_point_each(found, found.x, found.y, bodies)


@pytest.mark.parametrize(
    ("kind", "strike", "noise"),
    [("dyke", 0, 0.01), ("dyke", 65, 0), ("contact", 130, 0.01), ("cylinder", 90, 0.01), ("dense contact", 20, 2e-5)],
)
def test_a_long_body_gets_a_row_of_points(kind, strike, noise):
    body = Body(kind, 130, 40, 500, strike)
    found = euler_depths(surveyed([body], noise=noise))
    assert 7 <= len(found) <= 30
    assert body.distance(found.x, found.y).max() < 100
    assert np.ptp(found.x) + np.ptp(found.y) > 7000
    assert set(found.index) == {body.index}
    assert np.median(found.depth) == pytest.approx(500, rel=0.03)
    assert np.abs((found.strike - strike + 90) % 180 - 90).max() < 5


def test_sources_three_depths_apart_are_told_apart():
    bodies = [Body("sphere", -750, 0, 500), Body("pipe", 750, 100, 400), Body("sphere", 0, 1500, 450)]
    found = euler_depths(surveyed(bodies, noise=0.005))
    assert_one_point_each(found, found.x, found.y, bodies, 0.05)


def test_window_and_continuation_grow_with_depth():
    shallow, deep = Body("sphere", -4000, 0, 300), Body("sphere", 3000, 0, 1200)
    found = euler_depths(surveyed([shallow, deep], noise=0.02))
    for chosen in (found.window, found.continued):
        assert chosen[found.depth.argmax()] > 2 * chosen[found.depth.argmin()]


def test_the_kind_of_field_rules_out_the_other_kind_s_index():
    grid = surveyed([Body("sphere", 0, 0, 600)], noise=0.002)
    assert euler_depths(grid, field="magnetic").index == [3]
    # In gravity, only a gradient falls off so fast.
    with pytest.warns(FieldSiftWarning, match="taken as a vertical gradient"):
        assert euler_depths(grid, field="gravity").depth == pytest.approx([600], rel=0.01)
    with pytest.raises(InputError, match="'gravity' or 'magnetic'"):
        euler_depths(grid, field="electric")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_of_cells_gives_the_same_sources(layout):
    grid, in_metres = relaid(PAIR, layout)
    found = euler_depths(grid)
    assert_one_point_each(found, *in_metres(found.x, found.y), PAIR)


def test_a_source_under_a_gap_is_not_invented():
    grid = surveyed(PAIR)
    hidden = PAIR[0].distance(*grid.cell_centres()) < 1000
    found = euler_depths(grid.with_values(np.where(hidden, np.nan, grid.values)))
    assert_one_point_each(found, found.x, found.y, PAIR[1:])


def test_about_95_percent_of_errors_are_within_two_deviations():
    scores = []
    for seed in range(6):
        grid, bodies = random_edges(seed)
        found = euler_depths(grid)
        owned = [own_points(found, grid, body) for body in bodies]
        assert np.any(owned, axis=0).all()
        for body, own in zip(bodies, owned):
            scores += list(np.abs(found.depth[own] - body.depth) / found.sd_depth[own])
    assert len(scores) > 100
    assert np.mean(np.less(scores, 2)) >= 0.92
    # Nor are the deviations padded: a normal error has a median of 0.67 of them.
    assert np.median(scores) > 0.3


def test_pure_noise_gives_no_point_and_says_why():
    with pytest.warns(FieldSiftWarning, match="No source.*pure noise"):
        assert len(euler_depths(Grid.from_array(np.random.default_rng(0).normal(size=(200, 200)), 50))) == 0


def test_a_given_index_is_used_and_doubted_if_the_data_contradict_it():
    grid = surveyed([Body("pipe", 0, 0, 600)], noise=0.002)
    assert euler_depths(grid, 2).depth == pytest.approx([600], rel=0.02)
    with pytest.warns(FieldSiftWarning, match="contradict the structural index of 3"):
        wrong = euler_depths(grid, 3)
    assert wrong.index == [3]
    assert wrong.index_fit == pytest.approx([2], abs=0.1)
    assert wrong.depth > 700


def test_a_limit_that_nothing_meets_is_named():
    with pytest.warns(FieldSiftWarning, match="within 0.1 %"):
        assert len(euler_depths(surveyed(PAIR), largest_error=0.001)) == 0


def test_elevations_come_from_a_height_or_from_a_grid_of_other_cells():
    grid = surveyed(PAIR)
    assert np.isnan(euler_depths(grid).elevation).all()
    assert sorted(euler_depths(grid, flight_height=1000).elevation) == pytest.approx([300, 550], abs=15)
    east, _ = fields.centres((20, 30), 500)
    draped = Grid.from_array(np.where(east < 0, 1000 + 0.1 * east, np.nan), 500)
    with pytest.warns(FieldSiftWarning, match="does not cover 1 of the 2"):
        found = euler_depths(grid, flight_height=draped)
    assert found.elevation[found.x < 0] == pytest.approx([1000 - 303 - 700], abs=15)


@pytest.mark.parametrize(
    ("options", "message"),
    [({"index": 5}, "from -1 to 4"), ({"largest_error": 20}, "share"), ({"flight_height": np.nan}, "flight height")],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        euler_depths(surveyed(PAIR), **options)


@pytest.mark.parametrize(("values", "message"), [(np.ones((40, 40)), "constant"), (np.eye(8), "too small")])
def test_a_grid_with_nothing_to_search_is_refused(values, message):
    with pytest.raises(InputError, match=message):
        euler_depths(Grid.from_array(values, 10))


def test_the_search_can_be_cancelled():
    done = [0]
    with pytest.raises(CancelledError):
        euler_depths(surveyed(PAIR), monitor=Monitor(on_progress=done.append, is_cancelled=lambda: done[-1] > 0.4))
    assert done[-1] < 0.8


@settings(max_examples=5)
@given(st.floats(-15, 15), st.floats(-3, 3), st.sampled_from([-1, 1]))
def test_depths_follow_the_cell_size_and_ignore_the_field_s_unit(log_gain, log_scale, sign):
    grid, scale = surveyed([Body("sphere", 0, 0, 500)], shape=(60, 60), noise=0.003), 10**log_scale
    found = euler_depths(replace(grid * (sign * 10**log_gain), lattice=grid.lattice.scaled(scale, scale)))
    assert found.depth == pytest.approx([500 * scale], rel=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_an_index_far_too_low_is_contradicted_by_the_windows_that_can_tell(seed):
    grid = surveyed([Body("sphere", 0, 0, 600)], noise=0.005, seed=seed, main_field=(60, 20))
    with pytest.warns(FieldSiftWarning, match="contradict the structural index of 1"):
        wrong = euler_depths(grid, 1)
    assert wrong.index_fit == pytest.approx(3, abs=0.2)


def test_a_shape_has_the_index_of_the_grid_s_kind_of_field():
    grid = surveyed([Body("mass", 0, 0, 600)], shape=(70, 70), noise=0.002)
    found = euler_depths(replace(grid, unit="mGal"), "sphere", clearance=80, flight_height=500)
    assert found.index == [2]
    assert (found.below_ground, found.elevation) == (pytest.approx([520], abs=10), pytest.approx([-100], abs=10))
    with pytest.raises(InputError, match="contact, dyke"):
        euler_depths(grid, "blob")


@pytest.mark.parametrize("noise", [0, 0.0003, 0.001])
@pytest.mark.parametrize(("unit", "warning"), [("", "gradiometer data"), ("nT/m", "already a derivative")])
def test_gradiometer_data_have_indices_one_higher(unit, warning, noise):
    def field(height):
        east, north = fields.centres((80, 80), 0.25)
        return fields.total_field([(-4, 0, 1.2 + height, 1.0), (4, 2, 1.6 + height, 2.0)], east, north, (65, 0))

    gradient = field(-0.001) - field(0.001)
    gradient += np.random.default_rng(0).normal(0, noise * np.ptp(gradient), gradient.shape)
    with pytest.warns(FieldSiftWarning, match=warning):
        found = euler_depths(Grid.from_array(gradient, 0.25, unit=unit))
    assert sorted(found.depth) == pytest.approx([1.2, 1.6], rel=0.03)
    assert set(found.index) == {4}
