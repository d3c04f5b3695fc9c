"""What an ideal edge looks like through a filter, so that the filter's blurring is not mistaken for depth.

Across an edge of index N and depth z, the n-th analytic signal, with p = N + n, is in proportion to

    A(p, x) = integral of k^(p - 1) exp(-k (z + i x)) F(k) dk

With no filter F, A(p, 0) / A(p + 1, 0) is z / p, and the phase has turned by 45 p degrees where x is z.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.lattice import Array, Wavenumbers
from ..scales.continued import ContinuedField
from ..scales.scale_space import ScaleSpace

# The sizes of the tables, which are even in the logarithm. A judgement: steps of about a tenth, or finer.
_DEPTHS = 80
_OFFSETS = 160
# More are needed of the wavenumbers, which span four decades more.
_WAVES = 500


class EdgeResponse:
    """Tables for one continued field. Lengths are counted in its steps."""

    def __init__(self, space: ScaleSpace, continued: ContinuedField) -> None:
        self.breadth = space.breadth / continued.step
        self._depths = np.geomspace(0.1 * space.cell / continued.step, self.breadth, _DEPTHS)
        self._k = np.geomspace(1e-4 / self._depths[-1], math.pi, _WAVES)
        gain = space.gain(Wavenumbers.along(self._k / continued.step), continued.height)
        self._spectra = np.exp(-np.minimum(np.outer(self._depths, self._k), 300)) * gain
        self._turns: dict[float, Array] = {}

    def depth_from_ratio(self, power: float, ratio: Array) -> tuple[Array, Array]:
        """The depth at which A(power) / A(power + 1) has this value, and its rate of change with that value."""
        return self._depth(self._spectra @ self._k**power / (self._spectra @ self._k ** (power + 1)), ratio)

    def depth_from_turn(self, power: float, offset: Array) -> tuple[Array, Array]:
        """The depth at which the phase of A(power) turns by 45 `power` degrees at this offset, and its rate."""
        if power not in self._turns:
            offsets = np.geomspace(0.1, 3 * self.breadth, _OFFSETS)
            angles = np.outer(self._k, offsets)
            # The phase is read between nodes, and linear interpolation blurs too.
            weights = self._spectra * self._k**power * np.sinc(self._k / (2 * math.pi)) ** 2
            phases = np.unwrap(np.arctan2(weights @ np.sin(angles), weights @ np.cos(angles)), axis=1)
            self._turns[power] = first_crossing(offsets, phases, math.pi / 4 * power)
        return self._depth(self._turns[power], offset)

    def _depth(self, table: Array, values: Array) -> tuple[Array, Array]:
        """Values beyond the table give its ends, at which no source is accepted."""
        rising = np.fmax.accumulate(np.nan_to_num(table))
        rates = np.gradient(self._depths) / np.maximum(np.gradient(rising), 1e-9)
        return np.interp(values, rising, self._depths), np.interp(values, rising, rates)


def first_crossing(offsets: Array, phases: Array, level: Array | float) -> Array:
    """The offset at which each row of phases first rises to a level; NaN if it never does."""
    excess = phases - np.reshape(level, (-1, 1))
    after, rows = np.argmax(excess >= 0, axis=1), np.arange(len(phases))
    below, above = excess[rows, after - 1], excess[rows, after]
    share = -below / np.where(after > 0, above - below, math.nan)
    return offsets[after - 1] + share * (offsets[after] - offsets[after - 1])
