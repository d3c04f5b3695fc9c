"""The covariance between cells that a grid's own spectrum implies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.lattice import Array, Lattice
from .. import fft
from ..spectra.measure import Periodogram
from ..spectra.model import fit_sources
from .direction import direction_term, half_plane

# Smooth fields make nearly singular matrices. White noise with this share of the variance, a nugget, keeps them
# solvable: it is a million times the rounding of double precision.
_NUGGET = 1e-10
# A judgement: fewer rings than this cannot show a level, a slope and a floor.
_FEWEST_RINGS = 4
# Neighbouring blocks on an outline all lack the same side, so their errors do not average out. By trial on prisms.
_SHARED_ERROR = 16
# Waves this many times stronger than the fit are a pattern such as flight lines. By chance, one in e^40 would be.
_PEAK = 40.0
# A judgement: on this many wavenumbers, the fitted log power is smooth enough to interpolate.
_CURVE_NODES = 400
# A smooth model extrapolates wildly from data that are rougher than it expects, as a survey's rim often is. Rougher
# models are tried where the misfit's variance is over this many times the expected. Set by hand, on smooth fields with
# rough rims and rounding steps.
ROUGH_MISFIT = 4.0
# They are also tried where a prediction leaves the data's range by this share of it. Set on the same fields.
LARGEST_OVERSHOOT = 0.5
# Each step doubles the wavelength from which a model is rough. Five reach 32 cells, which is a whole patch.
ROUGHER_STEPS = 5


@dataclass(frozen=True, eq=False)
class Covariance:
    """A stationary covariance C on a periodic array of `shape`, held as its spectrum on the half plane.

        C = inverse FFT(power)

    `power` is the power density over the cell area, so C is in the field's unit squared.
    """

    power: Array
    shape: tuple[int, int]

    @classmethod
    def from_power(cls, power: Array, shape: tuple[int, int]) -> Covariance:
        """With the nugget added."""
        return cls(power + _NUGGET * power.mean(), shape)

    @classmethod
    def minimum_curvature(cls, lattice: Lattice, shape: tuple[int, int]) -> Covariance:
        """The first guess, for use until the gaps are filled well enough to measure a spectrum.

        power = (1 + n^2)^-2,  for n cycles across half of the array
        """
        longest = max(n * spacing for n, spacing in zip(shape, lattice.spacing)) / 2
        cycles = half_plane(lattice, shape).radial * longest / (2 * np.pi)
        # Its scale is unknown, and is set so high that no misfit counts as rough.
        return cls.from_power(1e100 * (1 + cycles**2) ** -2, shape)

    @classmethod
    def fitted(cls, measured: Periodogram, shape: tuple[int, int], *, flat_below: float = 0.0) -> Covariance:
        """Sources at depth, times a factor for direction, plus any peaks.

        power = (sum(p_j exp(-2 z_j k)) exp(direction term) + peaks) / cell area,  with k no less than `flat_below`
        """
        rings = measured.rings()
        sources = fit_sources(rings) if len(rings.power) >= _FEWEST_RINGS and rings.power.any() else None
        if sources is None:
            return cls.minimum_curvature(measured.lattice, shape)
        own, wanted = half_plane(measured.lattice, measured.shape), half_plane(measured.lattice, shape)
        highest = max(own.radial.max(), wanted.radial.max())
        nodes = np.append(0, np.geomspace(rings.wavenumber[0] / 8, highest, _CURVE_NODES))
        log_fit = sources.log_power(nodes)
        # The floor keeps the ratios below within the range of numbers.
        log_fit = np.maximum(log_fit, log_fit.max() - 100)
        own_fit = np.exp(np.interp(own.radial, nodes, log_fit))
        log_power = np.interp(np.maximum(wanted.radial, flat_below), nodes, log_fit)
        log_power += direction_term(measured.power / own_fit, own, wanted, max(rings.wavenumber[0], flat_below))
        power = np.exp(log_power)
        is_peak = measured.power > _PEAK * own_fit
        if is_peak.any():
            power += _resampled(measured.power * is_peak, measured.shape, shape)
        return cls.from_power(power / measured.lattice.cell_area, shape)

    @cached_property
    def table(self) -> Array:
        """C at each offset in the array."""
        return fft.irfft2(self.power, self.shape)

    @property
    def variance(self) -> float:
        return float(self.table[0, 0])

    def roughened(self, lattice: Lattice, step: int) -> Covariance:
        """The same, but falling no faster than k^-4 beyond a knee that each step halves, from Nyquist.

        power + power(knee) / (1 + (k / knee)^4)
        """
        radial = half_plane(lattice, self.shape).radial
        knee = lattice.nyquist * 0.5 ** (step - 1)
        from_knee = np.abs(radial - knee)
        at_knee = self.power[from_knee <= 0.1 * knee + from_knee.min()].mean()
        return Covariance.from_power(self.power + at_knee / (1 + np.square(radial / knee) ** 2), self.shape)

    def centred(self, reach: tuple[int, int]) -> Array:
        """C for offsets of up to `reach` rows and columns each way, with no offset in the middle."""
        rows, columns = (np.arange(-far, far + 1) for far in reach)
        return self.table.take(rows, axis=0, mode="wrap").take(columns, axis=1, mode="wrap")

    def error_variance(self, cover: Array) -> Array:
        """How far the mean of a block may be from the truth, if only the share `cover` of it is measured.

            shared error * V * ((1 - cover) / 2)^2

        V is the variance of the difference between neighbouring blocks, and the measured part is off centre by up to
        (1 - cover) / 2 of a block.
        """
        one_step = 2 * self.table[0, 0] - self.table[0, 1] - self.table[1, 0]
        return _SHARED_ERROR / 4 * one_step * np.square(1 - cover.astype(float))

    def prediction(self, weights: Array, cells: tuple[Array, Array]) -> Array:
        """sum(w_i C(x - x_i)) at every cell x of the array, for weights w on these rows and columns."""
        placed = np.zeros(self.shape)
        placed[cells] = weights
        return fft.filter_periodic(placed, self.power)


def _resampled(power: Array, shape: tuple[int, int], new_shape: tuple[int, int]) -> Array:
    """A spectrum on the waves of another array, by way of its autocorrelation, tapered by exp(-8 (lag / reach)^2)."""
    reaches = [(min(old, new) - 1) // 2 for old, new in zip(shape, new_shape)]
    lags = [np.arange(-reach, reach + 1) for reach in reaches]
    down, across = (np.exp(-8 * (lag / max(reach, 1)) ** 2) for lag, reach in zip(lags, reaches))
    table = np.zeros(new_shape)
    table[np.ix_(*lags)] = fft.irfft2(power, shape)[np.ix_(*lags)] * np.outer(down, across)
    return np.maximum(fft.rfft2(table).real, 0)
