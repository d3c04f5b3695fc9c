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

# A map's places are this many wavelengths apart. This and the next five were chosen on windows of five grids, with
# noise of 0.5 % and 6 % of their standard deviation.
_SPACING = 1.0
# But they are no closer than this many cells.
_LEAST_SPACING = 4.0
# The share of a direction's starting strength that comes from its two neighbours.
_FROM_NEIGHBOURS = 0.2
# The share that comes from the mean of all directions. On three surveys, these two move the error by about 0.1 %.
_FROM_ALL = 0.1
# Places change freely once the logarithms of their strengths have this standard deviation.
_SPREAD_FOR_FULL_FREEDOM = 0.5
# They always have this share of that freedom.
_LEAST_FREEDOM = 0.5
# A ring whose geology is nowhere this strong against the noise has a millionth of the information, and is skipped.
_TOO_WEAK = 1e-3
# The least log ratio of geology to noise. Its square stays within the range of single precision.
_LEAST_LOG_RATIO = -30.0
# The most, for the same reason, with room for places that are far stronger than the mean.
_MOST_LOG_RATIO = 25.0
# A floor on strengths, so that they have logarithms.
_LEAST_STRENGTH = 1e-9
# A map holds each logarithm as the number of the nearest of these, in one byte. That moves a gain by 0.02 at most.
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

    @property
    def log_ratios(self) -> Array:
        """The logarithm for each level, as a column."""
        return self.log_mean + LEVELS[:, None]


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
    """A map for each ring, from the longest waves to the shortest."""
    grid = evidence.plane.extended.grid
    rings = rings_of(grid, int(np.count_nonzero(evidence.measured)))
    last_places = CoarsePlaces.over(grid.shape, grid.shape)
    strength, log_mean = np.ones((DIRECTIONS, 1, 1), np.float32), 0.0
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
    """The last ring's strengths at this one's places, blended over directions and interpolated in logarithms."""
    common, own = _FROM_ALL * last.mean(axis=0), 1 - _FROM_NEIGHBOURS - _FROM_ALL
    start = np.empty((DIRECTIONS, *onward.shape), np.float32)
    for n in range(DIRECTIONS):
        blend = own * last[n] + _FROM_NEIGHBOURS / 2 * (last[n - 1] + last[(n + 1) % DIRECTIONS]) + common
        start[n] = np.exp(onward.spread(np.log(np.maximum(blend, _LEAST_STRENGTH))))
    return start


def _map_ring(
    evidence: BandEvidence, ring: Ring, places: CoarsePlaces, strength: Array, log_mean: float, monitor: Monitor
) -> RingMap:
    """Move `strength`, in place, to what the ring's energy shows, and leave it with a mean of one."""
    count = ring.gather(evidence.waves.wavenumber, evidence.waves.count)
    log_weight, log_geology, log_noise = _weighted_powers(evidence, ring, count, log_mean)
    noise = resampled(evidence.noise_map.strength, evidence.noise_map.places, places)
    cover = places.sample(evidence.measured) + np.float32(1e-9)
    cover /= cover.sum()
    shares = np.full(DIRECTIONS, 1 / DIRECTIONS)
    to_ratio = math.exp(max(log_geology - log_noise, _LEAST_LOG_RATIO)) / noise
    if (strength.max(axis=0) * to_ratio).max() > _TOO_WEAK:
        table = ring.table(np.exp(log_weight / 2))
        found = measure_energy(evidence.plane, evidence.measured, ring, table, places, log_noise, monitor)
        found.energy[:] /= noise
        freedom = _freedom(strength, cover)
        strength *= to_ratio
        refine(strength, found, freedom)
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


def _weighted_powers(evidence: BandEvidence, ring: Ring, count: Array, log_mean: float) -> tuple[Array, float, float]:
    """The logarithms of a weight for each of a ring's nodes, and of the weighted mean powers of geology and noise.

        weight = S / (S + N)^2

    That is what a wave's power tells of the geology's strength. Unweighted, the longest would speak for the whole ring.
    """
    log_geology = evidence.geology.log_power(ring.nodes) + log_mean
    log_noise = np.maximum(evidence.noise.log_power(ring.nodes), log_geology - _MOST_LOG_RATIO)
    log_weight = log_geology - 2 * np.logaddexp(log_geology, log_noise)
    log_weight -= log_weight.max()
    log_share = log_weight + np.log(np.maximum(count, 1e-300))
    log_share -= log_sum(log_share)
    return log_weight, log_sum(log_share + log_geology), log_sum(log_share + log_noise)


def _freedom(strength: Array, cover: Array) -> float:
    """Up to 1, by how much places have differed so far. Where they have not, chance is kept from making them."""
    log_strength = np.log(strength.mean(axis=0))
    spread = math.sqrt(np.sum(cover * (log_strength - np.sum(cover * log_strength)) ** 2))
    return float(np.clip(spread / _SPREAD_FOR_FULL_FREEDOM, _LEAST_FREEDOM, 1))
