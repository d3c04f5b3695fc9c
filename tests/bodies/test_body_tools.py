from pathlib import Path

import numpy as np
import pytest
from body_scenes import DEEP, blank, point_mass
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from support.processing import read_rows
from support.rasters import read_raster, write_raster

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "samples" / "bodies.csv"
# `write_raster` centres 64 cells of 250 m here.
X, Y = 500_000 + DEEP["east"], 6_992_000 + DEEP["north"]
SPHERE = f"name,x,y,depth,mass\n<b>=A$1$</b>,{X},{Y},2000,1.2e12\n"


def deep_field(depth=2000):
    values = point_mass(blank(64, 250), **{**DEEP, "depth": depth})
    values[:9, :14] = np.nan
    return values


@pytest.fixture
def survey(tmp_path):
    return write_raster(tmp_path / "survey.tif", deep_field(), 250)


@pytest.fixture
def table(tmp_path):
    def write(text):
        (tmp_path / "bodies.csv").write_text(text)
        return tmp_path / "bodies.csv"

    return write


def points(crs, *places):
    layer = QgsVectorLayer(f"Point?crs={crs}", "picks", "memory")
    for place in places:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        layer.dataProvider().addFeature(feature)
    return layer


def modelled(run, **parameters):
    return run("forwardmodel", OUTPUT="TEMPORARY_OUTPUT", **parameters)["OUTPUT"]


@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, deep_field()), ({"FIELD": 2}, 10 * deep_field()), ({"HEIGHT": 500}, deep_field(2500))],
)
def test_a_model_matches_a_survey(run, survey, table, options, expected):
    path = modelled(run, INPUT=table(SPHERE), GRID=survey, **options)
    np.testing.assert_allclose(read_raster(path), expected, rtol=1e-6)
    assert gdal.Open(path).GetGeoTransform() == gdal.Open(str(survey)).GetGeoTransform()


@pytest.mark.parametrize(
    ("header", "place", "crs"), [("x,y", (X, Y), None), ("x,y", (6e6, 2e6), "EPSG:2227"), ("lon,lat", (10, 60), None)]
)
def test_a_new_grid_holds_the_whole_anomaly_in_any_crs(run, table, header, place, crs):
    path = modelled(
        run, INPUT=table(f"{header},depth,mass\n{place[0]},{place[1]},2000,1.2e12\n"), CRS=crs, CELL_SIZE=100
    )
    values = read_raster(path)
    row, column = np.unravel_index(values.argmax(), values.shape)
    transform = gdal.Open(path).GetGeoTransform()
    assert gdal.ApplyGeoTransform(transform, column + 0.5, row + 0.5) == pytest.approx(place, abs=transform[1])
    assert values.max() == pytest.approx(2.0023, rel=0.003)
    assert values[0].max() < 0.02 * values.max()
    # The anomaly is above half its peak within 0.766 depths.
    assert (values > values.max() / 2).sum() == pytest.approx(np.pi * 15.33**2, rel=0.02)


def test_an_extent_sets_the_new_grid(run, table):
    path = modelled(run, INPUT=table(SPHERE), EXTENT="492000,508000,6984000,7000000", CELL_SIZE=250)
    np.testing.assert_allclose(read_raster(path)[9:], deep_field()[9:], rtol=1e-6)


def test_noise_follows_its_seed(run, survey, table):
    first, again, other = (
        read_raster(modelled(run, INPUT=table(SPHERE), GRID=survey, NOISE=0.2, SEED=s)) for s in (1, 1, 2)
    )
    np.testing.assert_array_equal(first, again)
    assert np.nanstd(first - deep_field()) == pytest.approx(0.2, rel=0.05)
    assert np.nanstd(first - other) == pytest.approx(0.283, rel=0.05)


