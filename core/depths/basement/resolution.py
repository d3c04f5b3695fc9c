"""How well the data fix each band of wavelengths at each place.

In a band about the wavenumber k, the data weigh (2 pi G contrast exp(-k depth))^2 / noise, and the expected roughness
weighs stiffness k^(2 order). The data's share of the two is the local optimal filter. The inverse of their sum is the
variance that is left, and is also near enough to the inverse of the normal equations to speed their solution.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.ndimage import uniform_filter

from ...base.lattice import Array
from ...fourier import fft

# All three are judgements. Bands are a little under an octave apart, so that the weights change little within one.
_BAND_RATIO = 1.8
# A wave packet reaches this many radians of its own wave: about half a wavelength.
_PACKET = 3.0
# The data weigh most at a band's long end, so they are weighed at its mean wavenumber over this.
_LONG_END = 1.2


class WaveBands:
    """Overlapping bands whose squared gains add up to 1, for an array that wraps round."""

    def __init__(self, shape: tuple[int, int], spacing: tuple[float, float]) -> None:
        self.shape, self.spacing = shape, spacing
        down = 2 * np.pi * fft.fftfreq(shape[0])[:, None]
        across = 2 * np.pi * fft.rfftfreq(shape[1])
        radial = np.hypot(down / spacing[0], across / spacing[1])
        differenced = np.hypot(2 * np.sin(down / 2) / spacing[0], 2 * np.sin(across / 2) / spacing[1])
        lowest = 2 * np.pi / max(n * step for n, step in zip(shape, spacing))
        highest = np.pi / min(spacing)
        count = max(round(math.log(highest / lowest, _BAND_RATIO)), 2)
        place = np.clip(np.log(np.maximum(radial, lowest) / lowest) / math.log(highest / lowest), 0, 1) * (count - 1)
        shares = np.array([np.cos(np.pi / 2 * np.clip(place - band, -1, 1)) ** 2 for band in range(count)])
        self.gains = np.sqrt(shares).astype(np.float32)
        totals = shares.sum(axis=(1, 2))
        self.shares = totals / totals.sum()
        self.wavenumbers = (shares * radial).sum(axis=(1, 2)) / totals
        # Differences between cells feel the short waves less than true derivatives would.
        self.differenced = np.sqrt((shares * differenced**2).sum(axis=(1, 2)) / totals)

    def powers(self, values: Array) -> Array:
        """The mean power of a wave in each band. For white noise, each is its sum of squares."""
        power = np.abs(fft.rfft2(values)) ** 2
        return np.einsum("brc,brc,rc->b", self.gains, self.gains, power) / (self.shares * power.size)

    def blurred(self, values: Array, band: int) -> Array:
        """The mean over the reach of a wave packet in this band."""
        reach = _PACKET / self.wavenumbers[band]
        sizes = [min(2 * int(reach / step / 2) + 1, n) for step, n in zip(self.spacing, self.shape)]
        for _ in range(2 if max(sizes) > 1 else 0):
            values = uniform_filter(values, sizes, mode="wrap")
        return np.maximum(values, 0)


class Resolution:
    """`weight` is the data's weight on the depth of an endless slab, and `distance` is from the survey down (m)."""

    def __init__(self, bands: WaveBands, weight: Array, distance: Array, stiffness: Array, order: int) -> None:
        self._bands = bands
        self._data = np.empty((len(bands.shares), *bands.shape), np.float32)
        self._prior = np.empty_like(self._data)
        for band, k in enumerate(bands.wavenumbers.tolist()):
            self._data[band] = bands.blurred(weight * np.exp(np.maximum(-2 * k / _LONG_END * distance, -40)), band)
            self._prior[band] = bands.blurred(stiffness, band) * float(bands.differenced[band]) ** (2 * order)
        # A lone cell may be far freer than any wave packet about it, as at the foot of a fault that reaches the ground.
        area = math.prod(bands.spacing)
        self._lone_data = uniform_filter(weight, 3, mode="wrap") / (1 + 8 * math.pi * distance**2 / area)
        self._lone_prior = uniform_filter(stiffness, 2, mode="wrap") * float(
            bands.shares @ bands.differenced ** (2 * order)
        )
        self.rescale(1.0)

    def rescale(self, factor: float) -> None:
        """Multiply the stiffness."""
        self._prior *= factor
        self._lone_prior *= factor
        self._variances = 1 / (self._data + self._prior)

    @property
    def freedom(self) -> float:
        """The number of independent values that the data decide."""
        return float(self._bands.shares @ (self._data * self._variances).sum(axis=(1, 2)))

    @property
    def complexity(self) -> float:
        """Twice the information, in nats, that the data have added to what was expected."""
        return float(self._bands.shares @ np.log1p(self._data / self._prior).sum(axis=(1, 2)))

    @property
    def variance(self) -> Array:
        return np.tensordot(self._bands.shares, self._variances, 1)

    def preconditioned(self, residual: Array) -> Array:
        """Roughly the inverse of the normal equations times a residual: each band of it, times its local variance."""
        gains, shape = self._bands.gains, self._bands.shape
        parts = fft.irfft2(gains * fft.rfft2(residual), shape)
        parts *= self._variances
        transforms = fft.rfft2(parts)
        transforms *= gains
        return fft.irfft2(transforms.sum(axis=0), shape) + residual / (self._lone_data + self._lone_prior)
