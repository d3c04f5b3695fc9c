"""Array work in cache-sized blocks on all cores. numpy and scipy release the GIL, so threads are enough."""

from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from typing import Callable, TypeVar

from .monitor import SILENT, Monitor

T = TypeVar("T")
BLOCK_CELLS = 1 << 18


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_blocks(work: Callable[[slice], T], lines: int, line_length: int, monitor: Monitor = SILENT) -> list[T]:
    """Call `work` on slices that cover `lines` rows or columns, and return its results in order."""
    step = max(16, BLOCK_CELLS // max(line_length, 1) // 16 * 16)
    blocks = [slice(start, min(start + step, lines)) for start in range(0, lines, step)]
    if len(blocks) <= 1:
        results = [work(block) for block in blocks]
        monitor.advance(1)
        return results
    pool = ThreadPoolExecutor(cores())
    try:
        results = []
        for result in pool.map(work, blocks):
            results.append(result)
            monitor.advance(len(results) / len(blocks))
        return results
    finally:
        pool.shutdown(cancel_futures=True)
