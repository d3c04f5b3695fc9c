"""The 95 % range of each resistivity, thickness and depth, for stations that were fitted together.

Ties average out each station's own noise, but not equivalence: a layer may be thinner and more extreme under all the
stations at once. That shared doubt is lopsided, so it is followed by refitting. The rest is taken as Gaussian.
"""

from __future__ import annotations

import numpy as np

from ...base.monitor import Monitor
from ...base.resistivity.arrays import Floats, Mask
from ...base.resistivity.earth import Earth
from ..inversion.equivalence import RISE, Ranges
from .fitting import Spring, TiedFit, TiedSolver
from .misfit import earths_of, quantities

# A judgement: each pull goes half as far again, so this many reach about twenty times the first.
_MOST_PULLS = 8
# A judgement: where the readings and ties give less than this share of the rise, the prior has ended the range.
_OPEN_SHARE = 0.25
# A judgement: the prior picks among equivalent models, but should hardly narrow their range. Pulls widen it by this.
_PRIOR_LENIENCE = 2.0


def tied_ranges(fit: TiedFit, solver: TiedSolver, monitor: Monitor) -> list[Ranges]:
    """Each unknown's mean over the stations is pulled both ways, as far as the cost allows.

    If the pulls move a quantity by up to s one way, it reaches sqrt(s^2 + RISE v) that way, where v is the part of its
    variance that the mean does not explain. For a linear problem this is the usual sqrt(RISE variance).
    """
    fit, (stations, unknowns) = fit.loosened(), fit.models.shape
    values, slopes = quantities(fit.models)
    posterior = solver.posterior(fit)
    variances = np.maximum((slopes @ posterior.covariances()[0] * slopes).sum(axis=2), 0)
    shifts, explained = np.zeros((2, *values.shape)), np.zeros(values.shape)
    is_open = np.zeros((2, stations, unknowns), dtype=bool)
    lenient = TiedSolver(solver.survey, fit.layers, breadth=_PRIOR_LENIENCE)
    best = lenient.improve(fit, 4, learns=False)
    for unknown in range(unknowns):
        monitor.advance(unknown / unknowns)
        with_mean = posterior.solve(np.tile(np.eye(unknowns)[unknown] / stations, (stations, 1)))
        mean_variance = with_mean[:, unknown].mean()
        explained = np.maximum(explained, (slopes @ with_mean[:, :, None])[:, :, 0] ** 2 / mean_variance)
        for side, sign in enumerate((-1, 1)):
            deviation = sign * with_mean / mean_variance**0.5
            models, is_open[side, :, unknown] = _pulled_to_limit(best, lenient, unknown, deviation)
            moved = quantities(models)[0] - values
            shifts = np.maximum(shifts, [-moved, moved])
    reach = np.sqrt(shifts**2 + RISE * np.maximum(variances - explained, 0))
    ends = np.clip([values - reach[0], values + reach[1]], *solver.limits)
    ends[0, :, fit.layers : unknowns][_may_be_absent(fit, solver)] = -np.inf
    is_open |= [ends[0, :, :unknowns] < solver.lower, ends[1, :, :unknowns] > solver.upper]
    is_open &= np.isinf(solver.limits[:, :, :unknowns])
    ends[:, :, :unknowns] = np.clip(ends[:, :, :unknowns], solver.lower, solver.upper)
    # No base lies higher than its layer and those above could bring it.
    shallowest = np.exp(ends[0, :, fit.layers : unknowns]).cumsum(axis=1)
    ends[0, :, unknowns:] = np.maximum(ends[0, :, unknowns:], np.log(shallowest))
    extremes = np.exp([np.minimum(ends[0], values), np.maximum(ends[1], values)])
    return [
        Ranges(*np.split(own, [fit.layers, unknowns], axis=1), *np.split(flags, [fit.layers], axis=1))
        for own, flags in zip(extremes.transpose(1, 0, 2), is_open.transpose(1, 0, 2))
    ]


def _may_be_absent(fit: TiedFit, solver: TiedSolver) -> Mask:
    """For each station and layer, whether the readings fit nearly as well without it. Logarithms never get that far."""
    readings, columns = solver.survey.readings, []
    misfits = readings.linearise(fit.models).misfits
    for unknown in range(fit.layers, fit.models.shape[1]):
        thinned = fit.models.copy()
        thinned[:, unknown] = solver.lower[:, unknown]
        is_free = np.isinf(solver.limits[0, :, unknown])
        columns.append(is_free & (readings.linearise(thinned).misfits - misfits < RISE * fit.noise))
    return np.array(columns, dtype=bool).reshape(-1, len(misfits)).T


def _pulled_to_limit(best: TiedFit, solver: TiedSolver, unknown: int, deviation: Floats) -> tuple[Floats, bool]:
    """The models at which the cost has risen by RISE, and whether the readings leave them free to go further.

    `deviation` is how the models move, to first order, as the unknown's mean moves by one standard deviation.
    """
    size = abs(deviation[:, unknown].mean())
    stiffness = 4 / (len(deviation) * min(size, 0.3) ** 2)
    stride = deviation[:, unknown] * min(2, 0.5 / size)
    inside, inside_rise = best, 0.0
    for _ in range(_MOST_PULLS):
        moved = solver.pulled(inside, Spring(unknown, inside.models[:, unknown] + stride, stiffness))
        rise = moved.score - best.score
        if rise > RISE:
            # The root of the rise is linear in the distance, where the cost is quadratic.
            share = (RISE**0.5 - inside_rise**0.5) / (rise**0.5 - inside_rise**0.5)
            by_readings = rise - (solver.prior_cost(moved.models) - solver.prior_cost(best.models))
            return inside.models + share * (moved.models - inside.models), by_readings < _OPEN_SHARE * rise
        inside, inside_rise, stride = moved, max(rise, 0), 1.5 * stride
    return inside.models, False


def extreme_earths(fit: TiedFit, solver: TiedSolver, rise: float) -> list[list[Earth]]:
    """For each station, its model m and those at the ends of each depth's range: m +- C g sqrt(rise / g'C g)."""
    gradients = quantities(fit.models)[1][:, fit.models.shape[1] :]
    pulls = gradients @ solver.posterior(fit).covariances()[0]
    moves = pulls * np.sqrt(rise / np.maximum((pulls * gradients).sum(axis=2, keepdims=True), 1e-30))
    return [
        earths_of(np.clip(np.vstack([model, model + move, model - move]), lower, upper))
        for model, move, lower, upper in zip(fit.models, moves, solver.lower, solver.upper)
    ]
