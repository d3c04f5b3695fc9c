"""Soundings fitted together. The curves come from direct integration, not from the filters."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from layered_references import by_quadrature

from fieldsift import core
from fieldsift.core.base.errors import CancelledError
from fieldsift.core.base.resistivity.arrays import ArrayKind, Spread
from fieldsift.core.base.resistivity.earth import Earth
from fieldsift.core.base.resistivity.sounding import Sounding, Station
from fieldsift.core.soundings.inversion.rivals import matching_interfaces
from fieldsift.core.soundings.together import fitting
from fieldsift.core.soundings.together.neighbours import Ties
from fieldsift.core.soundings.together.normal_equations import StationBlocks, TiedEquations

SPACINGS = np.geomspace(1.5, 150, 16)
SPREAD = Spread.of(ArrayKind.IDEAL, SPACINGS)
# A clay so thin beside its cover that one sounding shows little more than its conductance.
THIN_CLAY = (500, 25, 2500)


@cache
def curve(resistivities, thicknesses):
    return by_quadrature(np.array(resistivities, dtype=float), np.array(thicknesses, dtype=float), SPACINGS)


def line(models, noise=0.04, seed=0, places=None):
    generator = np.random.default_rng(seed)
    places = places or [(50.0 * n, 0.0) for n in range(len(models))]
    return [
        replace(
            Sounding.of(SPREAD, curve(*model) * generator.lognormal(0, noise, 16), 0.04, f"S{n}"),
            station=Station(*place),
        )
        for n, (model, place) in enumerate(zip(models, places))
    ]


def together(soundings, **options):
    return core.invert_soundings(soundings, together=True, **{"monitor": core.Monitor(), **options})


def error(depths, truth):
    return np.sqrt(np.mean(np.log(depths / np.array(truth)) ** 2))


def test_the_sweeps_give_the_dense_solution_determinant_and_covariances():
    generator = np.random.default_rng(1)
    ties = Ties.between(generator.uniform(0, 1, (41, 2)) * [900, 200])
    roots, stiffness = generator.normal(size=(41, 3, 3)), generator.uniform(0.1, 9, (len(ties.lengths), 3))
    own, right = roots @ roots.transpose(0, 2, 1), generator.normal(size=(41, 3))
    steps = np.kron(np.eye(41)[ties.first] - np.eye(41)[ties.second], np.eye(3))
    dense = steps.T @ np.diag(stiffness.ravel()) @ steps
    for n in range(41):
        dense[3 * n : 3 * n + 3, 3 * n : 3 * n + 3] += own[n]
    blocks, inverse = StationBlocks(ties), np.linalg.inv(dense)
    equations = TiedEquations(blocks, own, stiffness)
    covariances, step_variances = equations.covariances()
    assert blocks.count > 2
    assert equations.log_determinant == pytest.approx(np.linalg.slogdet(dense)[1])
    np.testing.assert_allclose(equations.solve(right).ravel(), inverse @ right.ravel())
    np.testing.assert_allclose(covariances, [inverse[n : n + 3, n : n + 3] for n in range(0, 123, 3)], atol=1e-12)
    np.testing.assert_allclose(step_variances.ravel(), np.diagonal(steps @ inverse @ steps.T))


def test_ties_join_neighbours_along_a_line_and_over_an_area():
    ties = Ties.between(np.array([(0, 0), (300, 300), (100, 100), (200, 200), (600, 600), (600, 600.0)]))
    pairs = dict(zip(zip(ties.first.tolist(), ties.second.tolist()), ties.lengths.round(2).tolist()))
    assert [pairs[pair] for pair in [(0, 2), (2, 3), (1, 3)]] == [1, 1, 1]
    assert sorted(pairs.values()) == [0.02, 1, 1, 1, 3]
    square = Ties.between(50.0 * np.indices((4, 4)).reshape(2, -1).T)
    assert (len(square.lengths), square.lengths.max(), square.spacing) == (24, 1, 50)


@cache
def valley():
    clays = (6, 6, 7, 9, 11, 12, 11, 9, 7, 6)
    return line([(THIN_CLAY, (5, clay)) for clay in clays], seed=2), 5 + np.array(clays)


def test_a_line_is_found_better_together_and_fits_its_readings():
    soundings, truth = valley()
    tied, apart = together(soundings), core.invert_soundings(soundings, layers=3)
    assert {len(result.earth) for result in tied.inversions} == {3}
    assert error(tied.horizon.depth, truth) < min(0.12, error(apart.horizon.depth, truth) / 2)
    assert ((tied.horizon.least < truth) & (truth < tied.horizon.greatest)).all()
    assert np.median(tied.horizon.deviation / apart.horizon.deviation) < 0.75
    assert np.mean([result.chi for result in tied.inversions]) < 1.05


def test_shared_equivalence_makes_the_ranges_lopsided_and_leaves_bedrock_open():
    made = together(line([((500, 10, 2500), (8, 2))] * 6), layers=3)
    ranges, earth = made.inversions[2].ranges, made.inversions[2].earth
    below, above = np.abs(np.log(ranges.thicknesses[:, 1] / earth.thicknesses[1]))
    assert ranges.thicknesses[0, 1] < 2 < ranges.thicknesses[1, 1]
    assert below > 1.15 * above
    assert ranges.open_resistivities[1, 2] or ranges.open_thicknesses[0, 1]
    assert not ranges.open_resistivities[:, 0].any()


def test_a_fault_stays_one_step():
    soundings = line([((300, 40, 2000), (3, 12 if n < 5 else 36)) for n in range(10)])
    assert together(soundings, layers=3).horizon.depth[4:6] == pytest.approx([15, 39], rel=0.1)


def test_long_tails_let_a_contact_stand_without_loosening_the_other_ties(monkeypatch):
    soundings = line([((300, 30 if n < 5 else 120, 2000), (3, 18)) for n in range(10)])

    def scatter():
        """Of the middle layer's resistivity on each side, where it is truly uniform."""
        found = np.log([result.earth.resistivities[1] for result in together(soundings, layers=3).inversions])
        assert found[5] - found[4] == pytest.approx(np.log(4), abs=0.15)
        return found.reshape(2, 5).std(axis=1).mean()

    with_long_tails = scatter()
    monkeypatch.setattr(fitting, "_STUDENT_FREEDOM", 1e4)
    assert with_long_tails < 0.8 * scatter()


