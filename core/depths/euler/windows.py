"""Round windows of one size at one height: the source that each sees, and how surely."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from ..scales.estimates import Estimates
from ..scales.indices import index_range
from ..scales.rung import TILE, Rung
from ..scales.selection import UNSETTLED, Search
from .equations import DISTANCE, INDEX, Solution, held_along_strike, solve_fixed, solve_free

_SAMPLES_IN_RADIUS = 7
# These give the effect of the noise to about 7 %.
_RANDOM_WINDOWS = 96
_LEAST_COVER = 0.9
# The rest were chosen on ideal bodies alone, in crowds, and added to real surveys.
# A source counts only in the middle of its window, and no deeper than the window can see; in radii.
_OFF_CENTRE, _FARTHEST = 0.5, 1.25
# Residuals as shares of the depth's term: the most from the noise, whose effect must stay linear, and from all else.
_WORST_NOISE, _WORST_MISFIT = 0.2, 0.5
# The standard error from a misfit, as a share of the most that a disturbance of its size could do.
_MISFIT_EFFECT = 0.35


@dataclass(frozen=True, eq=False)
class EulerEstimates(Estimates):
    """`window` is a diameter."""

    sd_place: Array
    window: Array


@dataclass(frozen=True, eq=False)
class EulerFields:
    """Tx, Ty, Tz and -T on a rung, and on its tiles of noise and of clutter."""

    rung: Rung
    data: list[Array]
    noise: list[Array]
    clutter: list[Array]

    @classmethod
    def of(cls, rung: Rung) -> EulerFields:
        return cls(rung, *([*part.gradient(1), -part.derivative(down=1)] for part in (rung, rung.noise, rung.clutter)))


class EulerWindow:
    """A tapered disc of nodes, with a radius in metres."""

    def __init__(self, fields: EulerFields, radius: float) -> None:
        self._fields, self._radius = fields, radius
        rung, spans = fields.rung, []
        for spacing in rung.lattice.spacing:
            stride = max(round(radius / spacing / _SAMPLES_IN_RADIUS), 1)
            count = int(radius / (stride * spacing))
            spans.append(stride * np.arange(-count, count + 1))
        rows, columns = np.meshgrid(*spans, indexing="ij")
        east, north = rung.lattice.offsets(rows, columns)
        weights = 1 - (east**2 + north**2) / radius**2
        inside = weights > 0
        self._rows, self._columns = rows[inside], columns[inside]
        self._east, self._north = ((axis[inside] / rung.step).astype(np.float32) for axis in (east, north))
        self._taper = np.sqrt(weights[inside]).astype(np.float32)
        self._planes = np.linalg.qr(np.transpose([self._taper, self._taper * self._east, self._taper * self._north]))[0]
        anywhere = self._nodes(rung.noise, *np.random.default_rng(0).integers(0, min(TILE), (2, _RANDOM_WINDOWS)))
        self._noise = self._terms(fields.noise, anywhere)
        self._noise_products = _products(self._noise).mean(axis=0)
        self._clutter_products = _products(self._terms(fields.clutter, anywhere)).mean(axis=0)

    def estimates(self, rows: Array, columns: Array, search: Search) -> EulerEstimates:
        """From the windows centred on these nodes that see a source."""
        rung = self._fields.rung
        nodes = self._nodes(rung, rows, columns)
        covered = rung.usable.take(nodes, mode="wrap") @ self._taper**2 >= _LEAST_COVER * np.sum(self._taper**2)
        terms = self._terms(self._fields.data, nodes[covered])
        products = _products(terms) - self._noise_products
        held, strike = held_along_strike(products)
        free = solve_free(held, self._clutter_products)
        if search.index is None:
            hopeful = np.flatnonzero(_misfit_variances(free, products)[:, INDEX] < UNSETTLED**2)
            index = np.clip(np.rint(free.values[hopeful, INDEX]) - 1, *index_range(search.field, strike[hopeful]))
        else:
            hopeful, index = np.arange(len(products)), np.full(len(products), search.index)
        fixed = solve_fixed(held[hopeful], self._clutter_products, index)
        sees = self._sees_source(fixed, products[hopeful])
        seen = hopeful[sees]
        free, fixed, terms, products = free.taken(seen), fixed.taken(sees), terms[seen], products[seen]
        variances = self._variances(fixed, terms, products, slice(INDEX)) * rung.step**2
        east, north = rung.places(rows[covered][seen], columns[covered][seen])
        return EulerEstimates(
            east=east + fixed.values[:, 0] * rung.step,
            north=north + fixed.values[:, 1] * rung.step,
            depth=fixed.values[:, DISTANCE] * rung.step - rung.height,
            sd_given=np.sqrt(variances[:, DISTANCE]),
            sd_depth=np.sqrt(variances[:, DISTANCE]),
            index=fixed.values[:, INDEX] - 1,
            fitted_index=free.values[:, INDEX] - 1,
            sd_index=np.sqrt(self._variances(free, terms, products, slice(INDEX, None))[:, 0]),
            depth_per_index=free.inverse[:, INDEX, DISTANCE] / free.inverse[:, INDEX, INDEX] * rung.step,
            strike=strike[seen],
            height=np.full(len(east), rung.height),
            sd_place=np.sqrt(variances[:, 0] + variances[:, 1]),
            window=np.full(len(east), 2 * self._radius),
        )

    def _nodes(self, rung: Rung, rows: Array, columns: Array) -> Array:
        return rung.nodes(rows, columns)[:, None] + rung.nodes(self._rows, self._columns)

    def _terms(self, fields: list[Array], nodes: Array) -> Array:
        """The equation's five terms at each window's nodes, tapered, and less their planes."""
        parts = [field.take(nodes, mode="wrap") for field in fields]
        terms = np.stack([*parts, self._east * parts[0] + self._north * parts[1]], axis=1) * self._taper
        flat = terms.reshape(-1, len(self._taper))
        flat -= flat @ self._planes @ self._planes.T
        return terms

    def _sees_source(self, solved: Solution, products: Array) -> Array:
        radius, distance = self._radius / self._fields.rung.step, solved.values[:, DISTANCE]
        depth_term = products[:, DISTANCE, DISTANCE] * distance**2
        return (
            (np.hypot(solved.values[:, 0], solved.values[:, 1]) < _OFF_CENTRE * np.minimum(radius, distance))
            & (distance < _FARTHEST * radius)
            & (solved.energy(self._noise_products) < _WORST_NOISE**2 * depth_term)
            & (solved.energy(products) < _WORST_MISFIT**2 * depth_term)
        )

    def _variances(self, solved: Solution, terms: Array, products: Array, unknowns: slice) -> Array:
        """What the windows of noise would do to these unknowns, plus what the rest of the misfit may have done."""
        influence = solved.inverse[:, unknowns].astype(np.float32) @ terms[:, :4]
        windows, count, samples = influence.shape
        by_term = influence.reshape(-1, samples) @ self._noise.reshape(-1, samples).T
        shifts = by_term.reshape(windows, count * _RANDOM_WINDOWS, 5) @ solved.weights[:, :, None].astype(np.float32)
        from_noise = np.mean(shifts.reshape(windows, count, _RANDOM_WINDOWS).astype(float) ** 2, axis=2)
        return from_noise + _misfit_variances(solved, products)[:, unknowns]


def _misfit_variances(solved: Solution, products: Array) -> Array:
    return _MISFIT_EFFECT**2 * solved.energy(products)[:, None] * np.abs(np.einsum("wii->wi", solved.inverse))


def _products(terms: Array) -> Array:
    double = terms.astype(float)
    return double @ double.transpose(0, 2, 1)
