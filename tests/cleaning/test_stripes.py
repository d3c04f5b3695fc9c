"""Finding flight lines, and naming the noise that a gridded survey has."""

import numpy as np
import pytest
from scipy.interpolate import CubicSpline
from support import fields
from support.damage import EAST, GEOLOGY, NORTH, OUTSIDE, SURVEY, level_errors, resampled, spiked

from fieldsift.core.base.errors import FieldSiftWarning
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.cleaning.diagnosis import note_survey_noise
from fieldsift.core.cleaning.preparation import prepare
from fieldsift.core.cleaning.stripes.search import Evidence, find_layout
from fieldsift.core.fourier.edges import Edges
from fieldsift.core.jobs.cleaning import decorrugate

ACROSS = 0.8 * EAST + 0.6 * NORTH
DYKES = sum(3 / (1 + ((ACROSS - at) / 200) ** 2) for at in (-6100, -4900, -2000, -1300, 900, 3800, 4400, 6500))
# A well-levelled survey, flown east to west every fifth row and splined between the lines.
FLOWN = CubicSpline(np.arange(0, 128, 5), SURVEY[::5])(np.arange(126))


def grid(values):
    return Grid.from_array(values, 100)


@pytest.mark.parametrize(("azimuth", "spacing"), [(0, 500), (90, 370), (33, 400), (120, 600)])
def test_lines_are_found_from_their_stripes_beside_stronger_dykes(azimuth, spacing):
    lines = find_layout(grid(np.where(OUTSIDE, np.nan, SURVEY + DYKES + level_errors(azimuth, spacing, 0.5)))).lines
    assert lines.azimuth == pytest.approx(azimuth, abs=0.7)
    assert lines.spacing == pytest.approx(spacing, rel=0.02)


def test_lines_are_found_on_turned_and_oblong_cells():
    east, north = fields.centres((128, 144), 100, 60, turn=25)
    lattice = Lattice(*((east[at] - east[0, 0], north[at] - north[0, 0]) for at in ((0, 1), (1, 0))))
    lines = find_layout(Grid(SURVEY + level_errors(100, 450, 0.5, east=east, north=north), lattice)).lines
    assert (lines.azimuth, lines.spacing) == pytest.approx((100, 450), rel=0.01)


def test_well_levelled_lines_show_in_the_roughness():
    lines = find_layout(grid(FLOWN)).lines
    assert (lines.azimuth, lines.spacing, lines.evidence) == (90, pytest.approx(500, rel=0.01), Evidence.ROUGHNESS)


@pytest.mark.parametrize(
    "values", [SURVEY, GEOLOGY, GEOLOGY + np.arctan(ACROSS / 200), EAST + NORTH, SURVEY[:20], SURVEY + DYKES]
)
def test_without_stripes_nothing_is_guessed(values):
    with pytest.warns(FieldSiftWarning, match="No flight-line stripes were found"):
        result = decorrugate(grid(values), edges=Edges.MIRRORED)
    np.testing.assert_array_equal(result.values, values)


def test_the_tool_names_straight_geology_and_leaves_it(filtered):
    result = filtered("decorrugate", SURVEY + DYKES)
    np.testing.assert_array_equal(result, (SURVEY + DYKES).astype(np.float32))
    assert "Straight features run at 143" in filtered.results.warnings
    assert "AZIMUTH_USED" not in filtered.results


def test_the_tool_and_the_call_remove_the_same_stripes(filtered):
    stripes = 0.3 * np.sin(np.pi * NORTH / 300)
    result = filtered("decorrugate", SURVEY + stripes)
    assert (filtered.results["AZIMUTH_USED"], filtered.results["LINE_SPACING_USED"]) == pytest.approx(
        (90, 300), rel=0.01
    )
    assert np.std(result - SURVEY) < 0.25 * stripes.std()
    np.testing.assert_allclose(decorrugate(grid(SURVEY + stripes)).values, result, atol=2e-3)


def test_a_given_direction_has_its_spacing_measured_or_else_assumed(filtered):
    filtered("decorrugate", SURVEY + level_errors(0, 700, 0.5), AZIMUTH=0)
    assert filtered.results["LINE_SPACING_USED"] == pytest.approx(700, rel=0.02)
    filtered("decorrugate", SURVEY, AZIMUTH=0)
    assert filtered.results["LINE_SPACING_USED"] == pytest.approx(500, rel=0.001)
    assert "five cells" in filtered.results.warnings


def test_an_anomaly_that_leaks_into_the_stripes_brings_advice_on_the_limit():
    values = fields.gravity([(0, 0, 300, 50 * 300**2)], EAST, NORTH) + 0.1 * np.sin(np.pi * NORTH / 400)
    with pytest.warns(FieldSiftWarning, match=r"as LIMIT; about 0\.[12]"):
        decorrugate(grid(values), 90, 400)


@pytest.mark.parametrize(
    ("values", "warned", "logged"),
    [
        (SURVEY, [], ["no flight-line stripes, spikes or marks"]),
        (SURVEY + level_errors(0, 500, 0.5), ["along 0 degrees", "decorrugate"], []),
        (spiked(SURVEY, {(30, 40): 0.7, (70, 90): -0.7}), ["2 spikes", "despike"], []),
        (FLOWN, [], ["marks of gridding", "lines at 90 degrees", "butterworth"]),
        (resampled(SURVEY[:60, :60], 3, "cubic"), [], ["marks of gridding", "both ways", "butterworth"]),
    ],
)
def test_each_kind_of_noise_is_named_with_its_tool(values, warned, logged):
    warnings, log = [], []
    notes = note_survey_noise(prepare(grid(values), Edges.MIRRORED, check=False), Monitor(log.append, warnings.append))
    assert notes == log
    for said, expected in ((warnings, warned), (log, logged)):
        assert len(said) == bool(expected)
        assert all(words in said[0] for words in expected)


def ridges(height, places):
    return sum(height / (1 + ((ACROSS - at) / 150) ** 2) for at in places)


def test_narrow_stripes_give_their_own_spacing_and_not_a_harmonic():
    assert find_layout(grid(SURVEY + ridges(3, range(-6100, -1800, 600)))).lines.spacing == pytest.approx(600, rel=0.02)


def test_a_narrow_belt_of_regular_dykes_is_not_taken_for_flight_lines():
    assert find_layout(grid(SURVEY + ridges(0.5, range(-1000, 1001, 400)))).lines is None
