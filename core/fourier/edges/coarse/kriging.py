"""Kriging of the coarsest level: once with a stationary covariance, and once with a nonstationary one.

prediction(x) = plane(x) + sum(w_i C(x, x_i)),  where C w = data - plane
"""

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
from ..effort import effort_for
from ..pyramid import Level
from .long_waves import FEWEST_POINTS, best_evidence, relative_slope, with_long_waves
from .nonstationary import NonstationaryCovariance
from .system import CellSample, KrigingSystem, spreading_rank, well_covered

# Outside the survey, a prediction may stray by this share of the rim's own range. Set by hand, on rounding steps.
_LARGEST_OVERSHOOT_OF_RIM = 1.0
# The two predictions err differently, and on windows of six surveys this blend beat either alone.
_NONSTATIONARY_SHARE = 0.75
# The weight that the rim's values reach far from the survey. This and the next two were chosen on windows of six
# surveys, where the worst cases gained a twentieth and prisms lost a fiftieth.
_RIM_WEIGHT = 0.5
# The distance at which the weight is half of that, as a share of the survey's size.
_RIM_HALF_WAY = 0.3
# The standard deviation of the blur on the rim's values, as a share of the survey's size.
_RIM_BLUR = 0.05
# A few hundred times the rounding of double precision. A grid that is within this share of a plane is that plane.
_ROUNDING = 1e-13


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
    if np.nanmax(np.abs(detrended)) <= _ROUNDING * (abs(plane.level) + np.nanmax(np.abs(values))):
        return np.zeros(shape), plane
    steepness = relative_slope(plane, detrended, level)
    if not known.all():
        # A spectrum can be measured only once the gaps hold a first guess.
        first = _Survey(detrended, level, shape)
        _, guess = first.stationary(Covariance.minimum_curvature(level.lattice, shape), 0.0)
        detrended = np.where(known, detrended, guess.field[first.window] + guess.plane[0])
    monitor.advance(0.2)
    fitted = Covariance.fitted(periodogram(detrended, known, level.lattice), shape)
    covariance, trend_share = with_long_waves(fitted, values, level, steepness)
    monitor.advance(0.5)
    survey = _Survey(values, level, shape)
    covariance, stationary = survey.stationary(covariance, trend_share)
    monitor.advance(0.7)
    varying = survey.nonstationary(covariance, stationary)
    field = stationary.field + _NONSTATIONARY_SHARE * (varying.field - stationary.field)
    trend = stationary.plane + _NONSTATIONARY_SHARE * (varying.plane - stationary.plane)
    return _towards_rim(field, survey.less(trend), level), Plane(*trend.tolist()) + Plane(plane.level)


def _towards_rim(field: Array, data: Array, level: Level) -> Array:
    """Draw the far prediction part of the way towards the nearest measured values, blurred.

        field + w (rim - field),  with w = rim weight d^2 / (d^2 + half way^2) at a distance d from the data

    Kriging returns to the survey's mean, but the ground beyond an edge often stays like that edge for longer than any
    covariance measured within the survey can show. `data` is the level less the same trend as `field`.
    """
    before = [(whole - part) // 2 for whole, part in zip(field.shape, data.shape)]
    margins = [(start, whole - part - start) for start, whole, part in zip(before, field.shape, data.shape)]
    spacing = np.array(level.lattice.spacing) / np.max(np.multiply(data.shape, level.lattice.spacing))
    distance, nearest = ndimage.distance_transform_edt(~np.pad(level.known, margins), spacing, return_indices=True)
    blur = np.minimum(_RIM_BLUR / spacing, field.shape)
    rim = ndimage.gaussian_filter(np.pad(data, margins)[tuple(nearest)], blur, mode="wrap")
    weight = _RIM_WEIGHT * distance**2 / (distance**2 + _RIM_HALF_WAY**2)
    weight, rim = np.roll([weight, rim], np.negative(before), axis=(1, 2))
    return field + weight * (rim - field)


class _Survey:
    """A level's values, with a sample of them that is crowded towards the boundary."""

    def __init__(self, values: Array, level: Level, shape: tuple[int, int]) -> None:
        self._values = values
        self._level = level
        self.window = slice(0, values.shape[0]), slice(0, values.shape[1])
        depth = ndimage.distance_transform_cdt(np.pad(well_covered(level), 1))[1:-1, 1:-1]
        cells = np.nonzero(level.known)
        rank = spreading_rank(*cells) * np.maximum(depth[cells], 1)
        self._sample = CellSample(values, level, cells, rank, effort_for(level).coarse_points)
        outlined = ndimage.binary_fill_holes(level.known)
        self._rim = level.known & ~ndimage.binary_erosion(outlined)
        self._outside = np.ones(shape, bool)
        self._outside[self.window] = ~outlined

    def stationary(self, fitted: Covariance, trend_share: float) -> tuple[Covariance, _Prediction]:
        """The prediction from the first covariance, of ever rougher ones, that does not stray."""
        for covariance, system in self._ever_rougher(fitted):
            plane = self._background(system, trend_share * system.plane[1:])
            prediction = _Prediction(covariance.prediction(system.weights(plane), self._sample.cells), plane)
            if not self._strays(prediction):
                break
        return covariance, prediction

    def nonstationary(self, fitted: Covariance, stationary: _Prediction) -> _Prediction:
        """The prediction with the same slopes and local amplitudes; or `stationary`, if that strays."""
        field = stationary.field.copy()
        np.copyto(field[self.window], self.less(stationary.plane), where=self._level.cover >= 1)
        covariance = NonstationaryCovariance(fitted, field, self._level)
        system = KrigingSystem(covariance.matrix(self._sample), self._sample)
        plane = self._background(system, stationary.plane[1:])
        prediction = _Prediction(covariance.prediction(system.weights(plane), self._sample.cells), plane)
        return stationary if self._strays(prediction) else prediction

    def less(self, plane: Array) -> Array:
        """The values less a level and two slopes."""
        rows, columns = np.ogrid[self.window]
        return self._values - Plane(*plane).at(*self._level.centres(rows, columns))

    def _background(self, system: KrigingSystem, slopes: Array) -> Array:
        """The plane with these slopes that the prediction returns to.

            level = kriged mean + q (the rim's mean - kriged mean),  with q = max(1 - sd of the rim / sd of all, 0)

        A quiet rim round isolated anomalies shows the background better than any average over them does.
        """
        mean = system.level_given(slopes)
        untilted = self.less(np.append(0, slopes))
        rim = untilted[self._rim]
        quietness = max(1 - rim.std() / (untilted[self._level.known].std() or 1), 0)
        return np.append(mean + quietness * (rim.mean() - mean), slopes)

    def _strays(self, prediction: _Prediction) -> bool:
        """Whether it goes far beyond the range of the data or, outside the survey, beyond that of the rim."""
        data = self.less(prediction.plane)
        if _leaves_range(prediction.field, data[self._level.known], LARGEST_OVERSHOOT):
            return True
        return _leaves_range(prediction.field[self._outside], data[self._rim], _LARGEST_OVERSHOOT_OF_RIM)

    def _ever_rougher(self, fitted: Covariance) -> Iterator[tuple[Covariance, KrigingSystem]]:
        """The covariances to try in turn, with their equations, each rougher than the last.

        The first is the fitted one, unless the data are too rough for it: then it is the one of most evidence.
        """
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
