"""Tests whether the roughness round a cell goes away when a small square of cells is predicted from the rest.

Roughness is the sum of squared third differences. A dyke or a contact runs on, so much of its roughness stays, while
a spike leaves none behind. A spike must also explain the roughness better than any small buried source does.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...base.lattice import Array

# Third differences vanish on a quadratic surface, so the slope and curvature of a smooth field do not count.
ORDER = 3
# The differences, as (order down, order across, weight). These weights make roughness the same in all directions.
DIFFERENCES = tuple((n, ORDER - n, math.sqrt(math.comb(ORDER, n))) for n in range(ORDER + 1))
# Cells round the core that judge its noise: a third difference's reach, and one more.
_RING = 4
# Roughness left beside the square counts against it this many times, so far as it exceeds _LIKE times that further
# out. Chosen on point masses and dipoles 1.5 to 4 cells deep, which must all stay.
_LEFT_BEHIND = 6.0
_LIKE = 1.4
# A wider square must explain this many times more than a narrower one, beside what each leaves.
_WIDER = 1.6
# A cell of a spike is replaced if it stands out by the usual three standard errors,
_CELL_SCORE = 3.0
# and, as a judgement, by this share of the highest cell, below which it is only the fit's error.
_CELL_SHARE = 0.03
# Keeps the normal equations solvable where gaps leave a cell unseen, and is far below any true term.
_RIDGE = 1e-9
# In cells. Sources from about one and a half cells down are then taken for geology.
_SOURCE_DEPTH = 1.7
# Such a source can imitate part of a true spike; this makes up for that part.
_OVER_SOURCE = 1.5
# A judgement: a single cell whose score is this many times the threshold is a spike, whatever a source explains.
_BEYOND_SOURCES = 3.0
# Neighbouring differences share cells, so on white noise the errors are this many times those of independent ones.
_SHARED = 2.5


@dataclass(frozen=True, eq=False)
class SpikeScores:
    """For each patch, how many standard errors its spike stands out by, and what to subtract from its core's cells."""

    score: Array
    excess: Array


