"""The check that every grid gets."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage
from support import fields
from support.damage import COLUMNS, EAST, GEOLOGY, NORTH, OUTSIDE, ROWS, SHAPE, SURVEY, resampled, spiked

from fieldsift.core.base.grid import Grid
from fieldsift.core.base.monitor import Monitor
from fieldsift.core.cleaning.preparation import checked, prepare
from fieldsift.core.fourier.edges import Edges
from fieldsift.core.fourier.grid_spectrum import grid_bands

RADIUS = np.hypot(EAST, NORTH)
WHITE = np.random.default_rng(0).normal(size=SHAPE)


def check(values, cell=100):
    said = []
    return checked(Grid.from_array(values, cell), True, Monitor(warn=said.append)).values, said


def bands(values, cell=100, check=True):
    return grid_bands(prepare(Grid.from_array(values, cell), Edges.MIRRORED, check=check))


CLEAN = {
    "survey": SURVEY,
    "no noise": GEOLOGY,
    "ragged": np.where(OUTSIDE | (WHITE > 0), np.nan, SURVEY),
    "whole numbers": np.round(SURVEY),
    "whole numbers on a main field": np.round(20 * GEOLOGY + 52_000),
    "fades to zero": np.exp(-((RADIUS / 450) ** 2)).astype(np.float32),
    "fades and is rounded": np.exp(-((RADIUS / 1400) ** 2)).round(3),
    "cone": np.maximum(3000 - RADIUS, 0),
    "saturated": np.minimum(GEOLOGY, np.percentile(GEOLOGY, 80)),
    "constant": 0 * EAST + 4,
    "plane": 0.3 * EAST + NORTH,
    "plane in whole numbers": np.round(EAST / 400),
    "step": 1.0 * (EAST > 0),
    "oblique step": 5.0 * (EAST + NORTH / 2 > 0),
    "box": 100.0 * ((abs(EAST) < 3000) & (abs(NORTH) < 2000)),
    "blocks": np.where((ROWS % 32 < 16) & (COLUMNS % 36 < 18), 200.0 + 7 * (ROWS // 32) + 31 * (COLUMNS // 36), 0),
    "shallow contact": np.arctan(EAST / 50) + SURVEY,
    "oblique contact": np.arctan((EAST + 0.4 * NORTH) / 50) + GEOLOGY,
    "thin dyke": 3.0 * (COLUMNS == 70) + GEOLOGY,
    "shallow mass": fields.gravity([(50, 50, 100, 1e4)], EAST, NORTH),
    "shallow dipole": fields.total_field([(50, 50, 150, 1e6)], EAST, NORTH, (90, 0)),
    "waves": np.sin(COLUMNS * np.pi / 2) + np.cos(ROWS * np.pi / 2),
    "white noise": WHITE,
    "flight lines": SURVEY + WHITE[::4, 0].repeat(4)[:, None],
}


@pytest.mark.parametrize("name", CLEAN)
def test_a_clean_grid_raises_no_alarm(name):
    values, said = check(CLEAN[name])
    assert said == []
    np.testing.assert_array_equal(values, CLEAN[name])


@given(st.integers(1, 40), st.integers(1, 40), st.floats(0, 1), st.integers(0, 99))
def test_noise_of_any_shape_and_coverage_is_left_as_it_is(rows, columns, covered, seed):
    random = np.random.default_rng(seed)
    values = np.where(random.random((rows, columns)) < covered, random.normal(size=(rows, columns)), np.nan)
    np.testing.assert_array_equal(check(values)[0], values)


@pytest.mark.parametrize(
    ("values", "where", "fill"),
    [
        (SURVEY + 52_000, OUTSIDE, 0),
        (SURVEY, OUTSIDE, 0),
        (SURVEY, OUTSIDE, -1234.5),
        (np.round(1.5 * GEOLOGY), OUTSIDE, 255),
        (SURVEY + 50, COLUMNS == 0, 0),
        (np.round(5 * SURVEY) + 52_000, OUTSIDE, 0),
        (np.diff(SURVEY, prepend=0), OUTSIDE, 0),
        (SURVEY + 52_000, (ROWS == 61) & (COLUMNS == 50), 0),
        (SURVEY, (abs(ROWS - 61) < 2) & (abs(COLUMNS - 50) < 3), -9999),
    ],
)
def test_a_fill_value_becomes_gaps(values, where, fill):
    mended, (said,) = check(np.where(where, fill, values))
    np.testing.assert_array_equal(mended, np.where(where, np.nan, values))
    assert f"value {fill} fills {where.sum():,} cell" in said


def test_true_zeros_among_whole_numbers_outlive_a_collar_of_zeros():
    values = np.round(15 * (GEOLOGY - np.median(GEOLOGY)))
    mended, _ = check(np.where(OUTSIDE, 0, values))
    inland = ~ndimage.binary_dilation(OUTSIDE, iterations=6)
    assert np.isnan(mended[OUTSIDE]).all()
    assert np.count_nonzero(mended[inland] == 0) == np.count_nonzero(values[inland] == 0) > 50


def test_cells_blended_with_a_fill_become_gaps_too():
    mended, _ = check(ndimage.uniform_filter(np.where(OUTSIDE, 0, SURVEY + 52_000), 2).round(4))
    assert np.nanmin(mended) >= SURVEY.min() + 52_000
    assert np.isfinite(mended).sum() > 0.95 * (~OUTSIDE).sum()


def test_spikes_are_named_and_kept_out_of_the_spectrum_but_not_out_of_the_grid():
    values = spiked(SURVEY, {(30, 40): 50, (90, 100): -80, (0, 0): 40, (60, 60): 30, (60, 61): 30})
    kept, (said,) = check(values)
    np.testing.assert_array_equal(kept, values)
    count, largest = said.split(";")[0].split(": ")
    assert count == "The grid has 4 spikes"
    assert float(largest.split()[0]) == pytest.approx(-80, abs=0.1)
    assert largest.endswith("at (2850, -2650)")
    assert bands(values).noise_level == pytest.approx(0.02, rel=0.05)
    assert bands(values, check=False).noise_level > 0.4


@pytest.mark.parametrize(("method", "factor"), [("near", 4), ("near", 2.5), ("bilinear", 2), ("bilinear", 3.4)])
def test_an_oversampled_grid_has_the_split_of_its_original(method, factor):
    fine = resampled(SURVEY, factor, method)
    (said,) = check(fine, 100 / factor)[1]
    assert "oversampled" in said
    found = bands(fine, 100 / factor)
    assert found.cell == pytest.approx(100, rel=0.01)
    assert found.split.wavelength == pytest.approx(bands(SURVEY).split.wavelength, rel=0.06)


@pytest.mark.parametrize(
    ("lines", "spacing"), [(ROWS % 10 == 0, 1000), (COLUMNS % 8 < 2, 800), ((ROWS + COLUMNS) % 10 == 0, 707.1)]
)
def test_bare_lines_get_the_advice_to_grid_them(lines, spacing):
    (said,) = check(np.where(lines, SURVEY, np.nan))[1]
    assert f"about {spacing} m apart" in said
    assert "gridpoints" in said


@pytest.mark.parametrize(
    "survey",
    [COLUMNS >= 80, (COLUMNS >= 60) & (ROWS >= 70), EAST + 0.7 * NORTH > 900, np.hypot(EAST, NORTH - 6000) < 6500],
)
def test_a_mosaic_step_is_named_and_kept_out_of_the_spectrum(survey):
    values = SURVEY + 3 * survey
    (said,) = check(values)[1]
    assert "mosaic" in said
    assert float(said.split("about ")[1].split()[0]) == pytest.approx(3, abs=0.05)
    assert bands(values).noise_level == pytest.approx(0.02, rel=0.25)
    assert bands(values).split.wavelength == pytest.approx(bands(SURVEY).split.wavelength, rel=0.1)


def test_several_kinds_of_damage_are_each_named():
    values = np.where(OUTSIDE, 0, spiked(SURVEY + 500 + 3 * (COLUMNS > 70), {(50, 50): 40}))
    fill, spike, step = check(values)[1]
    assert ("fills" in fill, "1 spike:" in spike, "after column 71" in step) == (True, True, True)


def test_a_tool_warns_in_its_log_and_report_unless_told_not_to_check(filtered, tmp_path):
    clipped = np.where(OUTSIDE, 0, SURVEY + 52_000)
    result = filtered("denoise", clipped, REPORT=tmp_path / "report.html")
    assert np.isnan(result[OUTSIDE]).all()
    assert np.std((result - GEOLOGY)[~OUTSIDE]) < 0.015
    assert "The value 0 fills" in filtered.results.warnings
    assert '<p class="warning">The value 0 fills' in (tmp_path / "report.html").read_text()
    assert np.isfinite(filtered("upward", clipped, CHECK=False)).all()
    assert not filtered.results.warnings


def test_steps_that_repeat_with_the_flight_lines_are_no_mosaic():
    """A high derivative has them wherever the field is strong."""
    saw = np.where((abs(EAST) < 1500) & (abs(NORTH) < 1500), ROWS % 5 - 2, 0)
    assert check(SURVEY + 0.5 * saw * np.cos(EAST / 1000))[1] == []


def test_a_step_round_a_narrow_patch_is_still_named():
    (said,) = check(SURVEY + 3 * ((abs(EAST + NORTH) < 450) & (abs(EAST) < 3000)))[1]
    assert "small patches" in said


@pytest.mark.parametrize(("level", "fill"), [(52_000, 0), (0, 0), (0, -7777)])
def test_a_fill_is_found_beyond_the_surveys_own_gaps(level, fill):
    ragged = np.where(OUTSIDE, np.nan, SURVEY + level)
    values, said = check(np.where(ndimage.binary_erosion(OUTSIDE, iterations=3, border_value=1), fill, ragged))
    np.testing.assert_array_equal(values, ragged)
    assert len(said) == 1


def test_an_unusual_dummy_in_scattered_cells_is_a_fill():
    scattered = (ROWS % 17 == 3) & (COLUMNS % 13 == 5)
    values, said = check(np.where(scattered, -88_888, SURVEY))
    np.testing.assert_array_equal(values, np.where(scattered, np.nan, SURVEY))
    assert "-88888 fills" in said[0]
