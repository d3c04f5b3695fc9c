"""Corrects a map by what is known at points: kriging of its residuals, with external drift.

    residual(x) = sum(b_j drift_j(x)) + sum(a_m amplitude_m(x) s_m(x)) + each point's own error

The b_j are normal with a mean of 0. Each s_m is a random field of unit variance, with Matern's correlation
(1 + r / L) exp(-r / L). The sizes a_m and the ranges L are those that the residuals make most probable, under
log-normal priors: so three points leave them near what was expected, and three hundred decide them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg, optimize
from scipy.interpolate import make_interp_spline
from scipy.ndimage import map_coordinates

from ..base.grid import Grid
from ..base.lattice import Array
from ..base.monitor import Monitor

# The work grows as the cube of the number of points, so beyond this many they are merged in blocks.
_MOST_POINTS = 1000
# The sizes and ranges are fitted to at most this many, for the same reason.
_MOST_FITTED = 400
# The correction is worked out on so many pairs of a node and a point, which takes about a second.
_MOST_PAIRS = 2e7
# Pairs in a batch, which bounds the memory.
_BATCH = 1_000_000
# No range is under this many nodes. The correlation is then 0.92 at a cell's corner, so the map can pass through a
# point that lies between nodes.
_SHORTEST_RANGE = 1.5
# The search stays within this many prior deviations.
_FARTHEST = 6.0


@dataclass(frozen=True, eq=False)
class Variation:
    """One random part of the residuals: its expected `amplitude`, as a number or on the cells, and its `reach` L (m).

    `doubt` and `reach_doubt` are the deviations of their logarithms. A `reach` of None stands for a nugget: scatter too
    fine for the map to show.
    """

    amplitude: Array | float
    reach: float | None
    doubt: float
    reach_doubt: float = 1.0


@dataclass(frozen=True, eq=False)
class Residuals:
    """What is known less what the map says, at places counted in its rows and columns, with the points' `errors`.

    `shared_error` is the deviation of an error that all the points have in common.
    """

    rows: Array
    columns: Array
    values: Array
    errors: Array
    shared_error: float = 0.0

    def merged(self, block: float) -> tuple[Residuals, Array]:
        """One mean for each block of at least so many cells, and at most `_MOST_POINTS`; and each point's block.

        Neighbouring points err alike, so a mean is taken to be no surer than its typical point.
        """
        while True:
            corners = np.floor(np.column_stack([self.rows, self.columns]) / block)
            blocks = np.unique(corners, axis=0, return_inverse=True)[1].ravel()
            if blocks.max() < _MOST_POINTS:
                break
            block *= 1.2
        weights = 1 / (self.errors**2 + 1e-6 * np.mean(self.errors**2) + 1e-30)
        parts = (self.rows, self.columns, self.values, self.errors)
        rows, columns, values, errors = (np.bincount(blocks, weights * p) / np.bincount(blocks, weights) for p in parts)
        return Residuals(rows, columns, values, errors, self.shared_error), blocks


@dataclass(frozen=True, eq=False)
class Correction:
    """What to add to the map on each cell, and the `deviation` that is left.

    `left_out` is each residual as the other points predict it, and `sd_left_out` the deviation expected of the miss.
    """

    values: Array
    deviation: Array
    left_out: Array
    sd_left_out: Array


def at_places(values: Array | float, rows: Array, columns: Array) -> Array:
    """Linear interpolation in an array with no gaps. A number is the same everywhere."""
    if np.ndim(values) == 0:
        return np.full(np.shape(rows), values, float)
    return map_coordinates(values, [rows, columns], float, order=1, mode="nearest")


def kriged(
    grid: Grid,
    residuals: Residuals,
    drifts: Sequence[Array | float],
    variations: Sequence[Variation],
    monitor: Monitor,
    least_stride: int = 1,
) -> Correction:
    """The correction on the cells of `grid`. Each of the `drifts` is scaled so that its b has a deviation of 1.

        correction = c' inverse(C) residuals,   variance = c0 - c' inverse(C) c

    C is the covariance between the points, c that between them and a cell, and c0 the cell's own. They are worked
    out on nodes `least_stride` cells apart, or as far apart as keeps the time short, and interpolated.
    """
    given, blocks = residuals, np.arange(len(residuals.values))
    if len(blocks) > _MOST_POINTS:
        residuals, blocks = given.merged(1.0)
    count = len(residuals.values)
    stride = max(math.ceil(math.sqrt(grid.values.size * count / _MOST_PAIRS)), least_stride, 1)
    model = _Covariances(grid, residuals, drifts, variations, _SHORTEST_RANGE * stride * max(grid.lattice.spacing))
    scales = model.most_probable(monitor.paused())
    inverse = linalg.inv(model.between_points(np.arange(count), scales))
    weights = inverse @ residuals.values
    # Leaving a point out needs no new solution.
    misses, sd_misses = weights / np.diag(inverse), np.diag(inverse) ** -0.5
    axes = [np.arange(0, cells + stride - 1, stride) for cells in grid.shape]
    rows, columns = (index.ravel() for index in np.meshgrid(*axes, indexing="ij"))
    varying_part, variance = np.empty((2, len(rows)))
    batches = np.array_split(np.arange(len(rows)), 1 + len(rows) * count // _BATCH)
    for done, batch in enumerate(batches):
        monitor.advance(done / len(batches))
        of_variations, of_drifts, own = model.with_places(rows[batch], columns[batch], scales)
        varying_part[batch] = of_variations @ weights
        across = of_variations + of_drifts
        variance[batch] = own - np.sum(across @ inverse * across, axis=1)

    def on_cells(values: Array, degree: int) -> Array:
        values = values.reshape(len(axes[0]), -1)
        for nodes, cells in zip(axes, grid.shape):
            values = make_interp_spline(nodes, values, min(degree, len(nodes) - 1))(np.arange(cells)).T
        return values

    # The drifts are added cell by cell, so that their detail is kept where the nodes are coarser.
    drift_part = sum(b * np.asarray(drift) for b, drift in zip(model.drifts_at_points.T @ weights, drifts))
    widening = _widening(misses / sd_misses)
    deviation = widening * np.sqrt(np.maximum(on_cells(variance, 1), 0))
    # A point that was merged is left out with its whole block, and also scatters about that block's mean.
    within_blocks = np.mean((given.values - residuals.values[blocks]) ** 2)
    sd_left_out = np.sqrt((widening * sd_misses[blocks]) ** 2 + within_blocks)
    return Correction(
        on_cells(varying_part, 3) + drift_part, deviation, (residuals.values - misses)[blocks], sd_left_out
    )


def _widening(scores: Array) -> float:
    """The factor by which deviations must grow if the points that were left out missed by more than they should.

    The sizes are themselves fitted to n points, which adds the share 2 / n to a variance, as in Student's t.
    """
    return math.sqrt(max(float(np.mean(scores**2)), 1) * (1 + 2 / (len(scores) + 2)))


class _Covariances:
    """Of the residuals, for `scales`: the logarithms of each variation's size and range over those expected."""

    def __init__(
        self,
        grid: Grid,
        residuals: Residuals,
        drifts: Sequence[Array | float],
        variations: Sequence[Variation],
        shortest: float,
    ) -> None:
        self._lattice, self._residuals, self._shortest = grid.lattice, residuals, shortest
        self._drifts, self._variations = drifts, variations
        rows, columns = residuals.rows, residuals.columns
        self.drifts_at_points = self._drifts_at(rows, columns)
        self._amplitudes = [at_places(variation.amplitude, rows, columns) for variation in variations]
        self._apart = self._distances(rows, columns)

    def most_probable(self, monitor: Monitor) -> Array:
        """The scales that minimise residuals' inverse(C) residuals + ln det(C) + sum((scale / its doubt)^2)."""
        used = np.random.default_rng(0).permutation(len(self._residuals.values))[:_MOST_FITTED]
        doubts = np.array([[each.doubt, each.reach_doubt * bool(each.reach)] for each in self._variations])
        is_free = doubts > 0

        def scales_of(scores: Array) -> Array:
            scales = np.zeros(doubts.shape)
            scales[is_free] = scores * doubts[is_free]
            return scales

        def deviance(scores: Array) -> float:
            monitor.check()
            factor = linalg.cholesky(self.between_points(used, scales_of(scores)), lower=True, check_finite=False)
            whitened = linalg.solve_triangular(factor, self._residuals.values[used], lower=True, check_finite=False)
            return float(whitened @ whitened + 2 * np.log(np.diag(factor)).sum() + scores @ scores)

        start = np.zeros(np.count_nonzero(is_free))
        bounds, options = [(-_FARTHEST, _FARTHEST)] * len(start), {"eps": 1e-4, "gtol": 0.05, "maxiter": 40}
        return scales_of(optimize.minimize(deviance, start, method="L-BFGS-B", bounds=bounds, options=options).x)

    def between_points(self, used: Array, scales: Array) -> Array:
        """C, for these of the points."""
        drifts, apart = self.drifts_at_points[used], self._apart[np.ix_(used, used)]
        matrix = drifts @ drifts.T + np.diag(self._residuals.errors[used] ** 2) + self._residuals.shared_error**2
        for variation, amplitudes, (size, reach) in zip(self._variations, self._amplitudes, np.exp(scales)):
            amplitude = size * amplitudes[used]
            if variation.reach is None:
                matrix += np.diag(amplitude**2)
            else:
                matrix += np.outer(amplitude, amplitude) * self._correlation(apart, reach * variation.reach)
        # Rounding must not make the matrix singular where points coincide.
        return matrix + 1e-10 * np.diag(np.diag(matrix))

    def with_places(self, rows: Array, columns: Array, scales: Array) -> tuple[Array, Array, Array]:
        """c from the variations, c from the drifts, and c0."""
        drifts, apart = self._drifts_at(rows, columns), self._distances(rows, columns)
        across, own = np.zeros(apart.shape), np.sum(drifts**2, axis=1)
        for variation, at_points, (size, reach) in zip(self._variations, self._amplitudes, np.exp(scales)):
            amplitude = size * at_places(variation.amplitude, rows, columns)
            own += amplitude**2
            if variation.reach is not None:
                across += np.outer(amplitude, size * at_points) * self._correlation(apart, reach * variation.reach)
        return across, drifts @ self.drifts_at_points.T, own

    def _correlation(self, apart: Array, reach: float) -> Array:
        scaled = np.minimum(apart / math.hypot(reach, self._shortest), 50)
        return (1 + scaled) * np.exp(-scaled)

    def _drifts_at(self, rows: Array, columns: Array) -> Array:
        return np.column_stack([at_places(drift, rows, columns) for drift in self._drifts])

    def _distances(self, rows: Array, columns: Array) -> Array:
        """From each of these places to each point (m)."""
        east, north = self._lattice.offsets(rows, columns)
        point_east, point_north = self._lattice.offsets(self._residuals.rows, self._residuals.columns)
        return np.sqrt((east[:, None] - point_east) ** 2 + (north[:, None] - point_north) ** 2)
