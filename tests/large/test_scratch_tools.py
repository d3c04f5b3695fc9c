"""Tools give the same results in scratch files as in memory. A megabyte of MEMORY makes a small grid large."""

import os
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support import fields
from support.processing import Log
from support.rasters import read_raster, write_raster

TINY = 0.001
SHAPE = (301, 415)


@pytest.fixture(scope="module")
def field():
    east, north = fields.centres(SHAPE)
    sources = fields.scattered(1, 10, (2500, 3500), 8) + fields.scattered(2, 60, (500, 700), 1)
    return (fields.gravity(sources, east, north) + np.random.default_rng(3).normal(0, 0.01, SHAPE)).astype(np.float32)


def outside():
    rows, columns = np.indices(SHAPE)
    beyond = np.hypot(rows / 150 - 1, columns / 207 - 1) + 0.06 * np.sin(columns / 7) * np.sin(rows / 9) > 0.95
    return beyond | (np.hypot(rows - 100, columns - 250) < 18)


def ragged(values):
    return np.where(outside() | (np.random.default_rng(5).random(SHAPE) < 0.002), np.float32("nan"), values)


def spiked(values):
    values = values.copy()
    values[[20, 150, 151, 280], [30, 200, 390, 100]] += 300
    return values


def stepped(values, crooked):
    rows, columns = np.indices(SHAPE)
    beyond = rows > 40 + columns / 2 if crooked else (rows > 120).astype(int) + (columns > 300)
    return (values + 8 * beyond).astype(np.float32)


def scratch_files():
    """A scratch file has no name, so it shows only among the process's own mappings."""
    return re.findall(r"rw-s .*processing.*\(deleted\)", Path("/proc/self/maps").read_text())


def both_ways(filtered, tool, values, **parameters):
    """The result in scratch files and in memory, and the warnings, which must be the same."""
    expected = filtered(tool, values, **parameters)
    in_memory = filtered.results
    got = filtered(tool, values, MEMORY=TINY, **parameters)
    assert "scratch files" in filtered.results.log
    assert "scratch files" not in in_memory.log
    assert filtered.results.warnings == in_memory.warnings
    np.testing.assert_allclose(got, expected, rtol=0, atol=1e-3 * np.nanstd(expected))
    return in_memory.warnings


@pytest.mark.parametrize(
    ("tool", "parameters"),
    [
        ("derivative", {}),
        ("derivative", {"EDGES": 1, "DIRECTION": 1}),
        ("upward", {"EDGES": 2, "HEIGHT": 300}),
        ("tilt", {}),
        ("denoise", {}),
        ("wiener", {}),
        ("standardmaps", {"output": "TILT", "INCLINATION": 60, "DECLINATION": 5}),
        ("separate", {"output": "RESIDUAL", "REGIONAL": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}),
    ],
)
def test_a_ragged_survey_gives_the_same_result(filtered, field, tool, parameters):
    both_ways(filtered, tool, ragged(field), **parameters)


@pytest.mark.parametrize(
    ("damage", "warning"),
    [
        (lambda values: np.where(outside(), np.float32(0), values + 50), "fills"),
        (spiked, "4 spikes"),
        (lambda values: stepped(values, crooked=False), "after row 121 and column 301"),
        (lambda values: stepped(values, crooked=True), "crosses the rows"),
        (lambda values: np.kron(values[:100, :138], np.ones((3, 3), np.float32)), "oversampled"),
    ],
)
def test_damage_is_found_and_kept_out_of_the_design(filtered, field, damage, warning):
    assert warning in both_ways(filtered, "denoise", damage(field))


def test_a_dummy_in_a_file_with_no_nodata_value_marks_gaps(filtered, field):
    values = np.where(outside(), np.float32(-9999), field)
    assert f"({outside().sum():,} in all)" in both_ways(filtered, "upward", values, HEIGHT=100, layout={"nodata": None})


def test_a_large_output_is_tiled_bigtiff_whose_overviews_are_means(filtered, field):
    values = filtered("upward", ragged(field)[:300, :412], HEIGHT=100, MEMORY=TINY)
    path = filtered.results["OUTPUT"]
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    assert Path(path).read_bytes()[:4] == b"II+\0"
    assert band.GetBlockSize() == [256, 256]
    expected = np.ma.masked_invalid(values).reshape(150, 2, 206, 2).mean(axis=(1, 3))
    overview = band.GetOverview(0)
    np.testing.assert_allclose(overview.ReadAsArray(), expected.filled(overview.GetNoDataValue()), atol=1e-5)


def test_other_formats_are_read_and_written(run, field, tmp_path):
    source = write_raster(tmp_path / "in.tif", ragged(field))
    gdal.Translate(str(tmp_path / "in.nc"), str(source))
    expected = read_raster(run("upward", INPUT=source, HEIGHT=100, OUTPUT=tmp_path / "a.tif")["OUTPUT"])
    results = run("upward", INPUT=tmp_path / "in.nc", HEIGHT=100, MEMORY=TINY, OUTPUT=tmp_path / "b.ers")
    np.testing.assert_allclose(read_raster(results["OUTPUT"]), expected, atol=1e-5)


def test_too_little_space_is_refused_unread_with_the_amount(filtered, tmp_path):
    side = int(shutil.disk_usage(tmp_path).free ** 0.5)
    (tmp_path / "huge.vrt").write_text(
        f'<VRTDataset rasterXSize="{side}" rasterYSize="{side}"><VRTRasterBand dataType="Float32"/></VRTDataset>'
    )
    with pytest.raises(QgsProcessingException, match=r"needs about [\d,.]+ GB of disk space in .* is free"):
        filtered("upward", tmp_path / "huge.vrt", MEMORY=1)


def test_the_adaptive_filter_is_refused_beyond_the_limit(filtered, field):
    with pytest.raises(QgsProcessingException, match="Do without"):
        filtered("denoise", field, ADAPTIVE=True, MEMORY=TINY)


@pytest.mark.parametrize("percent", [30, 70, 95])
def test_a_cancel_leaves_nothing(run, field, tmp_path, percent):
    source, log, in_use = write_raster(tmp_path / "in.tif", field), Log(), []

    def cancel(done):
        if done >= percent:
            in_use.extend(scratch_files())
            log.cancel()

    log.progressChanged.connect(cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("upward", INPUT=source, HEIGHT=100, MEMORY=TINY, OUTPUT=tmp_path / "out.tif", feedback=log)
    assert in_use
    assert not scratch_files()
    assert os.listdir(tmp_path) == ["in.tif"]


def test_progress_only_rises_and_in_small_steps(run, field, tmp_path):
    source, log, steps = write_raster(tmp_path / "in.tif", np.tile(field, (3, 1))), Log(), [0.0]
    log.progressChanged.connect(steps.append)
    run("upward", INPUT=source, HEIGHT=100, MEMORY=TINY, OUTPUT=tmp_path / "out.tif", feedback=log)
    assert np.diff(steps).min() >= 0
    assert np.diff(steps).max() <= 12
    assert not scratch_files()
