from pathlib import Path

import numpy as np
import point_scenes as scenes
import pytest
from osgeo import gdal, osr
from point_scenes import ORIGIN, rms, write_csv
from qgis.core import QgsProcessingException, QgsVectorLayer
from support.processing import read_rows, run_tool

from fieldsift.core.base.monitor import SILENT
from fieldsift.core.io.grids.rasters import read_grid
from fieldsift.core.jobs.optimal import separate

ROOT = Path(__file__).parents[2]
EAST, NORTH = scenes.stations(100, 1000)
X, Y, VALUES = EAST + ORIGIN[0], NORTH + ORIGIN[1], scenes.field(EAST, NORTH) + scenes.noise(EAST, 0.05)


def moved(x, y, source, target):
    systems = [osr.SpatialReference(), osr.SpatialReference()]
    for system, code in zip(systems, (source, target)):
        system.ImportFromEPSG(code)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*systems).TransformPoints(np.column_stack([x, y]).tolist())).T[:2]


LONGITUDE, LATITUDE = moved(X, Y, 32750, 4326)


@pytest.fixture
def gridded(run, tmp_path):
    def through(header, *columns, **options):
        source = write_csv(tmp_path / "points.csv", header, *columns)
        through.results = run("gridpoints", INPUT=source, OUTPUT=tmp_path / "grid.tif", **options)
        return read_grid(through.results["OUTPUT"], monitor=SILENT)

    return through


def error(grid, up=0.0):
    x, y = grid.coordinates()
    east, north = np.broadcast_arrays(x - ORIGIN[0], y - ORIGIN[1])
    return rms((grid.values - scenes.field(east, north, up))[np.maximum(np.abs(east), np.abs(north)) < 700])


def code_of(path):
    return gdal.Open(str(path)).GetSpatialRef().GetAuthorityCode(None)


def test_degrees_need_nothing_else_and_land_in_utm(gridded, tmp_path):
    outputs = {"UNCERTAINTY": tmp_path / "sd.tif", "REPORT": tmp_path / "report.html", "BLUNDERS": tmp_path / "b.gpkg"}
    grid = gridded("Lat,Long,<b>g</b>", LATITUDE, LONGITUDE, VALUES + 30 * (np.arange(100) == 41), **outputs)
    assert code_of(tmp_path / "grid.tif") == "32750"
    assert error(grid) < 0.3
    assert 70 <= gridded.results["CELL_USED"] == grid.lattice.spacing[0] <= 130
    assert (np.isnan(read_grid(outputs["UNCERTAINTY"]).values) == np.isnan(grid.values)).all()
    [blunder] = read_rows(outputs["BLUNDERS"])
    assert (blunder["reading"], blunder["difference"]) == (42, pytest.approx(30, abs=1))
    report = outputs["REPORT"].read_text()
    assert "100 readings at stations" in report
    assert "A fifth of the stations were withheld" in report
    assert "<b>g" not in report


def test_a_layer_in_web_mercator_is_gridded_true_to_scale(run, tmp_path):
    source = write_csv(tmp_path / "points.csv", "a,b,gravity", *moved(X, Y, 32750, 3857), VALUES)
    layer = QgsVectorLayer(f"{source.as_uri()}?xField=a&yField=b&crs=EPSG:3857", "points", "delimitedtext")
    results = run("gridpoints", LAYER=layer, OUTPUT=tmp_path / "grid.tif")
    assert code_of(results["OUTPUT"]) == "32750"
    assert error(read_grid(results["OUTPUT"])) < 0.3


@pytest.mark.parametrize("header", ["lon,lat,g", "x,y,g"])
def test_a_projected_crs_given_for_degrees_is_the_grids(gridded, tmp_path, header):
    assert error(gridded(header, LONGITUDE, LATITUDE, VALUES, CRS="EPSG:28350")) < 0.3
    assert code_of(tmp_path / "grid.tif") == "28350"


def test_lengths_are_metres_on_a_map_in_feet(gridded):
    grid = gridded("x,y,g", 6.5e6 + EAST / 0.3048, 1.9e6 + NORTH / 0.3048, VALUES, CRS="EPSG:2229", CELL=100)
    assert grid.transform[1] == pytest.approx(100 / 0.3048, rel=1e-5)
    assert gridded.results["SPACING"] == pytest.approx(2000 / 100**0.5, rel=0.2)


def test_a_survey_across_the_180th_meridian_is_whole(gridded):
    grid = gridded("lon,lat,g", (LONGITUDE - 117 + 360) % 360 - 180, LATITUDE, VALUES)
    assert grid.size == pytest.approx((2100, 2100), rel=0.1)


def test_the_extent_is_kept_and_forgives_a_stray(gridded):
    columns = np.append(X, X[0]), np.append(Y, 700_000), np.append(VALUES, 5)
    grid = gridded("x,y,g", *columns, CRS="EPSG:32750", CELL=50, EXTENT="499500,500500,6999600,7000300 [EPSG:32750]")
    assert (grid.transform, grid.shape) == ((499_500, 50, 0, 7_000_300, 0, -50), (14, 20))
    assert error(grid) < 0.3
    assert "stray reading" in gridded.results.warnings