def test_a_layer_pinches_out():
    laterite = (8, 8, 6, 4, 2, 0.001, 0.001, 0.001)
    made = together(line([((150, 900, 30, 1500), (2, thickness, 18)) for thickness in laterite]))
    thicknesses = np.array([result.earth.thicknesses for result in made.inversions])
    assert thicknesses.shape == (8, 3)
    assert thicknesses[0, 1] > 4
    assert thicknesses[-2:, 1].max() < 0.5
    assert [result.ranges.open_thicknesses[0, 1] for result in made.inversions[::7]] == [False, True]
    assert error(made.horizon.depth, 20 + np.array(laterite)) < 0.12


def test_the_ties_loosen_where_the_ground_is_rough():
    depths = (4, 12, 5, 16, 3, 9, 20, 6)
    rough, level = (together(line([((200, 20), (h,)) for h in each]), layers=2) for each in (depths, (8,) * 8))
    assert rough.tying.thickness_steps[0] > 4 * level.tying.thickness_steps[0]
    assert error(rough.horizon.depth, depths) < 0.03


def test_a_noisy_sounding_counts_for_less_and_a_robust_fit_drops_an_outlier():
    soundings = line([((200, 20), (8,))] * 5)
    soundings[2] = replace(line([((200, 20), (8,))], noise=0.3)[0], station=soundings[2].station)
    deviations = together(soundings, layers=2).horizon.deviation
    assert deviations[2] > 2 * deviations[0]
    soundings[2] = replace(soundings[2], observed=soundings[1].observed * np.where(np.arange(16) == 7, 3, 1))
    result = together(soundings, layers=2, robust=True).inversions[2]
    assert (np.flatnonzero(result.played_down).tolist(), result.earth.depths[0]) == ([7], pytest.approx(8, rel=0.04))


@pytest.mark.parametrize(
    "known", [{"known": "s4: depthlast = 16"}, {"boreholes": [[200, 1, 16]]}, {"boreholes": [[225, 10, 16.5]]}]
)
def test_a_known_depth_holds_and_informs_the_neighbours(known):
    soundings, truth = valley()
    free, held = together(soundings, layers=3).horizon, together(soundings, layers=3, **known).horizon
    assert held.depth[4] == pytest.approx(16, rel=1e-3 if "225" not in str(known) else 0.1)
    assert (held.deviation < 0.8 * free.deviation)[[3, 5]].all()
    assert error(held.depth, truth) < 0.08


def test_a_known_resistivity_at_one_sounding_moves_them_all():
    made = together(valley()[0], layers=3, known="S0: rho2 = 12, rho1 > 100; rho3 < 9000")
    clays = [result.earth.resistivities[1] for result in made.inversions]
    assert clays[0] == pytest.approx(12, rel=1e-3)
    assert max(clays[:4]) < 18


