"""Evenly sampled series in a table's columns."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import Floats
from ..tables.copying import distinct_names, own_columns
from ..tables.reading import Table
from ..tables.vocabulary import Meaning


def series_columns(table: Table) -> list[int]:
    """The columns of numbers, less any that only count the rows or give their times."""
    columns = table.numeric_columns()
    named = table.named(Meaning.COUNTER, Meaning.TIME, Meaning.DISTANCE) + table.find_all(
        "n", "sample", "lag", "t", "x"
    )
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
    """A table's columns and one more, under distinct names."""
    names, columns = zip(*own_columns(table), (name, values))
    return dict(zip(distinct_names(names), columns))
