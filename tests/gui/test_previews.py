"""The core's previews and copies of dropped grids, with no window."""

import numpy as np
import pytest
from support import fields

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.lattice import Wavenumbers
from fieldsift.core.base.monitor import SILENT
from fieldsift.core.cleaning.preparation import prepare
from fieldsift.core.fourier.filters.transforms import Upward
from fieldsift.core.io.grids.copies import copy_path, needs_copy
from fieldsift.core.maps.colours import Style
from fieldsift.core.preview.pictures import Previewer, View


@pytest.fixture
def previewer(survey):
    return Previewer(prepare(Grid.from_array(survey.values, 100)))


def test_a_draft_is_the_field_on_the_screens_pixels(previewer, survey):
    draft = previewer.picture(Upward(1e-3), Style.FIELD, View(-9000, -7500, 9000, 7500, 60), SILENT, exact=False)
    means = fields.gravity(survey.sources, survey.east, survey.north).reshape(50, 3, 60, 3).mean(axis=(1, 3))
    assert (draft.is_exact, draft.image.shape) == (False, (50, 60, 4))
    np.testing.assert_allclose(draft.grid.values, means, atol=5 * survey.noise / 3)
    np.testing.assert_allclose(draft.corners[::2], [(-9000, 7500), (9000, -7500)])


def test_zoomed_in_the_exact_picture_has_every_cell_in_view_and_few_more(previewer):
    picture = previewer.picture(Upward(100), Style.FIELD, View(0, 0, 2000, 2000, 60), SILENT, exact=True)
    (west, north), _, (east, south), _ = picture.corners
    assert (east - west) / picture.image.shape[1] == pytest.approx(100)
    assert -400 < max(west, south) <= 0
    assert 2000 <= min(east, north) < 2400


def test_a_view_off_the_survey_still_gives_a_picture(previewer):
    picture = previewer.picture(Upward(100), Style.FIELD, View(1e6, 1e6, 1.1e6, 1.1e6, 50), SILENT, exact=False)
    assert picture.image.size


@pytest.mark.parametrize("tool", ["separate", "denoise", "upward", "butterworth"])
def test_the_marker_is_on_the_wave_that_is_halved(previewer, tool):
    dial = previewer.dial(tool, SILENT)
    applied = dial.trial(1500 / dial.scale, SILENT).filter
    assert applied.response(Wavenumbers.along([2 * np.pi / 1500]))[0] == pytest.approx(0.5, abs=0.01)


def test_a_copy_replaces_only_an_earlier_copy(run, survey, tmp_path):
    assert not needs_copy(survey.path)
    (tmp_path / "a.grd.tif").write_bytes(survey.path.read_bytes())
    free = copy_path(tmp_path / "a.grd", tmp_path / "spare")
    assert free == tmp_path / "a.grd.2.tif"
    run("importgrid", INPUT=survey.path, OUTPUT=free)
    assert copy_path(tmp_path / "a.grd", tmp_path / "spare") == free


def test_zoomed_in_a_draft_has_the_detail_and_the_far_sources(previewer, survey):
    draft = previewer.picture(Upward(200), Style.FIELD, View(0, 0, 4000, 4000, 45), SILENT, exact=False)
    higher = fields.gravity(survey.sources, *draft.grid.coordinates(), up=200)
    assert (draft.is_exact, draft.grid.lattice.spacing) == (False, (100, 100))
    np.testing.assert_allclose(draft.grid.values, higher, atol=0.01 * np.ptp(higher))
