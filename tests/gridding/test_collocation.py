"""The gridder against closed-form fields, and against thin-plate splines, which are what minimum curvature nears."""

import numpy as np
import point_scenes as scenes
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from point_scenes import inside, rms
from scipy import integrate, special
from scipy.interpolate import Rbf

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.base.readings import Readings
from fieldsift.core.gridding.kriging import far_field
from fieldsift.core.gridding.kriging.covariance import SourceLayers
from fieldsift.core.gridding.kriging.sites import Places
from fieldsift.core.gridding.kriging.tiles import FULL, LIGHT, SLIGHT, Tiling
from fieldsift.core.gridding.sampling import sampling_of
from fieldsift.core.jobs.gridding import grid_points


def gridded(*columns, **options):
    return grid_points(Readings(*columns), **{"monitor": SILENT, **options})


def spline(east, north, values):
    return Rbf(east, north, values, function="thin_plate")


@pytest.fixture(scope="module")
def survey():
    east, north = scenes.stations()
    values = scenes.field(east, north) + scenes.noise(east, 0.5)
    return east, north, values, gridded(east, north, values)


@pytest.mark.parametrize(("distance", "first", "second"), [(0, 0, 0), (1.3, 0, 0), (2.0, 0.4, -0.2), (5.0, 3.0, 0)])
def test_the_covariance_is_the_transform_of_the_continued_spectrum(distance, first, second):
    def transform(r, lift):
        return integrate.quad(lambda k: k * np.exp(-k * (2 * 0.8 + lift)) * special.j0(k * r), 0, 60, limit=200)[0]

    layers = SourceLayers(np.array([0.8]), np.array([7.0]), 0.0, 1.0)
    here, there = Places(np.zeros((1, 2)), np.array([first])), Places(np.array([[0, distance]]), np.array([second]))
    assert layers.covariance(here, there) == pytest.approx(7 * transform(distance, first + second) / transform(0, 0))


def test_noisy_stations_grid_better_than_by_splines_and_give_their_noise(survey):
    east, north, values, result = survey
    x, y, found = inside(result.grid, 1800)
    assert rms(found - scenes.field(x, y)) < 0.75 * rms(spline(east, north, values)(x, y) - scenes.field(x, y))
    assert result.noise == pytest.approx(rms(values - scenes.field(east, north)), rel=0.15)
    assert not result.on_lines
    assert not len(result.blunders)


def test_new_readings_fall_within_twice_the_uncertainty(survey):
    result = survey[-1]
    x, y, found = inside(result.grid, 2000)
    errors = scenes.field(x, y) + scenes.noise(x, 0.5, seed=9) - found
    assert 0.90 < np.mean(np.abs(errors) < 2 * inside(result.uncertainty, 2000)[2]) < 0.98
    assert result.validation.rms == pytest.approx(rms(errors), rel=0.3)


@settings(max_examples=3)
@given(st.floats(-6, 6), st.floats(-1e5, 1e5), st.sampled_from([1e-3, 50.0]))
def test_units_and_base_level_change_nothing(exponent, base, stretch):
    east, north = scenes.stations(60, 800)
    values, scale = scenes.field(east, north) + scenes.noise(east, 0.5), 10**exponent
    plain = gridded(east, north, values, cell=100, blanking=1e3)
    other = gridded(
        stretch * east, stretch * north, scale * (values + base), cell=100 * stretch, blanking=1e3 * stretch
    )
    np.testing.assert_allclose(other.grid.values / scale - base, plain.grid.values, atol=0.02)


@pytest.mark.parametrize(("azimuth", "many_sites"), [(125, 30_000), (45, 0)], ids=["in full", "as a large survey"])
def test_an_oblique_dyke_is_a_ridge_and_not_a_string_of_beads(monkeypatch, azimuth, many_sites):
    monkeypatch.setattr("fieldsift.core.gridding.kriging.tiles.MANY_SITES", many_sites)
    east, north, _ = scenes.lines(half=1100)
    values = scenes.dyke(east, north, azimuth, 90) + scenes.noise(east, 0.3)
    x, y, found = inside(gridded(east, north, values).grid, 800)
    truth = scenes.dyke(x, y, azimuth, 90)
    crest = truth > 85
    assert rms((spline(east, north, values)(x, y) - truth)[crest]) > 10
    assert rms((found - truth)[crest]) < 5


def test_a_dyke_is_continued_as_a_line_of_mass():
    east, north, _ = scenes.lines(half=1100)
    values = scenes.dyke(east, north, 50, 120) + scenes.noise(east, 0.3)
    x, y, found = inside(gridded(east, north, values, 0 * east, level=80).grid, 600)
    truth = scenes.dyke(x, y, 50, 200) * 120 / 200
    assert rms((found - truth)[truth > 50]) < 3