def test_a_level_finds_the_heights(gridded):
    east, north = scenes.stations(250, 2500)
    up = scenes.hills(east, north)
    columns = east + ORIGIN[0], north + ORIGIN[1], up, scenes.field(east, north, up) + scenes.noise(up, 0.05)
    levelled, draped = (gridded("x,y,elevation,g", *columns, CRS="EPSG:32750", **more) for more in ({"LEVEL": 200}, {}))
    assert error(levelled, 200) < error(draped, 200) / 3


def test_the_igrf_is_removed_at_each_height(gridded):
    from fieldsift.core.geomagnetism.field_direction import survey_date
    from fieldsift.core.geomagnetism.igrf import main_field

    up = 8 * scenes.hills(EAST, NORTH)
    main = [
        main_field(lon, lat, survey_date("2015-03-01"), h).intensity for lon, lat, h in zip(LONGITUDE, LATITUDE, up)
    ]
    grid = gridded("lon,lat,z,tmi", LONGITUDE, LATITUDE, up, VALUES + main, DATE="2015-03-01")
    assert error(grid) < 0.3
    assert not gridded.results.warnings


def test_line_corrections_are_written(gridded, tmp_path):
    east, north, line = scenes.lines(half=500, ties=(-300, 320))
    values = scenes.field(east, north) + 8 * (line == 20) - 8 * (line == 901) + scenes.noise(east, 0.1)
    outputs = {"CORRECTIONS": tmp_path / "lines.gpkg", "REPORT": tmp_path / "report.html"}
    gridded("line,x,y,tmi", line, east, north, values, LEVEL_LINES=True, **outputs)
    found = {row["line"]: row["correction"] for row in read_rows(outputs["CORRECTIONS"])}
    assert found == pytest.approx({**dict.fromkeys(map(str, line), 0), "20": -8, "901": 8}, abs=0.3)
    assert "At 12 crossings" in outputs["REPORT"].read_text()


@pytest.mark.parametrize(
    ("header", "values", "options", "warning"),
    [
        ("lon,lat,gravity", 979_000 + VALUES, {}, "has not been reduced"),
        ("lon,lat,gravity", 9.79 + VALUES / 1e5, {}, "has not been reduced"),
        ("lon,lat,tmi", VALUES, {"DATE": "2020"}, "not a total field"),
        ("x,y,value", VALUES, {}, "look like degrees"),
        ("lon,lat,value", np.append(np.nan, VALUES[1:]), {}, "1 of the 40 readings lack a value"),
    ],
)
def test_doubtful_input_is_warned_of(gridded, header, values, options, warning):
    gridded(header, LONGITUDE[:40], LATITUDE[:40], values[:40], **options)
    assert warning in gridded.results.warnings


def test_repeats_of_one_line_give_a_strip_and_a_warning(gridded):
    along, line = np.tile(np.arange(0, 6000, 30.0), 2), np.repeat([1, 2], 200)
    gridded("line,x,y,g", line, along, along / 2 + 9 * line, scenes.field(along - 3000, along / 2))
    assert "narrow strip" in gridded.results.warnings


