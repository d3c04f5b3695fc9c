"""Simple kriging within many small square patches at once.

    correction(x) = blend(x) sum(w_i C(x - x_i)),  where (C + E) w = misfit

C is the covariance among a patch's data, and the diagonal E the error variance of partly measured blocks. Each array
here has a row for each patch, whose cells are numbered row by row.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.linalg import blas, lapack

from ...base.lattice import Array, Lattice
from ...base.monitor import Monitor
from ...runtime.threads import in_blocks, in_parallel
from .. import fft
from .covariance import LARGEST_OVERSHOOT, ROUGH_MISFIT, ROUGHER_STEPS, Covariance

# Timed: fewer patches than this with one pattern are quicker to solve in a stack with all the others.
_FEWEST_SHARING = 4
# Timed: on wider patches, the prediction is made sooner by FFT than by a matrix.
_WIDEST_BY_MATRIX = 16
# Timed: the matrix entries in a stack. Larger stacks fall out of the cache, and smaller ones lose to Python's overhead.
_STACK_ENTRIES = 1 << 16
# The error variance of padding, in variances of the field. Its square root is beyond the reach of double precision.
_ENDLESS = 1e30


class _PatchModel:
    """One covariance among the cells of a patch."""

    def __init__(self, covariance: Covariance, side: int) -> None:
        self.covariance = covariance
        self._side = side
        self._table = covariance.centred((side - 1, side - 1))
        self._rows, self._columns = np.divmod(np.arange(side * side), side)
        # The difference between two cells' places is that of their offset from the table's middle.
        self._places = self._rows * len(self._table) + self._columns
        # For each cell, its covariance with the whole patch.
        self._around = sliding_window_view(self._table, (side, side))[::-1, ::-1]

    def _among(self, cells: Array) -> Array:
        """C for a list of cells, or for each of a stack of lists."""
        places = self._places[cells]
        return self._table.take((places + self._table.size // 2)[..., :, None] - places[..., None, :], mode="clip")

    def solve(self, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """The Cholesky factor for the used cells, and weights for each row of misfits; NaN if rounding defeats it."""
        system = self._among(used)
        system.flat[:: len(used) + 1] += self.covariance.error_variance(cover)
        factor, weights, failed = lapack.dposv(system.T, misfit.T, lower=True, overwrite_a=True)
        return factor, np.full_like(misfit, np.nan) if failed else weights.T

    def predict(self, weights: Array, used: Array) -> Array:
        """The values on whole patches, from weights on the same used cells of each."""
        return weights @ self._around[self._rows[used], self._columns[used]].reshape(len(used), -1)

    def solve_each(self, cover: Array, misfit: Array, patches: Array, monitor: Monitor) -> tuple[Array, Array]:
        """The values on these patches, which each have their own pattern of data, and their mean squared misfits.

        That is misfit . w / n, for n data. It is near 1 if the covariance is right.
        """
        cover, misfit = cover[patches], misfit[patches]
        in_patches = np.flatnonzero(cover > 0)
        patch, cell = np.divmod(in_patches, cover.shape[1])
        counts = np.bincount(patch, minlength=len(cover))
        # Each list of data is padded to the same length with entries of endless error, which get no weight.
        is_datum = np.arange(counts.max()) < counts[:, None]
        cells, data = np.zeros(is_datum.shape, np.intp), np.zeros(is_datum.shape)
        errors = np.full(is_datum.shape, _ENDLESS * self.covariance.variance)
        cells[is_datum], data[is_datum] = cell, misfit.take(in_patches)
        errors[is_datum] = self.covariance.error_variance(cover.take(in_patches))
        solution = np.zeros(is_datum.shape)

        def solve_stack(members: Array) -> None:
            size = counts[members].max()
            systems = self._among(cells[members, :size])
            systems.reshape(len(members), -1)[:, :: size + 1] += errors[members, :size]
            solution[members, :size] = _solve_stack(systems, data[members, :size])

        in_parallel(solve_stack, _stacks(counts), monitor)
        # The misfits are zero wherever there is no datum, so the weights can take their place.
        values = misfit
        values.put(in_patches, solution[is_datum])
        self._predict_in_place(values)
        return values, np.sum(solution * data, axis=1) / counts

    def _predict_in_place(self, weights: Array) -> None:
        """Replace weights on all of each patch's cells by the values that they give: their convolution with C."""
        side, period = self._side, 2 * self._side
        by_matrix = side <= _WIDEST_BY_MATRIX
        operator = self._matrix if by_matrix else self._gains

        def convolve(rows: slice) -> None:
            if by_matrix:
                weights[rows] = weights[rows] @ operator
                return
            waves = fft.fft(fft.rfft(weights[rows].reshape(-1, side, side), period), period, axis=1)
            waves *= operator
            values = fft.irfft(fft.ifft(waves, axis=1, overwrite_x=True)[:, :side], period)
            weights[rows] = values[..., :side].reshape(len(values), -1)

        in_blocks(convolve, len(weights), period**2)

    @cached_property
    def _matrix(self) -> Array:
        return self._around.reshape(len(self._places), -1)

    @cached_property
    def _gains(self) -> Array:
        return fft.rfft2(fft.ifftshift(np.pad(self._table, (1, 0)))).real


def _stacks(counts: Array) -> list[Array]:
    """Sets of patches with similar counts of data, which need little padding to be solved together."""
    order = np.argsort(-counts, kind="stable")
    stack = np.cumsum(np.square(counts[order])) // _STACK_ENTRIES
    return np.split(order, np.flatnonzero(np.diff(stack)) + 1)