def test_a_strong_anomaly_leaves_no_moat():
    def field(east, north):
        return 3000 * 80**3 / (east**2 + (north - 100) ** 2 + 80**2) ** 1.5

    east, north, _ = scenes.lines(half=1100)
    values = field(east, north) + scenes.noise(east, 1.0)
    result = gridded(east, north, values)
    x, y, found = inside(result.grid, 1100)
    assert spline(east, north, values)(x, y).min() < -75
    assert found.min() > -15
    assert found.max() == pytest.approx(3000, rel=0.1)
    assert not len(result.blunders)


def test_blunders_are_listed_and_make_no_bulls_eyes(survey):
    east, north, values, clean = survey
    wrong, mistakes = [17, 140, 141, 333], np.array([5000, -40, 25, 15])
    spoilt = values + np.bincount(wrong, mistakes, len(values))
    result = gridded(east, north, spoilt)
    assert sorted(result.blunders) == wrong
    np.testing.assert_allclose(result.expected, scenes.field(east, north)[result.blunders], atol=3)
    assert np.nanmax(np.abs(inside(result.grid - clean.grid, 1800)[2])) < 2
    assert not len(gridded(east[:60], north[:60], spoilt[:60], keep_blunders=True).blunders)


def test_a_spike_is_singled_out_from_the_readings_averaged_with_it():
    east, north, line = scenes.lines(step=10, half=700)
    values = scenes.field(east, north) + scenes.noise(east, 0.3)
    values[[222, 600]] += 60, -200
    assert sorted(gridded(east, north, values, None, line).blunders) == [222, 600]


def test_repeated_readings_are_averaged():
    east, north = np.tile(scenes.stations(80, 800), 2)
    values = scenes.field(east, north) + np.repeat([3, -3], 80)
    x, y, found = inside(gridded(east, north, values).grid, 600)
    assert rms(found - scenes.field(x, y)) < 0.3


@pytest.mark.parametrize("most_blocks", [1500, 12], ids=["solved whole", "solved in stages"])
def test_stations_on_hills_give_the_field_on_a_plane(monkeypatch, most_blocks):
    monkeypatch.setattr(far_field, "_MOST_BLOCKS", most_blocks)
    east, north = scenes.stations(600, 3500)
    up = scenes.hills(east, north)
    values = 500 + scenes.field(east, north, up) + scenes.noise(east, 0.1)
    x, y, found = inside(gridded(east, north, values, up + 1000, level=1350).grid, 2500)
    truth = 500 + scenes.field(x, y, 350)
    assert rms(found - truth) < 0.15 * rms(500 + scenes.field(x, y, scenes.hills(x, y)) - truth)


def test_a_level_below_the_sources_is_refused(survey):
    east, north, values, _ = survey
    with pytest.raises(InputError, match="below the sources"):
        gridded(east, north, values, np.full(len(east), 1200), level=0)


def test_the_cell_and_the_blanking_follow_the_spacing():
    east, north, _ = scenes.lines(half=900)
    kept = (east < 0) | (north < 0)
    result = gridded(east[kept], north[kept], scenes.field(east, north)[kept])
    assert (result.on_lines, result.validation.by_lines, result.cell) == (True, True, 50)
    x, y, found = inside(result.grid, 900)
    assert np.isfinite(found[(x < 0) | (y < -100)]).all()
    assert np.isnan(found[(x > 400) & (y > 400)]).all()


@given(st.floats(0, 180), st.sampled_from([5, 40]), st.booleans())
def test_lines_are_traced_in_any_direction_and_order(turn, step, shuffled):
    east, north, line = scenes.lines(step=step, half=700)
    order = np.random.default_rng(0).permutation(len(east)) if shuffled else np.arange(len(east))
    turned = ((east + 1j * north) * np.exp(1j * np.radians(turn)))[order]
    sampling = sampling_of(np.column_stack([turned.real, turned.imag]))
    assert sampling.spacing == pytest.approx(200, rel=0.08)
    assert len(set(zip(sampling.line, line[order]))) == len(set(sampling.line)) == len(set(line))


@given(st.integers(0, 1000), st.integers(10, 600), st.sampled_from([FULL, LIGHT, SLIGHT]))
def test_tiles_reach_every_target_however_uneven_the_sites(seed, count, overlap):
    random = np.random.default_rng(seed)
    sites, targets = random.standard_cauchy((count, 2)), random.normal(0, 30, (300, 2))
    total = np.zeros(len(targets))
    for tile in Tiling(sites, overlap).over(targets):
        total[tile.targets] += tile.weights
        assert len(set(tile.sites)) == len(tile.sites)
    assert total.min() > 0


def test_tiles_stay_few_about_a_place_that_many_sites_share():
    sites = np.vstack([np.zeros((200, 2)), np.random.default_rng(0).normal(0, 5, (300, 2))])
    assert 0 < len(list(Tiling(sites, FULL).over(np.zeros((1, 2))))) < 50


def test_progress_rises_and_a_cancel_stops_the_work(survey):
    seen = []
    with pytest.raises(CancelledError):
        gridded(*survey[:3], monitor=Monitor(on_progress=seen.append, is_cancelled=lambda: max(seen, default=0) > 0.5))
    assert seen == sorted(seen)
    assert seen[-1] < 0.6
