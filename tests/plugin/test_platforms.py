"""What differs on macOS, Windows and QGIS 4, as far as it can be shown here."""

import ast
import enum
import os
import sys
import threading
from types import SimpleNamespace

import numpy as np
import pytest
from qgis import core, gui
from qgis.core import QgsProcessingException, QgsProcessingUtils
from qgis.PyQt import QtCore, QtGui, QtWidgets
from support.commands import ROOT, command
from support.processing import Log, read_rows
from support.rasters import read_raster

from fieldsift.algorithms.framework import tool
from fieldsift.algorithms.provider import with_copied_formats

SMALL_STACK = """
import ctypes, sys, threading
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from fieldsift.scripts.headless import loaded_plugin, running_qgis
class StackLog(QgsProcessingFeedback):
    def pushInfo(self, _):
        libc, facts, size = ctypes.CDLL(None), ctypes.create_string_buffer(256), ctypes.c_size_t()
        libc.pthread_getattr_np(ctypes.c_ulong(threading.get_ident()), facts)
        libc.pthread_attr_getstacksize(facts, ctypes.byref(size))
        print(size.value)
def work():
    values = dict(INPUT=sys.argv[1], REGIONAL=sys.argv[2])
    provider.algorithm("separate").run(values, QgsProcessingContext(), StackLog(), {}, False)
with running_qgis(), loaded_plugin() as provider:
    threading.stack_size(512 * 1024)
    worker = threading.Thread(target=work)
    worker.start()
    worker.join()
"""


def test_tools_run_from_a_thread_with_the_small_stack_of_macos(sample, tmp_path):
    several = {**os.environ, "OPENBLAS_NUM_THREADS": "2"}
    printed = command(ROOT / "scripts" / "python", "-c", SMALL_STACK, sample, tmp_path / "a.tif", env=several)
    assert min(map(int, printed.split())) >= 8 << 20
    assert read_raster(tmp_path / "a.tif").shape == read_raster(sample).shape


def test_a_run_in_a_worker_hands_back_its_layers_progress_and_errors(run, tmp_path):
    seen = {}

    def work():
        feedback, progress = Log(), []
        feedback.progressChanged.connect(progress.append)
        results = run("vesforward", feedback=feedback, OUTPUT="TEMPORARY_OUTPUT")
        layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], results.context)
        seen.update(rows=layer.featureCount(), home=layer.thread() is QtCore.QThread.currentThread(), end=progress[-1])
        with pytest.raises(QgsProcessingException, match="does not exist") as refusal:
            run("upward", INPUT=tmp_path / "none.tif", OUTPUT=tmp_path / "a.tif")
        seen["refused"] = bool(refusal)

    worker = threading.Thread(target=work)
    worker.start()
    worker.join()
    rows = len(read_rows(run("vesforward", OUTPUT=tmp_path / "a.csv")["OUTPUT"]))
    assert seen == {"rows": rows, "home": True, "end": 100, "refused": True}


def test_a_model_runs_as_a_background_task_with_steady_progress(provider, survey, tmp_path):
    values = {"INPUT": str(survey.path), "INCLINATION": -50, "DECLINATION": 12}
    values |= {"rtp:Reduced": "TEMPORARY_OUTPUT", "tilt:Tilt": str(tmp_path / "tilt.tif")}
    context, feedback, waiting, progress = core.QgsProcessingContext(), Log(), QtCore.QEventLoop(), []
    feedback.progressChanged.connect(progress.append)
    model = provider.algorithm("Reduce to the pole, then tilt")
    task = core.QgsProcessingAlgRunnerTask(model, values, context, feedback)
    task.executed.connect(waiting.quit)
    core.QgsApplication.taskManager().addTask(task)
    waiting.exec()
    assert read_raster(tmp_path / "tilt.tif").shape == survey.values.shape
    assert len({round(done) for done in progress}) > 6


def test_a_file_that_windows_holds_open_is_found_before_the_work(run, sample, tmp_path, monkeypatch):
    def replace(source, target):
        raise PermissionError(13, "The file is being used by another process")

    (tmp_path / "a.tif").write_text("earlier")
    monkeypatch.setattr(os, "replace", replace)
    feedback = Log()
    with pytest.raises(QgsProcessingException, match="it is open"):
        run("upward", feedback=feedback, INPUT=sample, OUTPUT=tmp_path / "a.tif")
    assert (feedback.lines, os.listdir(tmp_path)) == ([], ["a.tif"])


