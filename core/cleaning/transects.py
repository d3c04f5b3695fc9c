"""A few whole rows and columns, which tell most of what is wrong with a grid at a small part of the cost."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.lattice import Array
from ..runtime import scratch

# A judgement: rows, and as many columns, enough to cross any feature a twentieth of the grid wide.
_COUNT = 24
# Enough values to fix a median or a deviation to about 2 %.
_MOST_SAMPLES = 4096
# Multiples of this irrational number never fall into step with flight lines or with resampled cells.
_JITTER = 0.6180339887


@dataclass(frozen=True, eq=False)
class Transects:
    """`along[0]` holds columns and `along[1]` holds rows, one to a line, from `places`. Borders are among them."""

    along: tuple[Array, Array]
    places: tuple[Array, Array]

    @classmethod
    def of(cls, values: Array) -> Transects:
        rows, columns = (_spread(n) for n in values.shape)
        down = np.concatenate([values[band][:, columns] for band in scratch.bands(values)])
        across = np.concatenate([values[rows[part]] for part in scratch.pieces(rows, values)])
        return cls((np.ascontiguousarray(down.T), across), (columns, rows))

    @cached_property
    def steps(self) -> tuple[Array, Array]:
        """The change from each cell to the next."""
        return np.diff(self.along[0]), np.diff(self.along[1])

    @cached_property
    def bends(self) -> tuple[Array, Array]:
        """The size of the change from each step to the next."""
        return np.abs(np.diff(self.steps[0])), np.abs(np.diff(self.steps[1]))

    @cached_property
    def sample(self) -> Array:
        """Measured values from all over the grid."""
        return thinned(*self.along)

    @cached_property
    def quantum(self) -> float:
        """The least change between neighbours: 1 on a grid of whole numbers, and next to nothing on most others."""
        sizes = np.abs(thinned(*self.steps))
        sizes = np.sort(sizes[sizes > 0])
        # A step that occurs only once or twice may itself be damage.
        return float(sizes[0]) if sizes.size > 8 else 0.0


def thinned(*arrays: Array) -> Array:
    """A few thousand of the arrays' finite values."""
    stride = sum(array.size for array in arrays) // _MOST_SAMPLES | 1
    values = np.concatenate([scratch.gathered(array.ravel()[::stride]) for array in arrays])
    return values[np.isfinite(values)].astype(float)


def _spread(length: int) -> Array:
    inner = np.arange(_COUNT - 2)
    places = (inner + (inner + 1) * _JITTER % 1) / len(inner) * length
    return np.unique(np.concatenate([[0, length - 1], places]).astype(int))
