"""despike: spikes go, and geology stays."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsVectorLayer
from support import fields
from support.damage import COLUMNS, EAST, GEOLOGY, NOISE, NORTH, OUTSIDE, ROWS, SHAPE, SURVEY, spiked
from support.processing import read_rows
from support.rasters import read_raster

from fieldsift.core.base.errors import InputError
from fieldsift.core.base.grid import Grid
from fieldsift.core.jobs.cleaning import despike

PLACES = [
    (x + 13 * n, y - 7 * n) for n, (x, y) in enumerate((x, y) for x in (-4050, 50, 4050) for y in (-3050, 50, 3050))
]


def despiked(values, **options):
    result, spikes = despike(Grid.from_array(values, 100), check=False, **options)
    return result.values, spikes


@given(st.integers(0, 23), st.integers(0, 29), st.floats(0.5, 1e6), st.sampled_from([-1, 1]))
def test_a_spike_anywhere_on_a_curved_surface_is_replaced_exactly(row, column, height, sign):
    surface = (0.3 * ROWS + 0.01 * COLUMNS**2 - 0.02 * ROWS * COLUMNS + np.pi)[:24, :30] + 1e-5 * GEOLOGY[:24, :30]
    result, spikes = despiked(spiked(surface, {(row, column): sign * height}))
    np.testing.assert_allclose(result, surface, atol=1e-3)
    assert spikes.height == pytest.approx([sign * height], abs=1e-3)


def test_spikes_of_several_shapes_go_and_no_other_cell_changes():
    values = np.where(OUTSIDE, np.nan, spiked(SURVEY, {(30, 40): 0.5, (64, 1): 4, (90, 90): 3, (90, 91): -3}))
    values[50:52, 100:102] += 2
    values[100:103, 50:53] -= 5
    result, spikes = despiked(values)
    damaged = ~OUTSIDE & (values != SURVEY)
    np.testing.assert_array_equal(result[~damaged], values[~damaged])
    assert np.abs(result - GEOLOGY)[damaged].max() < 6 * NOISE
    assert spikes.cells.tolist() == [9, 1, 2, 4, 1]


def test_crowded_spikes_do_not_hide_each_other():
    random = np.random.default_rng(4)
    hit = random.random(SHAPE) < 0.005
    result, _ = despiked(SURVEY + hit * random.uniform(3, 30, SHAPE) * random.choice([-1, 1], SHAPE))
    assert np.mean(np.abs(result - GEOLOGY)[hit] < 0.2) > 0.95
    assert np.mean((result != SURVEY)[~hit]) < 0.001


def test_the_field_of_steel_just_under_the_sensor_is_mostly_removed():
    culture = fields.total_field([(x, y, 50, 1) for x, y in PLACES], EAST, NORTH, (60, 10))
    culture *= 20 / culture.max()
    result, spikes = despiked(SURVEY + culture)
    assert np.std(result - SURVEY) < 0.1 * culture.std()
    assert len(spikes) >= len(PLACES)


SHARP = {
    "masses": fields.gravity([(x, y, 150, 1e5) for x, y in PLACES], EAST, NORTH),
    "dipoles at the pole": fields.total_field([(x, y, 200, 4e5) for x, y in PLACES], EAST, NORTH, (90, 0)),
    "inclined dipoles": fields.total_field([(x, y, 200, 4e5) for x, y in PLACES], EAST, NORTH, (-25, 20)),
    "dyke": 10 / (1 + ((0.8 * EAST + 0.6 * NORTH) / 70) ** 2),
    "dyke of one cell": 5.0 * (COLUMNS == 70) * (ROWS > 30),
    "contact": 5 * np.arctan((EAST - 0.3 * NORTH) / 50),
    "block": 5.0 * ((abs(EAST) < 1000) & (abs(NORTH) < 600)),
}


@pytest.mark.parametrize("name", SHARP)
@pytest.mark.parametrize("background", [GEOLOGY, SURVEY], ids=["clean", "noisy"])
def test_sharp_geology_is_left_alone(name, background):
    values = SHARP[name] + background
    np.testing.assert_array_equal(despiked(values)[0], values)


def test_rounding_makes_no_spikes():
    assert len(despiked(np.round(SURVEY))[1]) == 0


def test_the_threshold_and_the_width_decide_what_counts():
    values = spiked(SURVEY, {(30, 40): 25 * NOISE})
    values[80:85, 60:65] += 9
    assert despiked(values)[1].cells.tolist() == [1]
    assert despiked(values, threshold=40, width=5)[1].cells.tolist() == [25]


@pytest.mark.parametrize(
    ("values", "options", "cause"),
    [
        (SURVEY[:5], {}, "too small"),
        (SURVEY * np.nan, {}, "empty"),
        (SURVEY, {"threshold": 1}, "threshold"),
        (SURVEY, {"width": 2.5}, "whole number"),
    ],
)
def test_bad_input_is_refused(values, options, cause):
    with pytest.raises(InputError, match=cause):
        despiked(values, **options)


def test_the_tool_writes_the_spikes_as_points(filtered, tmp_path):
    outputs = {"SPIKES": tmp_path / "spikes.gpkg", "REMOVED": tmp_path / "removed.tif", "REPORT": tmp_path / "r.html"}
    result = filtered("despike", spiked(SURVEY, {(30, 40): 50, (90, 100): -80}), **outputs)
    assert np.abs(result - SURVEY).max() < 5 * NOISE
    assert (filtered.results["SPIKE_COUNT"], filtered.results.warnings) == (2, "")
    first, second = read_rows(outputs["SPIKES"])
    assert (first["x"], first["y"]) == (492_800 + 10_050, 7_000_000 - 9050)
    assert (first["height"], second["height"]) == pytest.approx((-80, 50), abs=0.1)
    assert second["predicted"] == pytest.approx(GEOLOGY[30, 40], abs=0.1)
    layer = QgsVectorLayer(str(outputs["SPIKES"]))
    assert layer.crs().authid() == "EPSG:32750"
    assert next(layer.getFeatures()).geometry().asPoint().x() == first["x"]
    assert np.count_nonzero(read_raster(outputs["REMOVED"])) == 2
    assert "Spikes found: 2." in outputs["REPORT"].read_text()


def test_the_tool_leaves_a_clean_grid_as_it_is(filtered, tmp_path):
    result = filtered("despike", SURVEY, SPIKES=tmp_path / "spikes.gpkg", REPORT=tmp_path / "report.html")
    np.testing.assert_array_equal(result, SURVEY.astype(np.float32))
    assert read_rows(tmp_path / "spikes.gpkg") == []
    assert "No spikes were found" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize("height", [3, 10])
def test_spikes_in_the_corners_of_a_noisy_survey_are_replaced_alone(height):
    result, spikes = despiked(spiked(SURVEY, {(0, 0): height, (127, 143): -height, (0, 143): height}))
    assert spikes.cells.tolist() == [1, 1, 1]
    assert np.abs(result - SURVEY).max() < 10 * NOISE
