"""Reduced copies within a large GeoTIFF, from which QGIS draws the whole map at once."""

from __future__ import annotations

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier.edges.pyramid import sum_of_fours
from ...runtime import scratch
from ...runtime.threads import in_blocks

# In cells: GDAL's default for a tiled GeoTIFF.
TILE = 256
TILED_OPTIONS = ["TILED=YES", f"BLOCKXSIZE={TILE}", f"BLOCKYSIZE={TILE}", "BIGTIFF=YES"]


def overview_factors(shape: tuple[int, int]) -> list[int]:
    """Halvings, until one tile holds the grid."""
    return [2 << n for n in range(((max(shape) - 1) // TILE).bit_length())]


def overview_of(values: Array, monitor: Monitor) -> Array:
    """The means of squares of four cells, less their gaps. GDAL's own averaging would fill its cache."""
    means = scratch.empty(tuple((n + 1) // 2 for n in values.shape), values.dtype)

    def average(rows: slice) -> None:
        block = values[2 * rows.start : 2 * rows.stop]
        if len(block) % 2 or block.shape[1] % 2:
            block = np.pad(block, [(0, n % 2) for n in block.shape], "edge")
        # Quarters are added, since the sum of four large values could overflow.
        block = block * 0.25
        known = ~np.isnan(block)
        if known.all():
            means[rows] = sum_of_fours(block)
        else:
            np.copyto(block, 0, where=~known)
            with np.errstate(invalid="ignore"):
                means[rows] = sum_of_fours(block) / sum_of_fours(known.view(np.uint8)) * 4

    in_blocks(average, len(means), 2 * values.shape[1], monitor)
    return means
