"""Reads Grid eXchange Files. GDAL opens them, but drops their rotation and scaling and pads truncated ones."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ....base.geometry.gdal_errors import GdalError, gdal, gdal_errors, succeeded
from ....base.labels import GridLabel
from ....base.lattice import Array
from ....base.monitor import SILENT, Monitor
from ....cleaning.dummies import blank_dummies, blank_huge
from ....runtime.memory import require_memory
from ...tables.cells import to_number
from ..crs_sources import gxf_crs
from .stored import AxisUnit, StoredGrid, damaged
from .text_grids import numbers_or_gaps, warn_of_words

# A judgement, in bytes: headers take a few thousand, with all their comments.
_LONGEST_HEADER = 1 << 20
# A judgement: large enough to go at the disk's speed, and small beside any limit on memory.
_CHUNK_BYTES = 1 << 21
_GRID_LABEL = re.compile(rb"^#GRID\b.*\n", re.MULTILINE | re.IGNORECASE)
_OBJECT = re.compile(rb"^#(\w{4})\w*[ \t\r]*\n([^#\n]*)", re.MULTILINE)
# A value, which may be in quotes.
_WORD = re.compile(rb'"[^"]*"|[^\s,"]+')
_COMMENT = re.compile(rb"^\$.*", re.MULTILINE)
# For each #SENSE: whether the stored rows are the map's columns, and the steps that turn its rows and columns to
# run from the bottom left.
_SENSES = {
    1: (False, 1, 1),
    -1: (True, 1, 1),
    2: (True, -1, 1),
    -2: (False, -1, 1),
    3: (False, -1, -1),
    -3: (True, -1, -1),
    4: (True, 1, -1),
    -4: (False, 1, -1),
}
_FIRST_DIGIT, _DUMMY_MARK, _REPEAT_MARK = ord("%"), ord("!"), ord('"')


def is_gxf(start: bytes) -> bool:
    return all(re.search(rb"(?mi)^#%s\s*$" % label, start) for label in (rb"POIN\w*", b"ROWS"))


def read_gxf(path: Path, monitor: Monitor = SILENT) -> StoredGrid:
    with path.open("rb") as file:
        start = file.read(_LONGEST_HEADER)
        label = _GRID_LABEL.search(start)
        if label is None:
            raise damaged(path.name, "it has no #GRID")
        # Labels are known by their first four letters.
        header = {
            key.upper().decode(): _WORD.findall(text)
            for key, text in _OBJECT.findall(start[: label.start()].removeprefix(b"\xef\xbb\xbf"))
        }

        def number(key: str, default: float, position: int = 0) -> float:
            words = header.get(key, [])
            return float(words[position].strip(b'"')) if position < len(words) else default

        file.seek(label.end())
        try:
            shape = int(number("ROWS", 0)), int(number("POIN", 0))
            digits, sense = int(number("GTYP", 0)), int(number("SENS", 1))
            if min(shape) < 1 or not 0 <= digits <= 8 or sense not in _SENSES:
                raise ValueError("#POINTS, #ROWS, #GTYPE or #SENSE is impossible")
            chunks = _chunks(file, path.stat().st_size, monitor)
            null, words = b"".join(header.get("DUMM", [])[:1]).decode("latin-1").strip('"'), set[str]()
            nodata = -1e12 if to_number(null, ".") is None else number("DUMM", -1e12)
            stored = _base_90(chunks, digits, shape) if digits else _plain(chunks, nodata, shape, words, path.name)
            warn_of_words(words, null, path.name, monitor)
            if "DUMM" not in header and not digits:
                blank_dummies(stored, path.name, monitor)
            with np.errstate(invalid="ignore", over="ignore"):
                values = blank_huge(stored * number("TRAN", 1) + number("TRAN", 0, 1)).astype(np.float32)
            origin, rotation = (number("XORI", 0), number("YORI", 0)), number("ROTA", 0)
            spacing = number("PTSE", 1), number("RWSE", 1)
            unit = _axis_unit(header.get("UNIT", []))
        except (ValueError, OverflowError) as error:
            raise damaged(path.name, str(error)[:200].rstrip(".")) from error
    by_columns, row_step, column_step = _SENSES[sense]
    if by_columns:
        values, spacing = values.T, (spacing[1], spacing[0])
    if not np.isnan(values).any():
        # Converters often declare one dummy and write another.
        blank_dummies(values, path.name, monitor)
    grid = StoredGrid.from_nodes(path.name, values[::row_step, ::column_step], origin, spacing, rotation)
    crs = _crs_as_drawn(path, grid.place.transform, monitor) or gxf_crs(path)
    value_unit = b"".join(header.get("TRAN", [])[2:3]).decode(errors="replace").strip('"')
    place = replace(grid.place, crs=crs, nodata=nodata)
    return replace(grid, place=place, label=GridLabel(unit=value_unit), axis_unit=unit)


def _axis_unit(words: list[bytes]) -> AxisUnit | None:
    """#UNIT_LENGTH gives a name, and its size in metres."""
    name, size = (word.decode(errors="replace").strip('"') for word in [*words, b"", b""][:2])
    unit = AxisUnit.named("degrees" if name.lower() == "dega" else name)
    if unit is None or unit.is_angle or not re.fullmatch(r"[\d.eE+-]+", size) or not 0 < float(size) < 1e7:
        return unit
    # Some writers leave the size at 1 whatever the name.
    return unit if float(size) == 1 and unit.size else AxisUnit(name, float(size))


