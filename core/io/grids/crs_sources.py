"""Finds a grid's CRS and label where GDAL does not look: in the files beside it, and in the names in its header."""

from __future__ import annotations

import html
import math
import re
from collections.abc import Mapping
from pathlib import Path

from ...base.geometry.gdal_errors import GdalError, gdal_errors, osr
from ...base.geometry.ground import local_crs
from ...base.labels import GridLabel
from ...base.monitor import SILENT, Monitor

# A judgement, in bytes: far more than a CRS needs, even in a file that also holds histograms.
_LARGEST_SIDECAR = 20_000_000
_ER_MAPPER_ZONES = {
    "NUTM": ("UTM zone {}N",),
    # Australia's map grids are UTM under other names.
    "SUTM": ("UTM zone {}S", "MGA zone {}", "AMG zone {}"),
    "MGA": ("MGA zone {}",),
    "TMAMG": ("AMG zone {}",),
}


def sidecar_crs(path: Path, monitor: Monitor = SILENT) -> str:
    """The WKT of the CRS in Geosoft's .xml, GDAL's .aux.xml or a .prj beside a grid; empty if there is none."""
    # Files that come from Windows may differ from the grid in case.
    beside = {file.name.lower(): file for file in path.parent.glob("*.[xXpP][mMrR][lLjJ]")}
    readers = ((f"{path.name}.xml", _geosoft_crs), (f"{path.name}.aux.xml", _pam_crs), (f"{path.stem}.prj", _wkt_crs))
    for name, read in readers:
        file = path.with_name(name) if path.with_name(name).is_file() else beside.get(name.lower())
        if file is None:
            continue
        try:
            with gdal_errors("{}"):
                crs = read(_text(file))
                if crs is not None:
                    monitor.info(f"The CRS, from {file.name}, is {crs.GetName()}.")
                    return str(crs.ExportToWkt())
        except (GdalError, ValueError, KeyError, OSError):
            monitor.warn(f"The CRS in {file.name} is not understood, so it is left out.")
    return ""


def sidecar_label(path: Path) -> GridLabel | None:
    """From GDAL's .aux.xml, for a grid that is read without GDAL."""
    file = path.with_name(f"{path.name}.aux.xml")
    if not file.is_file():
        return None
    whole, _, band = _text(file).partition("<PAMRasterBand")
    items = re.findall(r'<MDI key="([^"<>]+)">([^<]*)<', whole)
    description, unit = ("".join(re.findall(rf"<{tag}>([^<]*)<", band)[:1]) for tag in ("Description", "UnitType"))
    metadata = {html.unescape(key): html.unescape(value) for key, value in items}
    return GridLabel(html.unescape(description), html.unescape(unit), metadata)


def is_on_earth(crs: str) -> bool:
    """False for no CRS, and for a local one, which gives only a unit."""
    return bool(crs) and not crs.startswith(("LOCAL_CS", "ENGCRS"))


def er_mapper_crs(header: Mapping[str, str]) -> str:
    """The WKT for a datum with degrees or UTM-like zones. Some builds of GDAL lack ER Mapper's dictionary."""
    datum, projection = header.get("DATUM", "").upper(), header.get("PROJ", "").upper()
    name = "WGS 84" if datum == "WGS84" else datum
    if zone := re.fullmatch(rf"({'|'.join(_ER_MAPPER_ZONES)})(\d\d?)", projection):
        crs = _named(*(f"{name} / {pattern.format(int(zone[2]))}" for pattern in _ER_MAPPER_ZONES[zone[1]]))
        if crs is None and (crs := _named(name)) is not None:
            crs.SetProjCS(f"{name} / {projection}")
            crs.SetUTM(int(zone[2]), zone[1] == "NUTM")
    else:
        crs = _named(name) if projection == "GEODETIC" else None
    if crs is not None and zone and header.get("UNITS", "").upper() == "FEET":
        crs.SetLinearUnitsAndUpdateParameters("foot", 0.3048)
    return "" if crs is None else str(crs.ExportToWkt())


