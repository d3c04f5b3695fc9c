"""What a column's values look like: the evidence against which roles are checked."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...cleaning.dummies import HUGE
from .cells import is_missing
from .model import ROWS_JUDGED, Table
from .vocabulary import PLACES, Meaning

# A judgement: fewer rows than this say nothing against a heading.
ENOUGH_ROWS = 8
# A judgement: a count or a distance goes one way in more than this share of its steps, and starts afresh in the rest.
_MOST_STEPS = 0.75
# A judgement: a column that is meant as numbers shows it within this many rows.
_FIRST_ROWS = 20


def meant_as_numbers(table: Table) -> list[int]:
    """Badly written numbers under a telling name, and unsaved formulas, must be complained of, not passed over."""
    named = table.named(Meaning.DISTANCE, Meaning.FIELD, *PLACES)
    cells = [table.first(_FIRST_ROWS).texts(column) for column in range(table.width)]
    damaged = [n for n in named if any(re.match(r"[-+<>(NSEW]? ?\.?[0-9]|#[A-Z]", cell) for cell in cells[n])]
    return damaged + [n for n in range(table.width) if any(cell.startswith("=") for cell in cells[n])]


def first_numbers(table: Table, column: int, rows: int) -> Array:
    """Numbers to judge a column by; NaN if they cannot be read, which is reported if they are needed."""
    first = table.first(rows)
    try:
        return np.clip(first.numbers(column), -HUGE, HUGE)
    except InputError:
        return np.full(len(first), np.nan)


def sample(table: Table, column: int) -> Array:
    """A column's first numbers, without its gaps."""
    values = first_numbers(table, column, ROWS_JUDGED)
    return values[np.isfinite(values)]


def distinct_cells(table: Table, column: int) -> set[str]:
    """The texts that a column holds, in lower case, judged by rows from all through the table."""
    return {cell.lower() for cell in set(table.thinned().texts(column)) if not is_missing(cell)}


def is_constant(table: Table, column: int) -> bool:
    """Whether a column holds one value at most, in enough rows for that to be no chance."""
    return len(table) >= ENOUGH_ROWS and len(distinct_cells(table, column)) <= 1


def counts_rows(values: Array) -> bool:
    """Whether numbers go 1, 2, 3, with perhaps a few gaps or fresh starts."""
    return len(values) > 1 and not (values % 1).any() and bool((np.diff(values) == 1).mean() > _MOST_STEPS)


def is_monotonic(values: Array) -> bool:
    """Whether numbers go one way, apart from a few fresh starts."""
    steps = np.sign(np.diff(values))
    return len(steps) > 0 and bool(abs(steps.mean()) > _MOST_STEPS)


def mean_of_repeats(repeats: Sequence[Array] | Array) -> Array:
    """Each row's mean over the columns that have a reading there."""
    with np.errstate(invalid="ignore"):
        return np.nansum(repeats, axis=0) / np.isfinite(repeats).sum(axis=0)


def filled_down(cells: Sequence[str]) -> list[str]:
    """A blank repeats the text above it, as merged cells do."""
    filled = [""]
    for cell in cells:
        filled.append(filled[-1] if is_missing(cell) else cell)
    return filled[1:]
