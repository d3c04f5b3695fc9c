"""Reads the two older GMT grid formats, which GDAL does not: native binary, and netCDF with a one-dimensional z."""

from __future__ import annotations

import struct
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....base.lattice import Array
from ....cleaning.dummies import blank_huge
from ....runtime.memory import require_memory
from ..truncation import classic_netcdf
from .stored import AxisUnit, StoredGrid, damaged, require_length

# Columns, rows and registration; the ranges of x, y and z; the spacings; the scale and offset of the values.
_NATIVE_HEADER = struct.Struct("<3i10d")
_NATIVE_HEADER_BYTES = 892
_NATIVE_TYPES = {1: "i1", 2: "<i2", 4: "<f4", 8: "<f8"}
_OTHER_TYPES = {1: "u1", 4: "<i4"}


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
        text = file.read(_NATIVE_HEADER_BYTES)
        header = _NATIVE_HEADER.unpack_from(text)
        columns, rows, pixels, west, _, south, _, lowest, highest, dx, dy, scale, offset = header
        value_bytes, spare = divmod(length - _NATIVE_HEADER_BYTES, rows * columns)
        if spare or value_bytes not in _NATIVE_TYPES:
            raise damaged(path.name, f"its length does not match its {columns:,} by {rows:,} cells")
        require_memory((rows, columns), 24)
        stored = np.fromfile(file, _NATIVE_TYPES[value_bytes]).reshape(rows, columns)
    # The header names neither the type nor the dummy, so the stated range of the values must settle both.
    for candidate in (stored, stored.view(_OTHER_TYPES[value_bytes])) if value_bytes in _OTHER_TYPES else (stored,):
        for dummy in _possible_dummies(candidate):
            if _spans(_unpacked(candidate, dummy, 1, 0), (lowest, highest), scale, offset, candidate.dtype.kind != "f"):
                grid = _placed(path.name, _unpacked(candidate, dummy, scale, offset), (west, south), (dx, dy), pixels)
                return replace(grid, axis_unit=_axis_unit(text[_NATIVE_HEADER.size :][:80]))
    raise damaged(path.name, "its values do not span the range that its header gives")


def _possible_dummies(stored: Array) -> list[float | None]:
    """GMT's own first, and then either extreme, as a dummy of the user's choice would be."""
    usual = np.iinfo(stored.dtype).min if stored.dtype.kind == "i" else None
    with np.errstate(invalid="ignore"):
        return [usual, np.fmin.reduce(stored, axis=None), np.fmax.reduce(stored, axis=None)]


def _spans(packed: Array, stated: tuple[float, float], scale: float, offset: float, is_whole: bool) -> bool:
    """GMT states the range in packed units, and other writers in true ones."""
    found = np.array([np.fmin.reduce(packed, axis=None), np.fmax.reduce(packed, axis=None)], float)
    slack = 1e-3 * (abs(stated[0]) + abs(stated[1])) + 1e-30
    with np.errstate(invalid="ignore", over="ignore"):
        return any(
            np.abs(np.sort(found * factor + shift) - sorted(stated)).max() <= slack + is_whole * abs(factor)
            for factor, shift in ((1, 0), (scale, offset))
        )


def _axis_unit(text: bytes) -> AxisUnit | None:
    """GMT writes 'name [unit]', or only a name."""
    label = text.partition(b"\0")[0].decode(errors="replace")
    unit = AxisUnit.named(label.rpartition("[")[2].rstrip("] "))
    return unit if "[" in label or (unit and unit.size) else None


def is_old_netcdf_gmt(start: bytes) -> bool:
    return start.startswith(b"CDF") and b"xysize" in start


def read_old_netcdf_gmt(path: Path) -> StoredGrid:
    try:
        with classic_netcdf(str(path)) as file:
            arrays = {name: variable.data.copy() for name, variable in file.variables.items()}
            facts = {**file._attributes, **file.variables["z"]._attributes}
            unit = _axis_unit(bytes(file.variables["x_range"]._attributes.get("units", b"")))
        (columns, rows), (dx, dy) = arrays["dimension"].tolist(), arrays["spacing"].tolist()
        require_length(path.name, rows * columns, path.stat().st_size)
        scale, offset = float(facts.get("scale_factor", 1)), float(facts.get("add_offset", 0))
        values = _unpacked(arrays["z"].reshape(rows, columns), facts.get("_FillValue"), scale, offset)
        corner, pixels = (float(arrays["x_range"][0]), float(arrays["y_range"][0])), int(facts.get("node_offset", 0))
    except (ValueError, TypeError, LookupError, OverflowError, MemoryError) as error:
        raise damaged(path.name, "it does not hold the whole of a GMT grid") from error
    return replace(_placed(path.name, values, corner, (dx, dy), pixels), axis_unit=unit)


def _unpacked(stored: Array, dummy: float | None, scale: float, offset: float) -> Array:
    with np.errstate(invalid="ignore", over="ignore"):
        values = blank_huge(stored.astype(float) * scale + offset)
        if dummy is not None:
            values[stored == dummy] = np.nan
    return values if stored.itemsize == 8 else values.astype(np.float32)


def _placed(
    name: str, values: Array, corner: tuple[float, float], spacing: tuple[float, float], pixels: int
) -> StoredGrid:
    """With pixel registration the corner is a cell's edge, and otherwise a node."""
    origin = (corner[0] + pixels * spacing[0] / 2, corner[1] + pixels * spacing[1] / 2)
    return StoredGrid.from_nodes(name, values[::-1], origin, spacing)
