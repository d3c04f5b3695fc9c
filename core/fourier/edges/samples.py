"""The spectrum of a large array, from a few windows on it."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array, Lattice
from ...runtime import scratch
from .. import fft
from ..spectra.measure import Periodogram, periodogram, tukey_window

# A judgement: three by three windows make a steady mean in a few milliseconds.
_WINDOWS_ACROSS = 3
# Each is the best covered of up to four by four places, which bounds the search.
_PLACES_ACROSS = 4 * _WINDOWS_ACROSS


def sample_windows(known: Array, size: int) -> list[tuple[slice, slice]]:
    """A few windows spread over an array, each the best-covered in its part of it."""
    height, width = (min(size, n) for n in known.shape)
    parts = []
    for cells, side in zip(known.shape, (height, width)):
        starts = np.unique(np.linspace(0, cells - side, min(2 * cells // side, _PLACES_ACROSS)).astype(int))
        parts.append([part.tolist() for part in np.array_split(starts, min(_WINDOWS_ACROSS, len(starts)))])
    best = [
        _best_covered(known, [np.s_[top : top + height, left : left + width] for top in tops for left in lefts])
        for tops in parts[0]
        for lefts in parts[1]
    ]
    whole = [window for count, window in best if count == height * width]
    if len(whole) > len(best) / 2:
        return whole
    most = max(count for count, _ in best)
    return [window for count, window in best if count > most / 2]


def _best_covered(known: Array, windows: list[tuple[slice, slice]]) -> tuple[int, tuple[slice, slice]]:
    """The most known cells in any of the windows, and that window."""
    best = 0, windows[0]
    for window in windows:
        count = scratch.count_true(known[window])
        if count == known[window].size:
            return count, window
        if count > best[0]:
            best = count, window
    return best


def mean_periodogram(samples: list[tuple[Array, Array]], lattice: Lattice) -> Periodogram:
    """The mean spectrum of equal-sized windows, each given as its filled values and its measured cells."""
    if all(measured.all() for _, measured in samples):
        return _of_whole_windows(np.array([filled for filled, _ in samples], dtype=float), lattice)
    parts = [periodogram(filled.astype(float, copy=False), measured, lattice) for filled, measured in samples]
    return Periodogram(np.mean([part.power for part in parts], axis=0), parts[0].shape, lattice)


def _of_whole_windows(windows: Array, lattice: Lattice) -> Periodogram:
    """As `periodogram` gives, for all the windows in one pass, which is several times quicker."""
    down, across = (tukey_window((np.arange(n) + 0.5) / n) for n in windows.shape[1:])
    taper = np.outer(down, across)
    windows -= np.tensordot(windows, taper / taper.sum())[:, None, None]
    windows *= taper * np.sqrt(lattice.cell_area / np.sum(taper**2))
    shape = fft.fast_shape(*taper.shape)
    transforms = fft.rfft2(windows, shape)
    return Periodogram(np.mean(transforms.real**2 + transforms.imag**2, axis=0), shape, lattice)
