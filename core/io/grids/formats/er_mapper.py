"""Reads an ER Mapper grid with GDAL, and adds the place, rotation and unit that GDAL leaves in the header."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import Path

from ....base.geometry.gdal_errors import gdal
from ....base.monitor import Monitor
from ..crs_sources import er_mapper_crs, is_on_earth
from ..sources import GridSource
from .bands import read_band
from .request import GridRequest
from .stored import AxisUnit, StoredGrid, damaged

_ENTRY = re.compile(r'^\s*(\w+)\s*=\s*"?([^"\r\n]*?)"?\s*$', re.MULTILINE)
_SPACE = re.compile(r"CoordinateSpace\s+Begin(.*?)CoordinateSpace\s+End", re.DOTALL | re.IGNORECASE)


def read_er_mapper(dataset: gdal.Dataset, source: GridSource, request: GridRequest, monitor: Monitor) -> StoredGrid:
    text = Path(source.path).read_bytes().decode(errors="replace")
    # Bands have Units too, and warp controls have a coordinate space of their own.
    space = _entries("".join(_SPACE.findall(text)[:1]))
    header = _entries(_SPACE.sub("", text))
    drawn = dataset.GetGeoTransform(can_return_null=True)
    try:
        rotation = _degrees(space.get("rotation") or "0")
        transform = _transform(header, drawn, rotation)
    except (ValueError, KeyError) as error:
        raise damaged(source.name, "its registration, cell size or rotation is not a number") from error
    if rotation:
        monitor.warn(
            f"QGIS draws {source.name} without its rotation of {rotation:g} degrees. Results are turned by that, "
            "anticlockwise about the registration point."
        )
    elif transform != drawn:
        monitor.warn(
            f"QGIS draws {source.name} without its place and cell size. Results are placed as its header says."
        )
    stored = read_band(dataset, source, request, monitor, transform)
    crs = stored.place.crs
    if not is_on_earth(crs):
        crs = er_mapper_crs(dataset.GetMetadata("ERS") or {}) or crs
    label = replace(stored.label, unit=stored.label.unit or (header.get("units", "") if request.band == 1 else ""))
    unit = AxisUnit.named(space.get("units") or ("metres" if "metersx" in header else ""))
    return replace(stored, place=replace(stored.place, crs=crs), label=label, axis_unit=unit)


def _entries(text: str) -> dict[str, str]:
    """The first value of each key."""
    return {key.lower(): value for key, value in reversed(_ENTRY.findall(text))}


def _degrees(text: str) -> float:
    """From degrees:minutes:seconds."""
    size = sum(abs(float(part)) / 60**place for place, part in enumerate(text.split(":")))
    return -size if text.startswith("-") else size


def _transform(header: dict[str, str], drawn: tuple[float, ...] | None, rotation: float) -> tuple[float, ...] | None:
    if (drawn is None and not {"metersx", "xdimension"} & header.keys()) or (drawn is not None and not rotation):
        return drawn
    column, row = (float(header.get(key, 0)) for key in ("registrationcellx", "registrationcelly"))
    width, height = (float(header.get(key, 1)) for key in ("xdimension", "ydimension"))
    if drawn is None:
        x, y = (float(header.get(key, 0)) for key in ("metersx", "metersy"))
    else:
        x, y = gdal.ApplyGeoTransform(drawn, column, row)
    cos, sin = math.cos(math.radians(rotation)), math.sin(math.radians(rotation))
    a, c, b, d = width * cos, height * sin, width * sin, -height * cos
    return x - a * column - c * row, a, c, y - b * column - d * row, b, d
