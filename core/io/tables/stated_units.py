"""Finds the unit of a column wherever a table states it: in its cells, a column of units, its name or the title."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Protocol

from ...base.errors import InputError
from ...base.units import Quantity, quantity_of, size_of
from .cells import Heading, Row, is_missing, name_key, split_unit
from .title_units import UNIT_WORD, TitleUnit, kind_of
from .vocabulary import is_remark


class HeadedRows(Protocol):
    """What a table offers in which to look for units."""

    @property
    def source(self) -> str: ...
    @property
    def names(self) -> tuple[str, ...]: ...
    @property
    def rows(self) -> Sequence[Row]: ...
    @property
    def title_units(self) -> tuple[TitleUnit, ...]: ...
    def heading(self, column: int) -> Heading: ...
    def unit(self, column: int) -> str: ...
    def label(self, column: int) -> str: ...


def column_units(table: HeadedRows, column: int, quantity: Quantity) -> list[str]:
    """Each row's unit; empty where none is stated."""
    name = table.names[column]
    # A heading may be no more than the unit, as 'mV' and 'Feet' are.
    named = table.unit(column) or (name if len(name_key(name)) > 1 and quantity_of(name) is quantity else "")
    if size_of(named, quantity) is None and is_remark(named):
        named = _length_in(name) if quantity is Quantity.LENGTH else ""
    beside = _unit_column(table, column, quantity, may_be_shared=not named)
    usual, units = named or ("" if beside is not None else _from_title(table, column, quantity)), []
    for row in table.rows:
        if beside is not None and not is_missing(row.cell(beside)):
            usual = row.cell(beside)
        units.append(split_unit(row.cell(column))[1] or usual)
    return units


def _length_in(name: str) -> str:
    """The one length among a heading's words, as in 'Feet from start' and 'DistKm'."""
    words = re.findall(r"[^\W_]{2,}", re.sub("(?<=[a-z0-9])(?=[A-Z][a-z])", " ", name[:200]))
    lengths = [word.lower() for word in words if quantity_of(word) is Quantity.LENGTH]
    return lengths[0] if len(lengths) == 1 else ""


def _from_title(table: HeadedRows, column: int, quantity: Quantity) -> str:
    ranked = [(s.closeness(table.names[column]), s.unit) for s in table.title_units if s.quantity is quantity]
    units = {size_of(unit, quantity): unit for closeness, unit in ranked if closeness == max(ranked)[0] > 0}
    if len(units) > 1:
        raise InputError(
            f"{table.source}: the title gives the units {' and '.join(units.values())}, so that of "
            f"{table.label(column)} is ambiguous. Put it in the column's heading, in brackets."
        )
    return next(iter(units.values()), "")


@lru_cache(maxsize=16)
def _possible_unit_columns(names: tuple[str, ...]) -> list[tuple[int, str]]:
    """Those with no name, and those named as units, each with the rest of its name."""
    subjects = [re.subn(f"(?:{UNIT_WORD})(?:of|de)?", "", name_key(name)) for name in names]
    return [(column, subject) for column, (subject, count) in enumerate(subjects) if count or not names[column]]


def _unit_column(table: HeadedRows, column: int, quantity: Quantity, *, may_be_shared: bool) -> int | None:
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
            if kind_of(owner) in ("", kind_of(table.names[column])):
                ranked.append((2, other))
    return min(ranked)[1] if ranked else None
