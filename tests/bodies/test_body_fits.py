import math
from dataclasses import asdict

import numpy as np
import pytest
from body_scenes import DEEP, LowPass, blank, cluttered, point_mass

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.bodies import Body, Gravity, Magnetic, Shape, model_grid, with_noise
from fieldsift.core.bodies.fitting import FitOptions, fit_bodies
from fieldsift.core.fourier.edges import Edges
from fieldsift.core.fourier.engine import apply_filter
from fieldsift.core.fourier.filters.base import Complement
from fieldsift.core.fourier.filters.transforms import HorizontalDerivative, Upward, VerticalDerivative

START = [Body(Shape.SPHERE, 0, 0, 1200)]
# The deep body's spectrum sinks under the clutter's at a wavelength of about 3 km.
AT_THE_BREAK = LowPass(3000)


def only(fit):
    (estimate,) = fit.estimates
    return estimate


def deep_grid(size=64, cell=250.0):
    grid = blank(size, cell)
    return grid.with_values(point_mass(grid, **DEEP))


@pytest.mark.parametrize("seed", range(6))
def test_the_same_filter_recovers_a_deep_body_where_an_unfiltered_model_fails(seed):
    grid = cluttered(seed)
    filtered = apply_filter(grid, AT_THE_BREAK)
    from_original, from_filtered, unfiltered_model = (
        abs(only(fit_bodies(data, Gravity(), START, options)).body.depth / DEEP["depth"] - 1)
        for data, options in (
            (grid, FitOptions(AT_THE_BREAK)),
            (filtered, FitOptions(AT_THE_BREAK, already_filtered=True)),
            (filtered, FitOptions()),
        )
    )
    assert max(from_original, from_filtered) < min(0.05, unfiltered_model)


@pytest.mark.parametrize("already", [False, True])
@pytest.mark.parametrize(
    "applied", [Upward(800), VerticalDerivative(2), HorizontalDerivative(30), Complement(LowPass(6000))]
)
def test_no_filter_gap_base_level_or_trend_biases_a_clean_fit(applied, already):
    grid = deep_grid()
    east, north = grid.cell_centres()
    grid.values[:] += 980_000 + 1e-3 * east
    grid.values[(east + north > 7000) | (np.hypot(east - 1500, north) < 700)] = np.nan
    data = apply_filter(grid, applied, edges=Edges.MIRRORED) if already else grid
    fit = fit_bodies(data, Gravity(), START, FitOptions(applied, already, Edges.MIRRORED))
    body = only(fit).body
    assert (body.east, body.north, body.depth, body.strength) == pytest.approx(tuple(DEEP.values()), rel=2e-3)
    assert (np.isnan(fit.misfit.values) == np.isnan(grid.values)).all()


@pytest.mark.parametrize("applied", [None, LowPass(4000)])
def test_the_deviations_match_the_scatter_even_when_the_filter_correlates_the_noise(applied):
    options, scores = FitOptions(applied, edges=Edges.MIRRORED), []
    for seed in range(25):
        found = only(fit_bodies(with_noise(deep_grid(48, 350), 0.1, seed), Gravity(), START, options))
        truth = zip(("east", "north", "depth", "strength"), DEEP.values())
        scores += [(getattr(found.body, name) - value) / found.deviations[name] for name, value in truth]
    assert 0.75 < np.sqrt(np.mean(np.square(scores))) < 1.3


TRUTHS = {
    "pole": Body(Shape.POLE, 300, -200, 700, -5e6),
    "cylinder": Body.cylinder(300, -200, 700, 200, 4, length=5000, strike=125),
    "prism": Body.prism(300, -200, 500, (4000, 1500, 1200), -3, strike=40),
}


@pytest.mark.parametrize("field", [Gravity(), Magnetic(-30, 15)], ids=["gravity", "magnetic"])
@pytest.mark.parametrize("kind", TRUTHS)
def test_each_shape_is_found_unaided_on_a_rotated_grid(kind, field):
    truth, like = TRUTHS[kind], Grid(np.zeros((48, 56)), Lattice((200, 150), (120, -160), true_north=5))
    fit = fit_bodies(model_grid([truth], field, like), field, options=FitOptions(shape=truth.shape))
    for name in ("east", "north", "depth", "strength", "length", "width", "thickness", "strike"):
        assert getattr(only(fit).body, name) == pytest.approx(getattr(truth, name), rel=1e-3, nan_ok=True)


