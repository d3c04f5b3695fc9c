"""Takes the steps at a mosaic's seams out of a grid."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.lattice import Array
from ...base.monitor import SILENT
from ...fourier import fft
from ...fourier.panels import Panels
from ...runtime import scratch
from ...runtime.threads import in_blocks


def without_steps(values: Array, steps: Callable[[slice], tuple[Array, Array]]) -> Array:
    """The values less the surface whose steps are nearest to those given, by a cosine transform.

    `steps` gives, for some rows, each cell's step to the next row and to the next column.
    """
    height, width = values.shape
    waves, levelled = Panels.fitting((height, width), float), scratch.empty(values.shape, values.dtype)
    per_row, per_column = (2 * np.cos(np.pi * np.arange(n) / n) - 2 for n in values.shape)

    def along_rows(rows: slice) -> None:
        down, across = steps(slice(rows.start - 1, rows.stop))
        waves.set_rows(rows, fft.dct(np.diff(down, axis=0) + np.diff(across[1:], axis=1, prepend=0), axis=1))

    def along_columns(columns: slice) -> None:
        laplacian = per_column[columns, None] + per_row
        laplacian[laplacian == 0] = np.inf
        block = waves.columns(columns)
        block[:] = fft.idct(fft.dct(block.T, axis=1) / laplacian, axis=1).T

    def subtract(rows: slice) -> None:
        levelled[rows] = values[rows] - fft.idct(waves.rows(rows), axis=1)

    in_blocks(along_rows, height, width)
    waves.in_columns(along_columns, SILENT)
    in_blocks(subtract, height, width)
    return levelled
