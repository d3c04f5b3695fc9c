"""Records held as a dataclass of equally long arrays, and sums over groups of their rows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from ..base.errors import InputError
from ..base.lattice import Array

Records = TypeVar("Records", bound="RecordColumns")
# The defaults of columns, each of which stands for a whole column of itself.
UNKNOWN: Any = np.nan
UNNAMED: Any = ""
ZERO: Any = 0.0
# A message names this many things, and counts the rest.
_MOST_NAMED = 8


class RecordColumns:
    """The base of such a dataclass. Its first field is a column, and a single value fills any other."""

    def __post_init__(self: Any) -> None:
        count = len(self)
        for field in fields(self):
            if field.type == "Array":
                column = np.asarray(getattr(self, field.name))
                if column.ndim and len(column) != count:
                    raise InputError(f"There are {count:,} readings, but {len(column):,} values of {field.name}.")
                object.__setattr__(self, field.name, column if column.ndim else np.full(count, column))

    def __len__(self: Any) -> int:
        return len(getattr(self, fields(self)[0].name))

    def _columns(self: Any) -> list[str]:
        return [field.name for field in fields(self) if field.type == "Array"]

    def take(self: Records, index: Array) -> Records:
        records: Any = self
        return replace(records, **{name: getattr(self, name)[index] for name in self._columns()})

    @classmethod
    def joined(cls: type[Records], parts: Sequence[Records]) -> Records:
        """One after another. Whatever is not a column comes from the first."""
        first: Any = parts[0]
        columns = {name: np.concatenate([getattr(part, name) for part in parts]) for name in first._columns()}
        return replace(first, **columns)


def numbered(labels: Array) -> tuple[Array, Array]:
    """The distinct labels in the order in which they first appear, and each row's place among them."""
    distinct, first, number = np.unique(labels, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return distinct[order], np.argsort(order)[number]


def runs(is_start: Array) -> list[slice]:
    """The stretches of rows that begin where `is_start` is true, and at the first row."""
    starts = [0, *(np.flatnonzero(is_start[1:]) + 1).tolist(), len(is_start)]
    return [slice(start, end) for start, end in zip(starts, starts[1:])]


def group_medians(group: Array, values: Array, count: int) -> Array:
    """The median of the known values in each of `count` groups; NaN for a group that has none."""
    known = np.isfinite(values)
    group, values = group[known], values[known]
    ordered = np.append(values[np.lexsort((values, group))], np.nan)
    sizes = np.bincount(group, minlength=count)
    starts = np.cumsum(sizes) - sizes
    return np.where(sizes > 0, (ordered[starts + (sizes - 1) // 2] + ordered[starts + sizes // 2]) / 2, np.nan)


def robust_deviation(values: Array) -> float:
    """The standard deviation of normal errors about zero, from their median size, which is 0.6745 of it."""
    return float(np.median(np.abs(values))) / 0.6745 if len(values) else 0.0


def quoted(names: Iterable[object]) -> str:
    """Stations' names for a message, where one such as BASE must not pass for a parameter's."""
    return listed(f"'{name!s:.40}'" for name in names)


def listed(names: Iterable[object]) -> str:
    """For a message."""
    texts = [f"{name!s:.60}" for name in names]
    return ", ".join(texts[:_MOST_NAMED]) + (f", … ({len(texts):,} in all)" if len(texts) > _MOST_NAMED else "")
