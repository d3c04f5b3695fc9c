"""Bounded least squares on one grid of blocks, with the strengths and the background solved linearly at every step."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares

from ..base.body import Body, Field
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..runtime.memory import require_memory
from .blocks import BlockedGrid
from .unknowns import Limits, Unknown, held_strength, in_standard_form, list_unknowns

# The step of a finite difference. It errs by about this share, and rounding by far less.
_DIFFERENCE = 1e-5


@dataclass(frozen=True, eq=False)
class State:
    """Bodies with their best strengths. The arrays are filtered, and have the background taken off."""

    bodies: list[Body]
    # Each body's anomaly at unit strength.
    responses: Array
    residual: Array

    @property
    def cost(self) -> float:
        return float(self.residual @ self.residual)

    @property
    def likeness(self) -> Array:
        """For each pair of bodies, from 0 to 1, how far one's anomaly can stand in for the other's."""
        shapes = self.responses / (np.linalg.norm(self.responses, axis=1, keepdims=True) + 1e-300)
        return np.abs(shapes @ shapes.T) * (1 - np.eye(len(shapes)))

    @property
    def negligible(self) -> float:
        """A share of the cost too small to matter beside the uncertainties. A smooth misfit holds few measurements."""
        independent = len(self.residual) * float(np.sum(np.diff(self.residual) ** 2)) / (2 * self.cost or 1)
        return 0.05 / max(independent, 50)


@dataclass(frozen=True, eq=False)
class FitProblem:
    """Values on blocks of cells, to be explained by filtered bodies and a background."""

    blocks: BlockedGrid
    target: Array
    field: Field
    limits: Limits

    def unit_response(self, body: Body) -> Array:
        return self.blocks.less_background(self.blocks.response(replace(body, strength=1.0), self.field))

    def state(self, bodies: Sequence[Body], responses: Array | None = None) -> State:
        if responses is None:
            responses = np.array([self.unit_response(body) for body in bodies]).reshape(len(bodies), len(self.target))
        held = [held_strength(body) for body in bodies]
        strengths, free = np.array([strength or 0.0 for strength in held]), [strength is None for strength in held]
        target = self.blocks.less_background(self.target)
        strengths[free] = _combination(responses[free], target - strengths @ responses)
        fitted = [replace(body, strength=float(strength)) for body, strength in zip(bodies, strengths)]
        return State(fitted, responses, target - strengths @ responses)

    def derivatives(self, state: State, unknowns: Sequence[Unknown], at: Array, monitor: Monitor) -> Array:
        """The change in the model for a unit step in each unknown, with the free strengths held."""
        rows = np.empty((len(unknowns), len(self.target)))
        for row, unknown, coordinate in zip(rows, unknowns, at):
            monitor.check()
            body = state.bodies[unknown.body]
            moved = body.changed({unknown.name: unknown.value(coordinate + _DIFFERENCE)})
            after = (held_strength(moved) or body.strength) * self.unit_response(moved)
            row[:] = (after - body.strength * state.responses[unknown.body]) / _DIFFERENCE
        return rows

    def solve(self, bodies: Sequence[Body], monitor: Monitor, *, steps: int = 40, tolerance: float = 0.0) -> State:
        unknowns = list_unknowns(bodies, self.limits)
        require_memory((len(unknowns) + len(bodies), len(self.target)), 24)
        search = _Search(self, bodies, unknowns, tolerance, monitor)
        first = search.at(np.zeros(len(unknowns)))
        if not unknowns or not first.cost:
            return first
        # scipy sizes its first step by the start's distance from zero, so that is put at 1.
        shift = np.full(len(unknowns), 1 / math.sqrt(len(unknowns)))
        bounds = np.array([(u.coordinate(u.lowest), u.coordinate(u.highest)) for u in unknowns]).T + shift
        found = least_squares(
            lambda x: search.residual(x - shift) / math.sqrt(first.cost),
            shift,
            lambda x: search.jacobian(x - shift) / math.sqrt(first.cost),
            bounds,
            ftol=1e-9,
            xtol=1e-6,
            gtol=1e-12,
            max_nfev=steps,
        )
        best = search.at(found.x - shift)
        return replace(best, bodies=[in_standard_form(body) for body in best.bodies])


class _Search:
    """Gives scipy a residual and a Jacobian of a few rows, with the same sums of products as the full ones."""

    def __init__(
        self, problem: FitProblem, bodies: Sequence[Body], unknowns: list[Unknown], tolerance: float, monitor: Monitor
    ) -> None:
        self._problem, self._bodies, self._unknowns, self._monitor = problem, bodies, unknowns, monitor
        self._last: tuple[Array, State] | None = None
        self._steps, self._tolerance, self._cost_before = 0, tolerance, math.inf

    def at(self, coordinates: Array) -> State:
        if self._last is None or not np.array_equal(self._last[0], coordinates):
            bodies, responses = list(self._bodies), []
            for unknown, coordinate in zip(self._unknowns, coordinates.tolist()):
                bodies[unknown.body] = bodies[unknown.body].changed({unknown.name: unknown.value(coordinate)})
            for body in bodies:
                self._monitor.check()
                responses.append(self._problem.unit_response(body))
            self._last = coordinates.copy(), self._problem.state(bodies, np.array(responses))
        return self._last[1]

    def residual(self, coordinates: Array) -> Array:
        self._steps += 1
        self._monitor.advance(1 - math.exp(-self._steps / 12))
        return np.concatenate([[math.sqrt(self.at(coordinates).cost)], np.zeros(len(coordinates))])

    def jacobian(self, coordinates: Array) -> Array:
        state = self.at(coordinates)
        if state.cost > (1 - max(self._tolerance, state.negligible)) * self._cost_before:
            # scipy asks for derivatives even after its last step. Zeros end the search without that cost.
            return np.zeros((len(coordinates) + 1, len(coordinates)))
        self._cost_before = state.cost
        rows = self._problem.derivatives(state, self._unknowns, coordinates, self._monitor)
        # Kaufman's variable projection: what a change of strength can undo does not count.
        free = state.responses[[held_strength(body) is None for body in state.bodies]]
        rows -= _combination(free, rows.T).T @ free
        along = -rows @ state.residual / (math.sqrt(state.cost) or 1)
        sizes, vectors = np.linalg.eigh(rows @ rows.T - np.outer(along, along))
        return np.vstack([along, (vectors * np.sqrt(np.maximum(sizes, 0))).T])


def _combination(rows: Array, target: Array) -> Array:
    """The least-squares weights of the rows, which may differ in size by any factor."""
    products = rows @ rows.T
    sizes = np.sqrt(products.diagonal())
    scales = np.divide(1, sizes, out=np.zeros_like(sizes), where=sizes > 0)
    scaling = np.outer(scales, scales)
    return (np.linalg.pinv(products * scaling, 1e-12) * scaling) @ (rows @ target)
