"""What the cells of a table mean: numbers as people write them, and column names with their units."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ...base.units import Quantity, quantity_of

_MISSING = frozenset(
    ("", "-", "--", "---", "\u2013", "\u2014", "*", "?", "/", ".", "na", "n/a", "#n/a", "nan", "nd", "null", "none")
) | {"-nan", "-nan(ind)", "-1.#ind", "1.#qnan", "nodata", "no data", "missing", "dummy"}
_SCIENTIFIC = r"(?:[eEdD][-+]?[0-9]{1,3})?"
# Thousands are grouped in threes, or in India as 12,34,567.
_GROUPED = r"[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:[ '][0-9]{3})+)|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"
_WITH_POINT = re.compile(rf"[-+]?(?:(?:[0-9]+|{_GROUPED})(?:\.[0-9]*)?|\.[0-9]+){_SCIENTIFIC}")
_WITH_COMMA = re.compile(
    rf"[-+]?(?:(?:[0-9]+|[1-9][0-9]{{0,2}}(?:(?:\.[0-9]{{3}})+|(?:[ '][0-9]{{3}})+))(?:,[0-9]+)?|,[0-9]+){_SCIENTIFIC}"
)
_EITHER_WAY = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_TO_PYTHON = {".": str.maketrans("dD", "ee", ", '"), ",": str.maketrans("dD,", "ee.", ". '")}
_LOOKALIKES = str.maketrans("\u2212\u2013\u2019", "--'", "\u200b\u200e\u200f\ufeff")
# A judgement, in characters: three times what double precision needs, which keeps the patterns quick on any text.
_LONGEST_NUMBER = 60

_IN = "^(?:in|en|em) "
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_BEFORE_UNIT = re.compile(r"(?<=[^ _/,.-])[ _/,.-]+(?:(?:in|en|em)[ _])?")
_WITH_UNIT = re.compile(r"([-+]?[0-9.,' ]*[0-9](?:e[-+]?[0-9]+)?) ?([^0-9 .,].*)")
_ANGLE = re.compile(r"([-+nsew]?) ?([0-9.]+)(?:[^0-9.a-z]+([0-9.]+))?(?:[^0-9.a-z]+([0-9.]+))?[^-0-9a-z]*([nsew]?)")
_PICKET = re.compile(
    r"(?i)(?:(?P<hundreds>[0-9]{1,6})\+(?=[0-9]{2}(?![0-9])))?"
    r"(?P<rest>[0-9]{1,9}(?:[.,][0-9]{1,9})?) ?(?P<side>[nsew]?)"
)
# Outside brackets, the symbols of these are more often part of a name, as in 'Line S' and 'mag_min'.
_ONLY_IN_BRACKETS = (None, Quantity.TIME, Quantity.MASS, Quantity.MAGNETISATION)


class Row(NamedTuple):
    """A row that is not empty. `number` counts from 1, as an editor or a spreadsheet shows it."""

    number: int
    cells: Sequence[str]
    is_comment: bool = False
    # The line as typed; kept only where spaces separate the cells, since their places then matter.
    text: str = ""

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def __str__(self) -> str:
        return " ".join(filter(None, self.cells))


def tidy(cell: str) -> str:
    """A cell without padding or invisible characters."""
    return cell.strip() if cell.isascii() else cell.translate({0x200B: None, 0xFEFF: None}).strip()


def is_missing(cell: str) -> bool:
    # Geosoft writes one star for a dummy, and Fortran fills a column with them.
    return cell.lower() in _MISSING or (cell[0] == "*" and not cell.strip("*"))


def _plain(cell: str) -> str:
    """A number's text with ordinary digits, signs and spaces, less a spreadsheet's leading apostrophe."""
    return (cell if cell.isascii() else unicodedata.normalize("NFKC", cell).translate(_LOOKALIKES)).lstrip("'")


def is_number(cell: str) -> bool:
    """Whether a cell is a number with either decimal mark."""
    text = _plain(cell)
    return len(text) <= _LONGEST_NUMBER and bool(_WITH_POINT.fullmatch(text) or _WITH_COMMA.fullmatch(text))


def is_ambiguous(cell: str) -> bool:
    """Whether a cell is like 1,234, where the mark may group thousands."""
    return bool(_EITHER_WAY.fullmatch(_plain(cell)))


def to_number(cell: str, decimal: str) -> float | None:
    """A cell's value, or None if it is not a number. `decimal` matters only for cells like 1,234."""
    text = _plain(cell)
    if len(text) <= _LONGEST_NUMBER:
        for mark in (",", ".") if decimal == "," else (".", ","):
            if (_WITH_POINT if mark == "." else _WITH_COMMA).fullmatch(text):
                return float(text.translate(_TO_PYTHON[mark]))
    return None


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove to be in use."""
    marks = set()
    for text in map(_plain, cells):
        if len(text) <= _LONGEST_NUMBER and ("." in text or "," in text):
            point, comma = bool(_WITH_POINT.fullmatch(text)), bool(_WITH_COMMA.fullmatch(text))
            if point != comma:
                marks.add("." if point else ",")
    return marks


def _folded(text: str) -> str:
    # A spreadsheet that took UTF-8 for Windows-1252 has made two letters of each symbol.
    with suppress(UnicodeError):
        text = text.encode("cp1252").decode()
    letters = unicodedata.normalize("NFKD", text[:200]).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).strip()


def name_key(text: str) -> str:
    """A name without case, accents, spaces or punctuation."""
    return "".join(filter(str.isalnum, _folded(text)))


def split_unit(cell: str) -> tuple[str, str]:
    """A cell such as '1.5 m' or '3%' as its number and its unit; any other cell as it is, with no unit."""
    if not cell or cell[-1].isdigit():
        return cell, ""
    found = _WITH_UNIT.fullmatch(_folded(cell))
    is_measure = found and is_number(found[1]) and quantity_of(found[2]) not in _ONLY_IN_BRACKETS
    return (found[1], found[2]) if found and is_measure else (cell, "")


def to_degrees(cell: str) -> float | None:
    """An angle written with minutes or a hemisphere, such as 7 23 12.5 S; None for any other cell."""
    # Geosoft writes 7.23.12.5.
    cell = re.sub(r"^(-?\d{1,3})\.(\d\d)\.(\d\d(?:\.\d+)?)$", r"\1 \2 \3", cell)
    found = None if is_number(cell) else _ANGLE.fullmatch(_folded(cell.replace("\u00ba", " ")).replace(",", "."))
    parts = [to_number(part or "0", ".") for part in found.groups()[1:4]] if found else []
    if not found or None in parts:
        return None
    sign = -1 if set(found[1] + found[5]) & set("-sw") else 1
    return sign * sum((part or 0) / 60**place for place, part in enumerate(parts))


def to_picket(cell: str) -> float | None:
    """A place on a cut line, such as 300W or 1+50N, with west and south negative; None for any other cell."""
    found = _PICKET.fullmatch(cell)
    if found is None or not (found["side"] or found["hundreds"]):
        return None
    distance = 100 * int(found["hundreds"] or 0) + float(found["rest"].replace(",", "."))
    return -distance if found["side"].upper() in ("W", "S") else distance


def is_unit(cell: str) -> bool:
    return quantity_of(re.sub(_IN, "", cell)) is not None or (cell[:1] + cell[-1:]) in ("()", "[]")


@dataclass(frozen=True)
class Heading:
    """A column's name, taken apart: 'Dist. (km)' and 'dist_km' both have the key 'dist' and the unit 'km'."""

    whole: str
    key: str
    unit: str


def _unit_in(note: str) -> str:
    """The known unit in brackets such as (ohm m), (in feet) or (m above sea level)."""
    note = re.sub(_IN, "", note)
    first = re.split("[ ,;]", note)[0]
    return note if quantity_of(note) else first if quantity_of(first) is Quantity.LENGTH else ""


@lru_cache(maxsize=4096)
def parse_heading(name: str) -> Heading:
    text = _folded(name)
    outside, notes = _BRACKETS.sub(" ", text).strip(), [note.strip() for note in _BRACKETS.findall(text)]
    # In '(AB/2)/m' the brackets are part of the name.
    if text.startswith("(") or not name_key(outside):
        outside, notes = text, []
    units = list(filter(None, map(_unit_in, notes)))
    if not (units and text.endswith((")", "]", "}"))):
        for gap in _BEFORE_UNIT.finditer(outside):
            if quantity_of(outside[gap.end() :]) not in _ONLY_IN_BRACKETS:
                return Heading(name_key(text), name_key(outside[: gap.start()]), outside[gap.end() :])
    return Heading(name_key(text), name_key(outside), (units or notes or [""])[-1])
