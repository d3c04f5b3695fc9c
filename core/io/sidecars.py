"""The files that go with a dataset, and that would be misread as part of the next one of its name."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

# Added to the whole name: statistics, overviews, masks, attribute tables and a database's unsaved edits.
_AFTER_NAME = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr", ".vat.dbf", "-wal", "-shm", "-journal")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind")
# In place of the extension.
_AFTER_STEM = {
    ".shp": _SHAPEFILE,
    ".dbf": (".cpg", ".idm", ".ind"),
    ".csv": (".csvt", ".prj"),
    ".gml": (".gfs", ".xsd"),
    ".tif": (".tfw", ".tifw"),
    ".tiff": (".tfw", ".tiffw"),
    ".asc": (".prj",),
    ".bil": (".hdr", ".prj", ".stx"),
    ".sdat": (".sgrd", ".prj", ".mgrd"),
    ".img": (".rrd", ".ige", ".rde"),
    ".ers": ("",),
}
# These are of no use without the file that they describe, so they go even if it has already gone.
_INDEXES = (".qix", ".sbn", ".sbx", ".idm", ".ind", ".csvt", ".gfs")
_NEED_PRJ = (".shp", ".asc", ".bil", ".flt", ".sdat")
_MAY_USE_PRJ = (*_NEED_PRJ, ".grd", ".gxf", ".xyz", ".csv")
# Parts of a dataset whose names are also given to files that stand alone.
_COMMON_NAMES = {".ers": "", ".tab": ".dat", ".bil": ".hdr"}
_NEED_HDR = ("", ".dat", ".img", ".bin", ".raw", ".flt", ".bsq", ".bip")
_ERDAS_SIGNATURE = b"EHFA_HEADER_TAG"
# A judgement: an Erdas .aux file names the raster that it belongs to near its start.
_ERDAS_HEADER_BYTES = 1 << 16


def parts_of(dataset: Path) -> list[Path]:
    """The files that a dataset of this name is made of, or may be. They need not exist."""
    extensions = _AFTER_STEM.get(dataset.suffix.lower(), ())
    cases = dict.fromkeys(form for extension in extensions for form in (extension, extension.upper()))
    return list(dict.fromkeys([dataset, *(dataset.with_suffix(extension) for extension in cases)]))


def stale_sidecars(target: Path) -> list[Path]:
    """What an earlier file of this name has left."""
    files = [target.with_name(target.name + suffix) for suffix in _AFTER_NAME]
    files += [file for file in parts_of(target)[1:] if target.exists() or file.suffix.lower() in _INDEXES]
    if target.suffix.lower() == ".grd" and target.exists():
        # Geosoft keeps a grid's CRS in these.
        files += [target.with_name(target.name + suffix) for suffix in (".xml", ".gi")]
    if shares_prj(target, _MAY_USE_PRJ):
        files = [file for file in files if file.suffix.lower() != ".prj" or target.suffix.lower() == ".shp"]
    pyramids = (target.with_suffix(".aux"), target.with_suffix(".AUX"), target.with_name(f"{target.name}.aux"))
    return [file for file in files if file.is_file()] + [file for file in pyramids if _is_pyramid_of(file, target)]


def bystander(target: Path) -> Path | None:
    """A file that is no part of an earlier dataset of this name, but that a new one would write over."""
    extension = _COMMON_NAMES.get(target.suffix.lower())
    if extension is None or target.exists() or not (file := target.with_suffix(extension)).is_file():
        return None
    if extension == ".hdr":
        return file if any(target.with_suffix(other).is_file() for other in _NEED_HDR) else None
    return file


def shares_prj(target: Path, owners: tuple[str, ...] = _NEED_PRJ) -> bool:
    """A .prj goes by the name without its extension, so it may belong to another dataset too."""
    others = (target.with_suffix(extension) for extension in owners if extension != target.suffix.lower())
    return target.with_suffix(".prj").is_file() and any(other.is_file() for other in others)


def _is_pyramid_of(file: Path, target: Path) -> bool:
    """An Erdas .aux names its raster. GDAL uses it for another one too, unless that raster exists."""
    with suppress(OSError), file.open("rb") as opened:
        start = opened.read(_ERDAS_HEADER_BYTES)
        if start.startswith(_ERDAS_SIGNATURE):
            others = [other for other in target.parent.iterdir() if other.stem == target.stem and other != target]
            return not any(
                os.fsencode(other.name) + b"\0" in start for other in others if other.suffix and other != file
            )
    return False
