import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from layered_references import PUBLISHED, PUBLISHED_FIRST, four_electrodes, ideal_two_layers, transform

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.resistivity.arrays import ArrayKind, ElectrodeArray, Spread
from fieldsift.core.base.resistivity.sounding import Sounding
from fieldsift.core.soundings.filters.curves import filter_sounding
from fieldsift.core.soundings.filters.design import FilterSpecification, design_filter, search_filter, search_sampling
from fieldsift.core.soundings.filters.shaping import Solver, apply_shaping, design_shaping

DECADE = math.log(10)
IDEAL = ElectrodeArray()
CURVES = {
    IDEAL: lambda s: ideal_two_layers(10, 1, s),
    ElectrodeArray(ArrayKind.SCHLUMBERGER, 0.2): lambda s: four_electrodes(10, 1, np.outer(s, [-1, 1, -0.2, 0.2])),
    ElectrodeArray(ArrayKind.WENNER): lambda s: four_electrodes(10, 1, np.outer(s, [0, 3, 1, 2])),
    ElectrodeArray(ArrayKind.AXIAL): lambda s: ideal_two_layers(10, 1, s, 1 / 2),
    ElectrodeArray(ArrayKind.EQUATORIAL): lambda s: ideal_two_layers(10, 1, s),
    ElectrodeArray(ArrayKind.PERPENDICULAR): lambda s: ideal_two_layers(10, 1, s, 1 / 3),
    ElectrodeArray(ArrayKind.PARALLEL, bearing=30): lambda s: ideal_two_layers(10, 1, s, 0.6),
}


def two_layer_transform(wavenumbers):
    return transform([10, 1], [1], wavenumbers)


@pytest.mark.parametrize("solver", [None, *Solver])
def test_the_published_example(solver):
    design = design_filter(
        FilterSpecification(IDEAL, DECADE / 4, solver=solver, window=(-11.51292546, 41)), 14, PUBLISHED_FIRST
    )
    np.testing.assert_allclose(design.filter.coefficients, PUBLISHED, atol=4e-5)
    assert design.filter.coefficients.sum() == pytest.approx(1.00000172, abs=5e-9)
    assert design.shaping.rms_error == pytest.approx(1.6506e-5, abs=5e-10)
    assert 4.1e-5 < design.shaping.largest_error < 4.14e-5
    assert (len(design.shaping.errors), design.shaping.solver) == (54, solver or Solver.LEVINSON)


@pytest.mark.parametrize("array", CURVES, ids=str)
def test_filters_of_both_directions_agree_with_the_image_series(array):
    spacings = np.array([0.3, 2.0, 7.0, 40.0])
    forward = design_filter(FilterSpecification(array, DECADE / 10), 60, -7).filter
    modelled = two_layer_transform(np.exp(forward.abscissae) / spacings[:, None]) @ forward.coefficients
    np.testing.assert_allclose(modelled, CURVES[array](spacings), rtol=1e-5)
    inverse = design_filter(FilterSpecification(array, DECADE / 8, inverse=True), 70, -5).filter
    for spacing in spacings:
        recovered = CURVES[array](spacing / np.exp(inverse.abscissae)) @ inverse.coefficients
        assert recovered == pytest.approx(two_layer_transform(1 / spacing), rel=1e-4)


@pytest.mark.parametrize(("density", "solver"), [(6, Solver.LEVINSON), (12, Solver.QR), (25, Solver.SVD)])
def test_the_solver_follows_the_conditioning(density, solver):
    design = design_filter(FilterSpecification(IDEAL, DECADE / density), 6 * density, -7)
    assert design.shaping.solver is solver
    assert design.error_anywhere < (1e-3 if density == 6 else 1e-8)


def test_levinson_fails_where_it_is_said_to():
    forced, chosen = (
        design_filter(FilterSpecification(IDEAL, DECADE / 12, solver=s), 85, -8).shaping
        for s in (Solver.LEVINSON, None)
    )
    assert (forced.is_sound, chosen.is_sound) == (False, True)
    assert forced.largest_error > 10 * chosen.largest_error


def test_the_search_finds_the_shortest_filter_that_is_accurate_between_its_points_too():
    problem = FilterSpecification(IDEAL, DECADE / 8)
    found = search_filter(problem, 1e-5).filter
    s = np.exp(np.linspace(-8, 12, 997))
    t = np.exp(found.abscissae) / s[:, None]
    assert np.abs(t * np.exp(-t) @ found.coefficients - 3 * s**3 / (1 + s * s) ** 2.5).max() < 1.05e-5
    assert design_filter(problem, len(found.coefficients) - 1).error_anywhere > 1e-5
    assert len(search_sampling(problem, 1e-5).filter.coefficients) <= len(found.coefficients)


def test_a_very_long_filter_is_not_moved_off_the_curve():
    assert design_filter(FilterSpecification(IDEAL, DECADE / 2), 300).filter.coefficients.sum() == pytest.approx(
        1, abs=0.05
    )


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: ElectrodeArray(ArrayKind.PARALLEL, bearing=54.7), "no apparent resistivity"),
        (lambda: ElectrodeArray(ArrayKind.SCHLUMBERGER, 1.0), "MN must be less than AB"),
        (lambda: design_filter(FilterSpecification(IDEAL, 0.5, window=(-90, 10)), 10, -2), "inputs miss"),
        (lambda: design_filter(FilterSpecification(IDEAL, 0.5), 10, 60), "outputs miss"),
        (lambda: design_shaping([0, 0], [1], 2), "zero throughout"),
        (lambda: design_shaping(np.ones(100_000), [1], 900), "too many"),
    ],
)
def test_impossible_designs_are_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_the_textbook_spiking_filter():
    result = design_shaping([2, 1], [1], 2)
    np.testing.assert_allclose(result.coefficients, [10 / 21, -4 / 21])
    np.testing.assert_allclose(result.errors, np.array([-1, 2, -4]) / 21)
    # Prewhitening of 20 % turns the normal matrix [[5, 2], [2, 5]] into [[6, 2], [2, 6]].
    for solver in Solver:
        np.testing.assert_allclose(
            design_shaping([2, 1], [1], 2, damping=0.2, solver=solver).coefficients, [3 / 8, -1 / 8]
        )


def test_a_late_peaked_input_is_spiked_by_looking_ahead():
    result = design_shaping([1, 2], [1], 12, lead=None)
    assert design_shaping([1, 2], [1], 12).largest_error > 0.5
    spiked = apply_shaping(np.r_[np.zeros(15), 1, 2, 0], result.coefficients, int(result.positions[0]))
    np.testing.assert_allclose(spiked, np.eye(18)[15], atol=1e-3)


@given(st.integers(0, 1000), st.integers(1, 8))
def test_a_filter_is_recovered_from_its_own_output(seed, length):
    random = np.random.default_rng(seed)
    series, taps = random.normal(size=20), random.normal(size=length)
    np.testing.assert_allclose(design_shaping(series, np.convolve(series, taps), length).coefficients, taps, atol=1e-9)


@pytest.mark.parametrize("array", list(CURVES)[:4], ids=str)
def test_a_measured_curve_gives_its_transform(array):
    spacings = np.array([0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 100])
    sounding = Sounding.of(Spread.of(array.kind, spacings, array.ratio), CURVES[array](spacings))
    _, result, beyond = filter_sounding(sounding)
    np.testing.assert_allclose(result, two_layer_transform(1 / spacings), rtol=0.01)
    assert beyond[0] > 0.3 > beyond[-6]
