"""Kriging within many small square patches at once."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from ..grid import Array, Lattice
from ..monitor import Monitor
from .covariance import LARGEST_OVERSHOOT, ROUGHER_STEPS, SURPRISE, Covariance


class PatchSolver:
    def __init__(self, covariance: Covariance, lattice: Lattice, side: int, data_range: float) -> None:
        self._limit = LARGEST_OVERSHOOT * data_range
        self._lattice, self._cells = lattice, np.indices((side, side)).reshape(2, -1)
        self._models = [(covariance, covariance.between(*self._cells))]
        # These weights sum to one where patches overlap by half, so corrections join smoothly and fade from the data.
        blend = np.sin(np.pi * (np.arange(side) + 0.5) / side) ** 2
        self._blend = np.outer(blend, blend).ravel()

    def corrections(self, cover: Array, misfit: Array, monitor: Monitor) -> Array:
        """Each patch's misfit, a row, spread over its cells. `cover` is zero where it has no data."""
        # Patches with the same pattern of data, as on a straight edge, share their solves.
        alike: dict[bytes, list[int]] = {}
        for number, pattern in enumerate(cover):
            alike.setdefault(pattern.tobytes(), []).append(number)
        weights, steps = np.zeros_like(misfit), np.zeros(len(misfit), int)
        matrix, errors = self._models[0][1], None if cover.dtype == bool else self._models[0][0].error_variance(cover)
        for done, members in enumerate(alike.values()):
            if done % 32 == 0:
                monitor.advance(done / len(alike))
            first = members[0]
            used = cover[first].nonzero()[0]
            cells = (first, used) if len(members) == 1 else (np.array(members)[:, None], used)
            weights[cells] = _cholesky_solve(
                matrix, used, None if errors is None else errors[first, used], misfit[cells]
            )[1]
        variances = np.sum(weights * misfit, axis=1) / np.count_nonzero(cover, axis=1)
        surprising = ~(variances <= SURPRISE)
        for members in alike.values() if surprising.any() else ():
            if members := [number for number in members if surprising[number]]:
                monitor.check()
                used = np.flatnonzero(cover[members[0]])
                cells = np.array(members)[:, None], used
                weights[cells], steps[members] = self._likeliest(used, cover[members[0], used], misfit[cells])
        for step, (_, matrix) in enumerate(self._models):
            weights[steps == step] = weights[steps == step] @ matrix
        corrections = weights * self._blend
        limits = np.maximum(self._limit, 2 * np.abs(misfit).max(axis=1, keepdims=True))
        for patch in np.flatnonzero((np.abs(corrections) > limits).any(axis=1)):
            monitor.check()
            used = np.flatnonzero(cover[patch])
            for step in range(steps[patch] + 1, ROUGHER_STEPS + 1):
                rougher = self._solve(step, used, cover[patch, used], misfit[patch, used][None])[0][0]
                corrections[patch] = rougher @ self._models[step][1][used] * self._blend
                if np.abs(corrections[patch]).max() <= limits[patch, 0]:
                    break
        return np.clip(corrections, -limits, limits, out=corrections)

    def _likeliest(self, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Kriging weights, and the roughening step that each row was solved with."""
        weights, likelihood = self._solve(0, used, cover, misfit)
        steps, trying = np.zeros(len(misfit), int), np.arange(len(misfit))
        for step in range(1, ROUGHER_STEPS + 1):
            if not trying.size:
                break
            rougher, new_likelihood = self._solve(step, used, cover, misfit[trying])
            better = new_likelihood >= likelihood[trying]
            trying = trying[better]
            weights[trying], likelihood[trying], steps[trying] = rougher[better], new_likelihood[better], step
        return weights, steps

    def _solve(self, step: int, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Weights, and the log likelihood at the best overall scale."""
        if step == len(self._models):
            rougher = self._models[0][0].roughened(self._lattice, step)
            self._models.append((rougher, rougher.between(*self._cells)))
        covariance, matrix = self._models[step]
        pivots, weights = _cholesky_solve(matrix, used, covariance.error_variance(cover), misfit)
        if np.isnan(weights).any():
            return np.zeros_like(misfit), np.full(len(misfit), -np.inf)
        variance = np.maximum(np.mean(weights * misfit, axis=1), 1e-300)
        return weights, -np.log(pivots).sum() - len(used) / 2 * np.log(variance)


def _cholesky_solve(matrix: Array, used: Array, errors: Array | None, misfit: Array) -> tuple[Array, Array]:
    """The factor's diagonal for the used cells, and the weights for each row of misfits; NaN if rounding defeats it."""
    system = matrix.take(used[:, None] * len(matrix) + used)
    if errors is not None:
        system.flat[:: len(used) + 1] += errors
    factor, weights, failed = lapack.dposv(system.T, misfit.T, lower=True, overwrite_a=True)
    return factor.diagonal(), np.full_like(misfit, np.nan) if failed else weights.T.reshape(misfit.shape)
