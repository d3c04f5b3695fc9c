"""A covariance for a survey that has quiet and busy parts.

The spectrum is split into four bands of wavelength, and each band gets its own amplitude at each place. An anomaly
on the boundary then fades at its own scale, and the quiet ground decides the background.
"""

from __future__ import annotations

import numpy as np

from ....base.lattice import Array
from ... import fft
from ..covariance import Covariance
from ..direction import half_plane
from ..pyramid import Level
from .system import CellSample

# Bands meet at these cycles across the survey. These four constants were chosen on windows of six surveys and on
# prisms, where none was critical. Three directions within each band gained a hundredth or two for three times the work.
_BAND_LIMITS = (1.5, 4.0, 10.0)
# The standard deviation of the blur on each band's energy, as a share of the survey: about half a wavelength.
_BLURS = (0.5, 0.2, 0.074, 0.03)
# No place counts as quieter than about this share of the mean energy.
_QUIETEST = 0.05
# Where blurred data weigh less than this, the energy returns to the survey's mean.
_FAINTEST_COVER = 0.003


class NonstationaryCovariance:
    """C(x, y) = sum over bands b of a_b(x) a_b(y) C_b(x - y).

        a_b^2 = (blur(e_b) / blur(known) + quietest) / (1 + quietest)

    The C_b add up to the stationary covariance. e_b is the square of band b of `field` on the known cells, scaled to a
    mean of 1 there. `field` is the level less its trend, extended over the periodic array.
    """

    def __init__(self, stationary: Covariance, field: Array, level: Level) -> None:
        size = max(n * spacing for n, spacing in zip(level.values.shape, level.lattice.spacing))
        squared_cycles = np.square(half_plane(level.lattice, stationary.shape).radial * size / (2 * np.pi))
        low_passes = [1 / (1 + np.square(squared_cycles / limit**2)) for limit in _BAND_LIMITS]
        shares = np.diff([np.zeros_like(squared_cycles), *low_passes, np.ones_like(squared_cycles)], axis=0)
        known = np.zeros(stationary.shape)
        known[: level.known.shape[0], : level.known.shape[1]] = level.known
        energy = np.square(fft.filter_periodic(field, np.sqrt(shares))) * known
        energy /= np.maximum(energy.sum(axis=(1, 2), keepdims=True) / known.sum(), 1e-300)
        # The floor keeps subnormal numbers, which are slow, out of the FFT.
        blurs = np.array([np.exp(np.maximum(-2 * (np.pi * width) ** 2 * squared_cycles, -50)) for width in _BLURS])

        def blurred(values: Array) -> Array:
            return np.maximum(fft.filter_periodic(values, blurs), 0) + _FAINTEST_COVER

        self._amplitudes = np.sqrt((blurred(energy) / blurred(known) + _QUIETEST) / (1 + _QUIETEST))
        self._bands = [Covariance.from_power(stationary.power * share, stationary.shape) for share in shares]

    def matrix(self, sample: CellSample) -> Array:
        """The upper triangle of C among the sample's cells."""
        return sample.scaled_matrix(self._bands, np.array([each[sample.cells] for each in self._amplitudes]))

    def prediction(self, weights: Array, cells: tuple[Array, Array]) -> Array:
        """sum(w_i C(x, x_i)) at every cell x of the array."""
        total = np.zeros(self._amplitudes.shape[1:])
        for band, amplitude in zip(self._bands, self._amplitudes):
            total += amplitude * band.prediction(weights * amplitude[cells], cells)
        return total
