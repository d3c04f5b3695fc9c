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

# The coarse cells are widened to keep to this many, which benchmarks/separation.py solves in a few seconds.
_USUAL_CELLS = 45_000
# A very large survey gets one coarse cell for this many of its own, so that its time grows with its size.
_FINE_PER_COARSE = 60
# They are never so wide that the split wavelength has fewer than this many, which the regional's short waves need.
_FEWEST_CELLS_PER_SPLIT = 6
# The blur, in cells, over which power is averaged to tell quiet ground from busy: about a quarter of the split.
_POWER_BLUR = 2.0
# The least unevenness, beyond that of random fields, that counts as quiet ground. Crowded synthetic worlds measure
# under 0.05, and five real surveys from 0.35 up.
LEAST_UNEVENNESS = 0.15
# The same for a profile. A line over crowded bodies has short lulls by chance, which measured up to about this much.
LEAST_UNEVENNESS_OF_PROFILE = 0.5
# Random fields drawn to measure what chance gives, and to map the uncertainty.
_DRAWS = 8
# The depth, in the model's units, from which an anomaly's long waves are viewed: about the shallowest regional's.
_TRACE_DEPTH = 3.0
# The ground under an anomaly reaches this many of the model's units from its peak: the width of that view of it.
_UNDER = 4.0
# The regional's curvature under an anomaly is about its usual size where it owes nothing to it. At this many times
# that size the split starts to lengthen. This and the next seven were chosen by eye on real surveys.
_CLEAR_TRACE = 2.0
# Once started, the split lengthens until the curvature is under this many times its usual size.
_NO_TRACE = 1.2
# Below this correlation with the residual's, the curvature lies under the anomaly by chance.
_CHANCE_CORRELATION = 0.1
# Above this correlation anomalies in general leave traces.
_CERTAIN_CORRELATION = 0.3
# That sign is heeded only while the split is under this share of the survey's size: beyond, the two always correlate.
_ROOM = 0.6
# Chance gave up to 4 times the usual size on synthetic worlds, so this much counts whatever the correlation.
_CERTAIN_TRACE = 5.0
# An anomaly dwarfs a regional whose range is under this share of its height.
_DWARFED = 0.5
# Such an anomaly may leave this share of its height in the regional.
_MOST_HEIGHT_LEFT = 0.03
# A trace is the lesser part of an anomaly. Under the Osborne deposit the regional curves up to 0.2 as much as the
# residual, and where a small body lies over a deep one, from 0.6 up.
_MOST_TRACE_SHARE = 0.5
# Each longer split is this many times the last.
_LONGER = math.sqrt(2)
# The Osborne deposit needs three such steps. With more, the regional of a survey with anomalies of every size is too
# stiff to follow its quiet ground.
_MOST_STEPS = 3
# The trace is measured within this many split wavelengths of the strongest anomaly, which bounds the work.
_TRACE_REACH = 3
# The ratio of a normal variable's standard deviation to its median size.
_DEVIATION_PER_MEDIAN = 1.4826


@dataclass(frozen=True, eq=False)
class SurveyArea:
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
    def of(cls, extended: Extended, *, magnetic: bool = False) -> SurveyArea:
        """Taken as magnetic if `magnetic` or its history says so."""
        history = extended.grid.history
        magnetic = magnetic or history.field is FieldKind.MAGNETIC
        return cls(extended, magnetic, magnetic and not history.is_at_pole)

    @property
    def is_profile(self) -> bool:
        return self.extended.grid.shape[0] == 1

    @property
    def finest_cell(self) -> float:
        """The width (m) of the smallest coarse cells on which the survey is solved in a reasonable time."""
        grid = self.extended.grid
        cells = math.prod(grid.shape)
        fine_per_coarse = cells / min(max(_USUAL_CELLS, cells / _FINE_PER_COARSE), self.most_cells)
        return math.sqrt(grid.lattice.cell_area * fine_per_coarse) if not self.is_profile else 0.0

    @property
    def shortest_split(self) -> float:
        """In metres. A shorter one is solved on more cells, and so takes longer."""
        return _FEWEST_CELLS_PER_SPLIT * self.finest_cell

    def cells(self, split: float, monitor: Monitor) -> CoarseCells:
        size = min(max(split / UNITS_PER_SPLIT, self.finest_cell), split / _FEWEST_CELLS_PER_SPLIT)
        return CoarseCells.of(self.extended, size, monitor)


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
    def fit(cls, ground: SurveyArea, split: float, monitor: Monitor = SILENT) -> PinnedRegional:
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

    def has_trace(self, row: float, column: float, limit: float) -> bool:
        """Whether part of the anomaly at this cell of the survey is left in the regional.

        There are three signs, each of which chance can give alone: the regional's curvature under the anomaly is
        `limit` times its usual size; it follows the residual's curvature; and a regional that the anomaly dwarfs holds
        a share of its height. Two of them count. On a grid, so does either of the first two if very strong.

        A regional that curves about as much as the anomaly has a source of its own there, and none counts: always if
        it curves the other way, and otherwise unless anomalies in general leave traces.
        """
        kernels, measured = self.model.kernels, self.cells.measured
        parts = self._regional * self.scale, (self.data - self._regional) * self.scale
        regional, local = (kernels.in_space(part) for part in parts)
        regional_bend, local_bend = (_curvature(kernels, part) for part in parts)
        usual = _DEVIATION_PER_MEDIAN * np.median(np.abs(regional_bend[measured]))
        if not usual:
            return False
        offsets = self.cells.axes[0].centres[:, None] - row, self.cells.axes[1].centres - column
        distance = np.hypot(*self.ground.extended.grid.lattice.offsets(*offsets))
        under = distance <= max(_UNDER * self.split / UNITS_PER_SPLIT, distance.min())
        bend = math.sqrt(np.mean(regional_bend[under] ** 2)) / usual
        correlation = np.corrcoef(regional_bend[measured], local_bend[measured])[0, 1]
        share = regional_bend[under] @ local_bend[under] / (local_bend[under] @ local_bend[under])
        if share < -_MOST_TRACE_SHARE or (share > _MOST_TRACE_SHARE and correlation < _CERTAIN_CORRELATION):
            return False
        peak = np.argmax(np.abs(local) * under)
        height, left = local.flat[peak], regional.flat[peak] - np.median(regional[measured])
        holds_height = np.ptp(regional[measured]) < _DWARFED * abs(height) and abs(left / height) > _MOST_HEIGHT_LEFT
        signs = np.count_nonzero([bend > limit, correlation > _CHANCE_CORRELATION, holds_height])
        if signs >= 2 or self.ground.is_profile:
            return bool(signs >= 2)
        has_room = self.split < _ROOM * max(self.ground.extended.grid.size)
        return bool(bend > _CERTAIN_TRACE or (has_room and correlation > _CERTAIN_CORRELATION))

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


