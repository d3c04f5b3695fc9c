"""What is expected of an interface: small slopes but for a few steps, or small curvature but for a few bends."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter

from ...base.lattice import Array

# Stiffness goes as the squared roughness to minus this power. A half is total variation, which has one solution.
_GENTLE = 0.5
# This power then sharpens that solution. Used from the start, it held the walls of trial basins in the wrong places.
_SHARP = 0.75
# Roughness under these shares of its rms counts as none, for each of the two powers. Chosen on basins of prisms.
_GENTLE_FLOOR = 0.05
_SHARP_FLOOR = 0.2


@dataclass(frozen=True)
class Roughness:
    """The derivatives of one `order`, on cells of `spacing` (m) in an array that wraps round."""

    order: int
    spacing: tuple[float, float]

    def _terms(self) -> list[tuple[float, list[int]]]:
        """The weight of each derivative, and the axes that it is taken along."""
        terms = []
        for down in range(self.order + 1):
            axes = [0] * down + [1] * (self.order - down)
            terms.append((math.comb(self.order, down) / math.prod(self.spacing[axis] for axis in axes) ** 2, axes))
        return terms

    def squared(self, depth: Array) -> Array:
        """The sum of the squared derivatives at each cell, which is the same whichever way the grid is turned."""
        return sum((weight * _differences(depth, axes) ** 2 for weight, axes in self._terms()), np.zeros_like(depth))

    def half_gradient(self, stiffness: Array, depth: Array) -> Array:
        """Half the gradient of sum(stiffness squared(depth))."""
        total = np.zeros_like(depth)
        for weight, axes in self._terms():
            total += weight * _differences(stiffness * _differences(depth, axes), axes, -1)
        return total

    def pattern(self, depth: Array, *, sharp: bool) -> Array:
        """Relative stiffness: least where the interface is already rough, so that steps and bends stay sharp."""
        squared = self.squared(depth)
        if self.order > 1:
            squared = np.maximum(uniform_filter(squared, 3, mode="wrap"), 0)
        typical = float(squared.mean()) or 1.0
        floor, power = (_SHARP_FLOOR, _SHARP) if sharp else (_GENTLE_FLOOR, _GENTLE)
        return (squared / typical + floor**2) ** -power


def _differences(values: Array, axes: list[int], way: int = 1) -> Array:
    """Forward and backward in turn, which centres a second difference. A `way` of -1 gives the transpose."""
    for number, axis in enumerate(axes):
        values = np.roll(values, way if axis in axes[:number] else -way, axis) - values
    return values
