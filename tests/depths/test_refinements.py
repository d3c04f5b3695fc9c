"""Single refinements of the depth tools, each on the simplest case that shows its gain."""

import numpy as np
import pytest
from scipy import ndimage

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.depths.basement.calibration import calibrated
from fieldsift.core.depths.basement.fill import Fill
from fieldsift.core.depths.euler.equations import held_along_strike, solve_fixed, solve_free
from fieldsift.core.depths.known import KnownDepths
from fieldsift.core.depths.scales.indices import IndexScatter, Shapes
from fieldsift.core.fourier.trend import Plane

SOURCE = np.array([0.5, -0.3, 4.0, 3.0])


def products_of(left, disturbance=0.0):
    """Of a window whose terms satisfy the equation for SOURCE, before all five are disturbed."""
    terms = np.vstack([left, SOURCE @ left]) + disturbance
    return (terms @ terms.T)[None]


def test_total_least_squares_is_not_drawn_shallow_by_disturbed_terms():
    random = np.random.default_rng(0)
    products = products_of(random.normal(size=(4, 50_000)), random.normal(0, 0.5, (5, 50_000)))
    plain = np.linalg.solve(products[0, :4, :4], products[0, :4, 4])
    assert plain[2] < 0.85 * SOURCE[2]
    assert solve_free(products, np.eye(5)).values[0] == pytest.approx(SOURCE, abs=0.05)
    assert solve_fixed(products, np.eye(5), np.array([2.0])).values[0] == pytest.approx(SOURCE, abs=0.05)


def test_a_linear_source_is_held_abreast_of_its_window():
    random = np.random.default_rng(1)
    left = random.normal(size=(4, 200))
    # It strikes north, so it has no northward gradient.
    left[1] = 0
    held, strike = held_along_strike(products_of(left, random.normal(0, 0.01, (5, 200))))
    assert min(strike[0], 180 - strike[0]) < 1
    assert solve_free(held, np.eye(5)).values[0] == pytest.approx([0.5, 0, 4, 3], abs=0.02)


def test_the_same_fit_is_trusted_among_ideal_bodies_and_doubted_among_irregular_ones():
    random, shapes = np.random.default_rng(2), Shapes.between(0, 0, 2, IndexScatter(0.6, 0.4))
    errors = []
    for scatter in (0.1, 0.5):
        fits = random.integers(0, 2, 200) + random.normal(0, scatter, 200)
        prior = shapes.learnt_prior(fits, np.full(200, 0.1))
        index, error = shapes.choose(np.array([0.95]), np.array([0.1]), prior)
        assert index == pytest.approx([1], abs=0.2)
        errors.append(error[0])
    assert errors[0] < 0.05
    assert errors[1] > 0.3


def test_wells_that_scatter_drop_detail_which_is_not_the_interface_s():
    random, fill = np.random.default_rng(3), Fill(-400)
    relief, spurious = (ndimage.gaussian_filter(random.normal(size=(50, 50)), width) for width in (8, 1))
    truth, spurious = 2000 + 300 * relief / relief.std(), 150 * spurious / spurious.std()
    gravity, (rows, columns) = Grid.from_array(fill.slab(truth), 500), random.integers(0, 50, (2, 12))
    wells = KnownDepths(rows.astype(float), columns.astype(float), truth[rows, columns], np.zeros(12))
    found = calibrated(gravity, truth + spurious, np.full((50, 50), 10.0), Plane(0.0), fill, wells, SILENT)
    assert (found.depth - truth).std() < 0.5 * spurious.std()
