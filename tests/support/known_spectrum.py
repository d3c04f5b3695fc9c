"""A survey made from its spectrum, so that its depths and breaks are known exactly.

Deep sources give way to shallow ones at the wavelength SPLIT, and those to white noise at NOISE_END. All in metres.
"""

import numpy as np

DEEP = 2000
SHALLOW = 300
SPLIT = 3000
NOISE_END = 500
NOISE = 0.02


def power(wavenumber):
    """As a multiple of the noise's."""
    shallow = np.exp(2 * SHALLOW * (2 * np.pi / NOISE_END - wavenumber))
    deep = shallow * np.exp(2 * (DEEP - SHALLOW) * (2 * np.pi / SPLIT - wavenumber))
    return deep + shallow + 1


def with_random_phases(wave_power, seed=0):
    """A periodic field with exactly this power in each wave of its FFT. White noise of variance 1 has a power of 1."""
    phases = np.angle(np.fft.fftn(np.random.default_rng(seed).normal(size=wave_power.shape)))
    return np.fft.ifftn(np.sqrt(wave_power * wave_power.size) * np.exp(1j * phases)).real


def wavenumbers(side):
    """East and north, for a square grid of 100 m cells."""
    axis = 2 * np.pi * np.fft.fftfreq(side, 100)
    return np.meshgrid(axis, -axis)


def known_grid(side=160, stretch=1):
    """A square of 100 m cells, with every anomaly drawn out from south to north by `stretch`."""
    east, north = wavenumbers(side)
    return NOISE * with_random_phases(power(np.hypot(east, stretch * north)))
