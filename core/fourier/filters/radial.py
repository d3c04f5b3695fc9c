"""Filters whose response is costly and depends only on the wavenumber's size."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...base.lattice import Array, Wavenumbers
from .base import Filter

# Enough that interpolation errs by under 1e-5 of the peak gain, even for a source 200 cells deep, as a test shows.
_TABLE_NODES = 1 << 16


class RadialFilter(Filter):
    """On large grids, worked in single precision, the gain is read from a table instead of computed at each wave."""

    def gain(self, wavenumber: Array) -> Array:
        """The response at these radial wavenumbers."""
        raise NotImplementedError

    def response(self, k: Wavenumbers) -> Array:
        if k.radial.dtype != np.float32:
            return self.gain(k.radial)
        highest = 2.0 ** math.ceil(math.log2(max(float(k.radial.max()), 1e-12)))
        gains, slopes = _table(self, highest)
        # Nodes even in the square root crowd at the long wavelengths, where responses change fastest.
        place = np.sqrt(k.radial)
        place *= _TABLE_NODES / math.sqrt(highest)
        whole = np.floor(place)
        node = whole.astype(np.intp)
        place -= whole
        place *= slopes.take(node)
        place += gains.take(node)
        return place


@lru_cache(maxsize=8)
def _table(radial: RadialFilter, highest: float) -> tuple[Array, Array]:
    with np.errstate(over="ignore", invalid="ignore"):
        gains = radial.gain(highest * (np.arange(_TABLE_NODES + 2) / _TABLE_NODES) ** 2)
        # Subnormal numbers would slow the FFT many times over.
        gains = np.where(np.abs(gains) < 1e-30, 0, gains).astype(np.float32)
        return gains, np.diff(gains)
