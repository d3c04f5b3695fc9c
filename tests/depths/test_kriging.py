"""The kriging of a map's residuals, against fields drawn from a known covariance."""

import numpy as np
import pytest
from scipy import ndimage

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.depths.kriging import Residuals, Variation, kriged

GRID = Grid.from_array(np.zeros((48, 60)), 100)


def smooth_field(seed):
    field = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=GRID.shape), 5)
    return 30 * field / field.std()


def sampled(field, count, error=0.0, seed=0):
    random = np.random.default_rng(seed)
    rows, columns = np.divmod(random.permutation(field.size)[:count], field.shape[1])
    values = field[rows, columns] + random.normal(0, error, count)
    return Residuals(rows.astype(float), columns.astype(float), values, np.full(count, error))


def test_one_point_gives_the_closed_form():
    point = Residuals(np.array([10.0]), np.array([20.0]), np.array([6.0]), np.array([2.0]))
    found = kriged(GRID, point, [3.0], [Variation(1e-9, 500, doubt=0.1)], SILENT)
    assert found.values == pytest.approx(6 * 9 / (9 + 4))


def test_the_size_and_the_range_are_learnt_from_a_poor_guess():
    field = smooth_field(0)
    found = kriged(GRID, sampled(field, 120, error=1.0), [100.0], [Variation(3.0, 100, doubt=1.5)], SILENT)
    errors = found.values - field
    assert errors.std() < 0.15 * field.std()
    assert np.mean(np.abs(errors) < 2 * found.deviation) > 0.9
    assert np.median(found.deviation) < 0.3 * field.std()


def test_a_point_that_is_left_out_does_not_predict_itself():
    points = sampled(smooth_field(1), 80)
    truth = points.values[0]
    points.values[0] += 25
    found = kriged(GRID, points, [100.0], [Variation(30.0, 500, doubt=1.0)], SILENT)
    assert found.values[int(points.rows[0]), int(points.columns[0])] == pytest.approx(truth + 25, abs=0.1)
    assert found.left_out[0] == pytest.approx(truth, abs=10)


def test_a_drift_is_scaled_to_the_points_and_keeps_its_detail():
    detail = np.random.default_rng(2).normal(0, 10, GRID.shape)
    found = kriged(GRID, sampled(0.4 * detail, 20), [detail], [Variation(0.1, 500, doubt=1.0)], SILENT, least_stride=4)
    assert found.values == pytest.approx(0.4 * detail, abs=0.1)


def test_thousands_of_points_are_merged_and_each_is_still_reported():
    field = smooth_field(3)
    points = sampled(field, 2500, error=2.0)
    found = kriged(GRID, points, [100.0], [Variation(30.0, 500, doubt=0.01)], SILENT)
    assert (found.values - field).std() < 2
    assert np.mean(np.abs(found.left_out - points.values) < 2 * found.sd_left_out) > 0.9
