"""The regional that is pinned to quiet ground: whether the data allow it, at what split, and how uncertain it is."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...base.grid import Grid
from ...base.history import FieldKind
from ...base.lattice import Array
from ...base.monitor import SILENT, Monitor
from ...fourier import fft
from ...fourier.edges import Extended
from ...runtime import scratch
from ...runtime.threads import in_blocks
from .cells import CoarseCells, Outline
from .direction import direction_factor
from .model import UNITS_PER_SPLIT, Kernels, LayerModel, Zones, learn

# The coarse cells are widened to keep to this many, or to one for each `_FINE_PER_COARSE` of the survey's if that is
# more. Both come from the times in benchmarks/separation.py.
_USUAL_CELLS, _FINE_PER_COARSE = 90_000, 40
# They are never so wide that the split wavelength has fewer than this many, which the regional's short waves need.
_FEWEST_CELLS_PER_SPLIT = 6
# The blur, in cells, over which power is averaged to tell quiet ground from busy: about a quarter of the split.
_POWER_BLUR = 2.0
# The least unevenness, beyond that of random fields, that counts as quiet ground. Crowded synthetic worlds measure
# under 0.05, and five real surveys from 0.35 up.
LEAST_UNEVENNESS = 0.15
# Random fields drawn to measure what chance gives, and to map the uncertainty.
_DRAWS = 8
# The depth, in the model's units, from which an anomaly's long waves are viewed: about the shallowest regional's.
_TRACE_DEPTH = 3.0
# The strongest anomaly is the ground with more than this share of the greatest power.
_STRONGEST = 0.5
# A trace above the first of these starts the split lengthening, and one below the second ends it. Where the regional
# owes nothing to the anomaly the trace is about 1. The values were chosen by eye on squares round the Osborne deposit.
_CLEAR_TRACE, _NO_TRACE = 2.0, 1.2
# Below this correlation a bend in the regional lies under the anomaly by chance, which on the synthetic worlds gave
# traces of up to 4. A greater trace counts whatever the correlation.
_CHANCE_CORRELATION, _CERTAIN_TRACE = 0.1, 5.0
# An anomaly dwarfs a regional whose range is under this share of its height, and may then leave this share of its
# height there. Both are judgements, checked on the same squares.
_DWARFED, _MOST_HEIGHT_LEFT = 0.5, 0.03
# Each longer split is this many times the last.
_LONGER = math.sqrt(2)
# The trace is measured within this many split wavelengths of the strongest anomaly, which bounds the work.
_TRACE_REACH = 3
# The ratio of a normal variable's standard deviation to its median size.
_DEVIATION_PER_MEDIAN = 1.4826


@dataclass(frozen=True, eq=False)
class Ground:
    """A survey, with what is known of it. `inclined` says that a magnetic field may not be reduced to the pole.

    `most_cells` asks for a draft, on fewer coarse cells than usual.
    """

    extended: Extended
    magnetic: bool = False
    inclined: bool = False
    whole: Sequence[Outline] = ()
    quiet: Sequence[Outline] = ()
    most_cells: float = math.inf

    @classmethod
    def of(cls, extended: Extended, *, magnetic: bool = False) -> Ground:
        """Taken as magnetic if `magnetic` or its history says so."""
        history = extended.grid.history
        magnetic = magnetic or history.field is FieldKind.MAGNETIC
        return cls(extended, magnetic, magnetic and not history.is_at_pole)

    @property
    def finest_cell(self) -> float:
        """The width (m) of the smallest coarse cells on which the survey is solved in a reasonable time."""
        grid = self.extended.grid
        cells = math.prod(grid.shape)
        fine_per_coarse = cells / min(max(_USUAL_CELLS, cells / _FINE_PER_COARSE), self.most_cells)
        return math.sqrt(grid.lattice.cell_area * fine_per_coarse) if min(grid.shape) > 1 else 0.0

    def cells(self, split: float, monitor: Monitor) -> CoarseCells:
        size = min(max(split / UNITS_PER_SPLIT, self.finest_cell), split / _FEWEST_CELLS_PER_SPLIT)
        return CoarseCells.of(self.extended, size, monitor)


@dataclass(frozen=True, eq=False)
class PinnedRegional:
    """A fitted model. `data` is the transform of the coarse field divided by `scale`, which may hold a direction."""

    ground: Ground
    split: float
    cells: CoarseCells
    scale: Array | float
    data: Array
    model: LayerModel
    weights: Array

    @classmethod
    def fit(cls, ground: Ground, split: float, monitor: Monitor = SILENT) -> PinnedRegional:
        """At a split wavelength in metres."""
        cells = ground.cells(split, monitor)
        kernels = Kernels.of(cells, split, magnetic=ground.magnetic)
        transform = fft.rfft2(cells.values)
        scale: Array | float = float(cells.values.std())
        if ground.inclined:
            scale = scale * direction_factor(cells, kernels, transform, monitor)
        zones = Zones(cells.inside(ground.whole), cells.inside(ground.quiet))
        data = transform / scale
        return cls(ground, split, cells, scale, data, *learn(kernels, data, cells.measured, zones, monitor))

    @cached_property
    def _regional(self) -> Array:
        return self.model.regional(self.data, self.weights)

    @cached_property
    def _splines(self) -> Array:
        return self.cells.spline_weights(self.model.kernels.in_space(self._regional * self.scale))

    def at(self, rows: Array, columns: Array) -> Array:
        """The regional less the survey's trend, at each of these rows and columns of the survey."""
        return self.cells.spline_at(self._splines, rows, columns)

    def grid(self, monitor: Monitor = SILENT) -> Grid:
        return _on_survey(self.ground.extended, self.cells, self._splines, monitor, with_trend=True)

    def activity(self) -> Grid:
        """The local rms of the layers' field, on the coarse cells. Where it is low, the ground pins the regional."""
        kernels = self.model.kernels
        rms = np.sqrt(_local_power(kernels.in_space(self.model.local_field(self.weights) * self.scale)))
        rows, columns = (math.ceil(axis.surveyed / axis.step) for axis in self.cells.axes)
        values = np.where(self.cells.measured, rms, np.nan)[:rows, :columns]
        return Grid(values, self.cells.lattice, unit=self.ground.extended.grid.unit)

    def has_trace(self, limit: float) -> bool:
        """Whether part of the strongest anomaly is left in the regional.

        It is if the regional's curvature follows the residual's, and under that anomaly is `limit` times its usual
        size. In a small survey the trace can set the usual size itself, so an anomaly that dwarfs the regional is
        judged by the share of its height that the regional holds.
        """
        kernels, measured = self.model.kernels, self.cells.measured
        parts = self._regional, self.data - self._regional
        regional_bend, local_bend = (_curvature(kernels, part) for part in parts)
        power = _local_power(local_bend)
        strongest = measured & (power >= _STRONGEST * power[measured].max())
        under = math.sqrt(np.mean(regional_bend[strongest] ** 2))
        usual = _DEVIATION_PER_MEDIAN * np.median(np.abs(regional_bend[measured]))
        if not usual or under > _CERTAIN_TRACE * usual:
            return bool(usual)
        if np.corrcoef(regional_bend[measured], local_bend[measured])[0, 1] < _CHANCE_CORRELATION:
            return False
        if under > limit * usual:
            return True
        regional, local = (kernels.in_space(part)[measured] for part in parts)
        peak = np.argmax(np.abs(local))
        is_dwarfed = np.ptp(regional) < _DWARFED * abs(local[peak])
        return bool(is_dwarfed and (regional[peak] - np.median(regional)) / local[peak] > _MOST_HEIGHT_LEFT)

    def variance(self, monitor: Monitor = SILENT) -> Array:
        """Of the regional's error on the coarse cells, in the field's unit squared. It has two parts.

        One is what the model leaves open: the mean square error in separating random fields that it could have made.
        The other is what the split leaves open: the mean square change when it is `_LONGER` times longer or shorter.
        """
        model, generator = self.model, np.random.default_rng(0)
        within = np.zeros(self.cells.shape)
        for number in range(_DRAWS):
            monitor.advance(0.4 * number / _DRAWS)
            field, regional = model.draw(generator)
            error = model.regional(field, model.solve(field, monitor=monitor)) - regional
            within += model.kernels.in_space(error * self.scale) ** 2 / _DRAWS
        centres = [axis.centres for axis in self.cells.axes]
        shorter = self.fit(self.ground, self.split / _LONGER, monitor.part(0.4, 0.8))
        longer = self.fit(self.ground, self.split * _LONGER, monitor.part(0.8, 1))
        between = np.mean([(other.at(*centres) - self.at(*centres)) ** 2 for other in (shorter, longer)], axis=0)
        return np.asarray(ndimage.gaussian_filter(within + between, _POWER_BLUR, mode="wrap"))

    def uncertainty(self, monitor: Monitor = SILENT) -> Grid:
        """One standard deviation of the regional, on the survey's cells."""
        deviation = np.sqrt(self.variance(monitor.part(0, 0.95)))
        return _on_survey(self.ground.extended, self.cells, deviation, monitor.part(0.95, 1), with_trend=False)


