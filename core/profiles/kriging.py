"""Predicts a profile in its gaps and beyond its ends, from the covariance that its own spectrum implies."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline

from ..base.lattice import Array
from ..fourier.spectra.model import SourceSpectrum
from .stations import Stations

# Smooth fields make nearly singular matrices, and this share of white noise keeps them solvable.
_JITTER = 1e-11
_TREND_STATIONS = 200


@dataclass(frozen=True, eq=False)
class Kriging:
    """A straight line plus a random field with the `spectrum` of poles at depth, observed at `stations`."""

    stations: Stations
    spectrum: SourceSpectrum

    @cached_property
    def trend(self) -> np.polynomial.Polynomial:
        """The line by generalised least squares, which a broad anomaly tilts less than it does an ordinary fit."""
        distance = self.stations.distance
        used = np.unique(np.linspace(0, len(distance) - 1, _TREND_STATIONS).astype(int))
        terms = np.vander((distance[used] - distance[0]) / self.stations.length, 2, increasing=True)
        weighted = np.linalg.solve(self._matrix(used), terms).T
        coefficients = np.linalg.solve(weighted @ terms, weighted @ self.stations.value[used])
        return np.polynomial.Polynomial(coefficients, domain=distance[[0, -1]], window=[0, 1])

    def predict(self, places: Array, after: int, neighbours: int) -> Array:
        """The field less its trend at rising `places`, which all lie between the station `after` and the next."""
        distance = self.stations.distance
        before, beyond = (_thinned(count, neighbours) for count in (after + 1, len(distance) - after - 1))
        used = np.concatenate([after - before[::-1], after + 1 + beyond])
        weights = np.linalg.solve(self._matrix(used), self.stations.value[used] - self.trend(distance[used]))
        # Far from the stations a prediction is smooth, so a long one is worked out at fewer places.
        inward = _thinned(len(places), 200)
        exact = np.union1d(inward, len(places) - 1 - inward)
        predicted = self._covariance(places[exact, None] - distance[used]) @ weights
        return predicted if len(exact) == len(places) else CubicSpline(places[exact], predicted)(places)

    def _covariance(self, offset: Array) -> Array:
        """The Fourier transform of each power exp(-2 depth k)."""
        squared, total = offset * offset, np.zeros(offset.shape)
        for source in self.spectrum.sources:
            if source.depth > 0:
                total += source.power * 2 * source.depth / math.pi / (4 * source.depth**2 + squared)
        return total

    def _matrix(self, used: Array) -> Array:
        distance = self.stations.distance[used]
        matrix = self._covariance(distance[:, None] - distance)
        noise = sum(source.power for source in self.spectrum.sources if source.depth == 0) / self.stations.spacing
        return matrix + np.diag(noise / np.minimum(self.stations.count[used], 2) + _JITTER * matrix[0, 0])


def _thinned(count: int, most: int) -> Array:
    """Up to `most` of 0 to count - 1: every one at first, then ever fewer."""
    if count <= most:
        return np.arange(count)
    steps = np.arange(most)
    return steps + np.round((count - most) * (steps / (most - 1)) ** 5).astype(int)
