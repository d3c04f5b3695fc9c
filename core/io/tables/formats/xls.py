"""Reads the worksheets of an old Excel .xls file, where GDAL can."""

from __future__ import annotations

import re
import struct
from pathlib import Path

from ....base.errors import InputError
from ....base.geometry.gdal_errors import gdal, gdal_errors, raise_last_failure, succeeded
from ....base.monitor import Monitor
from ..model import Sheet
from .archive import CellCollector, as_sheets, number_text

# Stop GDAL from guessing a header and column types.
_AS_TEXT = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}
# The numbers of BIFF's records: BOUNDSHEET,
_SHEET_RECORD = 0x85
# FORMULA,
_FORMULA_RECORD = 0x06
# STRING,
_TEXT_RECORD = 0x207
# and BOF.
_START_RECORD = 0x809
_WORKBOOK_START = re.compile(b"\x09\x08..\0.\5\0", re.DOTALL)
_UNSAVED = "=formula with no value; save as .xlsx"


def read_xls(path: Path, monitor: Monitor) -> list[Sheet]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _AS_TEXT}
    cells = CellCollector(path.name)
    try:
        for key, value in _AS_TEXT.items():
            gdal.SetThreadLocalConfigOption(key, value)
        with gdal_errors(f"{path.name} cannot be read ({{}}). Save it as .xlsx or .csv, with no password."):
            book = succeeded(gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLS"]))
            extras = _hidden_and_formulas(path.read_bytes())
            for layer in map(book.GetLayer, range(book.GetLayerCount())):
                is_hidden, formulas = extras.get(layer.GetName()) or (False, {})
                cells.start_sheet(layer.GetName(), is_hidden=is_hidden)
                for number, feature in enumerate(layer, 1):
                    monitor.check()
                    for column in range(feature.GetFieldCount()):
                        cells.put(column, formulas.get((number - 1, column)) or feature.GetFieldAsString(column))
                    cells.end_row(number)
            raise_last_failure()
    except (struct.error, LookupError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(f"{path.name} cannot be read. Save it as .xlsx or .csv, with no password.") from error
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
    return as_sheets(cells, "xls")


def _hidden_and_formulas(content: bytes) -> dict[str, tuple[bool, dict[tuple[int, int], str]]]:
    """What GDAL does not tell of each sheet: whether it is hidden, and its formulas' values by row and column."""
    stream, position = _workbook_stream(content), 0
    sheets: dict[str, tuple[bool, dict[tuple[int, int], str]]] = {}
    starts: dict[int, str] = {}
    formulas: dict[tuple[int, int], str] = {}
    # Excel 97 gave each text a byte that says how it is encoded.
    has_flags, cell = stream[4:6] == b"\0\6", (0, 0)

    def text(data: bytes) -> str:
        return data[has_flags:].decode("utf-16-le" if has_flags and data[0] & 1 else "latin-1", "replace")

    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        data = stream[position + 4 : position + 4 + length]
        if kind == _SHEET_RECORD:
            starts[int.from_bytes(data[:4], "little")] = text(data[7:])
            sheets[text(data[7:])] = bool(data[4] & 3), {}
        elif kind == _START_RECORD and position in starts:
            formulas = sheets[starts[position]][1]
        elif kind == _FORMULA_RECORD:
            cell = struct.unpack_from("<HH", data)
            is_number = data[12:14] != b"\xff\xff"
            # Programs that write formulas without working them out mark the result as empty.
            other = {2: "#VALUE!", 3: "" if data[14] & 8 else _UNSAVED}.get(data[6], "")
            formulas[cell] = number_text(str(struct.unpack_from("<d", data, 6)[0])) if is_number else other
        elif kind == _TEXT_RECORD:
            formulas[cell] = text(data[2:])
        position += 4 + length
    return sheets


def _workbook_stream(content: bytes) -> bytes:
    """A workbook's records, from the chain of sectors that starts as they do."""
    size = 1 << min(content[30], 12)
    table = b"".join(
        content[size * (n + 1) : size * (n + 2)] for n in struct.unpack_from("<109i", content, 76) if n >= 0
    )
    following = struct.unpack(f"<{len(table) // 4}i", table)
    firsts = set(range(len(content) // size - 1)) - set(following)
    sector = min((n for n in firsts if _WORKBOOK_START.match(content, size * (n + 1))), default=-1)
    parts: list[bytes] = []
    while sector >= 0 and len(parts) < len(following):
        parts.append(content[size * (sector + 1) : size * (sector + 2)])
        sector = following[sector]
    return b"".join(parts)
