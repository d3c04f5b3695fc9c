"""Fits bodies to a grid, with the same filter applied to the data and to the model.

The search runs on block means with a quick linear stand-in for the filter. Between searches the true misfit, from every
cell and the FFT engine, replaces the stand-in's, so the answer owes nothing to the blocks or to the stand-in's edges.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.body import Body, Field, Magnetic, Shape
from ..base.errors import InputError, require_between, require_distance
from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import SILENT, Monitor
from ..fourier.edges import Edges
from ..fourier.engine import apply_filter
from ..fourier.filters.base import Complement, Filter
from ..fourier.filters.passes import Butterworth
from ..runtime.threads import in_blocks
from .blocks import BlockedGrid, Window, block_size
from .findings import doubts
from .forward import model_grid
from .solver import FitProblem
from .starts import complete_bodies, find_bodies
from .uncertainty import Estimate, estimates
from .unknowns import Limits, list_unknowns

# A judgement: the time grows as the square of the bodies, and more than this seldom have anomalies of their own.
MOST_FITTED = 30
# A judgement: the most times that the true misfit corrects the search. It stops sooner once a round gains nothing.
_ROUNDS = 4
# About two measurements for each of the up to nine unknowns of a body.
_FEWEST_CELLS_A_BODY = 16
# A misfit with less than this share of the model's power is rounding error.
_ROUNDING = 1e-12
# A body at a limit or at the area's edge is kept only if the misfit's power would grow this many times without it,
_NEEDED_MISFIT = 1.5
# ... or if the depth of a body within the area would change by this share.
_NEEDED_SHIFT = 0.1
# Waves shorter than this share of an adaptive split owe little to the regional. On five point masses the worst depth
# was out by 2.9 % at a share of 1, 1.2 % at 0.7 and 1.6 % at 0.5.
_TRUSTED_SHARE_OF_SPLIT = 0.6
# A point mass has most power per ring at a wavelength of 4 pi depths, and 40 % of it in waves shorter than this many.
_TRUSTED_DEPTHS = 2 * math.pi
# Of the Butterworth weights. On the same masses an order of 8 left up to 7.5 % where this one left 2.9 %.
_WEIGHT_ORDER = 4


@dataclass(frozen=True)
class FitOptions:
    """`already_filtered` says that the grid has been through `filter`, so that only the model still needs it.

    `background` is the degree of a polynomial fitted with the bodies, or -1 for none. `count` bodies of `shape` are
    sought when none are given; None stops when another would explain little. `window` limits the cells compared.
    `adaptive_split` is the split wavelength (m), if the grid is the residual of an adaptive separation.
    """

    filter: Filter | None = None
    already_filtered: bool = False
    edges: Edges = Edges.PREDICTED
    background: int = 1
    shape: Shape = Shape.SPHERE
    count: int | None = None
    shallowest: float | None = None
    deepest: float | None = None
    directions: bool = False
    window: Window = (slice(None), slice(None))
    adaptive_split: float | None = None

    def __post_init__(self) -> None:
        for limit in filter(None, (self.shallowest, self.deepest)):
            require_distance("The depth", limit)


@dataclass(frozen=True, eq=False)
class Fit:
    """`model` is the filtered bodies plus the background, and `misfit` is what they leave of the filtered data.

    Both are NaN outside the window, where the background is not known.
    """

    estimates: list[Estimate]
    model: Grid
    misfit: Grid
    rms: float
    # The share of the filtered data's variance about the background that the bodies explain.
    explained: float
    converged: bool
    depth_limits: tuple[float, float]
    field: Field
    window: Window


def fit_bodies(
    grid: Grid, field: Field, starts: Sequence[Body] = (), options: FitOptions | None = None, monitor: Monitor = SILENT
) -> Fit:
    """Fit the bodies that start as `starts`, where NaN stands for unknown, or else those of the strongest anomalies."""
    fit = _Fitting(grid, field, options or FitOptions(), len(starts))
    bodies = fit.first_bodies(starts, monitor.part(0, 0.5))
    automatic = not starts and fit.options.count is None
    best = fit.refined(bodies, monitor.part(0.5, 0.75 if automatic else 0.9))
    if automatic:
        best = fit.without_strays(best, monitor.part(0.75, 0.9))
    weighted = fit.on_trusted_waves(best, monitor.part(0.9, 0.9))
    if weighted is not best:
        best = replace(fit.assessed(weighted.bodies, monitor.part(0.9, 0.9)), converged=weighted.converged)
    bodies, problem, blocks = best.bodies, best.problem, best.problem.blocks
    if blocks.block > 1 and min(body.depth for body in bodies) < max(blocks.lattice.spacing):
        monitor.warn(
            f"The grid is so large that it was fitted in blocks of {blocks.block} by {blocks.block} cells, too coarse "
            "for the shallowest body. Fit a smaller area (EXTENT)."
        )
    found = estimates(weighted.problem, bodies, monitor.part(0.9, 0.92))
    if automatic:
        found = fit.with_neighbours_marked(found, blocks)
    model, misfit = fit.with_background(bodies, best.misfit, blocks, monitor.part(0.92, 1))
    rms = math.sqrt(np.nanmean(np.square(misfit.values[fit.options.window], dtype=float)))
    left, taken = rms**2, float(np.mean(problem.target**2) - np.mean(best.residual**2))
    result = Fit(
        found,
        model,
        misfit,
        rms,
        taken / ((taken + left) or 1),
        best.converged,
        fit.limits.depth,
        field,
        fit.options.window,
    )
    _note_fit(result, monitor)
    return result


@dataclass(frozen=True, eq=False)
class _Solution:
    """`misfit` is the true one, and `residual` is its block means less the background."""

    bodies: list[Body]
    problem: FitProblem
    misfit: Grid
    residual: Array
    converged: bool


def _is_inside(body: Body, blocks: BlockedGrid) -> bool:
    """Whether its centre lies in the fitted area, clear of the outermost blocks."""
    margin = min(blocks.lattice.spacing)
    return all(
        axis.min() + margin < at < axis.max() - margin
        for at, axis in ((body.east, blocks.east), (body.north, blocks.north))
    )


class _Fitting:
    def __init__(self, grid: Grid, field: Field, options: FitOptions, given: int) -> None:
        count = given or options.count or 1
        require_between("The number of bodies to fit", count, 1, MOST_FITTED)
        require_between("The degree of the background", options.background, -1, 3)
        values = grid.values[options.window]
        known = ~np.isnan(values)
        if known.sum() < _FEWEST_CELLS_A_BODY * (count + 1) or min(known.any(axis).sum() for axis in (0, 1)) < 4:
            raise InputError(
                f"The area to fit has {known.sum():,} measured cells, too few or too narrow for {count} "
                f"{'body' if count == 1 else 'bodies'}. Fit a larger area or fewer bodies."
            )
        self._grid, self._field, self.options, self._shape = grid, field, options, (len(values), values.shape[1])
        self._cell, self._blockings = max(grid.lattice.spacing), dict[int, BlockedGrid]()
        coarse = self._blocks(math.inf)
        data = coarse.average(grid.values)
        plain = BlockedGrid(grid, options.window, coarse.block, None, max(options.background, 0))
        if plain.less_background(data).std() <= np.finfo(values.dtype).eps * 10 * np.abs(data).max():
            raise InputError("The grid has no anomaly to fit: it is nothing but a level or a smooth trend.")
        self.limits = self._limits(coarse)

    def _limits(self, blocks: BlockedGrid) -> Limits:
        reach = float(max(np.ptp(blocks.east), np.ptp(blocks.north)))
        east, north = (
            (float(axis.min() - reach / 4), float(axis.max() + reach / 4)) for axis in (blocks.east, blocks.north)
        )
        shallowest, deepest = self.options.shallowest, self.options.deepest
        shallowest = max(shallowest, self._cell / 100) if shallowest is not None else None
        lowest = shallowest or min(self._cell / 4, (deepest or math.inf) / 2)
        highest = max(reach, 2 * lowest) if deepest is None else deepest
        if not lowest < highest:
            raise InputError(f"The least depth, {lowest:g} m, must be less than the greatest, {highest:g} m.")
        directions = self.options.directions and isinstance(self._field, Magnetic)
        return Limits(east, north, (lowest, highest), self._cell, reach, directions)

    def _blocks(self, depth: float) -> BlockedGrid:
        block = block_size(self._shape, self._cell, depth, self.options.filter)
        if block not in self._blockings:
            options = self.options
            self._blockings[block] = BlockedGrid(self._grid, options.window, block, options.filter, options.background)
        return self._blockings[block]

    def blocks_for(self, bodies: Sequence[Body]) -> BlockedGrid:
        return self._blocks(min(0.0 if math.isnan(body.depth) else body.depth for body in bodies))

    def first_bodies(self, starts: Sequence[Body], monitor: Monitor) -> list[Body]:
        for body in starts:
            if not all(
                low <= at <= high
                for at, (low, high) in ((body.east, self.limits.east), (body.north, self.limits.north))
            ):
                raise InputError(
                    f"The starting body {body.name} lies far outside the area to fit. Check its coordinates and CRS."
                )
        blocks = self.blocks_for(starts) if starts else self._blocks(math.inf)
        data = self._grid if self.options.already_filtered else self._filtered(self._grid, monitor.part(0, 0.1))
        # A body much shallower than a block would be fitted to single blocks.
        (lowest, highest), cell = self.limits.depth, max(blocks.lattice.spacing)
        depths = (max(lowest, min(cell / 2, highest / 2)) if blocks.block > 1 else lowest, highest)
        limits = replace(self.limits, cell=cell, depth=depths)
        problem = FitProblem(blocks, blocks.average(data.values), self._field, limits)
        if not starts:
            return find_bodies(problem, self.options.shape, self.options.count, monitor.part(0.1, 1))
        bodies = complete_bodies(problem, starts, monitor.part(0.1, 0.3))
        return problem.solve(bodies, monitor.part(0.3, 1), tolerance=1e-4).bodies

    def assessed(self, bodies: list[Body], monitor: Monitor) -> _Solution:
        """These bodies as they stand, with their true misfit."""
        blocks, misfit = self.blocks_for(bodies), self.misfit(bodies, monitor)
        residual = blocks.less_background(blocks.average(misfit.values))
        modelled = blocks.less_background(
            sum(blocks.response(body, self._field) for body in bodies) + np.zeros_like(residual)
        )
        problem = FitProblem(blocks, residual + modelled, self._field, self.limits)
        return _Solution(bodies, problem, misfit, residual, converged=False)

    def refined(self, bodies: list[Body], monitor: Monitor) -> _Solution:
        for number in range(_ROUNDS + 1):
            step = monitor.part(1 - 1 / 2**number, 1 - 0.5 / 2**number)
            solution = self.assessed(bodies, step.part(0, 0.3))
            if number == _ROUNDS:
                break
            residual, modelled = solution.residual, solution.problem.target - solution.residual
            state = solution.problem.solve(bodies, step.part(0.3, 1))
            gain = residual @ residual - state.cost
            negligible = 2 * state.negligible * state.cost + _ROUNDING * (modelled @ modelled)
            converged = gain < 10 * negligible
            if gain < negligible:
                break
            bodies = state.bodies
        return replace(solution, converged=bool(converged))

    def on_trusted_waves(self, best: _Solution, monitor: Monitor) -> _Solution:
        """For an adaptive residual, the bodies refined with little weight on the misfit's long waves.

            minimise sum((W (grid - bodies) - background)^2),    W = 1 - 1 / (1 + (k / k_c)^4)

        Under an anomaly the regional is only interpolated. Its error there is a low swell, which no polynomial follows,
        and which a body would take up by sinking. The cut is kept long enough to leave the deepest body its anomaly.
        """
        split = self.options.adaptive_split
        if split is None or self.options.filter is not None:
            return best
        cut = max(_TRUSTED_SHARE_OF_SPLIT * split, _TRUSTED_DEPTHS * max(body.depth for body in best.bodies))
        options = replace(self.options, filter=Complement(Butterworth(cut, _WEIGHT_ORDER)), already_filtered=False)
        return _Fitting(self._grid, self._field, options, len(best.bodies)).refined(best.bodies, monitor)

    def without_strays(self, best: _Solution, monitor: Monitor) -> _Solution:
        """Drop, latest first, the bodies at a limit or at the area's edge that the others can do without.

        The search adds such bodies to mend the stand-in's edges, so only the true misfit can judge them.
        """
        tried: set[str] = set()
        most = len(best.bodies)
        while len(best.bodies) > 1:
            limited = {u.body for u in list_unknowns(best.bodies, self.limits) if u.at_limit}
            blocks = best.problem.blocks
            targets = [body for n, body in enumerate(best.bodies) if n not in limited and _is_inside(body, blocks)]
            settled = tried | {body.name for body in targets}
            strays = [body for body in best.bodies if body.name not in settled]
            if not strays:
                break
            step = monitor.part(len(tried) / most, (len(tried) + 1) / most)
            tried.add(strays[-1].name)
            trial = self.refined([body for body in best.bodies if body is not strays[-1]], step)
            # Both are measured on the same blocks, which the dropped body may have set.
            left = blocks.less_background(blocks.average(trial.misfit.values))
            depths = {body.name: body.depth for body in trial.bodies}
            shifts = [abs(depths[body.name] / body.depth - 1) for body in targets]
            if (
                left @ left < _NEEDED_MISFIT * (best.residual @ best.residual)
                and max(shifts, default=0) < _NEEDED_SHIFT
            ):
                best = trial
        return replace(best, bodies=[replace(body, name=str(n)) for n, body in enumerate(best.bodies, 1)])

    def with_neighbours_marked(self, found: list[Estimate], blocks: BlockedGrid) -> list[Estimate]:
        """A body at the user's own depth limit is no neighbour, and nor is any when the area holds no target."""

        def is_neighbour(estimate: Estimate) -> bool:
            at_floor = "depth" in estimate.at_limits and estimate.body.depth > math.sqrt(math.prod(self.limits.depth))
            return not _is_inside(estimate.body, blocks) or (at_floor and self.options.deepest is None)

        marked = [replace(estimate, neighbour=is_neighbour(estimate)) for estimate in found]
        return found if all(estimate.neighbour for estimate in marked) else marked

    def _filtered(self, grid: Grid, monitor: Monitor) -> Grid:
        applied = self.options.filter
        return grid if applied is None else apply_filter(grid, applied, edges=self.options.edges, monitor=monitor)

    def _model(self, bodies: Sequence[Body], monitor: Monitor) -> Grid:
        return self._filtered(
            model_grid(bodies, self._field, self._grid, monitor=monitor.part(0, 0.3)), monitor.part(0.3, 1)
        )

    def misfit(self, bodies: Sequence[Body], monitor: Monitor) -> Grid:
        if self.options.already_filtered:
            return self._grid.minus(self._model(bodies, monitor))
        # Filtering the difference gives data and model the very same edges, even when those are predicted.
        model = model_grid(bodies, self._field, self._grid, monitor=monitor.part(0, 0.3))
        return self._filtered(self._grid.minus(model), monitor.part(0.3, 1))

    def with_background(
        self, bodies: Sequence[Body], misfit: Grid, blocks: BlockedGrid, monitor: Monitor
    ) -> tuple[Grid, Grid]:
        """The model and the misfit, with the background moved from the second to the first."""
        grid, means = self._grid, blocks.average(misfit.values)
        unfiltered = self.options.filter is None or self.options.already_filtered
        model = grid.minus(misfit) if unfiltered else self._model(bodies, monitor)
        down, across = (np.arange(n) - (n - 1) / 2 for n in grid.shape)

        def move(rows: slice) -> None:
            background: Array = blocks.background_at(means, *grid.lattice.offsets(down[rows, None], across))
            model.values[rows] += background
            misfit.values[rows] -= background

        in_blocks(move, *grid.shape, monitor.part(1, 1))
        outside = np.ones(grid.shape, bool)
        outside[self.options.window] = False
        model.values[outside] = misfit.values[outside] = np.nan
        return model, misfit


def _note_fit(fit: Fit, monitor: Monitor) -> None:
    for estimate in fit.estimates:
        if reasons := doubts(estimate):
            monitor.warn(f"Body {estimate.body.name}: {' '.join(reasons)}")
    if not fit.converged:
        monitor.warn("The fit was still improving when it stopped. Start another from these bodies.")
    if fit.explained < 0.5:
        monitor.warn(
            f"The bodies explain only {max(fit.explained, 0):.0%} of the variance. Check the kind of field, or try a "
            "smaller area, another shape or more bodies."
        )
