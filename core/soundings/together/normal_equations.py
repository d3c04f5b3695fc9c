"""The normal equations of tied stations: their solution, their determinant, and the covariances that are needed.

scipy's sparse solvers give no part of the inverse. In a suitable order the matrix is block tridiagonal, and one sweep
each way gives all three, in a time that grows only as the length of a line.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg

from ...base.resistivity.arrays import Floats
from .neighbours import Ties

# A judgement: smaller blocks spend their time in Python and not in arithmetic.
_FEWEST_IN_A_BLOCK = 4


class StationBlocks:
    """Groups the stations so that each is tied only within its own block and to the blocks on either side."""

    def __init__(self, ties: Ties) -> None:
        places = ties.narrow_order()
        self.ties = ties
        self.size = max(int(np.abs(ties.steps(places)).max()), _FEWEST_IN_A_BLOCK)
        self.block, self.slot = np.divmod(places, self.size)
        self.count = int(self.block.max()) + 1
        is_first_earlier = places[ties.first] < places[ties.second]
        self.earlier = np.where(is_first_earlier, ties.first, ties.second)
        self.later = np.where(is_first_earlier, ties.second, ties.first)

    def of_stations(self) -> tuple[Any, ...]:
        """The index of each station's own square, in an array of (block, side, slot, unknown, slot, unknown)."""
        return self.block, 0, self.slot, slice(None), self.slot, slice(None)

    def of_ties(self, unknowns: int) -> tuple[Any, ...]:
        """The index of each tie's entry for each unknown. Side 0 is the block itself, and 1 the next."""
        each, earlier, later = np.arange(unknowns), self.earlier[:, None], self.later[:, None]
        side = self.block[later] - self.block[earlier]
        return self.block[earlier], side, self.slot[earlier], each, self.slot[later], each


class TiedEquations:
    """H = diag(own) + D' diag(stiffness) D, where D takes each unknown's step across each tie.

    `own` has a square matrix for each station, and `stiffness` a row for each tie. With diagonal blocks A and upper
    blocks B, elimination leaves S[k] = A[k] - B[k-1]' inverse(S[k-1]) B[k-1].
    """

    def __init__(self, blocks: StationBlocks, own: Floats, stiffness: Floats) -> None:
        self._blocks, self._unknowns = blocks, own.shape[1]
        width = blocks.size * self._unknowns
        self._shape = (blocks.count, 2, blocks.size, self._unknowns, blocks.size, self._unknowns)
        entries = np.zeros(self._shape)
        pulls = blocks.ties.sum_at_stations(stiffness, stiffness)
        entries[blocks.of_stations()] = own + pulls[:, :, None] * np.eye(self._unknowns)
        entries[blocks.of_ties(self._unknowns)] = -stiffness
        diagonal, upper = entries.reshape(blocks.count, 2, width, width).transpose(1, 0, 2, 3)
        # The last block is filled up with unknowns that nothing touches.
        spare = np.arange(blocks.ties.stations * self._unknowns - (blocks.count - 1) * width, width)
        diagonal[-1, spare, spare] = 1
        self.log_determinant = 0.0
        self._inverses: list[Floats] = []
        self._gains: list[Floats] = []
        eliminated = np.zeros((width, width))
        for square, coupling in zip(diagonal, upper):
            # Only the upper triangle is filled in, and only that is read.
            factor = linalg.cho_factor(square - eliminated, check_finite=False)
            self.log_determinant += 2 * float(np.log(np.diagonal(factor[0])).sum())
            self._inverses.append(linalg.cho_solve(factor, np.eye(width), check_finite=False))
            self._gains.append(self._inverses[-1] @ coupling)
            eliminated = coupling.T @ self._gains[-1]

    def solve(self, right: Floats) -> Floats:
        """inverse(H) right, with a row for each station."""
        blocks = self._blocks
        padded = np.zeros((blocks.count + 1, blocks.size, self._unknowns))
        padded[blocks.block, blocks.slot] = right
        values = padded.reshape(blocks.count + 1, -1)
        for k in range(blocks.count - 1):
            values[k + 1] -= self._gains[k].T @ values[k]
        for k in reversed(range(blocks.count)):
            values[k] = self._inverses[k] @ values[k] - self._gains[k] @ values[k + 1]
        return padded[blocks.block, blocks.slot]

    def covariances(self) -> tuple[Floats, Floats]:
        """From C = inverse(H): each station's covariance matrix, and the variance of each step across each tie.

        With G = inverse(S[k]) B[k]:  C[k, k+1] = -G C[k+1, k+1],  and  C[k, k] = inverse(S[k]) - C[k, k+1] G'.
        """
        blocks, width = self._blocks, len(self._inverses[0])
        inverse, following = np.zeros((blocks.count, 2, width, width)), np.zeros((width, width))
        for k in reversed(range(blocks.count)):
            inverse[k, 1] = -self._gains[k] @ following
            inverse[k, 0] = following = self._inverses[k] - inverse[k, 1] @ self._gains[k].T
        entries = inverse.reshape(self._shape)
        own, across = entries[blocks.of_stations()], entries[blocks.of_ties(self._unknowns)]
        variances = np.diagonal(own, axis1=1, axis2=2)
        return own, np.maximum(variances[blocks.earlier] + variances[blocks.later] - 2 * across, 0)
