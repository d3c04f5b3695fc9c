"""Gauss-Newton steps towards the least rough interface that fits the gravity to within its noise."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.trend import Plane
from .anchors import Anchor, Trial
from .columns import FillColumns
from .fill import Fill
from .resolution import Resolution, WaveBands
from .roughness import Roughness
from .stages import Stage

# A step that raises the cost is halved up to this many times. A judgement: a 64th of it is not worth taking.
_HALVINGS = 6
# A band's power is measured only if it holds this many waves, which give it to about a quarter.
_FEWEST_WAVES = 20
# The sharp pattern is fitted to the depths that it then weighs, so they seem less rough to it than they are. This
# factor makes up for that, and is a judgement.
_SHARP_STIFFENING = 1.5


@dataclass(frozen=True, eq=False)
class Interface:
    """Depths (m) and their variances (m2) over a stage and its margin, smooth in derivatives of this `order`."""

    order: int
    depth: Array
    regional: Plane
    variance: Array
    # The number of independent values that the data decided.
    freedom: float
    # Minus twice the log evidence: the logarithm of the data's probability, if interfaces are rough in this way.
    deviance: float = math.inf
    level_variance: float = 0.0
    # The last step's change in depth.
    change: Array | None = None
    # Whether the data hold anomalies that no interface explains, which must then count as noise.
    strained: bool = False


class StageSearch:
    """`noise` (mGal) is that of a block which is wholly measured, and `deepest` (m) is as far as depths may go."""

    def __init__(self, stage: Stage, fill: Fill, anchor: Anchor, noise: float, deepest: float) -> None:
        self.stage, self.noise = stage, noise
        self._fill, self._anchor, self._deepest = fill, anchor, deepest
        self._cover = stage.padded(stage.cover)
        self.columns = FillColumns(stage.shape, stage.spacing, fill, deepest)
        self._bands = WaveBands(stage.shape, stage.spacing)

    def anomaly(self, regional: Plane) -> Array:
        """The gravity that the fill has to explain."""
        return self.stage.padded(self.stage.gravity - regional.at(self.stage.east, self.stage.north))

    def rms(self, misfit: Array) -> float:
        return math.sqrt(_dot(self._cover * misfit, misfit) / np.count_nonzero(self._cover))

    def _as_noise(self, misfit: Array) -> float:
        """The white noise that would hide a misfit. For a smooth misfit, that is far more than its rms."""
        cells = np.count_nonzero(self._cover)
        powers = self._bands.powers(np.sqrt(self._cover) * misfit)[self._bands.shares * cells >= _FEWEST_WAVES]
        return max(self.rms(misfit), math.sqrt(powers.max(initial=0) / cells))

    def _misfit(self, found: Interface) -> Array:
        return self.anomaly(found.regional) - self.columns.gravity(found.depth)

    def fits_within_noise(self, found: Interface) -> bool:
        return self.rms(self._misfit(found)) <= self.noise

    def hiding_noise(self, found: Interface) -> float:
        return self._as_noise(self._misfit(found))

    def misfit_smoothness(self, found: Interface) -> float:
        """About 1 if the misfit is noise, and more if it holds anomalies."""
        misfit = self._misfit(found)
        return self._as_noise(misfit) / max(self.noise, self.rms(misfit))

    def improved(self, start: Interface, least_noise: float, steps: int, monitor: Monitor, *, sharp: bool) -> Interface:
        """One Gauss-Newton step, solved by so many `steps` of conjugate gradients.

            cost = sum(W misfit^2) + sum(S (D depth)^2)
            (J' W J + D' S D) change = J' W misfit - D' S D depth

        J is the change of gravity with depth, W is 1 / noise^2, D takes derivatives, and S is the stiffness.
        """
        depth, anomaly = start.depth, self.anomaly(start.regional)
        misfit = anomaly - self.columns.gravity(depth)
        # What cannot be fitted counts as noise, so an anomaly that no interface explains cannot drive it wild.
        noise = max(self.noise, least_noise, self._as_noise(misfit) if start.strained else self.rms(misfit))
        weight = self._cover / noise**2
        roughness = Roughness(start.order, self.stage.spacing)
        stiffness, resolution = self._stiffness(start, weight, roughness, sharp)
        slopes = self.columns.slopes(depth)

        def normal_matrix_times(change: Array) -> Array:
            monitor.check()
            fitting = self.columns.transposed(slopes, weight * self.columns.change(slopes, change))
            return fitting + roughness.half_gradient(stiffness, change)

        def cost(trial: Array, left: Array) -> float:
            return _dot(weight * left, left) + _dot(stiffness, roughness.squared(trial))

        right_side = self.columns.transposed(slopes, weight * misfit) - roughness.half_gradient(stiffness, depth)
        change = _conjugate_gradients(normal_matrix_times, right_side, resolution.preconditioned, start.change, steps)
        least = cost(depth, misfit)
        for halving in range(_HALVINGS):
            trial = np.minimum(depth + change / 2**halving, self._deepest)
            if (reached := cost(trial, anomaly - self.columns.gravity(trial))) < least:
                depth, least = trial, reached
                break
        found = replace(
            start,
            depth=depth,
            change=depth - start.depth,
            variance=resolution.variance,
            freedom=resolution.freedom,
            deviance=least + resolution.complexity + 2 * np.count_nonzero(weight) * math.log(noise),
        )
        return self._tied(found)

    def _stiffness(
        self, start: Interface, weight: Array, roughness: Roughness, sharp: bool
    ) -> tuple[Array, Resolution]:
        """The stiffness under which the data are most probable: it makes the roughness equal the freedom (MacKay)."""
        pattern = roughness.pattern(start.depth, sharp=sharp)
        rough = max(_dot(pattern, roughness.squared(start.depth)), 1e-20) / (_SHARP_STIFFENING if sharp else 1)
        scale = start.freedom / rough
        distance = np.maximum(start.depth, 0) + self._fill.height
        resolution = Resolution(
            self._bands, weight * self._fill.sheet(start.depth) ** 2, distance, scale * pattern, start.order
        )
        for _ in range(2):
            factor = resolution.freedom / rough / scale
            resolution.rescale(factor)
            scale *= factor
        return scale * pattern, resolution

    def _tied(self, found: Interface) -> Interface:
        """With the regional field that the anchor asks for, and the depths moved to match it as slabs would."""
        stage, inside = self.stage, self.stage.inside
        trial = Trial(stage, self._fill, found.depth[inside], found.variance[inside], found.regional, self.noise)
        tie = self._anchor.tie(trial)
        fall = stage.continued((found.regional + tie.regional.scaled(-1)).at(stage.east, stage.north))
        depth = np.minimum(found.depth + fall / self._fill.sheet(found.depth), self._deepest)
        return replace(found, depth=depth, regional=tie.regional, level_variance=tie.variance)


def _conjugate_gradients(
    matrix_times: Callable[[Array], Array],
    right_side: Array,
    preconditioned: Callable[[Array], Array],
    start_along: Array | None,
    steps: int,
) -> Array:
    """So many steps towards the x for which matrix_times(x) = right_side, from the best multiple of `start_along`.

    scipy's cg does not serve, since older versions cannot run in two threads at once.
    """
    solution, residual = np.zeros_like(right_side), right_side
    if start_along is not None and start_along.any():
        product = matrix_times(start_along)
        length = _dot(residual, start_along) / _dot(start_along, product)
        solution, residual = length * start_along, residual - length * product
    direction, size = np.zeros_like(right_side), math.inf
    for _ in range(steps):
        descent = preconditioned(residual)
        last_size, size = size, _dot(residual, descent)
        if not size > 0:
            break
        direction = descent + size / last_size * direction
        product = matrix_times(direction)
        length = size / _dot(direction, product)
        solution += length * direction
        residual = residual - length * product
    return solution


def _dot(first: Array, second: Array) -> float:
    return float(np.sum(first * second, dtype=float))
