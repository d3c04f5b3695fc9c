"""Round windows of one size at one height: the source that each sees, and how surely."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ..scales.continued import TILE, ContinuedField
from ..scales.estimates import Estimates
from ..scales.search import Search
from ..scales.selection import UNSETTLED
from .equations import DISTANCE, EAST, INDEX, NORTH, RIGHT_SIDE, Solution, held_along_strike, solve_fixed, solve_free

# A judgement: some 150 samples in a window, since the field is smooth at its scale and more would repeat them.
_SAMPLES_IN_RADIUS = 7
# n windows of noise give a deviation to 1 / sqrt(2 n): here 7 %.
_NOISE_WINDOWS = 96
# The share of a window that must be surveyed. A judgement: filled ground has no anomalies of its own.
_LEAST_COVER = 0.9
# The other five were chosen on ideal bodies: alone, in crowds, and added to real surveys.
# A source counts only within this many radii of its window's centre,
_OFF_CENTRE = 0.5
# and no more than this many radii down.
_FARTHEST = 1.25
# The largest residual from noise, as a share of the depth's term. Beyond it the noise's effect is not linear.
_WORST_NOISE = 0.2
# The largest residual from all else, likewise.
_WORST_MISFIT = 0.5
# The standard error from a misfit, as a share of the most that a disturbance of its size could do.
_MISFIT_EFFECT = 0.35


@dataclass(frozen=True, eq=False)
class EulerEstimates(Estimates):
    """`window` is a diameter."""

    sd_place: Array
    window: Array


@dataclass(frozen=True, eq=False)
class EulerFields:
    """Tx, Ty, Tz and -T of a continued field, and of its samples of noise and of interference."""

    continued: ContinuedField
    data: list[Array]
    noise: list[Array]
    interference: list[Array]

    @classmethod
    def of(cls, continued: ContinuedField) -> EulerFields:
        def terms(field: ContinuedField) -> list[Array]:
            return [*field.gradient(down=1), -field.derivative(down=1)]

        return cls(continued, terms(continued), terms(continued.noise), terms(continued.interference))


class EulerWindow:
    """A disc of nodes with a `radius` in metres, whose equations have the weight 1 - (r / radius)^2."""

    def __init__(self, fields: EulerFields, radius: float) -> None:
        self._fields, self._radius = fields, radius
        continued = fields.continued
        self._step = continued.step
        rows, columns = np.meshgrid(
            *(_sample_offsets(radius, cell) for cell in continued.lattice.spacing), indexing="ij"
        )
        east, north = continued.lattice.offsets(rows, columns)
        weights = 1 - (east**2 + north**2) / radius**2
        inside = weights > 0
        self._rows, self._columns = rows[inside], columns[inside]
        self._east = (east[inside] / self._step).astype(np.float32)
        self._north = (north[inside] / self._step).astype(np.float32)
        self._taper = np.sqrt(weights[inside]).astype(np.float32)
        # Orthonormal columns that span every tapered plane.
        self._planes = np.linalg.qr(np.transpose([self._taper, self._taper * self._east, self._taper * self._north]))[0]
        random_centres = np.random.default_rng(0).integers(0, min(TILE), (2, _NOISE_WINDOWS))
        random_nodes = self._nodes(continued.noise, *random_centres)
        self._noise_terms = self._terms(fields.noise, random_nodes)
        self._noise_products = _products(self._noise_terms).mean(axis=0)
        self._interference_products = _products(self._terms(fields.interference, random_nodes)).mean(axis=0)

    def estimates(self, rows: Array, columns: Array, search: Search) -> EulerEstimates:
        """From those of the windows centred on these nodes that see a source.

        Each is solved twice: with the index free, which tells of the shape, and with it fixed, which gives the depth.
        """
        continued, step = self._fields.continued, self._step
        nodes = self._nodes(continued, rows, columns)
        cover = continued.usable.take(nodes, mode="wrap") @ self._taper**2 / np.sum(self._taper**2)
        covered = cover >= _LEAST_COVER
        terms = self._terms(self._fields.data, nodes[covered])
        # Noise adds its own products to the signal's, and would bias the solution.
        products = _products(terms) - self._noise_products
        held, strike = held_along_strike(products)
        free = solve_free(held, self._interference_products)
        tried, index = _indices_to_try(free, products, strike, search)
        fixed = solve_fixed(held[tried], self._interference_products, index)
        sees_source = self._sees_source(fixed, products[tried])
        kept = tried[sees_source]
        free, fixed, terms, products = free.taken(kept), fixed.taken(sees_source), terms[kept], products[kept]
        variances = self._variances(fixed, terms, products, [EAST, NORTH, DISTANCE]) * step**2
        east, north = continued.places(rows[covered][kept], columns[covered][kept])
        return EulerEstimates(
            east=east + fixed.values[:, EAST] * step,
            north=north + fixed.values[:, NORTH] * step,
            depth=fixed.values[:, DISTANCE] * step - continued.height,
            sd_given=np.sqrt(variances[:, DISTANCE]),
            sd_depth=np.sqrt(variances[:, DISTANCE]),
            index=fixed.values[:, INDEX] - 1,
            fitted_index=free.values[:, INDEX] - 1,
            sd_index=np.sqrt(self._variances(free, terms, products, [INDEX])[:, 0]),
            # The regression of the depth on the index: their covariance over the index's variance.
            depth_per_index=free.inverse[:, INDEX, DISTANCE] / free.inverse[:, INDEX, INDEX] * step,
            strike=strike[kept],
            height=np.full(len(east), continued.height),
            sd_place=np.sqrt(variances[:, EAST] + variances[:, NORTH]),
            window=np.full(len(east), 2 * self._radius),
        )

    def _nodes(self, field: ContinuedField, rows: Array, columns: Array) -> Array:
        """For each centre, the flat indices of its window's samples."""
        return field.nodes(rows, columns)[:, None] + field.nodes(self._rows, self._columns)

    def _terms(self, fields: list[Array], nodes: Array) -> Array:
        """The equation's five terms by window, term and sample: tapered, and less their planes."""
        left = [field.take(nodes, mode="wrap") for field in fields]
        right = self._east * left[EAST] + self._north * left[NORTH]
        terms = np.stack([*left, right], axis=1) * self._taper
        flat = terms.reshape(-1, len(self._taper))
        flat -= flat @ self._planes @ self._planes.T
        return terms

    def _sees_source(self, solved: Solution, products: Array) -> Array:
        """Whether the source lies under the window's middle, and the residual is small beside the term D Tz."""
        radius, distance = self._radius / self._step, solved.values[:, DISTANCE]
        off_centre = np.hypot(solved.values[:, EAST], solved.values[:, NORTH])
        depth_term = products[:, DISTANCE, DISTANCE] * distance**2
        return (
            (off_centre < _OFF_CENTRE * np.minimum(radius, distance))
            & (distance < _FARTHEST * radius)
            & (solved.squared_residual(self._noise_products) < _WORST_NOISE**2 * depth_term)
            & (solved.squared_residual(products) < _WORST_MISFIT**2 * depth_term)
        )

    def _variances(self, solved: Solution, terms: Array, products: Array, unknowns: list[int]) -> Array:
        """Of these unknowns: from the noise, plus `_misfit_variances`.

        A residual r moves the unknowns by inverse(A'A) A' r, where A holds the left side's terms. The noise's share is
        the mean square of that over the residuals of the windows of pure noise.
        """
        influence = solved.inverse[:, unknowns].astype(np.float32) @ terms[:, :RIGHT_SIDE]
        windows, count, samples = influence.shape
        by_term = influence.reshape(-1, samples) @ self._noise_terms.reshape(-1, samples).T
        by_term = by_term.reshape(windows, count * _NOISE_WINDOWS, RIGHT_SIDE + 1)
        shifts = by_term @ solved.weights[:, :, None].astype(np.float32)
        from_noise = np.mean(shifts.reshape(windows, count, _NOISE_WINDOWS).astype(float) ** 2, axis=2)
        return from_noise + _misfit_variances(solved, products)[:, unknowns]


