"""The covariance between cells that a grid's own spectrum implies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft

from ..grid import Array, Lattice, Wavenumbers
from ..spectra.measure import Periodogram, periodogram
from ..spectra.model import fit_sources

# Smooth fields make nearly singular matrices, and this share of white noise keeps them solvable.
_JITTER = 1e-10
_FEWEST_RINGS = 4
_SHARED_ERROR = 16
_DIRECTION_HARMONICS = (2, 4)
_DIRECTION_BLUR_OCTAVES = 0.6
# A preferred direction is believed in proportion to the waves that show it, against this many that show none.
_PRIOR_EVIDENCE = 60.0
_MOST_TRUSTED_WAVES = 200.0
_SAMPLES_ACROSS = 3
# Waves this many times stronger than the fit are no accident, but a pattern such as flight lines or ridges.
_PEAK = 40.0
# A smooth model extrapolates wildly from data that are rougher than it expects, as a survey's rim often is. Where
# the misfit's variance is over SURPRISE times the expected, rougher models are tried while the likelihood rises.
SURPRISE = 4.0
ROUGHER_STEPS = 5
# They are also tried for as long as a prediction strays by more than this share of the data's range.
LARGEST_OVERSHOOT = 0.5


@dataclass(frozen=True, eq=False)
class Covariance:
    """A spectrum on the half plane of a periodic array, and the covariance at each offset in that array."""

    power: Array
    table: Array

    @classmethod
    def from_power(cls, power: Array, shape: tuple[int, int]) -> Covariance:
        power = power + _JITTER * power.mean()
        return cls(power, fft.irfft2(power, shape))

    @classmethod
    def minimum_curvature(cls, lattice: Lattice, shape: tuple[int, int]) -> Covariance:
        """The first guess, for use until the gaps are filled well enough to measure a spectrum."""
        longest = max(n * spacing for n, spacing in zip(shape, lattice.spacing)) / 2
        # Its scale is unknown, and is set so high that no misfit counts as a surprise.
        return cls.from_power(
            1e100 * (1 + (lattice.half_plane(shape).radial * longest / (2 * np.pi)) ** 2) ** -2, shape
        )

    @classmethod
    def fitted(cls, measured: Periodogram, shape: tuple[int, int], *, flat_below: float = 0.0) -> Covariance:
        """Sources at depth, times a factor for direction, plus any peaks. The fit is level under `flat_below`."""
        rings = measured.rings()
        sources = fit_sources(rings) if len(rings.power) >= _FEWEST_RINGS and rings.power.any() else None
        if sources is None:
            return cls.minimum_curvature(measured.lattice, shape)
        own, wanted = measured.lattice.half_plane(measured.shape), measured.lattice.half_plane(shape)
        nodes = np.append(0, np.geomspace(rings.wavenumber[0] / 8, max(own.radial.max(), wanted.radial.max()), 400))
        curve = sources.log_power(nodes)
        curve = np.maximum(curve, curve.max() - 100)
        own_fit, lowest = np.exp(np.interp(own.radial, nodes, curve)), max(rings.wavenumber[0], flat_below)
        log_power = np.interp(np.maximum(wanted.radial, flat_below), nodes, curve)
        power = np.exp(log_power + _direction_term(measured.power / own_fit, own, wanted, lowest))
        peaks = np.where(measured.power > _PEAK * own_fit, measured.power, 0)
        if peaks.any():
            power += _resampled(peaks, measured.shape, shape)
        return cls.from_power(power / measured.lattice.cell_area, shape)

    @property
    def shape(self) -> tuple[int, int]:
        return self.table.shape[0], self.table.shape[1]

    def roughened(self, lattice: Lattice, step: int) -> Covariance:
        """The same, but falling no faster than k^-4 beyond a wavenumber that each step halves, from Nyquist."""
        radial = lattice.half_plane(self.shape).radial
        knee = lattice.nyquist * 0.5 ** (step - 1)
        at_knee = self.power[np.abs(radial - knee) <= 0.1 * knee + np.abs(radial - knee).min()].mean()
        return Covariance.from_power(self.power + at_knee / (1 + (radial / knee) ** 4), self.shape)

    def between(self, rows: Array, columns: Array) -> Array:
        """The matrix for these cells."""
        offsets = [np.arange(-np.ptp(cells), np.ptp(cells) + 1) % n for cells, n in zip((rows, columns), self.shape)]
        table = self.table[np.ix_(*offsets)]
        flat = rows * table.shape[1] + columns
        return table.take((flat + table.size // 2)[:, None] - flat)

    def error_variance(self, cover: Array) -> Array:
        """How far the mean of a partly measured block may be from that of the whole block."""
        one_step = 2 * self.table[0, 0] - self.table[0, 1] - self.table[1, 0]
        # The measured part is off centre by up to (1 - cover) / 2 of a step, and neighbours share that error.
        return _SHARED_ERROR * one_step * np.square((1 - cover.astype(float)) / 2)


def _resampled(power: Array, shape: tuple[int, int], new_shape: tuple[int, int]) -> Array:
    """A spectrum on the waves of another array, a little blurred, by way of its autocorrelation."""
    reaches = [(min(old, new) - 1) // 2 for old, new in zip(shape, new_shape)]
    lags = [np.arange(-reach, reach + 1) for reach in reaches]
    window = np.outer(*(np.exp(-8 * (lag / max(reach, 1)) ** 2) for lag, reach in zip(lags, reaches)))
    table = np.zeros(new_shape)
    table[np.ix_(*lags)] = fft.irfft2(power, shape)[np.ix_(*lags)] * window
    return np.maximum(fft.rfft2(table).real, 0)


def _direction_term(excess: Array, own: Wavenumbers, wanted: Wavenumbers, lowest: float) -> Array:
    """Low harmonics of the azimuth, fitted in overlapping bands to the power's ratio to its radial model."""
    band = (2 * np.log2(np.maximum(own.radial / lowest, 1)) + 0.5).astype(np.intp).ravel()
    octaves = np.arange(band.max() + 1) / 2
    used = (own.radial > 0).ravel()
    count = np.bincount(band, used)
    mean = np.bincount(band, excess.ravel() * used) / np.maximum(count, 1)
    deviation = used * (excess.ravel() / np.maximum(mean[band], 1e-300) - 1)
    blur = np.exp(-0.5 * ((octaves[:, None] - octaves) / _DIRECTION_BLUR_OCTAVES) ** 2)
    blur /= 1 + count / _MOST_TRUSTED_WAVES
    own_turn, wanted_turn = ((k.east + 1j * k.north) / np.maximum(k.radial, 1e-300) for k in (own, wanted))
    wanted_octave = np.log2(np.maximum(wanted.radial / lowest, 1))
    term = np.zeros(wanted.radial.shape)
    for harmonic in _DIRECTION_HARMONICS:
        own_wave, wanted_wave = own_turn.ravel() ** harmonic, wanted_turn**harmonic
        for part in (np.real, np.imag):
            evidence = blur @ np.bincount(band, deviation * part(own_wave))
            strength = evidence / (blur @ np.bincount(band, part(own_wave) ** 2) + _PRIOR_EVIDENCE)
            term += np.interp(wanted_octave, octaves, strength) * part(wanted_wave)
    return term * np.minimum(wanted.radial / lowest, 1) ** 2


def sample_windows(known: Array, size: int) -> list[tuple[slice, slice]]:
    """A few windows spread over an array, each the best-covered in its part of it."""
    sizes = [min(size, n) for n in known.shape]
    starts = [np.unique(np.linspace(0, n - m, min(2 * n // m, 12)).astype(int)) for n, m in zip(known.shape, sizes)]
    best = []
    for tops in np.array_split(starts[0], min(_SAMPLES_ACROSS, len(starts[0]))):
        for lefts in np.array_split(starts[1], min(_SAMPLES_ACROSS, len(starts[1]))):
            windows = [np.s_[top : top + sizes[0], left : left + sizes[1]] for top in tops for left in lefts]
            best.append(max(((np.count_nonzero(known[w]), w) for w in windows), key=lambda pair: pair[0]))
    most = max(count for count, _ in best)
    return [window for count, window in best if count > most / 2]


def mean_periodogram(samples: list[tuple[Array, Array]], lattice: Lattice) -> Periodogram:
    """The mean spectrum of equal-sized windows, each given as its filled values and its measured cells."""
    parts = [periodogram(filled.astype(float), measured, lattice) for filled, measured in samples]
    return Periodogram(np.mean([part.power for part in parts], axis=0), parts[0].shape, lattice)
