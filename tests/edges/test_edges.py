"""Prediction in gaps and beyond edges, judged by closed-form fields that run on past the grid."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage
from scipy.interpolate import RectBivariateSpline
from support import fields

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.fourier.edges import Edges, extend, fill_gaps
from fieldsift.core.fourier.engine import apply_filter, apply_filters
from fieldsift.core.fourier.filters.base import Complement
from fieldsift.core.fourier.filters.passes import Butterworth
from fieldsift.core.fourier.filters.transforms import HorizontalDerivative, Upward, VerticalDerivative

WORLD = fields.scattered(5, 120, (400, 900), 1, (14_000, 12_000)) + fields.scattered(6, 12, (2000, 3000), 2)
EAST, NORTH = fields.centres((150, 180))
FIELD, DERIVATIVE = (fields.gravity(WORLD, EAST, NORTH, order=order) for order in (0, 1))
RANDOM = np.random.default_rng(7).random(FIELD.shape)


def derivative_error(values, truth=DERIVATIVE, edges=Edges.PREDICTED, cell=100):
    return fields.error(apply_filter(Grid.from_array(values, cell), VerticalDerivative(), edges=edges).values, truth)


def plain_derivative(values, cell=100):
    """The usual way: nearest values in the gaps and a quarter of the grid again on each side."""
    nearest = ndimage.distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True)
    rows, columns = (n // 4 + 1 for n in values.shape)
    padded = np.pad(values[tuple(nearest)], [(rows, rows), (columns, columns)], "edge")
    k = 2 * np.pi * np.hypot(np.fft.fftfreq(padded.shape[0], cell)[:, None], np.fft.rfftfreq(padded.shape[1], cell))
    result = np.fft.irfft2(np.fft.rfft2(padded) * k, padded.shape)[rows:-rows, columns:-columns]
    return np.where(np.isnan(values), np.nan, result)


GAPS = {
    "none": RANDOM < 0,
    "lobed outline": np.hypot(EAST / 9000, NORTH / 7500) > 0.85 + 0.12 * np.cos(3 * np.arctan2(NORTH, EAST)),
    "thin tail": ~((EAST < 0) | (np.abs(NORTH - 0.3 * EAST) < 130)),
    "one-cell holes": RANDOM < 0.05,
    "half the cells at random": RANDOM < 0.5,
    "nine tenths at random": RANDOM < 0.9,
    "nine tenths outside a corridor": np.abs(NORTH - 0.6 * EAST) > 750,
    "every tenth row": np.broadcast_to(np.arange(150)[:, None] % 10 != 3, FIELD.shape),
}


@pytest.mark.parametrize("gaps", GAPS)
def test_prediction_beats_plain_padding(gaps):
    values = np.where(GAPS[gaps], np.nan, FIELD)
    assert derivative_error(values) < 0.9 * fields.error(plain_derivative(values), DERIVATIVE)


@pytest.mark.parametrize("gaps", GAPS)
def test_measured_cells_are_never_changed(gaps):
    values = np.where(GAPS[gaps], np.nan, FIELD + 58_000).astype(np.float32)
    filled = fill_gaps(Grid.from_array(values, 100)).values
    assert np.isfinite(filled).all()
    np.testing.assert_array_equal(filled[~GAPS[gaps]], values[~GAPS[gaps]])


def test_one_cell_holes_are_filled_almost_exactly():
    holes = GAPS["one-cell holes"]
    filled = fill_gaps(Grid.from_array(np.where(holes, np.nan, FIELD), 100)).values
    assert np.sqrt(np.mean((filled - FIELD)[holes] ** 2)) < 0.002 * FIELD.std()


def test_noise_is_not_extrapolated():
    noisy = FIELD + np.random.default_rng(1).normal(0, 0.1 * FIELD.std(), FIELD.shape)
    values = np.where(GAPS["lobed outline"], np.nan, noisy)
    filled = fill_gaps(Grid.from_array(values, 100)).values
    beside = ndimage.binary_dilation(np.isfinite(values)) & np.isnan(values)
    assert np.sqrt(np.mean((filled - FIELD)[beside] ** 2)) < 0.13 * FIELD.std()


@pytest.mark.parametrize("gaps", ["none", "lobed outline"])
def test_a_steep_trend_does_no_harm(gaps):
    values = np.where(GAPS[gaps], np.nan, FIELD)
    steep, steeper = (derivative_error(values + n * (0.05 * EAST - 0.08 * NORTH)) for n in (1, 100))
    assert steep == pytest.approx(steeper, rel=0.02)
    assert steep < fields.error(plain_derivative(values), DERIVATIVE)


def test_a_strong_anomaly_on_the_boundary():
    world = [*WORLD, (8900, 1000, 700, 40 * 700**2)]
    values, truth = (fields.gravity(world, EAST, NORTH, order=order) for order in (0, 1))
    assert derivative_error(values, truth) < 0.6 * fields.error(plain_derivative(values), truth)


def test_a_busy_corner_does_not_disturb_the_quiet_side():
    quiet = fields.scattered(8, 60, (600, 1200), 0.02, (14_000, 12_000))
    busy = [(east + 8000, north, *rest) for east, north, *rest in fields.scattered(9, 40, (400, 900), 1, (2500, 2500))]
    values, truth = (fields.gravity(quiet + busy, EAST, NORTH, order=order) for order in (0, 1))
    ours = apply_filter(Grid.from_array(values, 100), VerticalDerivative()).values
    misses = [np.sqrt(np.mean((result - truth)[:, :60] ** 2)) for result in (ours, plain_derivative(values))]
    assert misses[0] < 0.5 * misses[1]


def test_a_rough_rim_on_a_smooth_grid_is_not_blown_up():
    outside = GAPS["lobed outline"]
    rim = ndimage.binary_dilation(outside, iterations=2) & (RANDOM < 0.05)
    filled = fill_gaps(Grid.from_array(np.where(outside, np.nan, FIELD + 0.1 * FIELD.std() * rim), 100)).values
    assert np.abs(filled - FIELD.mean()).max() < 1.3 * np.abs(FIELD - FIELD.mean()).max()


@pytest.mark.parametrize("azimuth", [0, 90, 55])
def test_a_regular_wave_carries_on_past_the_edge(azimuth):
    wave = np.cos((EAST * np.sin(np.radians(azimuth)) + NORTH * np.cos(np.radians(azimuth))) / 270)
    assert np.abs(extend(Grid.from_array(wave, 100)).values).max() < 2
    assert derivative_error(wave, wave / 270) < 0.03


def test_rounding_steps_on_a_quiet_rim_are_not_blown_up():
    rounded = np.round(fields.gravity([(0, 0, 700, 5e6)], EAST, NORTH), 2)
    extended = extend(Grid.from_array(rounded, 100))
    extended.values[extended.window] = 0
    assert np.abs(extended.values).max() < 0.06


def test_a_long_narrow_grid():
    east, north = fields.centres((14, 2500))
    world = fields.scattered(3, 500, (400, 1200), 1, (130_000, 4000))
    values, truth = (fields.gravity(world, east, north, order=order) for order in (0, 1))
    assert derivative_error(values, truth) < 0.8 * fields.error(plain_derivative(values), truth)


def test_the_large_grid_path_keeps_the_accuracy():
    def on_fine_cells(values):
        spline = RectBivariateSpline(np.arange(150), np.arange(180), values, kx=5, ky=5)
        return spline(np.linspace(0, 149, 14 * 149 + 1), np.linspace(0, 179, 14 * 179 + 1))

    grid = Grid.from_array(on_fine_cells(FIELD).astype(np.float32), 100 / 14)
    extended = extend(grid)
    assert extended.values.dtype == np.float32
    assert extended.far_fields
    (result,) = apply_filters(extended, [VerticalDerivative()])
    assert fields.error(result.values, on_fine_cells(DERIVATIVE)) < 1.15 * derivative_error(FIELD)


def test_mirrored_edges_are_the_fft_of_the_mirrored_grid():
    values = FIELD[:40, :50] + FIELD[:40, :50][::-1, ::-1]
    mirrored = np.pad(values, [(0, 40), (0, 50)], "symmetric")
    k = 2 * np.pi * np.hypot(*np.meshgrid(np.fft.fftfreq(100, 100), np.fft.fftfreq(80, 100)))
    expected = np.fft.ifft2(np.fft.fft2(mirrored) * np.exp(-300 * k)).real[:40, :50]
    plane = 0.01 * EAST[:40, :50]
    result = apply_filter(Grid.from_array(values + plane, 100), Upward(300), edges=Edges.MIRRORED).values
    np.testing.assert_allclose(result - plane, expected, atol=1e-9)


@given(st.integers(1, 24), st.integers(1, 24), st.integers(0, 99), st.floats(0, 360))
def test_periodic_edges_are_the_plain_fft(rows, columns, seed, azimuth):
    values = np.random.default_rng(seed).normal(size=(2 * rows + 1, 2 * columns + 1))
    east, north = np.meshgrid(np.fft.fftfreq(values.shape[1], 30), -np.fft.fftfreq(values.shape[0], 50))
    along = 2 * np.pi * (east * np.sin(np.radians(azimuth)) + north * np.cos(np.radians(azimuth)))
    result = apply_filter(Grid.from_array(values, 30, 50), HorizontalDerivative(azimuth), edges=Edges.PERIODIC)
    np.testing.assert_allclose(result.values, np.fft.ifft2(np.fft.fft2(values) * 1j * along).real, atol=1e-12)


@given(st.integers(1, 40), st.integers(1, 40), st.integers(0, 999), st.floats(0, 0.95), st.sampled_from(list(Edges)))
def test_any_grid_gives_finite_parts_that_add_up(rows, columns, seed, missing, edges):
    random = np.random.default_rng(seed)
    values = np.cumsum(random.normal(size=(rows, columns)), axis=1) * 10.0 ** random.integers(-9, 9)
    gaps = random.random(values.shape) < missing
    gaps.flat[seed % values.size] = False
    values[gaps] = np.nan
    low = Butterworth(500)
    kept, removed = apply_filters(extend(Grid.from_array(values, 100, 70), edges), [low, Complement(low)])
    np.testing.assert_allclose(kept.values + removed.values, values, atol=1e-9 * np.nanmax(np.abs(values)))
    assert np.nanmax(np.abs(kept.values)) < 10 * np.nanmax(np.abs(values))


@given(st.floats(-1e5, 1e5), st.floats(-1, 1), st.floats(-1, 1))
def test_a_plane_continues_as_itself(level, east_slope, north_slope):
    plane = np.round(level + east_slope * EAST + north_slope * NORTH, 9)[:30, :40]
    values = np.where(RANDOM[:30, :40] < 0.2, np.nan, plane)
    np.testing.assert_allclose(apply_filter(Grid.from_array(values, 100), Upward(900)).values, values, atol=0.01)


def test_a_chain_is_its_filters_in_turn():
    body = [(0, 0, 500, 1e6)]
    grid = Grid.from_array(fields.gravity(body, EAST, NORTH), 100)
    result = apply_filter(grid, Upward(150) * VerticalDerivative() * Upward(250))
    assert fields.error(result.values, fields.gravity(body, EAST, NORTH, up=400, order=1)) < 0.02


def test_the_fill_gaps_tool(filtered):
    hole = np.hypot(EAST - 1000, NORTH) < 500
    result = filtered("fillgaps", np.where(hole, np.nan, FIELD))
    np.testing.assert_array_equal(result[~hole], FIELD.astype(np.float32)[~hole])
    assert np.abs(result - FIELD)[hole].max() < 0.1 * FIELD.std()


def test_very_oblong_cells():
    east, north = fields.centres((64, 64), 1, 100)
    values, truth = (fields.gravity([(0, 0, 900, 1e6)], east, north, up=up) for up in (0, 5))
    assert fields.error(apply_filter(Grid.from_array(values, 1, 100), Upward(5)).values, truth) < 0.02


@pytest.mark.parametrize("values", [np.ones(5), np.ones((3, 3), complex), np.full((3, 3), 1e200), np.full((3, 3), "a")])
def test_arrays_that_are_no_grid_are_refused(values):
    with pytest.raises(InputError):
        Grid.from_array(values, 100)
