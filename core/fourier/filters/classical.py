"""The classical smoothing filters and second-derivative formulas."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, ClassVar

import numpy as np

from ...base.errors import InputError, require_between, require_distance, require_positive
from ...base.lattice import Array, Lattice, Wavenumbers
from ..spectra.bands import Bands
from ..trend import Plane
from .base import Filter
from .passes import CosineRollOff
from .radial import RadialFilter

# Weights on the mean values at radii 0, s, s sqrt(2) and s sqrt(5), and their divisor.
RING_FORMULAS = {
    "Elkins I": ((64, -8, -16, -40), 60),
    "Elkins II": ((16, 8, 0, -24), 28),
    "Elkins III": ((44, 16, -12, -48), 62),
    "Rosenbach": ((96, -72, -32, 8), 24),
    "Henderson-Zietz": ((6, -8, 2, 0), 1),
}


def row_azimuth(lattice: Lattice) -> float:
    """The azimuth along a grid's rows."""
    return math.degrees(math.atan2(*lattice.column_step))


@dataclass(frozen=True)
class Strakhov(RadialFilter):
    """S / (S + alpha), with S = exp(-2 depth k) for gravity and (depth k)^2 times that for magnetics.

    Its gain at zero is not 1, so the base level and a planar trend are passed round it unchanged.
    """

    kind: ClassVar[str] = "strakhov"
    depth: float
    alpha: float
    magnetic: bool = False

    def __post_init__(self) -> None:
        require_distance("The depth", self.depth)
        require_positive("Alpha", self.alpha)

    @classmethod
    def fitted(cls, bands: Bands, depth: float | None = None) -> Strakhov:
        """With half gain where the signal meets the noise, and by default the depth of the sources seen there."""
        crossing = bands.noise_wavenumber
        shape = cls(
            bands.signal_and_noise()[0].apparent_depth(crossing) if depth is None else depth, 1.0, bands.magnetic
        )
        return cls(shape.depth, math.exp(max(shape._log_signal(np.array([crossing]))[0], -700)), bands.magnetic)

    @classmethod
    def completed(
        cls, bands: Callable[[], Bands], depth: float | None, alpha: float | None, magnetic: bool
    ) -> Strakhov:
        """With whatever is None fitted. `bands` is called only then."""
        if depth is None or alpha is None:
            fitted = cls.fitted(bands(), depth)
            depth, alpha = fitted.depth, fitted.alpha if alpha is None else alpha
        return cls(depth, alpha, magnetic)

    def _log_signal(self, wavenumber: Array) -> Array:
        scaled = np.maximum(self.depth * wavenumber, 1e-300)
        return 2 * np.log(scaled) * self.magnetic - 2 * scaled

    def gain(self, wavenumber: Array) -> Array:
        return 1 / (1 + np.exp(np.minimum(math.log(self.alpha) - self._log_signal(wavenumber), 300)))

    def on_plane(self, plane: Plane) -> Plane:
        return plane


@dataclass(frozen=True)
class Hanning(Filter):
    """The weights 1/4, 1/2, 1/4, `along` metres apart on `azimuth` and `across` metres apart at right angles."""

    kind: ClassVar[str] = "hanning"
    along: float
    across: float
    azimuth: float = 90.0
    passes: int = 1

    def __post_init__(self) -> None:
        require_positive("The spacing", min(self.along, self.across))
        require_between("The number of passes", self.passes, 1, 1000)

    @classmethod
    def on(cls, lattice: Lattice, passes: int = 1) -> Hanning:
        return cls(lattice.spacing[1], lattice.spacing[0], row_azimuth(lattice), passes)

    def response(self, k: Wavenumbers) -> Array:
        gain = np.cos(k.toward(self.azimuth) * (self.along / 2)) * np.cos(
            k.toward(self.azimuth + 90) * (self.across / 2)
        )
        return np.maximum(gain * gain, 10 ** (-18 / self.passes)) ** self.passes


def nyquist_roll_off(lattice: Lattice, flat: float = 0.5, fall: float = 0.2) -> CosineRollOff:
    """Bhattacharyya and Fuller's filter: flat to the fraction `flat` of Nyquist, and zero `fall` further on."""
    require_between("The flat fraction of Nyquist", flat, 0.001, 0.999)
    require_between("The width of the fall", fall, 0.002, 1)
    middle = flat + fall / 2
    return CosineRollOff(2 * math.pi / (middle * lattice.nyquist), fall / 2 / middle)


@dataclass(frozen=True)
class RingDerivative(Filter):
    """The second vertical derivative from means on rings of 4, 4 and 8 points, on a square mesh of `spacing`."""

    kind: ClassVar[str] = "ring derivative"
    formula: str
    spacing: float
    azimuth: float = 90.0

    def __post_init__(self) -> None:
        if self.formula not in RING_FORMULAS:
            raise InputError(f"The ring formula must be one of {', '.join(RING_FORMULAS)}.")
        require_distance("The ring spacing", self.spacing)

    @classmethod
    def on(cls, lattice: Lattice, formula: str, spacing: float | None = None) -> RingDerivative:
        """On a mesh that lies along the grid's, by default one cell wide."""
        return cls(formula, max(lattice.spacing) if spacing is None else spacing, row_azimuth(lattice))

    def response(self, k: Wavenumbers) -> Array:
        (_, first, second, third), divisor = RING_FORMULAS[self.formula]
        # Written in 1 - cos, since the weights sum to zero and would cancel the precision away at long wavelengths.
        x, y = (2 * np.sin(k.toward(self.azimuth + turn) * (self.spacing / 2)) ** 2 for turn in (0, 90))
        both, product = x + y, x * y
        outer_ring = 2.5 * both - 4 * product - x * x - y * y + product * both
        return (first / 2 * both + second * (both - product) + third * outer_ring) * (-1 / divisor / self.spacing**2)
