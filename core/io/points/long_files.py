"""Reads the wanted columns of a long or compressed text file a piece at a time, with no limit on its length.

The table reader sees the first rows, to learn the layout, and any later piece that is not plain numbers.
"""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any, Callable

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ..tables.formats.encoding import decode
from ..tables.model import Table
from ..tables.reading import table_in_text
from .layout import Columns, PointLayout

_UNPACKERS: dict[bytes, Callable[..., Any]] = {b"\xfd7zXZ": lzma.open, b"\x1f\x8b": gzip.open, b"BZh": bz2.open}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# Files up to this many bytes are left to the table reader, which takes a second or so over them.
_SHORT = 1 << 20
_HEAD_CHARACTERS, _PIECE_CHARACTERS = 1 << 16, 1 << 20
# Geosoft's 'Line 20' and 'Tie 900' between runs of data.
_RECORD = re.compile(r"(?im)^[ \t]*((?:line|tie|trend|base|test)[ \t]*[\w.:-]*\d[\w.:-]*)[ \t,;]*$")
_COMMENT = re.compile(r"(?m)^[ \t]*[/#].*$")


def is_long_or_packed(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.read(8)
    return start.startswith(tuple(_UNPACKERS)) or (path.stat().st_size > _SHORT and not start.startswith(_WORKBOOKS))


def read_long_file(
    path: Path, lay_out: Callable[[Table], PointLayout], encoding: str, decimal: str, monitor: Monitor
) -> tuple[Table, PointLayout, Columns]:
    """The table of the first rows, its layout, and the columns of the whole file."""
    with _opened(path) as (_, stream):
        start = stream.read(_SHORT + 1)
    if len(start) <= _SHORT:
        table = table_in_text(start, path.name, encoding=encoding, decimal=decimal, monitor=monitor)
        layout = lay_out(table)
        return table, layout, layout.columns(table)
    whole_lines = start[:_SHORT] if b"\0" in start else start[: max(start.rfind(b"\n"), start.rfind(b"\r"))]
    encoding = decode(whole_lines, path.name, encoding)[1]
    with _opened(path) as (file, stream):
        text = io.TextIOWrapper(stream, encoding, "replace")
        head = _piece(text, _HEAD_CHARACTERS).lstrip("\ufeff")
        reader = _PieceReader.taught_by(head, path.name, lay_out, decimal)
        parts, row = [reader.layout.columns(reader.table)], head.count("\n")
        section = reader.table.sections[-1]
        while piece := _piece(text, _PIECE_CHARACTERS):
            monitor.advance(file.tell() / path.stat().st_size)
            runs = [section, *_RECORD.split(piece)]
            for name, run in zip(runs[::2], runs[1::2]):
                section = " ".join(name.split())
                if re.search(r"\d", _COMMENT.sub("", run)):
                    parts.append(reader.columns(run, section, row))
                row += run.count("\n")
    numbers, line = np.concatenate([part.numbers for part in parts], axis=1), np.concatenate([p.line for p in parts])
    monitor.info(f"Read {path.name}: {len(line):,} rows of data.")
    return reader.table, reader.layout, Columns(numbers, _filled_down(line))


@contextmanager
def _opened(path: Path) -> Iterator[tuple[IO[bytes], IO[bytes]]]:
    """The file, and its unpacked bytes."""
    with path.open("rb") as file:
        unpack = next((unpack for mark, unpack in _UNPACKERS.items() if file.peek(8).startswith(mark)), None)
        try:
            yield file, file if unpack is None else unpack(file)
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            raise InputError(f"{path.name} is damaged or cut short ({error}). Copy it again.") from error


def _piece(text: IO[str], characters: int) -> str:
    return text.read(characters) + text.readline(_HEAD_CHARACTERS)


def _filled_down(labels: np.ndarray) -> np.ndarray:
    return labels[np.maximum.accumulate(np.arange(len(labels)) * (labels != ""))]


@dataclass(frozen=True)
class _PieceReader:
    head: str
    decimal: str
    table: Table
    layout: PointLayout
    has_decimal_commas: bool
    is_plain: bool = True

    @classmethod
    def taught_by(cls, head: str, source: str, lay_out: Callable[[Table], PointLayout], decimal: str) -> _PieceReader:
        """numpy is trusted with the rest only if it makes the same of the first rows as the table reader does."""
        table = table_in_text(head.encode(), source, encoding="utf-8", decimal=decimal)
        layout = lay_out(table)
        has_commas = any("," in cell for column in layout.number_columns for cell in table.texts(column))
        reader = cls(head, decimal, table, layout, has_commas)
        data = _RECORD.sub("", "\n".join(head.split("\n")[table.rows[0].number - 1 :]))
        expected = reader.layout.columns(table).numbers
        with suppress(ValueError, IndexError):
            if np.array_equal(reader._plain(data, "").numbers, expected, equal_nan=True):
                return reader
        return replace(reader, is_plain=False)

    def columns(self, run: str, section: str, rows_before: int) -> Columns:
        if self.is_plain:
            with suppress(ValueError, IndexError):
                return self._plain(run, section)
        # After the first rows again, which settle the header, the separator and the decimal mark.
        shift = rows_before - self.head.count("\n")
        try:
            table = table_in_text((self.head + run).encode(), self.table.source, encoding="utf-8", decimal=self.decimal)
        except InputError as error:
            raise InputError(re.sub(r"(?<=, row )\d+", lambda row: str(int(row[0]) + shift), str(error))) from error
        rows = [row._replace(number=row.number + shift) for row in table.rows[len(self.table) :]]
        return self.layout.columns(replace(table, rows=rows, sections=[section] * len(rows)))

    def _plain(self, run: str, section: str) -> Columns:
        separator = self.table.separator.strip(" ") or None
        run = _COMMENT.sub("", run) if "/" in run or "#" in run else run
        if self.has_decimal_commas:
            # A point among decimal commas may group thousands, so it is made unreadable, and left to the table reader.
            run = run.replace(".", "?").replace(",", ".")
        rows = [row for row in run.replace("*", "nan").replace('"', "").split("\n") if row.strip()]
        # A cell missing from one row would put its neighbour in its place.
        if len({len(row.split(separator)) for row in rows}) > 1 or len(rows[0].split(separator)) < self.table.width:
            raise ValueError("The rows differ in length.")
        numbers = np.loadtxt(rows, delimiter=separator, usecols=self.layout.number_columns, comments=None, ndmin=2).T
        if self.layout.line is None:
            return Columns(numbers, np.full(len(rows), section))
        column = self.layout.line
        return Columns(numbers, np.array([row.split(separator, column + 1)[column].strip() for row in rows]))
