"""Tables as named columns. Import this only while a tool runs: it needs numpy."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np


def stacked(parts: Iterable[Mapping[str, Any]]) -> dict[str, list[Any]]:
    """Tables one below another. A single value fills its column, and a column that a table lacks is left empty."""
    parts = list(parts)
    table: dict[str, list[Any]] = {name: [] for part in parts for name in part}
    for part in parts:
        count = max(np.size(values) for values in part.values())
        for name, column in table.items():
            values = part.get(name)
            column.extend([values] * count if values is None or np.ndim(values) == 0 else values)
    return table
