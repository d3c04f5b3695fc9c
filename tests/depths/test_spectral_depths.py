"""Fractal layers of known top and base."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layer_scenes import fractal_layer, layer_power, magnetised_cubes

from fieldsift.core.base.errors import FieldSiftWarning, InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.depths.spectral.layer import EXPONENTS, log_shapes
from fieldsift.core.depths.spectral.windows import SpectralWindow
from fieldsift.core.jobs.layers import depth_map


def mapped(values, *arguments, **options):
    return depth_map(Grid.from_array(values, 1000), *arguments, **options, monitor=SILENT)


@settings(max_examples=8)
@given(st.integers(2, 22), st.floats(2e3, 4e4), st.booleans())
def test_the_closed_form_is_the_integral_over_vertical_waves(index, thickness, magnetic):
    k = np.geomspace(1e-5, 2e-3, 30)
    ratio = log_shapes(k, np.array([thickness]), magnetic=magnetic)[index, 0]
    ratio -= np.log(layer_power(k, 0, thickness, EXPONENTS[index], magnetic=magnetic))
    assert np.ptp(ratio) < 0.01


def test_the_response_gives_the_mean_spectrum_of_many_windows():
    values = fractal_layer(0, 800, 1000, 1000, 8000)
    window = SpectralWindow(Lattice.north_up(1000), 40_000)
    rows, columns = 40 * np.indices((20, 20)).reshape(2, -1)
    measured = window.measure(values, rows, columns, SILENT).power.mean(axis=0)
    ratio = measured / (window.response @ layer_power(window.nodes, 1000, 8000, 3))
    assert ratio == pytest.approx(ratio.mean(), rel=0.08)


def test_top_and_base_of_a_block_of_magnetised_cubes():
    found = mapped(magnetised_cubes(0, 240, 1000, 800, 5))
    assert np.median(found.top.values) == pytest.approx(800, abs=100)
    assert np.nanmedian(found.base.values - found.top.values) == pytest.approx(5000, abs=2000)


def test_about_95_per_cent_of_errors_lie_within_two_deviations():
    random, tops, bases = np.random.default_rng(5), [], []
    for seed in range(20):
        top, thickness, exponent, dip = random.uniform([500, 3000, 2, 40], [2500, 5000, 4, 90])
        found = mapped(fractal_layer(seed, 200, 1000, top, thickness, exponent, inclination=dip, noise=0.003), 200_000)
        tops.append((found.tops.top[0] - top) / found.tops.sd_top[0])
        bases.append((found.tops.base[0] - top - thickness) / found.tops.sd_base[0])
    bases = np.array(bases)[np.isfinite(bases)]
    assert len(bases) >= 10
    assert np.mean(np.abs([*tops, *bases]) < 2) >= 0.88
    assert np.sqrt(np.mean(np.square([*tops, *bases]))) > 0.6


def test_a_step_in_the_top_is_mapped_round_gaps_and_under_a_trend():
    west, east = (fractal_layer(3, 256, 1000, top, 30_000) for top in (1000, 2500))
    share = np.clip((np.arange(256) - 118) / 20, 0, 1)
    values = (1 - share) * west + share * east + 50_000 + 2.0 * np.arange(256)
    values[:50, :40] = np.nan
    found = mapped(values)
    assert np.nanmedian(found.top.values[:, :70]) == pytest.approx(1000, rel=0.15)
    assert np.nanmedian(found.top.values[:, 186:]) == pytest.approx(2500, rel=0.15)
    assert np.isnan(found.top.values[:50, :40]).all()


def test_gravity_on_oblong_cells_gives_a_top_and_no_base():
    values = fractal_layer(1, 300, 500, 2500, 5000, magnetic=False, noise=0.002)[::2]
    found = depth_map(Grid.from_array(values, 500, 1000), magnetic=False, monitor=SILENT)
    assert np.nanmedian(found.top.values) == pytest.approx(2500, rel=0.15)
    assert found.bases is None


@pytest.mark.parametrize(("thickness", "window"), [(10_000, 50_000), (10_000, 80_000), (60_000, None)])
def test_a_base_that_the_window_cannot_see_is_refused(thickness, window):
    with pytest.warns(FieldSiftWarning, match="too small to see it"):
        found = depth_map(Grid.from_array(fractal_layer(2, 200, 1000, 1000, thickness), 1000), window)
    assert np.isnan(found.base.values).all()
    assert np.nanmedian(found.top.values) == pytest.approx(1000, rel=0.2)


@pytest.mark.parametrize(
    ("cells", "options", "message"),
    [
        (128, {}, "flat like noise"),
        (24, {}, "no room for a window"),
        (128, {"window": 5000}, "must be from 32,000 m"),
        (128, {"window": 200_000}, "shorter side"),
        (128, {"shortest": 50_000}, "shortest wavelength"),
        (128, {"exponent": 9}, "exponent"),
    ],
)
def test_refusals(cells, options, message):
    with pytest.raises(InputError, match=message):
        mapped(np.random.default_rng(0).normal(size=(cells, cells)), **options)
