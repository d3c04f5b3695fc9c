"""The taps of a low-pass of odd length, by each design. Frequencies are radians a sample."""

from __future__ import annotations

import math
import warnings

import numpy as np

from ...base.errors import InputError
from ...base.lattice import Array
from ...fourier import fft
from ...fourier.filters.fir import mirrored
from .response import band_error

# The exchange takes time as the square of the length, and cannot be cancelled.
LONGEST_EXCHANGE = 2501
# Longer filters are designed at this length and stretched, if their stop band then still starts low enough.
_QUICK_EXCHANGE = 301
_HIGHEST_STRETCHED_EDGE = 0.25 * math.pi
# The exchange loses its way in rounding error when asked for much less.
LEAST_RIPPLE = 1e-6


def node_taps(length: int, cutoff: float) -> Array:
    """The polynomial in cos w that meets the ideal step at the Chebyshev nodes (2j + 1) pi / (length + 1)."""
    count = length // 2 + 1
    nodes = (np.arange(count) + 0.5) * np.pi / count
    return mirrored(fft.dct((nodes <= cutoff).astype(float), 2) / (2 * count))


def hanning_taps(length: int, cutoff: float) -> Array:
    """The ideal low-pass's sinc under a Hanning window, scaled to sum to 1."""
    taps = np.sinc((np.arange(length) - length // 2) * cutoff / np.pi) * np.hanning(length)
    return taps / taps.sum()


def minimax_span(ripple: float) -> float:
    """About (length - 1) times the transition width of a minimax low-pass, by Herrmann, Rabiner and Chan's fit."""
    return 2 * math.pi * float(np.polyval([0.005309, 0.06848, -1.0702, -0.4278], math.log10(ripple)))


def remez_taps(length: int, cutoff: float, width: float) -> Array:
    """The taps whose largest error outside the transition band is least, by the Remez exchange."""
    useful = min(length, 2 * math.ceil(minimax_span(LEAST_RIPPLE) / width / 2) + 1)
    half = useful // 2
    short = max(_QUICK_EXCHANGE // 2, math.ceil(half * (cutoff + width / 2) / _HIGHEST_STRETCHED_EDGE))
    if half < 1.5 * short:
        taps = _exchange(useful, cutoff, width)
    else:
        # Two taps at each end are left for the interpolation to die away in.
        stretch = half / (short + 2)
        taps = _stretched(_exchange(2 * short + 1, cutoff * stretch, width * stretch), stretch, half)
    return np.pad(taps, (length - useful) // 2)


def levelled(taps: Array) -> Array:
    """The nearest taps that sum to 1, and so keep a base level and a slope. Scaling would double the ripple."""
    return taps + (1 - taps.sum()) / len(taps)


def _exchange(length: int, cutoff: float, width: float) -> Array:
    # Importing scipy.signal is slow, and the other designs do without it.
    from scipy.signal import remez

    remedy = "Widen the transition, shorten the filter, or choose the Hanning design."
    if length > LONGEST_EXCHANGE:
        raise InputError(
            f"The Remez exchange does not converge on a filter this sharp: it would have to solve for {length:,} "
            f"taps, and can manage {LONGEST_EXCHANGE:,}. {remedy}"
        )
    bands = [0, cutoff - width / 2, cutoff + width / 2, math.pi]
    # The exchange may fail silently, so its result must be about as good as a minimax filter is known to be.
    ripples = np.geomspace(0.3, LEAST_RIPPLE / 10, 30)
    expected = float(np.interp((length - 1) * width, [minimax_span(ripple) for ripple in ripples], ripples))
    for density in (16, 23, 40):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                taps = remez(length, bands, [1, 0], fs=2 * math.pi, maxiter=60, grid_density=density)
        except ValueError:
            continue
        if np.isfinite(taps).all() and band_error(taps, cutoff, width) <= min(4 * expected, 0.55):
            return taps
    raise InputError(f"The Remez exchange did not converge for {length:,} taps. {remedy}")


def _stretched(taps: Array, stretch: float, half: int) -> Array:
    """The same response at frequencies `stretch` times lower."""
    from scipy.ndimage import map_coordinates

    padded = np.pad(taps, 8)
    return mirrored(map_coordinates(padded, [len(padded) // 2 + np.arange(half + 1) / stretch], order=3) / stretch)
