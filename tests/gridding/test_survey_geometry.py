"""Surveys as they are flown and walked: transits, turns, pauses, several blocks, one line and the poles."""

import numpy as np
import point_scenes as scenes
import pytest
from hypothesis import given
from hypothesis import strategies as st
from point_scenes import flown, inside, rms, zigzag
from scipy import ndimage

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.geometry.projection import on_map
from fieldsift.core.base.geometry.tracks import trace_lines
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.base.readings import Readings
from fieldsift.core.gridding.checks import require_area
from fieldsift.core.gridding.sampling import sampling_of
from fieldsift.core.jobs.gridding import grid_points

BLOCK, HOME = zigzag(8, 10, 80), (-500, -300)
STATIONS = scenes.stations(300, 500).T
WALKED = flown(zigzag(12, 10, 120), 0.2)
LAYOUTS = {
    "a transit": flown([HOME, *BLOCK], 1),
    "out and home": flown([HOME, *BLOCK, HOME], 1),
    "a long transit in line": flown([(0, -4000), *BLOCK], 1),
    "four flights from one place": flown([p for n in range(4) for p in (HOME, *zigzag(4, 10, 100, 40 * n))], 0.5, 0.1),
    "fixes that scatter": flown([HOME, *BLOCK], 0.1, 0.2),
    "a wait at take-off": np.vstack([scenes.noise(np.zeros((5000, 2)), 0.3) - 50, flown([(-50, -50), *BLOCK], 0.5)]),
    "a far block": np.vstack([flown(BLOCK, 2), flown(zigzag(3, 10, 80, 30_000), 2)]),
    "infill": np.vstack([flown(zigzag(6, 40, 300), 2), flown(zigzag(20, 10, 200, 400), 2)]),
    "a wandering walk": WALKED + ndimage.gaussian_filter1d(scenes.noise(WALKED, 15), 60, axis=0),
}
ONE_LINE = {
    "scattered": flown([(0, 0), (900, 500)], 5, 3),
    "scattered and dense": flown([(0, 0), (900, 500)], 0.5, 3),
    "scattered and in no order": np.random.default_rng(0).permutation(flown([(0, 0), (900, 500)], 5, 3)),
    "bent": flown([(0, 0), (0, 500), (600, 700)], 5, 2),
    "bent at a right angle": flown([(0, 0), (0, 500), (500, 500)], 2, 1.5),
    "out and back": flown([(0, 0), (0, 500), (0, 0)], 2, 1.5),
}
AREAS = {
    "two lines": np.vstack([flown([(x, 0), (x, 3000)], 10) for x in (0, 100)]),
    "a corridor of stations": STATIONS * (30, 1),
    "a long net": 10.0 * np.mgrid[:200, :4].reshape(2, -1).T,
    "sorted stations": STATIONS[np.argsort(STATIONS[:, 0])],
    "two far clusters": STATIONS + np.outer(np.arange(300) > 100, (90_000, 20_000)),
    **LAYOUTS,
}


def target(east, north, at=(30, 40)):
    return 70 * 12**3 / ((east - at[0]) ** 2 + (north - at[1]) ** 2 + 12**2) ** 1.5


@pytest.mark.parametrize("name", LAYOUTS)
def test_the_spacing_is_that_of_the_lines_whatever_the_outline(name):
    sampling = sampling_of(LAYOUTS[name])
    assert sampling.line is not None
    assert sampling.spacing == pytest.approx(10, abs=1)


def test_the_blanking_bridges_the_wider_lines_beside_an_infill():
    assert 20 < sampling_of(LAYOUTS["infill"]).natural_blanking(2.5) < 60


@pytest.mark.parametrize("name", ONE_LINE)
def test_one_line_is_refused(name):
    with pytest.raises(InputError, match="collinear"):
        grid_points(Readings(*ONE_LINE[name].T, np.sin(ONE_LINE[name][:, 1] / 90)))


@pytest.mark.parametrize("name", AREAS)
def test_an_area_is_not_taken_for_one_line(name):
    warnings = []
    require_area(AREAS[name], sampling_of(AREAS[name]), 0, Monitor(warn=warnings.append))
    assert not warnings


