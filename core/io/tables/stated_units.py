"""Finds the unit of a column wherever a table states it: in its cells, a column of units, its name or the title."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import takewhile
from typing import TYPE_CHECKING

from ...errors import InputError
from ...units import Quantity, quantity_of, size_of
from .cells import is_missing, name_key, split_unit
from .vocabulary import Meaning, has_word, is_remark

if TYPE_CHECKING:
    from .model import Table

_UNIT_WORD = "units?|unidad(?:es|e)?|unit[eéaà]s?|einheit(?:en)?|satuan|birim|单位|единиц[аы]"
_UNITS_LABEL = re.compile(rf"(\w*)\s*\b({_UNIT_WORD})\b[\s:=]*(?:are |is )?(?:in )?(.*)")
# A unit after 'in' that ends its clause, unlike 'in Mile End'; in brackets with no value after it, unlike
# 'Z (ft): 310'; or last in the row, as in 'Spacing: ft'.
_UNIT_IN_TEXT = re.compile(
    r"\b(?:in|en|em|dalam|в) ([^\d,;:()\t]+?[23]?)(?:\.?$|[,;)\t]|\. | and )|[(\[]([^()\[\]]+)[)\]](?![\s:=]*[-\d])"
    r"|(?<=[^\d\s])[\s:=]+(\w\w+)$"
)
# A title that speaks of these speaks of the table's lengths; one that speaks of a well's depth or a scale does not.
_ALL_LENGTHS = re.compile(
    "(?s)(?!.* (from|to) )(?:.*(distan|spacing|spread|length|measure"
    "|medida|dimension|electrode|ab/2|jarak|sounding).*|\\W*)"
)
_PLACE_WORDS = "|".join([Meaning.EASTING.value, Meaning.NORTHING.value, "coord.*|utm|gps"])
_OWN_UNITS = f"{_PLACE_WORDS}|{Meaning.HEIGHT.value}|depth"


def title_units(rows: Iterable[str]) -> tuple[tuple[str, str], ...]:
    """What titles such as 'Units: ft' and 'Heights in metres' speak of, and the unit that they give it.

    A row's cells have tabs between them.
    """
    stated = []
    for row in rows:
        text, start, own = row[:300].lower(), 0, []
        # A label in any language, whose whole value is a unit.
        bare = re.fullmatch(r"([^\t:=]+)[:=\t]\s*(\w\w+)", text)
        if bare and quantity_of(bare[2]) and not has_word(bare[1], _OWN_UNITS):
            text = "units: " + bare[2]
        label = _UNITS_LABEL.search(text)
        listed = re.split(r"\s*(?:[,;\t]| and |(?= \w+:))\s*", label[3]) if label else []
        if label and quantity_of(listed[0]):
            subject = label[1] if has_word(label[1], _OWN_UNITS) else ""
            stated += [(subject, unit) for unit in takewhile(quantity_of, listed)]
            continue
        for found in _UNIT_IN_TEXT.finditer(text):
            if quantity_of(unit := found[1] or found[2] or found[3]):
                own.append((text[start : found.start()], unit))
                start = found.end()
        # 'Units' promises a unit, where 'Unit' may name an instrument or a rock.
        is_unknown = label and label[2] in ("units", "unidades") and not label[1] and listed[0] and not own
        stated += [("", listed[0])] if is_unknown else own
    return tuple(stated)


def column_units(table: Table, column: int, quantity: Quantity) -> list[str]:
    """Each row's unit; empty where none is stated."""
    name = table.names[column]
    # A heading may be no more than the unit, as 'mV' and 'Feet' are.
    named = table.unit(column) or (name if len(name_key(name)) > 1 and quantity_of(name) is quantity else "")
    if size_of(named, quantity) is None and is_remark(named):
        named = ""
    beside = _unit_column(table, column, quantity, may_be_shared=not named)
    usual, units = named or ("" if beside is not None else _from_title(table, column, quantity)), []
    for row in table.rows:
        if beside is not None and not is_missing(row.cell(beside)):
            usual = row.cell(beside)
        units.append(split_unit(row.cell(column))[1] or usual)
    return units


def _kind(subject: str) -> str:
    """Heights and coordinates often have other units than the rest of a table."""
    if has_word(subject, f"(?:{Meaning.HEIGHT.value})s?"):
        return "height"
    return "place" if has_word(subject, _PLACE_WORDS) else ""


def _from_title(table: Table, column: int, quantity: Quantity) -> str:
    name = table.names[column]
    stated = [pair for pair in table.title_units if (quantity_of(pair[1]) or Quantity.LENGTH) is quantity]
    for fits in (
        lambda subject: name_key(name) and has_word(subject, re.escape(name_key(name)) + "s?"),
        lambda subject: _kind(subject) == _kind(name) != "",
        lambda subject: not _kind(subject) and (quantity is not Quantity.LENGTH or _ALL_LENGTHS.fullmatch(subject)),
    ):
        units = {size_of(unit, quantity): unit for subject, unit in stated if fits(subject)}
        if len(units) > 1:
            raise InputError(
                f"{table.source}: the title gives the units {' and '.join(units.values())}, so that of "
                f"{table.label(column)} is ambiguous. Put it in the column's heading, in brackets."
            )
        if units:
            return units.popitem()[1]
    return ""


@lru_cache(maxsize=16)
def _possible_unit_columns(names: tuple[str, ...]) -> list[tuple[int, str]]:
    """Those with no name, and those named as units, each with the rest of its name."""
    subjects = [re.subn(f"(?:{_UNIT_WORD})(?:of|de)?", "", name_key(name)) for name in names]
    return [(column, subject) for column, (subject, count) in enumerate(subjects) if count or not names[column]]


def _unit_column(table: Table, column: int, quantity: Quantity, *, may_be_shared: bool) -> int | None:
    """The column of units that is named after this one, or else follows it, or else serves the whole table."""
    ranked = []
    for other, subject in _possible_unit_columns(table.names):
        is_of_units = bool(table.names[other])
        if other == column or not (is_of_units or other == column + 1):
            continue
        cells = {cell for row in table.rows[:200] if not is_missing(cell := row.cell(other))}
        fits = any(quantity_of(cell) is quantity for cell in cells)
        is_unknown = is_of_units and len(cells) == 1 and not any(map(quantity_of, cells))
        if subject and cells and subject == table.heading(column).key:
            ranked.append((0, other))
        elif other == column + 1 and (fits or (is_unknown and not subject and may_be_shared)):
            ranked.append((1, other))
        elif fits and is_of_units and may_be_shared:
            owner = subject or (table.names[other - 1] if other else "")
            if _kind(owner) in ("", _kind(table.names[column])):
                ranked.append((2, other))
    return min(ranked)[1] if ranked else None
