"""The names that GDAL and QGIS give to grids: files, parts of files and members of archives."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path

from ...base.errors import InputError
from ...base.geometry.gdal_errors import gdal, gdal_errors, succeeded
from ..virtual_files import copy_out

_SUBDATASET = re.compile(r'(?i)(netcdf):(?:"(.+)"|((?:[a-z]:)?[^:]+)):(.+)')
_ARCHIVES = {".zip": "/vsizip/", ".gz": "/vsigzip/"}
_GRID_EXTENSIONS = (".tif", ".tiff", ".grd", ".gxf", ".ers", ".nc", ".asc", ".xyz", ".img", ".bil", ".flt", ".zmap")
# A judgement: a .tab file names its grid in its first few lines.
_TAB_BYTES = 4096


@dataclass(frozen=True)
class GridSource:
    """A path, perhaps a virtual one; the netCDF `variable` in it; and GDAL's open options."""

    path: str
    variable: str = ""
    options: tuple[str, ...] = ()

    @classmethod
    def parse(cls, text: str) -> GridSource:
        """QGIS adds its own parts to GDAL's name, each after a bar."""
        path, *parts = [text] if os.path.exists(text) else re.split(r"\|(?=option:|layername=|credential:)", text)
        options = tuple(part.removeprefix("option:") for part in parts if part.startswith("option:"))
        options += tuple(part.replace("layername", "TABLE", 1) for part in parts if part.startswith("layername="))
        if found := _SUBDATASET.fullmatch(path):
            return cls(found[2] or found[3], found[4].strip('"'), options)
        if os.path.isfile(path) and Path(path).suffix.lower() == ".tab":
            path = _raster_of_table(Path(path))
        if os.path.isfile(path) and Path(path).suffix.lower() in _ARCHIVES:
            path = _only_grid(_ARCHIVES[Path(path).suffix.lower()] + os.path.abspath(path))
        return cls(path, "", options)

    @property
    def name(self) -> str:
        return os.path.basename(self.path)

    @property
    def is_packed(self) -> bool:
        """Whether only GDAL can reach the file, although it is on this machine."""
        return self.path.startswith(("/vsizip/", "/vsigzip/", "/vsitar/", "/vsi7z/", "/vsimem/"))

    def first_bytes(self, count: int) -> bytes | None:
        """None if the source is not a file on this machine."""
        if os.path.isfile(self.path):
            with open(self.path, "rb") as file:
                return file.read(count)
        with gdal_errors(f"Cannot read {self.name} ({{}})."):
            facts = gdal.VSIStatL(self.path) if self.is_packed else None
            if facts is None or facts.IsDirectory():
                return None
            handle = succeeded(gdal.VSIFOpenL(self.path, "rb"))
            try:
                return bytes(gdal.VSIFReadL(1, count, handle) or b"")
            finally:
                gdal.VSIFCloseL(handle)

    def unpacked(self, folder: Path) -> GridSource:
        """Copy the file out of its archive, with the files beside it that share its name."""
        parent, stem = os.path.dirname(self.path), Path(self.name).stem.lower()
        with gdal_errors(f"{self.name} cannot be unpacked ({{}}). The archive may be truncated."):
            beside = () if self.path.startswith("/vsigzip/") else gdal.ReadDir(parent) or ()
            for name in {self.name, *(name for name in beside if f"{name.lower()}.".startswith(f"{stem}."))}:
                if not succeeded(gdal.VSIStatL(f"{parent}/{name}")).IsDirectory():
                    copy_out(f"{parent}/{name}", folder / os.path.basename(name).removesuffix(".gz"))
        return GridSource(str(folder / self.name.removesuffix(".gz")), self.variable, self.options)


def _raster_of_table(path: Path) -> str:
    """The grid that a MapInfo .tab file stands for, which lies beside it; the file itself if it names none."""
    with path.open(encoding="latin-1") as file:
        found = re.match(r'(?is)!table.*?File\s+"(?:[^"]*[/\\])?([^"/\\]+)"\s+Type\s+"?RASTER', file.read(_TAB_BYTES))
    beside = {file.name.lower(): file for file in path.parent.iterdir()} if found else {}
    return str(beside.get(found[1].lower(), path.parent / found[1]) if found else path)


def _only_grid(archive: str) -> str:
    if archive.startswith("/vsigzip/"):
        return archive
    with gdal_errors(f"{os.path.basename(archive)} is truncated or damaged ({{}}). Copy it again."):
        listed = succeeded(gdal.ReadDirRecursive(archive))
    files = [name for name in listed if not name.endswith("/") and not name.startswith("__MACOSX")]
    grids = [name for name in files if name.lower().endswith(_GRID_EXTENSIONS)] or files
    if len(grids) != 1:
        raise InputError(
            f"{os.path.basename(archive)} holds {len(grids)} files that may be grids ({', '.join(grids[:6])}). "
            f"Unpack it, or name one as {archive}/NAME."
        )
    return f"{archive}/{grids[0]}"
