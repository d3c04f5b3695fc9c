"""The regional that is pinned to quiet ground at a given split, and how uncertain it is."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...base.quantiles import weighted_quantile
from ...fourier import fft
from ...fourier.edges import Extended
from ...runtime import scratch
from ...runtime.threads import in_blocks
from .area import SurveyArea
from .cells import CoarseCells
from .kernels import Kernels
from .learning import Zones, learn
from .model import LayerModel

# The blur, in cells, over which power is averaged to tell quiet ground from busy: about a quarter of the split.
_POWER_BLUR = 2.0
# Random fields drawn to map the uncertainty.
_DRAWS = 8
# Ground is quiet, and all of it counts about alike in setting the base level, below this quantile of the variance.
_QUIET_QUANTILE = 0.25
# The least gain of a direction's factor. A judgement: it keeps the division by it mild near the equator.
_LEAST_GAIN = 0.25
# The ratio of neighbouring splits, when results are compared.
SPLIT_STEP = math.sqrt(2)


@dataclass(frozen=True, eq=False)
class PinnedRegional:
    """A fitted model. `data` is the transform of the coarse field divided by `scale`, which may hold a direction."""

    ground: SurveyArea
    split: float
    cells: CoarseCells
    scale: Array | float
    data: Array
    model: LayerModel
    weights: Array

    @classmethod
    def fit(
        cls, ground: SurveyArea, split: float, monitor: Monitor = SILENT, *, is_draft: bool = False
    ) -> PinnedRegional:
        """At a split wavelength in metres."""
        cells = ground.cells(split, monitor)
        kernels = Kernels.of(cells, split, magnetic=ground.magnetic)
        scale = float(cells.values.std()) * _direction_factor(cells, *ground.direction)
        zones = Zones(cells.measured, cells.inside(ground.whole), cells.inside(ground.quiet))
        data = fft.rfft2(cells.values) / scale
        return cls(ground, split, cells, scale, data, *learn(kernels, data, zones, monitor, is_draft=is_draft))

    @property
    def log_evidence(self) -> float:
        """For each cell, of the field as it was measured."""
        scaling = float(np.sum(self.model.kernels.share * np.log(np.abs(self.scale))))
        return self.model.log_evidence(self.data, self.weights, self.cells.measured) - scaling

    @cached_property
    def _local(self) -> Array:
        """The layers' field on the coarse cells."""
        return self.model.kernels.in_space(self.model.local_field(self.weights) * self.scale)

    @cached_property
    def _quiet_level(self) -> float:
        """The layers' median on quiet ground, which the regional takes so that the residual is zero there.

        A dipole's field sums to zero, so the far flanks of strong highs would otherwise put all quiet ground in a low.
        """
        measured = self.cells.measured
        variance = ndimage.gaussian_filter(self.model.variances.sum(axis=0), self.model.kernels.unit, mode="wrap")
        quietness = 1 / (variance[measured] + np.quantile(variance[measured], _QUIET_QUANTILE))
        return weighted_quantile(self._local[measured], quietness, 0.5)

    @cached_property
    def _splines(self) -> Array:
        regional = self.model.kernels.in_space(self.model.regional(self.data, self.weights) * self.scale)
        return self.cells.spline_weights(regional + self._quiet_level)

    def at(self, rows: Array, columns: Array) -> Array:
        """The regional less the survey's trend, at each of these rows and columns of the survey."""
        return self.cells.spline_at(self._splines, rows, columns)

    def grid(self, monitor: Monitor = SILENT) -> Grid:
        return _on_survey(self.ground.extended, self.cells, self._splines, monitor, with_trend=True)

    def activity(self) -> Grid:
        """The local rms of the layers' field, on the coarse cells. Where it is low, the ground pins the regional."""
        rms = np.sqrt(local_power(self._local - self._quiet_level))
        rows, columns = (math.ceil(axis.surveyed / axis.step) for axis in self.cells.axes)
        values = np.where(self.cells.measured, rms, np.nan)[:rows, :columns]
        return Grid(values, self.cells.lattice, unit=self.ground.extended.grid.unit)

    def variance(self, monitor: Monitor = SILENT) -> Array:
        """Of the regional's error on the coarse cells, in the field's unit squared. It has two parts.

        One is what the model leaves open: the mean square error in separating random fields that it could have made.
        The other is what the split leaves open: the mean square change when it is `SPLIT_STEP` times longer or shorter.
        """
        model, generator = self.model, np.random.default_rng(0)
        within = np.zeros(self.cells.shape)
        for number in range(_DRAWS):
            monitor.advance(0.4 * number / _DRAWS)
            field, regional = model.draw(generator)
            error = model.regional(field, model.solve(field, monitor=monitor)) - regional
            within += model.kernels.in_space(error * self.scale) ** 2 / _DRAWS
        centres = [axis.centres for axis in self.cells.axes]
        shorter = self.fit(self.ground, self.split / SPLIT_STEP, monitor.part(0.4, 0.8))
        longer = self.fit(self.ground, self.split * SPLIT_STEP, monitor.part(0.8, 1))
        between = np.mean([(other.at(*centres) - self.at(*centres)) ** 2 for other in (shorter, longer)], axis=0)
        return np.asarray(ndimage.gaussian_filter(within + between, _POWER_BLUR, mode="wrap"))

    def uncertainty(self, monitor: Monitor = SILENT) -> Grid:
        """One standard deviation of the regional, on the survey's cells."""
        deviation = np.sqrt(self.variance(monitor.part(0, 0.95)))
        return _on_survey(self.ground.extended, self.cells, deviation, monitor.part(0.95, 1), with_trend=False)


def _direction_factor(cells: CoarseCells, inclination: float, declination: float) -> Array | float:
    """The factor by which the transform of a field differs from that at the pole.

    T = (sin I + i cos I cos(azimuth of k - D))^2
    """
    if inclination == 90:
        return 1.0
    slopes = cells.lattice.wavenumbers(*(np.sin(phase) for phase in cells.phases))
    radial = cells.lattice.wavenumbers(*(2 * np.sin(phase / 2) for phase in cells.phases)).radial
    radial[0, 0] = 1
    angle = math.radians(inclination)
    factor = (math.sin(angle) + 1j * math.cos(angle) * slopes.toward(declination) / radial) ** 2
    return np.asarray(factor * np.maximum(1, _LEAST_GAIN / np.abs(factor)))


def local_power(values: Array) -> Array:
    return np.asarray(ndimage.gaussian_filter(values**2, _POWER_BLUR, mode="wrap"))


def _on_survey(extended: Extended, cells: CoarseCells, splines: Array, monitor: Monitor, *, with_trend: bool) -> Grid:
    """A sum of B-splines on the survey's own cells, with its gaps."""
    grid = extended.grid
    values = scratch.empty(grid.shape, grid.values.dtype)

    def fill(rows: slice) -> None:
        rows = slice(rows.start, min(rows.stop, grid.shape[0]))
        block = cells.spline_at(splines, np.arange(rows.start, rows.stop), np.arange(grid.shape[1]))
        if with_trend:
            extended.trend.add_to(block, rows, grid.shape, grid.lattice)
        values[rows] = np.where(np.isfinite(grid.values[rows]), block, np.nan)

    in_blocks(fill, *grid.shape, monitor)
    return grid.with_values(values)
