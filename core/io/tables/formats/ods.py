"""Reads the cells of an OpenDocument spreadsheet."""

from __future__ import annotations

from zipfile import ZipFile

from ....base.monitor import Monitor
from .archive import CellCollector, number_text, parse_member

_CELLS = ("table-cell", "covered-table-cell")


class _OdsReader:
    def __init__(self, cells: CellCollector) -> None:
        self._cells = cells
        self._row, self._row_repeats, self._column = 1, 1, 0
        self._cell: dict[str, str] = {}
        self._text: list[str] = []
        self._around: list[str] = []
        self._style = ""
        self._hiding_styles: set[str] = set()

    def _is_in_note(self) -> bool:
        return "annotation" in self._around or "frame" in self._around

    def start(self, name: str, attributes: dict[str, str], around: list[str]) -> None:
        self._around = around
        if self._is_in_note():
            return
        if name == "style":
            self._style = attributes.get("name", "")
        elif name == "table-properties" and attributes.get("display") == "false":
            self._hiding_styles.add(self._style)
        elif name == "table":
            is_hidden = attributes.get("style-name") in self._hiding_styles
            self._cells.start_sheet(attributes.get("name", ""), is_hidden=is_hidden)
            self._row = 1
        elif name == "table-row":
            self._column, self._row_repeats = 0, _repeats(attributes, "number-rows-repeated")
        elif name in _CELLS:
            self._cell, self._text = attributes, []
        elif name in ("p", "s", "tab", "line-break"):
            self._text.append(" ")

    def end(self, name: str, text: str) -> None:
        if self._is_in_note():
            return
        if name in _CELLS:
            kind, repeats = self._cell.get("value-type"), _repeats(self._cell, "number-columns-repeated")
            shown = "".join(self._text).strip()
            # A formula that failed keeps a value of 0 behind its error text.
            if "value" in self._cell and kind != "string" and not shown.startswith(("#DIV", "#N", "#R", "#V", "Err:")):
                shown = number_text(self._cell["value"], percent=kind == "percentage")
            self._cells.put(self._column, self._cell.get("date-value", shown), repeats)
            self._column += repeats
        elif name == "table-row":
            self._cells.end_row(self._row, self._row_repeats)
            self._row += self._row_repeats
        elif name == "p" or "p" in self._around:
            self._text.append(text)


def _repeats(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes.get(name, "1")[:12]), 1)


def read_ods(archive: ZipFile, cells: CellCollector, monitor: Monitor) -> None:
    reader = _OdsReader(cells)
    parse_member(archive, "content.xml", reader.start, reader.end, monitor)
