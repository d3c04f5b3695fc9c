"""One sounding's readings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from .arrays import Floats, Spread
from .earth import GREATEST_RESISTIVITY, LEAST_RESISTIVITY

# A judgement: real soundings have tens of readings, so more than this are several run together.
MOST_READINGS = 1000


def check_length(name: str, readings: int) -> None:
    if readings > MOST_READINGS:
        raise InputError(
            f"{name}: a sounding may have {MOST_READINGS:,} readings, and this has {readings:,}. "
            "If it is several soundings, add a column of their names."
        )


@dataclass(frozen=True)
class Station:
    """Where a sounding is. `line` names the traverse that it belongs to."""

    x: float | None = None
    y: float | None = None
    elevation: float | None = None
    line: str = ""

    @property
    def point(self) -> tuple[float, float] | None:
        return None if self.x is None or self.y is None else (self.x, self.y)


@dataclass(frozen=True)
class Sounding:
    """Apparent resistivities in ohm m, in the order measured.

    `errors` are relative, and NaN where the sheet gives none. `rows` are the readings' rows in the sheet.
    """

    name: str
    spread: Spread
    observed: Floats
    errors: Floats
    rows: tuple[int, ...]
    station: Station = Station()

    @classmethod
    def of(cls, spread: Spread, observed: ArrayLike, errors: ArrayLike = np.nan, name: str = "1") -> Sounding:
        values = np.asarray(observed, dtype=float)
        return cls(name, spread, values, np.full(len(values), errors, dtype=float), tuple(range(1, len(values) + 1)))

    def __post_init__(self) -> None:
        if len(self.observed) != len(self.spread):
            raise InputError(f"{self.name}: there are {len(self.spread)} spacings but {len(self.observed)} readings.")
        check_length(self.name, len(self.observed))
        if not ((self.observed >= LEAST_RESISTIVITY) & (self.observed <= GREATEST_RESISTIVITY)).all():
            raise InputError(
                f"{self.name}: apparent resistivities must be from {LEAST_RESISTIVITY:g} to {GREATEST_RESISTIVITY:g}."
            )

    def __len__(self) -> int:
        return len(self.observed)
