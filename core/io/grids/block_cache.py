"""Keeps GDAL's cache of blocks, which may grow to a twentieth of the machine's memory, within a run's budget."""

from __future__ import annotations

import threading

from ...base.geometry.gdal_errors import gdal
from ...runtime import scratch
from ...runtime.memory import spilling

# A judgement: GDAL's cache only passes blocks on, so it needs little of the memory that a run may use.
_SHARE_OF_BUDGET = 1 / 16
# A judgement: large enough to go at the disk's speed, and small beside any limit on memory.
_PIECE_CELLS = 1 << 20
_lock = threading.Lock()


def piece_shape(band: gdal.Band) -> tuple[int, int]:
    """The rows and columns to read or write at once: whole blocks, and about a million cells if they allow."""
    columns, rows = band.GetBlockSize()
    cells = min(_PIECE_CELLS, scratch.band_cells())
    if rows * band.XSize <= cells:
        return cells // band.XSize // rows * rows, band.XSize
    return rows, max(cells // rows // columns, 1) * columns


def trim_with_cache() -> None:
    """Call between strips. Flushing a band does not reach the files behind a VRT, nor a copy that GDAL is making."""
    scratch.trim()
    if (budget := spilling()) is not None and gdal.GetCacheUsed() > _SHARE_OF_BUDGET * budget.limit:
        with _lock:
            usual = gdal.GetCacheMax()
            gdal.SetCacheMax(0)
            gdal.SetCacheMax(usual)
