"""Finds the layering of a survey, with no starting model from the user."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.resistivity.earth import Earth
from ...base.resistivity.sounding import Sounding
from .fitting import TiedFit, TiedSolver, TiedSurvey

# Judgements that trade time against the chance of a false minimum.
_EXAMPLES = 4
_FINALISTS = 2
_FIRST_ROUNDS = 8
_LAST_ROUNDS = 40


def examples_of(soundings: Sequence[Sounding]) -> list[int]:
    """The most typical curve, and then in turn the one least like those already taken."""
    reaches = [np.log(each.spread.equivalent_half_spreads) for each in soundings]
    common = np.linspace(min(map(np.min, reaches)), max(map(np.max, reaches)), 20)
    orders = [np.argsort(reach) for reach in reaches]
    curves = np.array(
        [
            np.interp(common, x[order], np.log(each.observed[order]))
            for each, x, order in zip(soundings, reaches, orders)
        ]
    )
    taken = [int(((curves - np.median(curves, axis=0)) ** 2).sum(axis=1).argmin())]
    while len(taken) < min(_EXAMPLES, len(soundings)):
        unlikeness = ((curves[:, None] - curves[taken]) ** 2).sum(axis=2).min(axis=1)
        taken.append(int(unlikeness.argmax()))
    return list(dict.fromkeys(taken))


def best_fits(survey: TiedSurvey, examples: Sequence[Earth]) -> list[TiedFit]:
    """The best few fits with one number of layers, the best first. Each starts as an example's own model."""
    starts = [np.log(np.r_[each.resistivities, each.thicknesses]) for each in examples]
    starts = [np.tile(model, (survey.ties.stations, 1)) for model in starts]
    solver = TiedSolver(survey, len(examples[0]))
    fits = [solver.improve(TiedFit.starting_from(models, survey.ties), _FIRST_ROUNDS) for models in starts]
    finalists = sorted(fits, key=lambda fit: fit.score)[:_FINALISTS]
    return sorted((solver.improve(fit, _LAST_ROUNDS) for fit in finalists), key=lambda fit: fit.score)
