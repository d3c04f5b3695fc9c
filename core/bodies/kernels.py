"""Derivatives of U, the integral of 1/r over a body of unit strength.

Coordinates run from the observer to the body: x along its strike, y across it and z down. Gravity is G dU/dz, and the
total-field anomaly is mu0/(4 pi) times the second derivative of U along the main field and the magnetisation.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from ..base.body import Body, Shape
from ..base.lattice import Array

Direction = tuple[float, float, float]
# Keeps the corners of an outcropping prism off the plane of the measurements.
_SHALLOWEST_TOP = 1e-4


def attraction(body: Body, x: Array, y: Array) -> Array:
    z = body.depth
    if body.shape is Shape.PRISM:
        return _prism_attraction(body, x, y) / body.volume
    if body.shape is Shape.CYLINDER:
        across = y * y + z * z
        near, far = _end_cosines(body, x, across)
        return z * (far - near) / across
    squared = x * x + y * y + z * z
    return z / (squared * np.sqrt(squared))


def total_field(body: Body, x: Array, y: Array, f: Direction, m: Direction) -> Array:
    """`f` and `m` are unit vectors along the main field and the magnetisation."""
    if body.shape is Shape.PRISM:
        return _prism_total_field(body, x, y, f, m) / body.volume
    if body.shape is Shape.CYLINDER:
        return _line_total_field(body, x, y, f, m)
    z = body.depth
    squared = x * x + y * y + z * z
    along_field, cubed = f[0] * x + f[1] * y + f[2] * z, squared * np.sqrt(squared)
    if body.shape is Shape.POLE:
        return along_field / cubed
    return (3 * along_field * (m[0] * x + m[1] * y + m[2] * z) / squared - float(np.dot(f, m))) / cubed


def _end_cosines(body: Body, x: Array, across: Array) -> tuple[Array, Array]:
    if math.isinf(body.length):
        return np.array(-1.0), np.array(1.0)
    near, far = x - body.length / 2, x + body.length / 2
    return near / np.sqrt(near * near + across), far / np.sqrt(far * far + across)


def _line_total_field(body: Body, x: Array, y: Array, f: Direction, m: Direction) -> Array:
    across = y * y + body.depth**2
    near, far = _end_cosines(body, x, across)
    f_out, m_out = f[1] * y + f[2] * body.depth, m[1] * y + m[2] * body.depth
    result = f_out * m_out * (far * (3 - far * far) - near * (3 - near * near)) / across
    result = (result - (f[1] * m[1] + f[2] * m[2]) * (far - near)) / across
    for sign in () if math.isinf(body.length) else (-1, 1):
        end = x + sign * body.length / 2
        squared = end * end + across
        result -= sign * (f[0] * m[0] * end + f[0] * m_out + m[0] * f_out) / (squared * np.sqrt(squared))
    return result


class _Edge(NamedTuple):
    """A prism's vertical edge. Taking its two corners together halves the logarithms and keeps their digits."""

    # Of its lower corner in the definite integral.
    sign: int
    x: Array
    y: Array
    # The distances to its ends.
    upper: Array
    lower: Array
    # The changes down the edge in ln(x + r) and ln(y + r), less terms that cancel between edges.
    log_x: Array
    log_y: Array


def _edges(body: Body, x: Array, y: Array, top: float, bottom: float) -> Iterator[_Edge]:
    def faces(centre: Array, size: float) -> list[tuple[int, Array, Array, Array]]:
        places = [(sign, centre + sign * size / 2) for sign in (-1, 1)]
        return [(sign, c, np.abs(c), np.sqrt((c * c + top**2) / (c * c + bottom**2))) for sign, c in places]

    for (i, a, far_a, ratio_a), (j, b, far_b, ratio_b) in product(faces(x, body.length), faces(y, body.width)):
        flat = a * a + b * b
        upper, lower = np.sqrt(flat + top**2), np.sqrt(flat + bottom**2)
        log_x = np.sign(a) * np.log(ratio_b * (far_a + lower) / (far_a + upper))
        log_y = np.sign(b) * np.log(ratio_a * (far_b + lower) / (far_b + upper))
        yield _Edge(i * j, a, b, upper, lower, log_x, log_y)


def _depths(body: Body) -> tuple[float, float]:
    top = max(body.depth, _SHALLOWEST_TOP)
    return top, top + body.thickness


def _prism_attraction(body: Body, x: Array, y: Array) -> Array:
    result, (top, bottom) = np.zeros(np.shape(x)), _depths(body)
    for edge in _edges(body, x, y, top, bottom):
        area = edge.x * edge.y
        angles = bottom * np.arctan(area / (bottom * edge.lower)) - top * np.arctan(area / (top * edge.upper))
        result += edge.sign * (angles - edge.x * edge.log_y - edge.y * edge.log_x)
    return result


def _prism_total_field(body: Body, x: Array, y: Array, f: Direction, m: Direction) -> Array:
    pairs = np.outer(f, m)
    xy, xz, yz = (pairs[i, j] + pairs[j, i] for i, j in ((0, 1), (0, 2), (1, 2)))
    # Laplace's equation gives the yy derivative from the other two.
    xx, zz = pairs[0, 0] - pairs[1, 1], pairs[2, 2] - pairs[1, 1]
    result, (top, bottom) = np.zeros(np.shape(x)), _depths(body)
    for sign, a, b, upper, lower, log_x, log_y in _edges(body, x, y, top, bottom):
        area, both = a * b, upper * lower
        # The changes down the edge in atan(y z / (x r)) and atan(x y / (z r)).
        angle_x = np.arctan2(area * (bottom * upper - top * lower), a * a * both + b * b * (top * bottom))
        angle_z = np.arctan(area * (top * upper - bottom * lower) / (top * bottom * both + area * area))
        logarithms = xy * np.log((bottom + lower) / (top + upper)) + xz * log_y + yz * log_x
        result += sign * (logarithms - xx * angle_x - zz * angle_z)
    return result