def test_a_known_value_for_one_sounding_leaves_the_others_alone_when_they_are_apart():
    first, second = core.invert_soundings(line([((200, 20), (8,))] * 2), layers=2, known="S1: h1 = 7.5").horizon.depth
    assert (first, second) == (pytest.approx(8, rel=0.03), pytest.approx(7.5))


def test_soundings_of_different_arrays_and_lengths_with_no_positions_are_tied_in_order():
    wenner = Spread.of(ArrayKind.WENNER, np.geomspace(0.5, 60, 9))
    other = Sounding.of(wenner, core.sounding_curve(wenner.spacings, [200, 20], [9], array="wenner"), name="W")
    warnings = []
    soundings = [replace(each, station=Station()) for each in line([((200, 20), (8,))] * 2, noise=0)]
    made = together([*soundings, other], monitor=core.Monitor(warn=warnings.append))
    np.testing.assert_allclose(made.horizon.depth, [8, 8, 9], rtol=0.01)
    assert "evenly spaced" in warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"smooth": True}, "SMOOTH or TOGETHER"),
        ({"known": "S9: h1 = 3"}, "no sounding has that name"),
        ({"known": "S1: h1 = 9, depth2 = 5", "layers": 3}, "No model fits"),
        ({"boreholes": [[9e5, 0, 10]]}, "Check their CRS"),
        ({"boreholes": [[20, 0, -10]]}, "negative depth"),
        ({"horizon": 3, "layers": 2}, "HORIZON"),
    ],
)
def test_bad_settings_are_named(options, message):
    with pytest.raises(core.InputError, match=message):
        together(line([((200, 20), (8,))] * 2), **options)


def test_progress_rises_and_a_cancel_stops_the_fit():
    done = []
    with pytest.raises(CancelledError):
        together(valley()[0], monitor=core.Monitor(on_progress=done.append, is_cancelled=lambda: len(done) > 2))
    assert 0 < done[0] < done[1] < done[2] < 1


def test_interfaces_are_matched_by_their_steps_and_not_by_their_numbers():
    mine, theirs = matching_interfaces(
        Earth.of([100, 20, 900], [2, 30]), Earth.of([150, 90, 20, 800, 700], [1, 1, 35, 60])
    )
    assert (mine.tolist(), theirs.tolist()) == ([0, 1], [1, 2])


def test_one_soundings_range_allows_for_a_layer_that_barely_shows():
    """Weathered rock between clay and bedrock is worth less than its two unknowns, but makes the bedrock deeper."""
    sounding = Sounding.of(SPREAD, curve((300, 30, 60, 3000), (3, 10, 30)), 0.04)
    chosen, three = (core.invert_sounding(sounding, layers=layers) for layers in (None, 3))
    assert len(chosen.earth) == 3
    assert three.ranges.depths[1, -1] < 43 < chosen.ranges.depths[1, -1]


def test_longer_spreads_and_better_readings_reach_deeper():
    def reached(resistivities, count, error=0.03):
        values = curve(resistivities, (5,))[:count]
        return core.invert_sounding(SPACINGS[:count], values, layers=2, error=error).depth_reached

    assert reached((100, 100), 16) == pytest.approx(75)
    assert reached((100, 100), 8) <= SPACINGS[7] / 2
    assert reached((10, 1000), 16, 0.2) < reached((10, 1000), 16) / 1.5


def test_allowing_for_doubt_in_the_ties_holds_more_of_the_true_depths(monkeypatch):
    """The clay's conductance is the same everywhere, so the readings hardly show that it varies."""
    ratios = np.tile([0.9, 1.1], 5)
    soundings, truth = line([((300, 40 * ratio, 2000), (3, 14 * ratio)) for ratio in ratios], seed=1), 3 + 14 * ratios

    def share_held():
        found = together(soundings, layers=3).horizon
        return ((found.least < truth) & (truth < found.greatest)).mean()

    allowing = share_held()
    monkeypatch.setattr(fitting.TiedFit, "loosened", lambda fit: fit)
    assert share_held() < allowing


def test_uniform_ground_gets_one_layer_and_smooth_models_no_horizon():
    soundings = line([((80, 80), (5,))] * 3)
    assert [len(result.earth) for result in together(soundings).inversions] == [1, 1, 1]
    assert np.isnan(core.invert_soundings(soundings[:1], smooth=True).horizon.depth).all()


def test_a_layer_too_faint_for_one_sounding_is_found_together_and_widens_a_simpler_models_ranges():
    soundings = line([((300, 30, 60, 3000), (3, 10, 30))] * 6)
    assert len(together(soundings).inversions[0].earth) == 4
    three = together(soundings, layers=3).horizon
    assert three.depth.max() < 35 < 43 < three.greatest.min()
