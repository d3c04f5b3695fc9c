"""From a sounding to a layered model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError, require_between
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import Floats, Mask
from ...base.resistivity.earth import Earth
from ...base.resistivity.sounding import Sounding
from ..forward import Kernel, design_kernel
from .constraints import RESISTIVITY, THICKNESS, Constraint, known_at
from .descent import ROBUST_SCALE, Loss, Objective
from .equivalence import Ranges, equivalent_models, ranges_of
from .reach import depth_reached
from .rivals import allowed_rise, widened
from .search import Found, best_layers, information_criterion, mildest, skin_penalty, smoothest
from .segments import LARGE_JUMP, Joining, find_overlaps, find_segments, joining_factors
from .space import Space

# Judgements. A sounding seldom resolves more than five or six layers, and the search slows with each one.
MOST_FREE_LAYERS = 12
MOST_CHOSEN_LAYERS = 8
# Judgements: about ten layers to each decade of depth look smooth, and more only cost time.
SMOOTH_LAYERS = 25
MOST_SMOOTH_LAYERS = 60
# No instrument is better than this share of its reading.
LEAST_ERROR = 1e-4
# Two layers have three unknowns.
_FEWEST_SPACINGS = 3
# A judgement: an rms residual of this many standard errors is more than hopeful errors explain.
POOR_FIT = 3.0
# The median size of a standard normal variable.
_MEDIAN_NORMAL_DEVIATION = 0.6745


@dataclass(frozen=True)
class InversionSettings:
    """`layers` is chosen if None. `error` is relative, and serves the readings that have none of their own."""

    layers: int | None = None
    smooth: bool = False
    error: float = 0.03
    robust: bool = False
    joining: Joining = Joining.AS_MEASURED
    constraints: Sequence[Constraint] = ()

    def __post_init__(self) -> None:
        require_between("The error in percent", 100 * self.error, 100 * LEAST_ERROR, 100)
        if self.layers is not None and self.smooth:
            require_between("The number of layers in a smooth model", self.layers, 3, MOST_SMOOTH_LAYERS)
        elif self.layers is not None:
            require_between("The number of layers, unless the model is smooth,", self.layers, 1, MOST_FREE_LAYERS)
        if self.smooth and any(given.quantity != RESISTIVITY for given in self.constraints):
            raise InputError("A smooth model has its own thicknesses, so only resistivities can be fixed or bounded.")


@dataclass(frozen=True)
class Inversion:
    """A model and its fit. `observed` is what was fitted: the sounding's readings, after any joining."""

    sounding: Sounding
    earth: Earth
    ranges: Ranges
    observed: Floats
    predicted: Floats
    errors: Floats
    # 1 for least squares; less for readings that a robust fit played down.
    weights: Floats
    # The rms misfit in percent for each number of layers that was tried.
    trials: dict[int, float]
    # In metres. The readings say next to nothing of the ground below it.
    depth_reached: float = math.inf

    @property
    def residuals(self) -> Floats:
        return _residuals(self.predicted, self.observed)

    @property
    def played_down(self) -> Mask:
        """Which readings a robust fit all but ignored."""
        return self.weights < 0.25

    @property
    def misfit(self) -> float:
        """The rms of ln(predicted/observed), in percent."""
        return 100 * _rms(self.residuals)

    @property
    def chi(self) -> float:
        """The rms residual in standard errors."""
        return _rms(self.residuals / self.errors)


@dataclass(frozen=True)
class SoundingProblem:
    """A sounding as it is fitted: joined, with an error for each reading, and the loss that suits it."""

    sounding: Sounding
    kernel: Kernel
    errors: Floats
    monitor: Monitor
    loss: Loss = Loss.SQUARES
    robust_scale: float = ROBUST_SCALE

    @classmethod
    def of(cls, measured: Sounding, settings: InversionSettings, monitor: Monitor) -> SoundingProblem:
        sounding = join_segments(measured, settings.joining, monitor)
        errors = np.maximum(np.where(np.isnan(sounding.errors), settings.error, sounding.errors), LEAST_ERROR)
        problem = cls(sounding, design_kernel(sounding.spread), errors, monitor)
        if not settings.robust:
            return problem
        # Outliers are judged against the scatter that the readings really have, if that exceeds their stated errors.
        residuals = _residuals(replace(problem, loss=Loss.SOFT_L1).smooth_curve(), sounding.observed) / errors
        scatter = float(np.median(np.abs(residuals))) / _MEDIAN_NORMAL_DEVIATION
        return replace(problem, loss=Loss.CAUCHY, robust_scale=ROBUST_SCALE * max(scatter, 1))

    def objective(self, space: Space) -> Objective:
        observed = self.sounding.observed
        return Objective(self.kernel, observed, self.errors, space, self.loss, self.monitor, self.robust_scale)

    def predict(self, earth: Earth) -> Floats:
        return earth.transform(self.kernel.wavenumbers) @ self.kernel.weights

    def smooth_curve(self) -> Floats:
        space = _smooth_space(self.sounding, SMOOTH_LAYERS, ())
        return self.predict(space.earth(smoothest(self.objective(space), self.sounding).model))