def test_the_main_field_comes_from_the_date_or_is_asked_for(run, table):
    path = table("lon,lat,depth,radius,susceptibility\n-124.03,55.12,500,100,0.1\n")
    results = run("forwardmodel", INPUT=path, FIELD=1, DATE="1991-09-03", DECLINATION=0, OUTPUT="TEMPORARY_OUTPUT")
    used = [results[f"{name}_USED"] for name in ("INCLINATION", "DECLINATION", "INTENSITY")]
    assert used == pytest.approx([75.0004, 0, 58218.7], rel=1e-4)
    pole = modelled(run, INPUT=path, FIELD=1, INCLINATION=90, DECLINATION=0, INTENSITY=60_000, CELL_SIZE=20)
    assert read_raster(pole).max() == pytest.approx(2 / 3 * 0.1 * 60_000 / 5**3, rel=0.005)
    with pytest.raises(QgsProcessingException, match="Give DECLINATION, or the survey date"):
        modelled(run, INPUT=path, FIELD=1, INCLINATION=60)
    with pytest.raises(QgsProcessingException, match="place on Earth is unknown"):
        modelled(run, INPUT=SAMPLE, FIELD=1, DATE="2001")


def test_a_fit_needs_only_the_grid(run, survey, tmp_path):
    outputs = {"BODIES": "b.gpkg", "MODEL": "m.tif", "MISFIT": "r.tif"}
    results = run("fitbodies", INPUT=survey, **{key: tmp_path / name for key, name in outputs.items()})
    (row,) = read_rows(results["BODIES"])
    assert (row["x"] - X, row["y"] - Y, row["depth"]) == pytest.approx((0, 0, 2000), abs=0.1)
    assert row["mass"] == pytest.approx(1.2e12, rel=1e-4)
    assert "only their product" in row["note"]
    np.testing.assert_allclose(read_raster(results["MODEL"]), deep_field(), atol=1e-4)
    np.testing.assert_allclose(read_raster(results["MISFIT"]), 0 * deep_field(), atol=1e-4)
    assert (results["COUNT_USED"], results["EXPLAINED"]) == (1, pytest.approx(1))


