"""The columns, options and defaults of the two cleaning tools."""

import numpy as np
import pytest
from support import fields
from support.damage import NOISE, SURVEY, spiked
from support.processing import read_rows
from support.rasters import read_raster


def test_each_spikes_row_and_what_was_removed(filtered, tmp_path):
    values = spiked(SURVEY, {(30, 40): 2, (90, 100): -6, (90, 101): -4})
    filtered("despike", values, SPIKES=tmp_path / "s.gpkg", REMOVED=tmp_path / "removed.tif")
    assert read_raster(tmp_path / "removed.tif") == pytest.approx(values - SURVEY, abs=5 * NOISE)
    pair, single = read_rows(tmp_path / "s.gpkg")
    assert (pair["value"], single["value"]) == pytest.approx((values[90, 100], values[30, 40]))
    assert (pair["cells"], single["cells"]) == (2, 1)


def test_the_score_is_what_the_threshold_is_compared_with(filtered, tmp_path):
    values = spiked(SURVEY, {(30, 40): 40 * NOISE})
    filtered("despike", values, SPIKES=tmp_path / "s.gpkg")
    (spike,) = read_rows(tmp_path / "s.gpkg")
    for factor, count in ((0.99, 1), (1.01, 0)):
        filtered("despike", values, THRESHOLD=factor * spike["score"])
        assert filtered.results["SPIKE_COUNT"] == count


@pytest.mark.parametrize(("side", "options", "replaced"), [(3, {}, 9), (5, {}, 0), (5, {"WIDTH": 5}, 25)])
def test_spikes_are_up_to_three_cells_wide_unless_told_otherwise(filtered, side, options, replaced):
    values = SURVEY.astype(np.float32)
    values[80 : 80 + side, 60 : 60 + side] += 9
    assert np.count_nonzero(filtered("despike", values, **options) != values) == replaced


def test_decorrugation_is_half_done_at_four_line_spacings_across_and_thirty_along(filtered):
    east, north = fields.centres((48, 60))
    at_four, at_thirty = np.cos(2 * np.pi * north / 800), np.cos(2 * np.pi * (north / 240 + east / 6000))
    result = filtered("decorrugate", at_four + at_thirty, AZIMUTH=90, LINE_SPACING=200, EDGES=2)
    assert result == pytest.approx((at_four + at_thirty) / 2, abs=0.01)
