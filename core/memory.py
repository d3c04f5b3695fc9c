"""Refuses work that cannot fit in memory, before any of it is done."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from .errors import InputError

# A filter's peak use, as a multiple of the grid's own size in memory.
FILTER_COPIES = 7


def _windows_memory() -> int | None:
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        if ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes)):
            return kilobytes.value * 1024
    return None


def installed_memory() -> int | None:
    """Bytes of memory that this process can hope for, or None if the system does not say."""
    if not hasattr(os, "sysconf"):
        return _windows_memory()
    limits = []
    with suppress(ValueError, OSError):
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    with suppress(ValueError, OSError):
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return min(limits, default=None)


def require_memory(shape: tuple[int, int], bytes_per_cell: float) -> None:
    needed, installed = shape[0] * shape[1] * bytes_per_cell, installed_memory()
    if installed is not None and needed > installed:
        raise InputError(
            f"A grid of {shape[1]:,} by {shape[0]:,} cells needs about {needed / 1e9:,.1f} GB of memory, and this "
            f"machine has {installed / 1e9:,.1f} GB. Clip the grid, or resample it to larger cells."
        )