def unevenness(ground: Ground, split: float, monitor: Monitor = SILENT) -> float:
    """How far the power of the local anomalies varies from place to place, beyond what chance gives.

        log(mean(p)) - mean(log(p)),    p = the local mean square of the whitened field

    It is near zero where anomalies crowd all the ground, and above 1 where they stand apart.
    """
    cells = ground.cells(split, monitor)
    kernels = Kernels.of(cells, split, magnetic=ground.magnetic)
    data = fft.rfft2(cells.values / cells.values.std())
    steady = LayerModel.steady(kernels, data)
    # Waves shorter than the layers' depth are mostly noise, which is alike everywhere.
    taper = np.exp(-(kernels.wavenumber**2) / 2)

    def measure(whitened: Array) -> float:
        power = ndimage.gaussian_filter(kernels.in_space(taper * whitened) ** 2, _POWER_BLUR, mode="wrap")
        return float(np.log(power[cells.measured].mean()) - np.log(power[cells.measured]).mean())

    generator = np.random.default_rng(0)
    by_chance = [measure(fft.rfft2(generator.standard_normal(cells.shape))) for _ in range(_DRAWS)]
    return measure(data * steady.whitening(steady.variances[:, 0, 0])) - float(np.mean(by_chance) + np.std(by_chance))


