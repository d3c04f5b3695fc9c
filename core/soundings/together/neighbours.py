"""Which stations are tied to which, and how loosely."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse, spatial
from scipy.sparse import csgraph

from ...base.resistivity.arrays import Floats, Indices

# A judgement: stations at one place still differ a little, as spreads laid in two directions do.
_SHORTEST_TIE = 0.02
# A judgement: with no positions, the end of one line says little of the start of the next.
_BETWEEN_LINES = 25.0


@dataclass(frozen=True)
class Ties:
    """Pairs of stations, and their distances as multiples of `spacing`, the median distance in metres.

    A value's step across a tie has a variance in proportion to this length, as in a random walk.
    """

    stations: int
    first: Indices
    second: Indices
    lengths: Floats
    spacing: float

    @classmethod
    def between(cls, points: Floats) -> Ties:
        """Gabriel's graph: two stations are tied if no third lies in the circle that has them as its diameter.

        Along a line that ties each station to the next, and over an area to those around it. `points` are in metres.
        """
        first, second = _candidate_pairs(points)
        distances = np.hypot(*(points[first] - points[second]).T)
        middles = (points[first] + points[second]) / 2
        # The margin drops the diagonals of a square layout, whose circles pass through the other two corners.
        inside = spatial.cKDTree(points).query_ball_point(middles, distances * 0.501, return_length=True)
        # Stations at one place would hide each other, so the shortest tree that joins them all is always kept.
        graph = sparse.coo_matrix((distances + 1, (first, second)), shape=(len(points),) * 2)
        tree = csgraph.minimum_spanning_tree(graph).toarray()
        kept = (inside <= 2) | (tree[first, second] + tree[second, first] > 0)
        first, second, distances = first[kept], second[kept], distances[kept]
        spacing = float(np.median(distances[distances > 0])) if distances.any() else 1.0
        return cls(len(points), first, second, np.maximum(distances / spacing, _SHORTEST_TIE), spacing)

    @classmethod
    def in_order(cls, lines: Sequence[str]) -> Ties:
        """For stations with no positions: evenly spaced along each line, in the order given."""
        names = np.unique(lines, return_inverse=True)[1]
        order = np.argsort(names, kind="stable")
        lengths = np.where(np.diff(names[order]) == 0, 1.0, _BETWEEN_LINES)
        return cls(len(lines), order[:-1], order[1:], lengths, np.nan)

    @property
    def freedom(self) -> float:
        """The share of the steps that are independent: 1 along a line, and less where ties close loops."""
        return (self.stations - 1) / len(self.lengths)

    def steps(self, values: Floats) -> Floats:
        return values[self.first] - values[self.second]

    def sum_at_stations(self, at_first: Floats, at_second: Floats) -> Floats:
        """Add up what each tie, a row, gives to each of its two stations."""
        total = np.zeros((self.stations, at_first.shape[1]))
        np.add.at(total, self.first, at_first)
        np.add.at(total, self.second, at_second)
        return total

    def narrow_order(self) -> Indices:
        """Each station's place in an order that keeps tied stations close (reverse Cuthill-McKee)."""
        graph = sparse.coo_matrix((self.lengths, (self.first, self.second)), shape=(self.stations,) * 2)
        return np.argsort(csgraph.reverse_cuthill_mckee((graph + graph.T).tocsr(), symmetric_mode=True))


def _candidate_pairs(points: Floats) -> tuple[Indices, Indices]:
    """The sides of Delaunay's triangles, which include every tie."""
    if len(points) < 5:
        first, second = np.triu_indices(len(points), 1)
        return first, second
    # QJ shakes the points slightly, so that stations in an exact line still make triangles.
    triangles = spatial.Delaunay(points - points.mean(axis=0), qhull_options="QJ").simplices
    sides = np.vstack([triangles[:, pair] for pair in ([0, 1], [1, 2], [0, 2])])
    first, second = np.unique(np.sort(sides, axis=1), axis=0).T
    return first, second
