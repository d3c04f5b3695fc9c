"""What ties the interface down. Gravity alone cannot: a slab more of fill looks just like a lower base level."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.ndimage import uniform_filter

from ...base.errors import InputError, require_between
from ...base.grid import Grid
from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.trend import Plane
from ..known import DEEPEST, KnownDepths
from ..kriging import at_places
from .fill import Fill
from .stages import Stage

# Outcrop is sought in means over this many cells a side. A judgement: noise then falls fivefold.
_OUTCROP_CELLS = 5
# The search for it starts from this quantile of the depths. A judgement: low, but not a lone cell's.
_SHALLOWEST_SHARE = 0.005
# A plane has three unknowns, and judging it takes two more points.
_FEWEST_FOR_SLOPE = 5
# Known depths give the regional field a slope only if chance would fit them so much better this rarely. A judgement.
_CHANCE = 0.01


@dataclass(frozen=True, eq=False)
class Tie:
    """The field of the basement alone (mGal), and the variance (mGal2) of its level."""

    regional: Plane
    variance: float = 0.0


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
class WellDepths(Anchor):
    """Depths that are known at points."""

    known: KnownDepths

    def at_points(self, values: Array, block: int = 1) -> Array:
        return at_places(values, *((cells + 0.5) / block - 0.5 for cells in (self.known.rows, self.known.columns)))

    def tie(self, trial: Trial) -> Tie:
        """The level, or the plane, that best fits regional + sheet (found depth - known depth) at the points."""
        stage, depths = trial.stage, self.known.depths
        found, variance, east, north = (
            self.at_points(values, stage.block) for values in (trial.depth, trial.variance, stage.east, stage.north)
        )
        sheet = trial.fill.sheet((found + depths) / 2)
        wanted = trial.regional.at(east, north) + sheet * (found - depths)
        errors = np.sqrt((variance + self.known.errors**2) * sheet**2 + trial.noise**2)
        terms = np.array([np.ones_like(east), east, north]).T / errors[:, None]
        level, sloping = (_weighted_fit(terms[:, :count], wanted / errors) for count in (1, 3))
        best = sloping if _shows_slope(level, sloping, east, north) else level
        # What the points show beyond their own errors, such as changes of density, is to be expected everywhere.
        excess = max(best.misfit / max(len(wanted) - len(best.coefficients), 1) - 1, 0)
        return Tie(Plane(*best.coefficients.tolist()), (excess + 1 / len(wanted)) / float(np.mean(errors**-2)))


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
    deepest = min(fill.faded_depth, DEEPEST)
    if mean_depth is not None:
        require_between("The mean depth (m)", mean_depth, 0, deepest)
        if mean_depth > max(grid.size):
            raise InputError(
                f"A mean depth of {mean_depth:,.0f} m is more than the survey's length of {max(grid.size):,.0f} m, so "
                "the survey cannot show that interface. Give the depth in metres."
            )
        return MeanDepth(mean_depth)
    if base_level is not None:
        require_between("The base level (mGal)", base_level, -1e7, 1e7)
        return BaseLevel(base_level)
    if known is not None:
        return WellDepths(KnownDepths.on(grid, known, deepest, monitor))
    monitor.info("With no depth to tie to, the shallowest basement is taken to be at the ground.")
    return Outcrop()


@dataclass(frozen=True, eq=False)
class _WeightedFit:
    coefficients: Array
    misfit: float


def _weighted_fit(terms: Array, values: Array) -> _WeightedFit:
    coefficients = np.linalg.pinv(terms) @ values
    return _WeightedFit(coefficients, float(np.sum((values - terms @ coefficients) ** 2)))


def _shows_slope(level: _WeightedFit, sloping: _WeightedFit, east: Array, north: Array) -> bool:
    """Whether a plane fits better than a level by more than chance would: by an F test, and by the stated errors."""
    if len(east) < _FEWEST_FOR_SLOPE:
        return False
    narrow, wide = np.linalg.eigvalsh(np.cov(east, north))
    spare = len(east) - 3
    gain = (level.misfit - sloping.misfit) / 2
    # Points along one line say nothing of the slope across it.
    return math.sqrt(abs(narrow)) > 0.1 * math.sqrt(wide) and bool(
        gain > max(special.fdtri(2, spare, 1 - _CHANCE) * sloping.misfit / spare, -math.log(_CHANCE))
    )
