import math

import numpy as np
import pytest
from layered_references import PUBLISHED, PUBLISHED_FIRST, four_electrodes, ideal_two_layers, transform
from osgeo import ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from support.processing import Log, read_rows

SPACINGS = np.geomspace(1, 300, 16)


def curve(depth):
    return ideal_two_layers(100, 10, SPACINGS / depth)


def column(path, name):
    return np.array([row[name] for row in read_rows(path)], dtype=float)


def write_survey(path, names=("A", "B", "C"), heading="x,y"):
    lines = [f"name,{heading},elevation,AB/2,rho"]
    for n, name in enumerate(names):
        lines += [f"{name},{10 + n / 100},20,{300 + n},{s},{rho}" for s, rho in zip(SPACINGS, curve(4 + 2 * n))]
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def points_of(path):
    layer = QgsVectorLayer(str(path), "points", "ogr")
    return layer.crs().authid(), [tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()]


@pytest.fixture
def sheet(tmp_path):
    path = tmp_path / "测深 1.csv"
    path.write_text("AB/2;rho\n" + "".join(f"{s};{rho}\n".replace(".", ",") for s, rho in zip(SPACINGS, curve(5))))
    return path


def test_a_sheet_alone_gives_a_model(run, sheet):
    results = run("vesinvert", INPUT=sheet, MODEL="TEMPORARY_OUTPUT")
    top, bottom = QgsProcessingUtils.mapLayerFromString(results["MODEL"], results.context).getFeatures()
    assert [top["resistivity"], top["thickness"], bottom["resistivity"]] == pytest.approx([100, 5, 10], rel=1e-4)
    assert top["thick_min"] < 5 < top["thick_max"]
    assert (results["LAYERS_USED"], results["SOUNDINGS"]) == (2, 1)
    assert "column 1 'AB/2': AB/2" in results.log


def test_a_survey_gives_points_a_fit_and_a_report_with_names_kept_as_text(run, tmp_path):
    path = write_survey(tmp_path / "in.csv", ["=1+1", "<b>$a^$"], "lon,lat")
    outputs = {"MODEL": "m.gpkg", "STATIONS": "s.gpkg", "FIT": "f.csv", "REPORT": "r.html"}
    results = run("vesinvert", INPUT=path, LAYERS=2, **{key: tmp_path / name for key, name in outputs.items()})
    assert points_of(results["STATIONS"]) == ("EPSG:4326", [(10, 20), (10.01, 20)])
    np.testing.assert_allclose(column(results["STATIONS"], "depth_1"), [4, 6], rtol=1e-4)
    np.testing.assert_allclose(column(results["MODEL"], "elev_top"), [300, 296, 301, 295], atol=1e-3)
    assert len(points_of(results["MODEL"])[1]) == 4
    for name in ("observed", "predicted"):
        np.testing.assert_allclose(column(results["FIT"], name), np.r_[curve(4), curve(6)], rtol=1e-5)
    assert read_rows(results["FIT"])[0]["sounding"] == "'=1+1"
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert (page.count("<img"), "<h2>Section</h2>" in page, "<b>" in page) == (3, True, False)


def test_soundings_come_from_a_layer_or_are_placed_by_one(run, tmp_path):
    path = write_survey(tmp_path / "in.csv", "AB", "u,w")
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=u&yField=w&crs=EPSG:32630", "survey", "delimitedtext")
    results = run("vesinvert", LAYER=layer, LAYERS=2, MODEL="memory:", STATIONS=tmp_path / "a.gpkg")
    assert points_of(results["STATIONS"]) == ("EPSG:32630", [(10, 20), (10.01, 20)])
    np.testing.assert_allclose(column(results["STATIONS"], "depth_1"), [4, 6], rtol=1e-4)

    (tmp_path / "places.csv").write_text("label,u,w\nb,7,8\na,5,6\n")
    places = QgsVectorLayer(
        f"{(tmp_path / 'places.csv').as_uri()}?xField=u&yField=w&crs=EPSG:32631", "p", "delimitedtext"
    )
    results = run("vesinvert", INPUT=path, LOCATIONS=places, LAYERS=1, MODEL=tmp_path / "b.gpkg")
    assert points_of(results["MODEL"]) == ("EPSG:32631", [(5, 6), (7, 8)])


def test_plain_coordinates_take_the_given_crs(run, tmp_path):
    path = write_survey(tmp_path / "in.csv", "A")
    assert "no CRS" in run("vesinvert", INPUT=path, LAYERS=2, MODEL="memory:").warnings
    results = run("vesinvert", INPUT=path, LAYERS=1, CRS="EPSG:32630", MODEL=tmp_path / "m.gpkg")
    assert points_of(results["MODEL"]) == ("EPSG:32630", [(10, 20)])


