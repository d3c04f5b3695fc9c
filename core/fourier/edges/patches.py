"""Kriging within many small square patches at once."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.linalg import lapack

from ...base.lattice import Array, Lattice
from ...base.monitor import Monitor
from ...runtime.threads import BLOCK_CELLS, in_parallel
from .. import fft
from .covariance import LARGEST_OVERSHOOT, ROUGH_MISFIT, ROUGHER_STEPS, Covariance

# Timed: fewer patches than this with one pattern are quicker to solve in a stack with all the others.
_FEWEST_SHARING = 4
# Timed: on wider patches, weights are spread sooner by FFT.
_WIDEST_BY_MATRIX = 16
_ENDLESS = 1e30


class _PatchModel:
    """A covariance among the cells of a patch, which are numbered row by row."""

    def __init__(self, covariance: Covariance, side: int) -> None:
        self.covariance = covariance
        self._side = side
        self._table = covariance.centred((side - 1, side - 1))
        self._rows, self._columns = np.divmod(np.arange(side * side), side)
        self._places = self._rows * len(self._table) + self._columns
        self._around = sliding_window_view(self._table, (side, side))[::-1, ::-1]

    def solve(self, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """The Cholesky factor for the used cells, and weights for each row of misfits; NaN if rounding defeats it."""
        places = self._places[used]
        system = self._table.take((places + self._table.size // 2)[:, None] - places, mode="clip")
        system.flat[:: len(used) + 1] += self.covariance.error_variance(cover)
        factor, weights, failed = lapack.dposv(system.T, misfit.T, lower=True, overwrite_a=True)
        return factor, np.full_like(misfit, np.nan) if failed else weights.T

    def spread(self, weights: Array, used: Array) -> Array:
        """The values on whole patches, from weights on their used cells."""
        return weights @ self._around[self._rows[used], self._columns[used]].reshape(len(used), -1)

    def solve_each(self, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Values on whole patches that each have their own pattern of data, and the variances of their misfits."""
        counts = np.count_nonzero(cover, axis=1)
        # Each system is padded to the same size with cells that have no data, and so an endless error.
        used = np.argsort(cover == 0, axis=1, kind="stable")[:, : counts.max()]
        patches = np.arange(len(cover))[:, None]
        cover, data = cover[patches, used], misfit[patches, used]
        places = self._places[used]
        systems = self._table.take((places + self._table.size // 2)[:, :, None] - places[:, None], mode="clip")
        errors = np.where(cover, self.covariance.error_variance(cover), _ENDLESS * self.covariance.variance)
        systems.reshape(len(cover), -1)[:, :: used.shape[1] + 1] += errors
        solution = _solve_stack(systems, data)
        weights = np.zeros_like(misfit)
        weights[patches, used] = solution
        return self._spread_each(weights), np.sum(solution * data, axis=1) / counts

    def _spread_each(self, weights: Array) -> Array:
        """The values on whole patches, from weights on all their cells."""
        side, period = self._side, 2 * self._side
        if side <= _WIDEST_BY_MATRIX:
            return weights @ self._matrix
        waves = fft.fft(fft.rfft(weights.reshape(-1, side, side), period), period, axis=1) * self._gains
        values = fft.irfft(fft.ifft(waves, axis=1, overwrite_x=True)[:, :side], period)
        return values[..., :side].reshape(weights.shape)

    @cached_property
    def _matrix(self) -> Array:
        return self._around.reshape(len(self._places), -1)

    @cached_property
    def _gains(self) -> Array:
        return fft.rfft2(fft.ifftshift(np.pad(self._table, (1, 0)))).real


def _solve_stack(systems: Array, data: Array) -> Array:
    """NaN if rounding defeats it. numpy's factorisation, unlike scipy's, lets other threads run."""
    try:
        factors = np.linalg.cholesky(systems.transpose(0, 2, 1))
    except np.linalg.LinAlgError:
        return np.full_like(data, np.nan)
    return np.array([lapack.dpotrs(factor.T, row)[0] for factor, row in zip(factors, data)])


class PatchSolver:
    def __init__(self, covariance: Covariance, lattice: Lattice, side: int, data_range: float) -> None:
        self._limit = LARGEST_OVERSHOOT * data_range
        self._lattice = lattice
        self._side = side
        self._models = [_PatchModel(covariance, side)]
        # These weights sum to one where patches overlap by half, so corrections join smoothly and fade from the data.
        blend = np.sin(np.pi * (np.arange(side) + 0.5) / side) ** 2
        self._blend = np.outer(blend, blend).ravel()

    def corrections(self, cover: Array, misfit: Array, monitor: Monitor) -> Array:
        """Each patch's misfit, a row, spread over its cells. `cover` is zero where it has no data."""
        has_data = np.greater(cover, 0)
        model = self._models[0]
        groups = _alike(cover, range(len(cover)))
        corrections = np.empty_like(misfit)
        variances = np.empty(len(misfit))
        for members in (members for members in groups if len(members) >= _FEWEST_SHARING):
            monitor.check()
            used = np.flatnonzero(has_data[members[0]])
            data = misfit[members][:, used]
            weights = model.solve(used, cover[members[0], used], data)[1]
            corrections[members] = model.spread(weights, used)
            variances[members] = np.mean(weights * data, axis=1)

        def solve_stack(members: Array) -> None:
            corrections[members], variances[members] = model.solve_each(cover[members], misfit[members])

        singles = np.array([patch for members in groups if len(members) < _FEWEST_SHARING for patch in members], int)
        in_parallel(solve_stack, _stacks(singles, np.count_nonzero(has_data, axis=1)[singles]), monitor)
        steps = np.zeros(len(misfit), int)
        for members in _alike(cover, np.flatnonzero(~((variances >= 0) & (variances <= ROUGH_MISFIT))).tolist()):
            monitor.check()
            used = np.flatnonzero(has_data[members[0]])
            corrections[members], steps[members] = self._likeliest(
                used, cover[members[0], used], misfit[members][:, used]
            )
        corrections *= self._blend
        limits = np.maximum(self._limit, 2 * np.abs(misfit).max(axis=1))
        for patch in np.flatnonzero(np.abs(corrections).max(axis=1) > limits):
            monitor.check()
            used = np.flatnonzero(has_data[patch])
            for step in range(steps[patch] + 1, ROUGHER_STEPS + 1):
                rougher = self._solve(step, used, cover[patch, used], misfit[patch, used][None])[0]
                corrections[patch] = self._models[step].spread(rougher, used)[0] * self._blend
                if np.abs(corrections[patch]).max() <= limits[patch]:
                    break
            np.clip(corrections[patch], -limits[patch], limits[patch], out=corrections[patch])
        return corrections

    def _likeliest(self, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Corrections from the likeliest of ever rougher models, and the step that each row was solved with."""
        weights, likelihood = self._solve(0, used, cover, misfit)
        steps = np.zeros(len(misfit), int)
        trying = np.arange(len(misfit))
        for step in range(1, ROUGHER_STEPS + 1):
            rougher, new_likelihood = self._solve(step, used, cover, misfit[trying])
            better = new_likelihood >= likelihood[trying]
            trying = trying[better]
            if not trying.size:
                break
            weights[trying] = rougher[better]
            likelihood[trying] = new_likelihood[better]
            steps[trying] = step
        corrections = np.empty((len(misfit), self._side**2))
        for step in set(steps.tolist()):
            corrections[steps == step] = self._models[step].spread(weights[steps == step], used)
        return corrections, steps

    def _solve(self, step: int, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Weights, and the log likelihood at the best overall scale."""
        if step == len(self._models):
            self._models.append(_PatchModel(self._models[0].covariance.roughened(self._lattice, step), self._side))
        factor, weights = self._models[step].solve(used, cover, misfit)
        if np.isnan(weights).any():
            return np.zeros_like(misfit), np.full(len(misfit), -np.inf)
        variance = np.maximum(np.mean(weights * misfit, axis=1), 1e-300)
        return weights, -np.log(factor.diagonal()).sum() - len(used) / 2 * np.log(variance)


def _stacks(patches: Array, counts: Array) -> list[Array]:
    """Sets of patches with similar counts of data, whose systems together fill about one block."""
    order = np.argsort(-counts, kind="stable")
    blocks = np.cumsum(np.square(counts[order])) // BLOCK_CELLS
    return np.split(patches[order], np.flatnonzero(np.diff(blocks)) + 1) if patches.size else []


def _alike(cover: Array, patches: Iterable[int]) -> list[list[int]]:
    """Patches with the same pattern of data, as on a straight edge, which share their solves."""
    groups: dict[bytes, list[int]] = {}
    for patch in patches:
        groups.setdefault(cover[patch].tobytes(), []).append(patch)
    return list(groups.values())
