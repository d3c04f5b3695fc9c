"""The response of symmetric taps, and the figures that describe it. Frequencies are radians a sample."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...fourier.filters.fir import sampled_response


def band_error(taps: Array, cutoff: float, width: float) -> float:
    """The largest departure from the ideal low-pass, outside a transition band of this width."""
    frequency, gain = sampled_response(taps)
    edges = [cutoff - width / 2, cutoff + width / 2]
    outside = np.abs(frequency - cutoff) >= width / 2
    at_edges = np.cos(np.outer(edges, np.arange(len(taps)) - len(taps) // 2)) @ taps
    errors = np.append(np.where(frequency < cutoff, gain - 1, gain)[outside], at_edges - (1, 0))
    return float(np.abs(errors).max())


@dataclass(frozen=True)
class Figures:
    """What a low-pass achieves. `width` is from 90 % to 10 % gain, and `ripple` is the largest overshoot."""

    half_gain: float
    width: float
    ripple: float
    peak_gain: float

    @classmethod
    def of(cls, taps: Array) -> Figures:
        frequency, gain = sampled_response(taps)
        middle = int(np.argmax(gain < 0.5)) or len(gain) - 1
        turns = np.flatnonzero(np.diff(gain) > 0)
        top, foot = turns[turns < middle - 1].max(initial=-1) + 1, turns[turns >= middle].min(initial=len(gain) - 1)
        fall = slice(top, foot + 1)
        high, half, low = np.interp([-0.9, -0.5, -0.1], -gain[fall], frequency[fall]).tolist()
        ripple = max(np.abs(gain[: top + 1] - 1).max(), np.abs(gain[foot:]).max())
        return cls(half, low - high, float(ripple), float(gain.max()))