class PatchTest:
    """The test for spikes of up to `width` cells across. A patch's core holds every such square on its middle cell."""

    def __init__(self, width: int) -> None:
        self.core_reach = max(width - 1, 1)
        self.reach = self.core_reach + _RING
        side = 2 * self.reach + 1
        self.rows, self.columns = np.indices((side, side)).reshape(2, -1) - self.reach
        self.distance = np.maximum(np.abs(self.rows), np.abs(self.columns))
        self.core = np.flatnonzero(self.distance <= self.core_reach)
        cells = np.eye(side * side).reshape(-1, side, side)
        kinds = [weight * np.diff(np.diff(cells, down, 1), across, 2) for down, across, weight in DIFFERENCES]
        self._operator = np.concatenate([kind.reshape(len(cells), -1) for kind in kinds], axis=1)
        self._touches = (self._operator != 0).astype(np.float32)
        self._of_core = self._operator[self.core]
        self._of_source = _multipoles(self.columns, self.rows, _SOURCE_DEPTH) @ self._operator
        self._squares = [self._squares_of(n) for n in range(1, width + 1)]

    def _squares_of(self, width: int) -> Array:
        """The core's cells in each square of this width."""
        starts = range(-1, 2) if width == 1 else range(1 - width, 1)
        numbers = np.arange(len(self.core)).reshape(2 * self.core_reach + 1, -1)
        corners = [start + self.core_reach for start in starts]
        return np.array([numbers[r : r + width, c : c + width].ravel() for r in corners for c in corners])

    def cut(self, values: Array, rows: Array, columns: Array) -> Array:
        """The patches round these cells, with NaN beyond the grid."""
        down, across = rows[:, None] + self.rows, columns[:, None] + self.columns
        inside = (down >= 0) & (down < values.shape[0]) & (across >= 0) & (across < values.shape[1])
        return np.where(inside, values[down * inside, across * inside], np.nan).astype(float)

    def judge(self, patches: Array, rounding: Array) -> SpikeScores:
        """`rounding` is the least standard error that each patch's values can have."""
        missing = np.isnan(patches)
        usable = missing.astype(np.float32) @ self._touches == 0
        level = patches[:, len(self.rows) // 2, None]
        rough = (np.where(missing, 0, patches - level) @ self._operator) * usable
        gram = _normal_matrices(self._of_core, usable)
        by_source = _fitted(_normal_matrices(self._of_source, usable), rough @ self._of_source.T)[1]
        score, excess = np.zeros(len(patches)), np.zeros((len(patches), len(self.core)))
        to_beat: Array = np.zeros(len(patches))
        for squares in self._squares:
            found, merit = self._best_square(squares, rough, usable, gram, rounding, by_source)
            better = merit > to_beat
            score[better], excess[better] = found.score[better], found.excess[better]
            to_beat = np.maximum(to_beat, _WIDER * merit)
        return SpikeScores(score, excess)

    def _best_square(
        self, squares: Array, rough: Array, usable: Array, gram: Array, rounding: Array, by_source: Array
    ) -> tuple[SpikeScores, Array]:
        patch = np.arange(len(rough))
        projection = (rough @ self._of_core.T)[:, squares]
        systems = gram[:, squares[:, :, None], squares[:, None]]
        solutions, gains = _fitted(systems, projection)
        best = gains.argmax(axis=1)
        cells, heights = squares[best], solutions[patch, best]
        excess = np.zeros((len(rough), len(self.core)))
        np.put_along_axis(excess, cells, heights, axis=1)
        beside = self._touches[self.core][squares].any(axis=1)[best]
        noise = _SHARED * np.maximum(
            _noise(rough - excess @ self._of_core, usable & beside, usable & ~beside), rounding
        )
        errors = noise[:, None] * np.sqrt(np.abs(np.diagonal(np.linalg.inv(systems[patch, best]), axis1=1, axis2=2)))
        scores = np.abs(heights) / errors
        sizes = np.abs(heights) * (scores > np.minimum(_CELL_SCORE, scores.max(axis=1, keepdims=True) * 0.99))
        np.put_along_axis(excess, cells, heights * (sizes > _CELL_SHARE * sizes.max(axis=1, keepdims=True)), axis=1)
        over_source = _OVER_SOURCE * np.sqrt(np.maximum(gains[patch, best] - by_source, 0)) / noise
        if squares.shape[1] == 1:
            # At a corner so little is seen that a source fits anything, but none stands this high in one cell.
            over_source = np.maximum(over_source, scores[:, 0] / _BEYOND_SOURCES)
        return SpikeScores(np.minimum(scores.max(axis=1), over_source), excess), np.sqrt(
            np.abs(gains[patch, best])
        ) / noise


def _multipoles(x: Array, y: Array, depth: float) -> Array:
    """Fields whose sums give that of any point mass or dipole near this depth, under or beside the middle cell."""
    flat = x * x + y * y
    distance = np.sqrt(flat + depth**2)
    place = x + 1j * y
    shapes = [depth / distance**3, (2 * depth**2 - flat) / distance**5]
    turning = [shape / distance**5 for shape in (place, place**2)]
    turning += [shape / distance**7 for shape in (place * (4 * depth**2 - flat), place**2, place**3)]
    shapes += [part for shape in turning for part in (shape.real, shape.imag)]
    return np.array(shapes) / np.abs(shapes).max(axis=1, keepdims=True)


def _normal_matrices(shapes: Array, usable: Array) -> Array:
    matrices = np.repeat((shapes @ shapes.T)[None], len(usable), axis=0)
    for n in np.flatnonzero(~usable.all(axis=1)):
        matrices[n] = (shapes * usable[n]) @ shapes.T
    return matrices + _RIDGE * np.eye(len(shapes))


def _fitted(matrices: Array, projection: Array) -> tuple[Array, Array]:
    """Least-squares solutions, and the roughness that each explains."""
    solutions = np.linalg.solve(matrices, projection[..., None])[..., 0]
    return solutions, np.sum(solutions * projection, axis=-1)


def _noise(left: Array, near: Array, far: Array) -> Array:
    """The size of a third difference that the surroundings lead one to expect; infinite if they are too few."""
    power = np.square(left)
    inner, outer = (np.sqrt((power * zone).sum(axis=1) / np.maximum(zone.sum(axis=1), 1)) for zone in (near, far))
    noise = np.maximum(outer, inner) + _LEFT_BEHIND * np.maximum(inner - _LIKE * outer, 0)
    return np.where((far.sum(axis=1) >= 24) & (near.sum(axis=1) >= 4), noise, np.inf)


@lru_cache(maxsize=2)
def patch_test(width: int) -> PatchTest:
    return PatchTest(width)