@given(st.floats(0, 360))
def test_lines_and_ties_are_traced_and_turns_and_transits_are_not(turn):
    track = flown([HOME, *BLOCK, (85, -15), (85, 40), (-15, 40), HOME], 0.5, 0.1)
    turned = track @ np.array([1, 1j]) * np.exp(1j * np.radians(turn))
    line = trace_lines(np.column_stack([turned.real, turned.imag]))
    block = slice(0, np.argmax(track[:, 0] > 72))
    east, north, on_block = *track[block].T, line[block]
    along_lines = (north > 3) & (north < 77)
    np.testing.assert_array_equal(on_block[along_lines], np.round(east[along_lines] / 10))
    assert (on_block[np.abs(east % 10 - 5) < 1] == -1).all()
    assert (line[track[:, 0] < -20] == -1).all()
    assert line.max() == 9


def test_a_gap_in_a_line_does_not_cut_it_and_a_jump_back_is_no_line():
    track = np.vstack([flown([(x, 0), (x, 200)], 1) for x in range(0, 50, 10)])
    track = track[np.abs(track[:, 1] - 90) > 15]
    np.testing.assert_array_equal(trace_lines(track), track[:, 0] / 10)


def test_a_target_survives_the_flight_from_take_off():
    east, north = flown([(-300, -200), *BLOCK], 2).T
    result = grid_points(Readings(east, north, 51_000 + target(east, north) + scenes.noise(east, 0.2)))
    assert result.cell == 2.5
    assert np.nanmax(result.grid.values) == pytest.approx(51_070, abs=4)


def test_a_small_far_block_is_gridded_and_is_no_stray():
    east, north = np.vstack([flown(zigzag(12, 10, 160), 4), flown(zigzag(3, 10, 50, 4000), 4)]).T
    result = grid_points(Readings(east, north, target(east, north, (4010, 25)) + scenes.noise(east, 0.2)))
    assert np.nanmax(result.grid.values) == pytest.approx(70, abs=4)
    assert np.isnan(result.grid.values).mean() > 0.9


@pytest.mark.parametrize(("pole", "off_pole"), [(-90, 0), (90, 60_000)])
def test_stations_round_a_pole_are_gridded_true_to_scale(pole, off_pole):
    east, north = scenes.stations(120, 100_000)
    latitude = np.sign(pole) * (90 - np.hypot(east + off_pole, north) / 111_694)
    values = 20 / (1 + (east**2 + north**2) / 60_000**2) ** 1.5
    readings = Readings(np.degrees(np.arctan2(north, east + off_pole)), latitude, values, crs="EPSG:4326")
    grid = grid_points(readings, monitor=SILENT).grid
    assert grid.size == pytest.approx((205_000, 205_000), rel=0.07)
    assert np.nanmax(grid.values) == pytest.approx(20, abs=0.5)


@pytest.mark.parametrize("degrees", [0.3, 40], ids=["small", "too wide for a polynomial"])
def test_a_long_survey_is_projected_as_a_short_one_is(degrees):
    longitude, latitude = degrees * np.random.default_rng(0).random((2, 51_000)) + [[117], [-45]]
    readings = Readings(longitude, latitude, longitude, crs="EPSG:4326")
    long, short = (on_map(some, "EPSG:32750")[0] for some in (readings, readings.take(np.arange(99))))
    assert np.hypot(long.x[:99] - short.x, long.y[:99] - short.y).max() < 0.002


def test_validation_describes_the_extent_alone():
    east, north = scenes.stations(500)
    values = scenes.field(east, north) + scenes.noise(east, 1) * np.where(east > 1000, 8, 0.1)
    result = grid_points(Readings(east, north, values), extent=(-1800, -400, -700, 700), keep_blunders=True)
    assert len(result.validation) == pytest.approx(np.sum((np.abs(east + 1100) < 700) & (np.abs(north) < 700)), abs=3)
    assert result.validation.rms < 1


def test_cells_are_blank_just_beyond_the_blanking_distance():
    east, north = scenes.stations(40, 800)
    grid = grid_points(Readings(east, north, scenes.field(east, north)), cell=20, blanking=130, monitor=SILENT).grid
    x, y, found = inside(grid, 1e4)
    np.testing.assert_array_equal(np.isfinite(found), np.hypot(x[:, None] - east, y[:, None] - north).min(axis=1) < 130)
    assert rms(found - scenes.field(x, y)) < 1


def test_rows_sorted_across_the_lines_are_not_traced_as_lines():
    east, north = (axis.ravel() * 1.0 for axis in np.mgrid[-1000:1001:20, -1000:1001:200])
    sampling = sampling_of(np.column_stack([east, north]))
    assert sampling.line_count == 11
    np.testing.assert_allclose(sampling.headings, 1, atol=1e-6)
