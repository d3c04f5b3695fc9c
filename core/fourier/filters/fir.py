"""A symmetric FIR filter, turned about the vertical so that it acts alike in every direction."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from ...base.errors import InputError, require_positive
from ...base.lattice import Array
from .. import fft
from .radial import RadialFilter

# A judgement: far more than any design gives, so only a damaged filter file is refused.
_MOST_TAPS = 100_000
# Enough to find a ripple's peak to a two-hundredth of its height.
_POINTS_PER_TAP = 16


def sampled_response(taps: Array, fewest: int = 8192) -> tuple[Array, Array]:
    """Even frequencies from 0 to pi, and the gain sum(a_n cos(n w)) at each."""
    size = 2 ** math.ceil(math.log2(max(2 * fewest, _POINTS_PER_TAP * len(taps))))
    outward = taps[len(taps) // 2 :]
    return np.linspace(0, np.pi, size // 2 + 1), 2 * fft.rfft(outward, size).real - outward[0]


def mirrored(outward: Array) -> Array:
    """All the taps, from the centre one and those after it."""
    return np.concatenate([outward[:0:-1], outward])


@dataclass(frozen=True)
class FirFilter(RadialFilter):
    """t_0 + 2 sum(t_n cos(n k spacing)), where `taps` run outward from the centre, `spacing` metres apart.

    Past the taps' own Nyquist wavenumber, which a grid's diagonals reach, the gain stays as it is there.
    """

    kind: ClassVar[str] = "fir"
    spacing: float
    taps: tuple[float, ...]

    def __post_init__(self) -> None:
        require_positive("The spacing of the taps", self.spacing)
        if not 0 < len(self.taps) <= _MOST_TAPS:
            raise InputError(f"An FIR filter needs from 1 to {_MOST_TAPS:,} taps, not {len(self.taps):,}.")

    @cached_property
    def _gains(self) -> Array:
        # Summing the cosines at every wave of a grid would cost far more than its FFT.
        return sampled_response(mirrored(np.array(self.taps)), fewest=max(1 << 17, 32 * len(self.taps)))[1]

    def gain(self, wavenumber: Array) -> Array:
        last = len(self._gains) - 1
        place = np.minimum(wavenumber * (self.spacing / np.pi), 1) * last
        node = np.minimum(place.astype(np.intp), last - 1)
        below = self._gains.take(node)
        return below + (place - node) * (self._gains.take(node + 1) - below)
