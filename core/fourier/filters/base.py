"""What every filter is, and how filters combine."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from typing import ClassVar

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array, Wavenumbers
from ..storable import Storable
from ..trend import Plane


class Filter(Storable):
    """A linear, shift-invariant filter, in metres and degrees, tied to no grid."""

    def response(self, k: Wavenumbers) -> Array:
        """The gain on the wave exp(i (k.east x + k.north y)), in the wavenumbers' precision, finite at zero."""
        raise NotImplementedError

    def on_plane(self, plane: Plane) -> Plane:
        """What becomes of a planar trend, which an FFT cannot carry."""
        return plane.scaled(float(np.real(self.response(Wavenumbers.along([0.0])))[0]))

    def keeps_base_level(self) -> bool:
        return bool(self.on_plane(Plane(1.0)).level)

    def __mul__(self, other: Filter) -> Chain:
        return Chain(tuple(step for f in (self, other) for step in (f.steps if isinstance(f, Chain) else (f,))))


@dataclass(frozen=True)
class Chain(Filter):
    """Several filters in one pass."""

    kind: ClassVar[str] = "chain"
    steps: tuple[Filter, ...]

    def __post_init__(self) -> None:
        if not self.steps:
            raise InputError("A chain needs at least one filter.")

    def response(self, k: Wavenumbers) -> Array:
        return reduce(np.multiply, (step.response(k) for step in self.steps))

    def on_plane(self, plane: Plane) -> Plane:
        for step in self.steps:
            plane = step.on_plane(plane)
        return plane


@dataclass(frozen=True)
class Complement(Filter):
    """Keeps what another filter removes."""

    kind: ClassVar[str] = "complement"
    of: Filter

    def response(self, k: Wavenumbers) -> Array:
        return 1 - self.of.response(k)

    def on_plane(self, plane: Plane) -> Plane:
        return plane + self.of.on_plane(plane).scaled(-1)
