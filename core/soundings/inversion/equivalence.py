"""The range of each resistivity, thickness and depth among models that fit about equally well."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.resistivity.arrays import Floats, Indices, Mask
from .descent import Objective, Penalty, descend, roughness
from .search import Found
from .space import Space

# The rise in chi-squared that bounds one quantity with 95 % confidence.
RISE = 3.84
# Judgements: with this many pulls, stopped at this share of the distance gone, ranges fall a few percent short at most.
_ROUNDS = 16
_PRECISION = 0.03


@dataclass(frozen=True)
class Ranges:
    """Each has a row of least and a row of greatest values. Every value belongs to some model that fits."""

    resistivities: Floats
    thicknesses: Floats
    depths: Floats
    # True where a range ends only because the search does: the readings set no limit there.
    open_resistivities: Mask
    open_thicknesses: Mask


def equivalent_models(objective: Objective, found: Found, rise: float = RISE) -> Floats:
    """Models that fit, among them those with the least and the greatest of each quantity (profile likelihood).

    Each quantity is pulled both ways, and the others refitted, until chi-squared has grown by `rise`. That is
    multiplied by the reduced chi-squared, where the best model fits worse than the errors say it should.
    """
    space, layers = objective.space, objective.space.layers
    rivals = np.vstack([found.model, found.rivals])
    misfits = objective.linearise(rivals)[0]
    freedom = len(objective.observed) - (0 if found.smoothing else space.unknowns)
    rise *= max(misfits.min() / max(freedom, 1), 1)

    def cost(models: Floats, misfits: Floats) -> Floats:
        return misfits + found.smoothing * (np.diff(models[:, :layers], axis=1) ** 2).sum(axis=1)

    limit = max(cost(rivals, misfits).min() + rise, found.misfit)
    fitting = rivals[cost(rivals, misfits) <= limit]
    values, slopes = _quantities(space, fitting)
    movable = np.flatnonzero(np.abs(slopes[0][:, space.lower < space.upper]).sum(axis=1) > 1e-9)
    # The top layer's depth is its thickness.
    movable = movable[movable != 2 * layers - 1]
    pulled, signs = np.tile(movable, 2), np.repeat([-1.0, 1.0], len(movable))
    strides = np.full(len(pulled), 0.3)
    has_failed = np.zeros(len(pulled), dtype=bool)
    for _ in range(_ROUNDS):
        # Each pull resumes from the furthest model that any pull has found.
        leaders = (values[:, pulled] * signs).argmax(axis=0)
        reached = values[leaders, pulled]
        going = np.flatnonzero(strides > _PRECISION * np.abs(reached - values[0, pulled]) + 1e-4)
        if not len(going):
            break
        stiffness = np.sqrt(rise) * 5 / np.maximum(strides[going], 0.2 * np.abs(reached - values[0, pulled])[going])
        pull = _pull(space, pulled[going], (reached + signs * strides)[going], stiffness, found.smoothing)
        models, misfits = descend(objective, fitting[leaders[going]], 6, pull, 1e-3)
        fits = cost(models, misfits) <= limit
        new_values = _quantities(space, models)[0]
        gained = (new_values[np.arange(len(going)), pulled[going]] - reached[going]) * signs[going]
        advanced = fits & (gained > 0.2 * strides[going])
        has_failed[going] |= ~advanced
        strides[going] *= np.where(advanced, np.where(has_failed[going], 0.8, 2.0), 0.35)
        fitting, values = np.vstack([fitting, models[fits]]), np.vstack([values, new_values[fits]])
    return fitting


def ranges_of(space: Space, fitting: Floats) -> Ranges:
    layers, values = space.layers, _quantities(space, fitting)[0]
    extremes = np.exp([values.min(axis=0), values.max(axis=0)])
    is_open = np.array([fitting.min(axis=0) < space.lower + 0.05, fitting.max(axis=0) > space.upper - 0.05])
    is_open &= np.logical_not(space.given) & (space.lower < space.upper)
    return Ranges(*np.split(extremes, [layers, 2 * layers - 1], axis=1), *np.split(is_open, [layers], axis=1))


def _quantities(space: Space, models: Floats) -> tuple[Floats, Floats]:
    """The logarithms of each model's resistivities, thicknesses and depths, and their derivatives by the unknowns."""
    layers = space.layers
    thicknesses, by_unknown = np.maximum(space.thicknesses(models), 1e-6), space.thickness_slopes(models)
    lengths = np.hstack([thicknesses, thicknesses.cumsum(axis=1)])
    slopes = np.zeros((len(models), 3 * layers - 2, 2 * layers - 1))
    slopes[:, :layers, :layers] = np.eye(layers)
    slopes[:, layers:, layers:] = np.concatenate([by_unknown, by_unknown.cumsum(axis=1)], axis=1) / lengths[:, :, None]
    return np.hstack([models[:, :layers], np.log(lengths)]), slopes


def _pull(space: Space, quantities: Indices, targets: Floats, stiffness: Floats, smoothing: float) -> Penalty:
    """A spring that draws one quantity of each model towards a target."""
    smooth = roughness(space.layers, np.full(len(targets), smoothing))

    def penalty(models: Floats, members: Indices) -> tuple[Floats, Floats]:
        values, slopes = _quantities(space, models)
        own, spring = (np.arange(len(models)), quantities[members]), stiffness[members, None]
        stretch, slope = spring * (values[own] - targets[members])[:, None], (spring * slopes[own])[:, :, None]
        if not smoothing:
            return stretch, slope
        steps, step_slopes = smooth(models, members)
        return np.hstack([stretch, steps]), np.concatenate([slope, step_slopes], axis=2)

    return penalty
