"""Crests of the horizontal gradient: where it stops rising along its own direction (Hornby, Boschetti and Horowitz).

That rise is a smooth field, so its zero contour gives the crests already joined, and between the nodes.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ..scales.continued import ContinuedField

# The least gradient of a crest, in deviations of the noise's. Noise passes it at exp(-8), or 0.03 %, of the nodes.
_LEAST_GRADIENT = 4.0
# The least sharpness, likewise. A judgement: it may be lax, since each whole worm is tested again.
_LEAST_SHARPNESS = 1.5
# A judgement: the contour must cross the gradient at 20 degrees or more. Along it, it is only the flank of a crest.
_LEAST_SINE = 0.35
# A judgement: the edges of neighbouring terraces, and their bends, add up to this many times one straight edge.
_OVER_TERRACES = 1.5
# The share of the ground within one height of a crest that must have been surveyed. A judgement.
_LEAST_COVER = 0.85


@dataclass(frozen=True, eq=False)
class Crests:
    """Points in metres from the grid's centre. `following` is the row of each one's successor, or -1.

    `strength` is the gradient for each metre, and `clarity` the sharpness in deviations of the noise's.
    """

    east: Array
    north: Array
    strength: Array
    clarity: Array
    sd_place: Array
    following: Array


def find_crests(continued: ContinuedField, rounding: float) -> Crests:
    """Where the rise is zero and falls along the gradient.

    rise = (Txx Tx^2 + 2 Txy Tx Ty + Tyy Ty^2) / (Tx^2 + Ty^2),   sd_place = noise's rise / |d rise / dn|

    Values that were rounded, to steps of `rounding` in the continued field's unit, make terraces. From a height h the
    edge of one has |d rise / dn| = 2 rounding / (pi h^3), and a crest must be sharper than that.
    """
    east, north = continued.derivative(east=1), continued.derivative(north=1)
    rise = continued.derivative(east=2) * east**2 + 2 * continued.derivative(1, 1) * east * north
    rise += continued.derivative(north=2) * north**2
    rise /= np.maximum(east**2 + north**2, np.finfo(np.float32).tiny)
    sides = _crossed_sides(rise > 0, _surveyed(continued))
    width = rise.shape[1]
    first, is_down = np.divmod(sides, 2)
    second = first + np.where(is_down, width, 1)
    share = rise.take(first) / (rise.take(first) - rise.take(second, mode="wrap"))

    def between(values: Array, shift: int = 0) -> Array:
        return (1 - share) * values.take(first + shift, mode="wrap") + share * values.take(second + shift, mode="wrap")

    toward = np.array([between(east), between(north)], float)
    strength = np.maximum(np.hypot(*toward), 1e-300)
    change = continued.lattice.wavenumbers(
        *((between(rise, n) - between(rise, -n)) * continued.step / 2 for n in (width, 1))
    )
    sharpness = -(change.east * toward[0] + change.north * toward[1]) / strength
    noise_gradient, noise_rise, noise_sharpness = _noise_levels(continued)
    kept = (strength > _LEAST_GRADIENT * noise_gradient) & (sharpness > _LEAST_SHARPNESS * noise_sharpness)
    kept &= sharpness > _LEAST_SINE * change.radial
    kept &= sharpness > _OVER_TERRACES * 2 * rounding / (math.pi * max(continued.height / continued.step, 1) ** 3)
    rows, columns = np.divmod(first, width)
    places = continued.places((rows + share * is_down)[kept], (columns + share * (1 - is_down))[kept])
    return Crests(
        *places,
        strength=strength[kept] / continued.step,
        clarity=sharpness[kept] / noise_sharpness,
        sd_place=noise_rise / sharpness[kept] * continued.step,
        following=_successors(sides[kept], rise > 0),
    )


def _surveyed(continued: ContinuedField) -> Array:
    box = [2 * math.ceil(max(continued.height, continued.step) / spacing) + 1 for spacing in continued.lattice.spacing]
    return ndimage.uniform_filter(continued.usable.astype(np.float32), box, mode="constant") > _LEAST_COVER


def _noise_levels(continued: ContinuedField) -> tuple[float, float, float]:
    """The deviations of the first three horizontal derivatives, the last by differences as a crest's is."""
    rise = continued.noise.derivative(east=2)
    sharpness = continued.lattice.wavenumbers(*np.gradient(rise)).east * continued.step
    return float(continued.noise.derivative(east=1).std()), float(rise.std()), float(sharpness[1:-1, 1:-1].std())


def _crossed_sides(is_rising: Array, surveyed: Array) -> Array:
    """The sides of cells that the contour crosses: twice the first node's number, plus 1 for a side that runs down."""
    crossed = [(is_rising != np.roll(is_rising, -1, axis)) & surveyed for axis in (1, 0)]
    return np.flatnonzero(np.stack(crossed, axis=-1))


def _successors(sides: Array, is_rising: Array) -> Array:
    """Marching squares: the contour keeps the rising ground on one hand, and leaves a cell by the first side it can."""
    width = is_rising.shape[1]
    node, is_down = np.divmod(sides, 2)
    # A cell's corners and sides are counted clockwise from the top left.
    corners, cell_sides = np.array([0, 1, width + 1, width]), np.array([0, 3, 2 * width, 1])
    entry = is_down + 2 * ~is_rising.take(node)
    cell = node - np.array([0, 1, width, 0])[entry]
    onward = (entry[:, None] + np.arange(1, 4)) % 4
    turn = np.argmax(is_rising.take(cell[:, None] + corners[(onward + 1) % 4], mode="wrap"), axis=1)
    exits = 2 * cell + cell_sides[(entry + 1 + turn) % 4]
    rows = np.minimum(np.searchsorted(sides, exits), len(sides) - 1)
    return np.where(sides[rows] == exits, rows, -1)
