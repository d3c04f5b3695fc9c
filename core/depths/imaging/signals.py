"""The complex analytic signals of an edge, sampled along its strike.

The n-th is the downward derivative plus i times the derivative across the strike, of the field's (n - 1)-th downward
derivative. The first one's phase is the tilt, and the second over the first is the local wavenumber.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...base.lattice import Array
from ..scales.continued import TILE, ContinuedField

# Two wavenumbers, of the field or of its derivative, are ratios among the first four signals.
ORDERS = 4
# Places at which an edge is sampled, as shares of the length that is averaged.
_ALONG = np.linspace(-0.5, 0.5, 7)
# Places about a node, in distances to the edge, from which its strike is found.
_AROUND = np.array([(a, b) for a in 2 * _ALONG for b in 2 * _ALONG if math.hypot(a, b) < 1.1]).T
# An edge's gradient along the strike has under this share of the energy across it. Spheres and pipes have 0.3 or more.
_LINEAR = 0.2
# n samples give a variance to sqrt(2 / n): here 4 %.
_NOISE_SAMPLES = 1000


@dataclass(frozen=True, eq=False)
class EdgePlaces:
    """Nodes on edges, each with the azimuth across its strike (radians) and the length to average (m)."""

    rows: Array
    columns: Array
    across: Array
    length: Array

    def taken(self, kept: Array) -> EdgePlaces:
        return EdgePlaces(self.rows[kept], self.columns[kept], self.across[kept], self.length[kept])

    def moved(self, continued: ContinuedField, along: Array, across: Array | float = 0.0) -> tuple[Array, Array]:
        """Rows and columns after moves in metres, which have one row for each edge."""
        sin, cos = np.sin(self.across)[:, None], np.cos(self.across)[:, None]
        rows, columns = continued.nodes_moved(across * sin + along * cos, across * cos - along * sin)
        return self.rows[:, None] + rows, self.columns[:, None] + columns


class AnalyticSignals:
    """A_n = d/dz T_(n-1) + i d/dx T_(n-1), where T_m is the m-th downward derivative and x is across the strike."""

    def __init__(self, continued: ContinuedField) -> None:
        self.continued = continued
        self.gradients = [continued.gradient(down) for down in range(ORDERS)]

    def edges_at(self, rows: Array, columns: Array, distance: float, length: float) -> EdgePlaces:
        """Those of these nodes at which the field is linear."""
        moves = self.continued.nodes_moved(*distance * _AROUND)
        nodes = self.continued.nodes(
            *(at[:, None] + np.rint(move).astype(int) for at, move in zip((rows, columns), moves))
        )
        east, north = (part.take(nodes, mode="wrap").astype(float) for part in self.gradients[1][:2])
        # Squaring doubles a gradient's azimuth, so that opposite ones add up.
        doubled = np.sum((north + 1j * east) ** 2, axis=1)
        is_linear = np.abs(doubled) > (1 - _LINEAR) / (1 + _LINEAR) * np.sum(east**2 + north**2, axis=1)
        edges = EdgePlaces(rows, columns, np.angle(doubled) / 2, np.full(len(rows), length)).taken(is_linear)
        return edges.taken(self.is_usable(edges, 0.0))

    def is_usable(self, edges: EdgePlaces, across: Array | float) -> Array:
        """Whether the samples this far across each edge all lie on measured ground."""
        rows, columns = edges.moved(self.continued, edges.length[:, None] * _ALONG, across)
        return self.continued.usable.take(self._nearest(rows, columns), mode="wrap").min(axis=1)

    def along(self, edges: EdgePlaces) -> tuple[Array, Array]:
        """The signals by order, edge and place along it; and how many steps across the strike each place lies.

        They are taken at the nearest nodes: the real part of their ratios does not change across an edge.
        """
        rows, columns = edges.moved(self.continued, edges.length[:, None] * _ALONG)
        nodes = self._nearest(rows, columns)
        signals = [_signal(edges, *(part.take(nodes, mode="wrap") for part in parts)) for parts in self.gradients]
        east, north = self.continued.lattice.offsets(np.rint(rows) - rows, np.rint(columns) - columns)
        return np.array(signals), _signal(edges, east, north, 0.0).imag / self.continued.step

    def beside(self, edges: EdgePlaces, order: int, across: Array) -> Array:
        """One signal, averaged along a line this many metres across each edge."""
        places = edges.moved(self.continued, edges.length[:, None] * _ALONG, across[:, None])
        parts = (ndimage.map_coordinates(part, places, order=1, mode="nearest") for part in self.gradients[order - 1])
        return _signal(edges, *parts).mean(axis=1)

    def covariances(self, length: float) -> tuple[Array, Array]:
        """Between the orders, of the real or the imaginary part: at one place, and of the mean along an edge."""
        generator = np.random.default_rng(0)
        rows, columns = generator.integers(0, min(TILE), (2, _NOISE_SAMPLES))
        edges = EdgePlaces(rows, columns, generator.uniform(0, math.pi, len(rows)), np.full(len(rows), length))
        signals = self.along(edges)[0]
        single, mean = signals.reshape(ORDERS, -1), signals.mean(axis=2)
        return (single @ single.conj().T).real / (2 * single.shape[1]), (mean @ mean.conj().T).real / (2 * len(rows))

    def _nearest(self, rows: Array, columns: Array) -> Array:
        return self.continued.nodes(np.rint(rows).astype(int), np.rint(columns).astype(int))


def _signal(edges: EdgePlaces, east: Array, north: Array, down: Array | float) -> Array:
    return down + 1j * (east * np.sin(edges.across)[:, None] + north * np.cos(edges.across)[:, None])