def _crs_as_drawn(path: Path, transform: tuple[float, ...], monitor: Monitor) -> str:
    """The CRS that GDAL finds, with a warning if GDAL puts the grid in the wrong place."""
    try:
        with gdal_errors("{}"):
            dataset = succeeded(gdal.OpenEx(str(path), gdal.OF_RASTER, ["GXF"]))
    except GdalError:
        return ""
    if not np.allclose(transform, dataset.GetGeoTransform(), rtol=0, atol=1e-3 * max(map(abs, transform[1:3]))):
        monitor.warn(
            f"QGIS draws {path.name} without its #ROTATION or #SENSE. Results are placed as the file specifies."
        )
    return str(dataset.GetProjection())


def _chunks(file: BinaryIO, length: int, monitor: Monitor) -> Iterator[bytes]:
    """Whole lines of the data, without comments and without any object that follows."""
    while chunk := file.read(_CHUNK_BYTES) + file.readline():
        monitor.advance(file.tell() / length)
        data, following, _ = _COMMENT.sub(b"", chunk).partition(b"#")
        yield data.replace(b"\x1a", b"")
        if following:
            return


def _require_count(found: float, shape: tuple[int, int]) -> None:
    if found != shape[0] * shape[1]:
        raise ValueError(f"it holds {found:,.0f} values for {shape[1]:,} by {shape[0]:,} cells")


def _plain(chunks: Iterator[bytes], dummy: float, shape: tuple[int, int], words: set[str], name: str) -> Array:
    parts = [numbers_or_gaps(chunk.decode("latin-1").replace(",", " ").split(), ".", words, name) for chunk in chunks]
    _require_count(sum(map(len, parts)), shape)
    values = np.concatenate(parts).reshape(shape)
    values[values == dummy] = np.nan
    return values


def _base_90(chunks: Iterator[bytes], digits: int, shape: tuple[int, int]) -> Array:
    """Words of `digits` characters. A repeat mark is followed by a count and then by the value to repeat."""
    characters = np.frombuffer(b"".join(chunk.translate(None, b" \t\r\n") for chunk in chunks), np.uint8)
    words = characters[: len(characters) // digits * digits].reshape(-1, digits)
    numbers: Array = np.zeros(len(words))
    for column in words.T:
        numbers = numbers * 90 + column - _FIRST_DIGIT
    counts, marks = np.ones(len(words)), np.flatnonzero(words[:-2, 0] == _REPEAT_MARK)
    counts[marks + 2] = numbers[marks + 1]
    counts[marks] = counts[marks + 1] = 0
    if (counts < 0).any() or (words[counts > 0, 0] == _REPEAT_MARK).any():
        raise ValueError("a run of repeated values is incomplete")
    _require_count(counts.sum(), shape)
    require_memory(shape, 24)
    numbers[words[:, 0] == _DUMMY_MARK] = np.nan
    return np.repeat(numbers, counts.astype(np.int64)).reshape(shape)
