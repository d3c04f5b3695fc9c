"""Euler depths, depths along edges and worms, in QGIS."""

import csv

import numpy as np
import pytest
from osgeo import osr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from source_scenes import Body, surveyed
from support.processing import read_rows
from support.rasters import write_raster

# The middle of the grids that `write_raster` makes from these scenes.
EAST, NORTH = 500_000, 6_994_000
OUTPUTS = {"euler": "SOLUTIONS", "sourcedepth": "SOLUTIONS", "worms": "OUTPUT"}


@pytest.fixture(scope="module")
def sphere(tmp_path_factory):
    values = 200 * surveyed([Body("sphere", 1500, -700, 600)]).values + 50_000
    return write_raster(tmp_path_factory.mktemp("sphere") / "sphere.tif", values)


@pytest.fixture(scope="module")
def contact(tmp_path_factory):
    values = surveyed([Body("contact", 1030, 0, 400)], noise=0.003, main_field=(90, 0)).values
    return write_raster(tmp_path_factory.mktemp("contact") / "contact.tif", values)


def test_euler_writes_its_columns_and_a_report(run, sphere, tmp_path):
    results = run("euler", INPUT=sphere, SOLUTIONS=tmp_path / "a.gpkg", REPORT=tmp_path / "a.html")
    (row,) = read_rows(results["SOLUTIONS"])
    assert (row["x"], row["y"], row["depth"]) == pytest.approx((EAST + 1500, NORTH - 700, 600), abs=15)
    assert (row["index"], row["strike"], results["COUNT"], results.warnings) == (3, None, 1, "")
    assert 0 < row["sd_depth"] < 15
    assert "elevation" not in row
    layer = QgsVectorLayer(results["SOLUTIONS"])
    assert layer.crs().authid() == "EPSG:32750"
    assert next(layer.getFeatures()).geometry().asPoint().x() == row["x"]
    assert (tmp_path / "a.html").read_text().count("<img") == 2


def test_elevations_add_the_clearance_to_terrain_in_another_crs(run, sphere, tmp_path):
    utm, degrees = osr.SpatialReference(), osr.SpatialReference()
    utm.ImportFromEPSG(32750)
    degrees.ImportFromEPSG(4326)
    latitude, longitude, _ = osr.CoordinateTransformation(utm, degrees).TransformPoint(EAST + 1500, NORTH - 700)
    # The source lies under the middle of the 21st column, where the ground is at 900 m.
    transform = (longitude - 0.205, 0.01, 0, latitude + 0.2, 0, -0.01)
    ground = np.tile(500.0 + 20 * np.arange(40), (40, 1))
    terrain = write_raster(tmp_path / "dem.tif", ground, transform=transform, crs="EPSG:4326")
    (row,) = read_rows(
        run("euler", INPUT=sphere, HEIGHT=80, HEIGHT_GRID=terrain, SOLUTIONS=tmp_path / "a.gpkg")["SOLUTIONS"]
    )
    assert row["elevation"] + row["depth"] == pytest.approx(980, abs=1)


def test_sourcedepth_gives_both_depths(run, contact, tmp_path):
    run("sourcedepth", INPUT=contact, HEIGHT=0, SOLUTIONS=tmp_path / "a.gpkg", REPORT=tmp_path / "a.html")
    rows = read_rows(tmp_path / "a.gpkg")
    assert np.ptp([row["y"] for row in rows]) > 6000
    for name, truth in (("x", EAST + 1030), ("depth", 400), ("tilt_depth", 400), ("elevation", -400)):
        assert [row[name] for row in rows] == pytest.approx([truth] * len(rows), abs=40)
    assert "Tilt depth (m)" in (tmp_path / "a.html").read_text()


