"""Chosen columns of a table as arrays, which is all that is kept of a long file."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...base.lattice import Array
from .cells import to_degrees, to_picket
from .model import Table


class Selection(NamedTuple):
    """The columns to read. `places` hold numbers too, but may have minutes or a side, as in 7 23 S and 300W."""

    numbers: Sequence[int] = ()
    places: Sequence[int] = ()
    texts: Sequence[int] = ()


@dataclass(frozen=True)
class WholeColumns:
    """The numbers and the texts of every row, by column, and each row's section, such as 'Line 20'."""

    numbers: dict[int, Array]
    texts: dict[int, Array]
    sections: Array

    @classmethod
    def of(cls, table: Table, selection: Selection) -> WholeColumns:
        numbers = {column: _places(table, column) for column in selection.places}
        numbers.update({column: table.numbers(column) for column in selection.numbers})
        texts = {column: np.array(table.texts(column), str) for column in selection.texts}
        return cls(numbers, texts, np.array(table.sections or [""] * len(table), str))

    @classmethod
    def joined(cls, parts: Sequence[WholeColumns]) -> WholeColumns:
        return cls(
            {column: np.concatenate([part.numbers[column] for part in parts]) for column in parts[0].numbers},
            {column: np.concatenate([part.texts[column] for part in parts]) for column in parts[0].texts},
            np.concatenate([part.sections for part in parts]),
        )

    def __len__(self) -> int:
        return len(self.sections)

    def holds(self, column: int, words: Iterable[str]) -> Array:
        """Whether each row's text is one of these, which are in lower case."""
        distinct, rows = np.unique(self.texts[column], return_inverse=True)
        return np.isin(np.char.lower(distinct), list(words))[rows]


def _places(table: Table, column: int) -> Array:
    is_angle = table.is_angle(column)
    marked = [to_degrees(cell) if is_angle else to_picket(cell) for cell in table.texts(column)]
    if all(value is None for value in marked):
        return table.numbers(column)
    plain = [row if value is None else row._replace(cells=()) for row, value in zip(table.rows, marked)]
    return np.fmax(np.array(marked, float), replace(table, rows=plain).numbers(column))
