import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layered_references import by_quadrature, four_electrodes
from scipy.optimize import least_squares

from fieldsift.core.base.errors import CancelledError, InputError
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.base.resistivity.arrays import ArrayKind, Spread
from fieldsift.core.base.resistivity.earth import Earth
from fieldsift.core.base.resistivity.sounding import Sounding, Station
from fieldsift.core.soundings.forward import design_kernel
from fieldsift.core.soundings.inversion.constraints import parse_constraints
from fieldsift.core.soundings.inversion.invert import InversionSettings, invert, join_segments
from fieldsift.core.soundings.inversion.segments import Joining
from fieldsift.core.soundings.sections import blend, find_sections

SPACINGS = np.geomspace(1, 400, 24)
SPREAD = Spread.of(ArrayKind.IDEAL, SPACINGS)
RHO, H = [120, 15, 600], [4, 18]
CLEAN = by_quadrature(RHO, H, SPACINGS)
NOISY = CLEAN * np.exp(0.03 * np.random.default_rng(4).normal(size=24))


def fit(values, errors=np.nan, known="", **options):
    return invert(
        Sounding.of(SPREAD, values, errors), InversionSettings(constraints=parse_constraints(known), **options)
    )


@pytest.mark.parametrize(
    ("rho", "h"),
    [([80], []), ([20, 300], [6]), (RHO, H), ([30, 400, 10], [3, 12]), ([200, 30, 500, 10], [2, 8, 40])],
)
def test_exact_curves_give_back_their_layers_and_their_number(rho, h):
    earth = fit(by_quadrature(rho, h, SPACINGS) if h else np.full(24, 80.0)).earth
    np.testing.assert_allclose(np.r_[earth.resistivities, earth.thicknesses], [*rho, *h], rtol=1e-3)


def test_noise_adds_no_layers_and_the_result_repeats():
    first, second = fit(NOISY), fit(NOISY)
    assert len(first.earth) == 3
    assert first.predicted.tobytes() == second.predicted.tobytes()
    assert first.ranges.depths.tobytes() == second.ranges.depths.tobytes()


@settings(max_examples=10)
@given(st.integers(0, 10**6))
def test_the_fit_is_never_worse_than_the_true_model(seed):
    random = np.random.default_rng(seed)
    rho, h = 10 ** random.uniform(0.7, 3, 4), [2, 5, 15] * 2 ** random.uniform(0, 1.5, 3)
    noise = 0.02 * random.normal(size=24)
    assert fit(by_quadrature(rho, h, SPACINGS) * np.exp(noise), layers=4).misfit <= 100 * np.sqrt(np.mean(noise**2))


def test_ranges_end_where_an_independent_refit_has_lost_384_in_chi_squared():
    result, kernel = fit(NOISY, 0.04, layers=3), design_kernel(SPREAD)
    best = np.log(np.r_[result.earth.resistivities, result.earth.thicknesses])

    def residuals(logs):
        return (
            np.log(Earth.of(np.exp(logs[:3]), np.exp(logs[3:])).transform(kernel.wavenumbers) @ kernel.weights / NOISY)
            / 0.04
        )

    least = 2 * least_squares(residuals, best).cost
    for index, ends in enumerate(np.log(np.c_[result.ranges.resistivities, result.ranges.thicknesses]).T):
        for end in ends:
            held = least_squares(lambda rest, i=index, v=end: residuals(np.insert(rest, i, v)), np.delete(best, index))
            assert 3.2 < 2 * held.cost - least < 3.85


def test_a_thin_conductor_is_known_only_by_its_conductance():
    result = fit(by_quadrature([100, 5, 100], [10, 1], SPACINGS), layers=3)
    ranges = result.ranges
    assert ranges.open_thicknesses[0, 1] or ranges.open_resistivities[0, 1]
    assert ranges.thicknesses[1, 1] > 20 * ranges.thicknesses[0, 1]
    assert ranges.thicknesses[0, 1] / ranges.resistivities[0, 1] == pytest.approx(0.2, rel=0.3)


