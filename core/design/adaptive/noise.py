"""Maps the strength of the noise, which differs between the surveys in a mosaic.

Noise is as strong in the shortest waves as in the next shortest, and geology is not. So the two bands' energies give
the noise in each tile, and how well it is known. Tiles then pool what they know with those that agree with them.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.spectra.model import Spectrum
from ...runtime.threads import in_blocks
from ..tradeoff import Waves, log_sum
from .places import CoarsePlaces
from .transform import BandedTransform

_TILE, _MOST_TILES = 8, 40_000
# Where each band rises and falls, as shares of the waves in order of wavenumber.
_SHORTEST, _NEXT_SHORTEST = (0.55, 0.75, 1.0, 1.0), (0.2, 0.35, 0.55, 0.7)
# The constants below were chosen on windows of five grids, with even noise and with noise in blocks.
# The geology's part of the shortest waves is known no better than this share of itself.
_GEOLOGY_ERROR = 0.8
# Tiles whose levels differ by this many standard errors are taken for different surveys.
_DISAGREEMENT = 2.0
# No level is trusted better than this share of itself, and the whole grid's fit is trusted to this share.
_LEAST_ERROR, _FIT_ERROR = 0.05, 0.5
# A tile with this share of the usual number of cells is full, and this share of a survey must lie inland of full tiles.
_FULL, _LEAST_INLAND = 0.7, 0.2
_RIM_REACH = 5
_REACHES = (1, 1, 2, 4, 8)
_WEAKEST, _LEAST_NOISE, _MOST_FALL, _LEAST_TRUST = 1e-6, 0.05, 0.9, 1e-9


@dataclass(frozen=True, eq=False)
class NoiseMap:
    """The noise's power at each place, as a multiple of its spectrum."""

    places: CoarsePlaces
    strength: Array


EVEN_NOISE = NoiseMap(CoarsePlaces(np.zeros(1), np.zeros(1)), np.ones((1, 1), np.float32))


def map_noise(
    plane: BandedTransform, measured: Array, waves: Waves, geology: Spectrum, noise: Spectrum, monitor: Monitor
) -> NoiseMap:
    side = max(_TILE, (measured.size / _MOST_TILES) ** 0.5)
    places = CoarsePlaces.over(measured.shape, (side, side))
    starts = [np.rint(np.arange(n) * cells / n).astype(np.intp) for n, cells in zip(places.shape, measured.shape)]
    cells = _tile_sums(measured, measured, starts)
    rank = np.cumsum(waves.count) / waves.count.sum()
    log_noise, log_geology = noise.log_power(waves.wavenumber), geology.log_power(waves.wavenumber)
    energies, samples, log_ratios = [], [], []
    for n, shares in enumerate((_SHORTEST, _NEXT_SHORTEST)):
        corners = np.interp(shares, rank, waves.wavenumber)
        squares = _trapezium(corners, waves.wavenumber) ** 2
        log_weight = np.log(np.maximum(squares * waves.count / waves.count.sum(), 1e-300))
        log_power = log_sum(log_weight + log_noise)
        field = plane.field(monitor.part(0.45 * n, 0.45 * (n + 1)), partial(_trapezium, corners))
        field *= np.sqrt(plane.extended.grid.lattice.cell_area) * np.exp(-log_power / 2)
        energies.append(_tile_sums(field, measured, starts) / np.maximum(cells, 1))
        samples.append(_inland(cells) * np.average(squares, weights=waves.count) / 2)
        log_ratios.append(log_sum(log_weight + log_geology) - log_power)
        del field
    # The geology's energy in the shortest waves, over that in the next shortest.
    fall = min(float(np.exp(min(log_ratios[0] - log_ratios[1], 0))), _MOST_FALL)
    strength = _pooled(np.array(energies), samples[0], fall, monitor.part(0.9, 1))
    # Where a seam meets the outline, too much noise only smooths a little, and too little would let it through.
    strength = np.where(samples[0] > 0, strength, ndimage.maximum_filter(strength, _RIM_REACH))
    return NoiseMap(places, strength.astype(np.float32))


