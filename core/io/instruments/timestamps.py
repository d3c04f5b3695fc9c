"""The columns of a table that say when each reading was taken."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...reductions.clock import DAY, HOUR, clock_text
from ..tables.cells import is_missing, to_number
from ..tables.columns import filled_down
from ..tables.model import Table
from ..tables.roles import Columns, Role, Several, headed
from ..tables.vocabulary import has_word
from ..tables.whole_columns import WholeColumns
from .times import clock_seconds, date_seconds, past_midnight

_DATE = re.compile(
    r"(?i)\b(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?[- ]?[a-z]{3,9}[-. ]*\d{2,4}|[a-z]{3,9}\.? \d\d?,? \d{4})(?![\d:])"
)
# 20240925, or the days from 1900 that a spreadsheet shows for a date of 1982 to 2064.
_DATE_NUMBER = re.compile(r"^(?:(?:19|20)\d{6}|[345]\d{4})$")
_CLOCK = re.compile(r"(?i)(\d\d?[:h]\d\d(?::\d\d(?:[.,]\d*)?)?(?: ?[ap]m)?) ?(z|utc|[-+]\d\d(?::?\d\d)?)?$")
_DATE_HEADING = headed("date|fecha|data|datum|tanggal|дата|日期", "day|dia|jour|tag")
_TIME_HEADING = headed(
    "time|hora|heure|zeit|uhrzeit|waktu|jam|время|时间|timestamp|datetime|hhmm(?:ss)?",
    "utc|gmt|clock|hours?|seconds?|secs?|t",
    never="zone|elapsed|duration|lag",
)
# Seconds since 1970 passed this in 1973, and no count within a day or a week comes near it.
_UNIX_TIME = 1e8


class DateOrder(Enum):
    """How a date such as 05/06/2024 is read."""

    AUTOMATIC = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


def _mostly(pattern: re.Pattern[str], table: Table, column: int) -> bool:
    cells = [cell for cell in table.first(200).texts(column) if not is_missing(cell)]
    return 2 * sum(bool(pattern.search(cell)) for cell in cells) > len(cells)


def _rank_as_date(table: Table, column: int) -> int | None:
    if _DATE_HEADING(table, column) is not None:
        return 0 if _mostly(_DATE, table, column) or _mostly(_DATE_NUMBER, table, column) else None
    # Stations are often named like 1-12-05, so a date with no heading needs its whole year, or a time beside it.
    is_sure = _mostly(re.compile(r"(?:19|20)\d\d|\d:\d\d|/"), table, column)
    return 1 if is_sure and _mostly(_DATE, table, column) else None


def _rank_as_time(table: Table, column: int) -> int | None:
    heading = _TIME_HEADING(table, column)
    if _mostly(_CLOCK, table, column):
        return int(heading is None)
    return None if heading is None or column not in table.numeric_columns() else 2 + heading


DATE = Role("the date", _rank_as_date, is_text=True, if_several=Several.FIRST)
TIME = Role("the time", _rank_as_time, "TIME_FIELD", is_required=True, is_text=True, if_several=Several.FIRST)


@dataclass(frozen=True, eq=False)
class Timestamps:
    """Seconds since 1970, or since the first midnight unless it `has_dates`; NaN for a row that has no time."""

    seconds: Array
    has_dates: bool
    utc_offset: float | None


def read_times(columns: Columns, whole: WholeColumns, order: DateOrder, monitor: Monitor) -> Timestamps:
    table, column = columns.table, columns[TIME]
    cells = whole.texts[column].tolist()
    zone = 0.0 if has_word(table.names[column], "utc|gmt") else None
    if _mostly(_CLOCK, table, column):
        seconds, zone = _clocks(table, column, cells, zone)
    else:
        seconds = _numbers_as_times(table, column, cells, monitor)
        if np.nanmax(seconds) > _UNIX_TIME:
            return Timestamps(seconds, True, 0.0)
    if columns.having(DATE):
        dates = [found[0] if (found := _DATE.search(cell)) else cell for cell in whole.texts[columns[DATE]].tolist()]
    else:
        dates = [found[0] if (found := _DATE.search(cell)) else "" for cell in cells]
        # A spreadsheet gives a bare time the date from which it counts.
        dates = ["" if date.startswith(("1899", "1900", "1904")) else date for date in dates]
    if any(dates):
        return Timestamps(_midnights(table, filled_down(dates), order, monitor) + seconds, True, zone)
    titles = [found[0] for row in table.title if (found := _DATE.search(str(row)))]
    with suppress(InputError):
        if len(set(titles)) == 1:
            return Timestamps(_midnights(table, titles[:1], order, monitor) + past_midnight(seconds), True, zone)
    return Timestamps(past_midnight(seconds), False, zone)


def _clocks(table: Table, column: int, cells: list[str], zone: float | None) -> tuple[Array, float | None]:
    """Times that state their zone are given in UTC."""
    seconds = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        found = _CLOCK.search(cell)
        try:
            seconds[row] = clock_seconds(found[1]) if found else 0.0 if _DATE.fullmatch(cell) else math.nan
            if np.isnan(seconds[row]) and not is_missing(cell):
                raise ValueError(cell)
        except ValueError:
            raise InputError(
                f"{table.source}: '{cell:.40}' in {table.label(column)} is not a time. Write it as 14:05 or 14:05:30."
            ) from None
        if found and found[2]:
            digits, zone = re.sub(r"\D", "", found[2]).ljust(4, "0"), 0.0
            seconds[row] -= (int(digits[:2]) * HOUR + int(digits[2:]) * 60) * (-1 if "-" in found[2] else 1)
    return seconds, zone


def _numbers_as_times(table: Table, column: int, cells: list[str], monitor: Monitor) -> Array:
    """The heading's unit says what the numbers are, or else their size and whether they ever pass 59 do."""
    values = np.array([to_number(cell, "," if "," in cell else ".") for cell in cells], float)
    known, unit = values[np.isfinite(values)], table.unit(column)
    if not len(known):
        raise InputError(f"{table.source}: {table.label(column)} holds no times. Give their column (TIME_FIELD).")
    sizes = {"s": 1.0, "sec": 1.0, "seconds": 1.0, "ms": 1e-3, "min": 60.0, "minutes": 60.0, "h": HOUR, "hours": HOUR}
    size = sizes.get(unit) or sizes.get(table.heading(column).key)
    is_sexagesimal = (known % 100 < 60).all() and (known // 100 % 100 < 60).all()
    if size:
        return np.asarray(size * values)
    if known.max() > _UNIX_TIME:
        return values / (1000 if known.max() > 1000 * _UNIX_TIME else 1)
    if is_sexagesimal and 2400 < known.max() <= 240_000:
        return np.asarray(values // 10_000 * HOUR + values // 100 % 100 * 60 + values % 100)
    if is_sexagesimal and 100 < known.max() <= 2400 and not (known % 1).any():
        form, seconds = "hours and minutes, as in 1405", values // 100 * HOUR + values % 100 * 60
    elif known.max() <= 1:
        form, seconds = "fractions of a day", values * DAY
    elif known.max() <= 24 and (known % 1 < 0.595).all() and np.allclose(known, known.round(2), rtol=0, atol=1e-9):
        form, seconds = "hours and minutes, as in 14.05", values // 1 * HOUR + values % 1 * 6000
    else:
        form, seconds = ("decimal hours", values * HOUR) if known.max() <= 24 else ("seconds", values)
    monitor.warn(
        f"{table.source}: the times in {table.label(column)} are taken as {form}. If they are not, write them as "
        "14:05:30, or state their unit in the heading, as in 'time (s)'."
    )
    return np.asarray(seconds)


def _midnights(table: Table, dates: list[str], order: DateOrder, monitor: Monitor) -> Array:
    """Of the two ways to read the dates, that which is possible, and which spans fewer days."""
    distinct, row = np.unique(dates, return_inverse=True)
    readings, wrong = [], ""
    for month_first in {DateOrder.DAY_FIRST: [False], DateOrder.MONTH_FIRST: [True]}.get(order, [False, True]):
        with suppress(ValueError):
            readings.append(
                np.array([date_seconds(wrong := text, month_first) if text else np.nan for text in distinct])
            )
    if not readings:
        raise InputError(
            f"{table.source}: '{wrong:.40}' is not a date, in the order of the others. Write it as 2024-09-25."
        )
    spans = [np.nanmax(each) - np.nanmin(each) for each in readings]
    best = readings[int(np.argmin(spans))]
    is_open = len(spans) == 2 and spans[0] == spans[1] and not np.array_equal(readings[0], readings[1], equal_nan=True)
    # Nobody who puts the month first writes dots.
    if is_open and "." not in distinct[-1]:
        monitor.warn(
            f"{table.source}: the date '{distinct[-1]}' is read with its day first, as {clock_text(best[-1])[:10]}. If "
            "its month is first, say so (DATE_ORDER)."
        )
    return np.asarray(best[row])
