"""The places to look for sources: ridges and peaks of the analytic signal that stand clear of the noise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from .continued import ContinuedField

# Times the noise's rms amplitude. Gaussian noise passes it at about one node in a million.
_LEAST_SIGNAL = 4.0
# The amplitude over a source at distance D falls as (x^2 + D^2)^(-p/2). p is from 1 to 5, and this is the middle.
TYPICAL_FALL = 3.0
_NEIGHBOURS = ((0, 1), (1, 0), (1, 1), (1, -1))


@dataclass(frozen=True, eq=False)
class RidgeNodes:
    """Nodes of a continued field, each with a first guess at its distance from the source: 2^(size/2) steps."""

    rows: Array
    columns: Array
    size: Array


def amplitude(gradient: list[Array]) -> Array:
    """Of the analytic signal: sqrt(Tx^2 + Ty^2 + Tz^2)."""
    return np.sqrt(sum(np.square(part) for part in gradient))


def ridge_nodes(continued: ContinuedField, signal: Array, noise: Array, farthest: float) -> RidgeNodes:
    """The highest nodes on the ridges of an amplitude, about as far apart as their sources are distant.

    A node is on a ridge if it is a maximum along two of its four directions. The sharpest
    curvature of the amplitude A gives the distance to the source, which is at most `farthest` (m):

        D = sqrt(p A / -A'')
    """
    width = signal.shape[1]
    nodes = np.flatnonzero(continued.usable & (signal > _LEAST_SIGNAL * np.sqrt(np.mean(np.square(noise)))))
    middle = signal.take(nodes)
    crossings, sharpest = np.zeros(len(nodes), np.int8), np.zeros(len(nodes), np.float32)
    for down, across in _NEIGHBOURS:
        before, after = (signal.take(nodes + way * (down * width + across), mode="wrap") for way in (-1, 1))
        crossings += (middle > before) & (middle >= after)
        length = np.hypot(*continued.lattice.offsets(*np.array([down, across])))
        sharpest = np.maximum(sharpest, (2 - (before + after) / middle) / np.float32(length**2))
    on_ridge = (crossings >= 2) & (sharpest > TYPICAL_FALL / farthest**2)
    rows, columns = np.divmod(nodes[on_ridge], width)
    distance = np.sqrt(TYPICAL_FALL / sharpest[on_ridge].astype(float))
    kept = _highest_in_blocks(rows, columns, distance / continued.step, middle[on_ridge])
    size = np.rint(2 * np.log2(np.maximum(distance[kept], continued.height + continued.step) / continued.step)).astype(
        int
    )
    return RidgeNodes(rows[kept], columns[kept], size)


def _highest_in_blocks(rows: Array, columns: Array, size: Array, values: Array) -> Array:
    """The index of the highest node in each block, whose side is the power of two nearest to the node's size."""
    power = np.maximum(np.rint(np.log2(size)), 1).astype(np.int64)
    block = (power << 56) + ((rows >> power) << 28) + (columns >> power)
    order = np.argsort(-values)
    return order[np.unique(block[order], return_index=True)[1]]
