"""Fits a deep and a shallow slope to the long-wavelength end of a profile's log spectrum."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import polygamma

from ..grid import Array
from ..spectra.bands import Split
from ..spectra.measure import RadialSpectrum
from ..spectra.model import Source, SourceSpectrum

# The log of the ratio of deep to shallow power at zero wavenumber.
_CONTRASTS = np.geomspace(4, 20, 14)
_CROSSINGS = 80
# Real spectra stray this far from straight slopes over each factor e in wavenumber, so that the many rings at
# short wavelengths do not outvote the few at long ones.
_SLOPE_ERROR = 0.2
# An untapered ring scatters about this much less than the weights allow for.
_LEAST_SCATTER = 0.3


@dataclass(frozen=True, eq=False)
class Slopes:
    """The first `rings` of a spectrum. The two sources add in power, or in amplitude if they are `stacked`."""

    measured: RadialSpectrum
    rings: int
    magnetic: bool = False
    stacked: bool = False

    @property
    def _wavenumber(self) -> Array:
        return self.measured.wavenumber[: self.rings]

    @cached_property
    def _weight(self) -> Array:
        k, count = self._wavenumber, self.measured.count[: self.rings]
        return (polygamma(1, (count + 1) / 2) + _SLOPE_ERROR**2 * k / np.gradient(k)) ** -0.5

    def _shallow_line(self, crossing: Array, contrast: Array) -> tuple[Array, Array]:
        """The best (log power, depth) under a deep source with each crossing and contrast, and its misfit."""
        k, order = self._wavenumber, 2 if self.stacked else 1
        power = np.maximum(self.measured.power[: self.rings], 1e-30 * self.measured.power.max())
        added = order * np.logaddexp(0, contrast * (1 - k / crossing) / order)
        target = (np.log(power) - 2 * self.magnetic * np.log(k) - added) * self._weight
        terms = np.array([np.ones(len(k)), -2 * k]) * self._weight
        line = target @ np.linalg.pinv(terms)
        return line, np.square(target - line @ terms).sum(axis=-1)

    @cached_property
    def _trials(self) -> tuple[Array, Array]:
        crossings = np.geomspace(self._wavenumber[0], self._wavenumber[-1] / 2, _CROSSINGS)
        return crossings, self._shallow_line(crossings[:, None, None], _CONTRASTS[:, None])[1]

    @property
    def bend(self) -> float:
        """By how much two slopes fit better than one, as a fall in chi-squared."""
        straight = self._shallow_line(np.ones(1), np.zeros(1))[1]
        return float(straight - self._trials[1].min()) / self._scatter(self._trials[1])

    @property
    def crossing(self) -> float:
        crossings, misfit = self._trials
        return self._likely(crossings, misfit, axis=1)

    def split(self, crossing: float) -> Split:
        """The two sources that fit best among those that are equal at this wavenumber."""
        at = np.array([crossing])
        contrast = self._likely(_CONTRASTS, self._shallow_line(at, _CONTRASTS[None, :, None])[1], axis=0)
        log_power, depth = self._shallow_line(at, np.array([contrast]))[0].tolist()
        local = Source(max(depth, 0.0), math.exp(log_power), 2.0 * self.magnetic)
        deep = Source(local.depth + contrast / (2 * crossing), local.power * math.exp(contrast), local.exponent)
        return Split(SourceSpectrum((deep,)), SourceSpectrum((local,)), crossing)

    def _scatter(self, misfit: Array) -> float:
        return max(float(misfit.min()) / max(self.rings - 4, 1), _LEAST_SCATTER)

    def _likely(self, values: Array, misfit: Array, axis: int) -> float:
        """A mean weighted by likelihood, which does not jump between rival fits as the best one would."""
        chance = np.exp((misfit.min() - misfit) / (2 * self._scatter(misfit))).sum(axis=axis)
        return math.exp(np.average(np.log(values), weights=chance))
