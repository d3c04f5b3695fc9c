"""Makes the checkout importable as `fieldsift`, whatever its folder is called, and starts QGIS for tests that ask."""

import importlib.util
import os
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import HealthCheck, settings
from support import fields
from support.rasters import read_raster, write_raster

pytest.register_assert_rewrite("support.parity")
ROOT = Path(__file__).parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
_spec = importlib.util.spec_from_file_location(
    "fieldsift", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["fieldsift"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["fieldsift"])

settings.register_profile(
    "quick", derandomize=True, max_examples=25, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")
_alive = []


@pytest.fixture(scope="session")
def plugin(tmp_path_factory):
    """The plugin, loaded in a headless QGIS with an empty profile."""
    from qgis.core import QgsApplication

    application = QgsApplication([], False, str(tmp_path_factory.mktemp("profile")))
    application.initQgis()
    loaded = sys.modules["fieldsift"].classFactory(None)
    loaded.initProcessing()
    _alive.append(application)
    yield loaded
    loaded.unload()
    application.exitQgis()


@pytest.fixture
def run(plugin):
    """`run("upward", INPUT=path, OUTPUT=path)` returns the results, with the log as `.log`."""
    from support.processing import run_tool

    return run_tool


@pytest.fixture(scope="session")
def survey(tmp_path_factory):
    """Deep and shallow point masses under white noise, with each part known."""
    east, north = fields.centres((150, 180))
    deep, shallow = fields.scattered(1, 14, (2500, 3500), 8), fields.scattered(2, 160, (350, 450), 1)
    regional, local = (fields.gravity(part, east, north) for part in (deep, shallow))
    values = regional + local + np.random.default_rng(3).normal(0, 0.02, east.shape)
    path = write_raster(tmp_path_factory.mktemp("survey") / "survey.tif", values)
    return SimpleNamespace(
        path=path,
        values=read_raster(path),
        sources=deep + shallow,
        regional=regional,
        local=local,
        noise=0.02,
        east=east,
        north=north,
    )


@pytest.fixture
def filtered(run, tmp_path):
    """`filtered("upward", values_or_path, HEIGHT=100)` gives the output as an array."""

    def through(tool, source, *, output="OUTPUT", layout=None, **parameters):
        if isinstance(source, np.ndarray):
            source = write_raster(tmp_path / "given.tif", source, **(layout or {}))
        through.results = run(tool, INPUT=source, **parameters, **{output: tmp_path / "result.tif"})
        return read_raster(through.results[output])

    return through


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    return shutil.copyfile(ROOT / "samples" / "gravity.tif", tmp_path_factory.mktemp("sample") / "sample.tif")
