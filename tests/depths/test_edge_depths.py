"""Source parameter imaging and tilt depth against closed-form fields."""

import numpy as np
import pytest
from source_scenes import LAYOUTS, Body, own_points, random_edges, relaid, surveyed

from fieldsift.core.base.errors import FieldSiftWarning, InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.jobs.sources import edge_depths


def assert_traced(found, east, north, body):
    assert len(found) >= 6
    assert body.distance(east, north).max() < 100
    assert set(found.index) == {body.index}
    assert found.depth == pytest.approx(body.depth, rel=0.1)
    read = found.tilt_depth[np.isfinite(found.tilt_depth)]
    assert len(read) > len(found) / 2
    assert read == pytest.approx(body.depth, rel=0.1)
    assert np.abs((found.strike - body.strike + 90) % 180 - 90).max() < 5


@pytest.mark.parametrize(
    ("kind", "depth", "strike", "main_field"),
    [
        ("contact", 300, 0, (90, 0)),
        ("contact", 600, 125, (-50, 12)),
        ("dyke", 300, 70, (10, -20)),
        ("dyke", 1000, 15, (90, 0)),
        ("sheet edge", 500, 45, (90, 0)),
        ("cylinder", 600, 90, (60, 0)),
    ],
)
def test_both_depths_are_within_10_percent_under_1_percent_of_noise(kind, depth, strike, main_field):
    body = Body(kind, 130, 40, depth, strike)
    found = edge_depths(surveyed([body], main_field=main_field))
    assert_traced(found, found.x, found.y, body)


@pytest.mark.filterwarnings("ignore:These depths are rough")
def test_a_thick_contact_in_gravity_is_imaged_from_its_derivative():
    body = Body("dense contact", 130, 40, 500, 30)
    found = edge_depths(surveyed([body], noise=1e-5))
    assert len(found) >= 6
    assert set(found.index) == {-1}
    assert found.depth == pytest.approx(500, rel=0.1)
    assert np.nanmax(np.abs(found.tilt_depth - 500) / found.sd_tilt) < 2
    assert np.nanmin(found.tilt_order) >= 1


def test_a_regional_slope_does_not_move_the_depths():
    body = Body("contact", 130, 40, 400)
    grid = surveyed([body], noise=0.001, main_field=(90, 0))
    found = edge_depths(grid + 0.02 * np.arange(grid.shape[1]))
    assert np.median(found.depth) == pytest.approx(400, rel=0.05)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_of_cells_gives_the_same_edge(layout):
    body = Body("dyke", 130, 40, 500, 160)
    grid, in_metres = relaid([body], layout)
    found = edge_depths(grid)
    assert_traced(found, *in_metres(found.x, found.y), body)


def test_neighbouring_edges_keep_their_depths_and_honest_deviations():
    imaged, tilted = [], []
    for seed in range(5):
        grid, bodies = random_edges(seed)
        found = edge_depths(grid)
        for body in bodies:
            own = own_points(found, grid, body)
            assert np.median(found.depth[own]) == pytest.approx(body.depth, rel=0.1)
            assert np.nanmedian(found.tilt_depth[own]) == pytest.approx(body.depth, rel=0.1)
            imaged += list(np.abs(found.depth[own] - body.depth) / found.sd_depth[own])
            tilted += list(np.abs(found.tilt_depth[own] - body.depth) / found.sd_tilt[own])
    for scores in (np.array(imaged), np.array(tilted)[np.isfinite(tilted)]):
        assert len(scores) > 100
        assert np.mean(scores < 2) >= 0.92
        assert np.median(scores) > 0.3


def test_a_dyke_taken_for_a_contact_comes_out_shallow_and_is_doubted():
    with pytest.warns(FieldSiftWarning, match="contradict the structural index of 0"):
        found = edge_depths(surveyed([Body("dyke", 0, 0, 800)], noise=0.001), 0)
    assert np.median(found.index_fit) == pytest.approx(1, abs=0.1)
    # The first wavenumber gives half the depth and the second two thirds, counted from the height of continuation.
    assert 250 < np.median(found.depth) < 540


def test_pure_noise_and_compact_bodies_give_no_edges():
    with pytest.warns(FieldSiftWarning, match="No edge.*pure noise"):
        assert len(edge_depths(Grid.from_array(np.random.default_rng(0).normal(size=(200, 200)), 50))) == 0
    with pytest.warns(FieldSiftWarning, match="use Euler"):
        assert len(edge_depths(surveyed([Body("sphere", -3000, 0, 600), Body("pipe", 3000, 0, 500)]))) == 0


def test_no_edge_has_the_index_of_a_sphere():
    with pytest.raises(InputError, match="from -1 to 2"):
        edge_depths(surveyed([Body("dyke", 0, 0, 500)]), 3)