def _solve_stack(systems: Array, data: Array) -> Array:
    """NaN if rounding defeats it. numpy's factorisation, unlike scipy's, lets other threads run."""
    try:
        factors = np.linalg.cholesky(systems.transpose(0, 2, 1))
    except np.linalg.LinAlgError:
        return np.full_like(data, np.nan)
    # For a single right-hand side, two triangular solves are quicker than LAPACK's one call.
    uppers = factors.transpose(0, 2, 1)
    return np.array([blas.dtrsv(upper, blas.dtrsv(upper, row, trans=1)) for upper, row in zip(uppers, data)])


class PatchSolver:
    """Kriging with a level's covariance, or with a rougher one in patches that it does not suit."""

    def __init__(self, covariance: Covariance, lattice: Lattice, side: int, data_range: float) -> None:
        self._limit = LARGEST_OVERSHOOT * data_range
        self._lattice = lattice
        self._side = side
        # By step of roughness. The rougher ones are made when first needed.
        self._models = [_PatchModel(covariance, side)]
        # These weights sum to one where patches overlap by half, so corrections join smoothly and fade from the data.
        blend = np.sin(np.pi * (np.arange(side) + 0.5) / side) ** 2
        self._blend = np.outer(blend, blend).ravel()

    def corrections(self, cover: Array, misfit: Array, monitor: Monitor) -> Array:
        """Each patch's blended correction, in the misfit's unit. Both inputs are zero where a patch has no data."""
        corrections, mean_squares = self._with_fitted_model(cover, misfit, monitor)
        steps = np.zeros(len(misfit), int)
        # A failed solve has a mean square of NaN, and counts as rough.
        fits = (mean_squares >= 0) & (mean_squares <= ROUGH_MISFIT)
        for members in _alike(cover, np.flatnonzero(~fits).tolist()):
            monitor.check()
            used = np.flatnonzero(cover[members[0]])
            data = misfit[members].take(used, axis=1)
            corrections[members], steps[members] = self._with_likeliest_model(used, cover[members[0], used], data)
        corrections *= self._blend
        largest = np.maximum(corrections.max(axis=1), -corrections.min(axis=1))
        for patch in np.flatnonzero(largest > self._limit):
            monitor.check()
            corrections[patch] = self._held_in_range(corrections[patch], cover[patch], misfit[patch], steps[patch])
        return corrections

    def _with_fitted_model(self, cover: Array, misfit: Array, monitor: Monitor) -> tuple[Array, Array]:
        """The kriged values and the mean squared misfit of each patch."""
        model = self._models[0]
        values, mean_squares = np.empty_like(misfit), np.empty(len(misfit))
        singles: list[int] = []
        for members in _alike(cover, range(len(cover))):
            if len(members) < _FEWEST_SHARING:
                singles += members
                continue
            monitor.check()
            used = np.flatnonzero(cover[members[0]])
            data = misfit[members].take(used, axis=1)
            _, weights = model.solve(used, cover[members[0], used], data)
            values[members] = model.predict(weights, used)
            mean_squares[members] = np.mean(weights * data, axis=1)
        if singles:
            patches = np.array(singles)
            values[patches], mean_squares[patches] = model.solve_each(cover, misfit, patches, monitor)
        monitor.advance(1)
        return values, mean_squares

    def _with_likeliest_model(self, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Values from ever rougher models while their likelihood rises, and the step at which each row stopped."""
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
        values = np.empty((len(misfit), self._side**2))
        for step in set(steps.tolist()):
            values[steps == step] = self._models[step].predict(weights[steps == step], used)
        return values, steps

    def _held_in_range(self, correction: Array, cover: Array, misfit: Array, step: int) -> Array:
        """One patch's correction from the first model, from `step` on, that stays within range; or clipped to it.

        The range is the solver's limit, or twice the patch's own largest misfit if that is more.
        """
        limit, used = max(self._limit, 2 * np.abs(misfit).max()), np.flatnonzero(cover)
        while np.abs(correction).max() > limit and step < ROUGHER_STEPS:
            step += 1
            weights, _ = self._solve(step, used, cover[used], misfit[None, used])
            correction = self._models[step].predict(weights, used)[0] * self._blend
        return np.clip(correction, -limit, limit)

    def _solve(self, step: int, used: Array, cover: Array, misfit: Array) -> tuple[Array, Array]:
        """Weights w for each row of n misfits, and the log likelihood at the covariance's best overall scale.

        -log det(C + E) / 2 - n / 2 log(misfit . w / n)
        """
        if step == len(self._models):
            self._models.append(_PatchModel(self._models[0].covariance.roughened(self._lattice, step), self._side))
        factor, weights = self._models[step].solve(used, cover, misfit)
        if np.isnan(weights).any():
            return np.zeros_like(misfit), np.full(len(misfit), -np.inf)
        mean_square = np.maximum(np.mean(weights * misfit, axis=1), 1e-300)
        return weights, -np.log(factor.diagonal()).sum() - len(used) / 2 * np.log(mean_square)


def _alike(cover: Array, patches: Iterable[int]) -> list[list[int]]:
    """Patches with the same pattern of data, as on a straight edge, which share their solves."""
    groups: dict[bytes, list[int]] = {}
    for patch in patches:
        groups.setdefault(cover[patch].tobytes(), []).append(patch)
    return list(groups.values())
