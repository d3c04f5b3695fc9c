"""A grid's prediction is kept for the next tool, and never outlives a change to the grid."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from support import fields

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Georeference
from fieldsift.core.fourier.edges import Edges, extend, fill_gaps, remembered
from fieldsift.core.runtime import cache

EAST, NORTH = fields.centres((50, 60))
FIELD = fields.gravity(fields.scattered(5, 30, (400, 900), 1, (4000, 4000)), EAST, NORTH)
RAGGED = np.where((np.hypot(EAST, NORTH) > 2800) | (np.random.default_rng(0).random(FIELD.shape) < 0.02), np.nan, FIELD)


@pytest.fixture(autouse=True)
def empty_cache():
    cache.clear_cache()


def is_known(grid):
    """Whether a note left on an earlier extension of these values is found again."""
    note = object()
    return remembered(extend(grid), "note", lambda: note) is not note


@pytest.mark.parametrize("values", [FIELD, RAGGED, RAGGED.astype(np.float32)])
def test_a_repeat_gives_the_same_extension_without_predicting(values, monkeypatch):
    first = extend(Grid.from_array(values, 100))
    monkeypatch.delattr("fieldsift.core.fourier.edges.extension.predict")
    moved = replace(Grid.from_array(values, 100), georeference=Georeference((5, 100, 0, 7, 0, -100)))
    second = extend(moved)
    np.testing.assert_array_equal(second.values, first.values)
    assert (second.window, second.trend) == (first.window, first.trend)
    assert second.grid is moved


@pytest.mark.parametrize("value", [np.nan, np.nextafter(FIELD[49, 59], np.inf)])
def test_one_changed_cell_is_noticed(value):
    grid = Grid.from_array(FIELD, 100)
    assert [is_known(grid), is_known(grid)] == [False, True]
    grid.values[49, 59] = value
    assert not is_known(grid)


def test_other_cells_or_another_shape_are_another_grid():
    grids = Grid.from_array(FIELD, 100), Grid.from_array(FIELD, 100, 70), Grid.from_array(FIELD.reshape(60, 50), 100)
    assert not any(is_known(grid) for grid in grids)


def test_writing_into_an_extension_harms_no_later_one():
    grid = Grid.from_array(RAGGED + 0.01 * EAST + 500, 100)
    expected = extend(grid).values.copy()
    extend(grid).values[:] = 0
    fill_gaps(grid)
    np.testing.assert_array_equal(extend(grid).values, expected)


def test_a_spectrum_is_kept_only_for_the_extension_that_it_came_from():
    grid = Grid.from_array(FIELD, 100)
    extended = extend(grid)
    kept = remembered(extended, "spectrum", lambda: np.ones(3))
    assert remembered(extend(grid), "spectrum", lambda: np.zeros(3)) is kept
    assert not kept.flags.writeable
    for other in (replace(extended, values=2 * extended.values), extend(grid, Edges.MIRRORED)):
        assert not remembered(other, "spectrum", lambda: np.zeros(3)).any()


def test_the_cache_drops_what_has_gone_unused_for_longest(monkeypatch):
    monkeypatch.setattr(cache, "MOST_BYTES", 2000)
    cache.keep("a", np.zeros(100))
    cache.keep("b", (np.zeros(50), [np.zeros(50)]))
    cache.recall("a")
    cache.keep("c", np.zeros(100))
    cache.keep("too large", np.zeros(300))
    assert [cache.recall(key) is not None for key in ("a", "b", "c", "too large")] == [True, False, True, False]
    cache.clear_cache()
    assert cache.recall("a") is None


def test_threads_that_share_grids_get_each_grids_own_extension():
    grids = [Grid.from_array(values, 100) for values in (FIELD, RAGGED, -FIELD)]
    expected = [extend(grid).values for grid in grids]
    cache.clear_cache()
    with ThreadPoolExecutor(4) as pool:
        for extended, values in zip(pool.map(extend, grids * 4), expected * 4):
            np.testing.assert_allclose(extended.values, values, atol=1e-6 * FIELD.std())


def test_a_tool_notices_that_its_file_was_rewritten(filtered):
    first, second = (filtered("upward", values, HEIGHT=300) for values in (FIELD, 2 * FIELD))
    np.testing.assert_allclose(second, 2 * first, atol=1e-3 * FIELD.std())
