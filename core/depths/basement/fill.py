"""The density of what lies above the interface."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.constants import GRAVITATIONAL_CONSTANT
from ...base.errors import InputError, require_between, require_positive
from ...base.lattice import Array
from ...base.monitor import Monitor

# 2 pi G: the gravity in mGal of an endless sheet of 1 kg/m2.
SHEET = 2 * math.pi * GRAVITATIONAL_CONSTANT * 1e5
# No fill differs from its basement by so few kg/m3; in g/cm3 every fill does.
_LEAST_CONTRAST = 5.0
# Nor by more than the density of massive ore.
_GREATEST_CONTRAST = 5000.0
# A judgement: where the contrast is down to this share, gravity no longer feels the interface.
_FADED = 0.02


@dataclass(frozen=True)
class Fill:
    """`contrast` is the fill's density less the basement's at the ground (kg/m3). It halves at `half_depth` (m).

    It falls as exp(-z / a), or if `hyperbolic` as 1 / (1 + z / a)^2. The survey is `height` (m) above the ground.
    """

    contrast: float
    half_depth: float | None = None
    hyperbolic: bool = False
    height: float = 0.0

    def __post_init__(self) -> None:
        if not _LEAST_CONTRAST <= abs(self.contrast) <= _GREATEST_CONTRAST:
            raise InputError(
                f"The density contrast must be from {_LEAST_CONTRAST:g} to {_GREATEST_CONTRAST:g} kg/m3 in size, not "
                f"{self.contrast:g}. Sediments that are 0.4 g/cm3 lighter than their basement have -400."
            )
        if self.half_depth is not None:
            require_positive("The depth at which the contrast halves", self.half_depth)
        require_between("The height of the survey", self.height, 0, 1e6)

    def note_sign(self, monitor: Monitor) -> None:
        """Either sign can fit the same data, with the relief upside down, so the misfit does not show a slip."""
        if self.contrast > 0:
            monitor.warn(
                "A positive contrast (CONTRAST) makes the fill denser than its basement, and deepest under the gravity "
                f"highs. For a basin of lighter sediments, give {-self.contrast:g} kg/m3."
            )

    def sheet(self, depth: Array) -> Array:
        """The gravity (mGal) of an endless sheet of fill one metre thick, at each depth."""
        halvings = np.maximum(depth, 0) / (self.half_depth or math.inf)
        share = (1 + (math.sqrt(2) - 1) * halvings) ** -2 if self.hyperbolic else 0.5**halvings
        return SHEET * self.contrast * share

    @property
    def faded_depth(self) -> float:
        """The depth below which the contrast is too weak to matter."""
        halvings = (_FADED**-0.5 - 1) / (math.sqrt(2) - 1) if self.hyperbolic else -math.log2(_FADED)
        return halvings * (self.half_depth or math.inf)

    def slab(self, depth: Array) -> Array:
        """The gravity (mGal) of an endless slab from the ground down to each depth."""
        if self.half_depth is None:
            return SHEET * self.contrast * depth
        scaled = depth / self._scale
        return SHEET * self.contrast * self._scale * (scaled / (1 + scaled) if self.hyperbolic else -np.expm1(-scaled))

    def slab_depth(self, gravity: Array) -> Array:
        """The inverse of `slab`, from the ground down to `faded_depth`."""
        depth = np.maximum(gravity / (SHEET * self.contrast), 0)
        if self.half_depth is None:
            return depth
        share = np.minimum(depth / self._scale, 1 - 1e-6)
        scaled = share / (1 - share) if self.hyperbolic else -np.log1p(-share)
        return np.minimum(self._scale * scaled, self.faded_depth)

    @property
    def _scale(self) -> float:
        return (self.half_depth or math.inf) / (math.sqrt(2) - 1 if self.hyperbolic else math.log(2))
