"""Deviations under noise whose spectrum falls across the first ring, against the exact covariance."""

import numpy as np
import pytest
from scipy import fft

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.bodies import Body, Gravity, Shape
from fieldsift.core.bodies.blocks import BlockedGrid
from fieldsift.core.bodies.solver import FitProblem
from fieldsift.core.bodies.uncertainty import estimates
from fieldsift.core.bodies.unknowns import Limits


def stated_over_exact(side, noise_depth):
    """A sphere's stated deviation of strength over the exact one, for many draws of noise from sources at a depth."""
    grid = Grid.from_array(np.zeros((side, side)), 600)
    level = BlockedGrid(grid, (slice(None), slice(None)), 1, None, 1)
    body = Body(Shape.SPHERE, 700, -400, 2000, 1.2e12, fixed=frozenset({"east", "north", "depth"}))
    limits = Limits((-1e4, 1e4), (-1e4, 1e4), (100, 2e4), 600, 2e4)
    anomaly = level.less_background(level.response(body, Gravity()))
    gain = 0.1 * np.exp(-noise_depth * grid.lattice.half_plane(grid.shape).radial)
    weights = (body.strength * anomaly / (anomaly @ anomaly)).reshape(grid.shape)
    exact = np.linalg.norm(fft.irfft2(fft.rfft2(weights) * gain))
    stated = []
    for white in np.random.default_rng(0).normal(size=(150, side, side)):
        problem = FitProblem(level, anomaly + fft.irfft2(fft.rfft2(white) * gain).ravel(), Gravity(), limits)
        stated.append(estimates(problem, [body], SILENT)[0].deviations["strength"])
    return np.array(stated) / exact


def test_a_strength_is_not_thought_surer_than_it_is_under_smooth_geology():
    # Student allows a few per cent over the exact value. Level rings would give about 0.85 of it.
    assert 0.97 < np.sqrt(np.mean(stated_over_exact(32, 900) ** 2)) < 1.15


def test_errors_are_one_deviation_on_the_whole_even_where_the_fit_absorbs_the_noise():
    # Without Student's widening, or either allowance for what the fit has absorbed, they are 1.08 to 1.13.
    assert np.sqrt(np.mean(stated_over_exact(24, 1800) ** -2)) == pytest.approx(1, abs=0.07)
