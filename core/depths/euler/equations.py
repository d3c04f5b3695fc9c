"""Euler's equation for the downward derivative T of a field, in a stack of windows.

    x Tx + y Ty = x0 Tx + y0 Ty + D Tz - (N + 1) T + a plane

Places are from the window's centre, D is the distance down to the source, and N is the field's structural index.
Each window is a 5 by 5 matrix: the products of the four terms on the right, and of the left side, less their planes.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array

DISTANCE, INDEX = 2, 3
# A source is linear if its gradient along the strike has under this share of the energy across it. Spheres and pipes
# have 0.2 or more in any field.
_LINEAR = 0.1
_FIRMLY = 1e4


@dataclass(frozen=True, eq=False)
class Solution:
    """x0, y0, D and N + 1 for each window, and the inverse of their normal matrix."""

    values: Array
    inverse: Array

    def taken(self, rows: Array) -> Solution:
        return Solution(self.values[rows], self.inverse[rows])

    @property
    def weights(self) -> Array:
        """The residual is the sum of the five terms times these."""
        return np.column_stack([-self.values, np.ones(len(self.values))])

    def energy(self, products: Array) -> Array:
        """Of the residual, for terms with these products."""
        weights = self.weights
        return np.maximum(weights[:, None] @ products @ weights[:, :, None], 0)[:, 0, 0]


def held_along_strike(products: Array) -> tuple[Array, Array]:
    """The products with each linear source held abreast of its window's centre; and the strikes, NaN if compact."""
    strengths, axes = np.linalg.eigh(products[:, :2, :2])
    along, is_linear = axes[:, :, 0], strengths[:, 0] < _LINEAR * strengths[:, 1]
    held = products.copy()
    held[:, :2, :2] += (_FIRMLY * is_linear * strengths[:, 1])[:, None, None] * along[:, :, None] * along[:, None]
    return held, np.where(is_linear, np.degrees(np.arctan2(along[:, 0], along[:, 1])) % 180, math.nan)


def solve_free(products: Array, clutter: Array) -> Solution:
    """Total least squares, in which the errors of the terms have products in proportion to `clutter`.

    Neighbouring sources disturb every term, and plain least squares would answer with too low an index and depth.
    """
    whiten = np.linalg.inv(np.linalg.cholesky(clutter))
    least = np.linalg.eigvalsh(whiten @ products @ np.swapaxes(whiten, -1, -2))[:, 0]
    # Just short of the least eigenvalue, so that the matrix can always be inverted.
    left = products - (least - 1e-6 * np.abs(least))[:, None, None] * clutter
    inverse = np.linalg.inv(left[:, :-1, :-1])
    return Solution((inverse @ left[:, :-1, -1:])[:, :, 0], inverse)


def solve_fixed(products: Array, clutter: Array, index: Array) -> Solution:
    """As `solve_free`, with each window's N given."""
    merge = np.zeros((len(index), 4, 5))
    merge[:, [0, 1, 2, 3], [0, 1, 2, 4]] = 1
    merge[:, 3, INDEX] = -(index + 1)
    back = merge.transpose(0, 2, 1)
    solved = solve_free(merge @ products @ back, merge @ clutter @ back)
    return Solution(np.column_stack([solved.values, index + 1]), np.pad(solved.inverse, ((0, 0), (0, 1), (0, 1))))
