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
from ....core.io.staging import file_key

if TYPE_CHECKING:
    from ..run import Run

_KINDS = ("raster", "source", "vector", "layer", "file", "multilayer")
# GDAL's name for a part of a file, such as NETCDF:"survey.nc":tmi or GPKG:survey.gpkg:tmi.
_PART = re.compile(r'[A-Za-z]\w+:(?:"(.+)"|((?:[A-Za-z]:)?[^:]+)):(.+)')
# Names that end with the file, such as GTIFF_DIR:2:survey.tif, and views of it, such as vrt://survey.tif?bands=2.
_VIEW = re.compile(r"(?i)(?:GTIFF_DIR:(?:off:)?\d+|GTIFF_RAW|DERIVED_SUBDATASET:\w+):(.+)|vrt://([^?]+).*")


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
    if view := _VIEW.fullmatch(path):
        return file_behind(view[1] or view[2])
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
    files = [path]
    # The list grows as it is read, since a virtual raster may be made of others.
    for file in files:
        if follow_headers and file.suffix.lower() in (".vrt", ".ers") and file.is_file():
            from ....core.io.grids.replacing import files_named_by

            known = set(map(file_key, files))
            files += [named for named in files_named_by(file) if named.is_file() and file_key(named) not in known]
    return [part for file in files for part in (*parts_of(file), file.with_suffix(".hdr")) if part.is_file()]
