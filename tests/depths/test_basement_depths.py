"""Basins of prisms, whose gravity is known in closed form."""

from functools import cache

import numpy as np
import pytest
from basin_scenes import basin, prism_gravity

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.depths.basement.columns import FillColumns
from fieldsift.core.depths.basement.fill import Fill
from fieldsift.core.jobs.layers import basement_depth

CELLS, CELL, LEVEL = 48, 500.0, -73.0


@cache
def scene(shape, deepest=2000.0):
    return basin(shape, deepest, cells=CELLS, cell=CELL)


def survey(gravity, noise=0.01, seed=0, cell=CELL):
    scatter = np.random.default_rng(seed).normal(0, noise * np.ptp(gravity), gravity.shape)
    return Grid.from_array(gravity + scatter + LEVEL, cell)


def error(found, depth):
    return np.sqrt(np.nanmean((found.depth.values - depth) ** 2)) / depth.max()


def test_columns_give_the_field_of_a_prism_on_oblong_cells_under_a_raised_survey():
    depth = np.zeros((120, 160), np.float32)
    depth[50:60, 70:90] = 1500
    y, x = 300 * np.arange(120)[:, None], 200 * np.arange(160)
    expected = -400 * prism_gravity(x, y, 69.5 * 200, 89.5 * 200, 49.5 * 300, 59.5 * 300, 80, 1580)
    computed = FillColumns(depth.shape, (300, 200), Fill(-400, height=80), 9000).gravity(depth)
    assert np.abs(computed - expected).max() < 1e-3 * np.ptp(expected)


def test_the_transpose_matches_the_change():
    depth, deepening, misfit = np.random.default_rng(0).uniform(0, 900, (3, 20, 25)).astype(np.float32)
    columns = FillColumns(depth.shape, (100, 100), Fill(-300, 700), 3000)
    slopes = columns.slopes(depth)
    forward = np.sum(columns.change(slopes, deepening) * misfit)
    assert np.sum(columns.transposed(slopes, misfit) * deepening) == pytest.approx(forward, rel=1e-4)


def test_basins_are_found_from_gravity_alone_with_honest_deviations():
    covered = []
    for shape, noise in (("two deeps", 0.02), ("graben", 0.01), ("half graben", 0.005), ("open trough", 0.01)):
        depth, gravity = scene(shape)
        found = basement_depth(survey(gravity, noise))
        assert error(found, depth) <= 0.03, shape
        assert found.noise == pytest.approx(noise * np.ptp(gravity), rel=0.2), shape
        assert found.regional.level == pytest.approx(LEVEL, abs=0.015 * np.ptp(gravity)), shape
        covered.append(np.mean((np.abs(found.depth.values - depth) < 2 * found.deviation.values)[depth > 100]))
    assert 0.9 <= np.mean(covered) <= 0.99


def test_a_mean_depth_ties_a_buried_interface_with_gaps():
    depth, gravity = scene("buried")
    grid = survey(gravity)
    grid.values[:9, :14] = grid.values[30:33, 20:24] = np.nan
    mean = depth[np.isfinite(grid.values)].mean()
    found = basement_depth(grid, mean_depth=mean)
    assert np.array_equal(np.isnan(found.depth.values), np.isnan(grid.values))
    assert np.nanmean(found.depth.values) == pytest.approx(mean, rel=1e-3)
    assert error(found, depth) <= 0.03


def test_known_depths_find_a_regional_slope_and_those_off_the_grid_are_named():
    depth, gravity = scene("buried")
    grid = survey(gravity, 0.003)
    grid = grid + 2e-4 * grid.cell_centres()[0]
    rows, columns = np.random.default_rng(1).integers(3, CELLS - 3, (2, 9))
    points = [*zip(*grid.map_coordinates(rows, columns), depth[rows, columns]), (1e6, 0, 500)]
    warnings = []
    found = basement_depth(grid, known_depths=points, monitor=Monitor(warn=warnings.append))
    assert found.regional.east == pytest.approx(2e-4, rel=0.15)
    assert error(found, depth) <= 0.03
    assert warnings == ["1 of 10 known depths are empty or off the grid, and are not used."]


@pytest.mark.parametrize(
    ("law", "options"),
    [
        (lambda z: -600 * 0.5 ** (z / 1500), {"half_depth": 1500, "base_level": LEVEL}),
        (lambda z: -600 * (3000 / (3000 + z)) ** 2, {"half_depth": 3000 * (2**0.5 - 1), "hyperbolic": True}),
        (lambda z: 600, {"height": 400}),
    ],
)
def test_other_fills(law, options):
    depth, gravity = basin("dish", cells=CELLS, cell=CELL, contrast=law, height=options.get("height", 0))
    assert error(basement_depth(survey(gravity, 0.005), law(0), **options), depth) <= 0.03


