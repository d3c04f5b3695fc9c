import pytest
from qgis.core import QgsApplication
from support.commands import ROOT, command


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    path = tmp_path_factory.mktemp("sample") / "sample.tif"
    command(ROOT / "scripts" / "python", ROOT / "scripts" / "make_sample.py", path)
    return path


@pytest.fixture
def provider(plugin):
    return QgsApplication.processingRegistry().providerById("fieldsift")
