"""What ties the interface down. Gravity alone cannot: a slab more of fill looks just like a lower base level."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.ndimage import map_coordinates, uniform_filter

from ...base.errors import InputError, require_between
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.trend import Plane
from .fill import Fill
from .stages import Stage

_DEEPEST = 500_000.0
_OUTCROP_CELLS = 5
_SHALLOWEST_SHARE = 0.005
_FEWEST_FOR_SLOPE = 5
# Known depths give the regional field a slope only if chance would fit them so much better this rarely.
_CHANCE = 0.01


@dataclass(frozen=True, eq=False)
class Tie:
    """The field of the basement alone (mGal), and the variance (mGal2) that its doubt adds at each block."""

    regional: Plane
    variance: Array | float = 0.0


@dataclass(frozen=True, eq=False)
class Trial:
    """An interface on a stage's blocks: its depth (m) and variance (m2), under this regional field and noise (mGal)."""

    stage: Stage
    fill: Fill
    depth: Array
    variance: Array
    regional: Plane
    noise: float


class Anchor:
    def tie(self, trial: Trial) -> Tie:
        """The regional field that would bring a trial to what is known, if its depths moved as slabs do."""
        raise NotImplementedError


@dataclass(frozen=True)
class BaseLevel(Anchor):
    """The gravity (mGal) where there is no fill."""

    level: float

    def tie(self, trial: Trial) -> Tie:
        return Tie(Plane(self.level))


@dataclass(frozen=True)
class MeanDepth(Anchor):
    """In metres, over the measured cells."""

    depth: float

    def tie(self, trial: Trial) -> Tie:
        cover = trial.stage.cover
        excess = np.average(trial.depth, weights=cover) - self.depth
        return Tie(trial.regional + Plane(float(excess / np.average(1 / trial.fill.sheet(trial.depth), weights=cover))))


@dataclass(frozen=True)
class Outcrop(Anchor):
    """The shallowest basement is at the ground."""

    def tie(self, trial: Trial) -> Tie:
        sheet = float(trial.fill.sheet(np.zeros(())))
        scatter = trial.noise / abs(sheet) / _OUTCROP_CELLS
        depths = uniform_filter(trial.depth, _OUTCROP_CELLS)[trial.stage.cover >= trial.stage.cover.max() / 2]
        # The very shallowest cells are so by chance, so this climbs to the middle of those that noise explains.
        ground = float(np.quantile(depths, _SHALLOWEST_SHARE))
        for _ in range(6):
            ground = max(float(depths[depths <= ground + 2 * scatter].mean()), ground)
        return Tie(trial.regional + Plane(ground * sheet), (scatter * sheet) ** 2)


@dataclass(frozen=True, eq=False)
class KnownDepths(Anchor):
    """Depths (m) at places counted in the grid's rows and columns."""

    rows: Array
    columns: Array
    depths: Array

    def at_points(self, values: Array, block: int = 1) -> Array:
        places = [(cells + 0.5) / block - 0.5 for cells in (self.rows, self.columns)]
        return map_coordinates(values, places, float, order=1, mode="nearest")

    def tie(self, trial: Trial) -> Tie:
        stage = trial.stage
        found, variance, east, north = (
            self.at_points(values, stage.block) for values in (trial.depth, trial.variance, stage.east, stage.north)
        )
        sheet = trial.fill.sheet((found + self.depths) / 2)
        wanted = trial.regional.at(east, north) + sheet * (found - self.depths)
        errors = np.sqrt(variance * sheet**2 + trial.noise**2)
        terms = np.array([np.ones_like(east), east, north]).T / errors[:, None]
        level, sloping = (_weighted_fit(terms[:, :count], wanted / errors) for count in (1, 3))
        best = sloping if _shows_slope(level, sloping, east, north) else level
        spare = len(wanted) - len(best.coefficients)
        scatter = max(best.misfit / spare, 1) if spare else 1.0
        across = np.array([np.ones_like(stage.east), stage.east, stage.north])[: len(best.coefficients)]
        doubt = scatter * np.einsum("irc,ij,jrc->rc", across, best.covariance, across)
        # What the points show beyond their own errors, such as changes of density, is to be expected everywhere.
        unexplained = (scatter - 1) / np.mean(errors**-2)
        return Tie(Plane(*best.coefficients.tolist()), doubt + unexplained)


def choose_anchor(
    grid: Grid,
    fill: Fill,
    mean_depth: float | None,
    known: ArrayLike | None,
    base_level: float | None,
    monitor: Monitor,
) -> Anchor:
    if sum(given is not None for given in (mean_depth, known, base_level)) > 1:
        raise InputError("Give only one of a mean depth, known depths and a base level: each fixes the same thing.")
    deepest = min(fill.faded_depth, _DEEPEST)
    if mean_depth is not None:
        require_between("The mean depth (m)", mean_depth, 0, deepest)
        return MeanDepth(mean_depth)
    if base_level is not None:
        require_between("The base level (mGal)", base_level, -1e7, 1e7)
        return BaseLevel(base_level)
    if known is not None:
        return _known_depths(grid, np.atleast_2d(np.asarray(known, float)), deepest, monitor)
    monitor.info("With no depth to tie to, the shallowest basement is taken to be at the ground.")
    return Outcrop()


def _known_depths(grid: Grid, points: Array, deepest: float, monitor: Monitor) -> KnownDepths:
    if points.ndim != 2 or points.shape[1] != 3:
        raise InputError(f"Known depths must be rows of x, y and depth, not an array of shape {points.shape}.")
    complete = points[np.isfinite(points).all(axis=1)]
    if (complete[:, 2] < 0).any():
        raise InputError(f"A known depth is {complete[:, 2].min():g} m. Give depths below the ground, not elevations.")
    require_between("Each known depth (m)", complete[:, 2].max(initial=0), 0, deepest)
    rows, columns = grid.cell_places(complete[:, 0], complete[:, 1])
    bordered = np.pad(np.isfinite(grid.values), 1).astype(np.uint8)
    inside = map_coordinates(bordered, [rows + 1, columns + 1], order=0) > 0
    if not inside.any():
        raise InputError("No known depth lies on a measured cell of the grid. Check their coordinates and CRS.")
    if inside.sum() < len(points):
        monitor.warn(
            f"{len(points) - inside.sum()} of {len(points)} known depths are empty or off the grid, and are not used."
        )
    return KnownDepths(rows[inside], columns[inside], complete[inside, 2])


@dataclass(frozen=True, eq=False)
class _WeightedFit:
    coefficients: Array
    covariance: Array
    misfit: float


def _weighted_fit(terms: Array, values: Array) -> _WeightedFit:
    inverse = np.linalg.pinv(terms)
    coefficients = inverse @ values
    return _WeightedFit(coefficients, inverse @ inverse.T, float(np.sum((values - terms @ coefficients) ** 2)))


def _shows_slope(level: _WeightedFit, sloping: _WeightedFit, east: Array, north: Array) -> bool:
    if len(east) < _FEWEST_FOR_SLOPE:
        return False
    narrow, wide = np.linalg.eigvalsh(np.cov(east, north))
    spare = len(east) - 3
    gain = (level.misfit - sloping.misfit) / 2
    # Points along one line say nothing of the slope across it.
    return math.sqrt(abs(narrow)) > 0.1 * math.sqrt(wide) and bool(
        gain > max(special.fdtri(2, spare, 1 - _CHANCE) * sloping.misfit / spare, -math.log(_CHANCE))
    )
