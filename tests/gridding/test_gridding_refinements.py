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
from fieldsift.core.gridding.kriging import collocation, local, sources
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


def error_between_lines(field, sites, layers, effort=LIGHT):
    east, north = np.mgrid[-1100:1101:50, -1000:1001:200].reshape(2, -1)
    found = predict(sites, layers, Places(np.column_stack([east, north]) / SPACING), effort)
    return rms(found.values - field(east, north))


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


@pytest.mark.parametrize(("elongation", "most"), [(1.6, 0.97), (1.0, 1.06)], ids=["across the strike", "no strike"])
def test_drawing_the_lines_together_helps_across_a_strike_and_does_little_harm_elsewhere(monkeypatch, elongation, most):
    def field(east, north):
        return fields.gravity(fields.scattered(1, 250, (70, 150), 100, (1300, 1300)), east, north / elongation)

    sites = on_lines(field, 0.5)
    layers = fit_layers(sites)
    squeezed = error_between_lines(field, sites, layers)
    monkeypatch.setattr(collocation, "_SQUEEZE", 1.0)
    assert squeezed < most * error_between_lines(field, sites, layers)


@pytest.mark.parametrize(
    ("degrees", "lengths"), [([30], (1, 0.65)), ([30, 120], (1, 1))], ids=["lines", "a square net"]
)
def test_only_distances_across_lines_that_run_one_way_are_squeezed(degrees, lengths):
    axes = np.array([[np.sqrt(3), 1], [-1, np.sqrt(3)]]) / 2
    squeezed = axes @ collocation._squeeze_across(np.exp(2j * np.radians(degrees)))
    np.testing.assert_allclose(squeezed, np.array(lengths)[:, None] * axes, atol=1e-9)


def test_quiet_tiles_need_no_strike(monkeypatch):
    sites = on_lines(scenes.field, 0.3)
    layers = fit_layers(sites)
    with_strikes = error_between_lines(scenes.field, sites, layers, LIGHT._replace(quiet=0))
    monkeypatch.setattr("fieldsift.core.gridding.kriging.strikes._scored", None)
    assert error_between_lines(scenes.field, sites, layers) < 1.05 * with_strikes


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


def draped_over(bodies, noise):
    """Lines over hills, places on a plane above them, and the true field there."""
    sites = on_lines(lambda east, north: 500 + fields.gravity(bodies, east, north, up=scenes.hills(east, north)), noise)
    sites = replace(sites, places=Places(sites.xy, scenes.hills(*sites.xy.T * SPACING) / SPACING))
    east, north = np.mgrid[-1200:1201:200, -1200:1201:200].reshape(2, -1)
    plane = Places(np.column_stack([east, north]) / SPACING, np.full(len(east), 300 / SPACING))
    return sites, plane, 500 + fields.gravity(bodies, east, north, up=300)


def test_sources_with_their_own_variances_keep_strong_anomalies_from_shifting_a_level_grid(monkeypatch):
    strong, weak = (
        [(1100, 1000, 150, 3000), (-500, 200, 120, -2000)],
        fields.scattered(3, 8, (300, 600), 20, (1300, 1300)),
    )
    sites, plane, truth = draped_over([(x, y, z, peak * z**2) for x, y, z, peak in strong] + weak, 0.1)
    layers = fit_layers(sites)
    own = rms(predict(sites, layers, plane, LIGHT, continued=True).values - truth)
    monkeypatch.setattr(sources, "_PRIOR_SOURCES", 1e9)
    assert own < 0.85 * rms(predict(sites, layers, plane, LIGHT, continued=True).values - truth)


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