def gxf_crs(path: Path) -> str:
    """The WKT for the name under #MAP_PROJECTION. GDAL gives up on a projection that has no #UNIT_LENGTH."""
    with path.open("rb") as file:
        found = re.search(rb'#MAP_PROJECTION\s+"([^"\n]+)"', file.read(1 << 16))
    crs = _named(found[1].decode(errors="replace")) if found else None
    return "" if crs is None else str(crs.ExportToWkt())


def _text(path: Path) -> str:
    with path.open("rb") as file:
        content = file.read(_LARGEST_SIDECAR)
    return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace")


def _wkt_crs(text: str) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    if crs.ImportFromWkt(text.strip()) != 0 and crs.ImportFromESRI(text.splitlines()) != 0:
        raise ValueError(text)
    return crs


def _pam_crs(text: str) -> osr.SpatialReference | None:
    found = re.search(r"<SRS[^<>]*>([^<]+)<", text)
    return _wkt_crs(html.unescape(found[1])) if found else None


def _attributes(text: str, tag: str) -> dict[str, str]:
    """Of the first such element, with or without a prefix. Matching text leaves no XML entities to expand."""
    element = re.search(rf"<(?:\w+:)?{tag}\s([^<>]{{1,4000}})>", text)
    pairs = re.findall(r"""\b(\w+)\s*=\s*(["'])(.*?)\2""", element[1]) if element else []
    return {key: html.unescape(value) for key, _, value in pairs}


def _geosoft_crs(text: str) -> osr.SpatialReference | None:
    start = re.search(r"<(?:\w+:)?georeference[\s>]", text)
    text = text[start.start() if start else 0 :]
    projection = _attributes(text, "projection")
    kind = projection.get("type", "").upper()
    units = _attributes(text, "units")
    metres = float(units.get("unit_scale") or 0)
    if not projection or kind in ("UNKNOWN", "NONE"):
        return _wkt_crs(local_crs(metres)) if metres > 0 and metres != 1 else None
    crs = _coded(int(float(projection.get("wellknown_epsg") or 0))) or _named(projection.get("name", ""))
    if crs is None or (crs.IsGeographic() and kind not in ("GEOGRAPHIC", "")):
        crs = crs or _named(projection.get("datum", "")) or _on_ellipsoid(projection)
        if kind != "GEOGRAPHIC":
            _project(crs, projection, _attributes(text, "parameters"))
    if crs.IsProjected() and metres > 0 and not math.isclose(metres, crs.GetLinearUnits(), rel_tol=1e-7):
        crs.SetLinearUnitsAndUpdateParameters(units.get("name", "unit"), metres)
    return crs


def _coded(code: int) -> osr.SpatialReference | None:
    crs = osr.SpatialReference()
    try:
        return crs if 0 < code < 2**31 and crs.ImportFromEPSG(code) == 0 else None
    except RuntimeError:
        return None


def _named(*names: str) -> osr.SpatialReference | None:
    kinds = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_PROJECTED)
    known = osr.GetCRSInfoListFromDatabase("EPSG") if any(names) else ()
    return next((_coded(int(c.code)) for c in known if c.name in names and c.type in kinds and not c.deprecated), None)


def _on_ellipsoid(projection: Mapping[str, str]) -> osr.SpatialReference:
    radius, eccentricity = float(projection["radius"]), float(projection["eccentricity"])
    if not (1e6 < radius < 1e8 and 0 <= eccentricity < 0.5):
        raise ValueError(radius, eccentricity)
    flattening, datum = 1 - math.sqrt(1 - eccentricity**2), projection.get("datum", "unknown")
    crs = osr.SpatialReference()
    crs.SetGeogCS(datum, datum, projection.get("ellipsoid", "unknown"), radius, 1 / flattening if flattening else 0)
    return crs


def _project(crs: osr.SpatialReference, projection: Mapping[str, str], parameters: Mapping[str, str]) -> None:
    if projection.get("type", "").upper() != "TRANSVERSE_MERCATOR":
        raise ValueError(projection)
    crs.SetProjCS(projection.get("name", "unknown"))
    crs.SetTM(*(float(parameters[key]) for key in ("lat_origin", "lon_origin", "scale", "false_east", "false_north")))
