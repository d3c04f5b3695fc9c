"""Settles where each output goes, and proves before any work that it can go there and destroys nothing."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsVectorFileWriter,
)

from ....core.base.errors import InputError
from ....core.io.sidecars import parts_of
from ....core.io.staging import Staging, file_key
from ..form import Item
from ..text import tr
from .inputs import InputFile, input_files

if TYPE_CHECKING:
    from ..run import Run


@dataclass(frozen=True)
class Destination:
    """An output's file, its `table` if that is a database, and what QGIS calls the `result`."""

    name: str
    kind: str
    path: Path
    result: str
    table: str = ""

    def staged(self, staging: Staging) -> Path:
        return staging.path_for_table(self.path, self.table) if self.table else staging.path_for(self.path)

    def collides_with(self, other: Destination) -> bool:
        if self.table and other.table:
            return file_key(self.path) == file_key(other.path) and self.table.lower() == other.table.lower()
        return _is_part_of(self.path, other.path) or _is_part_of(other.path, self.path)


def reserve(run: Run, staging: Staging) -> dict[str, Destination]:
    """The outputs that go to files. QGIS writes the others, to memory or to a server."""
    files: list[Destination] = []
    elsewhere: dict[str, str] = {}
    for definition in run.tool.destinationParameterDefinitions():
        name, text = definition.name(), str(run.raw(definition.name()))
        found = _destination(run, definition) if run.given(name) else None
        if found is not None:
            rival = next((other.name for other in files if found.collides_with(other)), name)
            files.append(found)
        else:
            rival = elsewhere.setdefault(text, name) if "table=" in text else name
        if rival != name:
            raise InputError(tr("{0} and {1} are both {2}. Give each its own file or table.").format(rival, name, text))
    for source in input_files(run, follow_headers=any(destination.path.exists() for destination in files)):
        replaced = [_may_replace(destination, source) for destination in files]
        if not any(replaced):
            staging.protect(source.parts)
    for destination in files:
        destination.staged(staging)
        _require_format(destination)
    return {destination.name: _announced(run, destination, files) for destination in files}


def _destination(run: Run, definition: Item) -> Destination | None:
    name, kind, value = definition.name(), definition.type(), run.parameters.get(definition.name())
    if kind != "sink":
        plain, layer = QgsProcessingParameters.parameterAsFileOutput, QgsProcessingParameters.parameterAsOutputLayer
        target = (plain if kind == "fileDestination" else layer)(definition, value, run.context)
        return Destination(name, kind, Path(target), target)
    from ....core.io.geopackage import DATABASES

    text, _, table = str(run.raw(name)).partition("|layername=")
    if text.startswith("ogr:"):
        address = QgsDataSourceUri(text.removeprefix("ogr:"))
        text, table = address.database() or text.removeprefix("ogr:"), address.table()
    is_appended = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    if is_appended or text == "TEMPORARY_OUTPUT" or re.match(r"[A-Za-z]+:", os.path.splitdrive(text)[1]):
        return None
    path = Path(text)
    if path.suffix.lower() not in DATABASES:
        return Destination(name, kind, path, text)
    return Destination(name, kind, path, f"{text}|layername={table}" if table else text, table or path.stem)


def _is_part_of(file: Path, dataset: Path) -> bool:
    return file_key(file) in map(file_key, parts_of(dataset))


def _may_replace(destination: Destination, source: InputFile) -> bool:
    """Whether an output goes to an input's file. That is refused unless nothing would be lost."""
    path = destination.path
    if file_key(path) not in map(file_key, source.parts) and not _is_part_of(source.path, path):
        return False
    if destination.table:
        from ....core.io.geopackage import layer_names

        read = [source.table] if source.table else layer_names(path)
        if destination.table.lower() not in map(str.lower, read):
            return True
    elif destination.kind == "rasterDestination" and source.name == "INPUT" and file_key(path) == file_key(source.path):
        from ....core.io.grids.replacing import require_only_a_grid

        require_only_a_grid(path)
        return True
    raise InputError(
        tr("{0} would destroy the input {1} ({2}), which it cannot stand for. Choose another name.").format(
            destination.name, source.path.name, source.name
        )
    )


def _require_format(destination: Destination) -> None:
    path = destination.path
    if destination.kind == "rasterDestination":
        from ....core.io.geopackage import require_no_other_layers
        from ....core.io.grids.raster_writer import driver_for

        driver_for(path)
        require_no_other_layers(path)
    elif destination.kind == "sink" and path.suffix[1:].lower() not in (
        "dbf",
        *QgsVectorFileWriter.supportedFormatExtensions(),
    ):
        raise InputError(
            tr("Cannot write {0}: the extension is unknown. Use .gpkg, .csv, .xlsx or .ods.").format(path.name)
        )
    elif path.suffix.lower() == ".dbf" and path.with_suffix(".shp").exists():
        raise InputError(tr("{0} is part of a shapefile, which it would break. Choose another name.").format(path.name))


def _announced(run: Run, destination: Destination, others: list[Destination]) -> Destination:
    """Name a table in its result if its database holds more, and have QGIS load the result if the user asked."""
    if destination.table:
        from ....core.io.geopackage import layer_names

        beside = [other.table for other in others if file_key(other.path) == file_key(destination.path)]
        if len({name.lower() for name in beside + layer_names(destination.path)}) > 1:
            result = f"{destination.result.partition('|layername=')[0]}|layername={destination.table}"
            destination = replace(destination, result=result)
    value: Any = run.parameters.get(destination.name)
    if destination.kind == "rasterDestination" and run.context.willLoadLayerOnCompletion(destination.result):
        _leave_geosoft_unloaded(run, destination)
    if destination.kind == "sink" and getattr(value, "destinationProject", None) is not None:
        title = value.destinationName or run.tool.parameterDefinition(destination.name).description()
        hint = QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(title, value.destinationProject, destination.name, hint)
        run.context.addLayerToLoadOnCompletion(destination.result, details)
    return destination


def _leave_geosoft_unloaded(run: Run, destination: Destination) -> None:
    from ....core.io.grids.formats.geosoft_writer import is_geosoft_name

    if is_geosoft_name(destination.path):
        loading = run.context.layersToLoadOnCompletion()
        run.context.setLayersToLoadOnCompletion({path: loading[path] for path in loading if path != destination.result})
        text = tr("{0} will not load, since QGIS cannot open a Geosoft grid. To see it, drop it on the window.")
        run.monitor.info(text.format(destination.path.name))
