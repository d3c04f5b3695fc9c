"""The readings of a survey, at scattered places."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .lattice import Array


@dataclass(frozen=True, eq=False)
class Readings:
    """Values measured at scattered places: stations, or samples along lines.

    `x` and `y` are in the units of `crs` (WKT, or a code such as "EPSG:4326"), or in metres if there is none.
    `height` is in metres above any one datum, and `line` holds each reading's line number or name.
    `name` and `unit` are those of the values, where known.
    """

    x: Array
    y: Array
    values: Array
    height: Array | None = None
    line: Array | None = None
    crs: str = ""
    name: str = ""
    unit: str = ""

    def __post_init__(self) -> None:
        for name in ("x", "y", "values", "height", "line"):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, _column(name, getattr(self, name), np.size(self.x)))

    def __len__(self) -> int:
        return len(self.values)

    def take(self, index: Array) -> Readings:
        height, line = (None if column is None else column[index] for column in (self.height, self.line))
        return replace(self, x=self.x[index], y=self.y[index], values=self.values[index], height=height, line=line)


def _column(name: str, given: ArrayLike, length: int) -> Array:
    if np.size(given) != length:
        raise InputError(f"There are {length:,} of x and {np.size(given):,} of {name}. Give one of each per reading.")
    if name == "line":
        labels = np.ravel(given)
        return labels.astype(str) if labels.dtype == object else labels
    try:
        return np.ma.filled(np.ma.asarray(given, float), np.nan).ravel()
    except (TypeError, ValueError) as error:
        raise InputError(f"The readings' {name} must be numbers ({error}).") from error