@pytest.mark.parametrize(
    ("known", "holds"),
    [
        ("rho2 = 20", lambda e: e.resistivities[1] == pytest.approx(20)),
        ("h1 = 2,5; rholast > 2e3", lambda e: [e.thicknesses[0], e.resistivities[2]] == pytest.approx([2.5, 2000])),
        ("depth2 = 30", lambda e: e.depths[1] == pytest.approx(30)),
        ("depth2 = 25..28, 50 < rho1 < 100", lambda e: [e.depths[1], e.resistivities[0]] == pytest.approx([25, 100])),
        ("Depth 2 = 22; h2 = 17", lambda e: e.thicknesses == pytest.approx([5, 17])),
        ("z2=22; h1=4", lambda e: e.resistivities == pytest.approx(RHO, rel=1e-3)),
        ("rho <= 300", lambda e: e.resistivities.max() == pytest.approx(300)),
        ("rho1=1;rho2=2;rho3=3;h1=4;h2=5", lambda e: [*e.resistivities, *e.depths] == pytest.approx([1, 2, 3, 4, 9])),
    ],
)
def test_known_values_hold(known, holds):
    assert holds(fit(CLEAN, known=known, layers=3).earth)


def test_known_values_of_the_last_layer_may_rule_out_the_simplest_model():
    assert fit(CLEAN, known="hlast = 18; depthlast = 22").earth.resistivities == pytest.approx(RHO, rel=1e-3)


def test_a_known_depth_narrows_the_ranges_and_sets_the_fewest_layers():
    free, tied = fit(NOISY, layers=3).ranges, fit(NOISY, known="depth2 = 22").ranges
    assert tied.depths[:, 1] == pytest.approx([22, 22])
    assert np.ptp(tied.resistivities[:, 1]) < np.ptp(free.resistivities[:, 1]) / 2


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"known": "rho1 is 5"}, "not understood"),
        ({"known": "h1 = 5 0"}, "not understood"),
        ({"known": "rho1 = 1,500"}, "ambiguous"),
        ({"known": "rho1 = 9..3"}, "from low to high"),
        ({"known": "rho1 = 0"}, "from low to high"),
        ({"known": "rho1 > 9; rho1 < 3"}, "contradict"),
        ({"known": "h3 = 5", "layers": 3}, "at least 4 layers"),
        ({"known": "h1 = 9; depth2 = 5", "layers": 3}, "No model fits"),
        ({"known": "h1 = 9", "smooth": True}, "only resistivities"),
        ({"layers": 13}, "from 1 to 12"),
    ],
)
def test_bad_settings_are_named(options, message):
    with pytest.raises(InputError, match=message):
        fit(CLEAN, **options)


def test_too_few_readings_are_refused():
    with pytest.raises(InputError, match="5 different spacings are too few for 4 layers"):
        invert(Sounding.of(SPREAD.take(range(5)), CLEAN[:5]), InversionSettings(4))


def test_outliers_are_tamed_by_their_errors_or_by_the_robust_fit():
    spoiled, errors = NOISY.copy(), np.full(24, 0.03)
    spoiled[[5, 14]] *= [0.4, 3]
    errors[[5, 14]] = 1
    plain, weighted, robust = fit(spoiled, layers=3), fit(spoiled, errors, layers=3), fit(spoiled, robust=True)
    plain_error, *others = (np.abs(result.predicted / CLEAN - 1).max() for result in (plain, weighted, robust))
    assert max(others) < 0.05 < 0.15 < plain_error
    assert (np.flatnonzero(robust.played_down).tolist(), len(robust.earth)) == ([5, 14], 3)


def test_a_smooth_model_fits_to_the_errors_and_no_closer():
    result = fit(CLEAN, smooth=True, known="rho < 5000")
    earth = result.earth
    assert (len(earth), result.chi) == (25, pytest.approx(1, abs=0.06))
    assert earth.resistivities[0] == pytest.approx(120, rel=0.15)
    assert 4 < earth.depths[earth.resistivities.argmin()] < 22
    np.testing.assert_allclose(
        by_quadrature(earth.resistivities, earth.thicknesses, SPACINGS[:9]), result.predicted[:9], 1e-6
    )


