"""Times are seconds since 1970 by an instrument's own clock, whichever zone that keeps."""

from __future__ import annotations

from datetime import datetime, timedelta
from typing import Literal

import numpy as np

from ..base.lattice import Array

HOUR = 3600.0
DAY = 86_400.0
EPOCH = datetime(1970, 1, 1)
# Civil time runs from 12 hours behind UTC to 14 ahead, in steps of a quarter of an hour.
ZONES = tuple(quarter / 4 for quarter in range(-48, 57))


def clock_text(seconds: float) -> str:
    """Such as 2024-09-25 02:03."""
    return f"{EPOCH + timedelta(seconds=float(seconds)):%Y-%m-%d %H:%M}"


def time_texts(seconds: Array, unit: Literal["s", "ms"]) -> Array:
    """ISO 8601, for a table."""
    ticks = np.round(seconds * (1000 if unit == "ms" else 1)).astype(np.int64)
    return np.datetime_as_string(ticks.astype(f"datetime64[{unit}]"))


def span_text(start: float, end: float) -> str:
    first, last = clock_text(start), clock_text(end)
    return f"{first} to {last[11:] if first[:10] == last[:10] else last}"


def zone_text(hours: float) -> str:
    return f"UTC{hours:+g}" if hours else "UTC"
