import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from layered_references import PUBLISHED, PUBLISHED_FIRST, by_quadrature, four_electrodes, ideal_two_layers, transform

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.resistivity.arrays import ArrayKind, ElectrodeArray, Spread
from fieldsift.core.base.resistivity.earth import Earth, transforms_with_slopes
from fieldsift.core.soundings.filters.design import FilterSpecification, SoundingFilter, design_filter
from fieldsift.core.soundings.forward import apparent_resistivity, design_kernel

S = np.geomspace(0.1, 1e4, 17)
RATIOS = np.resize([0.02, 0.2, 0.5, 0.07, 0.8], len(S))
ONES, HALF = np.ones_like(S), np.resize([1 / 4, 1 / 6, 1 / 14], len(S))
CASES = {
    "ideal": (Spread.of(ArrayKind.IDEAL, S), lambda *rho: ideal_two_layers(*rho, S)),
    "varying MN": (
        Spread.of(ArrayKind.SCHLUMBERGER, S, RATIOS),
        lambda *rho: four_electrodes(*rho, S[:, None] * np.c_[-ONES, ONES, -RATIOS, RATIOS]),
    ),
    "Wenner": (Spread.of(ArrayKind.WENNER, S), lambda *rho: four_electrodes(*rho, np.outer(S, [0, 3, 1, 2]))),
    "axial": (Spread.of(ArrayKind.AXIAL, S), lambda *rho: ideal_two_layers(*rho, S, 1 / 2)),
    "dipole-dipole": (
        Spread.of(ArrayKind.AXIAL, S, 2 * HALF),
        lambda *rho: four_electrodes(*rho, S[:, None] * np.c_[HALF, -HALF, 1 - HALF, 1 + HALF]),
    ),
    "equatorial": (Spread.of(ArrayKind.EQUATORIAL, S), lambda *rho: ideal_two_layers(*rho, S)),
    "perpendicular": (Spread.of(ArrayKind.PERPENDICULAR, S), lambda *rho: ideal_two_layers(*rho, S, 1 / 3)),
    "parallel": (Spread.of(ArrayKind.PARALLEL, S, bearing=30), lambda *rho: ideal_two_layers(*rho, S, 0.6)),
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize(("top", "bottom", "limit"), [(100, 1, 1e-7), (10_000, 1, 1e-5), (1, 100, 1e-7)])
def test_two_layers_against_the_image_series(case, top, bottom, limit):
    spread, reference = CASES[case]
    np.testing.assert_allclose(
        apparent_resistivity(Earth.of([top, bottom], [1]), spread), reference(top, bottom), limit
    )
    assert np.count_nonzero(design_kernel(spread).weights, axis=0).max() <= 120


@pytest.mark.parametrize(
    ("kind", "bearing", "direction"),
    [
        (ArrayKind.EQUATORIAL, 90, 1),
        (ArrayKind.PERPENDICULAR, 40, 1j),
        (ArrayKind.PARALLEL, 25, 1),
        (ArrayKind.PARALLEL, 70, 1),
    ],
)
def test_dipole_arrays_are_the_limit_of_short_dipoles(kind, bearing, direction):
    spacings = np.array([0.5, 2, 6, 20])
    centre, half = np.exp(1j * math.radians(bearing)), 1e-3
    layouts = np.outer(spacings, [-half, half, centre - half * direction, centre + half * direction])
    curve = apparent_resistivity(Earth.of([5, 1], [1]), Spread.of(kind, spacings, bearing=bearing))
    np.testing.assert_allclose(curve, four_electrodes(5, 1, layouts), rtol=1e-4)


def test_potential_electrodes_may_almost_touch_the_current_electrodes():
    curve = apparent_resistivity(Earth.of([100, 1], [1]), Spread.of(ArrayKind.SCHLUMBERGER, S, 0.999))
    np.testing.assert_allclose(curve, four_electrodes(100, 1, np.outer(S, [-1, 1, -0.999, 0.999])), rtol=1e-7)


@given(st.lists(st.tuples(st.floats(1, 1000), st.floats(1, 20)), min_size=2, max_size=6))
def test_many_layers_against_direct_integration(layers):
    rho, h = np.transpose(layers)
    curve = apparent_resistivity(Earth.of(rho, h[:-1]), Spread.of(ArrayKind.IDEAL, [1, 8, 60]))
    np.testing.assert_allclose(curve, by_quadrature(rho, h[:-1], [1, 8, 60]), rtol=1e-6)


def test_derivatives_against_complex_steps():
    logs, wavenumbers = np.log([30, 400, 8, 90, 2, 5, 11]), np.geomspace(1e-3, 3, 9)
    slopes = transforms_with_slopes(np.exp(logs[None, :4]), np.exp(logs[None, 4:]), wavenumbers)[0, 1:]
    for row, nudged in zip(slopes, np.exp(logs + 1e-20j * np.eye(7))):
        np.testing.assert_allclose(row, transform(nudged[:4], nudged[4:], wavenumbers).imag / 1e-20, atol=1e-10)


@pytest.mark.parametrize("case", CASES)
def test_a_users_ideal_filter_serves_every_array(case):
    spread, reference = CASES[case]
    using = design_filter(FilterSpecification(ElectrodeArray(), math.log(10) / 14), 100, -9).filter
    np.testing.assert_allclose(apparent_resistivity(Earth.of([100, 1], [1]), spread, using), reference(100, 1), 1e-7)


def test_a_coarse_filter_is_used_as_it_is():
    abscissae = PUBLISHED_FIRST + math.log(10) / 4 * np.arange(14)
    using = SoundingFilter(ElectrodeArray(), abscissae, np.array(PUBLISHED))
    curve = apparent_resistivity(Earth.of([100, 1], [1]), CASES["ideal"][0], using)
    np.testing.assert_allclose(curve, transform([100, 1], [1], np.exp(abscissae) / S[:, None]) @ PUBLISHED, 1e-12)


def test_a_filter_for_one_array_is_refused_for_another():
    using = design_filter(FilterSpecification(ElectrodeArray(ArrayKind.WENNER), math.log(10) / 10), 60, -7).filter
    spread, reference = CASES["Wenner"]
    np.testing.assert_allclose(apparent_resistivity(Earth.of([10, 1], [1]), spread, using), reference(10, 1), 1e-5)
    with pytest.raises(InputError, match="is for the array 'Wenner'"):
        apparent_resistivity(Earth.of([1]), CASES["ideal"][0], using)
