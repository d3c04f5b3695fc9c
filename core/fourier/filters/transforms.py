"""Continuation, derivatives and integration of a potential field. z points down."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...base.errors import InputError, require_between, require_positive
from ...base.lattice import Array, Lattice, Wavenumbers
from ..trend import Plane
from .base import Filter

# A judgement: twice the highest order in common use.
HIGHEST_ORDER = 8


@dataclass(frozen=True)
class Upward(Filter):
    """exp(-k height): the field `height` metres higher."""

    kind: ClassVar[str] = "upward"
    height: float

    def __post_init__(self) -> None:
        require_positive("The height", self.height)

    @classmethod
    def on(cls, lattice: Lattice, height: float | None = None) -> Upward:
        """By default five cells up, which quietens what is on the scale of the cells."""
        return cls(5 * max(lattice.spacing) if height is None else height)

    def response(self, k: Wavenumbers) -> Array:
        return decay(k.radial * -self.height)


@dataclass(frozen=True)
class VerticalDerivative(Filter):
    """k^order, in field units per metre^order. The first is positive over a dense body."""

    kind: ClassVar[str] = "vertical derivative"
    order: float = 1.0

    def __post_init__(self) -> None:
        require_positive("The order", self.order)
        require_between("The order", self.order, 0, HIGHEST_ORDER)

    def response(self, k: Wavenumbers) -> Array:
        return k.radial**self.order


@dataclass(frozen=True)
class HorizontalDerivative(Filter):
    """(i k_a)^order, with k_a the wavenumber along `azimuth`."""

    kind: ClassVar[str] = "horizontal derivative"
    azimuth: float
    order: float = 1.0

    def __post_init__(self) -> None:
        require_between("The azimuth", self.azimuth, -360, 360)
        require_between("The order of a horizontal derivative", self.order, 1, HIGHEST_ORDER)
        if self.order % 1:
            raise InputError(
                f"A horizontal derivative needs a whole order, not {self.order:g}. Only downward ones take fractions."
            )

    def response(self, k: Wavenumbers) -> Array:
        return k.toward(self.azimuth) ** int(self.order) * 1j ** int(self.order)

    def on_plane(self, plane: Plane) -> Plane:
        angle = math.radians(self.azimuth)
        return Plane(plane.east * math.sin(angle) + plane.north * math.cos(angle)) if self.order == 1 else Plane()


@dataclass(frozen=True)
class VerticalIntegral(Filter):
    """scale / k, in field units times metres. The base level is undetermined, and is dropped."""

    kind: ClassVar[str] = "vertical integral"
    scale: float = 1.0

    def response(self, k: Wavenumbers) -> Array:
        return np.divide(self.scale, k.radial, out=np.zeros_like(k.radial), where=k.radial > 0)


def decay(exponent: Array) -> Array:
    """exp, levelling off far below rounding error: subnormal numbers would slow an FFT many times over."""
    return np.exp(np.maximum(exponent, -40.0 if exponent.dtype == np.float32 else -300.0))


def derivative_toward(direction: str | float, order: float) -> Filter:
    """`direction` is "down", "east", "north" or an azimuth."""
    if direction == "down":
        return VerticalDerivative(order)
    azimuth = {"east": 90.0, "north": 0.0}.get(direction) if isinstance(direction, str) else direction
    if azimuth is None:
        raise InputError(f"The direction must be 'down', 'east', 'north' or an azimuth in degrees, not '{direction}'.")
    return HorizontalDerivative(azimuth, order)
