import numpy as np
import pytest
from osgeo import gdal, osr
from profile_scenes import cylinder, noise, sphere, two_spheres
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from support.processing import Log, read_rows
from support.rasters import write_raster

X = np.linspace(-30_000, 30_000, 121)
DEEP, SHALLOW = two_spheres(X)
VALUE = np.round(DEEP + SHALLOW + noise(0.05, len(X)), 4)


def write_csv(path, header="distance,gravity", rows=None, encoding="utf-8", separator=","):
    lines = (separator.join(map(str, row)) for row in (zip(X, VALUE) if rows is None else rows))
    path.write_text("\n".join([header, *lines]), encoding=encoding)
    return path


def layer(definition, shapes, attributes):
    made = QgsVectorLayer(definition, "survey", "memory")
    for shape, values in zip(shapes, attributes):
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes(list(values))
        made.dataProvider().addFeature(feature)
    return made


def placed(east, north, code):
    """Points given in true metres from 60 N, 15 E, in another CRS."""
    local, target = osr.SpatialReference(), osr.SpatialReference()
    local.ImportFromProj4("+proj=aeqd +lat_0=60 +lon_0=15 +datum=WGS84")
    target.SetFromUserInput(code)
    target.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(local, target).TransformPoints(list(zip(east, north))))[:, :2]


def column(path, name):
    return np.array([row[name] for row in read_rows(path)], dtype=float)


@pytest.fixture
def separated(run, tmp_path):
    return lambda **parameters: run("profileseparate", **{"OUTPUT": tmp_path / "out.gpkg", **parameters})


def test_a_file_alone_is_enough(separated, tmp_path):
    results = separated(INPUT=write_csv(tmp_path / "p.csv"), REPORT=tmp_path / "r.html")
    regional, residual, left = (column(results["OUTPUT"], name) for name in ("regional", "residual", "noise"))
    assert np.abs(regional - DEEP).max() < 1.5
    assert regional + residual + left == pytest.approx(VALUE)
    assert "column 2 'gravity'" in results.log
    assert not results.warnings
    assert (tmp_path / "r.html").read_text().count("<img") == 3


@pytest.mark.parametrize(
    ("method", "name"), [(1, "Wiener"), (2, "Matched"), (3, "Remez"), (4, "nodes"), (5, "Hanning")]
)
def test_every_filter_halves_a_wave_at_the_split(separated, tmp_path, method, name):
    wave = np.sin(2 * np.pi * X / 5000)
    source = write_csv(tmp_path / "p.csv", rows=zip(X, 58_000 + wave + DEEP / 10))
    results = separated(INPUT=source, METHOD=method, WAVELENGTH=5000, DENOISE=False)
    assert 2 * np.mean((column(results["OUTPUT"], "residual") * wave)[30:90]) == pytest.approx(0.5, abs=0.05)
    assert name in results.log


def test_spectrum_gives_depths_and_a_split_that_reproduces_the_separation(run, separated, tmp_path):
    x = np.arange(-20_000, 20_000, 100)
    value = cylinder(x, 3000, 50) + cylinder(x, 400, 8) + noise(0.03, len(x))
    source = write_csv(tmp_path / "p.csv", rows=zip(x, value))
    outputs = {"OUTPUT": tmp_path / "s.gpkg", "SUMMARY": tmp_path / "lines.csv", "REPORT": tmp_path / "r.html"}
    found = run("profilespectrum", INPUT=source, **outputs)
    numbers = [found[name] for name in ("REGIONAL_DEPTH", "LOCAL_DEPTH", "NOISE_LEVEL")]
    assert numbers == pytest.approx([3000, 400, 0.03], rel=0.15)
    assert list(dict.fromkeys(row["band"] for row in read_rows(found["OUTPUT"]))) == ["regional", "local", "noise"]
    assert column(found["SUMMARY"], "split_m") == pytest.approx([found["SPLIT_WAVELENGTH"]])
    automatic = column(separated(INPUT=source)["OUTPUT"], "regional")
    given = {"WAVELENGTH": found["SPLIT_WAVELENGTH"], "NOISE_WAVELENGTH": found["NOISE_WAVELENGTH"]}
    assert column(separated(INPUT=source, **given)["OUTPUT"], "regional") == pytest.approx(automatic)