def unevenness(ground: SurveyArea, split: float, monitor: Monitor = SILENT) -> float:
    """How far the power of the local anomalies varies from place to place, beyond what chance gives.

        log(mean(p)) - mean(log(p)),    p = the local mean square of the whitened field

    It is near zero where anomalies crowd all the ground, and above 1 where they stand apart.
    """
    cells = ground.cells(split, monitor)
    kernels = Kernels.of(cells, split, magnetic=ground.magnetic)

    def measure(whitened: Array) -> float:
        power = _anomaly_power(kernels, whitened)[cells.measured]
        return float(np.log(power.mean()) - np.log(power).mean())

    generator = np.random.default_rng(0)
    by_chance = [measure(fft.rfft2(generator.standard_normal(cells.shape))) for _ in range(_DRAWS)]
    return measure(_whitened(cells, kernels)) - float(np.mean(by_chance) + 3 * np.std(by_chance))


def _whitened(cells: CoarseCells, kernels: Kernels) -> Array:
    """The transform of the field with its spectrum made flat, so that the regional counts for little."""
    data = fft.rfft2(cells.values / cells.values.std())
    steady = LayerModel.steady(kernels, data)
    return np.asarray(data * steady.whitening(steady.variances[:, 0, 0]))


def _anomaly_power(kernels: Kernels, whitened: Array) -> Array:
    """Without the waves shorter than the layers' depth, which are mostly noise and alike everywhere."""
    return _local_power(kernels.in_space(whitened * np.exp(-(kernels.wavenumber**2) / 2)))


def split_without_trace(ground: SurveyArea, start: float, monitor: Monitor = SILENT) -> float:
    """The first split (m), from `start` up, at which the strongest anomaly leaves no trace in the regional.

    The search ends after `_MOST_STEPS`, or just past the survey's size, where little but a plane is left.
    """
    split, limit = max(start, ground.shortest_split), _CLEAR_TRACE
    longest = _LONGER * max(ground.extended.grid.size)
    steps = min(max(math.ceil(math.log(longest / split, _LONGER)), 0), _MOST_STEPS)
    peak = _strongest_anomaly(ground, split, monitor)
    for step in range(steps):
        part, (row, column) = _part_round(ground, peak, _TRACE_REACH * split)
        fitted = PinnedRegional.fit(part, split, monitor.part(step / steps, (step + 1) / steps))
        if not fitted.has_trace(row, column, limit):
            break
        split, limit = split * _LONGER, _NO_TRACE
    return split


def _strongest_anomaly(ground: SurveyArea, split: float, monitor: Monitor) -> Array:
    """Its row and column in the survey."""
    cells = ground.cells(split, monitor)
    kernels = Kernels.of(cells, split, magnetic=ground.magnetic)
    power = _anomaly_power(kernels, _whitened(cells, kernels))
    peak = np.unravel_index(np.argmax(np.where(cells.measured, power, -1)), cells.shape)
    return np.array([axis.centres[cell] for axis, cell in zip(cells.axes, peak)])


def _part_round(ground: SurveyArea, place: Array, reach: float) -> tuple[SurveyArea, Array]:
    """The survey within about `reach` metres of a row and column, without polygons; and that place in the part."""
    extended, grid = ground.extended, ground.extended.grid
    sizes = np.minimum(np.ceil(2 * reach / np.array(grid.lattice.spacing)), grid.shape).astype(int)
    firsts = np.clip(place - sizes / 2, 0, grid.shape - sizes).astype(int)
    rows, columns = (slice(first, first + size) for first, size in zip(firsts.tolist(), sizes.tolist()))
    top, left = (side.start for side in extended.window)
    window = slice(top + rows.start, top + rows.stop), slice(left + columns.start, left + columns.stop)
    part = Extended(Grid(grid.values[rows, columns], grid.lattice), extended.values, window, extended.trend)
    return replace(ground, extended=part, whole=(), quiet=()), place - firsts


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
