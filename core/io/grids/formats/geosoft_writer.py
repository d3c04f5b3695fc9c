"""Writes Geosoft binary grids, version 2, uncompressed, with their CRS in Geosoft's .xml beside them."""

from __future__ import annotations

import math
import struct
from html import escape
from pathlib import Path

import numpy as np

from ....base.errors import InputError
from ....base.geometry.gdal_errors import osr
from ....base.geometry.ground import spatial_reference
from ....base.labels import GridLabel
from ....base.lattice import Array, Georeference
from ....base.monitor import Monitor
from ..crs_sources import is_on_earth

# A plain .grd is Surfer's, as it always has been in FieldSift's outputs.
GEOSOFT_ENDING = ".geosoft.grd"
# The format's own numbers: its header's length, its code for real numbers, and its dummy.
_HEADER_BYTES, _REAL, _DUMMY = 512, 2, -1e32
# Rows are written in strips of about this many cells, so that a grid in scratch files needs little memory.
_STRIP_CELLS = 1 << 20
# Cells whose sides are within this many radians of square are taken as square.
_SQUARE = 1e-6


def is_geosoft_name(path: Path) -> bool:
    return path.name.lower().endswith(GEOSOFT_ENDING)


def write_geosoft(path: Path, values: Array, place: Georeference, label: GridLabel, monitor: Monitor) -> None:
    """The file holds rows from the bottom up, the place of the first cell's centre, and a rotation anticlockwise."""
    rows, columns = values.shape
    left, east_x, down_x, top, east_y, down_y = place.transform
    width, height = math.hypot(east_x, east_y), math.hypot(down_x, down_y)
    if abs(east_x * down_x + east_y * down_y) > _SQUARE * width * height:
        raise InputError(f"The format of {path.name} cannot hold this grid's sheared cells. Use .tif.")
    is_top_first = east_x * down_y - east_y * down_x < 0
    first_row = rows - 0.5 if is_top_first else 0.5
    origin = left + east_x / 2 + down_x * first_row, top + east_y / 2 + down_y * first_row
    kind = np.dtype("<f8" if place.double else "<f4")
    geometry = width, height, *origin, math.degrees(math.atan2(east_y, east_x))
    upward, step = values[::-1] if is_top_first else values, max(_STRIP_CELLS // columns, 1)
    with path.open("wb") as file:
        file.write(struct.pack("<5i7d", kind.itemsize, _REAL, columns, rows, 1, *geometry, 0, 1))
        file.write(_title_and_statistics(label, values, step).ljust(_HEADER_BYTES - file.tell(), b"\0"))
        for row in range(0, rows, step):
            monitor.advance(row / rows)
            strip = upward[row : row + step]
            file.write(np.where(np.isfinite(strip), strip, _DUMMY).astype(kind).tobytes())
    path.with_name(f"{path.name}.xml").write_text(_metadata(label, place.crs), encoding="utf-8", errors="replace")


def _title_and_statistics(label: GridLabel, values: Array, step: int) -> bytes:
    """The header's optional part: count, least, greatest, median, mean and variance. The median is of a sample."""
    sample = np.asarray(values[:: math.ceil(len(values) / step)], float)
    median = float(np.median(sample[np.isfinite(sample)])) if np.isfinite(sample).any() else 0.0
    count, total, squares, least, greatest = 0, 0.0, 0.0, math.inf, -math.inf
    for row in range(0, len(values), step):
        strip = np.asarray(values[row : row + step], float)
        if (known := strip[np.isfinite(strip)] - median).size:
            count, total, squares = count + known.size, total + known.sum(), squares + known @ known
            least, greatest = min(least, known.min()), max(greatest, known.max())
    mean = total / max(count, 1)
    levels = (median + each for each in ((least, greatest, 0, mean) if count else (0, 0, 0, 0)))
    title, variance = label.description.encode("ascii", "replace")[:47], squares / max(count, 1) - mean**2
    return struct.pack("<48s16x16xi4fd", title, min(count, 2**31 - 1), *levels, variance)


def _metadata(label: GridLabel, crs: str) -> str:
    place = f"<georeference>\n{_projection(spatial_reference(crs))}</georeference>\n" if crs else ""
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd">\n'
        '<geosoft xmlns="http://www.geosoft.com/schema/geo">\n<dataset version="1">\n'
        f"<title>{escape(label.description)}</title>\n<file_format>Geosoft Grid</file_format>\n{place}"
        "</dataset>\n</geosoft>\n</gmd:MD_Metadata>\n"
    )


def _projection(crs: osr.SpatialReference) -> str:
    """By EPSG code, name and datum, and with the parameters of a transverse Mercator, which covers UTM."""
    metres = crs.GetLinearUnits()
    units = _tag("units", name="m" if metres == 1 else crs.GetLinearUnitsName(), unit_scale=f"{metres:.15g}")
    if not is_on_earth(crs.ExportToWkt()):
        return f'<projection type="UNKNOWN">\n{units}</projection>\n'
    flattening = 1 / crs.GetInvFlattening() if crs.GetInvFlattening() else 0.0
    facts = {
        "type": "GEOGRAPHIC" if crs.IsGeographic() else (crs.GetAttrValue("PROJECTION") or "other").upper(),
        "name": crs.GetName(),
        "wellknown_epsg": crs.GetAuthorityCode(None) if crs.GetAuthorityName(None) == "EPSG" else "",
        "projection": crs.GetName().partition(" / ")[2],
        "ellipsoid": crs.GetAttrValue("SPHEROID"),
        "datum": crs.GetAttrValue("GEOGCS"),
        "radius": f"{crs.GetSemiMajor():.15g}",
        "eccentricity": f"{math.sqrt(flattening * (2 - flattening)):.15g}",
    }
    parts = _tag("units", name="dega", unit_scale="1") if crs.IsGeographic() else units
    if facts["type"] == "TRANSVERSE_MERCATOR":
        names = {
            "scale": "scale_factor",
            "false_east": "false_easting",
            "false_north": "false_northing",
            "lat_origin": "latitude_of_origin",
            "lon_origin": "central_meridian",
        }
        parts = _tag("parameters", **{key: f"{crs.GetNormProjParm(name):.15g}" for key, name in names.items()}) + parts
    return _tag("projection", **facts).replace("/>\n", ">\n") + f"{parts}</projection>\n"


def _tag(element: str, **attributes: str) -> str:
    pairs = " ".join(f'{key}="{escape(value)}"' for key, value in attributes.items() if value)
    return f"<{element} {pairs}/>\n"