HALF_AB = np.array([0.5, 0.7, 1, 1.5, 2, 3, 4, 3, 4, 6, 8, 12, 16, 12, 16, 24, 32, 50])
HALF_MN = np.repeat([0.1, 1, 4], [7, 6, 5])
SEGMENTED = Spread.of(ArrayKind.SCHLUMBERGER, HALF_AB, HALF_MN / HALF_AB)
LEVEL = four_electrodes(100, 5, np.c_[-HALF_AB, HALF_AB, -HALF_MN, HALF_MN])


@pytest.mark.parametrize(("joining", "level"), [(Joining.HOLD_FIRST, 1), (Joining.HOLD_LAST, 1.8)])
def test_joining_removes_shifts_but_keeps_the_true_effect_of_mn(joining, level):
    shifted = Sounding.of(SEGMENTED, LEVEL * np.repeat([1, 2, 1.8], [7, 6, 5]))
    assert LEVEL[7] > 1.2 * LEVEL[5]
    np.testing.assert_allclose(join_segments(shifted, joining).observed, level * LEVEL, rtol=0.02)


def test_with_no_mn_a_repeated_spacing_marks_a_segment():
    sounding = Sounding.of(Spread.of(ArrayKind.IDEAL, [1, 2, 3, 3, 4, 5]), [10, 20, 30, 60, 80, 100])
    np.testing.assert_allclose(join_segments(sounding, Joining.HOLD_FIRST).observed, [10, 20, 30, 30, 40, 50])


@pytest.mark.parametrize("factor", [1, 2])
def test_only_a_jump_that_layers_cannot_explain_gets_a_warning(factor):
    warnings, values = [], LEVEL * np.repeat([1, 1, factor], [7, 6, 5])
    result = invert(Sounding.of(SEGMENTED, values), InversionSettings(2), Monitor(warn=warnings.append))
    assert [warning[:26] for warning in warnings if "jumps by" in warning] == ["1, row 14: the curve jumps"][
        : factor - 1
    ]
    np.testing.assert_array_equal(result.observed, values)


def test_an_inversion_can_be_cancelled():
    with pytest.raises(CancelledError):
        invert(Sounding.of(SPREAD, CLEAN), monitor=Monitor(is_cancelled=lambda: True))


def test_sections_follow_lines_and_skip_scattered_stations():
    (section,) = find_sections([Station(0, 0), Station(60, 80), Station(), Station(30, 40)])
    assert (section.members, section.distances.round().tolist(), round(section.azimuth)) == (
        [0, 3, 1],
        [0, 50, 100],
        37,
    )
    square = [(0, 0), (1, 0), (0, 1), (1, 1)]
    assert find_sections([Station(*point) for point in square]) == []
    assert [s.members for s in find_sections([Station(x, y, line=str(y + 1)) for x, y in square])] == [[0, 1], [2, 3]]
    (across_the_date_line,) = find_sections([Station(179.99, 60), Station(-179.99, 60)], in_degrees=True)
    assert across_the_date_line.distances[1] == pytest.approx(1112, abs=5)


def test_a_shared_interface_slides_between_soundings():
    halfway = blend(Earth.of([10, 1000], [10]), Earth.of([40, 1000], [20]), np.array([0.5]), np.array([14.9, 15.1]))
    np.testing.assert_allclose(halfway, [[20, 1000]])


def test_of_equivalent_models_a_mild_one_is_reported(monkeypatch):
    values = by_quadrature([100, 2, 100], [10, 0.4], SPACINGS) * np.exp(0.03 * np.random.default_rng(2).normal(size=24))
    mild = fit(values, layers=3)
    monkeypatch.setattr("fieldsift.core.soundings.inversion.invert.mildest", lambda _, found: found)
    best = fit(values, layers=3)
    assert mild.earth.resistivities[1] > 2 * best.earth.resistivities[1]
    assert mild.misfit == pytest.approx(best.misfit, rel=1e-3)
