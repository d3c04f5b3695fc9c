"""Choices given by name or number, and grids built by hand."""

import numpy as np
import pytest
from support.rasters import write_raster

from fieldsift import core
from fieldsift.core.base.lattice import Lattice
from fieldsift.core.fourier.edges import extend

# Symmetric about both ends, so that mirroring continues it exactly and wrapping round does not.
WAVE = np.tile(np.cos(3 * np.pi * (np.arange(60) + 0.5) / 60), (40, 1))


@pytest.mark.parametrize("edges", ["mirrored", "Mirrored", 1, np.int64(1)])
def test_edges_may_be_named(edges):
    grid = core.Grid.from_array(WAVE, 100)
    named, member = (core.upward_continuation(grid, 300, edges=choice) for choice in (edges, core.Edges.MIRRORED))
    np.testing.assert_array_equal(named, member)


@pytest.mark.parametrize("edges", ["reflect", 3, None])
def test_unknown_edges_are_refused(edges):
    with pytest.raises(core.InputError, match="'predicted', 'mirrored', 'periodic'"):
        core.upward_continuation(core.Grid.from_array(WAVE, 100), 300, edges=edges)


def test_a_criterion_may_be_named():
    assert core.Settings("noise ratio", 0.05).criterion is core.Criterion.NOISE_RATIO
    with pytest.raises(core.InputError, match="criterion"):
        core.Settings("best")


def test_a_files_units_may_be_named(tmp_path):
    path = write_raster(tmp_path / "a.tif", WAVE)
    cell = core.read_grid(path).transform[1]
    assert core.read_grid(path, units="feet").lattice.spacing[1] == pytest.approx(0.3048 * cell)


def test_a_grid_may_hold_whole_numbers_or_a_mask():
    values = np.ma.masked_equal(np.where(np.eye(40, 60), -1, 7), -1)
    result = core.upward_continuation(core.Grid(values, Lattice.north_up(100)), 300)
    np.testing.assert_allclose(result, np.where(np.eye(40, 60), np.nan, 7))


def test_a_filter_file_that_is_missing_or_a_value_that_is_no_filter_is_named():
    with pytest.raises(core.InputError, match=r"regional\.json cannot be read"):
        core.apply_filter(core.Grid.from_array(WAVE, 100), "regional.json")
    with pytest.raises(core.InputError, match="A filter or a filter file is needed, not int"):
        core.apply_filter(core.Grid.from_array(WAVE, 100), 3)


def test_the_extension_itself_takes_edges_by_name():
    extended = extend(core.Grid.from_array(WAVE, 100), "mirrored")
    assert extended.values.shape == (2 * WAVE.shape[0], 2 * WAVE.shape[1])
