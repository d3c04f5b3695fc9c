"""A small store of costly results, shared by all threads. What has gone unused for longest is dropped first."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Hashable
from typing import Any

from .memory import installed_memory

# A judgement: room for the predictions of many surveys, or for the prediction and spectrum of a few very large ones.
MOST_BYTES = min(256 << 20, (installed_memory() or 8 << 30) // 32)
# A judgement: this bounds the bookkeeping where the grids are small.
MOST_ENTRIES = 64

_lock = threading.Lock()
_entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()


def recall(key: Hashable) -> Any:
    """What was kept under this key, or None."""
    with _lock:
        if key not in _entries:
            return None
        _entries.move_to_end(key)
        return _entries[key][0]


def keep(key: Hashable, value: object) -> None:
    """Keep a value if it fits. Its arrays become read-only, since every later caller shares them."""
    arrays = _arrays(value)
    size = sum(array.nbytes for array in arrays.values())
    if size > MOST_BYTES:
        return
    for array in arrays.values():
        array.flags.writeable = False
    with _lock:
        _entries[key] = value, size
        _entries.move_to_end(key)
        while len(_entries) > MOST_ENTRIES or sum(size for _, size in _entries.values()) > MOST_BYTES:
            _entries.popitem(last=False)


def clear_cache() -> None:
    """Free the memory of every kept prediction and spectrum."""
    with _lock:
        _entries.clear()


def _arrays(value: object) -> dict[int, Any]:
    """The arrays within dataclasses, tuples and lists, by identity."""
    if hasattr(value, "__array_interface__") and getattr(value, "shape", ()) != ():
        return {id(value): value}
    if hasattr(value, "__dataclass_fields__"):
        value = list(vars(value).values())
    if isinstance(value, (tuple, list)):
        return {identity: array for part in value for identity, array in _arrays(part).items()}
    return {}
