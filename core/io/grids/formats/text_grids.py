"""Reads the ESRI, GRASS and Surfer text grids that hold more than plain numbers.

GDAL takes a word or a star for 0, and a Surfer grid's decimal comma for the start of another number.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ....base.errors import InputError
from ....base.lattice import Array, Georeference
from ....base.monitor import Monitor
from ....cleaning.dummies import blank_dummies, blank_huge
from ....runtime import scratch
from ....runtime.memory import make_room
from ...tables.cells import is_missing, to_number
from ..truncation import warn_if_cut_short
from .request import GridRequest
from .stored import StoredGrid, damaged, require_geometry, require_length

_ESRI_KEYS = "ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata_value"
_GRASS_KEYS = "north|south|east|west|rows|cols|null|type|multiplier"
_KEYED_HEADER = re.compile(rf"(?i)(?:\s*(?:(?:{_ESRI_KEYS})[ \t=]|(?:{_GRASS_KEYS}) *:)[ \t=]*\S+)+")
_SURFER_HEADER = re.compile(r"\s*DSAA((?:\s+\S+){8})")
_BYTE_ORDER_MARK = b"\xef\xbb\xbf"
_IN_PLAIN_NUMBERS = b"0123456789+-.eE \t\r\n\x1a\0"
# How C libraries and spreadsheets write what is not a number, though it has a digit.
_FAILED_NUMBER = r"[-+]?1[.,]#\w+|#.*"
# A judgement: large enough to be read at the disk's speed, and small enough to answer a cancel.
_CHUNK_BYTES = 1 << 21


@dataclass(frozen=True)
class TextHeader:
    """`length` is the header's in bytes, and `null` is what it says marks a gap, as written."""

    length: int
    shape: tuple[int, int]
    transform: tuple[float, ...]
    null: str = ""
    multiplier: float = 1.0
    is_surfer: bool = False


def irregular_text_grid(path: Path, start: bytes) -> TextHeader | None:
    """The header of a text grid that GDAL would misread. None for any other file."""
    header = _header(start.decode("latin-1"), len(_BYTE_ORDER_MARK) * start.startswith(_BYTE_ORDER_MARK))
    if header is None:
        return None
    is_odd = header.multiplier != 1 or (header.null and to_number(header.null, ".") is None)
    is_odd = is_odd or b"," in start[: header.length] or start.startswith(_BYTE_ORDER_MARK)
    # A lone sign or point is a gap too.
    chunks = _chunks(path, header)
    is_odd = is_odd or any(chunk.translate(None, _IN_PLAIN_NUMBERS) or _has_lone_sign(chunk) for chunk in chunks)
    return header if is_odd else None


def _has_lone_sign(chunk: bytes) -> bool:
    return any(mark in chunk for mark in (b"- ", b"-\t", b"-\r", b"-\n", b" . ", b"\n. ", b" .\r", b" .\n"))


def _header(text: str, start: int) -> TextHeader | None:
    try:
        if found := _SURFER_HEADER.match(text, start):
            columns, rows, west, east, south, north = map(_number, found[1].split()[:6])
            dx, dy = (east - west) / (columns - 1), (north - south) / (rows - 1)
            transform = (west - dx / 2, dx, 0.0, north + dy / 2, 0.0, -dy)
            return TextHeader(found.end(), (int(rows), int(columns)), transform, is_surfer=True)
        if found := _KEYED_HEADER.match(text, start):
            return _keyed_header(dict(re.findall(r"(\w+)[ \t:=]+(\S+)", found[0].lower())), found.end())
    except (KeyError, ValueError, ArithmeticError):
        # GDAL says what is wrong with it.
        return None
    return None


def _keyed_header(facts: dict[str, str], length: int) -> TextHeader:
    """ESRI's header gives a corner and the cells' size. GRASS's gives the four edges."""
    rows, columns = (int(_number(facts.get(f"n{key}") or facts[key])) for key in ("rows", "cols"))
    if "north" in facts:
        west, east, south, north = (_number(facts[key]) for key in ("west", "east", "south", "north"))
        dx, dy = (east - west) / columns, (north - south) / rows
    else:
        dx, dy = (_number(facts.get("cellsize") or facts[key]) for key in ("dx", "dy"))
        west, south = _edge(facts, "x", dx), _edge(facts, "y", dy)
    null = facts.get("nodata_value") or facts.get("null", "")
    transform = (west, dx, 0.0, south + rows * dy, 0.0, -dy)
    return TextHeader(length, (rows, columns), transform, null, _number(facts.get("multiplier", "1")))


