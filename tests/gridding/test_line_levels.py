import numpy as np
import point_scenes as scenes
import pytest
from point_scenes import inside, rms
from scipy import signal
from support import fields

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.base.readings import Readings
from fieldsift.core.gridding.levelling import crossings
from fieldsift.core.gridding.placing import Placed
from fieldsift.core.gridding.scaled import ScaledSurvey
from fieldsift.core.jobs.gridding import grid_points

EAST, NORTH, LINE = scenes.lines(half=2100, step=25, ties=(-1530, 40, 1410))
IS_TIE = LINE >= 900
QUIET = scenes.field(EAST, NORTH) + scenes.noise(EAST, 0.5)


def offsets_of(line):
    names, number = np.unique(line, return_inverse=True)
    offsets = scenes.noise(names, 5, seed=3)
    return offsets - offsets.mean(), number


def levelled(east, north, values, line, monitor=SILENT):
    """The lines' levels, and the correction to each reading."""
    return ScaledSurvey.of(Placed(Readings(east, north, values, line=line)), expects_lines=True).line_levels(monitor)


def steep(east, north, up=0.0):
    """Shallow anomalies of hundreds in the east, where two of the ties run."""
    sources = [(700 + x, y, z, m) for x, y, z, m in fields.scattered(7, 60, (120, 200), 300, (900, 2100))]
    return fields.gravity(sources, east, north, up=up)


def test_ties_remove_offsets_and_spare_a_dyke_under_one_line():
    def field(east, north):
        return scenes.field(east, north) + 0.2 * scenes.dyke(east, north, 90, 120, offset=100)

    east, north, line = scenes.lines(half=1100, ties=(-830, 40, 910))
    offsets, number = offsets_of(line)
    values = field(east, north) + offsets[number] + scenes.noise(east, 0.5)
    result = grid_points(Readings(east, north, values, line=line), level_lines=True, monitor=SILENT)
    assert list(result.levels.lines) == list(np.unique(line))
    assert list(result.levels.crossings) == [3] * 12 + [12] * 3
    assert rms(result.levels.corrections + offsets) < rms(offsets) / 10
    x, y, found = inside(result.grid, 1000)
    assert np.mean((found - scenes.field(x, y))[y == -100]) == pytest.approx(20, abs=0.6)
    assert rms(found - field(x, y)) < 0.7


def test_a_level_survey_stays_though_its_crossings_in_steep_ground_disagree():
    values = QUIET + steep(EAST + 8 * IS_TIE, NORTH, 15.0 * IS_TIE)
    levels, corrections = levelled(EAST, NORTH, values, LINE)
    assert rms(levels.misties_before) > 5
    assert rms(corrections[~IS_TIE]) < 0.3


def test_crossings_in_quiet_ground_outweigh_those_in_steep():
    offsets, number = offsets_of(LINE)
    values = QUIET + steep(EAST + 8 * IS_TIE, NORTH, 15.0 * IS_TIE) + offsets[number]
    assert np.std((levelled(EAST, NORTH, values, LINE)[1] + offsets[number])[~IS_TIE]) < 0.7


def test_ties_that_are_off_together_move_alone():
    log = []
    corrections = levelled(EAST, NORTH, QUIET + 30 * IS_TIE, LINE, Monitor(info=log.append))[1]
    np.testing.assert_allclose(corrections, -30 * IS_TIE, atol=0.3)
    assert "The tie lines differ from the other lines by +30" in log[0]