def _inland(cells: Array) -> Array:
    """Each tile's measured cells, but none on the outline, where a kink in the prediction would pass for noise."""
    is_full = cells >= _FULL * np.median(cells[cells > 0])
    is_inland = ndimage.binary_erosion(is_full, np.ones((3, 3)))
    return cells * is_inland if cells[is_inland].sum() >= _LEAST_INLAND * cells.sum() else cells


def _trapezium(corners: Array, wavenumber: Array) -> Array:
    rising, falling = (
        np.clip((wavenumber - float(start)) / float(end - start), 0, 1) if end > start else 0
        for start, end in corners.reshape(2, 2)
    )
    return np.sin(np.pi / 2 * (rising - falling))


def _tile_sums(field: Array, measured: Array, starts: list[Array]) -> Array:
    """The sum of squares over the measured cells of each tile."""

    def across(rows: slice) -> Array:
        return np.add.reduceat(np.square(field[rows] * measured[rows], dtype=np.float32), starts[1], axis=1)

    return np.add.reduceat(np.concatenate(in_blocks(across, *field.shape)), starts[0], axis=0, dtype=float)


def _pooled(energies: Array, samples: Array, fall: float, monitor: Monitor) -> Array:
    """The noise in each tile, from the two bands' energies and the number of independent waves in the shortest."""
    nearby = _pool(energies, samples, np.ones(samples.shape), np.inf, 1)[0]
    geology = _noise_and_geology(nearby, fall)[1]
    # One over the square of a tile's relative error. Its eight neighbours share the geology's part of that.
    trust = samples / ((1 + geology) ** 2 + 9 * samples * (_GEOLOGY_ERROR * geology) ** 2) + _LEAST_TRUST
    for step, reach in enumerate(_REACHES, 1):
        noise, geology = _noise_and_geology(energies, fall)
        variance = 1 / trust + _LEAST_ERROR**2 + (_GEOLOGY_ERROR * geology) ** 2
        energies, trust = _pool(energies, trust, noise, variance, reach)
        monitor.advance(step / len(_REACHES))
    # Where geology fills even the shortest waves, the fit to the whole spectrum knows the noise better.
    noise, geology = _noise_and_geology(energies, fall)
    doubt = (_GEOLOGY_ERROR * geology) ** 2
    return np.clip(noise + (1 - noise) * doubt / (doubt + _FIT_ERROR**2), _WEAKEST, np.maximum(energies[0], _WEAKEST))


def _noise_and_geology(energies: Array, fall: float) -> tuple[Array, Array]:
    """The noise, and the geology's energy in the shortest waves as a multiple of it."""
    shortest, next_shortest = np.maximum(energies, _WEAKEST)
    noise = np.maximum((shortest - fall * next_shortest) / (1 - fall), _LEAST_NOISE * shortest)
    return noise, np.abs(shortest / noise - 1)


def _pool(energies: Array, trust: Array, noise: Array, variance: Array | float, reach: int) -> tuple[Array, Array]:
    """The trusted mean over each tile and eight at `reach`, so far as their noise agrees; and the sum of that trust."""
    (height, width), log_noise = trust.shape, np.log(noise)
    padded = np.pad([log_noise, trust, *energies], [(0, 0), (reach, reach), (reach, reach)])
    totals, weights = np.zeros(energies.shape), np.zeros(trust.shape)
    for down, across in itertools.product((0, reach, 2 * reach), repeat=2):
        others = padded[:, down : down + height, across : across + width]
        weight = others[1] * np.exp(-((others[0] - log_noise) ** 2) / (2 * _DISAGREEMENT**2 * variance))
        totals += weight * others[2:]
        weights += weight
    return totals / np.maximum(weights, 1e-300), weights