def test_a_file_as_a_spreadsheet_saves_it_gives_the_clean_result(separated, tmp_path):
    clean = column(separated(INPUT=write_csv(tmp_path / "p.csv"))["OUTPUT"], "regional")
    rows = [(f"{x / 1000}".replace(".", ","), f"{v}".replace(".", ",")) for x, v in zip(X, VALUE)]
    source = write_csv(tmp_path / "q.csv", "Schwere für Süd\n\nDISTANCE (km);Bouguer (mGal)", rows, "utf-16", ";")
    assert column(separated(INPUT=source)["OUTPUT"], "regional") == pytest.approx(clean)


@pytest.mark.parametrize("code", ["EPSG:4326", "EPSG:3857", "EPSG:32633"])
def test_points_on_two_shuffled_lines_come_back_with_their_attributes(separated, code):
    points = np.vstack([placed(0.6 * X, 0.8 * X, code), placed(X, 0 * X + 900, code)])
    order = np.random.default_rng(0).permutation(len(points))
    names, values, deep = ["A"] * 121 + ["B"] * 121, np.append(VALUE, 500 - 2 * VALUE), np.append(DEEP, 500 - 2 * DEEP)
    survey = layer(
        f"Point?crs={code}&field=id:integer&field=Line:string&field=tmi:double&field=day:date",
        [f"POINT({x} {y})" for x, y in points[order]],
        [(int(n), names[n], float(values[n]), QDate(2020, 5, 17)) for n in order],
    )
    results = separated(LAYER=survey)
    assert (results["LINE_COUNT"], results["SPACING_USED"]) == (2, pytest.approx(500, rel=1e-4))
    assert np.abs(column(results["OUTPUT"], "regional") - deep[order]).max() < 3
    assert column(results["OUTPUT"], "id").tolist() == order.tolist()
    written = QgsVectorLayer(results["OUTPUT"])
    first = next(written.getFeatures())
    assert (written.crs().authid(), first["day"]) == (code, QDate(2020, 5, 17))
    assert list(first.geometry().asPoint()) == pytest.approx(points[order[0]])


def test_a_layers_distance_may_come_from_a_field(separated):
    rows = [(x / 0.3048, value) for x, value in zip(X.tolist(), VALUE.tolist())]
    survey = layer("Point?crs=EPSG:4326&field=s:double&field=g:double", ["POINT(1 1)"] * len(X), rows)
    assert separated(LAYER=survey, DISTANCE="s", DISTANCE_UNIT=3)["SPACING_USED"] == pytest.approx(500)


@pytest.mark.parametrize(
    ("header", "code", "options"),
    [("lon,lat,g", "EPSG:4326", {}), ("x,y,g", "EPSG:4326", {}), ("x,y,g", "EPSG:3857", {"CRS": "EPSG:3857"})],
)
def test_coordinates_in_a_file_become_true_metres(separated, tmp_path, header, code, options):
    source = write_csv(tmp_path / "p.csv", header, np.column_stack([placed(X, 0 * X, code), VALUE]))
    assert column(separated(INPUT=source, **options)["OUTPUT"], "distance_m") == pytest.approx(X + 30_000, abs=0.5)


@pytest.mark.parametrize(("definition", "unit"), [("", 1), ('LOCAL_CS["Mine grid",UNIT["foot",0.3048]]', 0.3048)])
def test_points_with_no_place_on_earth_use_their_own_unit(separated, definition, unit):
    survey = layer("Point?field=g:double", [f"POINT(7 {x / unit})" for x in X], [[value] for value in VALUE.tolist()])
    survey.setCrs(QgsCoordinateReferenceSystem.fromWkt(definition))
    results = separated(LAYER=survey)
    assert results["SPACING_USED"] == pytest.approx(500)
    assert ("no CRS" in results.warnings) == (not definition)


def test_metres_said_to_be_degrees_are_refused(separated, tmp_path):
    with pytest.raises(QgsProcessingException, match="impossible in degrees"):
        separated(INPUT=write_csv(tmp_path / "p.csv", "lon,lat,g", zip(X, X, VALUE)))


