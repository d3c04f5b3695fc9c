"""Reopens the layers whose files a run has replaced."""

from __future__ import annotations

import gc
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip

from ....core.io.staging import file_key
from ..threads import call_in_thread_of
from .inputs import file_behind

if TYPE_CHECKING:
    from ..run import Run


def reopen_layers(run: Run, replaced: Iterable[Path]) -> None:
    files = {file_key(path) for path in replaced}
    outputs = [output for output in run.destinations.values() if file_key(output.path) in files]
    grids = [output.path for output in outputs if output.kind == "rasterDestination"]
    if not files:
        return
    stores = (QgsProject.instance(), run.context.project(), run.context.temporaryLayerStore())
    layers = [layer for store in stores if store is not None for layer in store.mapLayers().values()]
    layers += [value for value in run.parameters.values() if isinstance(value, QgsMapLayer)]
    if any(path.suffix.lower() not in (".tif", ".tiff") for path in grids):
        layers += _held_by_scripts()
    # A raster in a database that has only gained a table is as it was.
    wanted = {QgsRasterLayer: set(map(file_key, grids)), QgsVectorLayer: files}
    stale = {layer.id(): layer for layer in layers if file_key(file_behind(layer)[0]) in wanted.get(type(layer), ())}
    for thread in {layer.thread() for layer in stale.values()}:
        own = [layer for layer in stale.values() if layer.thread() is thread]
        call_in_thread_of(own[0], lambda own=own: _reopen([layer for layer in own if not sip.isdeleted(layer)]))  # type: ignore[misc]


def _held_by_scripts() -> list[QgsRasterLayer]:
    """Rasters in no project. GeoTIFF is spared the search, since its CRS and metadata are inside it."""
    found = (item for item in gc.get_referrers(QgsRasterLayer) if type(item) is QgsRasterLayer)
    return [layer for layer in found if not sip.isdeleted(layer) and sip.ispyowned(layer)]


def _reopen(layers: list[QgsMapLayer]) -> None:
    sources = {layer: layer.source() for layer in layers if isinstance(layer, QgsRasterLayer)}
    notes = {Path(file_behind(layer)[0] + ".aux.xml") for layer in sources}
    contents = {file: file.read_bytes() if file.is_file() else None for file in notes}
    options = QgsDataProvider.ProviderOptions()
    # All close before any opens, because GDAL shares a netCDF file's handle between the layers on it.
    for layer in sources:
        layer.setDataSource("", layer.name(), "gdal", options)
    # As a raster closes, GDAL saves the old file's statistics, metadata and CRS beside the new one.
    for file, content in contents.items():
        with suppress(OSError):
            if content is None:
                file.unlink(missing_ok=True)
            elif not file.is_file() or file.read_bytes() != content:
                file.write_bytes(content)
    for layer in layers:
        if layer in sources:
            layer.setDataSource(sources[layer], layer.name(), "gdal", options)
        elif isinstance(layer, QgsVectorLayer) and layer.isValid() and not layer.isEditable():
            layer.reload()
            layer.updateExtents()
        layer.triggerRepaint()
