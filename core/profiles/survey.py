"""A table's rows as readings on named lines."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..grid import Array
from ..io.tables.cells import is_missing
from ..io.tables.reading import Table
from ..monitor import SILENT, Monitor

FOOT = 0.3048
_METRES = {
    **dict.fromkeys(("", "m", "meter", "meters", "metre", "metres", "\u7c73"), 1.0),
    **dict.fromkeys(("km", "kilometers", "kilometres"), 1000.0),
    **dict.fromkeys(("ft", "feet"), FOOT),
    **dict.fromkeys(("mi", "miles"), 1609.344),
    "cm": 0.01,
    "mm": 0.001,
}
_DUMMIES = (
    -999.0,
    -999.25,
    -999.9,
    -999.99,
    -9999.0,
    -9999.9,
    -9999.99,
    -99999.0,
    -999999.0,
    9999.0,
    99999.0,
    999999.0,
)
_HUGE = 1e30


@dataclass(frozen=True, eq=False)
class Line:
    """Some of a survey's rows. `name` is empty if the survey is one unnamed line."""

    name: str
    rows: Array


def metres_per_unit(table: Table, column: int) -> float:
    unit = table.unit(column)
    if unit not in _METRES:
        raise InputError(
            f"{table.source}: the unit '{unit:.20}' of {table.label(column)} is not a known length. "
            "Choose another column, or set the unit (DISTANCE_UNIT)."
        )
    return _METRES[unit]


def readings(table: Table, column: int, monitor: Monitor = SILENT) -> Array:
    """A column's numbers, with NaN for a dummy such as -9999 that lies far outside all the others."""
    values = table.numbers(column)
    dummy = np.isin(values, _DUMMIES) | (np.abs(values) >= _HUGE)
    real = values[np.isfinite(values) & ~dummy]
    if real.size:
        dummy &= (values < real.min() - np.ptp(real)) | (values > real.max() + np.ptp(real))
    if dummy.any():
        first = int(np.argmax(dummy))
        monitor.warn(
            f"{table.where(first)}: {values[first]:g} is taken to mean no reading ({dummy.sum():,} such in all)."
        )
    return np.where(dummy, np.nan, values)


def line_names(table: Table, column: int | None) -> list[str]:
    """Each row's line: from a column, or from the titles of blocks such as 'Line 20'."""
    if column is None:
        return list(table.sections) if len(set(table.sections)) > 1 and all(table.sections) else [""] * len(table)
    names = ["" if is_missing(cell) else cell for cell in table.texts(column)]
    given = [name for name in names if name]
    if names[0] and len(given) == len(set(given)) and table.points is None:
        # Field sheets often name a line on its first row alone.
        for row in range(1, len(names)):
            names[row] = names[row] or names[row - 1]
    return names


def group_lines(names: list[str]) -> list[Line]:
    """Names that differ only as typing slips do, in case or a last full stop, are one line."""
    keys = {name: unicodedata.normalize("NFKC", name).casefold().rstrip(".") for name in set(names)}
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(names):
        rows.setdefault(keys[name], []).append(row)
    unnamed = "(no name)" if len(rows) > 1 else ""
    return [Line(names[members[0]] or unnamed, np.array(members)) for members in rows.values()]


def attribute_values(table: Table, column: int) -> list[object]:
    """A file's column for writing again: numbers if all its cells plainly are, and otherwise the text as it stands."""
    texts = table.texts(column)
    # A leading zero or sixteen digits mark a code, which a number would not keep.
    is_code = any(text.isdigit() and (len(text) > 15 or (len(text) > 1 and text[0] == "0")) for text in texts)
    has_units = any(text[-1:].isalpha() and not is_missing(text) for text in texts)
    try:
        numbers = None if is_code or has_units else table.numbers(column)
    except InputError:
        numbers = None
    if numbers is None or np.isnan(numbers).all():
        return [text or None for text in texts]
    whole = all(text.lstrip("-").isdigit() or is_missing(text) for text in texts)
    return [None if number != number else int(number) if whole else number for number in numbers.tolist()]