def test_a_grid_is_read_along_lines_in_another_crs(separated, tmp_path):
    east, north = np.meshgrid(np.arange(-160, 161) * 250.0, np.arange(100, -101, -1) * 400.0)
    field = np.dstack([0 * east, sum(two_spheres(np.hypot(east, north)))])
    field[(east > 9000) & (east < 11_000)] = np.nan
    place = {"transform": (-40_125, 250, 0, 40_200, 0, -400), "crs": "+proj=aeqd +lat_0=60 +lon_0=15 +datum=WGS84"}
    bands = [str(write_raster(tmp_path / f"{n}.tif", field[..., n], **place)) for n in (0, 1)]
    gdal.Translate(str(tmp_path / "g.tif"), gdal.BuildVRT("", bands, separate=True))
    vertices = ",".join(f"{x} {y}" for x, y in placed(1.2 * X, 1.6 * X, "EPSG:4326"))
    shapes = [f"LINESTRING({vertices})", "LINESTRING(20 60,21 60)"]
    lines = layer("LineString?crs=EPSG:4326&field=name:string", shapes, [["over"], ["away"]])
    results = separated(RASTER=tmp_path / "g.tif", LINES=lines, BAND=2)
    along = column(results["OUTPUT"], "distance_m") - 60_000
    observed, regional = column(results["OUTPUT"], "observed"), column(results["OUTPUT"], "regional")
    assert along[[0, -1]] == pytest.approx([-50_250, 50_250], abs=400)
    assert np.isnan(observed[np.abs(0.6 * along - 10_000) < 800]).all()
    assert np.nanmedian(np.abs(observed - sum(two_spheres(along)))) < 0.01
    assert np.nanmax(np.abs(regional - sphere(along, 12_000, 121.34))) < 1.5
    assert read_rows(results["OUTPUT"])[0]["name"] == "over"
    assert "'away' crosses no measured cell" in results.warnings


def test_no_row_is_lost_and_names_stay_text(separated, tmp_path):
    name = "=<b>$x^$"
    rows = [(name, x, "" if n == 5 else value, 1) for n, (x, value) in enumerate(zip(X, VALUE))]
    source = write_csv(tmp_path / "p.csv", "line,distance,$g^$ (mGal),Residual", [*rows, ("short", 0, 1, 1)])
    results = separated(INPUT=source, OUTPUT=tmp_path / "out.csv", REPORT=tmp_path / "r.html")
    written = read_rows(results["OUTPUT"])
    assert [n for n, row in enumerate(written) if not row["residual_2"]] == [5, 121]
    assert written[0]["line"] == "'" + name
    assert "Line 'short': A profile needs" in results.warnings
    assert "p.csv, row 7: no reading" in results.warnings
    assert "<b>" not in (tmp_path / "r.html").read_text()


def test_lines_are_split_each_at_its_own_break_or_all_at_one(separated, tmp_path):
    rows = [(scale, scale * x, value) for scale in (1, 2, 4) for x, value in zip(X, VALUE)]
    options = {"INPUT": write_csv(tmp_path / "p.csv", "line,x,g", rows), "SUMMARY": tmp_path / "s.gpkg"}
    assert "SAME_SPLIT" in separated(**options).warnings
    own = column(options["SUMMARY"], "split_m")
    assert own / own[0] == pytest.approx([1, 2, 4], rel=1e-3)
    separated(**options, SAME_SPLIT=True)
    assert column(options["SUMMARY"], "split_m") == pytest.approx([own[1]] * 3)


def test_lines_with_no_names_are_pointed_out(separated, tmp_path):
    source = write_csv(tmp_path / "p.csv", rows=[*zip(X, VALUE), *zip(X, VALUE + 40)])
    assert "different lines" in separated(INPUT=source).warnings


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"INPUT": None}, "Choose one source"),
        ({"LINES": "lines.gpkg"}, "both the grid"),
        ({"WAVELENGTH": 900}, "from 1050 to 240000 m"),
        ({"SPACING": 0}, "from 62.5 to 4000 m"),
        ({"METHOD": 3, "LENGTH": 50}, "odd number"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(separated, tmp_path, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        separated(**{"INPUT": write_csv(tmp_path / "p.csv"), **options})
    assert not (tmp_path / "out.gpkg").exists()


def test_a_cancel_leaves_nothing(separated, tmp_path):
    feedback = Log()
    feedback.progressChanged.connect(lambda percent: percent > 20 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        separated(INPUT=write_csv(tmp_path / "p.csv"), feedback=feedback)
    assert [path.name for path in tmp_path.iterdir()] == ["p.csv"]
