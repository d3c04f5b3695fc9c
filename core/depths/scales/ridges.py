"""The places to look for sources: ridges and peaks of the analytic signal that stand clear of the noise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.lattice import Array
from .rung import Rung

# Times the noise's rms amplitude. Gaussian noise passes it at about one node in a million.
_LEAST_SIGNAL = 4.0
# The amplitude over a source at distance D falls as (x^2 + D^2)^(-p/2), and p is from 1 to 5.
TYPICAL_FALL = 3.0
_NEIGHBOURS = ((0, 1), (1, 0), (1, 1), (1, -1))


@dataclass(frozen=True, eq=False)
class RidgeNodes:
    """Nodes of a rung, each with a first guess at its distance from the source: 2^(size/2) of the rung's steps."""

    rows: Array
    columns: Array
    size: Array


def amplitude(gradient: list[Array]) -> Array:
    return np.sqrt(sum(np.square(part) for part in gradient))


def ridge_nodes(rung: Rung, signal: Array, noise: Array, farthest: float) -> RidgeNodes:
    """The highest nodes on the ridges of an amplitude, about as far apart as their sources are distant."""
    width = signal.shape[1]
    nodes = np.flatnonzero(rung.usable & (signal > _LEAST_SIGNAL * np.sqrt(np.mean(np.square(noise)))))
    middle = signal.take(nodes)
    crossings, sharpest = np.zeros(len(nodes), np.int8), np.zeros(len(nodes), np.float32)
    for down, across in _NEIGHBOURS:
        before, after = (signal.take(nodes + way * (down * width + across), mode="wrap") for way in (-1, 1))
        crossings += (middle > before) & (middle >= after)
        length = np.hypot(*rung.lattice.offsets(*np.array([down, across])))
        sharpest = np.maximum(sharpest, (2 - (before + after) / middle) / np.float32(length**2))
    on_ridge = (crossings >= 2) & (sharpest > TYPICAL_FALL / farthest**2)
    rows, columns = np.divmod(nodes[on_ridge], width)
    distance = np.sqrt(TYPICAL_FALL / sharpest[on_ridge].astype(float))
    kept = _highest_in_blocks(rows, columns, distance / rung.step, middle[on_ridge])
    size = np.rint(2 * np.log2(np.maximum(distance[kept], rung.height + rung.step) / rung.step)).astype(int)
    return RidgeNodes(rows[kept], columns[kept], size)


def _highest_in_blocks(rows: Array, columns: Array, size: Array, values: Array) -> Array:
    """The index of the highest node in each block, whose side is the power of two nearest to the node's size."""
    power = np.maximum(np.rint(np.log2(size)), 1).astype(np.int64)
    block = (power << 56) + ((rows >> power) << 28) + (columns >> power)
    order = np.argsort(-values)
    return order[np.unique(block[order], return_index=True)[1]]