def _sample_offsets(radius: float, cell: float) -> Array:
    """Along one axis, in nodes from the window's centre."""
    stride = max(round(radius / cell / _SAMPLES_IN_RADIUS), 1)
    count = int(radius / (stride * cell))
    return stride * np.arange(-count, count + 1)


def _indices_to_try(free: Solution, products: Array, strike: Array, search: Search) -> tuple[Array, Array]:
    """The windows that are worth solving with a fixed index, and that index: as given, or the nearest whole one."""
    if search.index is not None:
        return np.arange(len(products)), np.full(len(products), search.index)
    settled = np.flatnonzero(_misfit_variances(free, products)[:, INDEX] < UNSETTLED**2)
    return settled, np.clip(np.rint(free.values[settled, INDEX]) - 1, *search.index_range(strike[settled]))


def _misfit_variances(solved: Solution, products: Array) -> Array:
    """_MISFIT_EFFECT^2 |r|^2 diag(inverse(A'A)), for the residual r that noise does not explain.

    It is not divided by the number of samples, since a neighbour's field does not average out as noise does.
    """
    diagonal = np.abs(np.diagonal(solved.inverse, axis1=1, axis2=2))
    return _MISFIT_EFFECT**2 * solved.squared_residual(products)[:, None] * diagonal


def _products(terms: Array) -> Array:
    """For each window, the sum over its samples of the product of each pair of terms."""
    double = terms.astype(float)
    return double @ double.transpose(0, 2, 1)
