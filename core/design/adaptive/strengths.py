"""Maps the strength of the geology in each ring and direction.

The work goes from long waves to short. Each ring starts from the last one's map, and moves from it only as far as its
own energy can tell. So a ring of pure noise changes nothing, and does not leak into a derivative.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.spectra.model import Spectrum
from ..tradeoff import Waves, log_sum
from .energy import measure_energy, refine
from .noise import NoiseMap
from .places import CoarsePlaces, Resampling, resampled
from .sectors import DIRECTIONS, Ring, rings_of
from .transform import BandedTransform

# The next six were chosen on windows of five grids, with noise of 0.5 % and 6 % of their standard deviation.
# A map's places are this many wavelengths apart, but no closer than this many cells.
_SPACING, _LEAST_SPACING = 1.0, 4.0
# The shares of a direction's start that come from its two neighbours, and from all directions.
_FROM_NEIGHBOURS, _FROM_ALL = 0.2, 0.1
# Places change freely once the logarithms of their strengths spread this much, and always by this share as freely.
_FULL_VARIETY, _LEAST_VARIETY = 0.5, 0.5
# A ring whose geology is nowhere this strong against the noise can tell nothing, and is not measured.
_HOPELESS = 1e-3
# These keep single precision in range.
_LEAST_LOG_RATIO, _MOST_LOG_RATIO, _LEAST_SHARE = -30.0, 25.0, 1e-9
# A map holds each logarithm as the number of the nearest of these, in one byte.
LEVELS = 0.15 * (np.arange(256) - 150)


@dataclass(frozen=True, eq=False)
class RingMap:
    """The ratio of geology to noise in a ring, over that of their spectra, for each direction and place.

    Its logarithm is `log_mean` plus LEVELS[levels]. `noise_share` is the noise's power at each level, which adds up
    to its mean strength, and `count` the number of waves at each of the ring's nodes.
    """

    ring: Ring
    places: CoarsePlaces
    levels: Array
    log_mean: float
    noise_share: Array
    count: Array


@dataclass(frozen=True, eq=False)
class BandEvidence:
    """The data, and the spectra that they are measured against."""

    plane: BandedTransform
    measured: Array
    waves: Waves
    geology: Spectrum
    noise: Spectrum
    noise_map: NoiseMap


def map_strengths(evidence: BandEvidence, monitor: Monitor) -> Iterator[RingMap]:
    grid = evidence.plane.extended.grid
    rings = rings_of(grid, int(np.count_nonzero(evidence.measured)))
    last_places, strength, log_mean = (
        CoarsePlaces.over(grid.shape, grid.shape),
        np.ones((DIRECTIONS, 1, 1), np.float32),
        0.0,
    )
    for ring, part in zip(rings, ring_monitors(rings, monitor)):
        steps = (max(_SPACING * 2 * math.pi / ring.middle / cell, _LEAST_SPACING) for cell in grid.lattice.spacing)
        places = CoarsePlaces.over(grid.shape, tuple(steps))
        strength = _start(strength, Resampling(last_places, places))
        ring_map = _map_ring(evidence, ring, places, strength, log_mean, part)
        last_places, log_mean = places, ring_map.log_mean
        yield ring_map


def ring_monitors(rings: list[Ring], monitor: Monitor) -> list[Monitor]:
    """A share of the progress for each ring, by its number of waves."""
    work = np.cumsum([0, *(min(ring.middle, rings[-2].middle) ** 2 for ring in rings)])
    return [monitor.part(start, end) for start, end in zip(work[:-1] / work[-1], work[1:] / work[-1])]


def _start(last: Array, onward: Resampling) -> Array:
    """The last ring's strengths at this one's places, blended over directions."""
    common, own = _FROM_ALL * last.mean(axis=0), 1 - _FROM_NEIGHBOURS - _FROM_ALL
    start = np.empty((DIRECTIONS, *onward.shape), np.float32)
    for n in range(DIRECTIONS):
        blend = own * last[n] + _FROM_NEIGHBOURS / 2 * (last[n - 1] + last[(n + 1) % DIRECTIONS]) + common
        start[n] = np.exp(onward.spread(np.log(np.maximum(blend, _LEAST_SHARE))))
    return start


def _map_ring(
    evidence: BandEvidence, ring: Ring, places: CoarsePlaces, strength: Array, log_mean: float, monitor: Monitor
) -> RingMap:
    """Move `strength`, in place, to what the ring's energy shows, and leave it with a mean of one."""
    count = ring.gather(evidence.waves.wavenumber, evidence.waves.count)
    log_geology, log_noise = evidence.geology.log_power(ring.nodes) + log_mean, evidence.noise.log_power(ring.nodes)
    log_noise = np.clip(log_noise, log_geology - _MOST_LOG_RATIO, None)
    # Waves are weighted by what they tell of the geology's strength, or the longest would speak for the whole ring.
    log_weight = log_geology - 2 * np.logaddexp(log_geology, log_noise)
    log_weight -= log_weight.max()
    log_share = log_weight + np.log(np.maximum(count, 1e-300))
    log_level, log_unit = (log_sum(log_share + log) - log_sum(log_share) for log in (log_geology, log_noise))
    noise = resampled(evidence.noise_map.strength, evidence.noise_map.places, places)
    cover = places.sample(evidence.measured) + np.float32(1e-9)
    cover /= cover.sum()
    shares = np.full(DIRECTIONS, 1 / DIRECTIONS)
    to_ratio = math.exp(max(log_level - log_unit, _LEAST_LOG_RATIO)) / noise
    if (strength.max(axis=0) * to_ratio).max() > _HOPELESS:
        table = ring.table(np.exp(log_weight / 2))
        found = measure_energy(evidence.plane, evidence.measured, ring, table, places, log_unit, monitor)
        found.energy[:] /= noise
        variety = _variety(strength, cover)
        strength *= to_ratio
        refine(strength, found, variety)
        strength /= to_ratio
        shares = found.shares
    mean = float(sum(share * np.sum(part * cover, dtype=float) for share, part in zip(shares, strength)))
    strength /= mean
    levels, noise_share = np.empty(strength.shape, np.uint8), np.zeros(len(LEVELS))
    for direction, share in enumerate(shares):
        level = (np.log(strength[direction] / noise) - float(LEVELS[0])) / float(LEVELS[1] - LEVELS[0])
        levels[direction] = np.clip(level + 0.5, 0, len(LEVELS) - 1)
        noise_share += share * np.bincount(levels[direction].ravel(), (noise * cover).ravel(), len(LEVELS))
    monitor.advance(1)
    return RingMap(ring, places, levels, log_mean + math.log(mean), noise_share, count)


def _variety(strength: Array, cover: Array) -> float:
    """From 0 to 1: how much places have differed so far. Where they have not, chance is kept from making them."""
    log_strength = np.log(strength.mean(axis=0))
    spread = math.sqrt(np.sum(cover * (log_strength - np.sum(cover * log_strength)) ** 2))
    return float(np.clip(spread / _FULL_VARIETY, _LEAST_VARIETY, 1))
