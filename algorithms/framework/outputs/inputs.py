"""The files behind a run's inputs and behind the project's layers."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMapLayer, QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsProviderRegistry

from ....core.io.sidecars import parts_of

if TYPE_CHECKING:
    from ..run import Run

_KINDS = ("raster", "source", "vector", "layer", "file", "multilayer")
# GDAL's name for a part of a file, such as NETCDF:"survey.nc":tmi or GPKG:survey.gpkg:tmi.
_PART = re.compile(r'[A-Za-z]\w+:(?:"(.+)"|((?:[A-Za-z]:)?[^:]+)):(.+)')


@dataclass(frozen=True)
class InputFile:
    """The file of the parameter `name`, the `table` read from it, if one is named, and all the files that it needs."""

    name: str
    path: Path
    table: str
    parts: list[Path]


def input_files(run: Run, *, follow_headers: bool) -> Iterator[InputFile]:
    """`follow_headers` opens each input that names other files, to learn which."""
    for definition in run.tool.parameterDefinitions():
        value = run.raw(definition.name()) if definition.type() in _KINDS else None
        if definition.type() == "multilayer" and isinstance(value, str):
            value = run.files(definition.name())
        for item in value if isinstance(value, list) else [] if value is None else [value]:
            path, table = file_behind(_source(run, item, definition.type() != "file"))
            if os.path.isfile(path):
                yield InputFile(definition.name(), Path(path), table, _parts(Path(path), follow_headers))


def file_behind(source: QgsMapLayer | str) -> tuple[str, str]:
    """The path, and the name of any table or variable in it."""
    if isinstance(source, QgsMapLayer):
        if source.providerType() not in ("gdal", "ogr"):
            parts = QgsProviderRegistry.instance().decodeUri(source.providerType(), source.source())
            return parts.get("path") or "", parts.get("layerName") or ""
        source = source.source()
    if os.path.exists(source):
        return source, ""
    path, *options = source.split("|")
    if part := _PART.fullmatch(path):
        return part[1] or part[2], part[3]
    return path, next((option.partition("=")[2] for option in options if option.startswith("layername=")), "")


def _source(run: Run, value: Any, may_be_a_layer: bool) -> QgsMapLayer | str:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.value(run.context.expressionContext())[0]
    if isinstance(value, QgsMapLayer):
        return value
    layer = QgsProcessingUtils.mapLayerFromString(str(value), run.context, False) if may_be_a_layer else None
    return str(value).strip() if layer is None else layer


def _parts(path: Path, follow_headers: bool) -> list[Path]:
    parts = [*parts_of(path), path.with_suffix(".hdr")]
    if follow_headers and path.suffix.lower() in (".vrt", ".ers"):
        from ....core.io.grids.replacing import files_named_by

        parts += files_named_by(path)
    return [part for part in parts if part.is_file()]
