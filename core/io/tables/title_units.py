"""The units that titles and notes state, as in 'Units: ft' and 'Heights in metres', and the columns that they cover."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...base.units import FOOT, Quantity, quantity_of, size_of
from .cells import is_number, name_key, parse_heading
from .vocabulary import Meaning, has_word

UNIT_WORD = "units?|unidad(?:es|e)?|unit[eéaà]s?|einheit(?:en)?|satuan|birim|单位|единиц[аы]"
_WORD = r"[^\s,;:=()\[\]]+"
_IN = r"(?i)(?:\b(?:in|en|em|dalam|в|are|is)\s+|[(\[] *){1,3}$"
# A title that speaks of these speaks of the table's lengths, unless they are those of a well or a map.
_LENGTHS = (
    f"distan|abstand|jarak|расстоян|spacing|spread|length|measure|medida|dimension|electrode|horizontal|ab2|{UNIT_WORD}"
)
_OTHER_LENGTHS = r"(?i) (?:from|to) |depth|scale"
_PLACES = f"{Meaning.EASTING.value}|{Meaning.NORTHING.value}|xy|coord.*|utm|gps|horizontal"


class TitleUnit(NamedTuple):
    """A unit, and the words for what has it. With none, the whole table has it."""

    subject: str
    unit: str

    @property
    def quantity(self) -> Quantity:
        return quantity_of(self.unit) or Quantity.LENGTH

    @property
    def is_general(self) -> bool:
        if self.quantity is not Quantity.LENGTH or not self.subject:
            return not kind_of(self.subject)
        is_own = kind_of(self.subject) and "horizontal" not in self.subject.lower()
        return bool(re.search(_LENGTHS, name_key(self.subject)) and not (is_own or self.is_of_something_else))

    @property
    def is_of_something_else(self) -> bool:
        return bool(re.search(_OTHER_LENGTHS, self.subject))

    def closeness(self, name: str) -> int:
        """3 if it names a column, 2 if it names its kind, 1 if it covers it with the rest, and otherwise 0."""
        if name_key(name) and has_word(self.subject, re.escape(name_key(name)) + "s?"):
            return 3
        return 2 if kind_of(self.subject) == kind_of(name) != "" else int(self.is_general)


def kind_of(subject: str) -> str:
    """Heights and coordinates often have other units than the rest of a table."""
    if has_word(subject, f"(?:{Meaning.HEIGHT.value})s?|vertical"):
        return "height"
    return "place" if has_word(subject, _PLACES) else ""


def title_units(rows: Iterable[str]) -> tuple[TitleUnit, ...]:
    """What some rows of text state. A row's cells have tabs between them."""
    stated: list[TitleUnit] = []
    for row in rows:
        text = unicodedata.normalize("NFKC", row[:300])
        own = list(_statements(text))
        # 'Units' promises a unit, where 'Unit' may name an instrument or a rock.
        promised = re.search(r"(?i)(?:^|[^\w ] *)(?:units|unidades)\b[\s:=]*(?:are )?(?:in )?(\w[^,;\t]*)", text)
        stated += own or ([TitleUnit("", promised[1].lower())] if promised else [])
    return tuple(stated)


def overlaid(usual: Sequence[TitleUnit], own: Sequence[TitleUnit]) -> tuple[TitleUnit, ...]:
    """A table's own units, and those of an earlier title or a note that speak of something else."""

    def scope(stated: TitleUnit) -> tuple[Quantity, str]:
        return stated.quantity, "" if stated.is_general else kind_of(stated.subject) or stated.subject

    restated = set(map(scope, own))
    return (*own, *(stated for stated in usual if scope(stated) not in restated))[:100]