def test_worms_are_lines_at_the_given_heights(run, contact, tmp_path):
    run("worms", INPUT=contact, HEIGHTS="900; 300", OUTPUT=tmp_path / "a.gpkg", REPORT=tmp_path / "a.html")
    features = list(QgsVectorLayer(str(tmp_path / "a.gpkg")).getFeatures())
    assert [feature["height"] for feature in features] == [300, 900]
    for feature in features:
        box = feature.geometry().boundingBox()
        assert (box.xMinimum(), box.xMaximum()) == pytest.approx([EAST + 1030] * 2, abs=100)
        assert box.height() > 9000
    with pytest.raises(QgsProcessingException, match="not a plain number"):
        run("worms", INPUT=contact, HEIGHTS="low", OUTPUT=tmp_path / "b.gpkg")


@pytest.mark.parametrize(("tool", "column"), [("euler", "depth"), ("sourcedepth", "depth"), ("worms", "height")])
def test_results_load_named_and_coloured(run, contact, tool, column):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    wanted = {OUTPUTS[tool]: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)}
    result = run(tool, context=context, INPUT=contact, **wanted)[OUTPUTS[tool]]
    details, layer = context.layerToLoadOnCompletionDetails(result), context.getMapLayer(result)
    details.postProcessor().postProcessLayer(layer, context, QgsProcessingFeedback())
    assert details.name == {"euler": "Euler depths", "sourcedepth": "Edge depths", "worms": "Worms"}[tool]
    assert column in layer.renderer().usedAttributes(QgsRenderContext())


@pytest.mark.parametrize("tool", OUTPUTS)
def test_pure_noise_gives_an_empty_table_and_a_report_that_says_why(run, tool, tmp_path):
    noise = write_raster(tmp_path / "noise.tif", np.random.default_rng(0).normal(size=(80, 80)))
    results = run(tool, INPUT=noise, REPORT=tmp_path / "a.html", **{OUTPUTS[tool]: tmp_path / "a.csv"})
    with open(tmp_path / "a.csv", encoding="utf-8-sig") as table:
        assert list(csv.DictReader(table)) == []
    assert results["COUNT"] == 0
    assert "pure noise" in results.warnings
    assert "pure noise" in (tmp_path / "a.html").read_text()


def test_elevations_are_metres_from_heights_in_feet(run, sphere, tmp_path):
    heights = write_raster(tmp_path / "heights.tif", np.full((120, 150), 5000.0), unit="ft")
    (row,) = read_rows(run("euler", INPUT=sphere, HEIGHT_GRID=heights, SOLUTIONS=tmp_path / "a.gpkg")["SOLUTIONS"])
    assert row["elevation"] == pytest.approx(1524 - 600, abs=15)


@pytest.mark.parametrize(
    ("tool", "options", "output", "warning"),
    [
        ("upward", {"HEIGHT": 500}, "OUTPUT", "continued upward. Depths then count from that level"),
        ("downward", {"DEPTH": 200}, "OUTPUT", "continued downward. Depths then count from that level"),
        ("butterworth", {"WAVELENGTH": 1500}, "OUTPUT", "already filtered"),
        ("separate", {"REGIONAL": "TEMPORARY_OUTPUT"}, "RESIDUAL", "already a residual"),
    ],
)
def test_a_continued_or_filtered_grid_gets_a_warning(run, sphere, tmp_path, tool, options, output, warning):
    run(tool, INPUT=sphere, **options, **{output: tmp_path / "a.tif"})
    assert warning in run("euler", INPUT=tmp_path / "a.tif", SOLUTIONS=tmp_path / "a.gpkg").warnings


def test_a_shape_is_chosen_by_name_and_depths_say_what_they_count_from(run, sphere, tmp_path):
    terrain = write_raster(tmp_path / "dem.tif", np.full((120, 150), 300.0))
    results = run("euler", INPUT=sphere, SHAPE=4, CLEARANCE=80, DEM=terrain, SOLUTIONS=tmp_path / "a.gpkg")
    (row,) = read_rows(results["SOLUTIONS"])
    assert (row["index"], row["depth_from"]) == (3, "sensor")
    assert (row["below_ground"], row["elevation"]) == pytest.approx((520, -220), abs=15)
    with pytest.raises(QgsProcessingException, match="not both"):
        run("euler", INPUT=sphere, SHAPE=4, INDEX=3, SOLUTIONS=tmp_path / "b.gpkg")
