"""Readings along a line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .lattice import Array


@dataclass(frozen=True, eq=False)
class Profile:
    """Readings in any order, with their distances in metres. Stations may repeat, and NaN is a missing reading."""

    distance: Array
    value: Array

    @classmethod
    def of(cls, distance: ArrayLike, value: ArrayLike) -> Profile:
        distance, value = np.asarray(distance, dtype=float), np.asarray(value, dtype=float)
        if distance.ndim != 1 or distance.shape != value.shape:
            raise InputError("A profile needs one distance for each value.")
        return cls(distance, value)

    @property
    def usable(self) -> Array:
        return np.isfinite(self.distance) & np.isfinite(self.value)
