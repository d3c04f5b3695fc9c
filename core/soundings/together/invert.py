"""From many soundings to one layering under them all."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.monitor import SILENT, Monitor
from ...base.resistivity.arrays import Floats
from ...base.resistivity.earth import Earth
from ...base.resistivity.sounding import Sounding
from ..inversion.constraints import known_at
from ..inversion.invert import POOR_FIT, Inversion, InversionSettings, SoundingProblem, described, layer_counts
from ..inversion.rivals import allowed_rise, widened
from ..inversion.search import best_layers, mildest
from ..inversion.space import Space
from .fitting import TiedFit, TiedSolver, TiedSurvey
from .layout import StationLayout
from .misfit import StackedReadings, earths_of, quantities
from .normal_equations import StationBlocks
from .ranges import extreme_earths, tied_ranges
from .search import best_fits, examples_of

# Judgements. Known values are drawn in to these distances in turn, in their logarithms, once the search is over.
_FINAL_SLACKS = (1e-3, 1e-4)
# A known value that is still this far off, in its logarithm, conflicts with another.
_UNMET = 0.01


@dataclass(frozen=True)
class Tying:
    """What the readings showed of the ties.

    `resistivity_steps` and `thickness_steps` are each layer's usual change between neighbours `spacing` metres apart,
    in percent. `scores` has -2 ln(evidence) for each number of layers that was tried, less that of the best.
    """

    spacing: float
    resistivity_steps: Floats
    thickness_steps: Floats
    scores: dict[int, float]


def invert_together(
    soundings: Sequence[Sounding],
    layout: StationLayout,
    settings: InversionSettings,
    monitor: Monitor = SILENT,
) -> tuple[list[Inversion], Tying]:
    """A model for each sounding, all with the same layers. `fitting` gives the equation."""
    ties = layout.ties
    if settings.smooth:
        raise InputError("Soundings are fitted together with a few layers. Clear either SMOOTH or TOGETHER.")
    problems = [SoundingProblem.of(sounding, settings, monitor) for sounding in soundings]
    names = [sounding.name for sounding in soundings] + [""] * (ties.stations - len(soundings))
    known = [[*known_at(settings.constraints, name), *held] for name, held in zip(names, layout.held)]
    objectives = [problem.objective(Space.for_sounding(problem.sounding, 1)) for problem in problems]
    readings = StackedReadings(objectives, ties.stations)
    survey = TiedSurvey([problem.sounding for problem in problems], readings, StationBlocks(ties), known, monitor)

    fits = _fit_each_count(survey, problems, settings, monitor.part(0.02, 0.8))
    least = min(fit.score for fit in fits)
    scores = {fit.layers: fit.score - least for fit in sorted(fits, key=lambda fit: -fit.score)}
    chosen = min((fit for fit in fits if settings.layers in (None, fit.layers)), key=lambda fit: fit.score)
    final, solver = _with_known_values_met(survey, chosen)
    ranges = tied_ranges(final, solver, monitor.part(0.8, 0.95))
    rivals = []
    for fit in fits:
        is_given = settings.layers not in (None, fit.layers)
        rise = allowed_rise(fit.score - chosen.score, is_simpler=fit.layers < chosen.layers, is_given=is_given)
        if fit is not chosen and rise > 0:
            rivals.append(extreme_earths(fit, TiedSolver(survey, fit.layers), rise))

    results, layers = [], chosen.layers
    for station, (sounding, problem, earth) in enumerate(zip(soundings, problems, earths_of(final.models))):
        monitor.advance(0.95 + 0.05 * station / len(soundings))
        others = [other for rival in rivals for other in rival[station]]
        own_ranges = widened(ranges[station], earth, others, known[station])
        results.append(described(sounding, problem, earth, own_ranges, {}, settings, monitor))
    percents = 100 * final.deviations
    return results, Tying(ties.spacing, percents[:layers], percents[layers:], dict(sorted(scores.items())))


def _fit_each_count(
    survey: TiedSurvey, problems: Sequence[SoundingProblem], settings: InversionSettings, monitor: Monitor
) -> list[TiedFit]:
    """Add a layer at a time, until two more bring no gain, or there is one more than the number given."""
    longest = max((problem.sounding for problem in problems), key=lambda each: len(np.unique(each.spread.spacings)))
    counts = layer_counts(longest, [each for known in survey.known for each in known], settings.layers)
    examples = [problems[index] for index in examples_of([problem.sounding for problem in problems])]
    fits: list[TiedFit] = []
    scores: dict[int, float] = {}
    for layers in counts:
        monitor.advance((layers / counts[-1]) ** 2)
        try:
            found = best_fits(survey, [_own_model(example, layers) for example in examples])
        except InputError:
            # Known values of the last layer can clash with others at one number of layers and not at the next.
            if layers == settings.layers or (layers == counts[-1] and not fits):
                raise
            continue
        fits, scores[layers] = [*fits, *found], found[0].score
        is_close = np.median(found[0].noise) < POOR_FIT**2
        if not settings.layers and layers >= min(scores, key=scores.__getitem__) + 2 and is_close:
            break
    return fits


def _own_model(problem: SoundingProblem, layers: int) -> Earth:
    objective = problem.objective(Space.for_sounding(problem.sounding, layers))
    return objective.space.earth(mildest(objective, best_layers(objective, problem.sounding)).model)


def _with_known_values_met(survey: TiedSurvey, fit: TiedFit) -> tuple[TiedFit, TiedSolver]:
    solver = TiedSolver(survey, fit.layers)
    for slack in _FINAL_SLACKS if any(survey.known) else ():
        solver = TiedSolver(survey, fit.layers, slack)
        fit = solver.improve(fit, 10, learns=False)
    values = quantities(fit.models)[0]
    if np.abs(values - np.clip(values, *solver.limits)).max() > _UNMET:
        raise InputError("No model fits the known thicknesses and depths together. Check them, or loosen one.")
    return fit, solver
