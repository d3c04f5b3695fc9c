"""Keeps BLAS to one thread for a while.

BLAS threads wait for each other by spinning, so beside other busy programs a small solve can take many times as long
on two as on one. The library is asked directly. Where it has no known switch, as with Apple's, nothing changes.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import product
from pathlib import Path
from typing import Callable, NamedTuple

# PyPI's builds of OpenBLAS add a prefix or a suffix to each name.
_SWITCH_NAMES = [
    *(
        (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
        for prefix, suffix in product(("", "scipy_"), ("", "64_"))
    ),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
]


class _Switch(NamedTuple):
    read: Callable[[], int]
    write: Callable[[int], object]


_lock = threading.Lock()
# The counts that each open block found. Only the first block's are the user's own.
_found: list[list[int]] = []


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """A block, or as a decorator a function, in which BLAS uses one thread. Blocks may nest and overlap.

    The setting belongs to the whole process, and is put back when the last block ends.
    """
    with _lock:
        _found.append(blas_threads())
        _set_threads([1] * len(_found[0]))
    try:
        yield
    finally:
        with _lock:
            counts = _found.pop()
            if not _found:
                _set_threads(counts)


def blas_threads() -> list[int]:
    """The number of threads of each BLAS library that numpy and scipy use, as far as it can be asked."""
    return [switch.read() for switch in _switches()]


def _set_threads(counts: list[int]) -> None:
    for switch, count in zip(_switches(), counts):
        if switch.read() != count:
            switch.write(count)


@cache
def _switches() -> list[_Switch]:
    by_address = {}
    for path, names in product(_libraries(), _SWITCH_NAMES):
        with suppress(OSError, AttributeError):
            read, write = (getattr(ctypes.CDLL(path), name) for name in names)
            by_address[ctypes.cast(read, ctypes.c_void_p).value] = _Switch(read, write)
    return list(by_address.values())


def _libraries() -> list[str]:
    """Loaded libraries in which to look for a switch."""
    import numpy.linalg  # noqa: F401
    import scipy.linalg  # noqa: F401

    if sys.platform == "win32":
        return [path for path in _windows_libraries() if any(x in Path(path).name.lower() for x in ("blas", "mkl_rt"))]
    # Looking a name up in an extension module also searches the libraries that it is linked to.
    modules = (sys.modules.get(name) for name in ("numpy.linalg._umath_linalg", "scipy.linalg._flapack"))
    return [module.__file__ for module in modules if module is not None and module.__file__]


def _windows_libraries() -> list[str]:
    paths: list[str] = []
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32")
        handles = (ctypes.c_void_p * 4096)()
        name = ctypes.create_unicode_buffer(32_768)
        this_process = ctypes.c_void_p(-1)
        kernel.K32EnumProcessModules(this_process, handles, ctypes.sizeof(handles), ctypes.byref(ctypes.c_ulong()))
        for handle in filter(None, handles):
            if kernel.GetModuleFileNameW(ctypes.c_void_p(handle), name, len(name)):
                paths.append(name.value)
    return paths