def microlevelled_survey(seed):
    """Forty lines and four ties over shallow sources. Microlevelling is done as usual, on a grid of the lines."""
    along, across = np.arange(-4000.0, 4001, 50), np.arange(-3900.0, 4000, 200)
    sources = fields.scattered(seed, 500, (200, 400), 300, (4500, 4500))
    east, north = np.meshgrid(along, across)
    on_lines = fields.gravity(sources, east, north)
    short_across = signal.sosfiltfilt(signal.butter(3, 1 / 4, "high", output="sos"), on_lines, axis=0)
    on_lines -= signal.sosfiltfilt(signal.butter(2, 1 / 30, output="sos"), short_across, axis=1)
    tie_north, tie_east = np.meshgrid(along, [-2900.0, -1000, 900, 2800])
    values = np.vstack([on_lines, fields.gravity(sources, tie_east, tie_north)]).ravel()
    line = np.repeat(np.r_[:40, 900:904], len(along))
    return np.vstack([east, tie_east]).ravel(), np.vstack([north, tie_north]).ravel(), values, line


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_misties_that_microlevelling_left_are_told_from_level_errors(seed, monkeypatch):
    east, north, values, line = microlevelled_survey(seed)
    offsets, number = offsets_of(line)
    errors = 2 * offsets[number]

    def left():
        return np.std((levelled(east, north, values + errors, line)[1] + errors)[line < 900])

    with_stripes = left()
    monkeypatch.setattr(crossings, "_SIGNIFICANT", np.inf)
    assert with_stripes < 0.9 * left()


def test_a_few_crossings_that_are_far_out_are_weighed_down():
    """A tie is off for a stretch, smoothly enough that nothing but the other crossings shows it."""
    offsets, number = offsets_of(LINE)
    values = QUIET + offsets[number] + 40 * (LINE == 901) * (NORTH > 900)
    assert np.std((levelled(EAST, NORTH, values, LINE)[1] + offsets[number])[~IS_TIE]) < 40 / 50


def test_geology_along_the_lines_is_not_taken_for_their_errors():
    def ridges(north):
        return sum(30 * np.sin(k * north + 1) for k in (1 / 130, 1 / 210, 1 / 370))

    east, north, line = scenes.lines(half=4100, step=50, ties=(40,))
    offsets, number = offsets_of(line)
    values = ridges(north) + offsets[number] + scenes.noise(east, 0.2)
    assert np.std((levelled(east, north, values, line)[1] + offsets[number])[line < 900]) < 1.5


def test_without_ties_the_stripes_go_and_a_warning_says_what_stays():
    east, north, line = scenes.lines(half=1300)
    offsets, number = offsets_of(line)
    values, warnings = scenes.field(east, north) + offsets[number] + scenes.noise(east, 0.5), []
    levels = levelled(east, north, values, line, Monitor(warn=warnings.append))[0]
    assert rms(np.diff(levels.corrections + offsets, 2)) < rms(np.diff(offsets, 2)) / 5
    assert "14 of the 14 lines cross no tie" in warnings[0]


def test_neighbours_are_compared_where_the_ground_is_quiet():
    east, north, line = EAST[~IS_TIE], NORTH[~IS_TIE], LINE[~IS_TIE]
    offsets, number = offsets_of(line)
    values = scenes.noise(east, 0.5) + steep(east, north) + offsets[number]
    assert rms(np.diff(levelled(east, north, values, line)[0].corrections + offsets, 2)) < rms(np.diff(offsets, 2)) / 10


def test_a_heading_error_is_levelled_without_line_numbers_and_through_the_turns():
    east, north = scenes.flown(scenes.zigzag(10, 100, 1200), step=10).T
    heading_error = 4 * np.cos(np.arctan2(np.gradient(east), np.gradient(north)))
    levels, corrections = levelled(east, north, scenes.field(east, north) + heading_error, None)
    assert list(levels.lines) == list(range(1, 11))
    np.testing.assert_allclose(np.diff(levels.corrections), [8, -8] * 4 + [8], atol=0.3)
    assert np.std(corrections + heading_error) < np.std(heading_error) / 3


def test_a_tie_that_is_off_leaves_no_scar():
    east, north, line = scenes.lines(half=1100, ties=(50,))
    values = scenes.field(east, north) + 12 * (line == 900) + scenes.noise(east, 0.2)
    x, y, found = inside(grid_points(Readings(east, north, values, line=line), monitor=SILENT).grid, 1000)
    assert rms((found - scenes.field(x, y))[x == 50]) < 0.5


@pytest.mark.parametrize("line", [None, np.arange(90) % 7])
def test_levelling_needs_real_lines(line):
    east, north = scenes.stations(90)
    with pytest.raises(InputError, match="straight lines"):
        grid_points(Readings(east, north, scenes.field(east, north), line=line), level_lines=True)
