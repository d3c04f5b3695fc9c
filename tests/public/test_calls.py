"""Each grid tool's job as one call: against closed-form fields, and beside the tool itself."""

import numpy as np
import pytest
from support import fields

from fieldsift import core
from fieldsift.core.bodies import findings

EAST, NORTH = fields.centres((64, 80))
SOURCES = [(300, -200, 600, 4e5), (-1200, 900, 450, -1e5)]
GRID = core.Grid.from_array(fields.gravity(SOURCES, EAST, NORTH), 100)


def test_transforms_match_closed_form_fields():
    down = fields.gravity(SOURCES, EAST, NORTH, order=1)
    slope = np.hypot(*(fields.gravity_slope(SOURCES, EAST, NORTH, azimuth) for azimuth in (0, 90)))
    magnetic = core.Grid.from_array(fields.total_field(SOURCES, EAST, NORTH, (55, 10)), 100)
    for result, truth in [
        (core.upward_continuation(GRID, 300), fields.gravity(SOURCES, EAST, NORTH, up=300)),
        (core.derivative(GRID), down),
        (core.derivative(GRID, "north"), fields.gravity_slope(SOURCES, EAST, NORTH, 0)),
        (core.derivative(GRID, 30), fields.gravity_slope(SOURCES, EAST, NORTH, 30)),
        (core.horizontal_gradient(GRID), slope),
        (core.analytic_signal(GRID), np.hypot(slope, down)),
        (core.reduction_to_pole(magnetic, 55, 10), fields.total_field(SOURCES, EAST, NORTH, (90, 0))),
    ]:
        assert fields.error(result.values, truth) < 0.02
    strong = np.hypot(slope, down) > 0.1 * down.max()
    assert core.tilt_angle(GRID).values[strong] == pytest.approx(np.degrees(np.arctan2(down, slope))[strong], abs=1)


def test_warnings_reach_the_callers_own_line():
    noise = core.Grid.from_array(np.random.default_rng(0).normal(size=(64, 64)), 100)
    with pytest.warns(core.FieldSiftWarning) as caught:
        core.separate(noise)
    assert "pure noise" in str(caught[0].message)
    assert caught[0].filename == __file__
    with pytest.warns(core.FieldSiftWarning, match="stabilised"):
        core.reduction_to_pole(GRID, 5, 0)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: core.tilt_angle(GRID.values), "Grid.from_array"),
        (lambda: core.derivative(GRID, "up"), "'down', 'east'"),
        (lambda: core.gaussian_filter(GRID, keep="lowpass"), "'low', 'high'"),
        (lambda: core.reduction_to_pole(GRID, 60), "DECLINATION"),
        (lambda: core.reduction_to_pole(GRID, date=2000), "place on Earth"),
        (lambda: core.sample_line(GRID, [(1e6, 0), (2e6, 0)]), "no measured cell"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(core.InputError, match=message):
        call()


def test_a_line_is_sampled_and_separated():
    profile = core.sample_line(GRID, [(-3000, -1000), (3000, 1500)], 50)
    east, north = np.array([[-3000], [-1000]]) + np.outer([12, 5], profile.distance / 13)
    assert profile.distance[-1] == pytest.approx(6500)
    assert profile.value == pytest.approx(fields.gravity(SOURCES, east, north), abs=1e-3)
    x = np.arange(-20_000, 20_001, 100.0)
    deep, shallow = (fields.gravity([source], x, 0) for source in [(0, 0, 8000, 6e8), (0, 0, 500, 5e5)])
    assert core.separate_profile(x, deep + shallow).residual == pytest.approx(shallow, abs=0.1 * shallow.max())


def test_a_sphere_is_modelled_and_fitted():
    mass = 4 / 3 * np.pi * 200**3 * 500
    truth = fields.gravity([(300, -200, 600, 6.6743e-6 * mass)], EAST, NORTH)
    assert core.forward_model(GRID, [core.Body.sphere(300, -200, 600, 200, 500)]).values == pytest.approx(truth)
    noisy = GRID.with_values(truth + np.random.default_rng(1).normal(0, 1e-3, truth.shape))
    (found,) = core.fit_bodies(noisy, starts=[core.Body.sphere(0, 0, 400, 100, 500)]).estimates
    assert (found.body.depth, findings.radius(found)) == pytest.approx((600, 200), rel=0.01)


def test_a_sounding_is_modelled_and_inverted():
    spacings, images, reflection = np.geomspace(1, 300, 16), np.arange(1, 400)[:, None], (20 - 100) / (20 + 100)
    series = 100 * (1 + 2 * (reflection**images / (1 + (2 * images * 5 / spacings) ** 2) ** 1.5).sum(axis=0))
    assert core.sounding_curve(spacings, [100, 20], [5]) == pytest.approx(series, rel=1e-6)
    earth = core.invert_sounding(spacings, series).earth
    assert (*earth.resistivities, *earth.thicknesses) == pytest.approx((100, 20, 5), rel=0.01)
