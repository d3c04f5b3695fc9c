"""Reads chosen columns of a table of any length, compressed or not.

Columns are chosen from a sample of rows from all through the file. A long text is then read a piece at a time. The
table reader says what its rows mean; numpy only speeds up the runs of plain rows, once it has been seen to agree.
"""

from __future__ import annotations

import bz2
import csv
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path
from typing import IO, Any, Callable, Protocol, TypeVar

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from .cells import is_missing, is_number
from .formats.described import Description, description_of
from .formats.encoding import decode
from .formats.text import split_rows
from .model import Row, Table
from .reading import WORKBOOKS, data_file, read_table, read_tables, table_in_text, with_sidecar_crs
from .sections import RECORD, next_section
from .whole_columns import Selection, WholeColumns

_UNPACKERS: dict[bytes, Callable[..., Any]] = {b"\xfd7zXZ": lzma.open, b"\x1f\x8b": gzip.open, b"BZh": bz2.open}
# The table reader takes about a second over this many bytes, and is left to read a shorter file by itself.
_SHORT = 1 << 20
# A judgement: the head holds any title and some hundreds of rows, and a piece is quick enough to answer a cancel.
_HEAD_CHARACTERS = 1 << 16
_PIECE_CHARACTERS = 1 << 20
# A judgement: the pieces of a text that fits easily in memory are kept, which spares unpacking it twice.
_KEPT_CHARACTERS = 1 << 28
# A judgement: enough to show whether a column ever changes, at no cost beside reading the file.
_SAMPLED_FROM_A_PIECE = 8
# numpy cuts longer texts short, so a piece that may hold one is left to the table reader.
_LONGEST_TEXT = 24
_RECORD = RECORD.pattern.replace("?P<line>", "?:")
# Comments, and Geosoft's records such as 'Line 20'.
_NOT_DATA = re.compile(rf"(?im)^([ \t]*(?:[/%!]|#(?!N/A)).*|[ \t]*{_RECORD}[ \t,;]*)$")


class Selecting(Protocol):
    """What a reader has made of a table's columns."""

    @property
    def selection(self) -> Selection: ...


Chosen = TypeVar("Chosen", bound=Selecting)


def read_columns(
    path: Path, lay_out: Callable[[Table], Chosen], *, sheet: str, encoding: str, decimal: str, monitor: Monitor
) -> tuple[Chosen, WholeColumns]:
    """The layout that `lay_out` finds in a file's table, or in a sample of it, and the columns that it selects."""
    path, start = data_file(path), b""
    if path.is_file():
        with opened(path) as (file, stream):
            start, is_packed = stream.read(_SHORT + 1), stream is not file
    if len(start) > _SHORT and not start.startswith(WORKBOOKS):
        return _read_in_pieces(path, *decode(_whole_lines(start), path.name, encoding), lay_out, decimal, monitor)
    if start and is_packed:
        text = decode(start, path.name, encoding)[0]
        table = table_in_text(text, path.name, description_of(path, text, monitor), decimal, monitor)
        table = with_sidecar_crs(table, path, monitor)
    else:
        table = read_table(path, sheet=sheet, encoding=encoding, decimal=decimal, monitor=monitor)
    layout = lay_out(table)
    return layout, WholeColumns.of(table, layout.selection)


def first_rows(path: Path, *, sheet: str = "", encoding: str = "") -> Table:
    """A file's first table. Of a long or compressed text, only the head is read."""
    path = data_file(path)
    with opened(path) as (file, stream):
        start, is_packed = stream.read(_HEAD_CHARACTERS), stream is not file
    if start.startswith(WORKBOOKS) or not (is_packed or path.stat().st_size > _SHORT):
        return read_tables(path, sheet=sheet, encoding=encoding)[0]
    text = decode(_whole_lines(start), path.name, encoding)[0]
    return table_in_text(text, path.name, description_of(path, text, SILENT, is_whole=False))


