"""Depths over basements that hold no ideal body, and what those depths are measured from."""

from functools import cache

import numpy as np
import pytest
from cover_scenes import CELL, Geology, covered_basement
from layer_scenes import fractal_layer
from scipy import ndimage

from fieldsift.core import depth_map, edge_depths, euler_depths
from fieldsift.core.base.errors import InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT, Monitor

SEEDS, CELLS = (50, 51), 192


@cache
def survey(seed):
    field, top = covered_basement(seed, Geology(), CELLS)
    return Grid.from_array(field, CELL, unit="nT"), top


@cache
def mapped(seed):
    return depth_map(survey(seed)[0], monitor=SILENT)


def scores(depth, deviation, truth):
    """The median relative error, and the share of errors within two deviations."""
    return np.median(np.abs(depth / truth - 1)), np.mean(np.abs(depth - truth) < 2 * deviation)


@pytest.mark.parametrize("call", [euler_depths, edge_depths])
def test_points_on_rock_units_and_dykes_give_the_cover(call):
    parts = []
    for grid, top in map(survey, SEEDS):
        found = call(grid, monitor=SILENT)
        truth = ndimage.map_coordinates(top, grid.cell_places(found.x, found.y), order=1, mode="nearest")
        parts.append([found.depth, found.sd_depth, truth])
    error, covered = scores(*np.hstack(parts))
    assert np.hstack(parts).shape[1] > 50
    assert error <= 0.18
    assert covered >= 0.9


def test_the_joined_map_beats_its_spectra_and_covers_the_truth():
    joined, spectral = [], []
    for seed in SEEDS:
        found, top = mapped(seed), survey(seed)[1]
        joined.append(np.reshape([found.top.values, found.sd_top.values, top], (3, -1)))
        windows = found.tops
        spectral.append([windows.top, windows.sd_top, top[windows.rows.astype(int), windows.columns.astype(int)]])
    error, covered = scores(*np.hstack(joined))
    spectral = np.hstack(spectral)
    assert error < 0.8 * scores(*spectral[:, np.isfinite(spectral[0])])[0]
    assert covered >= 0.9


def test_a_random_layer_is_left_to_its_spectrum():
    # Single sources would read it far too deep.
    found = depth_map(Grid.from_array(fractal_layer(2, 160, 100, 400, 5000, 4, noise=0.002), 100), monitor=SILENT)
    assert found.sources == 0
    assert np.median(found.top.values) == pytest.approx(400, rel=0.1)


def test_wells_below_the_ground_are_honoured_and_improve_the_map():
    (grid, top), clearance = survey(SEEDS[0]), 120
    rows, columns = np.random.default_rng(0).integers(5, CELLS - 5, (2, 25))
    wells = np.column_stack([*grid.map_coordinates(rows, columns), top[rows, columns] - clearance])
    ground = Grid.from_array(np.tile(1000.0 + 10 * np.arange(40), (40, 1)), 500, unit="ft")
    found = depth_map(grid, known_depths=wells, clearance=clearance, dem=ground, monitor=SILENT)
    assert found.below_ground.values[rows, columns] == pytest.approx(wells[:, 2], rel=0.03)
    error, covered = scores(found.top.values, found.sd_top.values, top)
    assert error < 0.6 * scores(mapped(SEEDS[0]).top.values, 0, top)[0]
    assert covered >= 0.9
    assert np.mean(found.validation.scores < 2) >= 0.85
    assert np.abs(found.validation.left_out - wells[:, 2]).mean() > 5
    # The DEM rises by 10 feet in 500 m, and is 1195 feet high at its middle.
    expected = 0.3048 * (1195 + grid.cell_centres()[0] / 50) + clearance - found.top.values
    assert found.elevation.values[20:-20, 20:-20] == pytest.approx(expected[20:-20, 20:-20], abs=0.1)


def test_the_deviation_covers_the_choice_of_the_shortest_wavelength():
    # Two layers: the short waves see the shallow one, and the long waves the deep one.
    shallow, deep = (fractal_layer(seed, 160, 100, top, 20_000) for seed, top in ((0, 150), (1, 700)))
    grid = Grid.from_array(0.02 * shallow + deep, 100)
    wide, narrow = (depth_map(grid, 16_000, shortest=wave, monitor=SILENT) for wave in (250, 1000))
    gap = abs(wide.tops.top[0] - narrow.tops.top[0])
    assert gap > 3 * wide.tops.sd_top[0]
    assert gap < 2 * np.hypot(wide.sd_top.values.mean(), narrow.sd_top.values.mean())
    assert wide.sd_top.values.mean() > 1.5 * wide.tops.sd_top[0]


def test_windows_as_wide_as_the_survey_and_wells_with_no_clearance_get_warnings():
    warnings = []
    grid = Grid.from_array(fractal_layer(0, 96, 100, 300, 5000)[:64], 100)
    found = depth_map(grid, 6400, known_depths=[(0, 0, 330)], monitor=Monitor(warn=warnings.append))
    assert len(found.tops.top) > 1
    assert "takes in the whole survey" in " ".join(warnings)
    assert "taken to be below the sensor" in " ".join(warnings)
    assert found.top.values[31:33, 47:49] == pytest.approx(330, rel=0.01)


def test_a_vertical_gradient_gives_the_top_of_its_field():
    field = fractal_layer(4, 192, 100, 400, 20_000)
    k = np.hypot(*np.meshgrid(*[2 * np.pi * np.fft.fftfreq(192, 100)] * 2))
    gradient = np.fft.ifft2(np.fft.fft2(field) * k).real[24:-24, 24:-24]
    found = depth_map(Grid.from_array(gradient, 100, unit="nT/m"), exponent=3, monitor=SILENT)
    assert np.median(found.top.values) == pytest.approx(400, rel=0.1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"dem": Grid.from_array(np.full((9, 9), 300.0), 5000)}, "give either the sensor's clearance"),
        ({"dem": Grid.from_array(np.full((9, 9), 300.0), 5000), "flight_height": 80}, "below the DEM"),
        ({"clearance": -80}, "height above the ground"),
        ({"clearance": 1e12}, "height above the ground"),
        ({"window": 0}, "window"),
        ({"known_depths": [(0, 0, 100, -5)]}, "cannot be negative"),
    ],
)
def test_heights_and_depths_that_make_no_sense_are_refused_before_the_work(options, message):
    done = [0.0]
    with pytest.raises(InputError, match=message):
        depth_map(survey(SEEDS[0])[0], **options, monitor=Monitor(on_progress=done.append))
    assert max(done) == 0
