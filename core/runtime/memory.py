"""Decides before any work whether a grid fits in memory, needs scratch files, or must be refused."""

from __future__ import annotations

import ctypes
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.monitor import SILENT, Monitor

if TYPE_CHECKING:
    from ..base.lattice import Array

# The settings for which a job calls `without_scratch_files`. Given one as its obstacle, `memory_limit` refuses a grid
# that is too large before it is read, and not after.
IN_MEMORY_SETTINGS = ("ADAPTIVE", "LIMIT")
# A filter's peak use, as a multiple of the grid's own size in memory. The speed benchmark measures it.
FILTER_COPIES = 7
# Of those copies, this many are temporary arrays and slack, which need no scratch space.
_COPIES_NEVER_ON_DISK = 1.5
# An output with its overviews, which add a third, and its partly filled tiles.
_OUTPUT_COPIES = 1.4
# Bytes: just under the 32 MB up to which glibc adapts to the blocks that it sees freed.
_LARGEST_HEAP_BLOCK = 31 << 20
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")
# Scratch files there have no names, so nobody else can reach them.
_IN_MEMORY = "/tmp"  # nosec B108
_ON_DISK = "/var/tmp"  # nosec B108
_MORE_ROOM = "Free some space, choose another temporary folder (Options > Processing, or TMPDIR), or clip the grid."


@dataclass(eq=False)
class Budget:
    """The bytes of memory that a run may use, the folder for its scratch files, and those of its output grids.

    `obstacle` names a setting that rules scratch files out. Such work may use `limit_without_files`, which is more
    than `limit` where the user has set none.
    """

    limit: float
    limit_without_files: float
    folder: Path
    outputs: Sequence[Path] = ()
    obstacle: str = ""
    monitor: Monitor = SILENT
    is_spilling: bool = False

    def require_space(self, shape: tuple[int, int], scratch: float, each_output: float) -> None:
        disks: dict[int, tuple[Path, float]] = {}
        for folder, size in [(self.folder, scratch), *((folder, each_output) for folder in self.outputs)]:
            first, total = disks.get(folder.stat().st_dev, (folder, 0.0))
            disks[folder.stat().st_dev] = first, total + size
        for folder, needed in disks.values():
            if needed > (free := shutil.disk_usage(folder).free):
                raise InputError(
                    f"A grid of {shape[1]:,} by {shape[0]:,} cells needs about {_gigabytes(needed)} of disk space in "
                    f"{folder} for scratch files and outputs, since it does not fit in {_gigabytes(self.limit)} of "
                    f"memory. Only {_gigabytes(free)} is free. {_MORE_ROOM}"
                )

    def out_of_room(self, size: int, error: OSError) -> InputError:
        return InputError(
            f"A scratch file of {_gigabytes(size)} cannot be made in {self.folder}: {error.strerror}. {_MORE_ROOM}"
        )


BUDGET: ContextVar[Budget | None] = ContextVar("budget", default=None)


def spilling() -> Budget | None:
    """The budget of this thread's run, if its large arrays go to scratch files."""
    budget = BUDGET.get()
    return budget if budget is not None and budget.is_spilling else None


def make_room(shape: tuple[int, int], itemsize: int, copies: float) -> None:
    """Switch to scratch files if this many copies of a grid would not fit in memory, or refuse if that cannot be."""
    budget, size = BUDGET.get(), shape[0] * shape[1] * itemsize
    if budget is None or budget.obstacle:
        require_memory(shape, copies * itemsize)
    elif copies * size > budget.limit:
        scratch = max(copies - _COPIES_NEVER_ON_DISK, 1) * size
        budget.folder = _on_disk(budget.folder)
        budget.require_space(shape, scratch, _OUTPUT_COPIES * size)
        if not budget.is_spilling:
            budget.monitor.info(
                f"The grid needs more than {_gigabytes(budget.limit)} of memory, so about {_gigabytes(scratch)} of "
                f"scratch files are used in {budget.folder}."
            )
        budget.is_spilling = True


@contextmanager
def without_scratch_files(setting: str, values: Array, copies: float) -> Iterator[None]:
    """A block for work that needs this many copies of a grid's values in memory, on account of a setting.

    A grid that would not fit is refused, with the setting's name, before the block starts.
    """
    budget = BUDGET.get()
    if budget is not None:
        budget = replace(budget, limit=budget.limit_without_files, obstacle=setting, is_spilling=False)
    token = BUDGET.set(budget)
    try:
        require_memory((values.shape[0], values.shape[1]), copies * values.itemsize)
        yield
    finally:
        BUDGET.reset(token)


@cache
def reuse_freed_memory() -> None:
    """Have the C library hold on to freed arrays for the next ones, and not hand their pages back to the system.

    Taking those pages again costs a tenth of the time on a grid of a million cells. Once glibc has freed a large block,
    it keeps up to twice that much (see M_MMAP_THRESHOLD in mallopt's manual). Elsewhere this does nothing.
    """
    import numpy as np

    np.empty(_LARGEST_HEAP_BLOCK, np.uint8)


def _on_disk(folder: Path) -> Path:
    """Many Linux systems keep /tmp in memory, and /var/tmp on disk. A folder that the user chose is left alone."""
    with suppress(OSError):
        mounts = [line.split()[1:3] for line in Path("/proc/mounts").read_text(errors="replace").splitlines()]
        is_default = Path(_IN_MEMORY) in (folder, folder.parent) and "TMPDIR" not in os.environ
        if is_default and [_IN_MEMORY, "tmpfs"] in mounts and os.access(_ON_DISK, os.W_OK):
            return Path(_ON_DISK)
    return folder


def _gigabytes(size: float) -> str:
    return f"{size / 1e9:,.1f} GB" if size >= 1e9 else f"{size / 1e9:.2g} GB"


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
    for file in _CONTAINER_LIMITS:
        with suppress(ValueError, OSError):
            limits.append(int(Path(file).read_text()))
    return min(limits, default=None)


def require_memory(shape: tuple[int, int], bytes_per_cell: float) -> None:
    """Refuse work that cannot use scratch files, if it would not fit."""
    needed, installed, budget = shape[0] * shape[1] * bytes_per_cell, installed_memory(), BUDGET.get()
    if budget is not None and budget.obstacle and needed > budget.limit:
        raise InputError(
            f"With {budget.obstacle}, a grid of {shape[1]:,} by {shape[0]:,} cells needs at least "
            f"{_gigabytes(needed)} of memory, and has {_gigabytes(budget.limit)}. Do without {budget.obstacle}, so "
            "that scratch files can be used, or allow more MEMORY, or clip the grid."
        )
    if installed is not None and needed > installed:
        raise InputError(
            f"A grid of {shape[1]:,} by {shape[0]:,} cells needs about {needed / 1e9:,.1f} GB of memory, and this "
            f"machine has {installed / 1e9:,.1f} GB. Clip the grid, or resample it to larger cells."
        )