def _whole_lines(start: bytes) -> bytes:
    # Text with zero bytes is UTF-16, whose line ends are two bytes long.
    return start[: len(start) // 4 * 4] if b"\0" in start else start[: max(start.rfind(b"\n"), start.rfind(b"\r"))]


def _read_in_pieces(
    path: Path, start: str, encoding: str, lay_out: Callable[[Table], Chosen], decimal: str, monitor: Monitor
) -> tuple[Chosen, WholeColumns]:
    description = description_of(path, start, monitor, is_whole=False)
    pieces = _pieces(path, encoding, monitor.part(0, 0.2))
    head = next(pieces)
    table = with_sidecar_crs(table_in_text(head, path.name, description, decimal, monitor.paused()), path, monitor)
    kept: list[str] = []
    # The number of the last line of the head, and of each piece.
    sample, ends, count = list(table.rows), [head.count("\n")], 0
    for count, piece in enumerate(pieces, 1):
        sample += _sampled_rows(piece, ends[-1], table, description)
        ends.append(ends[-1] + piece.count("\n"))
        kept += [piece] * (count * _PIECE_CHARACTERS <= _KEPT_CHARACTERS)
    layout = lay_out(replace(table, rows=sample, sections=()))
    reader = _PieceReader(head, table, description, layout.selection, decimal)
    rest: Iterable[str] = kept
    if len(kept) < count:
        rest = _pieces(path, encoding, SILENT)
        next(rest)
    whole = reader.read(rest, ends, monitor.part(0.2, 1))
    monitor.info(f"Read {path.name} as {table.description}: {len(whole):,} rows of data.")
    return layout, whole


@contextmanager
def opened(path: Path) -> Iterator[tuple[IO[bytes], IO[bytes]]]:
    """The file, and its unpacked bytes."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from error
    with file:
        unpack = next((unpack for mark, unpack in _UNPACKERS.items() if file.peek(8).startswith(mark)), None)
        try:
            yield file, file if unpack is None else unpack(file)
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            raise InputError(f"{path.name} is damaged or cut short ({error}). Copy it again.") from error


def _pieces(path: Path, encoding: str, monitor: Monitor) -> Iterator[str]:
    """The head of a text and then its longer pieces, each of whole lines."""
    with opened(path) as (file, stream):
        text, size = io.TextIOWrapper(stream, encoding, "replace"), _HEAD_CHARACTERS
        while piece := text.read(size) + text.readline(_PIECE_CHARACTERS):
            monitor.advance(file.tell() / path.stat().st_size)
            yield piece.lstrip("\ufeff")
            size = _PIECE_CHARACTERS


def _sampled_rows(piece: str, rows_before: int, head: Table, description: Description | None) -> list[Row]:
    """A few rows of data from all through a piece."""
    rows, start, number = [], 0, rows_before + 1
    for _ in range(_SAMPLED_FROM_A_PIECE):
        line = piece[start : piece.find("\n", start)]
        for row in split_rows([description.converted(line) if description else line], head.separator):
            if not row.is_comment and len(row.cells) == head.width and sum(map(is_number, row.cells)) > 1:
                rows.append(row._replace(number=number))
        following = piece.find("\n", start + len(piece) // _SAMPLED_FROM_A_PIECE) + 1
        if not following:
            break
        start, number = following, number + piece.count("\n", start, following)
    return rows


@dataclass
class _PieceReader:
    """Reads on from the `head` of a text, whose `table` has settled the header, the separator and the decimal mark."""

    head: str
    table: Table
    description: Description | None
    selection: Selection
    decimal: str

    def __post_init__(self) -> None:
        self.numbers = [*self.selection.numbers, *self.selection.places]
        self.has_decimal_commas = any("," in cell for column in self.numbers for cell in self.table.texts(column))
        self.section = ""

    def read(self, pieces: Iterable[str], ends: list[int], monitor: Monitor) -> WholeColumns:
        """`ends` holds the number of the last line before each piece."""
        parts = [WholeColumns.of(self.table, self.selection)]
        is_plain = self._numpy_agrees(parts[0])
        self.section = self._section_after(self.head, self.table.sections[-1], self.table.rows[-1].number)
        for piece, rows in zip(pieces, ends):
            monitor.advance(rows / ends[-1])
            runs = self._by_numpy(piece) if is_plain else None
            parts += [self._by_table_reader(piece, rows)] if runs is None else runs
        return WholeColumns.joined(parts)

    def _numpy_agrees(self, expected: WholeColumns) -> bool:
        runs = self.numbers and self._by_numpy("\n".join(self.head.split("\n")[self.table.rows[0].number - 1 :]))
        if not runs:
            return False
        found = WholeColumns.joined(runs)
        numbers = (np.array_equal(found.numbers[n], expected.numbers[n], equal_nan=True) for n in found.numbers)
        texts = (pair for n in found.texts for pair in zip(found.texts[n].tolist(), expected.texts[n].tolist()))
        return all(numbers) and all(own == other or (is_missing(own) and is_missing(other)) for own, other in texts)

    def _section_after(self, text: str, section: str, last_row: int) -> str:
        """The section of the rows that will follow a text, which may end with a record."""
        return next_section(section, list(split_rows(text.split("\n")[last_row:], self.table.separator)))

    def _by_table_reader(self, piece: str, rows_before: int) -> WholeColumns:
        """The piece is read after the head again, with the record of the line that it carries on."""
        lead = self.head + (self.section if RECORD.fullmatch(self.section) else "") + "\n"
        shift = rows_before - lead.count("\n")
        try:
            table = table_in_text(lead + piece, self.table.source, self.description, self.decimal)
        except InputError as error:
            raise InputError(re.sub(r"(?<=, row )\d+", lambda row: str(int(row[0]) + shift), str(error))) from error
        own = slice(len(self.table), None)
        rows = [row._replace(number=row.number + shift) for row in table.rows[own]]
        carried = self._section_after(lead, self.table.sections[-1], self.table.rows[-1].number)
        sections = [self.section if section == carried else section for section in table.sections[own]]
        self.section = self._section_after(lead + piece, sections[-1] if rows else self.section, table.rows[-1].number)
        return WholeColumns.of(replace(table, rows=rows, sections=sections), self.selection)

    def _by_numpy(self, piece: str) -> list[WholeColumns] | None:
        """Each run of rows between comments and records; None if any is not plain."""
        piece = self.description.converted(piece) if self.description else piece
        if not any(mark in piece and (piece[0] == mark or f"\n{mark}" in piece) for mark in "/#%!"):
            # Most pieces hold nothing but rows, and looking for anything else would take as long as reading them.
            with suppress(ValueError):
                return [self._plain(piece, self.section)]
        runs, section, between = [], self.section, []
        for place, text in enumerate(_NOT_DATA.split(piece)):
            if place % 2:
                between.append(text)
            elif re.search(r"\d", text):
                section, between = self._section_after("\n".join(between), section, 0), []
                try:
                    runs.append(self._plain(text, section))
                except ValueError:
                    return None
        self.section = self._section_after("\n".join(between), section, 0)
        return runs

    def _plain(self, run: str, section: str) -> WholeColumns:
        """Raises ValueError unless each line is a row of data, with numbers where they are wanted."""
        separator = self.table.separator.strip(" ") or None
        if self.has_decimal_commas:
            # A point among decimal commas may group thousands, so it is made unreadable. Texts get their marks back.
            run = run.replace(".", "\x01").replace(",", ".")
        lines = (re.sub(r"\*+", "nan", run) if "*" in run else run).split("\n")
        if "n" in run or "N" in run or "*" in run:
            # A row of nothing but dummies is no reading.
            lines = [line for line in lines if line.strip(" \tnaNA,;")]
        if not any(map(str.strip, lines)):
            raise ValueError("There are no rows.")
        try:
            cells = self._full_rows([line.replace('"', "") for line in lines] if '"' in run else lines, separator)
        except ValueError:
            if separator is None:
                raise
            cells = self._rows_with_gaps(lines, separator)
        texts = {column: self._tidied(cells[column]) for column in self.selection.texts}
        return WholeColumns({n: cells[n] for n in self.numbers}, texts, np.full(len(cells[self.numbers[0]]), section))

    def _full_rows(self, lines: list[str], separator: str | None) -> dict[int, Array]:
        """The selected columns, if each row has all its cells. One that is missing would move the rest."""
        kinds = {**dict.fromkeys(self.selection.texts, f"U{_LONGEST_TEXT}"), **dict.fromkeys(self.numbers, "f8")}
        fields = [(str(column), kinds.get(column, "U1")) for column in range(self.table.width)]
        try:
            rows = np.loadtxt(lines, fields, comments=None, delimiter=separator, ndmin=1)
        except IndexError as error:
            # For a row with too few cells. From version 1.23 numpy raises ValueError itself.
            raise ValueError(error) from error
        return {column: rows[str(column)].copy() for column in kinds}

    def _rows_with_gaps(self, lines: list[str], separator: str) -> dict[int, Array]:
        """As `_full_rows`, where cells may be empty or be quoted. It takes several times as long."""
        lines, width = [line for line in lines if line.strip(f" {separator}")], self.table.width
        try:
            rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        except csv.Error as error:
            raise ValueError(error) from error
        if len(rows) < len(lines) or any(any(row[width:]) for row in rows):
            raise ValueError("A quotation mark is not closed, or a row has too many cells.")
        columns = [*zip_longest(*rows, fillvalue=""), *[("",) * len(rows)] * width]
        numbers = {n: np.array([cell or "nan" for cell in columns[n]], float) for n in self.numbers}
        if np.isnan(list(numbers.values())).all(axis=0).any():
            raise ValueError("A row has none of the numbers, and may be a title.")
        return {**{n: np.array(columns[n], f"U{_LONGEST_TEXT}") for n in self.selection.texts}, **numbers}

    def _tidied(self, cells: Array) -> Array:
        """Texts repeat in long runs, so each run is tidied once."""
        starts = np.flatnonzero(np.concatenate([[True], cells[1:] != cells[:-1]]))
        texts = list(map(str, cells[starts].tolist()))
        if max(map(len, texts)) == _LONGEST_TEXT:
            raise ValueError("A text may have been cut short.")
        marks = str.maketrans(".\x01", ",.") if self.has_decimal_commas else {}
        return np.repeat([text.strip().translate(marks) for text in texts], np.diff([*starts, len(cells)]))
