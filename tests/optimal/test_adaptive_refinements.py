"""Each refinement of the adaptive filter, on a field of the kind that it is for, against the filter without it."""

import numpy as np
import pytest
from support import fields
from support.ablation import error_ratio
from support.known_spectrum import wavenumbers, with_random_phases

from fieldsift import core
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.design.adaptive.balance import LocalSpectra
from fieldsift.core.fourier.filters.optimal import OptimalFilter
from fieldsift.core.fourier.spectra.model import SourceSpectrum

EAST, NORTH = fields.centres((96, 96))
K = np.hypot(*wavenumbers(96))
NOISE = np.random.default_rng(30).normal(size=EAST.shape)
DEEP = fields.scattered(3, 40, (700, 900), 3, (4000, 4000))


def in_the_west(count, depths, strength, seed=3):
    sources = fields.scattered(seed + 10, count, depths, strength, (1200, 4000))
    return [(x - 2800, y, z, mass) for x, y, z, mass in sources]


def layer(depth, seed=3):
    """The field of random sources at one depth, with a standard deviation of 1."""
    field = with_random_phases(np.exp(-2 * depth * K), seed)
    return field / field.std()


def gain(setting, off, measured, truth, **options):
    def error():
        grid = core.Grid.from_array(measured, 100)
        return fields.error(core.denoise(grid, adaptive=True, check=False, monitor=SILENT, **options)[0].values, truth)

    return error_ratio(error, f"design.adaptive.{setting}", off)


@pytest.mark.parametrize("strength", [0.1, 1, 30])
def test_the_gain_is_the_optimal_one_for_the_local_spectra(strength):
    signal, noise, shallow = (SourceSpectrum.pole(*pole) for pole in ((50, 600), (0.1, 0), (2, 150)))
    k = np.geomspace(1e-3, 3e-2, 9)
    wanted, unwanted = strength * 2500 * np.exp(-1200 * k), 0.01 + strength * 4 * np.exp(-300 * k)
    whole = OptimalFilter(signal, noise, log_lambda=np.log(3))
    found = LocalSpectra(signal, noise, shallow).log_gain(whole, k, np.log(strength))
    assert np.exp(found) == pytest.approx(wanted / (wanted + 3 * unwanted), rel=1e-9)


def test_sources_above_the_depth_of_continuation_come_and_go_with_the_geology():
    def as_even_noise(whole):
        return LocalSpectra(whole.signal, whole.interference)

    # The gain varies from world to world, and one of these three loses a little.
    gains = []
    for seed in (1, 2, 3):
        deep = fields.scattered(seed, 40, (700, 900), 3, (4000, 4000))
        measured = fields.gravity(deep + in_the_west(30, (150, 200), 0.3, seed), EAST, NORTH) + 0.003 * NOISE
        truth = fields.gravity(deep, EAST, NORTH, up=-300)
        gains.append(gain("design._parted", as_even_noise, measured, truth, depth=300))
    assert np.mean(gains) < 0.85


def test_a_spike_is_not_continued_down_as_if_it_were_deep():
    measured = fields.gravity(DEEP, EAST, NORTH) + 0.003 * NOISE
    measured[47, 48] += 1
    truth = fields.gravity(DEEP, EAST, NORTH, up=-400)
    assert gain("design._continuable", lambda maps, _: maps, measured, truth, depth=400) < 0.98


def test_a_second_term_follows_the_gain_across_a_ring():
    sources = fields.scattered(3, 12, (1200, 2000), 4, (5000, 5000)) + in_the_west(30, (300, 400), 2)
    measured, truth = fields.gravity(sources, EAST, NORTH) + 0.03 * NOISE, fields.gravity(sources, EAST, NORTH, order=2)
    assert gain("filtering._MOST_TERMS", 1, measured, truth, order=2) < 0.985


def test_a_district_shows_geology_that_is_too_weak_for_one_place():
    clean = layer(900) + 0.1 * layer(100, 8) * np.exp(-((EAST / 1800) ** 4) - (NORTH / 3500) ** 4)
    assert gain("energy._DISTRICT_STEP", 1e-3, clean + 0.1 * NOISE, clean) < 0.998


def test_chance_does_not_make_places_differ_on_a_uniform_field():
    clean = layer(300)
    truth = np.fft.ifft2(np.fft.fft2(clean) * K**2).real
    assert gain("strengths._LEAST_FREEDOM", 1.0, clean + 0.2 * NOISE, truth, order=2) < 0.997


def test_shallow_geology_in_the_shortest_waves_is_not_mapped_as_noise():
    clean = fields.gravity(DEEP + in_the_west(60, (130, 160), 1), EAST, NORTH)
    assert gain("noise._MOST_FALL", 0.0, clean + 0.003 * NOISE, clean) < 0.75


def test_where_geology_fills_the_shortest_waves_the_fitted_noise_is_used():
    clean = layer(60)
    assert gain("noise._FIT_ERROR", 1e9, clean + 0.02 * NOISE, clean) < 0.9
