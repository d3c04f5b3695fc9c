"""Euler's equation for the downward derivative T of a field, in many windows at once.

    x0 Tx + y0 Ty + D Tz - (N + 1) T + a plane = x Tx + y Ty

x and y are from the window's centre, D is the distance down to the source, and N is the field's structural index.
Lengths are in the continued field's steps. Each window comes as its `products`: the 5 by 5 matrix of the sums of
products of Tx, Ty, Tz, -T and the right side, each less its own plane.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array

# The places of the unknowns and their terms, and of the right side.
EAST, NORTH, DISTANCE, INDEX, RIGHT_SIDE = range(5)
# A source is linear if its gradient along the strike has under this share of the energy across it. Spheres and pipes
# have 0.2 or more in any field.
_LINEAR = 0.1
# The weight that holds a linear source along its strike, over that of the data across it. Any large number serves.
_HOLDING_WEIGHT = 1e4
# Total least squares stops short of the least eigenvalue by this share, so that the matrix can always be inverted.
_SHORTFALL = 1e-6


@dataclass(frozen=True, eq=False)
class Solution:
    """x0, y0, D and N + 1 for each window, and the inverse of their normal matrix."""

    values: Array
    inverse: Array

    def taken(self, rows: Array) -> Solution:
        return Solution(self.values[rows], self.inverse[rows])

    @property
    def weights(self) -> Array:
        """w = (-x0, -y0, -D, -(N + 1), 1). The residual is the sum of the five terms times these."""
        return np.column_stack([-self.values, np.ones(len(self.values))])

    def squared_residual(self, products: Array) -> Array:
        """w' products w: the residual's sum of squares, for terms with these products."""
        weights = self.weights
        return np.maximum(weights[:, None] @ products @ weights[:, :, None], 0)[:, 0, 0]


def held_along_strike(products: Array) -> tuple[Array, Array]:
    """The products with each linear source held abreast of its window's centre; and the strikes, NaN if compact.

    The strike s is the direction of least horizontal gradient. Nothing fixes the place along it, so the equation
    s . (x0, y0) = 0 is added.
    """
    energies, axes = np.linalg.eigh(products[:, :2, :2])
    energy_along, energy_across = energies.T
    along = axes[:, :, 0]
    is_linear = energy_along < _LINEAR * energy_across
    weight = _HOLDING_WEIGHT * is_linear * energy_across
    held = products.copy()
    held[:, :2, :2] += weight[:, None, None] * along[:, :, None] * along[:, None]
    azimuth = np.degrees(np.arctan2(along[:, EAST], along[:, NORTH])) % 180
    return held, np.where(is_linear, azimuth, math.nan)


def solve_free(products: Array, interference: Array) -> Solution:
    """Total least squares, in which the errors of the terms have products in proportion to `interference`.

        (products - m interference) w = 0,   with m the least such eigenvalue

    Neighbouring sources disturb every term, and plain least squares would answer with too low an index and depth.
    """
    whitening = np.linalg.inv(np.linalg.cholesky(interference))
    least = np.linalg.eigvalsh(whitening @ products @ np.swapaxes(whitening, -1, -2))[:, 0]
    corrected = products - (least - _SHORTFALL * np.abs(least))[:, None, None] * interference
    inverse = np.linalg.inv(corrected[:, :-1, :-1])
    return Solution((inverse @ corrected[:, :-1, -1:])[:, :, 0], inverse)


def solve_fixed(products: Array, interference: Array, index: Array) -> Solution:
    """As `solve_free`, with each window's N given, so that its term moves to the right side.

    x0 Tx + y0 Ty + D Tz + a plane = x Tx + y Ty + (N + 1) T
    """
    # Each row makes one of the four new terms from the five old ones.
    to_new = np.zeros((len(index), 4, 5))
    for unknown in (EAST, NORTH, DISTANCE):
        to_new[:, unknown, unknown] = 1
    to_new[:, -1, RIGHT_SIDE] = 1
    to_new[:, -1, INDEX] = -(index + 1)
    transposed = to_new.transpose(0, 2, 1)
    solved = solve_free(to_new @ products @ transposed, to_new @ interference @ transposed)
    # The index has no variance, so its row and column of the inverse are zero.
    inverse = np.pad(solved.inverse, ((0, 0), (0, 1), (0, 1)))
    return Solution(np.column_stack([solved.values, index + 1]), inverse)
