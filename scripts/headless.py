"""Starts QGIS without a window, for scripts and benchmarks."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication, QgsProcessingProvider

from .. import classFactory


@contextmanager
def running_qgis() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as profile:
        application = QgsApplication([], False, profile)
        application.initQgis()
        yield
        application.exitQgis()


@contextmanager
def loaded_plugin() -> Iterator[QgsProcessingProvider]:
    plugin = classFactory(None)
    plugin.initProcessing()
    yield QgsApplication.processingRegistry().providerById("fieldsift")
    plugin.unload()
