"""Array work in cache-sized blocks on all cores. numpy and scipy release the GIL, so threads are enough."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import Callable, TypeVar

from ..base.monitor import SILENT, Monitor
from .memory import spilling
from .scratch import trim

T = TypeVar("T")
Task = TypeVar("Task")
# Timed on grids of 1024 and 4096 cells a side: smaller blocks lose to Python's overhead, and larger ones to the cache.
BLOCK_CELLS = 1 << 17
# A judgement: while each core still gets this many blocks, larger ones keep the threads from queueing for the GIL.
_ENOUGH_BLOCKS = 8
# But none is larger than this, whose temporary arrays already take several megabytes.
_LARGEST_BLOCK = 1 << 19
# Bytes of a memory budget for each thread, of which its temporary arrays take up to a quarter.
_BUDGET_EACH_THREAD = 1e8


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def _pool() -> ThreadPoolExecutor:
    """Kept, since many steps are shorter than the start of a thread."""
    return ThreadPoolExecutor(cores(), thread_name_prefix="fieldsift")


def _threads() -> int:
    budget = spilling()
    return cores() if budget is None else min(cores(), max(int(budget.limit / _BUDGET_EACH_THREAD), 2))


def in_blocks(work: Callable[[slice], T], lines: int, line_length: int, monitor: Monitor = SILENT) -> list[T]:
    """Call `work` on slices that cover `lines` rows or columns, and return its results in order."""
    largest = _LARGEST_BLOCK if spilling() is None else BLOCK_CELLS
    cells = max(BLOCK_CELLS, min(lines * line_length // (_ENOUGH_BLOCKS * cores()), largest))
    step = max(16, cells // max(line_length, 1) // 16 * 16)
    return in_parallel(work, [slice(start, min(start + step, lines)) for start in range(0, lines, step)], monitor)


def in_parallel(
    work: Callable[[Task], T], tasks: Sequence[Task], monitor: Monitor = SILENT, *, most_threads: int | None = None
) -> list[T]:
    """Call `work` on each task, and return its results in order. The caller's thread works too, and alone reports."""
    # The pool may hold on to `take_turns` for a while, so only this list refers to the work and its arrays.
    waiting = deque((number, work, task) for number, task in enumerate(tasks))
    count = len(waiting)
    results: dict[int, T] = {}
    errors: list[BaseException] = []

    def take_turns(reporter: Monitor) -> None:
        try:
            while not errors and (turn := _next_of(waiting)):
                number, own_work, task = turn
                results[number] = own_work(task)
                trim()
                reporter.advance(len(results) / count)
        except BaseException as error:  # noqa: BLE001  (raised again once every thread has stopped)
            errors.append(error)

    threads = min(_threads(), count, most_threads or count)
    helpers = [_pool().submit(take_turns, SILENT) for _ in range(threads - 1)]
    take_turns(monitor)
    for helper in helpers:
        # One that has not started has nothing left to do. Not waiting for it lets calls nest, and share the pool.
        if not helper.cancel():
            helper.result()
    waiting.clear()
    if errors:
        raise errors.pop(0)
    monitor.advance(1)
    return [results.pop(number) for number in range(count)]


def _next_of(waiting: deque[T]) -> T | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None
