"""From a sounding to a layered model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ...base.errors import InputError, require_between
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import Floats, Mask
from ...base.resistivity.earth import Earth
from ...base.resistivity.sounding import Sounding
from ..forward import Kernel, design_kernel
from .constraints import RESISTIVITY, THICKNESS, Constraint
from .descent import ROBUST_SCALE, Loss, Objective
from .equivalence import Ranges, equivalent_ranges
from .search import Found, best_layers, information_criterion, mildest, skin_penalty, smoothest
from .segments import LARGE_JUMP, Joining, find_overlaps, find_segments, joining_factors
from .space import Space

MOST_FREE_LAYERS = 12
MOST_CHOSEN_LAYERS = 8
MOST_SMOOTH_LAYERS = 60
SMOOTH_LAYERS = 25
LEAST_ERROR = 1e-4
_FEWEST_SPACINGS = 3
_POOR_FIT = 3.0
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


def invert(sounding: Sounding, settings: InversionSettings | None = None, monitor: Monitor = SILENT) -> Inversion:
    settings = settings or InversionSettings()
    kernel = design_kernel(sounding.spread)
    fitted = join_segments(sounding, settings.joining, monitor)
    problem = _problem(fitted, kernel, settings, monitor)
    trials: dict[int, float] = {}
    if settings.smooth:
        objective = problem(_smooth_space(fitted, settings))
        found = smoothest(objective, fitted)
    else:
        objective, found, trials = _fit_layers(fitted, problem, settings, monitor)
        found = mildest(objective, found)
    monitor.advance(0.7)
    earth, predicted = _predict(objective, found)
    weights = objective.loss.of(_residuals(predicted, fitted.observed) / objective.errors, objective.robust_scale)[1]
    ranges = equivalent_ranges(objective, found)
    result = Inversion(sounding, earth, ranges, fitted.observed, predicted, objective.errors, weights, trials)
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
        kernel, settings = design_kernel(spread), InversionSettings(smooth=True, error=0.005)
        for _ in range(2):
            joined = replace(sounding, observed=sounding.observed * factors, errors=np.full(len(spread), np.nan))
            objective = _problem(joined, kernel, settings, monitor)(_smooth_space(joined, settings))
            predicted = _predict(objective, smoothest(objective, joined))[1]
            factors = joining_factors(spread, sounding.observed / predicted, joining)
    return replace(sounding, observed=sounding.observed * factors)


def _residuals(predicted: Floats, observed: Floats) -> Floats:
    return np.log(np.maximum(predicted / observed, 1e-6))


def _rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _problem(
    sounding: Sounding, kernel: Kernel, settings: InversionSettings, monitor: Monitor
) -> Callable[[Space], Objective]:
    """The sounding's misfit, for models of any form."""
    errors = np.maximum(np.where(np.isnan(sounding.errors), settings.error, sounding.errors), LEAST_ERROR)
    problem = partial(Objective, kernel, sounding.observed, errors, monitor=monitor)
    if not settings.robust:
        return partial(problem, loss=Loss.SQUARES)
    # Outliers are judged against the scatter that the readings really have, if that exceeds their stated errors.
    trial = problem(_smooth_space(sounding, InversionSettings(smooth=True)), loss=Loss.SOFT_L1)
    residuals = _residuals(_predict(trial, smoothest(trial, sounding))[1], sounding.observed) / errors
    scatter = float(np.median(np.abs(residuals))) / _MEDIAN_NORMAL_DEVIATION
    return partial(problem, loss=Loss.CAUCHY, robust_scale=ROBUST_SCALE * max(scatter, 1))


def _smooth_space(sounding: Sounding, settings: InversionSettings) -> Space:
    _require_spacings(sounding, _FEWEST_SPACINGS, "a smooth model")
    layers, reach = settings.layers or SMOOTH_LAYERS, sounding.spread.equivalent_half_spreads
    thicknesses = np.diff(np.geomspace(reach.min() / 3, reach.max() / 2, layers - 1), prepend=0)
    fixed = [Constraint(THICKNESS, layer, value, value) for layer, value in enumerate(thicknesses, 1)]
    return Space.for_sounding(sounding, layers, [*settings.constraints, *fixed])


def _fit_layers(
    sounding: Sounding, problem: Callable[[Space], Objective], settings: InversionSettings, monitor: Monitor
) -> tuple[Objective, Found, dict[int, float]]:
    """Add a layer at a time, up to the number given or until the fit is good and two more bring no gain."""
    fewest = max([1, *(given.fewest_layers for given in settings.constraints)])
    require_between("The number of layers that the known values need", fewest, 1, MOST_FREE_LAYERS)
    fewest = min(fewest, settings.layers or fewest)
    if settings.layers:
        needed = Space.for_sounding(sounding, settings.layers, settings.constraints).unknowns
        _require_spacings(sounding, needed, f"{settings.layers} layers")
    else:
        _require_spacings(sounding, max(fewest, _FEWEST_SPACINGS), "a layered model")
    most = settings.layers or max(min(MOST_CHOSEN_LAYERS, len(np.unique(sounding.spread.spacings)) // 2), fewest, 2)
    fits: dict[int, tuple[Objective, Found]] = {}
    scores, trials, simpler = {}, {}, None
    for layers in range(fewest if not settings.layers else max(fewest, most - 1), most + 1):
        try:
            space = Space.for_sounding(sounding, layers, settings.constraints)
            objective = problem(space)
            found = best_layers(objective, sounding, simpler)
        except InputError:
            # Known values of the last layer can clash with others at one number of layers and not at the next.
            if layers == most and (settings.layers or not fits):
                raise
            simpler = None
            continue
        earth, predicted = _predict(objective, found)
        fits[layers], simpler = (objective, found), (earth.resistivities, earth.thicknesses)
        scores[layers] = information_criterion(found.misfit, len(sounding), space.unknowns) + skin_penalty(
            earth, sounding
        )
        trials[layers] = 100 * _rms(_residuals(predicted, sounding.observed))
        chosen = settings.layers or min(scores, key=scores.__getitem__)
        monitor.advance(0.6 * layers / most)
        # A curve that swings both ways gains nothing from two or three layers, so a poor fit never ends the search.
        if layers >= chosen + 2 and fits[chosen][1].misfit < _POOR_FIT**2 * len(sounding):
            break
    return (*fits[chosen], {} if settings.layers else trials)


def _require_spacings(sounding: Sounding, needed: int, what: str) -> None:
    count = len(set(zip(sounding.spread.spacings.tolist(), sounding.spread.ratios.tolist())))
    if count < needed:
        raise InputError(
            f"{sounding.name}: {count} different spacings are too few for {what}, which would need {needed}. "
            "Use fewer layers, fix some values, or leave this sounding out."
        )


def _predict(objective: Objective, found: Found) -> tuple[Earth, Floats]:
    space, kernel = objective.space, objective.kernel
    earth = Earth(np.exp(found.model[: space.layers]), space.thicknesses(found.model[None])[0])
    return earth, earth.transform(kernel.wavenumbers) @ kernel.weights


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
    elif result.chi > _POOR_FIT:
        monitor.warn(
            f"{sounding.name}: the misfit of {result.misfit:.1f} % is {result.chi:.0f} times the errors. Look for bad "
            "readings or jumps, or try more layers or the robust fit (ROBUST)."
        )
