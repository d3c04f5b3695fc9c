"""Starting bodies: completes those that a user gave, or finds them at the strongest anomalies."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..base.body import Body, Field, Magnetic, Shape
from ..base.lattice import Array
from ..base.monitor import Monitor
from ..fourier import fft
from .solver import FitProblem, State
from .unknowns import Limits

# A judgement: beyond this many, a search left to itself should give way to a smaller area or to starting bodies.
MOST_FOUND = 8
# Left to itself, the search ends at the first body that removes less than this share of the remaining misfit.
_LEAST_GAIN = 0.1
# ... or that nearly repeats another, so that the two would grow to cancel each other,
_MOST_ALIKE = 0.9
# ... or once the misfit is this small a share of the data.
_EXPLAINED = 1e-4
# A judgement: trial depths differ by this factor, so one lies within a third of any true depth.
_DEPTH_RATIO = 1.8
# A judgement: the best matches of the quick scan that are then tried exactly.
_SHORTLIST = 10
# In degrees. One lies within 15 of any true strike, from where the solver turns it.
_STRIKES = (0.0, 30.0, 60.0, 90.0, 120.0, 150.0)


def complete_bodies(problem: FitProblem, bodies: Sequence[Body], monitor: Monitor) -> list[Body]:
    """Give each body in turn the depth, size and strike that it lacks, by trying a trial_depths of them."""
    choices = [list(_guesses(body, problem.limits, problem.field)) for body in bodies]
    state = problem.state([guesses[len(guesses) // 2] for guesses in choices])
    for index, guesses in enumerate(choices):
        for guess in guesses if len(guesses) > 1 else ():
            monitor.advance(index / len(choices))
            responses = state.responses.copy()
            responses[index] = problem.unit_response(guess)
            trial = problem.state([*state.bodies[:index], guess, *state.bodies[index + 1 :]], responses)
            state = min(state, trial, key=lambda candidate: candidate.cost)
    return state.bodies


def find_bodies(problem: FitProblem, shape: Shape, count: int | None, monitor: Monitor) -> list[Body]:
    """Matching pursuit: add the body that explains most of what is left, refit them all, and repeat."""
    blank = Body(shape, 0, 0, math.nan, length=math.nan, strike=math.nan)
    if shape in (Shape.SPHERE, Shape.POLE):
        blank = Body(shape, 0, 0, math.nan)
    scan = _Scan(problem, list(_guesses(blank, problem.limits, problem.field)), monitor)
    state, most = problem.state([]), count or MOST_FOUND
    whole, stages = state.cost, []
    for number in range(most):
        step = monitor.part(0.6 * number / most, 0.6 * (number + 1) / most)
        start = min((_with(problem, state, body) for body in scan.best_places(state.residual)), key=lambda s: s.cost)
        # The newcomer settles alone first, which is cheap and keeps it from upsetting the others.
        alone = replace(problem, target=state.residual).solve(
            start.bodies[-1:], step.part(0, 0.3), steps=12, tolerance=1e-3
        )
        together = problem.solve([*state.bodies, *alone.bodies], step.part(0.3, 1), steps=6, tolerance=1e-2)
        adds_little = together.cost > (1 - _LEAST_GAIN) * state.cost or together.likeness.max() > _MOST_ALIKE
        if count is None and number and adds_little:
            break
        state = together
        stages.append(state.bodies)
        if count is None and state.cost < _EXPLAINED * whole:
            break
    # Two bodies may come together only in the full search. The stage before is then the better answer.
    for attempt, bodies in enumerate(reversed(stages)):
        state = problem.solve(bodies, monitor.part(1 - 0.4 / 2**attempt, 1 - 0.2 / 2**attempt), tolerance=1e-4)
        if count is not None or state.likeness.max() <= _MOST_ALIKE:
            break
    return [replace(body, name=str(number)) for number, body in enumerate(state.bodies, 1)]


def _with(problem: FitProblem, state: State, body: Body) -> State:
    return problem.state([*state.bodies, body], np.vstack([state.responses, problem.unit_response(body)]))


def _guesses(body: Body, limits: Limits, field: Field) -> Iterator[Body]:
    """The body with each trial value for what is NaN in it."""
    if limits.directions and isinstance(field, Magnetic) and body.shape is not Shape.POLE:
        angles = {"inclination": field.inclination, "declination": field.declination}
        body = body.changed({name: angle for name, angle in angles.items() if getattr(body, name) is None})
    shallowest = min(max(limits.depth[0], 1.5 * limits.cell), limits.depth[1])
    deepest = max(min(limits.depth[1], limits.reach / 4), shallowest)
    trial_depths = np.geomspace(shallowest, deepest, 1 + round(math.log(deepest / shallowest, _DEPTH_RATIO))).tolist()
    for depth in trial_depths if math.isnan(body.depth) else [body.depth]:
        scale = max(depth, limits.cell)
        sizes = {"length": 5 * scale} if body.shape is Shape.CYLINDER else {}
        if body.shape is Shape.PRISM:
            sizes = {"length": 4 * scale, "width": 1.5 * scale, "thickness": 1.5 * scale}
        missing = {name: size for name, size in sizes.items() if math.isnan(getattr(body, name))}
        for strike in _STRIKES if math.isnan(body.strike) else [body.strike]:
            yield body.changed({**missing, "depth": depth, "strike": strike})


class _Scan:
    """Slides each template's filtered anomaly over the blocks by FFT."""

    def __init__(self, problem: FitProblem, templates: Sequence[Body], monitor: Monitor) -> None:
        blocks = self._blocks = problem.blocks
        self._monitor = monitor
        self._shape = (
            fft.next_fast_len(2 * len(blocks.known)),
            fft.next_fast_len(2 * blocks.known.shape[1], real=True),
        )
        # Each template is drawn about the measured block that is nearest to the middle.
        middle = int(np.argmin(np.hypot(blocks.east - blocks.east.mean(), blocks.north - blocks.north.mean())))
        rows, columns = np.nonzero(blocks.known)
        self._shifts = (rows - rows[middle], columns - columns[middle])
        coverage, self._templates = self._transform(np.ones(len(rows))), []
        for template in templates:
            monitor.check()
            response = blocks.response(
                replace(template, east=blocks.east[middle], north=blocks.north[middle]), problem.field
            )
            energy = self._correlation(coverage, self._transform(response**2))
            self._templates.append(
                (template, self._transform(response), np.maximum(energy, 0.1 * energy.max()) + 1e-30)
            )

    def best_places(self, residual: Array) -> list[Body]:
        """The most promising templates, each where it matches the residual best."""
        spectrum, found = self._transform(residual), []
        for template, transform, energy in self._templates:
            self._monitor.check()
            gains = self._correlation(spectrum, transform) ** 2 / energy
            east, north = (float(axis[np.argmax(gains)]) for axis in (self._blocks.east, self._blocks.north))
            found.append((gains.max(), replace(template, east=east, north=north)))
        return [body for _, body in sorted(found, key=lambda pair: -pair[0])[:_SHORTLIST]]

    def _transform(self, values: Array) -> Array:
        return fft.rfft2(self._blocks.spread(values / (np.abs(values).max() or 1), self._shape).astype(np.float32))

    def _correlation(self, first: Array, second: Array) -> Array:
        return fft.irfft2(first * second.conj(), self._shape)[self._shifts]
