"""Changes of the directions of the main field and of the magnetisation."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...base.constants import GRAVITATIONAL_CONSTANT
from ...base.errors import require_between, require_positive
from ...base.lattice import Array, Wavenumbers
from ...base.monitor import Monitor
from ..storable import Storable
from .base import Filter
from .transforms import VerticalIntegral

# Degrees of inclination. Below this, plain reduction to the pole amplifies some waves over 1 / sin^2 = 8.5 times.
LOW_LATITUDE = 20.0
# G / (mu0 / 4 pi), from nT metres to mGal, for a density in kg/m3 over a magnetisation in A/m.
_POISSON = GRAVITATIONAL_CONSTANT / 1e-7 * 1e-9 * 1e5


@dataclass(frozen=True)
class Direction(Storable):
    """Degrees below the horizontal, and east of true north."""

    kind: ClassVar[str] = "direction"
    inclination: float
    declination: float

    def __post_init__(self) -> None:
        require_between("An inclination", self.inclination, -90, 90)
        require_between("A declination", self.declination, -360, 360)

    def horizontal_share(self, k: Wavenumbers) -> Array:
        """The cosine of the angle between each wave and the declination."""
        return k.toward(self.declination + k.true_north) / np.maximum(k.radial, 1e-20)

    def inverse(self, k: Wavenumbers, least: float) -> Array:
        """1 / (sin I + i cos I cos(azimuth - D)), with the phase kept and the divisor's size held above `least`."""
        down = math.sin(math.radians(self.inclination))
        across = self.horizontal_share(k) * math.cos(math.radians(self.inclination))
        squared = across * across + max(down * down, 1e-30)
        if abs(down) < least:
            squared = np.maximum(squared, least * np.sqrt(squared))
        inverse = np.empty(across.shape, np.result_type(across, np.complex64))
        inverse.real, inverse.imag = down / squared, -across / squared
        return inverse


@dataclass(frozen=True)
class ReduceToPole(Filter):
    """The anomaly as if the field and the magnetisation were vertical. The base level is kept.

    The magnetisation follows the field unless given. Below `stable_inclination`, no wave is amplified more than it
    would be at that inclination; waves that need less are still reduced exactly.
    """

    kind: ClassVar[str] = "reduction to the pole"
    field: Direction
    magnetisation: Direction | None = None
    stable_inclination: float = LOW_LATITUDE

    def __post_init__(self) -> None:
        require_between("The stabilising inclination", self.stable_inclination, 1, 90)

    @property
    def is_stabilised(self) -> bool:
        return min(abs(d.inclination) for d in (self.field, self.magnetisation or self.field)) < self.stable_inclination

    def note_stabilising(self, monitor: Monitor) -> None:
        if self.is_stabilised:
            monitor.warn(
                f"The inclination is under {self.stable_inclination:g} degrees, so the reduction is stabilised: bodies "
                "that strike along the declination come out too weak. Reduction to the equator or the analytic signal "
                "may serve better."
            )

    def response(self, k: Wavenumbers) -> Array:
        least = math.sin(math.radians(self.stable_inclination))
        gain = self.field.inverse(k, least)
        gain *= gain if self.magnetisation is None else self.magnetisation.inverse(k, least)
        gain[k.radial == 0] = 1
        return gain


@dataclass(frozen=True)
class ReduceToEquator(Filter):
    """The anomaly as if the field and the magnetisation were horizontal, at the field's declination.

    Bodies then show as lows, unless `inverted`. The base level is kept.
    """

    kind: ClassVar[str] = "reduction to the equator"
    field: Direction
    magnetisation: Direction | None = None
    inverted: bool = False

    def response(self, k: Wavenumbers) -> Array:
        horizontal = 1j * self.field.horizontal_share(k)
        # The field's own factor never amplifies, so only a remanent one needs holding.
        gain = np.where(self.field.inclination == 0, 1, horizontal * self.field.inverse(k, 0.0))
        if self.magnetisation in (None, self.field):
            gain *= gain
        elif self.magnetisation is not None:
            gain *= horizontal * self.magnetisation.inverse(k, math.sin(math.radians(LOW_LATITUDE)))
        return np.where(k.radial == 0, 1, -gain if self.inverted else gain)


def pseudo_gravity(to_pole: ReduceToPole, *, density: float, magnetisation: float) -> Filter:
    """From nT to mGal by Poisson's relation, for bodies with this density (kg/m3) and magnetisation (A/m)."""
    require_positive("The density contrast", density)
    require_positive("The magnetisation", magnetisation)
    return to_pole * VerticalIntegral(_POISSON * density / magnetisation)
