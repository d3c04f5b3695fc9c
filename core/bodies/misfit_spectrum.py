"""The power spectrum of the noise, from the one misfit that a fit leaves.

A body's size and depth rest on the few longest waves, and the fit has absorbed most of the noise in just those. What is
left of the first ring lies at its short end, where geology is weaker and a low-pass filter has begun to cut. So a ring
is not taken as level: it follows the filter's gain, and the slope that the neighbouring rings show.
"""

from __future__ import annotations

import numpy as np

from ..base.lattice import Array, Wavenumbers
from ..fourier import fft
from .blocks import BlockedGrid

# A judgement: rings grow by this factor, narrow enough for a power law to be nearly straight within each.
_RING_RATIO = 1.3
# Twelve independent waves fix a ring's power to about 30 %.
_FEWEST_WAVES = 12
# Sectors of 30 degrees, which part flight lines from geology of another strike.
_SECTORS = 6
# A judgement: a slope is fitted to the rings within so many of each,
_NEIGHBOURS = 2
# and may change the power within the ring by this many nepers at most.
_STEEPEST = 2.0
# Where a filter passes less than this share of its greatest power, the misfit is what leaks from the edges.
_LEAST_GAIN = 1e-3


def smoothed_spectrum(blocks: BlockedGrid, power: Array, unfitted: Array) -> Array:
    """The expected power of each wave of the whole plane, of which the fit has left the share `unfitted` in `power`."""
    k = blocks.lattice.wavenumbers(
        *np.meshgrid(*(2 * np.pi * fft.fftfreq(n) for n in blocks.known.shape), indexing="ij")
    )
    rings, bins = _rings_and_bins(k)
    gain = blocks.power_gain(k).ravel()
    shape = np.maximum(gain / (gain.max() or 1), _LEAST_GAIN)
    shape *= _slopes(k.radial.ravel(), rings, power / shape, unfitted)
    # The variance that is to be expected, given n squares, is their sum over n - 2 (Student).
    counts = np.bincount(bins, unfitted) / blocks.known.mean()
    widening = counts / np.maximum(counts - 2, np.maximum(counts / 2, 1e-9))
    return shape * (widening * np.bincount(bins, power) / np.maximum(np.bincount(bins, shape * unfitted), 1e-30))[bins]


def _slopes(radial: Array, rings: Array, power: Array, unfitted: Array) -> Array:
    """Each wave's power over that in the middle of its ring."""
    counts = np.maximum(np.bincount(rings, unfitted), 1e-9)
    middles = np.bincount(rings, unfitted * radial) / counts
    levels = np.log(np.maximum(np.bincount(rings, power) / counts, 1e-300))
    slopes = np.zeros(len(counts))
    for ring in range(len(counts) if len(counts) > _NEIGHBOURS else 0):
        near = slice(max(ring - _NEIGHBOURS, 0), ring + _NEIGHBOURS + 1)
        offsets = middles[near] - np.average(middles[near], weights=counts[near])
        slopes[ring] = (counts[near] * offsets) @ levels[near] / (counts[near] @ offsets**2)
    return np.exp(np.clip(slopes[rings] * (radial - middles[rings]), -_STEEPEST, _STEEPEST))


def _rings_and_bins(k: Wavenumbers) -> tuple[Array, Array]:
    """Rings of wavenumbers that each hold enough waves, the larger ones cut into sectors for line noise and strike."""
    radial = k.radial.ravel()
    ordered, edges = np.sort(radial), [0.0]
    # Each wave appears twice in the full plane.
    while (inside := np.searchsorted(ordered, edges[-1], "right") + 2 * _FEWEST_WAVES) < len(ordered):
        edges.append(max(ordered[inside], _RING_RATIO * edges[-1]) * (1 + 1e-9))
    rings = np.searchsorted(edges[1:-1], radial)
    sectors = np.round(np.arctan2(k.north, k.east).ravel() / np.pi * _SECTORS).astype(int) % _SECTORS
    return rings, rings * _SECTORS + np.where(np.bincount(rings)[rings] >= 2 * _FEWEST_WAVES * _SECTORS, sectors, 0)
