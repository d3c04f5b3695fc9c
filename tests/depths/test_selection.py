"""The choice of one solution for each source, and the deviation that is stated for it."""

from dataclasses import fields, replace

import numpy as np
import pytest
from source_scenes import Body, own_points, surveyed

from fieldsift.core.base.monitor import SILENT
from fieldsift.core.depths.scales.estimates import Estimates
from fieldsift.core.depths.scales.indices import IndexScatter
from fieldsift.core.depths.scales.search import Search
from fieldsift.core.depths.scales.selection import SelectionRules, select
from fieldsift.core.jobs.sources import edge_depths, euler_depths

RULES = SelectionRules(spacing=1.0, strictest=0.5, index_scatter=IndexScatter(1.5, 0.3))


def cluster(count=3, **given):
    """Solutions of one source: unless given, of an ideal sphere 500 m down that is known to 1 %."""
    columns = {"east": 0, "north": 0, "depth": 500, "sd_given": 5, "index": 3, "sd_index": 0.05, "height": 0}
    columns |= {"depth_per_index": 125, "strike": np.nan, **given}
    columns = {"fitted_index": columns["index"], "sd_depth": columns["sd_given"], **columns}
    return Estimates(*(np.full(count, columns[field.name], float) for field in fields(Estimates)))


def selected(*clusters):
    return select(Estimates.joined(clusters), Search(), RULES, SILENT)[0]


def dyke_solutions(excess, **given):
    return cluster(index=1, fitted_index=1 + np.asarray(excess), strike=0, **{"depth_per_index": 250, **given})


def test_a_source_of_doubtful_shape_is_not_taken_for_the_flank_of_its_neighbour():
    found = selected(cluster(), cluster(east=1100, sd_given=3, fitted_index=3.55, sd_index=0.2))
    assert found.east.tolist() == [0, 1100]
    assert found.error[1] > 0.15


def test_a_poor_fit_is_dropped_beside_a_sure_source_and_kept_away_from_it():
    found = selected(cluster(), cluster(east=1100, sd_given=100), cluster(east=5000, sd_given=100))
    assert found.east.tolist() == [0, 5000]


def test_the_width_that_low_solutions_show_is_an_error_of_the_high_one():
    # A half-width of 240 m has a^2 / 3 = 19,200 m^2, and makes the best solution 19,200 / 400 = 48 m too deep.
    rates = np.array([400.0, 250, 250])
    errors = {"sd_given": [1, 10, 10], "sd_index": [0.03, 0.1, 0.1]}
    dyke = dyke_solutions(19_200 / rates**2, depth_per_index=rates, height=2 * rates - 500, **errors)
    thin = [dyke_solutions(0, north=-10_000 * n) for n in range(1, 20)]
    assert selected(dyke, *thin).sd_depth[0] == pytest.approx(48, rel=0.02)


def test_a_point_that_misses_the_width_of_its_dyke_learns_it_from_the_next():
    found = selected(dyke_solutions(0.1), dyke_solutions(0, north=1200), dyke_solutions(0, north=9000))
    far, near, _ = found.sd_depth
    assert far < 6
    assert near > 12


@pytest.mark.parametrize("call", [euler_depths, edge_depths])
def test_deviations_cover_most_of_the_error_on_a_wide_dyke(call):
    within = []
    for seed, (depth, strike) in enumerate([(400, 20), (550, 75), (700, 130), (850, 160)]):
        # Thin sheets side by side, over 0.6 depths.
        places = np.linspace(-0.28, 0.28, 15) * depth * np.exp(-1j * np.radians(strike))
        sheets = [Body("dyke", place.real, place.imag, depth, strike) for place in places]
        grid = surveyed(sheets, noise=0.01 * len(sheets), seed=seed)
        found = call(grid, monitor=SILENT)
        own = own_points(found, grid, sheets[7])
        within += list(np.abs(found.depth[own] - depth) < 2 * found.sd_depth[own])
    assert len(within) > 30
    assert np.mean(within) >= 0.8


def test_a_source_that_only_two_solutions_see_is_not_confirmed():
    assert selected(cluster(3), cluster(2, east=5000)).east.tolist() == [0]


@pytest.mark.parametrize(("typical", "limit", "count"), [(0.02, 0.15, 4), (0.09, 0.18, 4), (0.15, 0.3, 5)])
def test_a_rough_depth_is_kept_only_where_the_survey_has_no_much_better_ones(typical, limit, count):
    errors = [typical] * 4 + [0.25]
    sources = Estimates.joined([cluster(east=5000 * n, sd_given=500 * error) for n, error in enumerate(errors)])
    found, accepted = select(sources, Search(3), replace(RULES, strictest=0.15), SILENT)
    assert (len(found), accepted) == (count, pytest.approx(limit, rel=0.01))
