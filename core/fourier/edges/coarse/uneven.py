"""A covariance for a survey that has quiet and busy parts.

The spectrum is split into four bands of wavelength, and each band gets its own amplitude at each place. An anomaly
on the boundary then fades at its own scale, and the quiet ground decides the background.
"""

from __future__ import annotations

import numpy as np

from ....base.lattice import Array
from ... import fft
from ..covariance import Covariance
from ..direction import waves
from ..pyramid import Level
from .system import CellSample

# All were chosen on windows of six surveys and on prisms, where none was critical. Three directions within each band
# gained a hundredth or two for three times the work. Bands meet at these cycles across the survey.
_BAND_LIMITS = (1.5, 4.0, 10.0)
# The standard deviation of the blur on each band's energy, as a share of the survey: about half a wavelength.
_BLURS = (0.5, 0.2, 0.074, 0.03)
# No place counts as quieter than about this share of the mean energy.
_QUIETEST = 0.05
# Where blurred data weigh less than this, the energy returns to the survey's mean.
_FAINTEST_COVER = 0.003
_ROWS_IN_CACHE = 64


class UnevenCovariance:
    """The sum over bands of amplitude(x) amplitude(y) C(x - y). `field` is the level, extended, less its trend."""

    def __init__(self, even: Covariance, field: Array, level: Level) -> None:
        size = max(n * spacing for n, spacing in zip(level.values.shape, level.lattice.spacing))
        squared_cycles = np.square(waves(level.lattice, even.shape).radial * size / (2 * np.pi))
        below = [1 / (1 + np.square(squared_cycles / limit**2)) for limit in _BAND_LIMITS]
        shares = np.diff([np.zeros_like(squared_cycles), *below, np.ones_like(squared_cycles)], axis=0)
        known = np.zeros(even.shape)
        known[: level.known.shape[0], : level.known.shape[1]] = level.known
        energy = np.square(fft.irfft2(fft.rfft2(field) * np.sqrt(shares), even.shape)) * known
        energy /= np.maximum(energy.sum(axis=(1, 2), keepdims=True) / known.sum(), 1e-300)
        blurs = np.exp(np.maximum(np.multiply.outer(-2 * np.square(np.pi * np.array(_BLURS)), squared_cycles), -50))

        def blurred(values: Array) -> Array:
            return np.maximum(fft.irfft2(fft.rfft2(values) * blurs, even.shape), 0) + _FAINTEST_COVER

        self._amplitudes = np.sqrt((blurred(energy) / blurred(known) + _QUIETEST) / (1 + _QUIETEST))
        self._bands = [Covariance.from_power(even.power * share, even.shape) for share in shares]

    def matrix(self, sample: CellSample) -> Array:
        """The upper triangle alone, which is all that its factorisation reads."""
        tables = [band.centred(sample.reach) for band in self._bands]
        scales = [amplitude[sample.cells] for amplitude in self._amplitudes]
        total = np.zeros((len(sample), len(sample)))
        for start in range(0, len(sample), _ROWS_IN_CACHE):
            rows = slice(start, start + _ROWS_IN_CACHE)
            offsets = np.ascontiguousarray(sample.offsets[rows, start:])
            for table, scale in zip(tables, scales):
                total[rows, start:] += table.take(offsets, mode="clip") * scale[rows, None] * scale[start:]
        errors = [band.error_variance(sample.cover) * scale**2 for band, scale in zip(self._bands, scales)]
        total.flat[:: len(sample) + 1] += np.sum(errors, axis=0)
        return total

    def spread(self, weights: Array, sample: CellSample) -> Array:
        """The sum of the covariance round each cell times its weight, on the whole array."""
        parts = zip(self._bands, self._amplitudes)
        return np.sum([scale * band.spread(weights * scale[sample.cells], sample) for band, scale in parts], axis=0)
