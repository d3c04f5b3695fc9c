"""What results are called, where they go, and the warnings when one is given to the wrong tool."""

import html
import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from support import fields
from support.rasters import write_raster

from fieldsift.algorithms.framework.labels import by_labels
from fieldsift.core.base.grid import Grid
from fieldsift.core.base.history import FieldKind
from fieldsift.core.base.labels import GridLabel

EAST, NORTH = fields.centres((48, 48))
FIELD = {"INCLINATION": 60, "DECLINATION": 5}
ANOMALY = fields.total_field(fields.scattered(1, 12, (300, 900), 300, (2000, 2000)), EAST, NORTH, (60, 5))


@pytest.fixture
def tmi(tmp_path):
    return write_raster(tmp_path / "Hill.tif", 55_000 + ANOMALY)


def load(run, project, tool, outputs, **parameters):
    """Run a tool, and load its results as the toolbox does."""
    context = QgsProcessingContext()
    context.setProject(project)
    wanted = {name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in outputs}
    results = run(tool, context=context, **parameters, **wanted)
    for name in outputs:
        details, layer = context.layerToLoadOnCompletionDetails(results[name]), QgsRasterLayer(results[name])
        details.setOutputLayerName(layer)
        details.postProcessor().postProcessLayer(project.addMapLayer(layer), context, QgsProcessingFeedback())
    return results


def test_results_are_named_grouped_and_stacked(run, tmi):
    project = QgsProject()
    rtp = load(run, project, "rtp", ["OUTPUT"], INPUT=tmi, **FIELD)["OUTPUT"]
    derivative = load(run, project, "derivative", ["OUTPUT"], INPUT=rtp)["OUTPUT"]
    for outputs in (["RESIDUAL", "REGIONAL"], ["REGIONAL", "RESIDUAL"]):
        parts = load(run, project, "separate", outputs, INPUT=tmi, SPLIT_WAVELENGTH=1500)
    load(run, project, "upward", ["OUTPUT"], INPUT=parts["RESIDUAL"], HEIGHT=200)
    (group,) = project.layerTreeRoot().children()
    assert group.name() == "Hill"
    assert [node.name() for node in group.children()] == [
        "Up 200 m of Residual 1.5 km",
        *("Residual 1.5 km (2)", "Regional 1.5 km (2)", "Residual 1.5 km", "Regional 1.5 km"),
        *("RTP 1VD", "RTP"),
    ]
    dataset = gdal.Open(derivative)
    assert dataset.GetRasterBand(1).GetUnitType() == "nT/m"


@pytest.mark.parametrize(
    ("first", "output", "second", "warning"),
    [
        ("derivative", "OUTPUT", "tilt", "already a derivative"),
        ("separate", "RESIDUAL", "separate", "already a residual"),
        ("rtp", "OUTPUT", "rtp", "already reduced to the pole"),
        ("tilt", "OUTPUT", "upward", "already an edge map"),
        ("pseudogravity", "OUTPUT", "rte", "already pseudo-gravity"),
        ("rtp", "OUTPUT", "apparentdensity", "looks like magnetic data"),
        ("rtp", "OUTPUT", "tilt", ""),
        ("separate", "RESIDUAL", "derivative", ""),
    ],
)
def test_a_wrong_turn_is_remembered_through_other_tools(run, tmi, tmp_path, first, output, second, warning):
    def through(tool, source, wanted=None):
        outputs = ("REGIONAL", "RESIDUAL") if tool == "separate" else ("OUTPUT",)
        angles = FIELD if tool in ("rtp", "rte", "pseudogravity") else {}
        results = run(tool, INPUT=source, **angles, **{n: tmp_path / f"{source.stem}{n}.tif" for n in outputs})
        return tmp_path / f"{source.stem}{wanted or 'OUTPUT'}.tif", results.warnings

    warnings = through(second, through("hanning", through(first, tmi, output)[0])[0])[1]
    assert warning in warnings if warning else "already" not in warnings


def test_a_magnetic_grid_is_not_fitted_as_gravity_in_silence(run, tmi, tmp_path):
    as_gravity = run("fitbodies", INPUT=tmi, COUNT=1, FIELD=0, BODIES=tmp_path / "a.csv")
    assert "looks like magnetic data" in as_gravity.warnings
    with pytest.raises(QgsProcessingException, match="direction of the Earth's field is needed"):
        run("fitbodies", INPUT=tmi, COUNT=1, BODIES=tmp_path / "a.csv")
    assert (
        "looks like" not in run("fitbodies", INPUT=tmi, COUNT=1, FIELD=1, **FIELD, BODIES=tmp_path / "a.csv").warnings
    )


@pytest.mark.parametrize(
    ("label", "title", "level", "kind"),
    [
        (GridLabel(unit="mGal"), "tmi", 50_000, FieldKind.GRAVITY),
        (GridLabel(unit="nT/m"), "a", 0, FieldKind.MAGNETIC),
        (GridLabel(), "a", 979_000, FieldKind.GRAVITY),
        (GridLabel(), "north_TMI_50m", 0, FieldKind.MAGNETIC),
        (GridLabel(description="Bouguer anomaly"), "a", 0, FieldKind.GRAVITY),
        (GridLabel(), "Magadan image", 0, FieldKind.UNKNOWN),
        (
            GridLabel(metadata={"FIELDSIFT_TOOL": "fieldsift:rtp", "FIELDSIFT_RESULT": "OUTPUT"}),
            "a",
            0,
            FieldKind.MAGNETIC,
        ),
    ],
)
def test_the_kind_of_field_is_told_from_history_unit_level_and_name(label, title, level, kind):
    assert Grid.from_array(level + np.eye(5), 1).labelled(label, title).history.field is kind


def test_messages_and_reports_speak_by_labels(run, tmi, tmp_path):
    tool = QgsApplication.processingRegistry().algorithmById("fieldsift:rtp")
    assert by_labels(tool, "Give INCLINATION, or the date (DATE), for 'DATE' in /a/DATE/OUTPUT.tif.") == (
        "Give 'Field inclination', or the date ('Survey date'), for 'DATE' in /a/DATE/OUTPUT.tif."
    )
    assert by_labels(tool, "Give the survey date (DATE).") == "Give the survey date."
    assert (
        by_labels(tool, "Use the tool upward; the tool needs it.")
        == "Use the tool 'Upward continuation'; the tool needs it."
    )
    run("separate", INPUT=tmi, RATIO=0.5, REGIONAL=tmp_path / "a.tif", REPORT=tmp_path / "a.html")
    text = html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", (tmp_path / "a.html").read_text(), flags=re.DOTALL))
    assert text.index("'Wanted ratio' is not used") < text.index("The field was split") < text.index("Settings")
    assert re.search(r"Criterion\s+Wiener", text)
    assert not re.search("CRITERION|RATIO|lambda", text)


@pytest.mark.parametrize(
    ("unit", "is_derivative"), [("nT/m", True), ("mGal/km²", True), ("nT", False), ("um/s2", False), ("kg/m3", False)]
)
def test_another_programs_derivative_is_known_by_its_unit(run, tmp_path, unit, is_derivative):
    source = write_raster(tmp_path / "a.tif", ANOMALY, unit=unit)
    assert ("already a derivative" in run("tilt", INPUT=source, OUTPUT=tmp_path / "b.tif").warnings) == is_derivative
