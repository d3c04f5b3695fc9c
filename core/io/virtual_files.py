"""Moves files from GDAL's virtual file systems to the disk. Python, unlike many drivers, notices a failed write."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..base.errors import InputError
from ..base.geometry.gdal_errors import gdal, gdal_errors, succeeded

# A judgement: large enough to go at the disk's speed, and small beside any limit on memory.
_CHUNK_BYTES = 1 << 22


def copy_out(virtual: str, target: Path) -> None:
    handle = succeeded(gdal.VSIFOpenL(virtual, "rb"))
    try:
        with target.open("wb") as file:
            while chunk := gdal.VSIFReadL(1, _CHUNK_BYTES, handle):
                file.write(chunk)
    finally:
        gdal.VSIFCloseL(handle)


@contextmanager
def written_in_memory(target: Path) -> Iterator[str]:
    """A path in memory for a driver to write. At the end all its files, which must be closed, go beside `target`."""
    folder = f"/vsimem/fieldsift-{os.urandom(6).hex()}"
    gdal.Mkdir(folder, 0o700)
    try:
        yield f"{folder}/{target.name}"
        with gdal_errors(f"Cannot write {target.name} ({{}})."):
            for name in gdal.ReadDirRecursive(folder) or ():
                if name.endswith("/"):
                    (target.parent / name).mkdir(parents=True, exist_ok=True)
                else:
                    copy_out(f"{folder}/{name}", target.parent / name)
        if not target.exists():
            raise InputError(f"Cannot write {target.name}: GDAL made no file of that name. Use .gpkg, .csv or .xlsx.")
    finally:
        with suppress(RuntimeError):
            gdal.RmdirRecursive(folder)
