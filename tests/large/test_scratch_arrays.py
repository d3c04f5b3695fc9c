"""Arrays in scratch files behave as numpy's own, and do not stay resident."""

import mmap
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from fieldsift.core import Grid
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.fourier.engine import apply_filter
from fieldsift.core.fourier.filters.transforms import VerticalDerivative
from fieldsift.core.fourier.panels import Panels
from fieldsift.core.runtime import scratch
from fieldsift.core.runtime.memory import make_room
from fieldsift.core.runtime.memory_limit import memory_limit


@contextmanager
def within(limit):
    with memory_limit(limit / 1e9):
        make_room((1, int(limit)), 1, 2)
        yield


def resident():
    return int(Path("/proc/self/statm").read_text().split()[2]) * mmap.PAGESIZE


@given(st.integers(1, 70), st.integers(1, 70), st.integers(1000, 200_000))
def test_bands_give_what_numpy_gives(height, width, limit):
    values = np.random.default_rng(height).normal(size=(height, width))
    mask = values > 1.5
    with within(limit):
        highest = scratch.by_bands(lambda band: ndimage.maximum_filter(band, 5), values, halo=2)
        np.testing.assert_array_equal(highest, ndimage.maximum_filter(values, 5))
        np.testing.assert_array_equal(scratch.copied(values.T[::-1]), values.T[::-1])
        np.testing.assert_array_equal(scratch.gathered(values[::3, ::2]), values[::3, ::2])
        assert scratch.extremes(values) == (values.min(), values.max())
        assert scratch.count_true(mask) == mask.sum()
        for used, axis in zip(scratch.used_lines(mask), (1, 0)):
            np.testing.assert_array_equal(used, mask.any(axis=axis))


@given(st.integers(1, 40), st.integers(1, 150), st.integers(1000, 200_000))
def test_panels_are_written_by_rows_and_worked_by_columns(height, width, limit):
    values = np.random.default_rng(width).normal(size=(height, width))
    with within(limit):
        panels = Panels.fitting(values.shape, float)
        panels.set_rows(slice(0, height), values)

        def accumulate(columns):
            panels.columns(columns)[:] = panels.columns(columns).cumsum(axis=0)

        panels.in_columns(accumulate, SILENT)
        np.testing.assert_array_equal(panels.rows(slice(0, height)), values.cumsum(axis=0))


def test_pages_are_handed_back_and_keep_their_values():
    with within(16e6):
        before, peak, array = resident(), 0, scratch.empty((4000, 4000), np.float32)
        for rows in scratch.bands(array):
            array[rows] = np.arange(rows.start, rows.stop)[:, None]
            peak = max(peak, resident() - before)
        assert scratch.extremes(array) == (0, 3999)
    assert 0 < peak < 16e6


def test_a_grid_with_a_far_field_gives_the_same_derivative():
    rows, columns = np.ogrid[:1100, :900]
    values = np.sin(rows / 170) * np.cos(columns / 90) + 0.1 * np.sin(rows / 3 + columns / 5)
    grid = Grid.from_array(np.where(rows + columns < 300, np.nan, values), 50)
    expected = apply_filter(grid, VerticalDerivative()).values
    with within(5e6):
        got = apply_filter(grid, VerticalDerivative()).values
    np.testing.assert_allclose(got, expected, rtol=0, atol=1e-6 * np.nanstd(expected))