def unclear_unit(stated: Sequence[TitleUnit], names: Sequence[str]) -> TitleUnit | None:
    """One that may be meant for columns that will be taken as metres, though its words do not say so."""
    lengths = [each for each in stated if each.quantity is Quantity.LENGTH]
    lengths = [each for each in lengths if not (kind_of(each.subject) or each.is_of_something_else)]
    if any(each.closeness(name) for each in lengths for name in names):
        return None
    is_headed = any(quantity_of(parse_heading(name).unit) is Quantity.LENGTH for name in names)
    return next((each for each in lengths if size_of(each.unit, Quantity.LENGTH) != 1 and not is_headed), None)


def _statements(text: str) -> Iterator[TitleUnit]:
    start = 0
    subjects: list[str] = []
    for word in re.finditer(_WORD, text):
        phrases = (re.match(f"{_WORD}(?: {_WORD}){{0,{more}}}", text[word.start() :]) for more in (2, 1, 0))
        unit = next((phrase[0] for phrase in phrases if phrase and quantity_of(phrase[0])), "")
        if not unit or word.start() < start:
            continue
        before, after = text[start : word.start()], text[word.start() + len(unit) :]
        # With no words before it, a unit carries on a list, or else stands before its label.
        found = _subjects(before) or subjects or _subjects("\t".join(after.split("\t")[::-1])) or [""]
        if found := _if_stated(found, unit, before, after):
            yield from (TitleUnit(subject, unit.lower().rstrip(".")) for subject in found)
            start, subjects = word.start() + len(unit), found


def _subjects(text: str) -> list[str]:
    """The last clause, and any single words that are listed before it, as in 'x, y and z'."""
    clause = re.split(r";|\. +(?=\w)", re.sub(_IN, "", text).rstrip(" \t;:="))[-1]
    *listed, last = re.split(r"[,\t]", clause.rstrip(" ,"))
    while listed and listed[-1].strip().isalpha() and re.search(_IN, text):
        last = f"{listed.pop()},{last}"
    parts = (part.strip(" ()[]") for part in re.split(r"(?i),|&|\b(?:and|et|und)\b", last))
    return [part for part in parts if name_key(part) not in ("", "in")]


def _if_stated(subjects: list[str], unit: str, before: str, after: str) -> list[str]:
    """What a unit is given for. Nothing if it is a value's, as in 'Z (ft): 310', or a name, as in 'Eight Mile'."""
    subject, quantity = subjects[-1], quantity_of(unit) or Quantity.LENGTH
    is_length = quantity is Quantity.LENGTH
    telling = _LENGTHS if is_length else f"{UNIT_WORD}|{quantity.name.lower()}"
    is_telling = bool((is_length and kind_of(subject)) or re.search(telling, name_key(subject)))
    is_led, last_word = bool(re.search(_IN, before)), (before.split() or [""])[-1].rstrip(",;")
    if re.match(r"(?:[)\]][\s:=]*| ?[:=]\s*)-?\d", after) or (is_number(last_word) and not is_led):
        return []
    if not (unit.endswith(".") or re.match(r" *(?:$|[\t,;()\[\]]|- |(?i:and) |\w+:)", after)):
        # 'In feet from the baseline', unlike 'in a field' and 'in Mile End'.
        is_plain = len(unit) > 1 and unit.lower() not in ("mile", "foot", "yard")
        return subjects if is_telling and is_plain and (is_led or last_word.endswith(":")) else []
    is_apart = is_led or bool(re.search(r"(?i)(?:^|[\t:=,;]| -|\band) *$", before))
    if is_telling:
        return subjects if is_apart or re.search(telling, name_key(last_word)) or kind_of(last_word) else []
    if not is_apart or (not is_led and (len(unit) < 2 or re.match(r"\t-?\d", after))):
        return []
    if not is_length:
        return [] if unit.isupper() and not is_led else subjects
    # A label in any language may have a survey's usual unit as its whole value, unlike 'Operator: Miles'.
    is_usual = unit.lower() in ("ft", "feet") or (unit.islower() and size_of(unit, quantity) in (FOOT, 1, 1000))
    is_of_all = not subject or ("sounding" in subject.lower() if is_led else not re.search(_OTHER_LENGTHS, subject))
    return [""] if is_usual and is_of_all else subjects
