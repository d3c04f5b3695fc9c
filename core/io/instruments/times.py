"""Dates and times of day, as instruments and people write them. Each call raises ValueError for anything else."""

from __future__ import annotations

import re
from datetime import datetime
from functools import lru_cache

import numpy as np

from ...base.lattice import Array
from ...reductions.clock import DAY, EPOCH, HOUR

_MONTHS = {
    name: number % 12 + 1
    for number, name in enumerate(
        [
            "jan",
            "feb",
            "mar",
            "apr",
            "may",
            "jun",
            "jul",
            "aug",
            "sep",
            "oct",
            "nov",
            "dec",
            "i",
            "ii",
            "iii",
            "iv",
            "v",
            "vi",
            "vii",
            "viii",
            "ix",
            "x",
            "xi",
            "xii",
        ]
    )
}
_CLOCK = re.compile(r"(?i)(\d\d?)[:h](\d\d)(?::(\d\d(?:[.,]\d*)?))? ?([ap]m)?")


def midnight(year: int, month: int, day: int) -> float:
    """In seconds since 1970. Years of two figures run from 1970 to 2069."""
    year += 0 if year > 99 else 2000 if year < 70 else 1900
    return (datetime(year, month, day) - EPOCH).total_seconds()


@lru_cache(maxsize=4096)
def date_seconds(text: str, month_first: bool = False) -> float:
    """Of 2024/09/25, 20240925, 25.09.24, 25 Sep 2024, 25 IX 24, a spreadsheet's 45560 or, if asked, 09/25/24."""
    parts = re.findall(r"\d+|[a-z]+", text.lower())
    if len(parts) == 1 and len(parts[0]) == 5:
        return midnight(1899, 12, 30) + int(parts[0]) * DAY
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    first, second, third = parts
    if len(first) == 4:
        year, month, day = first, second, third
    elif first.isalpha() or (month_first and second.isdigit()):
        month, day, year = first, second, third
    else:
        day, month, year = first, second, third
    return midnight(int(year), _MONTHS.get(month) or _MONTHS.get(month[:3]) or int(month), int(day))


def clock_seconds(text: str) -> float:
    """Since midnight, of 09:34:51.2, 9:34, 2:05 PM, or the figures 093451.2 with or without their leading zeros."""
    if found := _CLOCK.fullmatch(text):
        hours, minutes, seconds = int(found[1]), int(found[2]), float((found[3] or "0").replace(",", "."))
        if found[4]:
            hours = hours % 12 + 12 * (found[4].lower() == "pm")
    else:
        rest, seconds = divmod(float(text), 100)
        hours, minutes = divmod(int(rest), 100)
    if not (0 <= hours <= 24 and minutes < 60 and seconds < 61):
        raise ValueError(text)
    return 3600 * hours + 60 * minutes + seconds


def past_midnight(seconds: Array) -> Array:
    """Times of day in the order of the log, with a day added wherever the clock falls back by over an hour."""
    known = np.isfinite(seconds)
    days = np.zeros(len(seconds))
    days[np.flatnonzero(known)[1:]] = np.diff(seconds[known]) < -HOUR
    return seconds + DAY * np.cumsum(days)
