"""Finds the best few-layer or smooth model, with no starting model from the user."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.resistivity.arrays import Floats
from ...base.resistivity.earth import Earth
from ...base.resistivity.sounding import Sounding
from .descent import Loss, Objective, descend, roughness

# Judgements that trade time against false minima. With these, no fit in the tests is worse than the true model.
_STARTS_A_LAYER = 12
_FINALISTS = 10
# A judgement: the share of the misfit that may be given up for a milder model among equivalent ones.
_MILDNESS_COST = 0.001
# A judgement: where the errors cannot be reached, a smooth model's misfit may exceed the least by this factor.
_SMOOTH_ALLOWANCE = 1.15


@dataclass(frozen=True)
class Found:
    """The chosen model, the other minima met on the way, and the weight of roughness for a smooth model."""

    model: Floats
    misfit: float
    rivals: Floats
    smoothing: float = 0.0


def best_layers(objective: Objective, sounding: Sounding, simpler: Earth | None = None) -> Found:
    """Descend from many starts and finish the most promising. `simpler` is a fit with one layer fewer, to build on."""
    space = objective.space
    starts = space.pack(*_starts(sounding, space.layers, _STARTS_A_LAYER * space.layers))
    if simpler is not None:
        starts = np.vstack([starts, space.pack(*_splits(simpler, sounding))])
    starts = starts[space.allows(space.thicknesses(starts))]
    if not len(starts):
        raise InputError("No model fits the known thicknesses and depths together. Check them, or loosen one.")
    exploring = objective if objective.loss is Loss.SQUARES else objective.using(Loss.SOFT_L1)
    models, misfits = descend(exploring, starts, 15, tolerance=1e-3)
    models, misfits = descend(objective, models[np.argsort(misfits)[: len(models) // 2 + 1]], 20, tolerance=1e-4)
    models, misfits = descend(objective, models[np.argsort(misfits)[:_FINALISTS]], 100)
    return Found(models[misfits.argmin()], float(misfits.min()), models)


def mildest(objective: Objective, found: Found) -> Found:
    """The model of least contrast that fits as well. The very best often has a thin layer of extreme resistivity.

    It minimises chi-squared + weight sum(steps in ln(resistivity)^2), for the greatest of ten weights that costs no
    more than `_MILDNESS_COST`.
    """
    layers, allowed = objective.space.layers, found.misfit * (1 + _MILDNESS_COST)
    weights = found.misfit / len(objective.observed) * np.geomspace(3e-5, 0.1, 10)
    models, misfits = descend(objective, np.tile(found.model, (len(weights), 1)), 40, roughness(layers, weights))
    fitting = np.flatnonzero(misfits <= allowed)
    if not len(fitting):
        return found
    return Found(models[fitting[-1]], float(misfits[fitting[-1]]), np.vstack([found.rivals, found.model]))


def smoothest(objective: Objective, sounding: Sounding) -> Found:
    """Occam's inversion: the smoothest model that fits to the errors, or nearly as well as any can.

    It minimises chi-squared + weight sum(steps in ln(resistivity)^2), for the greatest weight that still fits. The
    weight is bracketed over seven decades, and the bracket is then narrowed twice.
    """
    space, count = objective.space, len(objective.observed)
    uniform = np.clip(np.full(len(space.lower), np.log(sounding.observed).mean()), space.lower, space.upper)
    weights = np.mean(objective.errors**-2.0) * np.geomspace(1e-5, 1e2, 8)
    models = np.tile(uniform, (len(weights), 1))
    if objective.loss is not Loss.SQUARES:
        models, _ = descend(objective.using(Loss.SOFT_L1), models, 15, roughness(space.layers, weights), 1e-3)
    models, misfits = descend(objective, models, 40, roughness(space.layers, weights), 1e-4)
    target = max(count, _SMOOTH_ALLOWANCE * misfits.min())
    for _ in range(2):
        best = np.flatnonzero(misfits <= target)[-1]
        if best == len(weights) - 1:
            break
        weights = np.geomspace(weights[best], weights[best + 1], 6)
        kept = models[best], misfits[best]
        models, misfits = descend(objective, np.tile(kept[0], (6, 1)), 20, roughness(space.layers, weights), 1e-4)
        models[0], misfits[0] = kept
    best = np.flatnonzero(misfits <= target)[-1]
    return Found(models[best], float(misfits[best]), models[best, None], float(weights[best]))


def information_criterion(misfit: float, readings: int, unknowns: int) -> float:
    """Schwarz's criterion, chi-squared + unknowns ln(readings), for errors that are at least as large as stated.

    Where chi-squared exceeds the number of readings n, the errors are scaled up to match: n (1 + ln(chi-squared / n)).
    """
    fit = misfit if misfit <= readings else readings * (1 + math.log(misfit / readings))
    return fit + unknowns * math.log(readings)


def skin_penalty(earth: Earth, sounding: Sounding) -> float:
    """-2 ln of a prior that puts the top layer's resistivity within a factor of ten of the first reading.

    Without it, a skin of extreme resistivity is added to explain the error of that one reading.
    """
    first = sounding.observed[sounding.spread.spacings.argmin()]
    return math.log10(earth.resistivities[0] / first) ** 2


def _starts(sounding: Sounding, layers: int, count: int) -> tuple[Floats, Floats]:
    """Models with interfaces scattered through the depths sounded, and resistivities read off the curve."""
    order = np.argsort(sounding.spread.spacings, kind="stable")
    reach, curve = np.log(sounding.spread.equivalent_half_spreads[order]), np.log(sounding.observed[order])
    scatter = _scatter(count, 2 * layers - 1)
    shallowest, deepest = reach[0] - 1.0, max(reach[-1] - 0.7, reach[0])
    depths = shallowest + (deepest - shallowest) * np.sort(scatter[:, layers:], axis=1)
    edges = np.pad(depths, ((0, 0), (1, 1)), constant_values=(shallowest - 1, deepest + 1))
    logs = np.interp((edges[:, 1:] + edges[:, :-1]) / 2 + 0.7, reach, curve)
    # Layers contrast more than the curve shows; later starts stray further from it.
    logs[:, 1:] += 0.5 * np.diff(logs, axis=1) + np.linspace(0, 5, count)[:, None] * (scatter[:, 1:layers] - 0.5)
    return np.exp(logs), np.diff(np.exp(depths), axis=1, prepend=0) + 1e-6


def _scatter(count: int, dimensions: int) -> Floats:
    """Evenly spread points in the unit cube (Roberts's sequence), the same on every machine."""
    ratio = 2.0
    for _ in range(40):
        ratio = (1 + ratio) ** (1 / (dimensions + 1))
    return (0.5 + np.outer(np.arange(1, count + 1) * 37, ratio ** -np.arange(1.0, dimensions + 1))) % 1


def _splits(earth: Earth, sounding: Sounding) -> tuple[Floats, Floats]:
    """A model with one more interface, at each of eight depths, and a step either way across it."""
    resistivities, depths, reach = earth.resistivities, earth.depths, sounding.spread.equivalent_half_spreads
    rows = []
    for depth in np.geomspace(0.4 * reach.min(), 0.6 * reach.max(), 8):
        layer = int(np.searchsorted(depths, depth))
        split = np.diff(np.insert(depths, layer, depth), prepend=0) + 1e-6
        for factor in (0.4, 2.5):
            rows.append((np.insert(resistivities, layer + 1, resistivities[layer] * factor), split))
    return np.array([row[0] for row in rows]), np.array([row[1] for row in rows])
