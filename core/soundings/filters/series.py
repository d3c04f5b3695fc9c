"""Evenly sampled series in a table's columns."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ...errors import InputError
from ...io.tables.cells import is_missing, is_number
from ...io.tables.reading import Table
from ..arrays import Floats


def series_columns(table: Table) -> list[int]:
    """The columns of numbers, less any that only count the rows or give their times."""
    columns = table.numeric_columns()
    named = table.find_all("fid", "id", "no", "n", "index", "sample", "lag", "t", "time", "x", "distance")
    return [column for column in columns if column not in named or not (np.diff(table.numbers(column)) > 0).all()]


def read_series(table: Table, column: int) -> Floats:
    """A column down to its last number. A gap before that would shift the rest, so it is an error."""
    values = table.numbers(column)
    filled = np.flatnonzero(~np.isnan(values))
    if not len(filled):
        raise InputError(f"{table.source}: {table.label(column)} is empty.")
    values = values[: filled[-1] + 1]
    bad = ~(np.abs(values) < 1e100)
    if bad.any():
        raise InputError(
            f"{table.where(int(bad.argmax()))}: {table.label(column)} has a gap or a huge value. Fill it, even with 0."
        )
    return values


def copied_columns(table: Table, name: str, values: Floats) -> dict[str, Iterable[object]]:
    """A table's columns and one more, under distinct names. Only columns that are wholly numbers become numbers."""
    columns: dict[str, Iterable[object]] = {}
    for column in range(table.width + 1):
        key = name if column == table.width else table.names[column] or f"column_{column + 1}"
        while key.lower() in map(str.lower, columns):
            key += "_2"
        texts = table.texts(column)
        # A leading zero marks a code, such as station 007.
        is_text = any(not (is_number(text) or is_missing(text)) or re.match("0[0-9]", text) for text in texts)
        columns[key] = values if column == table.width else texts if is_text else table.numbers(column)
    return columns
