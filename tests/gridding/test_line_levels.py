import numpy as np
import point_scenes as scenes
import pytest
from point_scenes import inside, rms

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.monitor import SILENT, Monitor
from fieldsift.core.base.readings import Readings
from fieldsift.core.jobs.gridding import grid_points


def offsets_of(line):
    names, number = np.unique(line, return_inverse=True)
    offsets = scenes.noise(names, 5, seed=3)
    return offsets - offsets.mean(), number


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


def test_without_ties_the_stripes_go_and_a_warning_says_what_stays():
    east, north, line = scenes.lines(half=1300)
    offsets, number = offsets_of(line)
    values, warnings = scenes.field(east, north) + offsets[number] + scenes.noise(east, 0.5), []
    levels = grid_points(
        Readings(east, north, values, line=line), level_lines=True, monitor=Monitor(warn=warnings.append)
    ).levels
    assert rms(np.diff(levels.corrections + offsets, 2)) < rms(np.diff(offsets, 2)) / 5
    assert "14 of the 14 lines cross no tie" in warnings[0]


def test_a_tie_that_is_off_leaves_no_scar():
    east, north, line = scenes.lines(half=1100, ties=(50,))
    values = scenes.field(east, north) + 12 * (line == 900) + scenes.noise(east, 0.2)
    x, y, found = inside(grid_points(Readings(east, north, values, line=line), monitor=SILENT).grid, 1000)
    assert rms((found - scenes.field(x, y))[x == 50]) < 0.5


@pytest.mark.parametrize(("line", "cause"), [(None, "straight lines"), (np.arange(90) % 7, "straight lines")])
def test_levelling_needs_real_lines(line, cause):
    east, north = scenes.stations(90)
    with pytest.raises(InputError, match=cause):
        grid_points(Readings(east, north, scenes.field(east, north), line=line), level_lines=True)
