"""An array that is written by rows and then worked on by columns, as in a two-dimensional transform."""

from __future__ import annotations

from copy import copy
from typing import Callable

import numpy as np
from numpy.typing import DTypeLike

from ..base.monitor import Monitor
from ..runtime.memory import spilling
from ..runtime.scratch.files import empty, release, trim
from ..runtime.threads import in_blocks

# The share of the budget for the panels that are worked on together. It is under what `trim` lets stay resident.
_SHARE = 1 / 6
# Panels are a multiple of this wide, as the blocks of `in_blocks` are.
_COLUMNS_AT_ONCE = 16


class Panels:
    """Strips of columns, each in one stretch of a scratch file and small enough for memory. In memory there is one."""

    def __init__(self, shape: tuple[int, int], dtype: DTypeLike, width: int) -> None:
        self.shape, self.width = shape, width
        height, cells = shape[0], empty((shape[0] * shape[1],), dtype)
        self._panels: list[np.ndarray] = [
            cells[start * height : (start + width) * height].reshape(height, -1) for start in range(0, shape[1], width)
        ]

    @classmethod
    def fitting(cls, shape: tuple[int, int], dtype: DTypeLike, together: int = 1) -> Panels:
        """With panels so narrow that this many fit in memory `together`."""
        if (budget := spilling()) is None:
            return cls(shape, dtype, shape[1])
        blocks = int(_SHARE * budget.limit / (together * shape[0] * np.dtype(dtype).itemsize * _COLUMNS_AT_ONCE))
        # Rows whose length is a power of two compete for the same lines of the processor's cache.
        return cls(shape, dtype, _COLUMNS_AT_ONCE * (max(blocks - 1, 0) | 1))

    def only(self, rows: slice) -> Panels:
        """A view of some rows."""
        view = copy(self)
        view._panels = [panel[rows] for panel in self._panels]
        view.shape = len(view._panels[0]), self.shape[1]
        return view

    def set_rows(self, rows: slice, block: np.ndarray) -> None:
        for number, panel in enumerate(self._panels):
            panel[rows] = block[:, number * self.width : (number + 1) * self.width]
            _pause(number)

    def rows(self, rows: slice) -> np.ndarray:
        if len(self._panels) == 1:
            return self._panels[0][rows]
        block = np.empty((rows.stop - rows.start, self.shape[1]), self._panels[0].dtype)
        for number, panel in enumerate(self._panels):
            block[:, number * self.width : (number + 1) * self.width] = panel[rows]
            _pause(number)
        return block

    def columns(self, columns: slice) -> np.ndarray:
        """A view of the columns that `in_columns` names."""
        number, start = divmod(columns.start, self.width)
        return self._panels[number][:, start : start + columns.stop - columns.start]

    def in_columns(self, work: Callable[[slice], None], monitor: Monitor) -> None:
        """Call `work` on slices that cover the columns, one panel after another."""
        for first in range(0, self.shape[1], self.width):
            count = min(self.width, self.shape[1] - first)

            def in_panel(columns: slice, first: int = first) -> None:
                work(slice(first + columns.start, first + columns.stop))

            release()
            share = monitor.part(first / self.shape[1], (first + count) / self.shape[1])
            in_blocks(in_panel, count, self.shape[0], share)


def _pause(number: int) -> None:
    """A touch of each panel can bring in two megabytes."""
    if number % 4 == 3:
        trim()
