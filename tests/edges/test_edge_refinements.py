"""Refinements of the edge predictor, each on a field of the kind that it is for, against the predictor without it."""

from dataclasses import replace

import numpy as np
import pytest
from support import fields
from support.ablation import error_ratio

from fieldsift.benchmarks.large import KnownField
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.fourier.edges import effort, extend, fill_gaps
from fieldsift.core.fourier.edges.covariance import Covariance
from fieldsift.core.fourier.edges.patches import PatchSolver
from fieldsift.core.fourier.engine import apply_filter, apply_filters
from fieldsift.core.fourier.filters.transforms import Upward, VerticalDerivative

EAST, NORTH = fields.centres((96, 96))
SOURCES = fields.scattered(3, 40, (700, 1200), 1, (6000, 6000))
FIELD = fields.gravity(SOURCES, EAST, NORTH)
NOISE = FIELD.std() * np.random.default_rng(30).normal(size=FIELD.shape)


def filling_error(measured, gaps, truth):
    return lambda: np.std((fill_gaps(Grid.from_array(np.where(gaps, np.nan, measured), 100)).values - truth)[gaps])


def test_the_ground_beyond_each_side_of_a_contact_stays_like_its_rim():
    field = 5 * np.tanh(EAST / 500) + 0.3 * FIELD
    error = filling_error(field, np.hypot(EAST, NORTH) > 3000, field)
    assert error_ratio(error, "fourier.edges.coarse.kriging._RIM_WEIGHT", 0) < 0.95


@pytest.mark.parametrize("step", ["coarse.kriging", "patches"])
def test_a_rim_that_is_rougher_than_the_survey_gets_a_rougher_covariance(step):
    grid = Grid.from_array(FIELD + 0.02 * NOISE * (np.maximum(abs(EAST), abs(NORTH)) > 4600), 100)

    def error():
        return fields.error(apply_filter(grid, Upward(300)).values, fields.gravity(SOURCES, EAST, NORTH, up=300))

    assert error_ratio(error, f"fourier.edges.{step}.ROUGH_MISFIT", 1e30) < 0.9


def test_small_holes_in_a_noisy_grid_are_filled_by_its_own_spectrum():
    error = filling_error(FIELD + 0.05 * NOISE, np.random.default_rng(4).random(FIELD.shape) < 0.05, FIELD)
    assert error_ratio(error, "fourier.edges.specks.sample_windows", lambda *_: []) < 0.6


def test_a_patch_that_would_overshoot_gets_a_rougher_covariance_and_still_meets_its_data():
    lags = np.fft.fftfreq(96, 1 / 96)
    # So great a variance makes no misfit count as rough.
    table = 1e30 * np.exp(-(lags[:, None] ** 2 + lags**2) / 25)
    covariance = Covariance.from_power(np.abs(np.fft.rfft2(table)), (96, 96))
    rows, columns = np.indices((16, 16)).reshape(2, 1, -1)
    cover = (rows >= 4) & (rows < 8)
    misfit = cover * np.random.default_rng(0).normal(size=cover.shape)
    free, held = (
        PatchSolver(covariance, Lattice.north_up(1), 16, data_range).corrections(cover, misfit, SILENT)
        for data_range in (1e9, 1)
    )
    assert np.abs(held).max() < 2 * np.abs(misfit).max() < np.abs(free).max()
    blend = (np.sin(np.pi * (rows + 0.5) / 16) * np.sin(np.pi * (columns + 0.5) / 16)) ** 2
    assert held[cover] == pytest.approx((blend * misfit)[cover], abs=0.01)


def test_single_precision_is_used_only_where_it_costs_no_more_than_rounding():
    east, north = fields.centres((720, 720), 100 / 7.5)
    values = fields.gravity(SOURCES[:8], east, north).astype(np.float32)
    single = extend(Grid.from_array(values, 100 / 7.5))
    double = replace(single, grid=single.grid.with_values(values.astype(float)))
    for applied, allowed in [(Upward(100), 1e-6), (VerticalDerivative(2), 1e-7)]:
        found, exact = (apply_filters(each, [applied])[0].values for each in (single, double))
        assert np.abs(found - exact).max() < allowed * np.abs(exact).max()


def test_a_large_grids_thrift_costs_little_even_where_short_waves_fill_the_coarser_levels():
    field = KnownField(1100, 1000)
    values, continued = (np.vstack([field.rows(top, up) for top in range(0, 1000, 256)]) for up in (0, 500))

    def error():
        return np.std(apply_filter(Grid.from_array(values.astype(np.float32), 100), Upward(500)).values - continued)

    assert error_ratio(error, "fourier.edges.effort._THRIFTY", effort._FULL._replace(most_work=4e8)) < 1.5
