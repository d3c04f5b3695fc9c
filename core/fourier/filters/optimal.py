"""The optimal linear filter of Wang Jilun, alone or with an operator."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...base.errors import InputError, require_between
from ...base.lattice import Array
from ..spectra.model import Spectrum
from .radial import RadialFilter
from .transforms import HIGHEST_ORDER


@dataclass(frozen=True)
class OptimalFilter(RadialFilter):
    """P L, with L = S / (S + lambda N) and the operator P = exp(k depth) k^order.

    The matched filter puts the square roots of S and lambda N in their place. The base level and a planar trend
    are never scaled: they are kept whole if `keeps_level`, and otherwise removed whole.
    """

    kind: ClassVar[str] = "optimal"
    signal: Spectrum
    interference: Spectrum
    log_lambda: float = 0.0
    matched: bool = False
    keeps_level: bool = True
    depth: float = 0.0
    order: float = 0.0

    def __post_init__(self) -> None:
        if not self.depth >= 0:
            raise InputError(f"The depth must be 0 or more, not {self.depth:g}.")
        require_between("The order", self.order, 0, HIGHEST_ORDER)

    @property
    def lambda_(self) -> float:
        """Lambda, held within the range of floating-point numbers."""
        return float(np.exp(np.clip(self.log_lambda, -700, 700)))

    def log_operator(self, wavenumber: Array) -> Array:
        return self.depth * wavenumber + self.order * np.log(np.maximum(wavenumber, 1e-300))

    def log_odds(self, log_signal: Array, log_interference: Array) -> Array:
        """log((1 - L) / L)."""
        return (self.log_lambda + log_interference - log_signal) * (0.5 if self.matched else 1.0)

    def log_low_pass(self, wavenumber: Array) -> Array:
        """log L."""
        return -np.logaddexp(
            0, self.log_odds(self.signal.log_power(wavenumber), self.interference.log_power(wavenumber))
        )

    def gain(self, wavenumber: Array) -> Array:
        gain = np.exp(np.maximum(self.log_operator(wavenumber) + self.log_low_pass(wavenumber), -300))
        return np.where(wavenumber > 0, gain, float(self.keeps_level and not self.order))