def test_the_strongest_anomalies_are_found_and_counted():
    grid, sources = blank(64), [(-3000, 2500, 900, 4e11), (2500, 3000, 600, -1.2e11), (1000, -3000, 1300, 6e11)]
    grid = with_noise(grid.with_values(sum(point_mass(grid, *source) for source in sources)), 0.03, 1)
    found = sorted(
        (e.body.east, e.body.north, e.body.depth, e.body.strength) for e in fit_bodies(grid, Gravity()).estimates
    )
    np.testing.assert_allclose(found, sorted(sources), rtol=0.03)
    assert len(fit_bodies(grid, Gravity(), options=FitOptions(count=2)).estimates) == 2


def test_an_endless_cylinder_stays_endless():
    grid = model_grid([Body.cylinder(400, 0, 800, 300, 500, strike=20)], Gravity(), blank(48))
    body = only(fit_bodies(grid, Gravity(), [Body(Shape.CYLINDER, 0, 0, math.nan, strike=math.nan)])).body
    assert (body.east, body.depth, body.strike, body.length) == pytest.approx((400, 800, 20, math.inf), rel=1e-4)


def test_remanence_is_fitted_on_request():
    field = Magnetic(60, 0)
    grid = model_grid([Body.sphere(0, 300, 900, 300, 5, inclination=20, declination=-70)], field, blank(48))
    body = only(fit_bodies(grid, field, START, FitOptions(directions=True))).body
    assert (body.depth, body.inclination, body.declination) == pytest.approx((900, 20, -70), rel=1e-3)


def prism_fit(size, top, **start):
    truth = Body.prism(0, 0, top, size, 400, strike=30)
    clean = model_grid([truth], Gravity(), blank(48))
    first = Body.prism(200, 100, 1.2 * top, (1.3 * size[0], 0.8 * size[1], 1.2 * size[2]), 400, strike=20, **start)
    return truth, only(fit_bodies(with_noise(clean, 0.01 * clean.values.max(), 3), Gravity(), [first]))


def test_a_large_shallow_prism_shows_its_contrast():
    _, found = prism_fit((4000, 2000, 1500), 300)
    assert found.size_resolved
    assert abs(found.body.contrast - 400) < 3 * found.deviations["contrast"] < 60


def test_a_small_deep_prism_shows_only_its_mass():
    truth, found = prism_fit((400, 300, 300), 1800)
    assert not found.size_resolved
    assert found.body.strength == pytest.approx(truth.strength, rel=0.03)
    assert found.deviations["strength"] < 0.05 * truth.strength


def test_a_fixed_contrast_gives_the_volume():
    truth, found = prism_fit((2000, 300, 300), 1000, fixed=frozenset({"contrast"}))
    assert found.body.strength / found.body.volume == pytest.approx(400)
    assert found.body.volume == pytest.approx(truth.volume, rel=0.03)


def test_limits_and_fixed_values_hold():
    found = only(fit_bodies(deep_grid(), Gravity(), START, FitOptions(deepest=1500)))
    assert (found.body.depth, found.at_limits) == (pytest.approx(1500, rel=0.002), ("depth",))
    held = Body(Shape.SPHERE, 0, 0, 1200, 1e12, fixed=frozenset({"east", "north", "depth", "strength"}))
    found = only(fit_bodies(deep_grid(), Gravity(), [held]))
    # A sphere's unused sides are NaN, which equals nothing.
    np.testing.assert_equal(asdict(found.body), asdict(held))
    assert found.deviations == {}


def test_block_means_do_not_bias_a_large_grid():
    fit = fit_bodies(deep_grid(420, 40.0), Gravity(), START)
    assert only(fit).body.depth == pytest.approx(DEEP["depth"], rel=1e-5)


def test_progress_only_rises_and_a_cancel_stops_the_fit():
    progress = []
    fit_bodies(cluttered(0), Gravity(), monitor=Monitor(on_progress=progress.append))
    assert len(progress) > 10
    assert (np.diff(progress) > -1e-9).all()
    progress.clear()
    with pytest.raises(CancelledError):
        fit_bodies(
            cluttered(0),
            Gravity(),
            monitor=Monitor(on_progress=progress.append, is_cancelled=lambda: len(progress) > 3),
        )
    assert len(progress) == 4


@pytest.mark.parametrize(
    ("grid", "starts", "options", "message"),
    [
        (blank(32), [], FitOptions(), "no anomaly"),
        (deep_grid(4), [], FitOptions(), "too few"),
        (deep_grid(), [Body(Shape.SPHERE, 5e5, 0, 100, name="A")], FitOptions(), "A lies far outside"),
        (deep_grid(), START * 31, FitOptions(), "from 1 to 30"),
        (deep_grid(), START, FitOptions(shallowest=900, deepest=500), "must be less than"),
    ],
)
def test_impossible_fits_are_refused(grid, starts, options, message):
    with pytest.raises(InputError, match=message):
        fit_bodies(grid, Gravity(), starts, options)