@pytest.mark.parametrize(("platform", "advice"), [("win32", "OSGeo4W Setup"), ("darwin", "'numpy==' + numpy.__ver")])
def test_installing_advice_leaves_numpy_alone(plugin, monkeypatch, platform, advice):
    monkeypatch.setattr(sys, "platform", platform)
    assert advice in tool.installing_advice("scipy")
    assert tool.PIP_LINE.format("scipy") in (ROOT / "docs" / "installing.md").read_text(encoding="utf-8")


def test_qgis_4_is_offered_the_formats_that_can_only_be_copied_to():
    class Pair(SimpleNamespace):
        def __init__(self, driver, extension):
            super().__init__(format=driver, extension=extension)

    given = [("GTiff", "tif"), ("netCDF", "nc")]
    wanted = [*given, ("AAIGrid", "asc"), ("GS7BG", "grd"), ("ERS", "ers"), ("XYZ", "xyz")]
    assert with_copied_formats(given) == wanted
    assert with_copied_formats([Pair(*pair) for pair in given]) == [Pair(*pair) for pair in wanted]


def test_enums_are_spelt_in_full_as_qt_6_demands():
    classes = {name: item for module in (core, gui, QtCore, QtGui, QtWidgets) for name, item in vars(module).items()}
    short = []
    for path in (path for pattern in ("*.py", "algorithms/**/*.py", "gui/**/*.py") for path in ROOT.glob(pattern)):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
                member = getattr(classes.get(node.value.id), node.attr, None)
                is_enum = isinstance(member, enum.Enum) or (isinstance(member, int) and type(member) is not int)
                if is_enum or node.attr == "exec_":
                    short.append(f"{path.name}: {node.value.id}.{node.attr}")
    assert short == []


@pytest.mark.parametrize("kind", [np.float64, np.float32, np.int64, np.array, lambda value: np.array([value])])
def test_numpy_numbers_count_as_parameters(filtered, survey, kind):
    plain = filtered("derivative", survey.path, ORDER=2, DIRECTION=1, EDGES=1)
    given = filtered("derivative", survey.path, ORDER=kind(2), DIRECTION=kind(1), EDGES=kind(1), BAND=kind(1))
    np.testing.assert_array_equal(given, plain)


def test_numpy_flags_texts_lists_and_dates_count_too(run, survey, tmp_path):
    from osgeo import gdal

    options = {"INPUT": np.str_(survey.path), "OUTPUT": np.str_(tmp_path / "a.tif"), "EDGES": 1}
    results = run("rtp", DATE=np.datetime64("1991-09-03"), CHECK=np.False_, **options)
    assert "1991-09-03" in results.log
    assert gdal.Open(results["OUTPUT"]).GetMetadataItem("FIELDSIFT_CHECK") == "False"
    layers = {"RESISTIVITIES": np.array([70.0, 70.0]), "THICKNESSES": np.float64(5), "SPACINGS": np.array([1, 10, 100])}
    rows = read_rows(run("vesforward", OUTPUT=tmp_path / "a.gpkg", **layers)["OUTPUT"])
    assert [any(value == pytest.approx(70, rel=1e-3) for value in row.values()) for row in rows] == [True] * 3


def test_a_model_passes_numpy_numbers_on(provider, survey, tmp_path):
    from osgeo import gdal

    model = core.QgsProcessingModelAlgorithm()
    model.fromFile(str(ROOT / "models" / "pole_then_tilt.model3"))
    values = {"INPUT": str(survey.path), "INCLINATION": np.float64(-50), "DECLINATION": np.int64(12)}
    values |= {"rtp:Reduced": str(tmp_path / "a.tif"), "tilt:Tilt": str(tmp_path / "b.tif")}
    model.run(values, core.QgsProcessingContext(), Log(), {}, False)
    used = gdal.Open(str(tmp_path / "a.tif")).GetMetadata()
    assert (float(used["FIELDSIFT_INCLINATION_USED"]), float(used["FIELDSIFT_DECLINATION_USED"])) == (-50, 12)
