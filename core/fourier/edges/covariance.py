"""The covariance between cells that a grid's own spectrum implies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.lattice import Array, Lattice
from .. import fft
from ..spectra.measure import Periodogram
from ..spectra.model import fit_sources
from .direction import direction_term, waves

# Smooth fields make nearly singular matrices, and this share of white noise keeps them solvable in double precision.
_JITTER = 1e-10
_FEWEST_RINGS = 4
# Neighbouring blocks on an outline all lack the same side, so their errors do not average out. By trial on prisms.
_SHARED_ERROR = 16
# Waves this many times stronger than the fit are a pattern such as flight lines. By chance, one in e^40 would be.
_PEAK = 40.0
# A smooth model extrapolates wildly from data that are rougher than it expects, as a survey's rim often is. Rougher
# models are tried where the misfit's variance is over ROUGH_MISFIT times the expected (twice the standard deviation),
# or a prediction strays by more than LARGEST_OVERSHOOT of the data's range. Both were set by hand, on smooth fields
# with rough rims and rounding steps.
ROUGH_MISFIT = 4.0
LARGEST_OVERSHOOT = 0.5
# The last model is rough from a wavelength of 32 cells, which is a whole patch.
ROUGHER_STEPS = 5


@dataclass(frozen=True, eq=False)
class Covariance:
    """A spectrum on the half plane of a periodic array of `shape`."""

    power: Array
    shape: tuple[int, int]

    @classmethod
    def from_power(cls, power: Array, shape: tuple[int, int]) -> Covariance:
        return cls(power + _JITTER * power.mean(), shape)

    @classmethod
    def minimum_curvature(cls, lattice: Lattice, shape: tuple[int, int]) -> Covariance:
        """The first guess, for use until the gaps are filled well enough to measure a spectrum."""
        longest = max(n * spacing for n, spacing in zip(shape, lattice.spacing)) / 2
        cycles = waves(lattice, shape).radial * longest / (2 * np.pi)
        # Its scale is unknown, and is set so high that no misfit counts as rough.
        return cls.from_power(1e100 * (1 + cycles**2) ** -2, shape)

    @classmethod
    def fitted(cls, measured: Periodogram, shape: tuple[int, int], *, flat_below: float = 0.0) -> Covariance:
        """Sources at depth, times a factor for direction, plus any peaks. The fit is level under `flat_below`."""
        rings = measured.rings()
        sources = fit_sources(rings) if len(rings.power) >= _FEWEST_RINGS and rings.power.any() else None
        if sources is None:
            return cls.minimum_curvature(measured.lattice, shape)
        own = waves(measured.lattice, measured.shape)
        wanted = waves(measured.lattice, shape)
        nodes = np.append(0, np.geomspace(rings.wavenumber[0] / 8, max(own.radial.max(), wanted.radial.max()), 400))
        curve = sources.log_power(nodes)
        curve = np.maximum(curve, curve.max() - 100)
        own_fit = np.exp(np.interp(own.radial, nodes, curve))
        lowest = max(rings.wavenumber[0], flat_below)
        log_power = np.interp(np.maximum(wanted.radial, flat_below), nodes, curve)
        power = np.exp(log_power + direction_term(measured.power / own_fit, own, wanted, lowest))
        peaks = np.where(measured.power > _PEAK * own_fit, measured.power, 0)
        if peaks.any():
            power += _resampled(peaks, measured.shape, shape)
        return cls.from_power(power / measured.lattice.cell_area, shape)

    @cached_property
    def table(self) -> Array:
        """The covariance at each offset in the array."""
        return fft.irfft2(self.power, self.shape)

    @property
    def variance(self) -> float:
        return float(self.table[0, 0])

    def roughened(self, lattice: Lattice, step: int) -> Covariance:
        """The same, but falling no faster than k^-4 beyond a wavenumber that each step halves, from Nyquist."""
        radial = waves(lattice, self.shape).radial
        knee = lattice.nyquist * 0.5 ** (step - 1)
        at_knee = self.power[np.abs(radial - knee) <= 0.1 * knee + np.abs(radial - knee).min()].mean()
        return Covariance.from_power(self.power + at_knee / (1 + np.square(radial / knee) ** 2), self.shape)

    def centred(self, reach: tuple[int, int]) -> Array:
        """The table for offsets of up to `reach` rows and columns each way, with no offset in the middle."""
        rows, columns = (np.arange(-far, far + 1) for far in reach)
        return self.table.take(rows, axis=0, mode="wrap").take(columns, axis=1, mode="wrap")

    def between(self, points: Points) -> Array:
        """The matrix for these cells."""
        return self.centred(points.reach).take(points.offsets, mode="clip")

    def error_variance(self, cover: Array) -> Array:
        """How far the mean of a partly measured block may be from that of the whole block."""
        one_step = 2 * self.table[0, 0] - self.table[0, 1] - self.table[1, 0]
        # The measured part is off centre by up to (1 - cover) / 2 of a step.
        return _SHARED_ERROR / 4 * one_step * np.square(1 - cover.astype(float))

    def spread(self, weights: Array, points: Points) -> Array:
        """The sum of the covariance round each cell times its weight, on the whole array."""
        placed = np.zeros(self.shape)
        placed[points.cells] = weights
        return fft.irfft2(fft.rfft2(placed) * self.power, self.shape)


class Points:
    """Some cells, and where each pair's offset lies in a centred table, which serves for every covariance."""

    def __init__(self, rows: Array, columns: Array) -> None:
        self.cells = rows, columns
        self.reach = int(np.ptp(rows)), int(np.ptp(columns))
        width = 2 * self.reach[1] + 1
        flat = rows * width + columns
        self.offsets = (flat + self.reach[0] * width + self.reach[1])[:, None] - flat

    def __len__(self) -> int:
        return len(self.offsets)


def _resampled(power: Array, shape: tuple[int, int], new_shape: tuple[int, int]) -> Array:
    """A spectrum on the waves of another array, a little blurred, by way of its autocorrelation."""
    reaches = [(min(old, new) - 1) // 2 for old, new in zip(shape, new_shape)]
    lags = [np.arange(-reach, reach + 1) for reach in reaches]
    window = np.outer(*(np.exp(-8 * (lag / max(reach, 1)) ** 2) for lag, reach in zip(lags, reaches)))
    table = np.zeros(new_shape)
    table[np.ix_(*lags)] = fft.irfft2(power, shape)[np.ix_(*lags)] * window
    return np.maximum(fft.rfft2(table).real, 0)
