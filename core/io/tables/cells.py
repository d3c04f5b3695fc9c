"""What the cells of a table mean: numbers as people write them, and column names with their units."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

_MISSING = frozenset(
    ("", "-", "--", "---", "\u2013", "\u2014", "*", "?", "/", ".", "na", "n/a", "#n/a", "nan", "nd", "null", "none")
)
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
_LONGEST_NUMBER = 60

_UNIT = (
    r"(?:k|m)?(?:ohms?|\u03c9)(?:[ _.*\u00b7\u22c5\u2022-]*(?:m|ft|met(?:er|re)s?))?|[kcm]?m|met(?:er|re)s?|ft|feet"
    r"|[m\u03bcu]?(?:v|a|gal)|volts?|amps?|nt|%|pct|percent|deg(?:rees?)?|\u00b0|\u7c73"
)
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_TRAILING_UNIT = re.compile(rf"(.*?[^ _/,.-])[ _/,.-]+(?:(?:in|en)[ _])?({_UNIT})")
_WITH_UNIT = re.compile(rf"(.*[0-9]) ?({_UNIT})")
_ONLY_UNIT = re.compile(rf"[(\[].*[)\]]|{_UNIT}")


def tidy(cell: str) -> str:
    """A cell without padding or invisible characters."""
    return cell.strip() if cell.isascii() else cell.translate({0x200B: None, 0xFEFF: None}).strip()


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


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
    return (found[1], found[2]) if found and is_number(found[1]) else (cell, "")


def is_unit(cell: str) -> bool:
    return bool(_ONLY_UNIT.fullmatch(_folded(cell)))


@dataclass(frozen=True)
class Heading:
    """A column's name, taken apart: 'Dist. (km)' and 'dist_km' both have the key 'dist' and the unit 'km'."""

    whole: str
    key: str
    unit: str


@lru_cache(maxsize=4096)
def parse_heading(name: str) -> Heading:
    text = _folded(name)
    outside = _BRACKETS.sub(" ", text).strip()
    if outside != text and name_key(outside) and not text.startswith("("):
        return Heading(name_key(text), name_key(outside), _BRACKETS.findall(text)[-1].strip())
    # In '(AB/2)/m' the brackets are part of the name.
    if trailing := _TRAILING_UNIT.fullmatch(text):
        return Heading(name_key(text), name_key(trailing[1]), trailing[2])
    return Heading(name_key(text), name_key(text), "")
