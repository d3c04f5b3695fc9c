"""How a spectrum's power varies with direction."""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np

from ...base.lattice import Array, Lattice

# These three were set by trial on worlds of prisms. Bands are blurred over this many octaves. A preferred direction is
# believed in proportion to the waves that show it, against _PRIOR_WAVES that show none.
_BLUR_OCTAVES = 0.6
_PRIOR_WAVES = 60.0
_MOST_TRUSTED_WAVES = 200.0


class HalfPlane:
    """The wavenumbers of a small array's real FFT."""

    def __init__(self, lattice: Lattice, shape: tuple[int, int]) -> None:
        self._k = lattice.half_plane(shape)
        self.radial = self._k.radial

    @cached_property
    def harmonics(self) -> list[Array]:
        """The cosines and sines of twice and of four times each wave's direction."""
        turn = np.square((self._k.east + 1j * self._k.north) / np.maximum(self.radial, 1e-300))
        return [part.copy() for wave in (turn, turn * turn) for part in (wave.real, wave.imag)]


@lru_cache(maxsize=8)
def waves(lattice: Lattice, shape: tuple[int, int]) -> HalfPlane:
    """Kept, because each level of a grid asks for the same few shapes."""
    return HalfPlane(lattice, shape)


def direction_term(excess: Array, own: HalfPlane, wanted: HalfPlane, lowest: float) -> Array:
    """A term to add to the log power of the `wanted` waves, from the `own` waves' ratio to their radial model.

    Low harmonics of the direction are fitted in overlapping bands of half an octave, from the wavenumber `lowest`.
    """
    band = (2 * np.log2(np.maximum(own.radial / lowest, 1)) + 0.5).astype(np.intp).ravel()
    octaves = np.arange(band.max() + 1) / 2
    used = (own.radial > 0).ravel()
    count = np.bincount(band, used)
    mean = np.bincount(band, excess.ravel() * used) / np.maximum(count, 1)
    deviation = used * (excess.ravel() / np.maximum(mean[band], 1e-300) - 1)
    blur = np.exp(-0.5 * ((octaves[:, None] - octaves) / _BLUR_OCTAVES) ** 2)
    blur /= 1 + count / _MOST_TRUSTED_WAVES
    wanted_octave = np.log2(np.maximum(wanted.radial / lowest, 1))
    term = np.zeros(wanted.radial.shape)
    for own_wave, wanted_wave in zip(own.harmonics, wanted.harmonics):
        evidence = blur @ np.bincount(band, deviation * own_wave.ravel())
        strength = evidence / (blur @ np.bincount(band, own_wave.ravel() ** 2) + _PRIOR_WAVES)
        term += np.interp(wanted_octave, octaves, strength) * wanted_wave
    return term * np.minimum(wanted.radial / lowest, 1) ** 2