def test_a_grid_that_is_solved_in_stages():
    depth, gravity = basin("corner", cells=90, cell=250)
    found = basement_depth(survey(gravity[:, 7:], cell=250))
    assert error(found, depth[:, 7:]) <= 0.03
    assert found.rms == pytest.approx(0.01 * np.ptp(gravity), rel=0.1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"contrast": -40}, "diverged"),
        ({"mean_depth": 9000}, "diverged"),
        ({"mean_depth": 20}, "above the ground"),
        ({"half_depth": 300}, "would diverge"),
        ({"base_level": 5000}, "would have diverged"),
        ({"height": 9e5}, "would have diverged"),
        ({"mean_depth": 4e5}, "survey's length"),
        ({"contrast": -0.4}, "g/cm3"),
        ({"contrast": 400, "base_level": 0}, "contrast's sign"),
        ({"mean_depth": 500, "base_level": 0}, "only one"),
        ({"known_depths": [(0, 0, -900)]}, "not elevations"),
        ({"known_depths": [(1e6, 0, 900)]}, "No known depth"),
    ],
)
def test_what_no_basin_explains_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        basement_depth(survey(scene("graben")[1]), **options)


def test_shallow_sources_over_a_deep_interface_are_not_turned_into_cliffs():
    depth, gravity = scene("buried", 4000.0)
    y, x = CELL * np.indices(gravity.shape)
    for east, north in np.random.default_rng(0).uniform(0, CELLS * CELL, (25, 2)):
        gravity = gravity + 60 * prism_gravity(x, y, east, east + 1500, north, north + 1500, 300, 800)
    found = basement_depth(survey(gravity, 0.001), mean_depth=depth.mean(), monitor=Monitor())
    assert error(found, depth) <= 0.1


def test_noise_alone_is_refused():
    with pytest.raises(InputError, match="noise alone"):
        basement_depth(Grid.from_array(np.random.default_rng(0).normal(size=(64, 64)), 100))


def wells_in(grid, depth, count, seed=0):
    rows, columns = np.random.default_rng(seed).integers(2, CELLS - 2, (2, count))
    return np.column_stack([*grid.map_coordinates(rows, columns), depth[rows, columns]])


def test_the_doubt_of_the_outcrop_s_level_is_in_every_deviation():
    depth, gravity = scene("graben")
    grid = survey(gravity, 0.02)
    free = basement_depth(grid)
    fixed = basement_depth(grid, base_level=free.regional.level)
    # The noise in a mean of 5 by 5 cells, as the thickness of a slab.
    level_error = 0.02 * np.ptp(gravity) / 5 / (2 * np.pi * 6.6743e-6 * 400)
    added = np.median((free.deviation.values**2 - fixed.deviation.values**2)[depth == 0])
    assert np.sqrt(added) == pytest.approx(level_error, rel=0.3)


def test_wells_correct_a_wrong_contrast_and_a_dense_basement():
    depth, gravity = scene("buried")
    y, x = CELL * np.indices(gravity.shape)
    grid = survey(gravity + 60 * prism_gravity(x, y, 2000, 12_000, 9000, 30_000, 2500, 6000), 0.003)
    wells = wells_in(grid, depth, 25)
    found, untied = (
        basement_depth(grid, -500, **tie, monitor=Monitor())
        for tie in ({"known_depths": wells}, {"mean_depth": depth.mean()})
    )
    assert error(found, depth) < 0.3 * error(untied, depth)
    assert found.validation.mapped == pytest.approx(wells[:, 2], rel=0.01)
    misses = np.abs(found.depth.values - depth)
    assert np.mean(misses < 2 * found.deviation.values) >= 0.9
    assert found.validation.rms == pytest.approx(np.sqrt(np.mean(misses**2)), rel=0.6)


def test_wells_that_agree_with_the_gravity_leave_its_interface_alone():
    depth, gravity = scene("two deeps")
    grid = survey(gravity, 0.005)
    exact = error(basement_depth(grid, base_level=LEVEL), depth)
    rows, columns = np.array([[19, 17], [30, 32], [24, 24], [5, 40]]).T
    wells = np.column_stack([*grid.map_coordinates(rows, columns), depth[rows, columns]])
    assert error(basement_depth(grid, known_depths=wells), depth) < exact + 0.005


def test_a_rough_depth_gives_way_and_an_exact_one_that_is_wrong_is_named():
    depth, gravity = scene("buried")
    grid = survey(gravity, 0.003)
    wells = np.column_stack([wells_in(grid, depth, 40), np.zeros(40)])
    truth = wells[0, 2]
    wells[0, 2:] = truth + 400, 300
    assert basement_depth(grid, known_depths=wells).validation.mapped[0] == pytest.approx(truth, abs=40)
    warnings = []
    basement_depth(grid, known_depths=wells[:, :3], monitor=Monitor(warn=warnings.append))
    assert any(f"is {truth + 400:,.0f} m where" in warning for warning in warnings)


def test_the_unit_is_converted_and_a_dem_gives_elevations():
    depth, gravity = scene("graben")
    grid = Grid.from_array(10 * survey(gravity).values, CELL, unit="um/s2")
    found = basement_depth(grid, dem=Grid.from_array(np.full((9, 9), 350.0), 5000))
    assert error(found, depth) <= 0.03
    assert found.elevation.values == pytest.approx(350 - found.depth.values)
    assert (found.depth.unit, found.misfit.unit) == ("m", "mGal")