def split_without_trace(ground: Ground, start: float, monitor: Monitor = SILENT) -> float:
    """The first split (m), from `start` up, at which the strongest anomaly leaves no trace in the regional.

    The search ends just past the survey's size, since a longer split leaves little but a plane.
    """
    split, limit = max(start, _FEWEST_CELLS_PER_SPLIT * ground.finest_cell), _CLEAR_TRACE
    longest = _LONGER * max(ground.extended.grid.size)
    steps = max(math.ceil(math.log(longest / split, _LONGER)), 0)
    for step in range(steps):
        part = monitor.part(step / steps, (step + 1) / steps)
        if not PinnedRegional.fit(_round_strongest(ground, split, monitor), split, part).has_trace(limit):
            break
        split, limit = split * _LONGER, _NO_TRACE
    return split


def _round_strongest(ground: Ground, split: float, monitor: Monitor) -> Ground:
    """The part of the survey round its strongest anomaly, without the user's polygons."""
    extended, cells = ground.extended, ground.cells(split, monitor)
    kernels = Kernels.of(cells, split, magnetic=ground.magnetic)
    power = _local_power(_curvature(kernels, fft.rfft2(cells.values)))
    peak = np.unravel_index(np.argmax(np.where(cells.measured, power, -1)), cells.shape)
    box = []
    for axis, cell, spacing in zip(cells.axes, peak, extended.grid.lattice.spacing):
        length = min(math.ceil(2 * _TRACE_REACH * split / spacing), axis.surveyed)
        first = int(np.clip(axis.centres[cell] - length / 2, 0, axis.surveyed - length))
        box.append(slice(first, first + length))
    rows, columns = (slice(side.start + at.start, side.start + at.stop) for side, at in zip(extended.window, box))
    grid = Grid(extended.grid.values[box[0], box[1]], extended.grid.lattice)
    return replace(
        ground, extended=Extended(grid, extended.values, (rows, columns), extended.trend), whole=(), quiet=()
    )


def _curvature(kernels: Kernels, transform: Array) -> Array:
    """The second vertical derivative of a field continued upward, k^2 exp(-k z), which shows waves near the split."""
    k = kernels.wavenumber
    gain = k**2 * np.exp(-_TRACE_DEPTH * k)
    gain[0, 0] = 0
    return kernels.in_space(gain * transform)


def _local_power(values: Array) -> Array:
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
