"""Damped Gauss-Newton descent of many models at once.

One model's arithmetic is tiny, so scipy's solvers would spend their time in overhead; dozens cost little more than one.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from typing import Callable

import numpy as np

from ...base.monitor import Monitor
from ...base.resistivity.arrays import Floats, Indices
from ...base.resistivity.earth import transforms_with_slopes
from ..forward import Kernel
from .space import Space

# Cauchy's loss at this many standard errors keeps 95 % of the efficiency of least squares on Gaussian noise.
ROBUST_SCALE = 2.385
# A judgement: beyond a factor of about 4.5 in one step, a linearised curve is no guide.
LONGEST_STEP = 1.5

# Extra residuals and their derivatives, given some models and their places in the batch.
Penalty = Callable[[Floats, Indices], tuple[Floats, Floats]]


class Loss(Enum):
    SQUARES = "least squares"
    # Robust yet convex, so it leads the way for Cauchy's loss, which has more false minima.
    SOFT_L1 = "soft L1"
    CAUCHY = "Cauchy"

    def of(self, residuals: Floats, scale: float | Floats) -> tuple[Floats, Floats]:
        """Each residual's cost, which is its square when small, and its weight in the next step."""
        if self is Loss.SQUARES:
            return residuals**2, np.ones_like(residuals)
        growth = (residuals / scale) ** 2
        if self is Loss.CAUCHY:
            return scale**2 * np.log1p(growth), 1 / (1 + growth)
        root = np.sqrt(1 + growth)
        return 2 * residuals**2 / (1 + root), 1 / root


@dataclass(frozen=True)
class Objective:
    """The misfit of log apparent resistivity, in standard errors."""

    kernel: Kernel
    observed: Floats
    errors: Floats
    space: Space
    loss: Loss
    monitor: Monitor
    # The residual, in standard errors, at which a robust loss starts to play a reading down.
    robust_scale: float = ROBUST_SCALE

    def using(self, loss: Loss) -> Objective:
        return replace(self, loss=loss)

    def linearise(self, models: Floats) -> tuple[Floats, Floats, Floats]:
        """Each model's misfit, weighted residuals, and their derivatives with a row for each unknown.

        A residual is ln(predicted / observed) / error, and the misfit is the sum of their losses.
        """
        space, layers = self.space, self.space.layers
        thicknesses = space.thicknesses(models)
        allowed = space.allows(thicknesses)
        thicknesses = np.maximum(thicknesses, 1e-6)
        curves = transforms_with_slopes(np.exp(models[:, :layers]), thicknesses, self.kernel.wavenumbers)
        curves = curves @ self.kernel.weights
        # Some dipole arrays read negative over some models.
        predicted = np.maximum(curves[:, 0], 1e-6 * self.observed)
        residuals = np.log(predicted / self.observed) / self.errors
        costs, weights = self.loss.of(residuals, self.robust_scale)
        roots = np.sqrt(weights)
        slopes = curves[:, 1:] * (roots / (predicted * self.errors))[:, None]
        if space.by_depth:
            chain = space.thickness_slopes(models) / thicknesses[:, :, None]
            slopes[:, layers:] = chain.transpose(0, 2, 1) @ slopes[:, layers:]
        return np.where(allowed, costs.sum(axis=1), np.inf), residuals * roots, slopes


def descend(
    objective: Objective, models: Floats, steps: int, penalty: Penalty | None = None, tolerance: float = 1e-5
) -> tuple[Floats, Floats]:
    """Improve each model by Levenberg and Marquardt's method, within its bounds. Returns them and their misfits.

    Each step solves (J'J + damping I) step = -J'r for the residuals r and their Jacobian J, leaving out the unknowns
    that press on a bound. The damping falls after a gain and rises after a loss. A model is left alone once a step
    promises less than `tolerance` of its cost.
    """
    space = objective.space
    free = np.flatnonzero(space.lower < space.upper)
    lower, upper, identity = space.lower[free], space.upper[free], np.eye(len(free))

    def expand(trial: Floats, members: Indices) -> list[Floats]:
        """The models, their misfits, their costs with the penalty, J'r and J'J."""
        misfit, residuals, slopes = objective.linearise(trial)
        cost = misfit.copy()
        if penalty is not None:
            extra, extra_slopes = penalty(trial, members)
            cost += (extra**2).sum(axis=1)
            residuals, slopes = np.hstack([residuals, extra]), np.concatenate([slopes, extra_slopes], axis=2)
        slopes = slopes[:, free]
        return [trial, misfit, cost, (slopes @ residuals[:, :, None])[:, :, 0], slopes @ slopes.transpose(0, 2, 1)]

    moving = np.arange(len(models))
    state = expand(models.copy(), moving)
    models, misfits, costs, gradients, hessians = state
    scale = np.mean(objective.errors**-2.0)
    damping = 1e-2 * np.minimum(costs, scale) + 1e-9 * scale
    for _ in range(steps if len(free) else 0):
        objective.monitor.check()
        place, gradient = models[moving][:, free], gradients[moving]
        loose = ~(((place <= lower) & (gradient > 0)) | ((place >= upper) & (gradient < 0)))
        system = hessians[moving] * (loose[:, :, None] & loose[:, None]) + damping[moving, None, None] * identity
        step = np.linalg.solve(system, -(gradient * loose)[:, :, None])[:, :, 0]
        step /= np.maximum(np.abs(step).max(axis=1, keepdims=True) / LONGEST_STEP, 1)
        trial = models[moving]
        trial[:, free] = np.clip(place + step, lower, upper)
        tried = expand(trial, moving)
        better = tried[2] < costs[moving]
        promised = -(gradient * step).sum(axis=1)
        small = tolerance * costs[moving] + 1e-12
        settled = (promised < small) & (~better | (damping[moving] < 1e3 * small + 1e-9 * scale))
        for kept, new in zip(state, tried):
            kept[moving[better]] = new[better]
        least = 1e-13 * np.trace(hessians[moving], axis1=1, axis2=2) + 1e-13 * scale
        damping[moving] = np.maximum(damping[moving] * np.where(better, 0.3, 4.0), least)
        moving = moving[~settled]
        if not len(moving):
            break
    return models, misfits


def roughness(layers: int, weights: Floats) -> Penalty:
    """Weighted steps in log resistivity from layer to layer, with a weight for each model."""
    differences = np.diff(np.eye(2 * layers - 1, layers), axis=1)

    def penalty(models: Floats, members: Indices) -> tuple[Floats, Floats]:
        roots = np.sqrt(weights[members])
        return models @ differences * roots[:, None], differences * roots[:, None, None]

    return penalty
