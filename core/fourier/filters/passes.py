"""Low-pass shapes, each with a gain of one half at its cut-off wavelength, and the passes built from them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from typing import Callable, ClassVar

import numpy as np

from ...base.errors import InputError, require_between, require_positive
from ...base.lattice import Array, Wavenumbers
from .base import Complement, Filter
from .transforms import decay


def butterworth(ratio: Array, order: float) -> Array:
    """1 / (1 + ratio^order)."""
    # The limits lie far below rounding error, and keep out overflow and slow subnormal numbers.
    limit = 10 ** min(18 / order, 18)
    return 1 / (1 + np.clip(ratio, 1 / limit, limit) ** order)


def half_cosine(way: Array) -> Array:
    """Falls smoothly from 1 to 0 as `way` goes from 0 to 1."""
    return 0.5 + 0.5 * np.cos(np.pi * np.clip(way, 0, 1))


@dataclass(frozen=True)
class Butterworth(Filter):
    """1 / (1 + (k / k_c)^order)."""

    kind: ClassVar[str] = "butterworth"
    wavelength: float
    order: float = 8.0

    def __post_init__(self) -> None:
        require_positive("The cut-off wavelength", self.wavelength)
        require_between("The order", self.order, 1, 40)

    def response(self, k: Wavenumbers) -> Array:
        return butterworth(k.radial * (self.wavelength / (2 * math.pi)), self.order)


@dataclass(frozen=True)
class Gaussian(Filter):
    """2^-((k / k_c)^2)."""

    kind: ClassVar[str] = "gaussian"
    wavelength: float

    def __post_init__(self) -> None:
        require_positive("The cut-off wavelength", self.wavelength)

    def response(self, k: Wavenumbers) -> Array:
        return decay(np.square(k.radial * (self.wavelength / (2 * math.pi))) * -math.log(2))


@dataclass(frozen=True)
class CosineRollOff(Filter):
    """1 up to (1 - width) k_c, then half a cosine down to 0 at (1 + width) k_c."""

    kind: ClassVar[str] = "cosine roll-off"
    wavelength: float
    width: float = 0.5

    def __post_init__(self) -> None:
        require_positive("The cut-off wavelength", self.wavelength)
        require_between("The roll-off's half-width", self.width, 0.001, 1)

    def response(self, k: Wavenumbers) -> Array:
        return half_cosine((k.radial * (self.wavelength / (2 * math.pi)) - 1 + self.width) / (2 * self.width))


class Pass(IntEnum):
    LOW = 0
    HIGH = 1
    BAND = 2
    REJECT = 3


def pass_filter(
    low_pass: Callable[[float], Filter], kind: Pass, wavelength: float, longest: float = math.inf
) -> Filter:
    """A pass made from a low-pass shape. A band runs from `wavelength` up to `longest`."""
    if kind in (Pass.LOW, Pass.HIGH):
        return low_pass(wavelength) if kind == Pass.LOW else Complement(low_pass(wavelength))
    if not longest > wavelength:
        raise InputError(
            f"A band needs two different cut-offs, the shorter first, not {wavelength:g} and {longest:g} m."
        )
    band = low_pass(wavelength) * Complement(low_pass(longest))
    return band if kind == Pass.BAND else Complement(band)