def test_loaded_soundings_are_named_and_labelled(run, tmp_path):
    project = QgsProject()
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    results = run("vesinvert", INPUT=write_survey(tmp_path / "in.csv", "A"), LAYERS=1, MODEL="memory:", STATIONS=loaded)
    details = results.context.layerToLoadOnCompletionDetails(results["STATIONS"])
    layer = QgsProcessingUtils.mapLayerFromString(results["STATIONS"], results.context)
    details.postProcessor().postProcessLayer(layer, results.context, Log())
    assert (details.name, layer.labeling().settings().fieldName) == ("Soundings", "sounding")


def test_each_worksheet_is_a_sounding_whatever_its_array(run, tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "in.xlsx"))
    for name, spacing in (("North", "AB/2"), ("Budget", "day"), ("South", "a")):
        page = book.CreateLayer(name)
        page.CreateFields([ogr.FieldDefn(heading, ogr.OFTReal) for heading in (spacing, "rho")])
        for value in (1, 2, 4):
            row = ogr.Feature(page.GetLayerDefn())
            row[spacing], row["rho"] = value, 50
            page.CreateFeature(row)
    del page, book
    results = run("vesinvert", INPUT=tmp_path / "in.xlsx", MODEL="memory:", FIT=tmp_path / "f.gpkg")
    firsts = [(row["sounding"], row["ab2"], row["a"]) for row in read_rows(results["FIT"])[::3]]
    assert firsts == [("North", 1, None), ("South", None, 1)]
    assert "sheet 'Budget', row 2: the rows from here to 4 do not look like a sounding" in results.warnings


def test_the_options_reach_the_inversion(run, sheet, tmp_path):
    options = {"SMOOTH": True, "LAYERS": 12, "KNOWN": "rho1 = 90", "ERROR": 10, "ROBUST": True, "JOIN": 1}
    results = run("vesinvert", INPUT=sheet, MODEL=tmp_path / "m.csv", REPORT=tmp_path / "r.html", **options)
    resistivities = column(results["MODEL"], "resistivity")
    assert (len(resistivities), resistivities[0]) == (12, pytest.approx(90))
    assert 8 < results["MISFIT"] < 13


