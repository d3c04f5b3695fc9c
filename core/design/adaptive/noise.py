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

# A judgement: a tile of this many cells a side holds about a dozen independent waves of the shortest band.
_TILE = 8
# A judgement of cost: on a grid that would have more tiles than this, they are larger.
_MOST_TILES = 40_000
# Where the band of the shortest waves rises and falls, as shares of all waves in order of wavenumber. This and the
# next ten were chosen on windows of five grids, with even noise and with noise in blocks.
_SHORTEST = (0.55, 0.75, 1.0, 1.0)
# The same for the next shortest.
_NEXT_SHORTEST = (0.2, 0.35, 0.55, 0.7)
# The geology's part of the shortest waves is known no better than this share of itself.
_GEOLOGY_ERROR = 0.8
# Tiles whose levels differ by this many standard errors are taken for different surveys.
_DISAGREEMENT = 2.0
# No tile's level is trusted better than this share of itself.
_LEAST_ERROR = 0.05
# The level that is fitted to the whole grid's spectrum is trusted to this share.
_FIT_ERROR = 0.5
# A tile with this share of the usual number of cells is full.
_FULL = 0.7
# The outline's tiles are left out only if this share of a survey lies inland of full tiles.
_LEAST_INLAND = 0.2
# They then take the highest level within a square of this many tiles a side.
_RIM_REACH = 5
# The distance, in tiles, of the neighbours in each round of pooling.
_REACHES = (1, 1, 2, 4, 8)
# The noise holds at least this share of a tile's energy in the shortest waves.
_LEAST_NOISE = 0.05
# The most that the geology's energy there may be of that in the next shortest. At 1 it could not be told from noise.
_MOST_FALL = 0.9
# A floor on the noise's strength: a thousandth of the fitted standard deviation.
_WEAKEST = 1e-6
# The precision of a tile with no data, which lets it take its neighbours' level.
_LEAST_PRECISION = 1e-9


@dataclass(frozen=True, eq=False)
class NoiseMap:
    """The noise's power at each place, as a multiple of its spectrum."""

    places: CoarsePlaces
    strength: Array


# One place, at which the noise is as its spectrum says.
EVEN_NOISE = NoiseMap(CoarsePlaces(np.zeros(1), np.zeros(1)), np.ones((1, 1), np.float32))


def map_noise(
    plane: BandedTransform, measured: Array, waves: Waves, geology: Spectrum, noise: Spectrum, monitor: Monitor
) -> NoiseMap:
    """The noise's strength in each tile of the grid."""
    side = max(_TILE, (measured.size / _MOST_TILES) ** 0.5)
    places = CoarsePlaces.over(measured.shape, (side, side))
    starts = [np.rint(np.arange(n) * cells / n).astype(np.intp) for n, cells in zip(places.shape, measured.shape)]
    cells = _tile_sums(measured, measured, starts)
    rank = np.cumsum(waves.count) / waves.count.sum()
    log_noise, log_geology = noise.log_power(waves.wavenumber), geology.log_power(waves.wavenumber)
    energies, samples, log_ratios = [], [], []
    for n, shares in enumerate((_SHORTEST, _NEXT_SHORTEST)):
        corners = np.interp(shares, rank, waves.wavenumber)
        squares = _band_gain(corners, waves.wavenumber) ** 2
        log_weight = np.log(np.maximum(squares * waves.count / waves.count.sum(), 1e-300))
        log_power = log_sum(log_weight + log_noise)
        field = plane.field(monitor.part(0.45 * n, 0.45 * (n + 1)), partial(_band_gain, corners))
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


def _band_gain(corners: Array, wavenumber: Array) -> Array:
    """Rises as a sine between the first two corners, and falls between the last two unless they are equal."""

    def ramp(start: float, end: float) -> Array | float:
        return np.clip((wavenumber - start) / (end - start), 0, 1) if end > start else 0.0

    return np.sin(np.pi / 2 * (ramp(*corners[:2].tolist()) - ramp(*corners[2:].tolist())))


def _tile_sums(field: Array, measured: Array, starts: list[Array]) -> Array:
    """The sum of squares over the measured cells of each tile."""

    def across(rows: slice) -> Array:
        return np.add.reduceat(np.square(field[rows] * measured[rows], dtype=np.float32), starts[1], axis=1)

    return np.add.reduceat(np.concatenate(in_blocks(across, *field.shape)), starts[0], axis=0, dtype=float)


def _pooled(energies: Array, samples: Array, fall: float, monitor: Monitor) -> Array:
    """The noise in each tile, from the two bands' energies and the number of independent waves in the shortest.

        precision = n / ((1 + g)^2 + 9 n (geology error g)^2)

    This is one over the square of a tile's relative error, for n waves and a ratio g of geology to noise. The nine
    tiles of a neighbourhood share the geology's part of that error.
    """
    nearby = _pool(energies, samples, np.ones(samples.shape), np.inf, 1)[0]
    geology = _noise_and_geology(nearby, fall)[1]
    precision = samples / ((1 + geology) ** 2 + 9 * samples * (_GEOLOGY_ERROR * geology) ** 2) + _LEAST_PRECISION
    for step, reach in enumerate(_REACHES, 1):
        noise, geology = _noise_and_geology(energies, fall)
        variance = 1 / precision + _LEAST_ERROR**2 + (_GEOLOGY_ERROR * geology) ** 2
        energies, precision = _pool(energies, precision, noise, variance, reach)
        monitor.advance(step / len(_REACHES))
    # Where geology fills even the shortest waves, the fit to the whole spectrum knows the noise better.
    noise, geology = _noise_and_geology(energies, fall)
    geology_variance = (_GEOLOGY_ERROR * geology) ** 2
    share_of_fit = geology_variance / (geology_variance + _FIT_ERROR**2)
    return np.clip(noise + share_of_fit * (1 - noise), _WEAKEST, np.maximum(energies[0], _WEAKEST))


def _noise_and_geology(energies: Array, fall: float) -> tuple[Array, Array]:
    """The noise, and the geology's energy in the shortest waves as a multiple of it.

    shortest = noise + geology,  next shortest = noise + geology / fall
    """
    shortest, next_shortest = np.maximum(energies, _WEAKEST)
    noise = np.maximum((shortest - fall * next_shortest) / (1 - fall), _LEAST_NOISE * shortest)
    return noise, np.abs(shortest / noise - 1)


def _pool(energies: Array, precision: Array, noise: Array, variance: Array | float, reach: int) -> tuple[Array, Array]:
    """The weighted mean energies of each tile and eight at `reach`, and the sum of the weights: a bilateral filter.

    weight = the other's precision * exp(-log(its noise / own noise)^2 / (2 disagreement^2 variance))
    """
    (height, width), log_noise = precision.shape, np.log(noise)
    padded = np.pad([log_noise, precision, *energies], [(0, 0), (reach, reach), (reach, reach)])
    totals, weights = np.zeros(energies.shape), np.zeros(precision.shape)
    for down, across in itertools.product((0, reach, 2 * reach), repeat=2):
        others = padded[:, down : down + height, across : across + width]
        their_log_noise, their_precision, their_energies = others[0], others[1], others[2:]
        weight = their_precision * np.exp(-((their_log_noise - log_noise) ** 2) / (2 * _DISAGREEMENT**2 * variance))
        totals += weight * their_energies
        weights += weight
    return totals / np.maximum(weights, 1e-300), weights
