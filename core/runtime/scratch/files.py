"""Arrays in mapped files, and the handing back of their pages to the system."""

from __future__ import annotations

import ctypes
import math
import mmap
import os
import sys
import tempfile
import threading
import time
import weakref
from contextlib import suppress
from typing import IO

import numpy as np
from numpy.typing import DTypeLike

from ..memory import Budget, spilling

# The largest array that stays in memory, as a share of the budget. A judgement: a dozen of them take a quarter.
_LARGEST_IN_MEMORY = 1 / 48
# The share for mapped pages that are resident. The other half is for each block's temporary arrays, and the libraries.
_RESIDENT = 1 / 4
# Where the system does not say what is resident, pages are taken to be touched at this many bytes a second.
_TOUCHED_EACH_SECOND = 2e9
# A judgement: bytes that are written between looks for a cancel.
_ZEROS_AT_ONCE = 1 << 22


class _Mappings:
    """The live mappings of all runs, each with the resident bytes that its run allows. Threads share them."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._allowances: weakref.WeakKeyDictionary[mmap.mmap, float] = weakref.WeakKeyDictionary()
        self._when_released = 0.0

    def add(self, mapping: mmap.mmap, allowance: float) -> None:
        with self._lock:
            if not self._allowances:
                self._when_released = _touched()
            self._allowances[mapping] = allowance

    def trim(self) -> None:
        if self._allowances:
            with self._lock:
                allowance = min(self._allowances.values(), default=math.inf)
            if _touched() - self._when_released > allowance:
                self.release()

    def release(self) -> None:
        if self._allowances:
            with self._lock:
                for mapping in list(self._allowances):
                    _drop_pages(mapping)
                self._when_released = _touched()


_mappings = _Mappings()


def trim() -> None:
    """Call between blocks of work. It hands pages back once too many are resident, and notices a cancel."""
    _mappings.trim()
    if (budget := spilling()) is not None:
        budget.monitor.check()


def release() -> None:
    """Hand back every mapped page. Their values stay in the files, and return when they are next touched."""
    _mappings.release()


def empty(shape: tuple[int, ...], dtype: DTypeLike) -> np.ndarray:
    mapped = _mapped(shape, np.dtype(dtype))
    return np.empty(shape, dtype) if mapped is None else mapped


def zeros(shape: tuple[int, ...], dtype: DTypeLike) -> np.ndarray:
    mapped = _mapped(shape, np.dtype(dtype))
    # np.full gets large pages, which np.zeros does not: it is the quicker even if few cells are then touched.
    return np.full(shape, 0, dtype) if mapped is None else mapped


def _mapped(shape: tuple[int, ...], dtype: np.dtype) -> np.ndarray | None:
    """Zeros in a new file, or None if the array belongs in memory."""
    budget, size = spilling(), math.prod(map(int, shape)) * dtype.itemsize
    if budget is None or size <= _LARGEST_IN_MEMORY * budget.limit:
        return None
    mapping = _new_mapping(size, budget)
    if sys.platform == "linux":
        # Large pages are filled four times as fast.
        with suppress(OSError, AttributeError):
            mapping.madvise(mmap.MADV_HUGEPAGE)
    _mappings.add(mapping, _RESIDENT * budget.limit)
    return np.frombuffer(mapping, dtype).reshape(shape)


def _new_mapping(size: int, budget: Budget) -> mmap.mmap:
    """The file has no name, or on Windows is marked for deletion, so it goes with its array however the run ends."""
    try:
        with tempfile.TemporaryFile(prefix="fieldsift-", dir=budget.folder) as file:
            _reserve(file, size, budget)
            return mmap.mmap(file.fileno(), size)
    except OSError as error:
        raise budget.out_of_room(size, error) from error


def _reserve(file: IO[bytes], size: int, budget: Budget) -> None:
    """Take the disk space now. A full disk that is met through a mapping ends the whole process."""
    if sys.platform == "linux":
        os.posix_fallocate(file.fileno(), 0, size)
    elif sys.platform != "win32":
        # Windows takes the space as it maps the file, but macOS only as it is written.
        for start in range(0, size, _ZEROS_AT_ONCE):
            budget.monitor.check()
            file.write(bytes(min(_ZEROS_AT_ONCE, size - start)))
        file.flush()


def _drop_pages(mapping: mmap.mmap) -> None:
    if sys.platform == "win32":
        # Unlocking pages that were never locked takes them out of the working set.
        start = np.frombuffer(mapping, np.uint8).ctypes.data
        ctypes.windll.kernel32.VirtualUnlock(ctypes.c_void_p(start), ctypes.c_size_t(len(mapping)))
    else:
        mapping.madvise(mmap.MADV_DONTNEED)


def _touched() -> float:
    """A count of bytes that rises as pages of files become resident."""
    try:
        with open("/proc/self/statm", "rb", buffering=0) as file:
            return int(file.read().split()[2]) * mmap.PAGESIZE
    except OSError:
        return time.monotonic() * _TOUCHED_EACH_SECOND
