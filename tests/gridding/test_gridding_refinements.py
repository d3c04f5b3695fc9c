"""Each refinement of the gridder, against the same gridder without it."""

from dataclasses import replace

import numpy as np
import point_scenes as scenes
import pytest
from point_scenes import rms
from support import fields

from fieldsift.core.base.monitor import SILENT
from fieldsift.core.base.readings import Readings
from fieldsift.core.gridding import blunders
from fieldsift.core.gridding.kriging import collocation, far_field, local, spline
from fieldsift.core.gridding.kriging.collocation import predict
from fieldsift.core.gridding.kriging.covariance import SourceLayers
from fieldsift.core.gridding.kriging.fitting import fit_layers
from fieldsift.core.gridding.kriging.likelihood import cholesky, inverse_from, slope, total_covariance
from fieldsift.core.gridding.kriging.sites import Places, Sites
from fieldsift.core.gridding.kriging.tiles import LIGHT
from fieldsift.core.gridding.validation import CrossValidation
from fieldsift.core.jobs.gridding import grid_points
from fieldsift.core.runtime.blas import one_blas_thread

SPACING = 200


@pytest.fixture(autouse=True)
def as_in_a_job():
    with one_blas_thread():
        yield


def on_lines(field, noise, half=1300):
    east, north, line = scenes.lines(half=half)
    places, values = Places(np.column_stack([east, north]) / SPACING), field(east, north) + scenes.noise(east, noise)
    return Sites(places, values, np.ones(len(east)), line // 10, np.ones(len(east), complex))


def error_between_lines(field, sites, layers):
    east, north = np.mgrid[-1100:1101:50, -1000:1001:200].reshape(2, -1)
    return rms(
        predict(sites, layers, Places(np.column_stack([east, north]) / SPACING), LIGHT).values - field(east, north)
    )


def test_the_slope_is_that_of_the_likelihood():
    east, north = scenes.stations(40, 600)
    sites = Sites(Places(np.column_stack([east, north]) / SPACING), scenes.noise(east, 3), np.arange(40) % 3 + 1.0)
    layers = SourceLayers(np.array([0.5, 2]), np.array([4.0, 9]), 1.0, 2.0)
    components, step = layers.components(sites), 1e-5

    def log_likelihood(change):
        matrix = total_covariance(components, layers.parameters * np.exp(change), sites)
        return -(sites.values @ np.linalg.solve(matrix, sites.values) + np.linalg.slogdet(matrix)[1]) / 2

    expected = [(log_likelihood(change) - log_likelihood(-change)) / (2 * step) for change in step * np.eye(4)]
    precision = inverse_from(cholesky(total_covariance(components, layers.parameters, sites)))
    np.testing.assert_allclose(slope(components, layers.parameters, sites, precision).gradient, expected, atol=0.01)


def test_the_spline_helps_where_the_lines_are_too_far_apart(monkeypatch):
    def field(east, north):
        return fields.gravity(fields.scattered(1, 250, (70, 150), 100, (1300, 1300)), east, north)

    sites = on_lines(field, 0.5)
    layers = fit_layers(sites)
    with_spline = error_between_lines(field, sites, layers)
    monkeypatch.setattr(collocation, "blended", lambda mean, variance, spline: mean)
    assert with_spline < error_between_lines(field, sites, layers)


def test_the_spline_draws_an_unsure_mean_towards_itself_and_leaves_a_sure_one():
    unsure, sure = spline.blended(np.array([10.0, 10]), np.array([1e6, 1e-6]), np.array([20.0, 20]))
    assert (unsure, sure) == pytest.approx((13, 10), abs=1e-3)


def lively_in_the_east(east, north):
    sources = [(700 + x, y, z, m) for x, y, z, m in fields.scattered(2, 6, (120, 160), 2000, (300, 1000))]
    return fields.gravity(sources, east, north) + scenes.field(east, north)


def test_strength_that_varies_within_a_tile_helps_on_uneven_ground(monkeypatch):
    sites = on_lines(lively_in_the_east, 0.3)
    layers = fit_layers(sites)
    varying = error_between_lines(lively_in_the_east, sites, layers)
    monkeypatch.setattr(local, "_STRENGTH_POWER", 0.0)
    assert varying < 0.97 * error_between_lines(lively_in_the_east, sites, layers)


def test_each_tile_fits_its_own_variances(monkeypatch):
    """The survey's layers are those of lively ground, and would take this tile's noise for anomalies."""
    sites, layers = on_lines(scenes.field, 1.0), fit_layers(on_lines(lively_in_the_east, 1.0))
    layers = replace(layers, variances=layers.variances + 30)
    fitted = error_between_lines(scenes.field, sites, layers)
    monkeypatch.setattr(local, "_LARGEST_STEP", 0.0)
    assert fitted < 0.9 * error_between_lines(scenes.field, sites, layers)


def test_single_precision_is_not_used_where_it_would_show(monkeypatch):
    def field(east, north):
        return 1000 * fields.gravity([(0, 0, 3000, 9e6)], east, north)

    sites = on_lines(field, 1e-4 * np.ptp(field(*scenes.stations())))
    layers = fit_layers(sites)
    chosen = error_between_lines(field, sites, layers)
    monkeypatch.setattr(collocation, "_SINGLE_RANGE", 0)
    assert chosen == pytest.approx(error_between_lines(field, sites, layers), rel=0.02)


def test_fitting_the_whole_survey_finds_the_depth_between_two_layers():
    """The field is drawn from the covariance of one layer at 2.8 spacings, which layers an octave apart straddle."""
    places = Places(np.mgrid[:22, :22].reshape(2, -1).T * 1.0, np.zeros(484))
    truth = SourceLayers(np.array([2.8]), np.array([1e4]), 0.0, 0.01)
    values = cholesky(truth.covariance(places, places) + 0.01 * np.eye(484)) @ scenes.noise(np.zeros(484), 1)
    sites = Sites(places, values, np.ones(484))
    refitted = far_field._refitted(fit_layers(sites), sites, 1.0, SILENT)
    local_layers = refitted.between(0, 4)
    assert local_layers.depths[local_layers.variances.argmax()] == pytest.approx(2.83, abs=0.01)
    assert local_layers.variances.max() == pytest.approx(1e4, rel=0.5)


def test_the_scaling_makes_nineteen_errors_in_twenty_lie_within_twice_the_uncertainty():
    errors = scenes.noise(np.zeros(3000), 2)
    assert CrossValidation(0 * errors, errors, np.ones(3000), False).scaling == pytest.approx(1.96, rel=0.05)


def test_the_uncertainty_is_scaled_to_the_withheld_readings(monkeypatch):
    """The noise is given as a third of what it is, so the model alone is far too sure."""
    east, north = scenes.stations(300, 900)
    readings = Readings(east, north, scenes.field(east, north) + scenes.noise(east, 1.5))
    result = grid_points(readings, noise=0.5, keep_blunders=True, monitor=SILENT)
    monkeypatch.setattr(CrossValidation, "scaling", 1.0)
    unscaled = grid_points(readings, noise=0.5, keep_blunders=True, monitor=SILENT)
    monkeypatch.undo()
    assert abs(result.validation.scaling - 1) > 0.03
    np.testing.assert_allclose(result.uncertainty.values, result.validation.scaling * unscaled.uncertainty.values)


def test_a_large_survey_finds_its_blunders_among_a_few_suspects(monkeypatch):
    sites = on_lines(scenes.field, 0.3, half=2500)
    wrong = [0, 333, 1500, 2020]
    layers = fit_layers(sites)
    sites = replace(sites, values=sites.values + np.bincount(wrong, [40, 6, -8, 500], len(sites)))
    monkeypatch.setattr(blunders, "MANY_SITES", 0)
    assert list(np.flatnonzero(np.isfinite(blunders.find_blunders(sites, layers)))) == wrong
    assert len(blunders._suspects_on_lines(sites, layers.noise)) < len(sites) / 15