@pytest.mark.parametrize(
    ("header", "columns", "options", "cause"),
    [
        ("x,y,g", (X[:5], Y[:5], VALUES[:5]), {}, "too few points"),
        ("x,y,g", (np.tile(X[:4], 25), np.tile(Y[:4], 25), VALUES), {}, "too few points"),
        ("x,y,g", (X, np.round(Y[0] + 0.7 * EAST, 1), VALUES), {}, "collinear"),
        ("x,y,g", (X, Y[0] + 30 * np.sin(EAST / 300), VALUES), {}, "collinear"),
        ("lat,lon,g", (LONGITUDE, LATITUDE, VALUES), {}, "swapped"),
        ("a,b,g", (LATITUDE, LONGITUDE, VALUES), {"X_FIELD": "a", "Y_FIELD": "b", "CRS": "EPSG:4326"}, "swapped"),
        ("lat,lon,g", (LATITUDE, LONGITUDE - 90, VALUES), {"X_FIELD": "lat", "Y_FIELD": "lon"}, "swapped"),
        ("x,y,g", (Y, X, VALUES), {"CRS": "EPSG:28350"}, "swapped"),
        ("lon,lat,g", (LATITUDE, LONGITUDE - 90, VALUES), {"CRS": "EPSG:32735"}, "swapped"),
        ("x,y,g", (X, Y, VALUES), {"CRS": "EPSG:4326"}, "CRS is in degrees"),
        ("x,y,g", (np.append(X[1:], 50), np.append(Y[1:], 70), VALUES), {}, "stray reading .* at 50, 70"),
        ("lon,lat,g", (LONGITUDE, np.append(27, LATITUDE[1:]), VALUES), {}, "stray reading"),
        ("x,y,g", (X, Y, VALUES), {"CELL": 0.001}, "vast grid"),
        ("x,y,g", (X, Y, VALUES), {"CELL": 0.5}, "vast grid"),
        ("x,y,g", (X, Y, VALUES), {"CELL": 1e300}, "must be from"),
        ("x,y,g", (X, Y, VALUES), {"NOISE": 1e300}, "whole range of the readings"),
        ("lon,lat,g", (LONGITUDE, LATITUDE, VALUES), {"DATE": "1066"}, "Correct the date"),
        ("lon,lat,g", (LONGITUDE, LATITUDE, VALUES), {"TARGET_CRS": "EPSG:4978"}, "must be a projected"),
        ("x,y,g", (X, Y, VALUES), {"CELL": 0}, "greater than 0"),
        ("x,y,g", (X, Y, VALUES), {"CELL": 50_000}, "CELL"),
        ("x,y,g", (X, Y, VALUES), {"EXTENT": "0,100,0,100"}, "covers the survey"),
        ("x,y,g", (X, Y, 0 * VALUES), {"VALUE_FIELD": "g"}, "Every reading is 0"),
        ("x,y,g", (X, Y, VALUES), {"LEVEL": 100}, "HEIGHT_FIELD"),
        ("x,y,elevation,g", (X, Y, 900 + EAST / 50, VALUES), {"LEVEL": -900}, "below the sources"),
        ("x,y,g", (X, Y, 50_000 + VALUES), {"DATE": "2020"}, "place on Earth is unknown"),
        ("lon,lat,g", (LONGITUDE, LATITUDE, VALUES), {"TARGET_CRS": "EPSG:4326"}, "must be a projected"),
    ],
)
def test_bad_input_is_refused_with_its_cause(gridded, tmp_path, header, columns, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        gridded(header, *columns, **options)
    assert not (tmp_path / "grid.tif").exists()


def test_the_workflow_takes_the_sample_stations_to_a_residual_map(plugin, tmp_path):
    from fieldsift.scripts.samples.stations import stations, terrain, true_field

    sample = ROOT / "samples" / "stations.csv"
    np.testing.assert_allclose(np.loadtxt(sample, delimiter=",", skiprows=1), stations(), atol=0.0051)
    names = ("gridpoints:Grid", "separate:Regional", "separate:Residual")
    outputs = {name: tmp_path / f"{number}.tif" for number, name in enumerate(names)}
    reports = {"gridpoints:Gridding report": tmp_path / "a.html", "separate:Separation report": tmp_path / "b.html"}
    run_tool("Grid stations, then separate the residual", INPUT=sample, **outputs, **reports)
    whole, regional, residual = map(read_grid, outputs.values())
    np.testing.assert_allclose((regional + residual).values, whole.values, atol=1e-4)
    east, north = (axis.ravel() - at for axis, at in zip(np.broadcast_arrays(*whole.coordinates()), ORIGIN))
    truth = whole.with_values(np.add(*true_field(east, north, np.round(terrain(east, north), -1))).reshape(whole.shape))
    inner = np.s_[8:-8, 8:-8]
    assert np.abs((whole - truth).values[inner]).max() < 1
    expected = separate(truth, monitor=SILENT)[1]
    assert np.corrcoef(residual.values[inner].ravel(), expected.values[inner].ravel())[0, 1] > 0.9


def test_heights_on_a_map_in_feet_are_doubted(gridded):
    columns = 6.5e6 + EAST / 0.3048, 1.9e6 + NORTH / 0.3048, np.linspace(900, 1000, 100), VALUES
    gridded("x,y,elevation,g", *columns, CRS="EPSG:2229", LEVEL=1000)
    assert "taken as metres though the coordinates are in feet" in gridded.results.warnings
    gridded("x (ft),y (ft),elevation,g", *columns, LEVEL=1000)
    assert "taken as metres though the coordinates are in feet" in gridded.results.warnings
    for heading, options in (("elevation (m)", {"LEVEL": 1000}), ("elevation", {})):
        gridded(f"x,y,{heading},g", *columns, CRS="EPSG:2229", **options)
        assert "feet" not in gridded.results.warnings


def test_a_crs_meant_for_another_part_of_the_world_is_doubted(gridded):
    gridded("lon,lat,g", LONGITUDE, LATITUDE, VALUES, TARGET_CRS="EPSG:32753")
    assert "outside the area of WGS 84 / UTM zone 53S" in gridded.results.warnings
    gridded("lon,lat,g", LONGITUDE, LATITUDE, VALUES, TARGET_CRS="EPSG:32751")
    assert "outside" not in gridded.results.warnings


@pytest.mark.parametrize(("values", "is_noise"), [(scenes.noise(EAST, 1), True), (VALUES, False)])
def test_readings_of_pure_noise_are_called_so(gridded, values, is_noise):
    gridded("x,y,g", X, Y, values, CRS="EPSG:32750")
    assert ("hardly better than by the survey's mean" in gridded.results.warnings) == is_noise
