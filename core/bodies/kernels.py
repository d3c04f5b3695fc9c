"""Derivatives of U, the integral of 1/r over a body of unit strength.

Coordinates run from the observer to the body: x along its strike, y across it and z down. Gravity is G dU/dz, and the
total-field anomaly is mu0/(4 pi) times the second derivative of U along the main field and the magnetisation.
"""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from ..grid import Array
from .body import Body, Shape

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


def _corners(body: Body, x: Array, y: Array) -> list[tuple[int, Array, Array, float, Array]]:
    """Each corner's sign in the definite integral, its coordinates and its distance."""
    top = max(body.depth, _SHALLOWEST_TOP)
    ends, sides = ({sign: c + sign * size / 2 for sign in (-1, 1)} for c, size in ((x, body.length), (y, body.width)))
    corners = []
    for i, j in product((-1, 1), repeat=2):
        flat = ends[i] * ends[i] + sides[j] * sides[j]
        for k, z in ((-1, top), (1, top + body.thickness)):
            corners.append((i * j * k, ends[i], sides[j], z, np.sqrt(flat + z * z)))
    return corners


def _arcsinh(a: Array, b: Array, z: float, r: Array) -> Array:
    """Stands for ln(a + r), which loses its digits where a is negative. Their difference cancels between corners."""
    return np.copysign(np.log((np.abs(a) + r) / np.sqrt(b * b + z * z)), a)


def _prism_attraction(body: Body, x: Array, y: Array) -> Array:
    result = np.zeros(np.broadcast(x, y).shape)
    for sign, a, b, z, r in _corners(body, x, y):
        result -= sign * (a * _arcsinh(b, a, z, r) + b * _arcsinh(a, b, z, r) - z * np.arctan(a * b / (z * r)))
    return result


def _prism_total_field(body: Body, x: Array, y: Array, f: Direction, m: Direction) -> Array:
    pairs = np.outer(f, m)
    xy, xz, yz = (pairs[i, j] + pairs[j, i] for i, j in ((0, 1), (0, 2), (1, 2)))
    # Laplace's equation gives the yy derivative from the other two.
    xx, zz = pairs[0, 0] - pairs[1, 1], pairs[2, 2] - pairs[1, 1]
    result = np.zeros(np.broadcast(x, y).shape)
    for sign, a, b, z, r in _corners(body, x, y):
        logarithms = xy * np.log(z + r) + xz * _arcsinh(b, a, z, r) + yz * _arcsinh(a, b, z, r)
        result += sign * (logarithms - xx * np.arctan2(b * z, a * r) - zz * np.arctan(a * b / (z * r)))
    return result
