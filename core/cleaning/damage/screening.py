"""What the checks look at, a few transects and the cells that stand out most, and what they report."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...base.grid import Grid
from ...base.lattice import Array
from ...runtime.scratch import trim
from ...runtime.threads import BLOCK_CELLS
from ..transects import Transects, thinned

# A cell stands out if it bends this many times more than nine tenths of the grid do: 16 deviations of white noise.
_OUTSTANDING = 8.0
_MOST_SUSPECTS = 16


@dataclass(frozen=True, eq=False)
class Screening:
    grid: Grid

    @cached_property
    def transects(self) -> Transects:
        return Transects.of(self.grid.values)

    @cached_property
    def sharp_bend(self) -> float:
        """The second difference beyond which a cell stands out."""
        bends = thinned(*self.transects.bends)
        return _OUTSTANDING * max(float(np.percentile(bends, 90)), self.transects.quantum) if bends.size else np.inf

    @cached_property
    def sharpest_cells(self) -> tuple[Array, Array]:
        """Rows and columns. This is the one pass over every cell, since a sample would miss a single spike."""
        return _sharpest_cells(self.grid.values, self.sharp_bend)


def _sharpest_cells(values: Array, least: float) -> tuple[Array, Array]:
    """The few cells that bend most along their rows, of those that bend by more than `least`."""
    flat, width = np.ravel(values), values.shape[1]
    places: list[Array] = [np.empty(0, np.intp)]
    sizes: list[Array] = [np.empty(0)]
    # Small blocks stay in the processor's cache, which makes this pass several times faster.
    block = BLOCK_CELLS // 4
    steps, bends = np.empty(block + 1, flat.dtype), np.empty(block, flat.dtype)
    for start in range(0, flat.size - 2, block):
        part = flat[start : start + block + 2]
        step = np.subtract(part[1:], part[:-1], out=steps[: len(part) - 1])
        # The step from the end of one row to the start of the next is none.
        step[(-start - 1) % width :: width] = 0
        bend = np.subtract(step[1:], step[:-1], out=bends[: len(part) - 2])
        found = np.flatnonzero(np.abs(bend, out=bend) > least)
        found = _highest(found, bend[found])
        places.append(found + start + 1)
        sizes.append(bend[found])
        trim()
    rows, columns = np.divmod(_highest(np.concatenate(places), np.concatenate(sizes)), width)
    return rows, columns


def _highest(places: Array, sizes: Array) -> Array:
    return (
        places if len(places) <= _MOST_SUSPECTS else places[np.argpartition(sizes, -_MOST_SUSPECTS)[-_MOST_SUSPECTS:]]
    )


@dataclass(frozen=True)
class Damage:
    """A warning, and a way to make the grid without that damage."""

    message: str
    without: Callable[[], Grid]
