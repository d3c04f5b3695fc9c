"""Units, nodata, data types and failures, through a real tool."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
)
from support import fields
from support.processing import Log
from support.rasters import read_raster, write_raster

MASS = [(300, -200, 700, 5e6)]
EAST, NORTH = fields.centres((90, 100))
FIELD, HIGHER = (fields.gravity(MASS, EAST, NORTH, up=up) for up in (0, 300))
HOLE = np.hypot(EAST + 2500, NORTH - 2000) < 600
# Metres in a degree of longitude and of latitude at 60 degrees, from the WGS 84 tables.
DEGREE = 55_800.0, 111_412.3
IN_DEGREES = fields.transform_of(EAST / DEGREE[0], NORTH / DEGREE[1], (15, 60))
MERCATOR = fields.transform_of(EAST * 111_319.5 / DEGREE[0], NORTH * 222_639 / DEGREE[1], (1e6, 8_399_738))


@pytest.mark.parametrize(
    ("layout", "options", "warning"),
    [
        ({"transform": IN_DEGREES, "crs": "EPSG:4326"}, {}, ""),
        ({"transform": MERCATOR, "crs": "EPSG:3857"}, {}, ""),
        ({"transform": fields.transform_of(EAST, NORTH, (6.5e6, 2e6), 1200 / 3937), "crs": "EPSG:2227"}, {}, ""),
        ({"crs": None}, {}, "assumed to be metres"),
        ({"transform": IN_DEGREES, "crs": None}, {}, "looks like degrees"),
        ({"transform": IN_DEGREES, "crs": None}, {"UNITS": 2}, ""),
        ({"transform": fields.transform_of(EAST, NORTH, unit=0.3048), "crs": None}, {"UNITS": 3}, ""),
    ],
)
def test_heights_are_metres_whatever_the_crs(filtered, layout, options, warning):
    assert fields.error(filtered("upward", FIELD, layout=layout, HEIGHT=300, **options), HIGHER) < 0.01
    assert warning in filtered.results.warnings
    assert bool(warning) == bool(filtered.results.warnings)


def test_a_small_survey_that_looks_like_degrees_can_be_settled_as_metres(filtered):
    layout = {"transform": (10, 0.25, 0, 40, 0, -0.25), "crs": None}
    assert fields.error(filtered("upward", FIELD, layout=layout, HEIGHT=0.75, UNITS=1), HIGHER) < 0.01


def test_a_changing_scale_gets_a_warning(filtered):
    filtered("upward", FIELD, layout={"transform": (0, 0.2, 0, 70, 0, -0.2), "crs": "EPSG:4326"})
    assert "scale varies" in filtered.results.warnings


def test_metres_labelled_as_degrees_are_refused(filtered):
    with pytest.raises(QgsProcessingException, match="said to be in degrees"):
        filtered("upward", FIELD, layout={"crs": "EPSG:4326"})


def with_mask_band(path):
    dataset = gdal.Open(str(write_raster(path, np.where(HOLE, 777, FIELD), nodata=None)), gdal.GA_Update)
    dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
    dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.where(HOLE, 0, 255))
    return path


def as_scaled_integers(path):
    stored = np.where(HOLE, np.nan, np.round((FIELD - 4) * 2000))
    dataset = gdal.Open(str(write_raster(path, stored, nodata=-32768, dtype=np.int16)), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(1 / 2000)
    dataset.GetRasterBand(1).SetOffset(4)
    return path


@pytest.mark.parametrize(
    "write",
    [
        lambda path: write_raster(path, np.where(HOLE, np.nan, FIELD)),
        lambda path: write_raster(path, np.where(HOLE, np.nan, FIELD), nodata=None),
        lambda path: write_raster(path, np.where(HOLE, np.nan, FIELD), nodata=float("nan")),
        lambda path: write_raster(path, np.where(HOLE, np.inf, FIELD), nodata=None),
        with_mask_band,
        as_scaled_integers,
    ],
)
def test_every_kind_of_nodata_is_kept(filtered, tmp_path, write):
    result = filtered("upward", write(tmp_path / "in.tif"), HEIGHT=300)
    np.testing.assert_array_equal(np.isnan(result), HOLE)
    assert fields.error(result, HIGHER) < 0.01
    assert gdal.Open(filtered.results["OUTPUT"]).ReadAsArray().dtype == np.float32


def test_a_result_equal_to_the_nodata_value_is_not_lost(filtered):
    result = filtered("derivative", np.where(HOLE, np.nan, 5.0), layout={"nodata": 0})
    np.testing.assert_array_equal(result, np.where(HOLE, np.nan, 0))


def test_outputs_keep_the_place_and_double_precision(filtered, tmp_path):
    transform = fields.transform_of(*fields.centres((90, 100), 80, 110, turn=20))
    source = write_raster(tmp_path / "in.tif", FIELD, transform=transform, dtype=np.float64)
    filtered("upward", source)
    given, made = gdal.Open(str(source)), gdal.Open(filtered.results["OUTPUT"])
    assert (made.GetGeoTransform(), made.GetProjection()) == (given.GetGeoTransform(), given.GetProjection())
    assert made.ReadAsArray().dtype == np.float64
    assert float(made.GetMetadataItem("FIELDSIFT_HEIGHT_USED")) == pytest.approx(550)


def test_any_band(filtered, tmp_path):
    bands = [str(write_raster(tmp_path / f"{n}.tif", FIELD * n)) for n in (0, 1)]
    gdal.BuildVRT(str(tmp_path / "both.vrt"), bands, separate=True).FlushCache()
    assert fields.error(filtered("upward", tmp_path / "both.vrt", BAND=2, HEIGHT=300), HIGHER) < 0.01


def test_a_layers_own_crs_and_nodata_count(filtered, tmp_path):
    source = write_raster(tmp_path / "in.tif", np.where(HOLE, -1, FIELD), transform=MERCATOR, crs=None, nodata=None)
    layer = QgsRasterLayer(str(source), "mine")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-1, -1)])
    result = filtered("upward", layer, HEIGHT=300)
    np.testing.assert_array_equal(np.isnan(result), HOLE)
    assert fields.error(result, HIGHER) < 0.01


def test_a_colour_image_is_refused(filtered, tmp_path):
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "map.tif"), 40, 40, 3, gdal.GDT_Byte).FlushCache()
    with pytest.raises(QgsProcessingException, match="colour image"):
        filtered("denoise", tmp_path / "map.tif")


@pytest.mark.parametrize("exceptions", [False, True])
@pytest.mark.parametrize("kept", [0, 6, 20_000])
def test_a_truncated_file_is_refused(filtered, tmp_path, exceptions, kept):
    whole = tmp_path / "whole.tif"
    gdal.Translate(str(whole), str(write_raster(tmp_path / "in.tif", FIELD)))
    (tmp_path / "cut.tif").write_bytes(whole.read_bytes()[:kept])
    before = gdal.GetUseExceptions()
    (gdal.UseExceptions if exceptions else gdal.DontUseExceptions)()
    try:
        with pytest.raises(QgsProcessingException, match="truncated"):
            filtered("upward", tmp_path / "cut.tif")
    finally:
        (gdal.UseExceptions if before else gdal.DontUseExceptions)()
    assert not (tmp_path / "result.tif").exists()


def test_a_grid_too_large_for_memory_is_refused_unread(filtered, tmp_path):
    (tmp_path / "huge.vrt").write_text(
        '<VRTDataset rasterXSize="900000" rasterYSize="900000">'
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    with pytest.raises(QgsProcessingException, match=r"900,000 by 900,000 cells needs about [\d,.]+ GB"):
        filtered("upward", tmp_path / "huge.vrt")


@pytest.mark.parametrize(
    ("residual", "message"),
    [
        ("nowhere/residual.tif", "folder does not exist"),
        ("regional.tif", "its own file"),
        ("residual.jpg", "real numbers"),
        ("folder.tif", "is a folder"),
    ],
)
def test_an_unwritable_target_harms_no_other_output(run, survey, tmp_path, residual, message):
    (tmp_path / "regional.tif").write_text("earlier work")
    (tmp_path / "folder.tif").mkdir()
    with pytest.raises(QgsProcessingException, match=message):
        run("separate", INPUT=survey.path, REGIONAL=tmp_path / "regional.tif", RESIDUAL=tmp_path / residual)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["folder.tif", "regional.tif"]
    assert (tmp_path / "regional.tif").read_text() == "earlier work"


@pytest.mark.parametrize("percent", [5, 30, 60, 89, 100])
def test_cancelling_at_any_point_leaves_nothing(run, survey, tmp_path, percent):
    feedback = Log()
    feedback.progressChanged.connect(lambda done: feedback.cancel() if done >= percent else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("separate", feedback=feedback, INPUT=survey.path, REGIONAL=tmp_path / "a.tif", REPORT=tmp_path / "a.html")
    assert not list(tmp_path.iterdir())


def test_progress_only_rises(run, tmp_path):
    feedback, seen = Log(), []
    feedback.progressChanged.connect(seen.append)
    values = np.kron(np.where(HOLE, np.nan, FIELD), np.ones((8, 8)))
    sample = write_raster(tmp_path / "sample.tif", np.random.default_rng(0).normal(0, 0.01, (50, 50)))
    run(
        "denoise",
        feedback=feedback,
        INPUT=write_raster(tmp_path / "in.tif", values),
        NOISE_SAMPLE=sample,
        OUTPUT=tmp_path / "a.tif",
    )
    assert seen == sorted(seen)
    assert len(seen) > 20
    assert np.isnan(read_raster(tmp_path / "a.tif")).sum() == 64 * HOLE.sum()
