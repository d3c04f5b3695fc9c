"""Filters that choose anomalies by their strike."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...base.errors import InputError, require_between, require_positive
from ...base.lattice import Array, Wavenumbers
from .base import Filter
from .passes import butterworth, half_cosine


@dataclass(frozen=True)
class EllipticalWindow(Filter):
    """Wei Xianqi's window: (1 + cos R) / 2 for R = pi hypot((|u| - u0) / du, (|v| - v0) / dv) under pi.

    u is the wavenumber along the azimuth `strike`, and v along the azimuth 90 degrees anticlockwise of it; all four
    numbers are radians per metre. A half-width of None is infinite. With `two_way` there are two lobes, at plus and
    minus (u0, v0). A window off the origin removes the base level whole.
    """

    kind: ClassVar[str] = "elliptical window"
    strike: float
    du: float | None
    dv: float | None
    u0: float = 0.0
    v0: float = 0.0
    two_way: bool = False

    def __post_init__(self) -> None:
        require_between("The strike", self.strike, -720, 720)
        for width in (self.du, self.dv):
            if width is not None:
                require_positive("A half-width", width)
        if not self.two_way and min(self.u0, self.v0) < 0:
            raise InputError("The centre of a band-pass window must not be negative.")
        apart = math.hypot(self.u0 / (self.du or math.inf), self.v0 / (self.dv or math.inf))
        if self.two_way and apart <= 1:
            raise InputError(
                f"The two lobes overlap: (u0/du)^2 + (v0/dv)^2 must be more than 1, not {apart**2:.3g}. "
                f"Move the centre outwards, or make both half-widths less than {apart:.3g} times their size."
            )

    def response(self, k: Wavenumbers) -> Array:
        u, v = k.toward(self.strike), k.toward(self.strike - 90)
        if self.two_way:
            gain = self._lobe(u - self.u0, v - self.v0) + self._lobe(u + self.u0, v + self.v0)
        else:
            gain = self._lobe(np.abs(u) - self.u0, np.abs(v) - self.v0)
        return np.where((u == 0) & (v == 0), 0, gain) if self.u0 or self.v0 else gain

    def _lobe(self, u: Array, v: Array) -> Array:
        return half_cosine(np.sqrt(np.square(u / (self.du or math.inf)) + np.square(v / (self.dv or math.inf))))


@dataclass(frozen=True)
class DirectionalCosine(Filter):
    """|cos a|^power, a being the angle between a wave's crests and `strike`; or 1 less that. Keeps the base level."""

    kind: ClassVar[str] = "directional cosine"
    strike: float
    power: float = 2.0
    reject: bool = False

    def __post_init__(self) -> None:
        require_between("The strike", self.strike, -360, 360)
        require_between("The power", self.power, 0.1, 100)

    def response(self, k: Wavenumbers) -> Array:
        cosine = np.abs(k.toward(self.strike + 90)) / np.maximum(k.radial, 1e-20)
        gain = np.maximum(cosine, 10 ** -min(18 / self.power, 30)) ** self.power
        return np.where(k.radial == 0, 1, 1 - gain if self.reject else gain)


@dataclass(frozen=True)
class OneWayLowPass(Filter):
    """A Butterworth low-pass along one azimuth, which does nothing across it."""

    kind: ClassVar[str] = "one-way low-pass"
    azimuth: float
    wavelength: float
    order: float

    def __post_init__(self) -> None:
        require_between("The azimuth", self.azimuth, -720, 720)
        require_positive("The cut-off wavelength", self.wavelength)
        require_between("The order", self.order, 1, 40)

    def response(self, k: Wavenumbers) -> Array:
        return butterworth(np.abs(k.toward(self.azimuth)) * (self.wavelength / (2 * math.pi)), self.order)
