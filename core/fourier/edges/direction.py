"""How a spectrum's power varies with direction."""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np

from ...base.lattice import Array, Lattice

# The standard deviation, in octaves, of the blur that pools neighbouring bands. Set by trial on worlds of prisms.
_BLUR_OCTAVES = 0.6
# The waves that show a preferred direction are weighed against this many that show none. Set by the same trial.
_PRIOR_WAVES = 60.0
# No band counts for more waves than this, or the short ones would outvote the long. Set by the same trial.
_MOST_TRUSTED_WAVES = 200.0


class HalfPlane:
    """The wavenumbers (radians per metre) of a small array's real FFT."""

    def __init__(self, lattice: Lattice, shape: tuple[int, int]) -> None:
        self._k = lattice.half_plane(shape)
        self.radial = self._k.radial

    @cached_property
    def harmonics(self) -> Array:
        """cos 2a, sin 2a, cos 4a and sin 4a of each wave's direction a, stacked."""
        twice = np.square((self._k.east + 1j * self._k.north) / np.maximum(self.radial, 1e-300))
        four_times = twice * twice
        return np.array([twice.real, twice.imag, four_times.real, four_times.imag])


@lru_cache(maxsize=8)
def half_plane(lattice: Lattice, shape: tuple[int, int]) -> HalfPlane:
    """Kept, because each level of a grid asks for the same few shapes."""
    return HalfPlane(lattice, shape)


def direction_term(over_radial: Array, own: HalfPlane, wanted: HalfPlane, lowest: float) -> Array:
    """A term to add to the log power of the `wanted` waves, from the `own` waves' power over their radial model's.

        term(k, a) = sum over the four harmonics h of c_h(k) h(a)
        c_h = sum(w d h) / (sum(w h^2) + prior waves)

    This is ridge regression in bands of half an octave from the wavenumber `lowest`, below which the term fades. d is
    a wave's ratio over its band's mean, less 1, and w is a Gaussian weight on its band's distance in octaves.
    """
    band = (2 * np.log2(np.maximum(own.radial / lowest, 1)) + 0.5).astype(np.intp).ravel()
    octaves = np.arange(band.max() + 1) / 2
    used, ratio = (own.radial > 0).ravel(), over_radial.ravel()
    count = np.bincount(band, used)
    mean = np.bincount(band, ratio * used) / np.maximum(count, 1)
    deviation = used * (ratio / np.maximum(mean[band], 1e-300) - 1)
    weights = np.exp(-0.5 * ((octaves[:, None] - octaves) / _BLUR_OCTAVES) ** 2)
    weights /= 1 + count / _MOST_TRUSTED_WAVES
    harmonics = own.harmonics.reshape(4, -1)
    products = np.array([np.bincount(band, deviation * each) for each in harmonics]) @ weights.T
    squares = np.array([np.bincount(band, each**2) for each in harmonics]) @ weights.T
    coefficients = products / (squares + _PRIOR_WAVES)
    # Linear interpolation between the bands, which are evenly spaced.
    place = np.minimum(2 * np.log2(np.maximum(wanted.radial / lowest, 1)), len(octaves) - 1)
    below = place.astype(np.intp)
    rises = np.diff(coefficients, append=0.0)
    at_waves = coefficients.take(below, axis=1) + (place - below) * rises.take(below, axis=1)
    return np.sum(at_waves * wanted.harmonics, axis=0) * np.minimum(wanted.radial / lowest, 1) ** 2
