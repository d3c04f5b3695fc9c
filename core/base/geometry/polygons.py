"""Polygons as callers give them, and which places they hold."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import InputError
from ..lattice import Array

# Pairs of x and y, or a list of such rings, of which the first is the outside and the rest are holes.
Polygon = Any


def rings_of(polygon: Polygon) -> list[Array]:
    """Each ring as an array of x and y."""
    try:
        rings = [np.asarray(ring, float) for ring in ([polygon] if np.ndim(polygon[0]) == 1 else polygon)]
    except (TypeError, ValueError, IndexError):
        rings = []
    if not rings or any(ring.shape[1:] != (2,) or len(ring) < 3 or not np.isfinite(ring).all() for ring in rings):
        raise InputError(
            "Give a list of polygons, each with three or more pairs of x and y, such as [[(0, 0), (500, 0), (0, 500)]]."
        )
    return rings


def contains(rings: Sequence[Array], x: Array, y: Array) -> Array:
    """Whether each place is in the polygon: a ray from it crosses the rings an odd number of times."""
    inside = np.zeros(np.broadcast(x, y).shape, bool)
    for ring in rings:
        for (start_x, start_y), (end_x, end_y) in zip(ring, np.roll(ring, -1, axis=0)):
            if start_x != end_x:
                crossing = start_y + (x - start_x) * (end_y - start_y) / (end_x - start_x)
                inside ^= ((x < start_x) != (x < end_x)) & (y < crossing)
    return inside
