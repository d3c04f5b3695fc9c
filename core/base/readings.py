"""The readings of a survey, at scattered places."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .lattice import Array

_COLUMNS = ("x", "y", "values", "height", "line", "left_out", "as_read")


class LeftOut(IntEnum):
    """Why a reading is not used. Those that are used have 0."""

    NO_VALUE = 1
    NO_POSITION = 2  # No coordinates, or a lost fix.
    NO_HEIGHT = 3
    DUMMY = 4  # A number that stands for no reading, such as -9999.
    FLAGGED = 5  # A quality column says that it is bad.
    DROPOUT = 6  # The sensor lost its signal.
    STRAY = 7  # Far from the rest of the survey.
    OFF_LINE = 8  # On a transit or a turn.
    BLUNDER = 9  # It disagrees with its neighbours.
    NO_BASE = 10  # The base station was not recording.


@dataclass(frozen=True, eq=False)
class Readings:
    """Values measured at scattered places: stations, or samples along lines.

    `x` and `y` are in the units of `crs` (WKT, or a code such as "EPSG:4326"), or in metres if there is none.
    `height` is in metres above any one datum, and `line` holds each reading's line number or name.
    `name` and `unit` are those of the values, where known, and `survey` is the name of their file or layer.

    A reading that is left out keeps its row, with NaN for its value. Once any is, `left_out` holds each row's reason,
    as a `LeftOut` or 0, and `as_read` holds the values as they were.
    """

    x: Array
    y: Array
    values: Array
    height: Array | None = None
    line: Array | None = None
    crs: str = ""
    name: str = ""
    unit: str = ""
    survey: str = ""
    left_out: Array | None = field(default=None, repr=False)
    as_read: Array | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        for name in _COLUMNS:
            if getattr(self, name) is not None:
                object.__setattr__(self, name, _column(name, getattr(self, name), np.size(self.x)))

    def __len__(self) -> int:
        return len(self.values)

    def take(self, index: Array) -> Readings:
        columns = {name: getattr(self, name) for name in _COLUMNS}
        return replace(self, **{name: column[index] for name, column in columns.items() if column is not None})

    @property
    def reasons(self) -> Array:
        """`left_out`, with 0 for every row if none is."""
        return np.zeros(len(self), np.uint8) if self.left_out is None else self.left_out

    def leaving_out(self, rows: Array, reason: LeftOut) -> Readings:
        """With these rows (a mask or indices) left out. A row keeps its first reason. The caller gives the warning."""
        chosen = np.zeros(len(self), bool)
        chosen[rows] = True
        chosen &= self.reasons == 0
        if not chosen.any():
            return self
        return replace(
            self,
            values=np.where(chosen, np.nan, self.values),
            left_out=np.where(chosen, np.uint8(reason), self.reasons),
            as_read=self.values if self.as_read is None else np.where(chosen, self.values, self.as_read),
        )


def _column(name: str, given: ArrayLike, length: int) -> Array:
    if np.size(given) != length:
        raise InputError(f"There are {length:,} of x and {np.size(given):,} of {name}. Give one of each per reading.")
    if name == "left_out":
        return np.asarray(given, np.uint8).ravel()
    if name == "line":
        labels = np.ravel(given)
        return labels.astype(str) if labels.dtype == object else labels
    try:
        return np.ma.filled(np.ma.asarray(given, float), np.nan).ravel()
    except (TypeError, ValueError) as error:
        raise InputError(f"The readings' {name} must be numbers ({error}).") from error
