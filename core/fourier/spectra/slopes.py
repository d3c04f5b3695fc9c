"""Fits a deep and a shallow slope to the long-wavelength end of a log spectrum, for grids and profiles alike."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import polygamma

from ...base.lattice import Array
from .measure import RadialSpectrum
from .model import Source

# Real spectra stray this far from straight slopes over each factor e in wavenumber, so that the many rings at short
# wavelengths do not outvote the few at long ones. Chosen on synthetic worlds of prisms, with the break as the score.
_SLOPE_ERROR = 0.2


@dataclass(frozen=True, eq=False)
class SlopePrior:
    """`contrasts` are the logs of deep over shallow power at zero wavenumber that are tried.

    `least_scatter` is the smallest mean squared misfit that counts as more than luck.
    """

    contrasts: Array
    least_scatter: float


# A judgement: at zero wavenumber the deep source has from 7 to 3,000 times the shallow one's amplitude.
GRID_PRIOR = SlopePrior(np.geomspace(4, 16, 12), 1.0)
# A profile is not tapered, so its rings scatter less than the weights allow for, and can show a greater contrast.
PROFILE_PRIOR = SlopePrior(np.geomspace(4, 20, 14), 0.3)


@dataclass(frozen=True)
class SlopeFit:
    """Means weighted by likelihood, which do not jump between rival fits as the best one would.

    `gain` is the fall in chi-squared from one slope to two, and `scatter` is what is left of it for each ring.
    """

    crossing: float
    contrast: float
    gain: float
    scatter: float

    @property
    def bend(self) -> float:
        return self.gain / self.scatter


@dataclass(frozen=True, eq=False)
class Slopes:
    """The first `rings` of a spectrum. The two sources add in power, or in amplitude if they are `stacked`."""

    measured: RadialSpectrum
    rings: int
    prior: SlopePrior
    magnetic: bool = False
    stacked: bool = False

    def fit(self, crossings: Array) -> SlopeFit:
        """The fit among sources whose powers are equal at one of these wavenumbers."""
        contrasts = self.prior.contrasts
        misfit = self._shallow_line(crossings[:, None, None], contrasts[:, None])[1]
        scatter = max(float(misfit.min()) / max(self.rings - 4, 1), self.prior.least_scatter)
        chance = np.exp((misfit.min() - misfit) / (2 * scatter))
        crossing = math.exp(np.average(np.log(crossings), weights=chance.sum(axis=1)))
        contrast = math.exp(np.average(np.log(contrasts), weights=chance.sum(axis=0)))
        straight = self._shallow_line(np.ones(1), np.zeros(1))[1]
        return SlopeFit(crossing, contrast, float(straight - misfit.min()), scatter)

    def sources(self, crossing: float, contrast: float) -> tuple[Source, Source]:
        """The deep and the shallow source."""
        log_power, depth = self._shallow_line(np.array([crossing]), np.array([contrast]))[0].tolist()
        shallow = Source(max(depth, 0.0), math.exp(log_power), 2.0 * self.magnetic)
        deep = Source(shallow.depth + contrast / (2 * crossing), math.exp(log_power + contrast), shallow.exponent)
        return deep, shallow

    @property
    def wavenumber(self) -> Array:
        return self.measured.wavenumber[: self.rings]

    @cached_property
    def _weight(self) -> Array:
        """One over the standard error of each ring's log power: by chance, and from the slopes not being straight."""
        k, count = self.wavenumber, self.measured.count[: self.rings]
        return (polygamma(1, (count + 1) / 2) + _SLOPE_ERROR**2 * k / np.gradient(k)) ** -0.5

    def _shallow_line(self, crossing: Array, contrast: Array) -> tuple[Array, Array]:
        """The best (log power, depth) under a deep source with each crossing and contrast, and its misfit.

            log power = log p - 2 depth k + m log(1 + exp(contrast (1 - k / crossing) / m)) [+ 2 log k if magnetic]

        m is 1 where powers add, and 2 where amplitudes do.
        """
        k, order = self.wavenumber, 2 if self.stacked else 1
        power = np.maximum(self.measured.power[: self.rings], 1e-30 * self.measured.power.max())
        added = order * np.logaddexp(0, contrast * (1 - k / crossing) / order)
        target = (np.log(power) - 2 * self.magnetic * np.log(k) - added) * self._weight
        terms = np.array([np.ones(len(k)), -2 * k]) * self._weight
        line = target @ np.linalg.pinv(terms)
        return line, np.square(target - line @ terms).sum(axis=-1)
