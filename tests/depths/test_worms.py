"""Worms against closed-form fields."""

import numpy as np
import pytest
from source_scenes import LAYOUTS, Body, dipping_contact, relaid, surveyed
from support import fields

from fieldsift.core.base.errors import FieldSiftWarning, InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.jobs.sources import worms


@pytest.mark.parametrize(("strike", "noise"), [(0, 0), (35, 0.01), (90, 0.001), (135, 0)])
def test_a_vertical_contact_is_placed_within_a_cell_at_every_height(strike, noise):
    body = Body("sheet edge", 130, 40, 400, strike)
    found = worms(surveyed([body], noise=noise))
    assert body.distance(*np.vstack(found.lines).T).max() < 100
    for height in found.heights[1:]:
        (row,) = np.flatnonzero(found.height == height)
        assert found.length[row] > 9000
        assert abs((found.strike[row] - strike + 90) % 180 - 90) < 1


def test_the_strength_is_the_gradient_at_that_height():
    east, _ = fields.centres((120, 150))
    found = worms(Grid.from_array(7 * np.arctan(east / 400), 100), [0, 200, 600])
    assert found.strength == pytest.approx(7 / (400 + np.array([0, 200, 600])), rel=0.03)


@pytest.mark.parametrize("dip", [45, 135])
def test_a_dipping_contact_s_worms_move_down_the_dip(dip):
    east, _ = fields.centres((100, 300))
    found = worms(Grid.from_array(dipping_contact(east, dip), 100), [200, 500, 1000])
    places = [line[:, 0].mean() for line in found.lines]
    fine = np.arange(-3000.0, 3000, 10)[None]
    # The same slab, lower by the height and so with the same outcrop, is what is seen from higher up.
    slopes = [np.gradient(dipping_contact(fine, dip, 300 + up, 6000 + up)[0]) for up in (200, 500, 1000)]
    assert places == pytest.approx([fine[0, slope.argmax()] for slope in slopes], abs=50)
    assert (np.diff(places) * np.cos(np.radians(dip)) > 50).all()


def test_a_point_mass_is_ringed_at_half_its_distance():
    found = worms(surveyed([Body("mass", 0, 0, 1600)], noise=0), [400])
    points = np.vstack(found.lines)
    assert np.hypot(*points.T) == pytest.approx(1000, abs=10)
    assert set(found.worm) == {1}
    assert found.length.sum() == pytest.approx(2000 * np.pi, rel=0.01)
    for line, following in zip(found.lines, [*found.lines[1:], found.lines[0]]):
        assert line[-1] == pytest.approx(following[0])


def test_a_block_s_outline_is_one_worm_with_a_line_for_each_side():
    east, north = fields.centres((120, 150), turn=25)
    corners = [(i * j, i * 3000 - east, j * 2000 - north) for i in (-1, 1) for j in (-1, 1)]
    sheet = sum(sign * np.arctan(x * y / (300 * np.sqrt(x * x + y * y + 300**2))) for sign, x, y in corners)
    found = worms(Grid.from_array(sheet, 100), [100])
    assert set(found.worm) == {1}
    assert sorted(found.strike) == pytest.approx([25, 25, 115, 115], abs=3)
    assert sorted(found.length) == pytest.approx([4000, 4000, 6000, 6000], rel=0.1)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_of_cells_gives_the_same_worms(layout):
    body = Body("sheet edge", 130, 40, 400, 160)
    grid, in_metres = relaid([body], layout)
    found = worms(grid)
    assert body.distance(*in_metres(*np.vstack(found.lines).T)).max() < 100
    assert found.strike[found.length > 3000] == pytest.approx(160, abs=2)
    assert set(found.height) == set(found.heights)


def test_worms_stop_at_a_gap():
    grid = surveyed([Body("sheet edge", 130, 0, 400)], noise=0.001)
    found = worms(grid.with_values(np.where(np.abs(grid.cell_centres()[1]) < 1000, np.nan, grid.values)), [300])
    assert list(found.worm) == [1, 2]
    assert np.abs(np.vstack(found.lines)[:, 1]).min() > 1000


def test_the_stated_deviation_covers_the_place_and_is_not_padded():
    body = Body("sheet edge", 130, 40, 400)
    found = worms(surveyed([body], shape=(600, 80), noise=0.003), [200, 300])
    scores = np.concatenate([body.distance(*line.T) / sd for line, sd in zip(found.lines, found.sd_place)])
    assert np.mean(scores < 2) > 0.92
    assert np.sqrt(np.mean(scores**2)) > 0.6


@pytest.mark.parametrize("slope", [0, 3])
def test_noise_makes_no_worms_even_on_a_regional_slope(slope):
    values = np.random.default_rng(0).normal(size=(300, 300)) + slope * np.arange(300)
    with pytest.warns(FieldSiftWarning, match="No worm"):
        assert len(worms(Grid.from_array(values, 50))) == 0


@pytest.mark.parametrize("heights", [[], [-1], [np.nan], [1e6], range(100)])
def test_impossible_heights_are_refused(heights):
    with pytest.raises(InputError, match="height"):
        worms(surveyed([Body("sheet edge", 0, 0, 400)], shape=(40, 40)), heights)


def test_noise_between_filled_specks_makes_no_worms():
    body = Body("sheet edge", 130, 40, 400)
    grid = surveyed([body])
    specks = np.random.default_rng(1).random(grid.shape) < 0.5
    found = worms(grid.with_values(np.where(specks, np.nan, grid.values)))
    assert body.distance(*np.vstack(found.lines).T).max() < 100


def test_a_deep_contact_under_noise_has_worms_only_where_they_are_within_a_cell():
    body = Body("sheet edge", 130, 40, 3000)
    found = worms(surveyed([body], shape=(300, 300), noise=0.002), [400, 600, 900, 1400])
    assert body.distance(*np.vstack(found.lines).T).max() < 100
    assert 400 < found.height.min() < 1400


def test_the_terraces_of_a_rounded_grid_make_no_worms():
    east, north = fields.centres((100, 100))
    gravity = np.rint(14 * 1800**3 / (east**2 + north**2 + 1800**2) ** 1.5)
    with pytest.warns(FieldSiftWarning, match="rounded"):
        found = worms(Grid.from_array(gravity, 100), [200, 400, 800])
    # The gradient of a point mass is steepest at half its distance.
    assert len(found)
    for line, height in zip(found.lines, found.height):
        assert np.hypot(*line.T) == pytest.approx((1800 + height) / 2, abs=250)
