import pytest
from qgis.core import QgsApplication


@pytest.fixture
def provider(plugin):
    return QgsApplication.processingRegistry().providerById("fieldsift")
