"""Tells the grids that GDAL, and so QGIS, cannot open rightly, and finds a place for a GeoTIFF copy of one."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count
from pathlib import Path

from osgeo import gdal

from ...base.labels import HISTORY_PREFIX
from ..copying import can_write_in
from ..staging import file_key
from .formats.geosoft import is_geosoft
from .formats.gmt import is_native_gmt, is_old_netcdf_gmt
from .formats.gxf import is_gxf

# A judgement: enough of a file to tell its format by.
_START_BYTES = 1 << 14


def needs_copy(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            start = file.read(_START_BYTES)
    except OSError:
        return False
    is_own = any(test(start) for test in (is_geosoft, is_native_gmt, is_old_netcdf_gmt, is_gxf))
    return is_own or gdal.IdentifyDriver(str(path)) is None


def copy_path(path: Path, spare_folder: Path, in_use: Iterable[str] = ()) -> Path:
    """Beside the grid, where that can be written. No file is replaced but an earlier copy of the same grid.

    Nor is a copy that is `in_use`, since Windows cannot replace an open file.
    """
    is_beside, held = can_write_in(path.parent), set(map(file_key, in_use))
    folder = path.parent if is_beside else spare_folder
    folder.mkdir(parents=True, exist_ok=True)
    targets = (folder / f"{path.name}{f'.{number}' * (number > 1)}.tif" for number in count(1))

    def is_free(target: Path) -> bool:
        return not target.exists() or (is_beside and file_key(target) not in held and _is_copy(target))

    return next(filter(is_free, targets))


def _is_copy(path: Path) -> bool:
    try:
        dataset = gdal.Open(str(path)) if gdal.IdentifyDriver(str(path)) else None
    except RuntimeError:
        return False
    return dataset is not None and (dataset.GetMetadataItem(f"{HISTORY_PREFIX}TOOL") or "").endswith("importgrid")
