"""What the .xlsx and .ods readers share: streaming XML out of an archive, and gathering cells within the limits.

GDAL's drivers are not used, because they refuse a sheet that is merely formatted to its last row or column, and they
fill gaps with empty rows, so that a small file can take gigabytes.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable
from xml.parsers import expat
from zipfile import ZipFile

from ....base.monitor import Monitor
from ..cells import tidy
from ..model import Row, Sheet, check_size

UNCALCULATED = "=formula not yet calculated"
# A judgement, in bytes: small enough to answer a cancel at once.
_CHUNK = 1 << 16
# A judgement: a workbook's XML nests about ten deep.
_DEEPEST = 100
# One worksheet for each of the most soundings that a run may have.
_MOST_SHEETS = 5000

# An element's name, its attributes, and the names of the elements around it, all without namespaces.
Start = Callable[[str, dict[str, str], list[str]], None]
# An element's name, and the text since the last tag.
End = Callable[[str, str], None]


def parse_member(archive: ZipFile, member: str, start: Start, end: End | None, monitor: Monitor) -> None:
    """Call `start` at each opening tag and `end` at each closing one. Malformed XML raises `ExpatError`."""
    around: list[str] = []
    pieces: list[str] = []

    def opened(tag: str, attributes: dict[str, str]) -> None:
        if len(around) > _DEEPEST:
            raise expat.ExpatError("nested too deeply")
        name = tag.rpartition(":")[2]
        if end is not None and pieces:
            end("", "".join(pieces))
        pieces.clear()
        # The first of two attributes that differ only by namespace is the standard one.
        start(name, {key.rpartition(":")[2]: value for key, value in reversed(attributes.items())}, around)
        around.append(name)

    def closed(_: str) -> None:
        name = around.pop()
        if end is not None:
            end(name, "".join(pieces))
        pieces.clear()

    def refuse_entities(*_: object) -> None:
        raise expat.ExpatError("entities are not allowed")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.CharacterDataHandler, parser.EntityDeclHandler = pieces.append, refuse_entities
    with archive.open(member) as stream:
        while chunk := stream.read(_CHUNK):
            monitor.check()
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def number_text(value: str, *, percent: bool = False) -> str:
    """A stored number, to the 15 digits that spreadsheets keep."""
    try:
        return f"{float(value) * 100:.15g}%" if percent else f"{float(value):.15g}"
    except ValueError:
        return value


@dataclass
class CellCollector:
    """Gathers a workbook's cells. Empty ones cost nothing, however many there are."""

    source: str
    sheets: list[tuple[str, list[Row]]] = field(default_factory=list)
    hidden: set[str] = field(default_factory=set)
    _row: list[str] = field(default_factory=list)
    _rows: int = 0
    _cells: int = 0

    def start_sheet(self, name: str, *, is_hidden: bool = False) -> None:
        if len(self.sheets) >= _MOST_SHEETS:
            raise ValueError("too many worksheets")
        self.sheets.append((name, []))
        if is_hidden:
            self.hidden.add(name)

    def put(self, column: int, text: str, repeats: int = 1) -> None:
        if text := tidy(text):
            check_size(self.source, 1, column + repeats)
            self._row += [""] * (column + repeats - len(self._row))
            self._row[column : column + repeats] = [text] * repeats

    def end_row(self, number: int, repeats: int = 1) -> None:
        cells, self._row = self._row, []
        if cells:
            self._rows, self._cells = self._rows + repeats, self._cells + repeats * len(cells)
            check_size(self.source, self._rows, self._cells // self._rows)
            is_comment = cells[0].startswith("# ")
            cells[0] = cells[0].removeprefix("# ")
            if any(cells):
                self.sheets[-1][1].extend(Row(number + n, cells, is_comment) for n in range(repeats))


def as_sheets(cells: CellCollector, kind: str) -> list[Sheet]:
    has_several = sum(bool(rows) for _, rows in cells.sheets) > 1
    description = f"an .{kind} workbook"
    return [
        Sheet(cells.source + f", sheet '{name:.40}'" * has_several, name, rows, "", description, name in cells.hidden)
        for name, rows in cells.sheets
    ]
