"""A survey on few enough cells to be filtered at once, for pictures."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..base.grid import Grid
from ..base.lattice import Array
from ..fourier.edges import Extended
from ..runtime.scratch import bands, gathered


def coarsened(extended: Extended, pixels: int) -> Extended:
    """Means over square blocks of cells, about `pixels` along the longer side. Far fields are left out."""
    return block_averaged(extended, min(math.ceil(max(extended.grid.shape) / pixels), *extended.grid.shape))


def block_averaged(extended: Extended, block: int) -> Extended:
    """The first block starts at the grid's first cell."""
    grid = extended.grid
    if block == 1:
        return extended
    starts = [part.start % block for part in extended.window]
    values = _block_means(extended.values[starts[0] :, starts[1] :], block)
    shape = [max(cells // block, 1) for cells in grid.shape]
    rows, columns = (slice(part.start // block, part.start // block + n) for part, n in zip(extended.window, shape))
    lattice = grid.lattice.scaled(block, block)
    # Cells that do not fill a block are dropped, which moves the centre from which the trend is measured.
    moved = grid.lattice.offsets(*(np.array((n * block - cells) / 2) for n, cells in zip(shape, grid.shape)))
    trend = replace(extended.trend, level=float(extended.trend.at(*moved)))
    own = values[rows, columns].astype(float)
    trend.add_to(own, slice(0, shape[0]), own.shape, lattice)
    own[np.isnan(gathered(grid.values[block // 2 :: block, block // 2 :: block][: shape[0], : shape[1]]))] = np.nan
    left, a, c, top, b, d = grid.transform
    transform = (left, a * block, c * block, top, b * block, d * block)
    place = grid.georeference and replace(grid.georeference, transform=transform)
    return Extended(Grid(own, lattice, place), values, (rows, columns), trend)


def _block_means(values: Array, block: int) -> Array:
    rows, columns = (n // block * block for n in values.shape)
    whole = values[:rows]
    by_rows = np.concatenate(
        [whole[band].reshape(-1, block, whole.shape[1]).sum(axis=1) for band in bands(whole, block)]
    )
    return by_rows[:, :columns].reshape(len(by_rows), -1, block).sum(axis=2) / block**2