def test_the_report_keeps_names_as_text(run, survey, table, tmp_path):
    run("fitbodies", INPUT=survey, START=table(SPHERE), BODIES="memory:", REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert "&lt;b&gt;=A$1$" in page
    assert "<b>" not in page
    assert page.count("data:image/png") == 2


def test_a_starting_density_too_small_for_the_mass_is_dropped(run, survey, table, tmp_path):
    run("fitbodies", INPUT=survey, START=table(f"x,y,radius,density\n{X},{Y},500,20\n"), BODIES=tmp_path / "b.csv")
    (row,) = read_rows(tmp_path / "b.csv")
    assert not {"density", "radius"} & set(row)
    assert "at least 35.8 kg/m³." in row["note"]
    np.testing.assert_allclose(
        read_raster(modelled(run, INPUT=tmp_path / "b.csv", GRID=survey)), deep_field(), atol=1e-4
    )


def test_bare_points_in_another_crs_start_a_fit(run, survey, tmp_path):
    run("fitbodies", INPUT=survey, LAYER=points("EPSG:4326", (117.0, -27.19)), BODIES=tmp_path / "b.csv")
    assert float(read_rows(tmp_path / "b.csv")[0]["depth"]) == pytest.approx(2000, abs=0.1)


def test_an_extent_picks_out_one_anomaly(run, tmp_path):
    grid = blank(64, 250)
    path = write_raster(
        tmp_path / "two.tif", point_mass(grid, -5000, 5000, 500, 5e11) + point_mass(grid, 4000, -3000, 600, 1e11), 250
    )
    run("fitbodies", INPUT=path, EXTENT="501500,506500,6986500,6991500", COUNT=1, BODIES=tmp_path / "b.gpkg")
    (row,) = read_rows(tmp_path / "b.gpkg")
    assert (row["x"] - 504_000, row["y"] - 6_989_000, row["depth"]) == pytest.approx((0, 0, 600), abs=2)


def test_the_model_and_the_misfit_are_nodata_outside_the_extent(run, survey, tmp_path):
    outputs = {"BODIES": "memory:", "MODEL": tmp_path / "m.tif", "MISFIT": tmp_path / "r.tif"}
    run("fitbodies", INPUT=survey, EXTENT="497000,505000,6988000,6995000", **outputs)
    expected = np.full((64, 64), np.nan)
    expected[20:48, 20:52] = deep_field()[20:48, 20:52]
    np.testing.assert_allclose(read_raster(outputs["MODEL"]), expected, atol=1e-4)
    np.testing.assert_allclose(read_raster(outputs["MISFIT"]), 0 * expected, atol=1e-4)


def test_a_neighbour_that_is_needed_is_kept_without_a_warning(run, tmp_path):
    grid = blank(64, 250)
    values = point_mass(grid, 0, 0, 600, 1e11) + point_mass(grid, 4000, 500, 1200, 9e11)
    path = write_raster(tmp_path / "two.tif", values + np.random.default_rng(0).normal(0, 0.01, grid.shape), 250)
    results = run("fitbodies", INPUT=path, EXTENT="497500,502500,6989500,6994500", BODIES=tmp_path / "b.gpkg")
    target, neighbour = sorted(read_rows(tmp_path / "b.gpkg"), key=lambda row: row["x"])
    assert target["depth"] == pytest.approx(600, rel=0.02)
    assert ["round the area" in row["note"] for row in (target, neighbour)] == [False, True]
    assert not results.warnings


def test_an_automatic_body_at_the_users_depth_limit_is_doubted(run, survey):
    assert "stopped at a limit" in run("fitbodies", INPUT=survey, MAX_DEPTH=1900, BODIES="memory:").warnings


def only_body_in_the_residual(run, sample, folder, extent):
    residual, saved = folder / "residual.tif", folder / "split.json"
    run("separate", INPUT=sample, REGIONAL="TEMPORARY_OUTPUT", RESIDUAL=residual, FILTER=saved)
    results = run("fitbodies", INPUT=residual, FILTER=saved, EXTENT=f"{extent} [EPSG:32750]", BODIES=folder / "b.gpkg")
    assert not results.warnings
    (row,) = read_rows(folder / "b.gpkg")
    return row


def test_a_fit_through_the_saved_filter_finds_the_depth_that_the_sample_is_made_with(run, sample, tmp_path):
    row = only_body_in_the_residual(run, sample, tmp_path, "506900,509500,7002000,7004600")
    assert row["depth"] == pytest.approx(537, rel=0.05)


def test_a_small_area_round_one_anomaly_gets_no_bodies_at_its_edge(run, sample, tmp_path):
    row = only_body_in_the_residual(run, sample, tmp_path, "491823,494423,6988944,6991544")
    assert (row["x"], row["y"]) == pytest.approx((493_123, 6_990_244), abs=50)
    assert abs(row["depth"] - 648) < 3 * row["sd_depth"]


def test_the_model_of_a_residual_has_colours_that_diverge_about_zero(run, survey, tmp_path):
    saved, project = tmp_path / "up.json", QgsProject()
    run("upward", INPUT=survey, HEIGHT=500, EDGES=1, OUTPUT="TEMPORARY_OUTPUT", FILTER=saved)
    detrended = run("detrend", INPUT=survey, OUTPUT=tmp_path / "detrended.tif")["OUTPUT"]

    def diverges(path, **options):
        model = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        results = run("fitbodies", INPUT=path, COUNT=1, EDGES=1, BODIES="memory:", MODEL=model, **options)
        layer, details = (
            QgsRasterLayer(results["MODEL"]),
            results.context.layerToLoadOnCompletionDetails(results["MODEL"]),
        )
        details.postProcessor().postProcessLayer(layer, results.context, QgsProcessingFeedback())
        # Zero takes the pale middle of the diverging ramp.
        return min(layer.renderer().shader().shade(0)[1:4]) > 220

    assert diverges(survey, FILTER=saved, COMPLEMENT=True)
    assert diverges(detrended)
    assert not diverges(survey, FILTER=saved)


def test_a_saved_filter_reaches_the_model_exactly_once(run, survey, table, tmp_path):
    saved, higher = tmp_path / "up.json", tmp_path / "up.tif"
    run("upward", INPUT=survey, HEIGHT=500, EDGES=1, OUTPUT=higher, FILTER=saved)
    model = modelled(run, INPUT=table(SPHERE), GRID=survey, FILTER=saved, EDGES=1)
    np.testing.assert_allclose(read_raster(model), read_raster(higher), atol=1e-5)
    residual = modelled(run, INPUT=table(SPHERE), GRID=survey, FILTER=saved, COMPLEMENT=True, EDGES=1)
    np.testing.assert_allclose(read_raster(residual), deep_field() - read_raster(higher), atol=1e-5)
    anonymous = write_raster(tmp_path / "anonymous.tif", read_raster(higher), 250)

    def fitted(path, **options):
        results = run("fitbodies", INPUT=path, COUNT=1, EDGES=1, BODIES=tmp_path / "b.gpkg", **options)
        return read_rows(tmp_path / "b.gpkg")[0]["depth"], results.warnings

    for path, options in ((survey, {}), (higher, {}), (model, {}), (residual, {}), (anonymous, {"FILTERED": 2})):
        assert fitted(path, FILTER=saved, **options) == (pytest.approx(2000, abs=2), "")
    (tmp_path / "copy.json").write_text(saved.read_text())
    assert fitted(residual, FILTER=tmp_path / "copy.json", FILTERED=2) == (pytest.approx(2000, abs=2), "")
    depth, warnings = fitted(higher)
    assert depth == pytest.approx(2500, rel=0.03)
    assert "result of fieldsift:upward" in warnings


@pytest.mark.parametrize(
    ("extension", "field"), [("gpkg", {}), ("csv", {}), ("shp", {"FIELD": 1, "INCLINATION": -60, "DECLINATION": 5})]
)
def test_fitted_bodies_feed_back_into_both_tools(run, tmp_path, extension, field):
    options = {"INPUT": SAMPLE, "CRS": "EPSG:32750", "CELL_SIZE": 400, **field}
    truth, noisy = modelled(run, **options), modelled(run, NOISE=0.002, **options)
    first, second = tmp_path / f"first.{extension}", tmp_path / "second.gpkg"
    run("fitbodies", INPUT=noisy, START=SAMPLE, BODIES=first, **field)
    again = run("forwardmodel", INPUT=first, GRID=truth, OUTPUT="TEMPORARY_OUTPUT", **field)
    np.testing.assert_allclose(read_raster(again["OUTPUT"]), read_raster(truth), atol=0.003 * read_raster(truth).max())
    assert not again.warnings + run("fitbodies", INPUT=noisy, LAYER=str(first), BODIES=second, **field).warnings
    rows = read_rows(second)
    assert [row["name"] for row in rows] == ["Pluton", "Ore lens", "Channel", "Dyke"]
    assert [row["depth"] for row in rows] == pytest.approx([3000, 450, 500, 250], rel=0.02)
    assert [row["radius"] for row in rows[:3]] == pytest.approx([1500, 220, 200], rel=0.01)


def test_the_sample_survey_shows_its_intrusion(run, sample, tmp_path):
    values = read_raster(sample)
    assert values.shape == (240, 300)
    assert 0.05 < np.isnan(values).mean() < 0.3
    assert np.unravel_index(np.nanargmax(values), values.shape) == pytest.approx((90, 85), abs=6)
    results = run("fitbodies", INPUT=sample, BODIES=tmp_path / "b.gpkg")
    assert read_rows(tmp_path / "b.gpkg")[0]["depth"] == pytest.approx(5200, rel=0.15)
    assert "trade off" not in results.warnings


@pytest.mark.parametrize("tool", ["fitbodies", "forwardmodel"])
def test_labels_fit_the_dialog(plugin, tool):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{tool}")
    assert not [item.description() for item in algorithm.parameterDefinitions() if len(item.description()) > 48]
    assert algorithm.parameterDefinition("EXTENT").help().startswith("Empty: ")
