"""Kriging within many small square patches at once."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from ..grid import Array, Lattice
from ..monitor import Monitor
from .covariance import ROUGHER_STEPS, SURPRISE, WILD, Covariance


class PatchSolver:
    def __init__(self, covariance: Covariance, lattice: Lattice, side: int, data_range: float) -> None:
        self._limit = WILD * data_range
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
        for done, members in enumerate(alike.values()):
            monitor.advance(done / len(alike))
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
        weights, variance, likelihood = self._solve(0, used, cover, misfit)
        steps, trying = np.zeros(len(misfit), int), np.flatnonzero(variance > SURPRISE)
        for step in range(1, ROUGHER_STEPS + 1):
            if not trying.size:
                break
            rougher, _, new_likelihood = self._solve(step, used, cover, misfit[trying])
            better = new_likelihood >= likelihood[trying]
            trying = trying[better]
            weights[trying], likelihood[trying], steps[trying] = rougher[better], new_likelihood[better], step
        return weights, steps

    def _solve(self, step: int, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array, Array]:
        """Weights, the misfit's variance over the expected, and the log likelihood at the best overall scale."""
        if step == len(self._models):
            rougher = self._models[0][0].roughened(self._lattice, step)
            self._models.append((rougher, rougher.between(*self._cells)))
        covariance, matrix = self._models[step]
        system = matrix.take(used[:, None] * len(matrix) + used)
        if cover.dtype != bool:
            system.flat[:: len(system) + 1] += covariance.error_variance(cover)
        factor, weights, failed = lapack.dposv(system.T, misfit.T, lower=True, overwrite_a=True)
        if failed:
            return np.zeros_like(misfit), np.full(len(misfit), np.inf), np.full(len(misfit), -np.inf)
        variance = np.maximum(np.einsum("ij,ji->i", misfit, weights) / len(system), 1e-300)
        return weights.T, variance, -np.log(factor.diagonal()).sum() - len(system) / 2 * np.log(variance)