def _edge(facts: dict[str, str], axis: str, cell: float) -> float:
    if f"{axis}llcorner" in facts:
        return _number(facts[f"{axis}llcorner"])
    return _number(facts.get(f"{axis}llcenter") or facts[f"{axis}llcentre"]) - cell / 2


def _number(text: str) -> float:
    return float(text.rstrip(",").replace(",", "."))


def _chunks(path: Path, header: TextHeader) -> Iterator[bytes]:
    """The text after the header, cut only at spaces and line ends."""
    with path.open("rb") as file:
        file.seek(header.length)
        rest = b""
        while chunk := file.read(_CHUNK_BYTES):
            end = max(map(chunk.rfind, b" \t\r\n")) + 1
            if end:
                yield rest + chunk[:end]
            rest = chunk[end:] if end else rest + chunk
        yield rest


def read_text_grid(path: Path, header: TextHeader, request: GridRequest, monitor: Monitor) -> StoredGrid:
    (rows, columns), (west, dx, _, north, _, dy) = header.shape, header.transform
    if min(rows, columns) < 1:
        raise damaged(path.name, "its header gives it no cells")
    require_geometry(path.name, (west, north), (dx, -dy), 0)
    require_length(path.name, 2 * rows * columns, path.stat().st_size)
    # These are the types in which GDAL reads the same formats.
    kind = np.dtype(np.float64 if header.is_surfer else np.float32)
    make_room(header.shape, kind.itemsize, request.copies)
    # Commas part the numbers if spaces alone do not give each cell one.
    commas_part = sum(len(chunk.split()) for chunk in _chunks(path, header)) < rows * columns
    null = to_number(header.null, ",") if request.gaps.uses_file_nodata else None
    values, done, words = scratch.empty(header.shape, kind), 0, set[str]()
    decimal = ""
    for chunk in _chunks(path, header):
        monitor.advance(done / values.size)
        text = chunk.decode("latin-1").strip("\x1a\0")
        if commas_part and re.search(r"\d,\d", text) and re.search(r"\d\s+[-\d]", text.strip().partition("\n")[0]):
            raise damaged(path.name, "it ends before its last cell")
        decimal = decimal or ("," if "," in text and "." not in text else "." if "." in text else "")
        cells = (re.sub("[,;]", " ", text) if commas_part else text).split()
        if done + len(cells) > values.size:
            raise damaged(path.name, f"it holds more than the {values.size:,} values that its header calls for")
        numbers = numbers_or_gaps(cells, decimal, words, path.name)
        numbers[numbers == null] = np.nan
        with np.errstate(over="ignore"):
            values.reshape(-1)[done : done + len(cells)] = blank_huge(numbers) * header.multiplier
        done += len(cells)
    if done < values.size:
        raise damaged(path.name, f"it holds {done:,} values, and its header calls for {values.size:,}")
    warn_of_words(words, header.null, path.name, monitor)
    warn_if_cut_short(str(path), monitor)
    if not (header.null or header.is_surfer):
        blank_dummies(values, path.name, monitor)
    place = Georeference(header.transform, nodata=null, double=header.is_surfer)
    return StoredGrid(scratch.copied(values[::-1]) if header.is_surfer else values, place)


def numbers_or_gaps(cells: list[str], decimal: str, words: set[str], name: str) -> Array:
    """NaN for each word, which is added to `words`."""

    def parsed(cell: str) -> float:
        number = to_number(cell.rstrip(",;"), decimal)
        if number is not None:
            return number
        if re.search(r"\d", cell) and not re.fullmatch(_FAILED_NUMBER, cell):
            raise InputError(f"{name} holds '{cell:.30}', which is not a number. Correct it, or write NaN for a gap.")
        words.add(cell)
        return np.nan

    def quickly(cell: str) -> float:
        try:
            return float(cell.replace(",", ".") if decimal == "," else cell)
        except ValueError:
            return parsed(cell)

    return np.fromiter(map(quickly, cells), float, len(cells))


def warn_of_words(words: set[str], null: str, name: str, monitor: Monitor) -> None:
    """Of those that are neither a usual mark of a gap nor the file's own, `null`."""
    if unknown := sorted(word for word in words if not is_missing(word) and word.lower() != null.lower()):
        monitor.warn(f"{name} holds words, such as '{unknown[0]:.30}', in place of values. Each is a gap.")