@dataclass(frozen=True)
class _LayeredFit:
    """The best fit with one number of layers. Its `score` is Schwarz's criterion; the lower the better."""

    objective: Objective
    found: Found
    score: float

    @property
    def earth(self) -> Earth:
        return self.objective.space.earth(self.found.model)


def invert(sounding: Sounding, settings: InversionSettings | None = None, monitor: Monitor = SILENT) -> Inversion:
    settings = settings or InversionSettings()
    problem, known = SoundingProblem.of(sounding, settings, monitor), known_at(settings.constraints, sounding.name)
    trials: dict[int, float] = {}
    rivals: list[Earth] = []
    if settings.smooth:
        objective = problem.objective(_smooth_space(problem.sounding, settings.layers or SMOOTH_LAYERS, known))
        found = smoothest(objective, problem.sounding)
    else:
        candidates = _fit_each_count(problem, settings.layers, known, monitor.part(0, 0.6))
        chosen = candidates[settings.layers or _best_count(candidates)]
        objective, found = chosen.objective, mildest(chosen.objective, chosen.found)
        for layers, candidate in candidates.items():
            if not settings.layers:
                trials[layers] = 100 * _rms(_residuals(problem.predict(candidate.earth), problem.sounding.observed))
            rise = allowed_rise(
                candidate.score - chosen.score, is_simpler=layers < len(chosen.earth), is_given=bool(settings.layers)
            )
            if candidate is not chosen and rise > 0:
                models = equivalent_models(candidate.objective, candidate.found, rise)
                rivals += map(candidate.objective.space.earth, models)
    monitor.advance(0.7)
    earth = objective.space.earth(found.model)
    ranges = widened(ranges_of(objective.space, equivalent_models(objective, found)), earth, rivals, known)
    return described(sounding, problem, earth, ranges, trials, settings, monitor)


def described(
    measured: Sounding,
    problem: SoundingProblem,
    earth: Earth,
    ranges: Ranges,
    trials: dict[int, float],
    settings: InversionSettings,
    monitor: Monitor,
) -> Inversion:
    """A model with its fit to the readings, once whatever is doubtful in that fit has been told."""
    observed, predicted, errors = problem.sounding.observed, problem.predict(earth), problem.errors
    costs, weights = problem.loss.of(_residuals(predicted, observed) / errors, problem.robust_scale)
    scatter = errors * max(math.sqrt(costs.mean()), 1)
    reached = depth_reached(earth, problem.kernel, scatter, measured.spread.equivalent_half_spreads)
    result = Inversion(measured, earth, ranges, observed, predicted, errors, weights, trials, reached)
    _warn(result, settings, monitor)
    return result


def join_segments(sounding: Sounding, joining: Joining, monitor: Monitor = SILENT) -> Sounding:
    """Shift the MN segments to meet, keeping the part of each jump that a longer MN causes over level layers."""
    spread = sounding.spread
    if joining is Joining.AS_MEASURED:
        return sounding
    segments = find_segments(spread)
    for number, overlap in enumerate(find_overlaps(spread, segments), 1):
        if not len(overlap.later):
            row = sounding.rows[int(np.argmax(segments == number))]
            monitor.warn(
                f"{sounding.name}, row {row}: MN changes with no repeated AB/2, so this jump cannot be joined."
            )
    factors = joining_factors(spread, sounding.observed, joining)
    if segments.any() and spread.ratios.any():
        # The errors are small so that the smooth model follows the curve closely, and two turns let it settle.
        kernel, errors = design_kernel(spread), np.full(len(spread), 0.005)
        for _ in range(2):
            joined = replace(sounding, observed=sounding.observed * factors)
            predicted = SoundingProblem(joined, kernel, errors, monitor).smooth_curve()
            factors = joining_factors(spread, sounding.observed / predicted, joining)
    return replace(sounding, observed=sounding.observed * factors)


def _residuals(predicted: Floats, observed: Floats) -> Floats:
    return np.log(np.maximum(predicted / observed, 1e-6))


