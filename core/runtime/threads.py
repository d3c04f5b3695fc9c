"""Array work in cache-sized blocks on all cores. numpy and scipy release the GIL, so threads are enough."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Sequence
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
    waiting = deque(enumerate(tasks))
    results: dict[int, T] = {}
    errors: list[BaseException] = []

    def take_turns(reporter: Monitor) -> None:
        try:
            while not errors and (turn := _next_of(waiting)):
                results[turn[0]] = work(turn[1])
                trim()
                reporter.advance(len(results) / len(tasks))
        except BaseException as error:  # noqa: BLE001  (raised again once every thread has stopped)
            errors.append(error)

    threads = min(_threads(), len(tasks), most_threads or len(tasks))
    helpers = [threading.Thread(target=take_turns, args=[SILENT]) for _ in range(threads - 1)]
    for helper in helpers:
        helper.start()
    take_turns(monitor)
    for helper in helpers:
        helper.join()
    if errors:
        raise errors.pop(0)
    monitor.advance(1)
    return [results[number] for number in range(len(tasks))]


def _next_of(waiting: deque[T]) -> T | None:
    try:
        return waiting.popleft()
    except IndexError:
        return None
