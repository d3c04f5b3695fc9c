"""Reads the two older GMT grid formats, which GDAL does not: native binary, and netCDF with a one-dimensional z."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np

from ....grid import Array
from ....memory import require_memory
from .stored import StoredGrid, blank_dummies, damaged, require_length

# Columns, rows and registration; the ranges of x, y and z; the spacings; the scale and offset of the values.
_NATIVE_HEADER = struct.Struct("<3i10d")
_NATIVE_HEADER_BYTES = 892
_NATIVE_TYPES = {1: "i1", 2: "<i2", 4: "<f4", 8: "<f8"}


def is_native_gmt(start: bytes) -> bool:
    """The format has no signature, but its ranges must agree with its size and spacing."""
    if len(start) < _NATIVE_HEADER.size:
        return False
    columns, rows, pixels, west, east, south, north, _, _, dx, dy, _, _ = _NATIVE_HEADER.unpack_from(start)
    return pixels in (0, 1) and all(
        count > 0 and step > 0 and abs(span / step - (count - 1 + pixels)) < 0.01
        for count, span, step in ((columns, east - west, dx), (rows, north - south, dy))
    )


def read_native_gmt(path: Path) -> StoredGrid:
    length = path.stat().st_size
    with path.open("rb") as file:
        header = _NATIVE_HEADER.unpack_from(file.read(_NATIVE_HEADER_BYTES))
        columns, rows, pixels, west, _, south, _, lowest, highest, dx, dy, scale, offset = header
        value_bytes, spare = divmod(length - _NATIVE_HEADER_BYTES, rows * columns)
        if spare or value_bytes not in _NATIVE_TYPES:
            raise damaged(path.name, f"its length does not match its {columns:,} by {rows:,} cells")
        require_memory((rows, columns), 24)
        stored = np.fromfile(file, _NATIVE_TYPES[value_bytes]).reshape(rows, columns)
    # The header does not name the type either, so the stated range of the values must settle it.
    slack = 1e-3 * (abs(lowest) + abs(highest)) + 1e-30
    for candidate in (stored, stored.view("<i4")) if value_bytes == 4 else (stored,):
        dummy = np.iinfo(candidate.dtype).min if candidate.dtype.kind == "i" else None
        values = _unpacked(candidate, dummy, scale, offset)
        found = float(np.fmin.reduce(values, axis=None)), float(np.fmax.reduce(values, axis=None))
        rounding = 0.0 if dummy is None else abs(scale)
        if abs(found[0] - lowest) <= slack + rounding and abs(found[1] - highest) <= slack + rounding:
            return _placed(path.name, values, (west, south), (dx, dy), pixels)
    raise damaged(path.name, "its values do not span the range that its header gives")


def is_old_netcdf_gmt(start: bytes) -> bool:
    return start.startswith(b"CDF") and b"xysize" in start


def read_old_netcdf_gmt(path: Path) -> StoredGrid:
    from scipy.io import netcdf_file

    try:
        # Mapping the file keeps a false length in its header from being allocated.
        with netcdf_file(path, mmap=True) as file:
            arrays = {name: variable.data.copy() for name, variable in file.variables.items()}
            facts = {**file._attributes, **file.variables["z"]._attributes}
        (columns, rows), (dx, dy) = arrays["dimension"].tolist(), arrays["spacing"].tolist()
        require_length(path.name, rows * columns, path.stat().st_size)
        scale, offset = float(facts.get("scale_factor", 1)), float(facts.get("add_offset", 0))
        values = _unpacked(arrays["z"].reshape(rows, columns), facts.get("_FillValue"), scale, offset)
        corner, pixels = (float(arrays["x_range"][0]), float(arrays["y_range"][0])), int(facts.get("node_offset", 0))
    except (ValueError, TypeError, LookupError, OverflowError, MemoryError) as error:
        raise damaged(path.name, "it does not hold the whole of a GMT grid") from error
    return _placed(path.name, values, corner, (dx, dy), pixels)


def _unpacked(stored: Array, dummy: float | None, scale: float, offset: float) -> Array:
    with np.errstate(invalid="ignore", over="ignore"):
        values = blank_dummies(stored.astype(float) * scale + offset)
        if dummy is not None:
            values[stored == dummy] = np.nan
    return values if stored.itemsize == 8 else values.astype(np.float32)


def _placed(
    name: str, values: Array, corner: tuple[float, float], spacing: tuple[float, float], pixels: int
) -> StoredGrid:
    """With pixel registration the corner is a cell's edge, and otherwise a node."""
    origin = (corner[0] + pixels * spacing[0] / 2, corner[1] + pixels * spacing[1] / 2)
    return StoredGrid.from_nodes(name, values[::-1], origin, spacing)
