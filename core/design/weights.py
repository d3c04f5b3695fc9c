"""A filter as weights on neighbouring cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.errors import require_between
from ..base.lattice import Array, Lattice
from ..fourier import fft
from ..fourier.filters.base import Filter

# In cells. The table then has 160,000 rows, which a spreadsheet still opens.
LARGEST_RADIUS = 200
# In cells: a table of 10,000 rows.
_LARGEST_AUTOMATIC_RADIUS = 50
# A judgement: weights are given until they leave out a thousandth of the filter.
_NEGLIGIBLE_SHARE = 1e-3
# Cells across the transform: odd, and five times the largest radius, so that little wraps round.
_PERIOD = 1025


@dataclass(frozen=True, eq=False)
class Weights:
    """A result is the sum of `values` times the cells around it, laid over the grid with the middle one on the cell.

    `share` is how much of the whole filter's absolute weight they hold.
    """

    values: Array
    share: float

    @property
    def radius(self) -> int:
        return len(self.values) // 2


def space_weights(applied: Filter, lattice: Lattice, radius: int | None = None) -> Weights:
    """The weights out to `radius` cells; by default, far enough to hold nearly all of the filter."""
    shape, middle = (_PERIOD, _PERIOD), _PERIOD // 2
    # The conjugate turns the convolution kernel round, into weights that lie on the cells that they multiply.
    whole = fft.fftshift(fft.irfft2(np.conj(applied.response(lattice.half_plane(shape))), shape))
    distance = np.abs(np.arange(_PERIOD) - middle)
    within = np.cumsum(np.bincount(np.maximum.outer(distance, distance).ravel(), np.abs(whole).ravel()))
    shares = within / within[-1] if within[-1] else np.ones_like(within)
    if radius is None:
        radius = int(np.clip(np.searchsorted(shares, 1 - _NEGLIGIBLE_SHARE), 1, _LARGEST_AUTOMATIC_RADIUS))
    require_between("The radius of the weights", radius, 1, LARGEST_RADIUS)
    window = slice(middle - radius, middle + radius + 1)
    return Weights(whole[window, window], float(shares[radius]))