def test_a_cancel_or_a_bad_row_leaves_an_existing_output_alone(run, sheet, tmp_path):
    (tmp_path / "m.csv").write_text("kept")
    feedback = Log()
    feedback.progressChanged.connect(lambda done: done > 10 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("vesinvert", INPUT=sheet, MODEL=tmp_path / "m.csv", feedback=feedback)
    sheet.write_text(sheet.read_text() + "400;-3\n")
    with pytest.raises(QgsProcessingException, match="row 18"):
        run("vesinvert", INPUT=sheet, MODEL=tmp_path / "m.csv")
    assert (tmp_path / "m.csv").read_text() == "kept"


def test_the_published_filter_through_the_form(run, tmp_path):
    given = {"DENSITY": 4, "LENGTH": 14, "FIRST": PUBLISHED_FIRST, "INPUT_FIRST": -11.51292546, "INPUT_COUNT": 41}
    results = run(
        "vesfilter", OUTPUT=tmp_path / "f.csv", ERRORS=tmp_path / "e.csv", REPORT=tmp_path / "r.html", **given
    )
    np.testing.assert_allclose(column(results["OUTPUT"], "coefficient"), PUBLISHED, atol=4e-5)
    errors = column(results["ERRORS"], "error")
    assert (len(errors), math.sqrt(np.mean(errors**2))) == (54, pytest.approx(1.6506e-5, rel=1e-4))
    assert results["SUM"] == pytest.approx(1.00000172, abs=5e-9)
    assert "SOLVER_USED = Levinson" in results.log
    assert "<img" in (tmp_path / "r.html").read_text()


def test_an_accuracy_out_of_reach_and_an_unsound_solver_get_warnings(run):
    assert "No filter reaches" in run("vesfilter", DENSITY=3, DIGITS=9, OUTPUT="memory:").warnings
    assert "not sound" in run("vesfilter", DENSITY=12, LENGTH=60, FIRST=-6, SOLVER=1, OUTPUT="memory:").warnings


@pytest.mark.parametrize("suffix", ["", ".csv", ".xlsx"])
def test_modelling_with_varying_mn_by_our_filters_or_the_users(run, tmp_path, suffix):
    options = {"RESISTIVITIES": "100, 1", "THICKNESSES": "1", "SPACINGS": "1;2,5;10", "MN2": "0.2 1 1"}
    if suffix:
        options["FILTER"] = run("vesfilter", DENSITY=12, LENGTH=85, FIRST=-8, OUTPUT=tmp_path / f"f{suffix}")["OUTPUT"]
    results = run("vesforward", OUTPUT=tmp_path / "c.gpkg", **options)
    expected = four_electrodes(100, 1, [(-s, s, -m, m) for s, m in ((1, 0.2), (2.5, 1), (10, 1))])
    np.testing.assert_allclose(column(results["OUTPUT"], "rho_a"), expected, rtol=1e-7)


@pytest.mark.parametrize("array", [{}, {"ARRAY": 3}, {"ARRAY": 4, "MN2": "0.2"}])
def test_a_modelled_curve_inverts_as_it_stands_and_the_model_models_again(run, tmp_path, array):
    first = run("vesforward", OUTPUT=tmp_path / "c.csv", **array)["OUTPUT"]
    model = run("vesinvert", INPUT=first, LAYERS=3, MODEL=tmp_path / "m.gpkg")["MODEL"]
    np.testing.assert_allclose(column(model, "resistivity"), [100, 10, 1000], rtol=1e-3)
    again = run("vesforward", MODEL=model, INPUT=first, RESISTIVITIES="1", OUTPUT=tmp_path / "d.csv")["OUTPUT"]
    np.testing.assert_allclose(column(again, "rho_a"), column(first, "rho_a"), rtol=1e-4)


def test_a_curve_goes_to_its_transform_and_a_transform_to_its_curve(run, sheet, tmp_path):
    expected = transform([100, 10], [5], 1 / SPACINGS)
    inverse = run("vesfilter", DIRECTION=1, DENSITY=6, DIGITS=4, OUTPUT=tmp_path / "i.gpkg")["OUTPUT"]
    for options in ({"REPORT": tmp_path / "r.html"}, {"FILTER": inverse}):
        results = run("vesapply", INPUT=sheet, OUTPUT=tmp_path / "t.gpkg", **options)
        np.testing.assert_allclose(column(results["OUTPUT"], "transform"), expected, rtol=0.01)
    exact = run("vesforward", RESISTIVITIES="10;1", THICKNESSES="1", SPACINGS="0.01..1e4", OUTPUT=tmp_path / "c.csv")
    wenner = run("vesfilter", ARRAY=3, DENSITY=8, DIGITS=5, OUTPUT=tmp_path / "w.gpkg")["OUTPUT"]
    output = run("vesapply", INPUT=exact["OUTPUT"], FILTER=wenner, OUTPUT=tmp_path / "w.csv")["OUTPUT"]
    layouts = np.outer(column(output, "a"), [0, 3, 1, 2])
    np.testing.assert_allclose(column(output, "rho_a"), four_electrodes(10, 1, layouts), rtol=2e-3)


def test_a_shaping_filter_is_designed_and_applied(run, tmp_path):
    (tmp_path / "pair.csv").write_text("time,in,out\n0,2,1\n1,1,\n")
    results = run("shapingfilter", INPUT=tmp_path / "pair.csv", OUTPUT=tmp_path / "f.csv", REPORT=tmp_path / "r.html")
    np.testing.assert_allclose(column(results["OUTPUT"], "coefficient"), [10 / 21, -4 / 21])
    assert results["LARGEST_ERROR"] == pytest.approx(4 / 21)
    (tmp_path / "data.csv").write_text("code,value\n007,21\n008,0\n009,42\n")
    options = {"FILTER": results["OUTPUT"], "SERIES": "value", "REPORT": tmp_path / "r.html"}
    rows = read_rows(run("vesapply", INPUT=tmp_path / "data.csv", OUTPUT=tmp_path / "o.gpkg", **options)["OUTPUT"])
    assert [(row["code"], round(row["filtered"], 9)) for row in rows] == [("007", 10), ("008", -4), ("009", 20)]


@pytest.mark.parametrize(
    ("tool", "options", "message"),
    [
        ("vesforward", {"RESISTIVITIES": "1;2"}, "2 resistivities need 1 thicknesses"),
        ("vesforward", {"RESISTIVITIES": "1;-2;3"}, "Layer 2: the resistivity"),
        ("vesforward", {"RESISTIVITIES": "100; 1,000; 3"}, "'1,000' is not a plain number"),
        ("vesforward", {"SPACINGS": "1 5", "MN2": "2"}, "Reading 1: MN must"),
        ("vesforward", {"SPACINGS": "9..1"}, "a range must go"),
        ("vesforward", {"ARRAY": 3, "MN2": "1"}, "takes no MN/2"),
        ("vesfilter", {"INPUT_COUNT": 41}, "give all of"),
        ("vesapply", {}, "Choose a file"),
    ],
)
def test_bad_forms_are_named(run, tool, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(tool, OUTPUT="memory:", **options)
