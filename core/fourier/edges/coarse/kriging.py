"""Kriging of the coarsest level: once with one covariance for the whole survey, and once with an uneven one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ....base.lattice import Array
from ....base.monitor import Monitor
from ...spectra.measure import periodogram
from ...trend import Plane
from ..covariance import LARGEST_OVERSHOOT, ROUGH_MISFIT, ROUGHER_STEPS, Covariance
from ..pyramid import Level
from .held_rim import towards_rim
from .long_waves import FEWEST_POINTS, best_evidence, relative_slope, with_long_waves
from .system import CellSample, KrigingSystem, scatter, well_covered
from .uneven import UnevenCovariance

# Cells in each solve, whose time grows as their cube. Real surveys and prisms gain under a hundredth from 900.
_POINTS = 750
# Outside the survey, a prediction may stray by this share of the rim's own range. Set by hand, on rounding steps.
_LARGEST_OVERSHOOT_OF_RIM = 1.0
# The two predictions err differently, and on windows of six surveys this blend beat either alone.
_UNEVEN_SHARE = 0.75


@dataclass(frozen=True, eq=False)
class _Prediction:
    """A field on the periodic array, about the level and two slopes of `plane`."""

    field: Array
    plane: Array


def predict_coarse(level: Level, plane: Plane, shape: tuple[int, int], monitor: Monitor) -> tuple[Array, Plane]:
    """The field less its trend, on a periodic array with the level in its top left corner; and that trend.

    `plane` is the rough fit that has been taken off the level, or that it still carries as its trend.
    """
    known = level.known
    detrended = level.detrended(slice(0, len(known)), np.dtype(float))
    values = detrended + plane.at(*level.centres(*np.indices(known.shape))) - plane.level
    if np.nanmax(np.abs(detrended)) <= 1e-13 * (abs(plane.level) + np.nanmax(np.abs(values))):
        return np.zeros(shape), plane
    steepness = relative_slope(plane, detrended, level)
    if not known.all():
        rough = _Survey(detrended, level, shape)
        _, guess = rough.even(Covariance.minimum_curvature(level.lattice, shape), 0.0)
        detrended = np.where(known, detrended, guess.field[rough.window] + guess.plane[0])
    monitor.advance(0.2)
    fitted = Covariance.fitted(periodogram(detrended, known, level.lattice), shape)
    covariance, trend_share = with_long_waves(fitted, values, level, steepness)
    monitor.advance(0.5)
    survey = _Survey(values, level, shape)
    covariance, even = survey.even(covariance, trend_share)
    monitor.advance(0.7)
    uneven = survey.uneven(covariance, even)
    field = even.field + _UNEVEN_SHARE * (uneven.field - even.field)
    trend = even.plane + _UNEVEN_SHARE * (uneven.plane - even.plane)
    return towards_rim(field, survey.less(trend), level), Plane(*trend.tolist()) + Plane(plane.level)


class _Survey:
    """A level's values, with a sample of them that is crowded towards the boundary."""

    def __init__(self, values: Array, level: Level, shape: tuple[int, int]) -> None:
        self._values = values
        self._level = level
        self.window = slice(0, values.shape[0]), slice(0, values.shape[1])
        depth = ndimage.distance_transform_cdt(np.pad(well_covered(level), 1))[1:-1, 1:-1]
        cells = np.nonzero(level.known)
        self._sample = CellSample(values, level, cells, scatter(*cells) * np.maximum(depth[cells], 1), _POINTS)
        outlined = ndimage.binary_fill_holes(level.known)
        self._rim = level.known & ~ndimage.binary_erosion(outlined)
        self._outside = np.ones(shape, bool)
        self._outside[self.window] = ~outlined

    def even(self, fitted: Covariance, trend_share: float) -> tuple[Covariance, _Prediction]:
        """The prediction from the first covariance, of ever rougher ones, that does not stray."""
        for covariance, system in self._ever_rougher(fitted):
            plane = self._background(system, trend_share * system.plane[1:])
            prediction = _Prediction(covariance.spread(system.weights(plane), self._sample), plane)
            if not self._strays(prediction):
                break
        return covariance, prediction

    def uneven(self, fitted: Covariance, even: _Prediction) -> _Prediction:
        """The prediction with the same slopes and local amplitudes; or `even`, if that strays."""
        field = even.field.copy()
        np.copyto(field[self.window], self.less(even.plane), where=self._level.cover >= 1)
        covariance = UnevenCovariance(fitted, field, self._level)
        system = KrigingSystem(covariance.matrix(self._sample), self._sample)
        plane = self._background(system, even.plane[1:])
        prediction = _Prediction(covariance.spread(system.weights(plane), self._sample), plane)
        return even if self._strays(prediction) else prediction

    def less(self, plane: Array) -> Array:
        """The values less a level and two slopes."""
        rows, columns = np.ogrid[self.window]
        return self._values - Plane(*plane).at(*self._level.centres(rows, columns))

    def _background(self, system: KrigingSystem, slopes: Array) -> Array:
        """The plane with these slopes that the prediction returns to."""
        mean = system.level_given(slopes)
        untilted = self.less(np.append(0, slopes))
        rim = untilted[self._rim]
        # A quiet rim round isolated anomalies shows the background better than any average over them does.
        quietness = max(1 - rim.std() / (untilted[self._level.known].std() or 1), 0)
        return np.append(mean + quietness * (rim.mean() - mean), slopes)

    def _strays(self, prediction: _Prediction) -> bool:
        data = self.less(prediction.plane)
        return _leaves_range(prediction.field, data[self._level.known], LARGEST_OVERSHOOT) or _leaves_range(
            prediction.field[self._outside], data[self._rim], _LARGEST_OVERSHOOT_OF_RIM
        )

    def _ever_rougher(self, fitted: Covariance) -> Iterator[tuple[Covariance, KrigingSystem]]:
        """The likeliest covariance, and then rougher ones."""
        covariance = fitted
        system = KrigingSystem(self._sample.matrix(fitted), self._sample)
        searching = len(self._sample) >= FEWEST_POINTS and system.misfit(system.plane) > ROUGH_MISFIT
        for step in range(1, ROUGHER_STEPS + 1):
            if not searching:
                yield covariance, system
            rougher = fitted.roughened(self._level.lattice, step)
            following = KrigingSystem(self._sample.matrix(rougher), self._sample)
            if searching and best_evidence(following) < best_evidence(system):
                searching = False
                yield covariance, system
            covariance, system = rougher, following
        yield covariance, system


def _leaves_range(predicted: Array, data: Array, share: float) -> bool:
    """Whether a prediction leaves the range of the data and the background, zero, by more than a share of it."""
    lowest, highest = data.min(initial=0), data.max(initial=0)
    return bool(max(lowest - predicted.min(), predicted.max() - highest) > share * (highest - lowest))
