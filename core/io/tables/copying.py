"""Copies a table's columns to an output."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...base.errors import InputError
from .cells import is_missing

if TYPE_CHECKING:
    from .model import Table


def own_columns(table: Table) -> list[tuple[str, list[object]]]:
    """Each column's name, and its numbers if all its cells plainly are, or otherwise its text as it stands."""
    return [(name or f"column_{n + 1}", _values(table, n)) for n, name in enumerate(table.names)]


def _values(table: Table, column: int) -> list[object]:
    texts = table.texts(column)
    # A leading zero or sixteen digits mark a code, which a number would not keep.
    is_code = any(text.isdigit() and (len(text) > 15 or (len(text) > 1 and text[0] == "0")) for text in texts)
    has_units = any(not (text[-1:].isdigit() or text.endswith(".") or is_missing(text)) for text in texts)
    try:
        numbers = [] if is_code or has_units else table.numbers(column).tolist()
    except InputError:
        numbers = []
    if not any(number == number for number in numbers):
        return [text or None for text in texts]
    whole = all(text.lstrip("-").isdigit() or is_missing(text) for text in texts)
    return [None if number != number else int(number) if whole else number for number in numbers]


def distinct_names(names: Iterable[str]) -> list[str]:
    """Column names that differ even to a format that ignores case: a repeat gets _2, _3 and so on."""
    result: dict[str, str] = {}
    for name in names:
        candidate, number = name, 1
        while candidate.casefold() in result:
            number += 1
            candidate = f"{name}_{number}"
        result[candidate.casefold()] = candidate
    return list(result.values())
