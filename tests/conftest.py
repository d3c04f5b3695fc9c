"""Makes the checkout importable as `fieldsift`, whatever its folder is called, and starts QGIS for tests that ask."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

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