def _rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _smooth_space(sounding: Sounding, layers: int, known: Sequence[Constraint]) -> Space:
    """Layers of fixed thickness, with bases from a third of the shortest AB/2 to half of the longest."""
    _require_spacings(sounding, _FEWEST_SPACINGS, "a smooth model")
    reach = sounding.spread.equivalent_half_spreads
    thicknesses = np.diff(np.geomspace(reach.min() / 3, reach.max() / 2, layers - 1), prepend=0)
    fixed = [Constraint(THICKNESS, layer, value, value) for layer, value in enumerate(thicknesses, 1)]
    return Space.for_sounding(sounding, layers, [*known, *fixed])


def layer_counts(sounding: Sounding, known: Sequence[Constraint], given: int | None) -> range:
    """The numbers of layers to try. A given number comes with its two neighbours, which may fit better."""
    fewest = max([1, *(each.fewest_layers for each in known)])
    require_between("The number of layers that the known values need", fewest, 1, MOST_FREE_LAYERS)
    most = min(MOST_CHOSEN_LAYERS, len(np.unique(sounding.spread.spacings)) // 2)
    if given:
        return range(min(max(fewest, given - 1), given), given + (2 if given < most else 1))
    _require_spacings(sounding, max(fewest, _FEWEST_SPACINGS), "a layered model")
    return range(fewest, max(most, fewest, 2) + 1)


def _best_count(candidates: dict[int, _LayeredFit]) -> int:
    return min(candidates, key=lambda layers: candidates[layers].score)


def _fit_each_count(
    problem: SoundingProblem, given: int | None, known: Sequence[Constraint], monitor: Monitor
) -> dict[int, _LayeredFit]:
    """Add a layer at a time, until the fit is good and two more bring no gain."""
    sounding = problem.sounding
    counts = layer_counts(sounding, known, given)
    if given:
        _require_spacings(sounding, Space.for_sounding(sounding, given, known).unknowns, f"{given} layers")
    candidates: dict[int, _LayeredFit] = {}
    for layers in counts:
        monitor.advance(layers / counts.stop)
        simpler = candidates[layers - 1].earth if layers - 1 in candidates else None
        try:
            objective = problem.objective(Space.for_sounding(sounding, layers, known))
            found = best_layers(objective, sounding, simpler)
        except InputError:
            # Known values of the last layer can clash with others at one number of layers and not at the next.
            if layers == given or (layers == counts[-1] and not candidates):
                raise
            continue
        score = information_criterion(found.misfit, len(sounding), objective.space.unknowns)
        score += skin_penalty(objective.space.earth(found.model), sounding)
        candidates[layers] = _LayeredFit(objective, found, score)
        best = _best_count(candidates)
        # A curve that swings both ways gains nothing from two or three layers, so a poor fit never ends the search.
        if not given and layers >= best + 2 and candidates[best].found.misfit < POOR_FIT**2 * len(sounding):
            break
    return candidates


def _require_spacings(sounding: Sounding, needed: int, what: str) -> None:
    count = len(set(zip(sounding.spread.spacings.tolist(), sounding.spread.ratios.tolist())))
    if count < needed:
        raise InputError(
            f"{sounding.name}: {count} different spacings are too few for {what}, which would need {needed}. "
            "Use fewer layers, fix some values, or leave this sounding out."
        )


def _warn(result: Inversion, settings: InversionSettings, monitor: Monitor) -> None:
    sounding, spread = result.sounding, result.sounding.spread
    for overlap in find_overlaps(spread, find_segments(spread)):
        jump, unexplained = overlap.jump(sounding.observed), overlap.jump(sounding.observed / np.abs(result.predicted))
        if min(max(jump, 1 / jump), max(unexplained, 1 / unexplained)) > LARGE_JUMP:
            reading = int(overlap.later[0])
            advice = "It was joined." if settings.joining else "Check the readings, or join the segments (JOIN)."
            monitor.warn(
                f"{sounding.name}, row {sounding.rows[reading]}: the curve jumps by a factor of {jump:.2f} between "
                f"segments at AB/2 = {spread.spacings[reading]:g} m. {advice}"
            )
    played_down = [str(row) for row, is_doubted in zip(sounding.rows, result.played_down) if is_doubted]
    if played_down:
        monitor.warn(f"{sounding.name}: the robust fit gave little weight to rows {', '.join(played_down)}.")
    elif result.chi > POOR_FIT:
        monitor.warn(
            f"{sounding.name}: the misfit of {result.misfit:.1f} % is {result.chi:.0f} times the errors. Look for bad "
            "readings or jumps, or try more layers or the robust fit (ROBUST)."
        )
