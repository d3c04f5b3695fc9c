"""Reads the cells of an Excel .xlsx workbook."""

from __future__ import annotations

import posixpath
import re
from datetime import datetime, timedelta
from zipfile import ZipFile

from ....base.monitor import Monitor
from .archive import UNCALCULATED, CellCollector, number_text, parse_member

# The built-in number formats that change what a number means.
_FORMATS = {"9": "%", "10": "%", **dict.fromkeys(map(str, (*range(14, 23), 45, 46, 47)), "d")}
_PLACE = re.compile("([A-Za-z]{1,3})[0-9]*")


def read_xlsx(archive: ZipFile, cells: CellCollector, monitor: Monitor) -> None:
    def elements(member: str, *names: str) -> list[dict[str, str]]:
        found = []

        def start(name: str, attributes: dict[str, str], around: list[str]) -> None:
            if name in names:
                found.append({**attributes, "inside": "".join(around[-1:])})

        if member in archive.namelist():
            parse_member(archive, member, start, None, monitor)
        return found

    relations = elements("xl/_rels/workbook.xml.rels", "Relationship")
    members = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for link in relations}
    parts = {link["Type"].rpartition("/")[2]: members[link["Id"]] for link in relations}
    styles = elements(parts.get("styles", ""), "numFmt", "xf")
    codes = {**_FORMATS, **{s["numFmtId"]: s["formatCode"] for s in styles if s["inside"] == "numFmts"}}
    formats = [_meaning(codes.get(s.get("numFmtId", ""), "")) for s in styles if s["inside"] == "cellXfs"]
    book = elements("xl/workbook.xml", "sheet", "workbookPr")
    is_1904 = any(element.get("date1904") in ("1", "true") for element in book)
    reader = _XlsxReader(cells, formats, datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30))
    if parts.get("sharedStrings") in archive.namelist():
        parse_member(archive, parts["sharedStrings"], reader.start, reader.end, monitor)
    # A part is read once, however many names point to it.
    for member, sheet in {members[sheet["id"]]: sheet for sheet in book if sheet["inside"] == "sheets"}.items():
        cells.start_sheet(sheet["name"], is_hidden=sheet.get("state", "visible") != "visible")
        parse_member(archive, member, reader.start, reader.end, monitor)


def _meaning(code: str) -> str:
    """'%' for a percentage, 'd' for a date or a time, and otherwise nothing."""
    bare = re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].', "", code[:300]).lower()
    return "%" if "%" in bare else "d" if re.search("[ydh]", bare) else ""


class _XlsxReader:
    """Reads the shared strings, and then each worksheet."""

    def __init__(self, cells: CellCollector, formats: list[str], epoch: datetime) -> None:
        self._cells, self._epoch = cells, epoch
        self._formats = {str(index): meaning for index, meaning in enumerate(formats)}
        self._strings: list[str] = []
        self._row = self._column = 0
        self._cell: dict[str, str] = {}
        self._text: list[str] = []
        self._around: list[str] = []
        self._has_formula = False

    def start(self, name: str, attributes: dict[str, str], around: list[str]) -> None:
        self._around = around
        if name in ("c", "si"):
            self._cell, self._text, self._has_formula = attributes, [], False
            if place := _PLACE.fullmatch(attributes.get("r", "")):
                self._column = sum(26**n * (ord(letter) - 64) for n, letter in enumerate(place[1].upper()[::-1])) - 1
        elif name == "row":
            self._row, self._column = int(attributes["r"][:12]) if "r" in attributes else self._row + 1, 0
        elif name == "sheetData":
            self._row = 0

    def end(self, name: str, text: str) -> None:
        # Phonetic guides, in rPh, are not part of the text.
        if name in ("v", "t") and "rPh" not in self._around:
            self._text.append(text)
        elif name == "f":
            self._has_formula = True
        elif name == "si":
            self._strings.append("".join(self._text))
        elif name == "c":
            self._cells.put(self._column, self._shown("".join(self._text)))
            self._column += 1
        elif name == "row":
            self._cells.end_row(self._row)

    def _shown(self, value: str) -> str:
        kind, meaning = self._cell.get("t", "n"), self._formats.get(self._cell.get("s", ""))
        if not value:
            # Some programs write formulas without working them out.
            return UNCALCULATED if self._has_formula and kind == "n" else ""
        if kind == "s":
            return self._strings[int(value[:12])]
        if kind == "b":
            return "FALSE" if value == "0" else "TRUE"
        if kind != "n":
            return value
        if meaning == "d" and 0 <= float(value) < 2e6:
            moment = self._epoch + timedelta(seconds=round(86400 * float(value)))
            return moment.isoformat(" ").removesuffix(" 00:00:00")
        return number_text(value, percent=meaning == "%")
